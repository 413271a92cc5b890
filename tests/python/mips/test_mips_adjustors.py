"""Each risk adjustor (4.7) from the input's columns and the shipped lists, before any is dropped from a regression."""

from datetime import date

import pytest
from support.claims import line, long_term_care, professional

from mips.histories import (
    UNRELATED,
    add_cases,
    diagnosed,
    each_case,
    elsewhere,
    enrolled,
    on,
    pair,
    stay,
)

pytestmark = pytest.mark.xdist_group("mips_boundaries")


def seen_by(specialties, day=-10):
    return [diagnosed(day, UNRELATED, rendering_specialty_code=code)[0] for code in specialties.split()]


def resident(*spans):
    return [long_term_care(on(first), on(last))[0] for first, last in spans]


def born(year, month=1, day=1, **columns):
    return enrolled(birth_date=date(year, month, day), **columns)


# Expected: every adjustor but age.
STATUSES = {
    "sleep_apnea": (diagnosed(-10, "G4733"), "obstructive_sleep_apnea"),
    "oxygen": (elsewhere(-10, "E1390", UNRELATED), "home_oxygen"),
    "intubation": (elsewhere(-10, "31500", UNRELATED), "prior_intubation"),
    "aged_with_esrd": (enrolled(medicare_status_code="11"), "esrd"),
    "full_dual": (enrolled(dual_status_code="02"), "dual"),
    "entitled_by_disability": (enrolled(original_reason_entitlement_code="1"), "originally_disabled"),
    "not_dual": (enrolled(dual_status_code="NA"), ""),
    "ventilated_in_hospital": (stay(-125, -120, UNRELATED, procedures="5A1945Z"), "prior_intubation"),
    "intubated_after_the_start": (professional(on(-1), UNRELATED, line("31500", day=on(0))), ""),
    "icd9_oxygen": (diagnosed(-10, "V462", diagnosis_code_type="icd-9-cm"), "home_oxygen"),
    "icd10_v462_is_a_car_crash": (diagnosed(-10, "V462XXA"), ""),
}

LONG_TERM_CARE = {
    "resident_90_days": (resident((-89, 0)), "long_term_care"),
    "still_resident": (resident((-200, None)), "long_term_care"),
}

SPECIALTIES = {
    "three_specialties": (seen_by("07 13 18"), "specialty_count_2_3"),
    "four_specialties": (seen_by("07 13 18 20"), "specialty_count_4_6"),
    "six_specialties": (seen_by("07 13 18 20 25 26"), "specialty_count_4_6"),
    "seven_specialties": (seen_by("07 13 18 20 25 26 34"), "specialty_count_7_plus"),
    "laboratory_and_ambulance_are_not_clinicians": (seen_by("07 69 59"), ""),
    "two_of_one_type": (seen_by("08 11"), "specialty_primary_care specialty_count_2_3"),
    "every_type": (
        seen_by("29 03 08 50 06 04 83 93"),
        "specialty_pulmonology specialty_allergy specialty_primary_care specialty_advanced_practice "
        "specialty_cardiology specialty_otolaryngology specialty_oncology specialty_acute_care "
        "specialty_count_7_plus",
    ),
}


# Codes that CMS's maps lack. The first four are of October 2026, and the next two are invented.
NEW_CODES = {
    "split_from_i420": (diagnosed(-10, "I4201"), "hcc_85 hcc_count_1"),
    "split_from_m868x1": (diagnosed(-10, "M868X11"), "hcc_39 hcc_count_1"),
    "under_a_code_split_before": (diagnosed(-10, "I4722"), "hcc_96 hcc_count_1"),
    "taken_out_of_a_sibling": (diagnosed(-10, "C7831"), "hcc_8 hcc_count_1"),
    "parent_with_two_hccs": (diagnosed(-10, "E11511"), "hcc_18 hcc_108 hcc_count_2_3"),
    "parents_edit": (diagnosed(-10, "D661") + enrolled(sex="female"), "hcc_48 hcc_count_1"),
    "under_a_code_left_out": (diagnosed(-10, "J82831"), ""),
}

HCCS = {
    "one_hcc_twice": (diagnosed(-10, "E119 E109") + diagnosed(-20, "E119"), "hcc_19 hcc_count_1"),
    "hierarchy": (diagnosed(-10, "E119") + diagnosed(-20, "E1165"), "hcc_18 hcc_count_1"),
    "one_code_two_hccs": (diagnosed(-10, "E1151"), "hcc_18 hcc_108 hcc_count_2_3"),
    "interaction": (diagnosed(-10, "I509 J449"), "hcc_85 hcc_111 heart_failure_and_copd hcc_count_2_3"),
    "hcc_from_a_stay": (stay(-125, -120, "I10 I509"), "hcc_85 hcc_count_1"),
    "hcc_from_a_line": (diagnosed(-10, "I10", line_diagnosis_code="I509"), "hcc_85 hcc_count_1"),
    "hcc_from_icd9": (diagnosed(-10, "4280", diagnosis_code_type="icd-9-cm"), "hcc_85 hcc_count_1"),
    "haemophilia_male": (diagnosed(-10, "D66"), "hcc_46 hcc_count_1"),
    "haemophilia_female": (diagnosed(-10, "D66") + enrolled(sex="female"), "hcc_48 hcc_count_1"),
    "copd_at_17": (diagnosed(-10, "J449") + born(2005, 7, 2), "hcc_112 hcc_count_1"),
    "copd_at_18": (diagnosed(-10, "J449") + born(2005, 7, 1), "hcc_111 hcc_count_1"),
    "mood_dysregulation_at_5": (diagnosed(-10, "F3481") + born(2018), ""),
    "mood_dysregulation_at_6": (diagnosed(-10, "F3481") + born(2017), "hcc_59 hcc_count_1"),
    "mood_dysregulation_at_18": (diagnosed(-10, "F3481") + born(2005), "hcc_59 hcc_count_1"),
    "mood_dysregulation_at_19": (diagnosed(-10, "F3481") + born(2004), ""),
}


def add_people(claims):
    add_cases(claims, STATUSES, LONG_TERM_CARE, SPECIALTIES, HCCS, NEW_CODES, base=pair())


def without_age(results, person):
    return {term for term in results.adjustors(person) if not term.startswith("age_")}


@each_case(STATUSES)
def test_4_7_statuses(boundaries, person, expected):
    assert without_age(boundaries, person) == set(expected.split())


@each_case(LONG_TERM_CARE)
def test_4_7_long_term_care(boundaries, person, expected):
    assert without_age(boundaries, person) == set(expected.split())


@each_case(SPECIALTIES)
def test_4_7_number_and_types_of_specialties(boundaries, person, expected):
    assert without_age(boundaries, person) == set(expected.split())


@each_case(HCCS)
def test_4_7_hcc_edits_hierarchy_and_interactions(boundaries, person, expected):
    assert without_age(boundaries, person) == set(expected.split())


@each_case(NEW_CODES)
def test_4_7_a_code_that_the_map_lacks_takes_its_parents_categories(boundaries, person, expected):
    assert without_age(boundaries, person) == set(expected.split())
