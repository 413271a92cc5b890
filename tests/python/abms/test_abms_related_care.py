"""Which care is related (section 2, tables D1 to D3), from raw claims and the shipped lists."""

import pytest
from mips.histories import add_cases, each_case
from support.claims import professional

from abms.histories import (
    ALBUTEROL,
    AMOXICILLIN,
    ASTHMA,
    AZITHROMYCIN,
    BRONCHITIS,
    DEXLANSOPRAZOLE,
    DOXYCYCLINE,
    FLUTICASONE_CREAM,
    ICD_10,
    IDENTIFIED,
    INHALED_FLUTICASONE,
    LISINOPRIL,
    LORATADINE,
    MEPOLIZUMAB,
    METHYLPREDNISOLONE,
    NASAL_CICLESONIDE,
    NASAL_FLUTICASONE,
    OLODATEROL,
    OMEPRAZOLE,
    ORAL_ALBUTEROL,
    ORAL_GLYCOPYRROLATE,
    PREDNISONE,
    UNRELATED,
    ZILEUTON,
    discharged,
    dose,
    facility,
    fill,
    line,
    on,
    service,
    stay,
    visit,
)

pytestmark = pytest.mark.xdist_group("abms_boundaries")

STAY_DAY = 900.17
TABLE_D1 = ["49300", "46611", "490", "4739", "4770", "53011", "53081", "78057", "7862", "78609", "78607", "78605"]
TABLE_D1 += ["51881", "51882", "51884", "7991", "27801"]
NEIGHBOURS = ["4659", "53010", "32723", "78606", "51883", "27800", "486"]


def administered(day, hcpcs):
    return dose(day, hcpcs, units=1, paid=100)


# Expected: the episode's cost.
DIAGNOSES = {
    **{f"table_d1_{code}": (visit(100, f"{UNRELATED} {code}"), 100) for code in TABLE_D1},
    **{f"not_in_table_d1_{code}": (visit(100, code), 0) for code in NEIGHBOURS},
    "wheezing_in_icd_10": (visit(100, "M545 R062", **ICD_10), 100),
    "back_pain_in_icd_10": (visit(100, "M545", **ICD_10), 0),
    "claim_over_new_year": (professional(on(-1), ASTHMA, line("99213", day=on(-1)), line("36415", day=on(0))), 100),
    "obstructive_sleep_apnea_in_icd_10": (visit(100, "G4733", **ICD_10), 100),
    "central_sleep_apnea_in_icd_10": (visit(100, "G4731", **ICD_10), 0),
    "denied_visit": (visit(100, claim_status="denied"), 0),
}

STAYS = {
    "stay_for_asthma": (stay(100, 100), STAY_DAY),
    "stay_for_bronchitis": (stay(100, 100, BRONCHITIS), STAY_DAY),
    "stay_for_bronchiolitis_in_icd_10": (stay(100, 100, "J210", **ICD_10), STAY_DAY),
    "stay_for_respiratory_failure": (stay(100, 100, "51881"), 0),
    "stay_with_asthma_second": (stay(100, 100, f"486 {ASTHMA}"), 0),
    "stay_with_a_nebulizer": (stay(100, 100, "486", procedures="9394"), 0),
}

FOR_THE_BACK, ASTHMA_SECOND = stay(100, 104, UNRELATED), f"{UNRELATED} {ASTHMA}"


def billed(day, place, hcpcs="22612", diagnoses=ASTHMA_SECOND, **columns):
    return service(day, hcpcs, diagnoses, place_of_service_code=place, **columns)


INPATIENT_LINES = {
    "rounds_follow_a_transfer": (
        discharged(100, 100, "02") + stay(101, 101, "51881") + billed(101, "21", "99232", UNRELATED),
        1900.34,
    ),
    "only_the_line_for_asthma": (
        FOR_THE_BACK + professional(on(102), ASTHMA_SECOND, line("22612"), line("99232", line_diagnosis_code=ASTHMA)),
        100,
    ),
    "elsewhere_on_the_first_and_last_days": (FOR_THE_BACK + billed(100, "23") + billed(104, "11"), 200),
    "hospital_visit_code_on_the_last_day": (FOR_THE_BACK + billed(104, "11", "99238"), 0),
    "in_a_nursing_facility": (stay(100, 104, UNRELATED, drg=None, bill_type="211") + billed(102, "31"), 100),
    "in_hospital_with_no_facility_claim": (billed(102, "21") + billed(110, None, "99232"), 0),
    "under_observation": (billed(102, "22", "99232"), 100),
}

