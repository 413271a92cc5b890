"""The exclusions of section 1, step 3, and tables E1 to E5."""

import pytest
from mips.histories import add_cases, each_case
from mips.results import exclusions

from abms.histories import (
    ASTHMA,
    BRONCHITIS,
    ICD_10,
    IDENTIFIED,
    INHALED_FLUTICASONE,
    METHYLPREDNISOLONE,
    PREDNISONE,
    UNRELATED,
    aged,
    almost,
    discharged,
    facility,
    fill,
    free,
    service,
    stay,
    visit,
)

pytestmark = pytest.mark.xdist_group("abms_boundaries")

STEROIDS, STAYS, CANCER = {"oral_steroids"}, {"asthma_hospitalizations"}, {"active_cancer"}
CHEMOTHERAPY = service(100, "96413")
TWO_STAYS = stay(30, 32) + stay(60, 62)
TWO_EARLIER_STAYS = stay(-200, -198) + stay(-100, -98)

# An ICD-9 and an ICD-10 code of each condition.
AT_ANY_AGE = {
    "esrd": ("5856", "N186"),
    "hiv": ("042", "B20"),
    "cystic_fibrosis": ("27702", "E840"),
    "interstitial_lung_disease": ("515", "J8410"),
    "vocal_cord_dysfunction": ("47830", "J3800"),
    "eosinophilic_esophagitis": ("53013", "K200"),
    "bronchiectasis": ("4940", "J479"),
    "immune_deficiency": ("27906", "D839"),
    "heart_failure": ("4280", "I509"),
    "hypersensitivity_pneumonitis": ("4950", "J670"),
}
FROM_50 = {"copd": ("496", "J449"), "chronic_bronchitis": ("49120", "J42"), "emphysema": ("4928", "J439")}


def in_both_revisions(conditions, label, enrolment, excludes):
    cases = {}
    for name, (icd_9, icd_10) in conditions.items():
        expected = {name} if excludes else set()
        cases[f"{name}_{label}_icd_9"] = (enrolment + visit(-100, f"{UNRELATED} {icd_9}"), expected)
        cases[f"{name}_{label}_icd_10"] = (enrolment + visit(100, f"M545 {icd_10}", **ICD_10), expected)
    return cases


CONDITIONS = {
    **in_both_revisions(AT_ANY_AGE, "at_30", aged(30), excludes=True),
    **in_both_revisions(FROM_50, "at_49", almost(50), excludes=False),
    **in_both_revisions(FROM_50, "at_50", aged(50), excludes=True),
    "condition_a_day_early": (visit("2005-12-31", "042"), set()),
    "condition_on_the_first_day": (visit("2006-01-01", "042"), {"hiv"}),
    "condition_on_the_last_day": (visit("2007-12-31", "042"), {"hiv"}),
    "condition_a_day_late": (visit("2008-01-01", "042"), set()),
    "condition_on_a_stay_that_ends_a_day_early": (stay("2005-12-28", "2005-12-31", "042"), set()),
    "condition_on_a_stay_that_ends_on_the_first_day": (stay("2005-12-28", "2006-01-01", "042"), {"hiv"}),
    "condition_on_a_denied_claim": (visit(100, "042", claim_status="denied"), set()),
    "condition_second_on_a_stay": (stay(100, 102, f"{UNRELATED} 4280"), {"heart_failure"}),
    "condition_on_a_free_claim": (free(visit(100, "042")), {"hiv"}),
    "vocal_cord_dysfunction_as_named": (visit(100, "J383", **ICD_10), {"vocal_cord_dysfunction"}),
    "vocal_cord_dysfunction_not_as_printed": (visit(100, "4785"), set()),
    "vocal_cord_nodules": (visit(100, "J382", **ICD_10), set()),
    "interstitial_lung_disease_as_named": (visit(100, "J849", **ICD_10), {"interstitial_lung_disease"}),
    "two_conditions": (visit(100, "042 4280"), {"hiv", "heart_failure"}),
    "stage_4_kidney_disease": (visit(100, "5854"), set()),
    "obstructive_asthma_at_60": (aged(60) + visit(100, "49320"), set()),
    "dialysis_status": (visit(100, "V4511"), {"esrd"}),
    "icd_10_car_accident_v451": (visit(100, "V451XXA", **ICD_10), set()),
    "icd_9_fall_e8409": (visit(100, "E8409"), set()),
    "dialysis_cpt": (service(100, "90935"), {"esrd"}),
    "dialysis_hcpcs": (service(100, "G0257"), {"esrd"}),
    "dialysis_icd_9_procedure": (stay(100, 102, UNRELATED, procedures="3995"), {"esrd"}),
    "dialysis_icd_10_procedure": (stay(100, 102, "M545", procedures="5A1D70Z", **ICD_10), {"esrd"}),
    "dialysis_revenue_code": (facility(100, revenue="0821"), {"esrd"}),
    "dialysis_bill_type": (facility(100, bill_type="721"), {"esrd"}),
    "dialysis_place_of_service": (visit(100, UNRELATED, place_of_service_code="65"), {"esrd"}),
    "transplant_cpt": (service(100, "50360"), {"organ_transplant"}),
    "transplant_hcpcs": (service(100, "S2152"), {"organ_transplant"}),
    "transplant_icd_9_procedure": (stay(100, 102, UNRELATED, procedures="5569"), {"organ_transplant"}),
    "transplant_icd_10_procedure": (stay(100, 102, "M545", procedures="0TY00Z0", **ICD_10), {"organ_transplant"}),
    "transplant_revenue_code": (facility(100, revenue="0362"), {"organ_transplant"}),
}

