"""Each risk adjustor and its window (4.7), before any is dropped from a regression."""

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
    enrolled_except,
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


# Adjustors, their first and last day, and a history that has their cause on just one day.
PERIODS = {
    "diabetes": ("hcc_19 hcc_count_1", -120, -1, lambda day: diagnosed(day, "E119")),
    "sleep_apnea": ("obstructive_sleep_apnea", -120, -1, lambda day: diagnosed(day, "G4733")),
    "oxygen": ("home_oxygen", -120, -1, lambda day: elsewhere(day, "E1390", UNRELATED)),
    "intubation": ("prior_intubation", -120, -1, lambda day: elsewhere(day, "31500", UNRELATED)),
    "pulmonologist": ("specialty_pulmonology", -120, 0, lambda day: seen_by("29", day)),
    "two_specialties": ("specialty_count_2_3", -120, 0, lambda day: seen_by("07 13", day)),
    "esrd": ("esrd", -120, -1, lambda day: enrolled_except(day, day, medicare_status_code="11")),
    "dual": ("dual", 0, 0, lambda day: enrolled_except(day, day, dual_status_code="02")),
}
WINDOWS = {
    f"{name}_on_day_{day}": (history(day), terms if first <= day <= last else "")
    for name, (terms, first, last, history) in PERIODS.items()
    for day in (first - 1, first, last, last + 1)
}

# Expected: every adjustor but age.
STATUSES = {
    "entitled_by_age": (enrolled(original_reason_entitlement_code="0"), ""),
    "entitled_by_disability": (enrolled(original_reason_entitlement_code="1"), "originally_disabled"),
    "entitled_by_esrd": (enrolled(original_reason_entitlement_code="2"), ""),
    "entitled_by_both": (enrolled(original_reason_entitlement_code="3"), "originally_disabled"),
    "disabled_without_esrd": (enrolled(medicare_status_code="20"), ""),
    "disabled_with_esrd": (enrolled(medicare_status_code="21"), "esrd"),
    "esrd_only": (enrolled(medicare_status_code="31"), "esrd"),
    "partial_dual": (enrolled(dual_status_code="01"), "dual"),
    "not_dual": (enrolled(dual_status_code="NA"), ""),
    "ventilated_in_hospital": (stay(-125, -120, UNRELATED, procedures="5A1945Z"), "prior_intubation"),
    "intubated_after_the_start": (professional(on(-1), UNRELATED, line("31500", day=on(0))), ""),
    "icd9_oxygen": (diagnosed(-10, "V462", diagnosis_code_type="icd-9-cm"), "home_oxygen"),
    "icd10_v462_is_a_car_crash": (diagnosed(-10, "V462XXA"), ""),
}

LONG_TERM_CARE = {
    "resident_90_days": (resident((-89, 0)), "long_term_care"),
    "resident_89_days": (resident((-88, 0)), ""),
    "left_the_day_before": (resident((-200, -1)), ""),
    "admitted_on_the_start": (resident((0, 89)), "long_term_care"),
    "admitted_after_the_start": (resident((1, 200)), ""),
    "still_resident": (resident((-200, None)), "long_term_care"),
    "home_for_13_days": (resident((-102, -53), (-39, 0)), "long_term_care"),
    "home_for_14_days": (resident((-103, -54), (-39, 0)), ""),
    "days_at_home_do_not_count": (resident((-101, -53), (-39, 0)), ""),
    "overlapping_stays_count_once": (resident((-60, 0), (-50, 0)), ""),
}

SPECIALTIES = {
    "one_specialty_twice": (seen_by("07 07"), ""),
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

# One diagnosis each for HCCs 1, 2, 19, 22, 40, 78 and 79, which neither rank nor interact.
SEVEN = ["B20", "A419", "E119", "E6601", "M069", "G20", "G40909"]


def first_of_seven(count):
    return diagnosed(-10, " ".join(SEVEN[:count]))


# Codes that CMS's maps lack. The first four are of October 2026, and the next three are invented.
NEW_CODES = {
    "split_from_i420": (diagnosed(-10, "I4201"), "hcc_85 hcc_count_1"),
    "split_from_m868x1": (diagnosed(-10, "M868X11"), "hcc_39 hcc_count_1"),
    "under_a_code_split_before": (diagnosed(-10, "I4722"), "hcc_96 hcc_count_1"),
    "taken_out_of_a_sibling": (diagnosed(-10, "C7831"), "hcc_8 hcc_count_1"),
    "parent_with_two_hccs": (diagnosed(-10, "E11511"), "hcc_18 hcc_108 hcc_count_2_3"),
    "longest_parent_alone": (diagnosed(-10, "J82811"), "hcc_111 hcc_count_1"),
    "parents_edit": (diagnosed(-10, "D661") + enrolled(sex="female"), "hcc_48 hcc_count_1"),
    "only_children_are_mapped": (diagnosed(-10, "I42"), ""),
    "left_out_by_cms": (diagnosed(-10, "J8283"), ""),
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

HCC_COUNTS = {
    f"{count}_hccs": (first_of_seven(count), f"hcc_count_{band}")
    for count, band in {1: "1", 2: "2_3", 3: "2_3", 4: "4_6", 6: "4_6", 7: "7_plus"}.items()
}

# The episode starts on 1 July 2023.
AGES = {
    "turns_70_on_the_start": (born(1953, 7, 1), 70),
    "turns_70_the_day_after": (born(1953, 7, 2), 69),
    "no_birth_date": (enrolled(birth_date=None), None),
}

# Fifteen people at each end of a band, so that no band is collapsed.
AGE_BANDS = {
    "age_0_34": (1, 34),
    "age_35_44": (35, 44),
    "age_45_54": (45, 54),
    "age_55_59": (55, 59),
    "age_60_64": (60, 64),
    "": (65, 69),
    "age_70_74": (70, 74),
    "age_75_79": (75, 79),
    "age_80_84": (80, 84),
    "age_85_89": (85, 89),
    "age_90_94": (90, 94),
    "age_95_plus": (95, 104),
}


def add_people(claims):
    add_cases(claims, WINDOWS, STATUSES, LONG_TERM_CARE, SPECIALTIES, HCCS, NEW_CODES, HCC_COUNTS, AGES, base=pair())
    for age in (age for ends in AGE_BANDS.values() for age in ends):
        for number in range(15):
            claims.add(f"aged_{age}_{number}", pair() + born(2023 - age))


def without_age(results, person):
    return {term for term in results.adjustors(person) if not term.startswith("age_")}


@each_case(WINDOWS)
def test_4_7_adjustor_windows(boundaries, person, expected):
    assert without_age(boundaries, person) == set(expected.split())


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


@each_case(HCC_COUNTS)
def test_4_7_hcc_counts(boundaries, person, expected):
    assert {term for term in boundaries.adjustors(person) if term.startswith("hcc_count")} == {expected}


@each_case(AGES)
def test_4_7_age_at_the_start(boundaries, person, expected):
    assert boundaries.episode(person)["age"] == expected
    assert ("age_unknown" in boundaries.adjustors(person)) == (expected is None)


@pytest.mark.parametrize("band", AGE_BANDS)
def test_4_7_age_bands(boundaries, band):
    for age in AGE_BANDS[band]:
        assert boundaries.risk_factors(boundaries.episode(f"aged_{age}_0")) == set(band.split())
