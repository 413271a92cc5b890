"""Standard input rows as each person's lines, stays and fills. Takes clean rows, and one-line legs."""

from collections import defaultdict
from datetime import date
from fractions import Fraction
from types import SimpleNamespace

from reference.abms_seeds import is_listed
from reference.abms_stays import join_legs
from reference.mips_input import DAY, is_paid, numbered
from reference.mips_seeds import is_listed as is_on_claims_list

STAY_SETTINGS = {"111": "inpatient", "211": "snf"}


def year_from(first):
    return SimpleNamespace(first=first, last=first.replace(year=first.year + 1) - DAY)


def starts_in(item, period):
    return period.first <= item.first <= period.last


def days_in(item, period):
    return max(0, (min(item.last, period.last) - max(item.first, period.first)).days + 1)


def number(row, column):
    return Fraction(str(row.get(column) or 0))


def read_item(row, kind, first, last, **facts):
    key = row["claim_id"], row["claim_line_number"]
    paid, allowed = number(row, "paid_amount"), number(row, "allowed_amount")
    facts |= {"paid": paid, "allowed": allowed, "happened": paid > 0 or allowed > 0}
    return SimpleNamespace(kind=kind, key=key, first=first, last=last, stay=None, **facts)


def line_setting(row):
    is_equipment = row["claim_type"] == "professional" and is_on_claims_list("hcpcs_dme", "hcpcs", row["hcpcs_code"])
    return "dme" if is_equipment else row["claim_type"]


def read_medical(row):
    first, last = row["claim_start_date"], row["claim_end_date"]
    setting = STAY_SETTINGS.get(row.get("bill_type_code"))
    system = "icd10cm" if last >= date(2015, 10, 1) else "icd9cm"
    header = numbered(row, "diagnosis_code", system)
    own = [(system, row["line_diagnosis_code"])] if row.get("line_diagnosis_code") else []
    return read_item(
        row,
        "leg" if setting else "line",
        first,
        last,
        setting=setting or line_setting(row),
        diagnoses=header + own,
        leading_diagnoses=header[:1] + own,
        codes=[("hcpcs", row["hcpcs_code"]), ("revenue", row["revenue_center_code"])],
        code=row["hcpcs_code"] or row["revenue_center_code"],
        modifier=row.get("hcpcs_modifier_1"),
        units=number(row, "service_unit_quantity"),
        place=row.get("place_of_service_code"),
        status=row.get("discharge_disposition_code"),
        drg=None if is_listed("ungroupable_drg", "ms_drg", row.get("drg_code")) else row.get("drg_code"),
        npi=row.get("rendering_npi"),
        specialty=row.get("rendering_specialty_code"),
    )


def read_fill(row):
    first, supply, ndc = row["dispensing_date"], row["days_supply"], row["ndc_code"]
    last = first + ((supply or 1) - 1) * DAY
    return read_item(row, "fill", first, last, supply=supply, code=ndc, codes=[("ndc", ndc)], diagnoses=[])


def read_people(tables):
    items, spans = defaultdict(list), defaultdict(list)
    for table, read in {"medical_claim": read_medical, "pharmacy_claim": read_fill}.items():
        for row in filter(is_paid, tables[table]):
            items[row["person_id"]].append(read(row))
    for row in tables["eligibility"]:
        spans[row["person_id"]].append(row)
    return [
        SimpleNamespace(
            id=name,
            spans=spans[name],
            born=spans[name][0]["birth_date"],
            is_male=spans[name][0].get("sex") == "male",
            items=own,
            stays=join_legs([item for item in own if item.kind == "leg"]),
            **{f"{kind}s": [item for item in own if item.kind == kind] for kind in ("line", "leg", "fill")},
        )
        for name, own in items.items()
    ]
