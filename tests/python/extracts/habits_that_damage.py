"""Habits that payers' data dictionaries and bug reports describe, and that can only be noticed."""

from datetime import date, timedelta
from decimal import Decimal

from extracts.extract import AMOUNTS, ZERO, is_institutional, is_plain, scaled, some, start_date


def professional_claims(extract):
    return [claim for claim in extract.medical_claim if claim[0]["care_setting"] == "professional"]


def fill_in(claims, **values):
    for claim in claims:
        for row in claim:
            row.update(values)


def copy_of(claim, suffix, **values):
    return [row | {"claim_id": row["claim_id"] + suffix} | values for row in claim]


def cancellations_with_positive_amounts(extract, random):
    """The original, its cancellation and its adjustment have three ids, and nothing tells them apart."""
    for claim in some(random, filter(is_plain, professional_claims(extract)), 0.1):
        extract.medical_claim += [copy_of(claim, "-cancel"), copy_of(claim, "-adjust")]


def managed_care_payments_withheld(extract, random):
    fill_in([claim for claim in extract.claims if claim[0]["managed_care_flag"]], **dict.fromkeys(AMOUNTS))


def capitation_payments_as_claims(extract, random):
    model = professional_claims(extract)[0][0]
    blank = {name: None for name in model if "diagnosis" in name or name == "hcpcs_code"}
    for person in extract.people:
        for month in (3, 4, 5):
            days = dict.fromkeys([name for name in model if "claim_" in name and "date" in name], date(2023, month, 20))
            extract.medical_claim.append(copy_of([model], f"-{month}", person_id=person, **blank | days))


def a_lump_sum_under_a_false_person(extract, random):
    amounts = dict.fromkeys(AMOUNTS, Decimal(2_500_000))
    extract.medical_claim.append(
        copy_of(professional_claims(extract)[0][:1], "-lump", person_id="&00012345", **amounts)
    )


def spans_that_end_before_they_start(extract, random):
    for span in some(random, extract.eligibility, 0.03):
        span["enrollment_end_date"] = span["enrollment_start_date"] - timedelta(1)


def apr_drgs_without_their_type(extract, random):
    fill_in([claim for claim in extract.medical_claim if claim[0]["drg_code"]], drg_code="140", drg_code_type=None)


def impossible_days_of_supply(extract, random):
    fill_in(some(random, extract.pharmacy_claim, 0.3), days_supply=999)


def newborns_under_the_mothers_id(extract, random):
    extract.eligibility += [span | {"birth_date": date(2021, 8, 11)} for span in some(random, extract.eligibility, 0.1)]


def drugs_paid_elsewhere(extract, random):
    people = set(some(random, extract.people, 0.5))
    extract.pharmacy_claim = [claim for claim in extract.pharmacy_claim if claim[0]["person_id"] not in people]


def dates_masked_to_the_month(extract, random):
    for row in extract.rows("medical_claim"):
        row.update({name: value.replace(day=1) for name, value in row.items() if value and name.endswith("_date")})


def false_dates_of_death(extract, random):
    people = set(some(random, extract.people, 0.25))
    fill_in([[span for span in extract.eligibility if span["person_id"] in people]], death_date=date(2021, 6, 30))


def names_for_specialties(extract, random):
    fill_in(professional_claims(extract), rendering_specialty_code="LUNG CLINIC")
    fill_in([extract.provider_directory], specialty_code=None)


def paid_dates_copied_and_no_run_out(extract, random):
    extract.keep_claims(lambda row: row["paid_date"] <= date(2023, 12, 31) if "paid_date" in row else True)
    for row in extract.rows("medical_claim"):
        row["paid_date"] = start_date(row)


def one_diagnosis_cut_short(extract, random):
    for row in extract.rows("medical_claim"):
        row.update({f"diagnosis_code_{position}": None for position in range(2, 11)})
        if row["diagnosis_code_1"] and not row["diagnosis_code_1"].startswith("J45"):
            row["diagnosis_code_1"] = row["diagnosis_code_1"][:3]


def no_provider_ids(extract, random):
    ids = ["rendering_npi", "billing_npi", "billing_provider_id", "facility_npi"]
    fill_in(some(random, extract.medical_claim, 0.5), **dict.fromkeys(ids, "0000000000"))
    fill_in(extract.pharmacy_claim, prescribing_provider_npi="0000000000")


def charges_as_allowed_amounts(extract, random):
    for claim in filter(is_institutional, extract.medical_claim):
        for row in claim:
            row["charge_amount"] = row["allowed_amount"]


def allowed_below_paid(extract, random):
    for claim in professional_claims(extract):
        for row in claim:
            row.update(allowed_amount=row["paid_amount"] / 2 // 1 if row["paid_amount"] else ZERO)


def reversals_of_claims_not_sent(extract, random):
    for claim in some(random, filter(is_plain, professional_claims(extract)), 0.2):
        claim[:] = [scaled(row, -1) for row in claim]


def no_payer_types(extract, random):
    fill_in([some(random, extract.eligibility, 0.3)], payer_type=None)


def december_not_sent(extract, random):
    extract.keep_claims(lambda row: start_date(row) < date(2023, 12, 1))


def enrolment_of_ten_days_a_month(extract, random):
    days = [date(year, month, 2) for year in (2021, 2022, 2023) for month in range(1, 13)]
    extract.eligibility = [
        span | {"enrollment_start_date": day, "enrollment_end_date": day + timedelta(9)}
        for span in extract.eligibility
        for day in days
    ]


def one_plan_without_revenue_codes(extract, random):
    fill_in(
        [claim for claim in extract.medical_claim if claim[0]["payer"] == "medicaid_plan_a"], revenue_center_code=None
    )


def one_plan_stops_in_spring(extract, random):
    extract.keep_claims(lambda row: row["payer"] != "medicaid_plan_b" or start_date(row) < date(2023, 4, 1))


def drg_payments_in_cents(extract, random):
    for row in extract.rows("medical_claim"):
        row["drg_base_amount"] = row["drg_base_amount"] and row["drg_base_amount"] * 100


def medical_claims_of_some_people_not_sent(extract, random):
    people = set(some(random, extract.people, 0.3))
    extract.medical_claim = [claim for claim in extract.medical_claim if claim[0]["person_id"] not in people]


def most_fills_marked_denied(extract, random):
    fill_in(some(random, extract.pharmacy_claim, 0.6), claim_status="denied")
