"""The exclusions of section 1, step 3, and tables E1 to E5, from raw claims and the shipped lists."""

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


def in_both_revisions(conditions, label, enrolment):
    cases = {}
    for name, (icd_9, icd_10) in conditions.items():
        cases[f"{name}_{label}_icd_9"] = (enrolment + visit(-100, f"{UNRELATED} {icd_9}"), {name})
        cases[f"{name}_{label}_icd_10"] = (enrolment + visit(100, f"M545 {icd_10}", **ICD_10), {name})
    return cases


CONDITIONS = {
    **in_both_revisions(AT_ANY_AGE, "at_30", aged(30)),
    **in_both_revisions(FROM_50, "at_50", aged(50)),
    "condition_on_a_denied_claim": (visit(100, "042", claim_status="denied"), set()),
    "condition_second_on_a_stay": (stay(100, 102, f"{UNRELATED} 4280"), {"heart_failure"}),
    "condition_on_a_free_claim": (free(visit(100, "042")), {"hiv"}),
    "vocal_cord_dysfunction_as_named": (visit(100, "J383", **ICD_10), {"vocal_cord_dysfunction"}),
    "vocal_cord_dysfunction_not_as_printed": (visit(100, "4785"), set()),
    "vocal_cord_nodules": (visit(100, "J382", **ICD_10), set()),
    "interstitial_lung_disease_as_named": (visit(100, "J849", **ICD_10), {"interstitial_lung_disease"}),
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
    "cancer_with_chemotherapy": (service(100, "96413", "1749"), CANCER),
    "cancer_in_icd_10": (service(100, "96413", "C50911", **ICD_10), CANCER),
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
    "180_days_of_two_steroids": (fill(-365, PREDNISONE, 90) + fill(-200, METHYLPREDNISOLONE, 90), STEROIDS),
    "a_year_of_inhaled_steroids": (fill(0, INHALED_FLUTICASONE, 365), set()),
}

HOSPITALIZATIONS = {
    "three_stays": (TWO_STAYS + stay(90, 90), STAYS),
    "third_stay_in_icd_10": (TWO_STAYS + stay(90, 92, "J45901", **ICD_10), STAYS),
    "third_stay_with_asthma_second": (TWO_STAYS + stay(90, 92, f"486 {ASTHMA}"), set()),
    "third_stay_for_bronchitis": (TWO_STAYS + stay(90, 90, BRONCHITIS), set()),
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
    "transferred_overnight": (admitted_again("02", 63), set()),
    "transferred_to_a_childrens_hospital": (admitted_again("05", 62), set()),
    "sent_home_and_admitted_that_day": (admitted_again("01", 62), STAYS),
    "transfer_counts_when_first_admitted": (TWO_EARLIER_STAYS + OVER_NEW_YEAR, STAYS),
    "transfer_does_not_count_again": (TWO_STAYS + OVER_NEW_YEAR, set()),
}

CASES = CONDITIONS | CANCERS | ORAL_STEROIDS | HOSPITALIZATIONS | TRANSFERS


def add_people(claims):
    add_cases(claims, CASES, base=IDENTIFIED)


@each_case(CASES)
def test_1_step_3_exclusions(boundaries, person, expected):
    episode = boundaries.episode(person)
    assert (exclusions(episode), episode["is_excluded"]) == (expected, bool(expected))
