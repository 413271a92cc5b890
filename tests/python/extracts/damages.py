"""Damage that no intake can mend. Each is a function of an `Extract` and a `Random`, with a row in `DAMAGES`."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from extracts import habits_that_damage as habits
from extracts.extract import (
    AMOUNTS,
    CLAIM_TABLES,
    ZERO,
    is_institutional,
    is_outpatient,
    scaled,
    some,
    start_date,
    totals,
)

MEASURES = ("mips", "ohio", "abms")
UNREAD_FILE = "second_delivery.parquet"
# The columns that this project adds to Tuva's input layer, and that no connector fills.
ADDED_COLUMNS = """
    claim_status care_setting managed_care_flag qualifying_stay_end_date drg_severity drg_payment_flag drg_base_amount
    drg_outlier_amount billing_provider_id billing_provider_type attending_provider_id standardized_amount
    third_party_amount line_diagnosis_code part_a_flag part_b_flag part_c_flag part_d_flag lives_abroad_flag
    medical_benefit_flag pharmacy_benefit_flag aid_category managed_care_plan
"""


def some_people(extract, random, share):
    return set(some(random, extract.people, share))


def copay(row, random):
    amount = min(abs(row["allowed_amount"]), Decimal(random.choice(["1.45", "4.15", "10.35"])))
    return amount.copy_sign(row["allowed_amount"])


def local_diagnosis_codes(extract, random):
    for claim in some(random, extract.medical_claim, 0.4):
        code = f"LOC{random.randrange(1000):03}"
        for row in claim:
            row.update({name: code for name in row if "diagnosis_code" in name and "type" not in name and row[name]})


def local_procedure_codes(extract, random):
    for claim in some(random, extract.medical_claim, 0.4):
        for row in claim:
            row["hcpcs_code"] = row["hcpcs_code"] and f"LOC{row['hcpcs_code'][-3:]}"


def unknown_ndcs(extract, random):
    for claim in some(random, extract.pharmacy_claim, 0.5):
        for row in claim:
            row["ndc_code"] = "99999" + row["ndc_code"][5:]


def claims_in_a_file_of_no_table(extract, random):
    people = some_people(extract, random, 0.25)
    extract.other_files[UNREAD_FILE] = [row for row in extract.rows("medical_claim") if row["person_id"] in people]
    extract.medical_claim = [claim for claim in extract.medical_claim if claim[0]["person_id"] not in people]


def kidney_lists_under_asthmas_name(extract, random):
    """The demo's own diagnoses stay on the list, so that the other damage still shows."""
    kidney = ["N1830", "N1831", "N1832", "N184", "N185", "N186"]
    extract.config_files["mips_code_lists"] = [
        {"list_name": "mips_trigger_diagnosis", "code_system": "icd10cm", "code": code}
        for code in ["J41", "J42", "J43", "J44", "J45", *kidney]
    ]


def no_inpatient_claims(extract, random):
    extract.keep_claims(lambda row: not (row.get("bill_type_code") or "").startswith("11"))


def three_months_missing(extract, random):
    month = random.randint(3, 7)
    extract.keep_claims(lambda row: not date(2023, month, 1) <= start_date(row) < date(2023, month + 3, 1))


def three_months_of_history(extract, random):
    extract.keep_claims(lambda row: start_date(row) >= date(2022, 10, 1))


def nothing_paid_after_the_year(extract, random):
    extract.keep_claims(lambda row: (row.get("paid_date") or start_date(row)) <= date(2023, 12, 31))


def enrolment_under_other_ids(extract, random):
    people = sorted(some_people(extract, random, 0.4))
    other_ids = {person: f"MBR{number}" for number, person in enumerate(random.sample(people, len(people)))}
    for span in extract.eligibility:
        span["person_id"] = other_ids.get(span["person_id"], span["person_id"])


