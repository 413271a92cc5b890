"""Turns clean standard input rows into people with claims. Days are ordinals."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from types import SimpleNamespace

from support.code_lists import SEEDS, read_csv

OPEN = date.max.toordinal()
LONG_TERM_CARE_BILLS = ("21", "22", "23", "28", "65", "66")
SET_ASIDE = ("dental", "crossover")
WORDS = read_csv(SEEDS / "reference" / "input_vocabulary.csv")
PAYER_TYPES = {row["word"]: set(row["meaning"].split()) for row in WORDS if row["vocabulary"] == "payer_type"}


@dataclass
class Person:
    id: str
    claims: list = field(default_factory=list)
    spans: list = field(default_factory=list)
    other_coverage: list = field(default_factory=list)


class Item(SimpleNamespace):
    """Compared by identity, so that it can be a key."""

    __eq__ = object.__eq__
    __hash__ = object.__hash__


def day(value, default=None):
    return value.toordinal() if value else default


def plain_name(name):
    return re.sub(r"\W|\binc\b", "", (name or "").lower()) or None


def claim_type(row):
    bill = (row.get("bill_type_code") or "")[:2]
    if "ndc_code" in row:
        return "pharmacy"
    if row["claim_type"] == "professional":
        return "professional"
    if bill in LONG_TERM_CARE_BILLS or (not bill and row.get("care_setting") == "snf"):
        return "long_term_care"
    return "inpatient" if bill in ("11", "18") else "outpatient"


def codes(row, column, system):
    return [(system, row[f"{column}_{n}"]) for n in range(1, 29) if row.get(f"{column}_{n}")]


def read_line(row, claim):
    return Item(
        number=row["claim_line_number"],
        first=day(row.get("claim_line_start_date"), claim.first),
        last=day(row.get("claim_line_end_date"), claim.last),
        has_dates=bool(row.get("claim_line_start_date")),
        units=row.get("service_unit_quantity") or 0,
        hcpcs=row.get("hcpcs_code"),
        revenue=row.get("revenue_center_code"),
        ndc=row.get("ndc_code"),
        place=row.get("place_of_service_code"),
        third_party=row.get("third_party_amount") or 0,
        amount=row["paid_amount" if claim.is_managed else "allowed_amount"],
    )


def read_claim(rows):
    row = rows[0]
    last = row.get("claim_end_date") or row["dispensing_date"]
    revision = 10 if last >= date(2015, 10, 1) else 9
    claim = Item(
        id=row["claim_id"],
        type=claim_type(row),
        first=day(row.get("claim_start_date") or last),
        last=day(last),
        admission=day(row.get("admission_date")),
        discharge=day(row.get("discharge_date") or last),
        status=row.get("discharge_disposition_code"),
        diagnoses=codes(row, "diagnosis_code", f"icd{revision}cm"),
        procedures=codes(row, "procedure_code", f"icd{revision}pcs"),
        drg=((row.get("drg_code_type") or "ms-drg").replace("-", "_"), row.get("drg_code")),
        severity=row.get("drg_severity"),
        is_header_paid=bool(row.get("drg_payment_flag", row.get("drg_code"))),
        base=row.get("drg_base_amount"),
        outlier=row.get("drg_outlier_amount") or 0,
        is_managed=bool(row.get("managed_care_flag")),
        payer=row.get("payer"),
        provider=row.get("billing_provider_id"),
        provider_type=row.get("billing_provider_type"),
        attending=row.get("attending_provider_id"),
    )
    claim.lines = [read_line(each, claim) for each in rows]
    return claim


def read_span(row):
    types = PAYER_TYPES[row["payer_type"].lower()] if row["payer_type"] else set()
    plan = plain_name(row.get("managed_care_plan"))
    is_part_c = "part_c" in types or plan or row.get("part_c_flag") == 1
    return Item(
        first=day(row["enrollment_start_date"]),
        last=day(row["enrollment_end_date"], OPEN),
        born=row["birth_date"],
        died=day(row.get("death_date")),
        payer=plain_name(row["payer"]),
        plan=plan,
        types=types,
        is_medicaid="medicaid" in types or not types,
        is_medical=row.get("medical_benefit_flag") != 0,
        has_part=bool(is_part_c) or row.get("part_a_flag") != 0 or row.get("part_b_flag") != 0,
        aid_category=row["aid_category"],
        dual_status=row.get("dual_status_code"),
    )


def read_people(tables):
    people = {}

    def person(person_id):
        return people.setdefault(person_id, Person(person_id))

    grouped = defaultdict(list)
    for row in tables["medical_claim"] + tables["pharmacy_claim"]:
        if row.get("claim_status", "paid") == "paid" and row.get("claim_type") not in SET_ASIDE:
            grouped[row["person_id"], row["claim_id"]].append(row)
    for (person_id, _), rows in grouped.items():
        person(person_id).claims.append(read_claim(rows))
    for row in tables["eligibility"]:
        person(row["person_id"]).spans.append(read_span(row))
    for row in tables["other_coverage"]:
        first, last = day(row["coverage_start_date"]), day(row["coverage_end_date"], OPEN)
        person(row["person_id"]).other_coverage.append(Item(first=first, last=last, type=row["coverage_type"]))
    for each in people.values():
        medicaid = {span.payer for span in each.spans if span.is_medicaid}
        others = {span.payer for span in each.spans} - medicaid - {None}
        for claim in each.claims:
            claim.is_other_payer = plain_name(claim.payer) in others
    # People whose enrolment is all of other payer types are no part of Medicaid's input (3.1).
    return [each for each in people.values() if not each.spans or any(span.is_medicaid for span in each.spans)]
