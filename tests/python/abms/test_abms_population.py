"""Inclusion, age, enrolment and strata (sections 1 and 4)."""

import pytest
from mips.histories import add_cases, each_case
from mips.results import exclusions
from support.claims import NOT_ENROLLED, professional

from abms.histories import (
    ASTHMA,
    BRONCHITIS,
    DIAGNOSED,
    ICD_10,
    IDENTIFIED,
    INHALED_FLUTICASONE,
    LORATADINE,
    MEPOLIZUMAB,
    MONTELUKAST,
    NASAL_FLUTICASONE,
    ORAL_ALBUTEROL,
    ORAL_GLYCOPYRROLATE,
    PREDNISONE,
    TREATED,
    UMECLIDINIUM,
    UNRELATED,
    ZILEUTON,
    aged,
    almost,
    enrolled,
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

MARCH = visit("2006-03-01")
TWO_LINES = professional(on("2006-03-01"), ASTHMA, line("99213"), line("99213", day=on("2006-06-01")))

# Expected: whether the person has an episode.
CLAIMS = {
    "claims_59_days_apart": (MARCH + visit("2006-04-29"), False),
    "claims_60_days_apart": (MARCH + visit("2006-04-30"), True),
    "a_third_claim_between": (MARCH + visit("2006-04-01") + visit("2006-04-30"), True),
    "one_claim_with_distant_lines": (TWO_LINES, False),
    "claims_on_the_years_edges": (visit("2006-01-01") + visit("2006-12-31"), True),
    "first_claim_a_day_early": (visit("2005-12-31") + visit("2006-06-01"), False),
    "second_claim_a_day_late": (MARCH + visit("2007-01-01"), False),
    "asthma_in_a_later_field": (MARCH + visit("2006-06-01", f"{UNRELATED} 4019 49300"), True),
    "asthma_on_the_line_only": (MARCH + visit("2006-06-01", UNRELATED, line_diagnosis_code=ASTHMA), True),
    "asthma_in_icd_10": (MARCH + visit("2006-06-01", "J45909", **ICD_10), True),
    "bronchitis_is_not_asthma": (MARCH + visit("2006-06-01", BRONCHITIS), False),
    "any_services_identify": (service("2006-03-01", "36415", ASTHMA) + facility("2006-06-01", ASTHMA), True),
    "a_stays_second_diagnosis": (MARCH + stay("2006-06-01", "2006-06-03", f"{UNRELATED} {ASTHMA}"), True),
    "second_claim_denied": (MARCH + visit("2006-06-01", claim_status="denied"), False),
}

FILLS = {
    "no_fill": ([], False),
    "fill_a_day_early": (fill("2005-12-31"), False),
    "fill_on_the_first_day": (fill("2006-01-01"), True),
    "fill_on_the_last_day": (fill("2006-12-31"), True),
    "fill_a_day_late": (fill("2007-01-01"), False),
    "free_fill": (free(fill("2006-03-01")), False),
    "fill_within_the_deductible": (fill("2006-03-01", paid=0), True),
    "fill_paid_a_cent": (fill("2006-03-01", paid=0.01), True),
    "inhaled_steroid_identifies": (fill("2006-03-01", INHALED_FLUTICASONE), True),
    "montelukast_identifies": (fill("2006-03-01", MONTELUKAST), True),
    "nasal_steroid_does_not_identify": (fill("2006-03-01", NASAL_FLUTICASONE), False),
    "oral_albuterol_does_not_identify": (fill("2006-03-01", ORAL_ALBUTEROL), False),
    "oral_steroid_identifies": (fill("2006-03-01", PREDNISONE), True),
    "zileuton_identifies": (fill("2006-03-01", ZILEUTON), True),
    "later_anticholinergic_identifies": (fill("2006-03-01", UMECLIDINIUM), True),
    "oral_anticholinergic_does_not_identify": (fill("2006-03-01", ORAL_GLYCOPYRROLATE), False),
    "filled_biologic_identifies": (fill("2006-03-01", MEPOLIZUMAB), True),
    "biologic_given_a_day_early": (service("2005-12-31", "J2182"), False),
    "biologic_given_on_the_first_day": (service("2006-01-01", "J2182"), True),
    "biologic_given_on_the_last_day": (service("2006-12-31", "J2357", paid=0), True),
    "biologic_given_a_day_late": (service("2007-01-01", "J2357"), False),
    "free_biologic": (free(service("2006-03-01", "J2182")), False),
    "nebulizer_treatment_does_not_identify": (service("2006-03-01", "J7613"), False),
    "antihistamine_does_not_identify": (fill("2006-03-01", LORATADINE), False),
}

# Expected: the exclusions. Day 319 is the 320th of 2007, and day -320 leaves 320 of 2006.
ELIGIBILITY = {
    "age_4": (almost(5), {"age"}),
    "age_5": (aged(5), set()),
    "age_unknown": (enrolled(birth_date=None), {"age"}),
    "320_days_in_the_first_year": (enrolled(-320), set()),
    "319_days_in_the_first_year": (enrolled(-319), {"enrolment"}),
    "320_days_in_the_second_year": (enrolled(last=319), set()),
    "319_days_in_the_second_year": (enrolled(last=318), {"enrolment"}),
    "two_gaps_of_45_days_in_all": (enrolled(last=9) + enrolled(30, 99) + enrolled(125), set()),
    "two_gaps_of_46_days_in_all": (enrolled(last=9) + enrolled(30, 99) + enrolled(126), {"enrolment"}),
    "a_90_day_gap_over_new_year": (enrolled(last=-46) + enrolled(45), set()),
    "overlapping_spans_count_once": (enrolled(last=200) + enrolled(100, 318), {"enrolment"}),
    "320_days_of_pharmacy": (enrolled(last=319) + enrolled(320, pharmacy_benefit_flag=0), set()),
    "319_days_of_pharmacy": (enrolled(last=318) + enrolled(319, pharmacy_benefit_flag=0), {"enrolment"}),
    "319_days_of_medical": (enrolled(last=318) + enrolled(319, medical_benefit_flag=0), {"enrolment"}),
    "benefits_from_two_spans": (enrolled(medical_benefit_flag=0) + enrolled(pharmacy_benefit_flag=0), set()),
    "each_benefit_but_not_together": (
        enrolled(last=9)
        + enrolled(10, 39, medical_benefit_flag=0)
        + enrolled(40, 69, pharmacy_benefit_flag=0)
        + enrolled(70),
        {"enrolment"},
    ),
    "never_enrolled": (NOT_ENROLLED, {"age", "enrolment"}),
    "medicare_patient": (enrolled(payer_type="medicare"), set()),
    "medicaid_patient": (enrolled(payer_type="medicaid"), set()),
}

# Expected: the age, and the stratum of the age a year later.
STRATA = {
    "measured_at_6": (aged(5), (5, "5-12")),
    "measured_at_12": (almost(12), (11, "5-12")),
    "measured_at_13": (aged(12), (12, "13-50")),
    "measured_at_50": (almost(50), (49, "13-50")),
    "measured_at_51": (aged(50), (50, "51+")),
    "measured_at_91": (aged(90), (90, "51+")),
}


def add_people(claims):
    add_cases(claims, CLAIMS, base=TREATED)
    add_cases(claims, FILLS, base=DIAGNOSED)
    add_cases(claims, ELIGIBILITY, STRATA, base=IDENTIFIED)


@each_case(CLAIMS | FILLS)
def test_1_step_1_inclusion(boundaries, person, expected):
    assert boundaries.has_episode(person) == expected


@each_case(ELIGIBILITY)
def test_1_step_2_age_and_enrolment(boundaries, person, expected):
    episode = boundaries.episode(person)
    assert (exclusions(episode), episode["is_excluded"]) == (expected, bool(expected))


@each_case(STRATA)
def test_4_strata(boundaries, person, expected):
    episode = boundaries.episode(person)
    assert (episode["age"], episode["age_stratum"]) == expected
