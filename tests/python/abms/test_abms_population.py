"""Inclusion and enrolment (section 1), from raw claims and the shipped lists."""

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
    enrolled,
    facility,
    fill,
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
    "one_claim_with_distant_lines": (TWO_LINES, False),
    "asthma_in_a_later_field": (MARCH + visit("2006-06-01", f"{UNRELATED} 4019 49300"), True),
    "asthma_on_the_line_only": (MARCH + visit("2006-06-01", UNRELATED, line_diagnosis_code=ASTHMA), True),
    "asthma_in_icd_10": (MARCH + visit("2006-06-01", "J45909", **ICD_10), True),
    "bronchitis_is_not_asthma": (MARCH + visit("2006-06-01", BRONCHITIS), False),
    "any_services_identify": (service("2006-03-01", "36415", ASTHMA) + facility("2006-06-01", ASTHMA), True),
    "a_stays_second_diagnosis": (MARCH + stay("2006-06-01", "2006-06-03", f"{UNRELATED} {ASTHMA}"), True),
    "second_claim_denied": (MARCH + visit("2006-06-01", claim_status="denied"), False),
}

FILLS = {
    "inhaled_steroid_identifies": (fill("2006-03-01", INHALED_FLUTICASONE), True),
    "montelukast_identifies": (fill("2006-03-01", MONTELUKAST), True),
    "nasal_steroid_does_not_identify": (fill("2006-03-01", NASAL_FLUTICASONE), False),
    "oral_albuterol_does_not_identify": (fill("2006-03-01", ORAL_ALBUTEROL), False),
    "oral_steroid_identifies": (fill("2006-03-01", PREDNISONE), True),
    "zileuton_identifies": (fill("2006-03-01", ZILEUTON), True),
    "later_anticholinergic_identifies": (fill("2006-03-01", UMECLIDINIUM), True),
    "oral_anticholinergic_does_not_identify": (fill("2006-03-01", ORAL_GLYCOPYRROLATE), False),
    "filled_biologic_identifies": (fill("2006-03-01", MEPOLIZUMAB), True),
    "administered_mepolizumab_identifies": (service("2006-03-01", "J2182"), True),
    "administered_omalizumab_identifies": (service("2006-03-01", "J2357"), True),
    "nebulizer_treatment_does_not_identify": (service("2006-03-01", "J7613"), False),
    "antihistamine_does_not_identify": (fill("2006-03-01", LORATADINE), False),
}

# Expected: the exclusions. Day 318 is the 319th of 2007.
ELIGIBILITY = {
    "pharmacy_flag_turns_off": (enrolled(last=318) + enrolled(319, pharmacy_benefit_flag=0), {"enrolment"}),
    "medical_flag_turns_off": (enrolled(last=318) + enrolled(319, medical_benefit_flag=0), {"enrolment"}),
    "never_enrolled": (NOT_ENROLLED, {"age", "enrolment"}),
    "medicare_patient": (enrolled(payer_type="medicare"), set()),
    "medicaid_patient": (enrolled(payer_type="medicaid"), set()),
}


def add_people(claims):
    add_cases(claims, CLAIMS, base=TREATED)
    add_cases(claims, FILLS, base=DIAGNOSED)
    add_cases(claims, ELIGIBILITY, base=IDENTIFIED)


@each_case(CLAIMS | FILLS)
def test_1_step_1_inclusion(boundaries, person, expected):
    assert boundaries.has_episode(person) == expected


@each_case(ELIGIBILITY)
def test_1_step_2_age_and_enrolment(boundaries, person, expected):
    episode = boundaries.episode(person)
    assert (exclusions(episode), episode["is_excluded"]) == (expected, bool(expected))
