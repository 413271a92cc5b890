"""Which care is related (section 2, tables D1 to D3), and its category (section 9)."""

import pytest
from mips.histories import add_cases, each_case
from support.claims import outpatient, professional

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
    facility,
    fill,
    free,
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


def injections(hcpcs, *days):
    return [record for day in days for record in service(day, hcpcs)]


# Expected: the episode's cost.
DIAGNOSES = {
    **{f"table_d1_{code}": (visit(100, f"{UNRELATED} {code}"), 100) for code in TABLE_D1},
    **{f"not_in_table_d1_{code}": (visit(100, code), 0) for code in NEIGHBOURS},
    "wheezing_in_icd_10": (visit(100, "M545 R062", **ICD_10), 100),
    "back_pain_in_icd_10": (visit(100, "M545", **ICD_10), 0),
    "visit_a_day_early": (visit("2006-12-31"), 0),
    "visit_on_the_first_day": (visit("2007-01-01"), 100),
    "visit_on_the_last_day": (visit("2007-12-31"), 100),
    "visit_a_day_late": (visit("2008-01-01"), 0),
    "claim_over_new_year": (professional(on(-1), ASTHMA, line("99213", day=on(-1)), line("36415", day=on(0))), 100),
    "free_visit": (free(visit(100)), 0),
    "visit_within_the_deductible": (visit(100, paid=0), 100),
    "obstructive_sleep_apnea_in_icd_10": (visit(100, "G4733", **ICD_10), 100),
    "central_sleep_apnea_in_icd_10": (visit(100, "G4731", **ICD_10), 0),
    "denied_visit": (visit(100, claim_status="denied"), 0),
    "every_line_of_a_related_claim": (outpatient(on(100), ASTHMA, line("36415"), line(None, revenue="0510")), 200),
}

STAYS = {
    "stay_for_asthma": (stay(100, 100), STAY_DAY),
    "stay_for_bronchitis": (stay(100, 100, BRONCHITIS), STAY_DAY),
    "stay_for_bronchiolitis_in_icd_10": (stay(100, 100, "J210", **ICD_10), STAY_DAY),
    "stay_for_respiratory_failure": (stay(100, 100, "51881"), 0),
    "stay_with_asthma_second": (stay(100, 100, f"486 {ASTHMA}"), 0),
    "stay_with_a_nebulizer": (stay(100, 100, "486", procedures="9394"), 0),
    "free_stay": (free(stay(100, 100)), 0),
    "stay_within_the_deductible": (stay(100, 100, paid=0), STAY_DAY),
}

FOR_THE_BACK, ASTHMA_SECOND = stay(100, 104, UNRELATED), f"{UNRELATED} {ASTHMA}"


def billed(day, place, hcpcs="22612", diagnoses=ASTHMA_SECOND, **columns):
    return service(day, hcpcs, diagnoses, place_of_service_code=place, **columns)


