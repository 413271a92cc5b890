"""Standard input rows, gathered by person. Takes clean rows that state their care setting."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date, timedelta
from types import SimpleNamespace

DAY = timedelta(1)


@dataclass
class Person:
    claims: list = field(default_factory=list)
    fills: list = field(default_factory=list)
    spans: list = field(default_factory=list)
    other_coverage: list = field(default_factory=list)
    long_term_care: list = field(default_factory=list)


def days(first, last):
    return {first + DAY * offset for offset in range((last - first).days + 1)}


def overlaps(item, first, last):
    return item.first <= last and item.last >= first


def read_people(tables):
    people, claims = defaultdict(Person), defaultdict(list)
    for row in filter(is_paid, tables["medical_claim"]):
        claims[row["claim_id"]].append(row)
    for rows in claims.values():
        people[rows[0]["person_id"]].claims.append(read_claim(rows))
    for row in filter(is_paid, tables["pharmacy_claim"]):
        people[row["person_id"]].fills.append(read_fill(row))
    for table, kind, prefix in [
        ("eligibility", "spans", "enrollment"),
        ("other_coverage", "other_coverage", "coverage"),
        ("long_term_care_stay", "long_term_care", "stay"),
    ]:
        for row in tables[table]:
            first, last = row[f"{prefix}_start_date"], row[f"{prefix}_end_date"] or date(2030, 1, 1)
            getattr(people[row["person_id"]], kind).append(SimpleNamespace(first=first, last=last, get=row.get))
    return people


def is_paid(row):
    return row.get("claim_status") in (None, "paid")


def read_fill(row):
    return SimpleNamespace(
        key=(row["claim_id"], row["claim_line_number"]),
        day=row["dispensing_date"],
        codes=[("ndc", row["ndc_code"])],
        amount=row["allowed_amount"],
        prescriber=row["prescribing_provider_npi"],
    )


def read_claim(rows):
    header = rows[0]
    system = "icd9cm" if header.get("diagnosis_code_type") == "icd-9-cm" else "icd10cm"
    claim = SimpleNamespace(
        id=header["claim_id"],
        setting=header["care_setting"],
        first=header["claim_start_date"],
        last=header["claim_end_date"],
        tin=header.get("billing_tin"),
        facility=header.get("facility_npi") or header.get("billing_npi"),
        admitted=header.get("admission_date") or header["claim_start_date"],
        discharged=header.get("discharge_date") or header["claim_end_date"],
        status=header.get("discharge_disposition_code"),
        drg=header.get("drg_code"),
        qualifying_stay_end=header.get("qualifying_stay_end_date"),
        header_diagnoses=numbered(header, "diagnosis_code", system),
        procedures=numbered(header, "procedure_code", "icd10pcs"),
    )
    claim.lines = [read_line(claim, row, system) for row in rows]
    claim.diagnoses = {code for line in claim.lines for code in line.diagnoses}
    return claim


def numbered(row, column, system):
    return [(system, row[f"{column}_{n}"]) for n in range(1, 29) if row.get(f"{column}_{n}")]


def read_line(claim, row, system):
    own = [(system, row["line_diagnosis_code"])] if row.get("line_diagnosis_code") else []
    return SimpleNamespace(
        key=(claim.id, row["claim_line_number"]),
        claim=claim,
        day=row["claim_line_start_date"] or claim.first,
        last=row["claim_line_end_date"] or row["claim_line_start_date"] or claim.last,
        codes=[("hcpcs", row["hcpcs_code"]), ("revenue", row["revenue_center_code"])],
        diagnoses=own + claim.header_diagnoses,
        place=row.get("place_of_service_code"),
        npi=row.get("rendering_npi"),
        specialty=row.get("rendering_specialty_code"),
        amount=row["allowed_amount"],
    )