CANCERS = {
    "cancer_alone": (visit(100, "1749"), set()),
    "treatment_alone": (CHEMOTHERAPY, set()),
    "cancer_with_chemotherapy": (service(100, "96413", "1749"), CANCER),
    "cancer_in_icd_10": (service(100, "96413", "C50911", **ICD_10), CANCER),
    "cancer_treated_the_next_year": (visit("2006-01-01", "1749") + CHEMOTHERAPY, CANCER),
    "cancer_before_both_years": (visit("2005-12-31", "1749") + CHEMOTHERAPY, set()),
    "cancer_treated_after_both_years": (visit(100, "1749") + service("2008-01-01", "96413"), set()),
    "cancer_with_radiation_revenue": (facility(100, "1629", revenue="0333"), CANCER),
    "cancer_with_radiation_procedure": (stay(100, 102, "1629", procedures="9224"), CANCER),
    "melanoma": (visit(100, "1729") + CHEMOTHERAPY, set()),
    "skin_cancer": (visit(100, "1739") + CHEMOTHERAPY, set()),
    "prostate_cancer": (visit(100, "185") + CHEMOTHERAPY, set()),
    "prostate_cancer_in_icd_10": (visit(100, "C61", **ICD_10) + CHEMOTHERAPY, set()),
    "chronic_lymphocytic_leukemia": (visit(100, "20410") + CHEMOTHERAPY, set()),
    "acute_lymphocytic_leukemia": (visit(100, "20400") + CHEMOTHERAPY, CANCER),
}

ORAL_STEROIDS = {
    "179_steroid_days": (fill(0, PREDNISONE, 90) + fill(150, PREDNISONE, 89), set()),
    "180_steroid_days": (fill(0, PREDNISONE, 90) + fill(150, PREDNISONE, 90), STEROIDS),
    "179_steroid_days_in_each_year": (fill(-365, PREDNISONE, 179) + fill(0, PREDNISONE, 179), set()),
    "180_days_of_two_steroids": (fill(-365, PREDNISONE, 90) + fill(-200, METHYLPREDNISOLONE, 90), STEROIDS),
    "steroids_count_when_dispensed": (fill("2007-12-31", PREDNISONE, 180), STEROIDS),
    "steroids_dispensed_a_day_early": (fill("2005-12-31", PREDNISONE, 200), set()),
    "steroids_within_the_copay": (fill(0, PREDNISONE, 90) + fill(150, PREDNISONE, 90, paid=0), STEROIDS),
    "free_steroids": (fill(0, PREDNISONE, 90) + free(fill(150, PREDNISONE, 90)), set()),
    "a_year_of_inhaled_steroids": (fill(0, INHALED_FLUTICASONE, 365), set()),
}