INPATIENT_LINES = {
    "rounds_follow_a_related_stay": (stay(100, 100) + billed(100, "21", "99232", UNRELATED), 1000.17),
    "office_visit_before_a_related_stay": (stay(100, 100) + billed(100, "11", "99213", UNRELATED), STAY_DAY),
    "rounds_a_day_after_a_related_stay": (stay(100, 100) + billed(101, "21", "99232", UNRELATED), STAY_DAY),
    "free_rounds_in_a_related_stay": (stay(100, 100) + free(billed(100, "21", "99232")), STAY_DAY),
    "rounds_follow_a_transfer": (
        discharged(100, 100, "02") + stay(101, 101, "51881") + billed(101, "21", "99232", UNRELATED),
        1900.34,
    ),
    "surgeon_notes_asthma": (FOR_THE_BACK + billed(102, "21"), 0),
    "consultant_treats_asthma": (FOR_THE_BACK + billed(102, "21", "99232", ASTHMA), 100),
    "only_the_line_for_asthma": (
        FOR_THE_BACK + professional(on(102), ASTHMA_SECOND, line("22612"), line("99232", line_diagnosis_code=ASTHMA)),
        100,
    ),
    "chest_x_ray_in_an_unrelated_stay": (FOR_THE_BACK + billed(102, "21", "71020", UNRELATED), 0),
    "chest_x_ray_for_a_cough_in_an_unrelated_stay": (FOR_THE_BACK + billed(102, "21", "71020", "7862"), 100),
    "any_place_in_mid_stay": (FOR_THE_BACK + billed(101, "11") + billed(103, "81"), 0),
    "in_hospital_on_the_first_and_last_days": (FOR_THE_BACK + billed(100, "21") + billed(104, "21"), 0),
    "elsewhere_on_the_first_and_last_days": (FOR_THE_BACK + billed(100, "23") + billed(104, "11"), 200),
    "no_place_on_the_first_and_last_days": (FOR_THE_BACK + billed(100, None) + billed(104, None), 0),
    "no_place_either_side_of_a_stay": (FOR_THE_BACK + billed(99, None) + billed(105, None), 200),
    "hospital_visit_code_on_the_last_day": (FOR_THE_BACK + billed(104, "11", "99238"), 0),
    "in_a_rehabilitation_hospital": (stay(100, 104, UNRELATED, care_setting="irf") + billed(102, "11"), 0),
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
    "only_the_procedures_own_line": (professional(on(100), UNRELATED, line("99213"), line("94010")), 100),
    "epinephrine": (service(100, "J0170"), 100),
    "epinephrine_for_anaphylaxis": (service(100, "J0170", f"{UNRELATED} 9950"), 0),
    "epinephrine_for_anaphylaxis_in_icd_10": (service(100, "J0171", "T782XXA", **ICD_10), 0),
    "epinephrine_on_an_asthma_claim": (service(100, "J0170", f"9950 {ASTHMA}"), 100),
    "anaphylaxis_on_another_claim": (service(100, "J0170") + visit(200, "9950"), 100),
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
    "free_inhaler": (free(fill(100)), 0),
    "inhaler_within_the_deductible": (fill(100, paid=0), 30),
    "later_leukotriene_modifier": (fill(100, ZILEUTON), 30),
    "later_bronchodilator": (fill(100, OLODATEROL), 30),
    "another_oral_steroid": (fill(100, METHYLPREDNISOLONE, 6), 6),
    "anticholinergic_by_mouth": (fill(100, ORAL_GLYCOPYRROLATE), 0),
    "filled_biologic": (fill(100, MEPOLIZUMAB), 30),
    "administered_biologic": (service(100, "J2356"), 100),
    "biologic_for_arthritis": (service(100, "J1745"), 0),
    "nebulized_formoterol": (service(100, "J7606"), 100),
    "nebulizer_solution": (service(100, "J7613"), 100),
}