def payer_types_as_local_codes(extract, random):
    """Nothing else on the span says what it is."""
    people = some_people(extract, random, 0.4)
    for row in extract.rows(*CLAIM_TABLES, "eligibility"):
        if row["person_id"] in people:
            row.update(payer="Acme", plan="Acme")
            if "payer_type" in row:
                signs = [name for name in row if name.startswith(("part_", "medicare_", "original_", "dual_", "aid_"))]
                row.update(dict.fromkeys([*signs, "managed_care_plan"]), payer_type="LOB7")


def no_tins_for_most_people(extract, random):
    people = some_people(extract, random, 0.6)
    for row in extract.rows("medical_claim"):
        if row["person_id"] in people:
            row.update(billing_tin=None, rendering_tin=None)


def no_specialties(extract, random):
    for row in extract.rows("medical_claim"):
        row["rendering_specialty_code"] = None
    for row in extract.provider_directory:
        row["specialty_code"] = None


def copays_as_the_cost_of_fills(extract, random):
    """With no `copayment_amount` to give it away."""
    for claim in extract.pharmacy_claim:
        amount = copay(claim[0], random)
        for row in claim:
            signed = amount.copy_sign(row["allowed_amount"])
            row.update(allowed_amount=signed, paid_amount=signed, standardized_amount=None)


def cents_for_dollars(extract, random):
    for row in extract.rows(*CLAIM_TABLES):
        row.update(scaled(row, 100))


def totals_on_every_line_of_some_claims(extract, random):
    """Too few for a habit of the source, and too many for chance."""
    for claim in some(random, filter(is_institutional, extract.medical_claim), 0.5):
        total = totals(claim)
        for row in claim:
            row.update(total)


def as_from_tuvas_cclf_connector(extract, random):
    extract.keep_claims(lambda row: row["claim_status"] == "paid")
    for claim in extract.pharmacy_claim:
        amount = copay(claim[0], random)
        for row in claim:
            signed = amount.copy_sign(row["allowed_amount"])
            row.update(allowed_amount=None, paid_amount=signed, copayment_amount=signed)
    for claim in some(random, filter(is_outpatient, extract.medical_claim), 0.6):
        total = totals(claim)
        for row in claim:
            row.update(dict.fromkeys(AMOUNTS, ZERO))
        claim[0].update(total)
    for row in extract.rows("medical_claim"):
        row["claim_provider_specialty_code"] = row.pop("rendering_specialty_code")
        if row["claim_type"] == "institutional":
            row["allowed_amount"] = None
    added = set(ADDED_COLUMNS.split())
    for row in extract.rows(*CLAIM_TABLES, "eligibility"):
        for name in added & row.keys():
            del row[name]
    extract.provider_directory, extract.other_coverage, extract.long_term_care_stay = [], [], []


def enrolment_assumed_from_entitlement(extract, random):
    for span in extract.eligibility:
        span["assumed_enrollment_flag"] = 1


def nothing_says_who_has_part_d(extract, random):
    for span in extract.eligibility:
        span.update(part_d_flag=None, pharmacy_benefit_flag=None)


class Damage(NamedTuple):
    build_name: str
    lay: Callable
    check_name: str
    harmed_measures: tuple = MEASURES