HOSPITALIZATIONS = {
    "two_stays": (TWO_STAYS, set()),
    "three_stays": (TWO_STAYS + stay(90, 90), STAYS),
    "third_stay_in_icd_10": (TWO_STAYS + stay(90, 92, "J45901", **ICD_10), STAYS),
    "two_stays_in_each_year": (TWO_STAYS + TWO_EARLIER_STAYS, set()),
    "third_stay_admitted_in_2006": (TWO_EARLIER_STAYS + stay(-1, 3), STAYS),
    "third_stay_only_ends_in_2007": (TWO_STAYS + stay(-1, 3), set()),
    "third_stay_with_asthma_second": (TWO_STAYS + stay(90, 92, f"486 {ASTHMA}"), set()),
    "third_stay_for_bronchitis": (TWO_STAYS + stay(90, 90, BRONCHITIS), set()),
    "third_stay_free": (TWO_STAYS + free(stay(90, 92)), set()),
    "third_stay_within_the_deductible": (TWO_STAYS + stay(90, 92, paid=0), STAYS),
    "third_stay_not_acute": (TWO_STAYS + stay(90, 92, drg=None, bill_type="211"), set()),
    "second_stay_billed_in_two_parts": (
        stay(30, 32) + stay(60, 62, discharge_disposition_code="30") + stay(63, 65, admission_date="2007-03-02"),
        set(),
    ),
}


def admitted_again(status, day):
    """A second stay ends on day 62 with this status, and another hospital admits on `day`."""
    return stay(30, 32) + discharged(60, 62, status) + stay(day, 70)


OVER_NEW_YEAR = discharged(-3, -1, "02") + stay(0, 2)
TRANSFERS = {
    "transferred_that_day": (admitted_again("02", 62), set()),
    "transferred_overnight": (admitted_again("02", 63), set()),
    "admitted_two_days_after_a_transfer": (admitted_again("02", 64), STAYS),
    "transferred_to_a_childrens_hospital": (admitted_again("05", 62), set()),
    "sent_home_and_admitted_that_day": (admitted_again("01", 62), STAYS),
    "admitted_before_being_sent_home": (admitted_again("01", 61), set()),
    "no_status_and_admitted_that_day": (admitted_again(None, 62), set()),
    "no_status_and_admitted_the_next_day": (admitted_again(None, 63), STAYS),
    "transferred_and_back": (discharged(58, 60, "02") + admitted_again("02", 62), set()),
    "transfer_counts_when_first_admitted": (TWO_EARLIER_STAYS + OVER_NEW_YEAR, STAYS),
    "transfer_does_not_count_again": (TWO_STAYS + OVER_NEW_YEAR, set()),
    "asthma_only_before_the_transfer": (TWO_STAYS + discharged(90, 91, "02") + stay(91, 95, "51881"), STAYS),
    "asthma_only_after_the_transfer": (TWO_STAYS + discharged(90, 91, "02", "51881") + stay(91, 95), STAYS),
}

CASES = CONDITIONS | CANCERS | ORAL_STEROIDS | HOSPITALIZATIONS | TRANSFERS


def add_people(claims):
    add_cases(claims, CASES, base=IDENTIFIED)
    claims.add("excluded_with_care", IDENTIFIED + visit(100, f"{ASTHMA} 042", npi="1000000009"))


@each_case(CASES)
def test_1_step_3_exclusions(boundaries, person, expected):
    episode = boundaries.episode(person)
    assert (exclusions(episode), episode["is_excluded"]) == (expected, bool(expected))


def test_1_step_4_an_excluded_patient_is_not_measured(boundaries):
    episode = boundaries.episode("excluded_with_care")
    assert [episode[column] for column in ("winsorized_observed_cost", "expected_cost", "cost_ratio")] == [None] * 3
    assert boundaries.providers("excluded_with_care") == {}