# A 10-day fill on day 100 ends on day 109, so one on day 117 leaves 7 days uncovered.
COURSES = {
    "antibiotic_for_20_days": (fill(100, AMOXICILLIN, 20), 20),
    "antibiotic_for_21_days": (fill(100, AMOXICILLIN, 21), 0),
    "gap_of_7_days_in_a_20_day_course": (fill(100, AMOXICILLIN, 10) + fill(117, AMOXICILLIN, 3), 13),
    "gap_of_7_days_in_a_21_day_course": (fill(100, AMOXICILLIN, 10) + fill(117, AMOXICILLIN, 4), 0),
    "gap_of_8_days": (fill(100, AMOXICILLIN, 10) + fill(118, AMOXICILLIN, 20), 30),
    "two_antibiotics_are_one_course": (fill(100, AMOXICILLIN, 14) + fill(114, AZITHROMYCIN, 7), 0),
    "two_antibiotics_at_once": (fill(100, AMOXICILLIN, 14) + fill(100, AZITHROMYCIN, 14), 28),
    "short_fill_inside_a_longer": (
        fill(100, AMOXICILLIN, 18) + fill(101, AZITHROMYCIN, 1) + fill(120, AZITHROMYCIN, 1),
        0,
    ),
    "free_fill_lengthens_no_course": (fill(100, AMOXICILLIN, 14) + free(fill(114, AMOXICILLIN, 7)), 14),
    "fill_within_the_copay_lengthens_a_course": (fill(100, AMOXICILLIN, 14) + fill(114, AMOXICILLIN, 7, paid=0), 0),
    "free_injection_lengthens_no_course": (fill(100, AMOXICILLIN, 14) + free(injections("J0696", 120)), 14),
    "injection_within_the_deductible_lengthens_a_course": (
        fill(100, AMOXICILLIN, 14) + service(120, "J0696", paid=0),
        0,
    ),
    "later_proton_pump_inhibitor": (fill(100, DEXLANSOPRAZOLE), 30),
    "later_nasal_steroid": (fill(100, NASAL_CICLESONIDE), 30),
    "two_classes_are_two_courses": (fill(100, AMOXICILLIN, 14) + fill(114, OMEPRAZOLE, 80), 94),
    "course_begun_the_year_before": (fill(-20, AMOXICILLIN, 15) + fill(0, AMOXICILLIN, 5), 0),
    "course_ended_the_year_after": (fill(355, AMOXICILLIN, 10) + fill(365, AMOXICILLIN, 11), 0),
    "short_course_over_new_year": (fill(-5, AMOXICILLIN, 20), 15),
    "injection_on_the_20th_day": (fill(100, AMOXICILLIN, 14) + injections("J0696", 119), 114),
    "injection_on_the_21st_day": (fill(100, AMOXICILLIN, 14) + injections("J0696", 120), 0),
    "injection_for_asthma_in_a_long_course": (fill(100, AMOXICILLIN, 30) + service(110, "J0696", ASTHMA), 100),
    "proton_pump_inhibitor_for_92_days": (fill(100, OMEPRAZOLE, 60) + fill(162, OMEPRAZOLE, 30), 90),
    "proton_pump_inhibitor_for_93_days": (fill(100, OMEPRAZOLE, 60) + fill(163, OMEPRAZOLE, 30), 0),
    "nasal_steroid_for_92_days": (fill(100, NASAL_FLUTICASONE, 92), 92),
    "nasal_steroid_for_93_days": (fill(100, NASAL_FLUTICASONE, 93), 0),
    "steroid_injections_for_92_days": (injections("J1100", *range(100, 189, 8), 191), 1300),
    "steroid_injections_for_93_days": (injections("J1100", *range(100, 189, 8), 192), 0),
}

CATEGORIES = {
    "betos_m": (visit(100), {"evaluation_and_management": 100}),
    "betos_p": (service(100, "31622"), {"procedures": 100}),
    "betos_i": (facility(100, hcpcs="71020", revenue="0324"), {"imaging": 100}),
    "betos_t": (service(100, "94010"), {"tests": 100}),
    "betos_d": (service(100, "A7015"), {"durable_medical_equipment": 100}),
    "betos_o": (service(100, "A0427", ASTHMA), {"other": 100}),
    "betos_y_and_z": (service(100, "99070", ASTHMA) + service(100, "S9441"), {"unclassified": 200}),
    "no_betos_code": (facility(100, ASTHMA), {"unclassified": 100}),
    "stay_and_fill": (stay(100, 100) + fill(100), {"inpatient_facility": STAY_DAY, "pharmacy": 30}),
}


def add_people(claims):
    add_cases(claims, DIAGNOSES, STAYS, INPATIENT_LINES, PROCEDURES, DRUGS, COURSES, CATEGORIES, base=IDENTIFIED)


@each_case(DIAGNOSES | STAYS | INPATIENT_LINES | PROCEDURES | DRUGS)
def test_2_related_care(boundaries, person, expected):
    assert boundaries.cost(person) == expected


@each_case(COURSES)
def test_2_short_courses(boundaries, person, expected):
    assert boundaries.cost(person) == expected


@each_case(CATEGORIES)
def test_9_categories(boundaries, person, expected):
    assert boundaries.category_costs(person) == expected