PROCEDURES = {
    "spirometry": (service(100, "94010"), 100),
    "first_chest_x_ray_code": (service(100, "71010"), 100),
    "last_chest_x_ray_code": (service(100, "71035"), 100),
    "code_after_the_chest_x_rays": (service(100, "71040"), 0),
    "spacer": (service(100, "A4627"), 100),
    "sleep_study_95805": (service(100, "95805"), 0),
    "sleep_study_95806": (service(100, "95806"), 100),
    "sleep_study_95807": (service(100, "95807"), 100),
    "sleep_study_95808": (service(100, "95808"), 0),
    "inside_the_misprinted_range": (service(100, "95250"), 0),
    "nebulizer_as_icd_9_procedure": (facility(100, procedures="9394"), 100),
    "nebulizer_as_icd_10_procedure": (facility(100, "M545", procedures="3E0F7GC", **ICD_10), 100),
    "epinephrine": (administered(100, "J0170"), 100),
    "epinephrine_for_anaphylaxis": (service(100, "J0170", f"{UNRELATED} 9950"), 0),
    "epinephrine_for_anaphylaxis_in_icd_10": (service(100, "J0171", "T782XXA", **ICD_10), 0),
}

DRUGS = {
    "inhaler": (fill(100, ALBUTEROL), 30),
    "oral_albuterol": (fill(100, ORAL_ALBUTEROL), 30),
    "prednisone_has_no_course_limit": (fill(100, PREDNISONE, 120), 120),
    "inhaled_steroid_has_no_course_limit": (fill(100, INHALED_FLUTICASONE, 120), 120),
    "antihistamine": (fill(100, LORATADINE), 30),
    "steroid_cream": (fill(100, FLUTICASONE_CREAM), 0),
    "tetracycline": (fill(100, DOXYCYCLINE, 10), 0),
    "blood_pressure_drug": (fill(100, LISINOPRIL), 0),
    "later_leukotriene_modifier": (fill(100, ZILEUTON), 30),
    "later_bronchodilator": (fill(100, OLODATEROL), 30),
    "another_oral_steroid": (fill(100, METHYLPREDNISOLONE, 6), 6),
    "anticholinergic_by_mouth": (fill(100, ORAL_GLYCOPYRROLATE), 0),
    "filled_biologic": (fill(100, MEPOLIZUMAB), 30),
    "administered_biologic": (administered(100, "J2356"), 100),
    "biologic_for_arthritis": (service(100, "J1745"), 0),
    "nebulized_formoterol": (administered(100, "J7606"), 100),
    "nebulizer_solution": (administered(100, "J7613"), 100),
}

COURSES = {
    "antibiotic_for_20_days": (fill(100, AMOXICILLIN, 20), 20),
    "two_antibiotics_are_one_course": (fill(100, AMOXICILLIN, 14) + fill(114, AZITHROMYCIN, 7), 0),
    "injection_on_the_20th_day": (fill(100, AMOXICILLIN, 14) + administered(119, "J0696"), 114),
    "short_course_over_new_year": (fill(-5, AMOXICILLIN, 20), 15),
    "proton_pump_inhibitor": (fill(100, OMEPRAZOLE, 92), 92),
    "later_proton_pump_inhibitor": (fill(100, DEXLANSOPRAZOLE), 30),
    "nasal_steroid": (fill(100, NASAL_FLUTICASONE, 92), 92),
    "later_nasal_steroid": (fill(100, NASAL_CICLESONIDE), 30),
    "steroid_injection": (administered(100, "J1100"), 100),
}


def add_people(claims):
    add_cases(claims, DIAGNOSES, STAYS, INPATIENT_LINES, PROCEDURES, DRUGS, COURSES, base=IDENTIFIED)


@each_case(DIAGNOSES | STAYS | INPATIENT_LINES | PROCEDURES | DRUGS)
def test_2_related_care(boundaries, person, expected):
    assert boundaries.cost(person) == expected


@each_case(COURSES)
def test_2_short_courses(boundaries, person, expected):
    assert boundaries.cost(person) == expected
