"""The excluding comorbidities (2.3.6 and 4.6), each with its window and code types."""

import pytest

from ohio import histories as h
from ohio.histories import UNRELATED, diagnosed, each_case, line, other_stay, outpatient, professional, service
from ohio.results import comorbidities

pytestmark = pytest.mark.xdist_group("ohio_boundaries")

HIV, CANCER, CHEMOTHERAPY = "B20", "C50911", "Z5111"
BOTH = "asthma copd"

# Diagnoses, the conditions that they exclude, and the first day on which they do.
DIAGNOSES = {
    "bronchiectasis": ("J479", BOTH, -365),
    "active_cancer": (f"{CANCER} {CHEMOTHERAPY}", BOTH, -90),
    "coma_and_brain_damage": ("G931", "copd", -365),
    "combined_immunodeficiency": ("D810", "copd", -365),
    "cystic_fibrosis": ("E840", BOTH, -365),
    "encephalitis": ("G0490", "copd", -365),
    "end_stage_renal_disease": ("N186", BOTH, -365),
    "hiv": (HIV, BOTH, -365),
    "multiple_sclerosis": ("G35", "asthma", -365),
    "other_lung_diseases": ("J8410", BOTH, -365),
    "oxygen": ("Z9981", "asthma", 1),
    "paralysis": ("G8220", BOTH, -365),
    "respiratory_distress_syndrome": ("J80", "copd", -365),
    "respiratory_cancer": ("C3490", BOTH, -365),
    "sickle_cell_anemia": ("D571", "copd", -365),
    "tracheostomy": ("Z930", BOTH, -365),
    "organ_transplant": ("Z940", BOTH, -365),
    "tuberculosis": ("A150", BOTH, -365),
}
WINDOWS = {
    f"{condition}_with_{name}_on_day_{day}": (
        h.emergency(diagnoses=trigger) + diagnosed(day, codes),
        name if condition in conditions and first <= day else "",
    )
    for name, (codes, conditions, first) in DIAGNOSES.items()
    for condition, trigger in (("asthma", h.ASTHMA), ("copd", h.COPD))
    for day in (first - 1, first, 30)
}


def icu(first=None, last=None, units=None, revenue="0200"):
    return line(first, last, revenue=revenue, service_unit_quantity=units)


# An asthma visit on day 0 comes first in the next two tables.
BEFORE = {
    "one_line_in_the_episode": (professional(HIV, line(-400), line(5)), "hiv"),
    "a_line_counts_from_its_start": (professional(HIV, line(-1, 40)), "hiv"),
    "a_stay_from_day_minus_365": (h.stay(-365, -360, HIV), "hiv"),
    "a_stay_from_day_minus_366": (h.stay(-366, -360, HIV), ""),
    "a_stay_into_the_episode": (h.stay(-1, 3, HIV), "hiv"),
    "a_hospitalization_from_day_minus_366": (other_stay(-366, -360, h.TRANSFER) + h.stay(-360, -355, HIV), ""),
    "a_procedure_needs_only_its_own_line": (
        professional(UNRELATED, line(-366), line(-365, hcpcs="90960")),
        "end_stage_renal_disease",
    ),
}

CODE_TYPES = {
    "diagnosis_28": (service(-9, diagnosis_code_28=HIV), "hiv"),
    "comorbid_line_diagnosis": (service(-9, line_diagnosis_code=HIV), ""),
    "another_payers_diagnosis": (diagnosed(-9, HIV, payer="Acme") + h.enrolled() + h.commercial(), "hiv"),
    "transplant_procedure": (other_stay(-99, -95, procedures="BW03ZZZ 0TY00Z0"), "organ_transplant"),
    "intubated": (service(0, "31500"), "intubation"),
    "intubated_as_an_outpatient": (outpatient(UNRELATED, line(0, hcpcs="31500"), line(1)), "intubation"),
    "intubated_in_a_trigger_stay": (h.stay(0, 3, procedures="0BH17EZ"), "intubation"),
    "intubated_in_a_post_trigger_stay": (other_stay(0, 3, procedures="0BH17EZ"), ""),
    "oxygen_equipment": (service(1, "E1390"), "oxygen"),
    "oxygen_revenue": (outpatient(UNRELATED, line(5, revenue="0601")), "oxygen"),
    "oxygen_revenue_in_a_stay": (other_stay(0, 3, lines=[line(0, revenue="0601")]), "oxygen"),
    "oxygen_diagnosis_in_both_windows": (professional("Z9981", line(0), line(1)), "oxygen"),
    "cancer_alone": (diagnosed(-9, CANCER), ""),
    "treatment_alone": (diagnosed(-9, CHEMOTHERAPY) + service(-9, "96413"), ""),
    "treatment_by_hcpcs": (diagnosed(5, CANCER) + service(-90, "96413"), "active_cancer"),
    "treatment_by_icd_procedure": (diagnosed(5, CANCER) + other_stay(-90, -88, procedures="3E04305"), "active_cancer"),
    "icu_dates_4_apart": (other_stay(5, 15, lines=[icu(5, 9, units=1)]), "icu_stay"),
    "icu_4_units": (other_stay(5, 15, lines=[icu(units=4)]), "icu_stay"),
    "icu_without_dates_or_units": (other_stay(5, 15, lines=[icu()]), ""),
    "icu_as_an_outpatient": (outpatient(UNRELATED, icu(5, 9)), "icu_stay"),
    "intermediate_care": (other_stay(5, 15, lines=[icu(5, 15, revenue="0206")]), ""),
    "two_comorbidities": (diagnosed(-9, f"{HIV} A150"), "hiv tuberculosis"),
}

# The user has set COPD's icu_days to 5.
COPD_CASES = {
    "copd_icu_dates_5_apart": (other_stay(5, 15, lines=[icu(5, 10)]), ""),
    "copd_icu_dates_6_apart": (other_stay(5, 15, lines=[icu(5, 11)]), "icu_stay"),
    "copd_intubated": (service(0, "31500"), "intubation"),
}


def add_people(people):
    h.add_cases(people, WINDOWS)
    h.add_cases(people, BEFORE, CODE_TYPES, base=h.emergency())
    h.add_cases(people, COPD_CASES, base=h.copd_patient())


def check(results, person, expected):
    episode = results.episode(person)
    assert (comorbidities(episode), episode["is_excluded_comorbidity"]) == (set(expected.split()), bool(expected))


@each_case(WINDOWS)
def test_2_3_6_each_comorbidity_has_its_window(boundaries, person, expected):
    check(boundaries, person, expected)


@each_case(BEFORE)
def test_4_2_assignment_to_a_window_before_the_episode(boundaries, person, expected):
    check(boundaries, person, expected)


@each_case(CODE_TYPES | COPD_CASES)
def test_4_6_code_types(boundaries, person, expected):
    check(boundaries, person, expected)