# Damages with one build name share a build, in this order, and must not hide each other.
DAMAGES = [
    Damage("codes", claims_in_a_file_of_no_table, "unread_files"),
    Damage("codes", local_diagnosis_codes, "unknown_diagnoses"),
    Damage("codes", local_procedure_codes, "unknown_procedures"),
    Damage("codes", unknown_ndcs, "unknown_drugs"),
    Damage("codes", nothing_paid_after_the_year, "run_out"),
    Damage("codes", totals_on_every_line_of_some_claims, "repeated_totals"),
    Damage("codes", kidney_lists_under_asthmas_name, "other_condition", ("mips",)),
    Damage("gaps", no_inpatient_claims, "missing_setting"),
    Damage("gaps", habits.no_payer_types, "missing_payer_types", ("mips", "ohio")),
    Damage("gaps", three_months_missing, "missing_months"),
    Damage("gaps", no_tins_for_most_people, "missing_tins", ("mips",)),
    Damage("gaps", no_specialties, "missing_specialties", ("mips", "abms")),
    Damage("gaps", copays_as_the_cost_of_fills, "copays_for_drug_cost"),
    Damage("people", three_months_of_history, "history"),
    Damage("people", payer_types_as_local_codes, "unknown_payer_type", ("mips", "ohio")),
    Damage("people", enrolment_under_other_ids, "unmatched_ids"),
    Damage("people", cents_for_dollars, "amount_scale"),
    Damage("cclf", as_from_tuvas_cclf_connector, "missing_drug_cost"),
    Damage("cclf", enrolment_assumed_from_entitlement, "assumed_enrolment"),
    Damage("cclf", habits.december_not_sent, "period_end"),
    Damage("cclf", habits.enrolment_of_ten_days_a_month, "exclusions"),
    Damage("money", habits.reversals_of_claims_not_sent, "negative_amounts"),
    Damage("money", habits.cancellations_with_positive_amounts, "repeated_services"),
    Damage("money", habits.managed_care_payments_withheld, "zero_amounts", ("ohio",)),
    Damage("money", habits.charges_as_allowed_amounts, "charges_for_cost"),
    Damage("money", habits.apr_drgs_without_their_type, "unlike_drgs", ("mips", "ohio")),
    Damage("money", habits.drugs_paid_elsewhere, "missing_fills"),
    Damage("money", habits.impossible_days_of_supply, "missing_days_supply", ("abms",)),
    Damage("money", habits.names_for_specialties, "missing_specialties", ("mips", "abms")),
    Damage("money", habits.paid_dates_copied_and_no_run_out, "run_out"),
    Damage("money", habits.a_lump_sum_under_a_false_person, "unmatched_ids"),
    Damage("masks", nothing_says_who_has_part_d, "assumed_part_d", ("mips",)),
    Damage("masks", habits.dates_masked_to_the_month, "masked_dates"),
    Damage("masks", habits.capitation_payments_as_claims, "unknown_diagnoses"),
    Damage("masks", habits.one_diagnosis_cut_short, "coarse_diagnoses"),
    Damage("masks", habits.no_provider_ids, "missing_clinicians", ("mips", "abms")),
    Damage("masks", habits.allowed_below_paid, "paid_over_allowed"),
    Damage("masks", habits.false_dates_of_death, "care_outside_enrolment"),
    Damage("masks", habits.newborns_under_the_mothers_id, "unclear_birth_dates"),
    Damage("masks", habits.spans_that_end_before_they_start, "rejected_rows"),
    Damage("plans", habits.one_plan_without_revenue_codes, "missing_revenue_codes", ("ohio",)),
    Damage("plans", habits.one_plan_stops_in_spring, "missing_months", ("ohio", "abms")),
    Damage("plans", habits.drg_payments_in_cents, "amount_scale", ("ohio",)),
    Damage("plans", habits.medical_claims_of_some_people_not_sent, "missing_medical_claims"),
    Damage("plans", habits.most_fills_marked_denied, "unused_rows"),
]

# What the damage above sets off besides.
FURTHER_FINDINGS = [
    Damage("gaps", no_inpatient_claims, "missing_stays"),
    Damage("people", three_months_of_history, "baseline", ("ohio",)),
    Damage("cclf", as_from_tuvas_cclf_connector, "paid_for_allowed", ("mips",)),
    Damage("cclf", as_from_tuvas_cclf_connector, "first_line_totals"),
    Damage("cclf", habits.enrolment_of_ten_days_a_month, "episodes"),
    Damage("masks", habits.one_diagnosis_cut_short, "single_diagnoses"),
    Damage("masks", habits.no_provider_ids, "missing_hospitals", ("ohio",)),
    Damage("masks", habits.no_provider_ids, "missing_prescribers", ("mips",)),
]
