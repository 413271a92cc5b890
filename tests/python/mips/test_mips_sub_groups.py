"""Sub-groups (appendix B) and the Part D stratum (4.7)."""

import pytest
from support.claims import line, outpatient

from mips.histories import (
    ASTHMA,
    COPD,
    UNRELATED,
    add_cases,
    diagnosed,
    each_case,
    enrolled,
    enrolled_except,
    on,
    pair,
)

pytestmark = pytest.mark.xdist_group("mips_boundaries")


def mix(asthma, copd):
    """An episode with this many claims of each condition."""
    codes = [ASTHMA] * asthma + [COPD] * copd
    others = [record for day, code in enumerate(codes[2:], 40) for record in diagnosed(day, code)]
    return pair(diagnoses=codes[0]) + others


SUB_GROUPS = {
    "copd_85_percent": (mix(3, 17), "copd"),
    "other_diagnoses_are_ignored": (pair() + diagnosed(50, f"{UNRELATED} I10 J40"), "asthma"),
    "secondary_diagnosis_counts": (pair() + diagnosed(50, f"I10 {COPD}"), "both"),
    "line_diagnosis_counts": (pair() + diagnosed(50, "I10", line_diagnosis_code=COPD), "both"),
    "repeated_code_counts_once": (mix(6, 0) + diagnosed(50, f"{COPD} {COPD}", line_diagnosis_code=COPD), "asthma"),
    "code_on_two_lines_counts_once": (mix(6, 0) + outpatient(on(50), COPD, line("1"), line("2")), "asthma"),
    "distinct_codes_count_twice": (mix(6, 0) + diagnosed(50, "J449 J439"), "both"),
    "facility_claim_counts": (pair() + outpatient(on(50), COPD, line("11720")), "both"),
    "denied_claim_does_not_count": (pair() + diagnosed(50, COPD, claim_status="denied"), "asthma"),
}

PART_D = {
    "part_d_never": (enrolled(part_d_flag=0), False),
    "part_d_lapses_midway": (enrolled_except(200, 200, part_d_flag=0), False),
    "part_d_on_an_overlapping_span": (enrolled(part_d_flag=0) + enrolled(0, 364), True),
}


def add_people(claims):
    add_cases(claims, SUB_GROUPS)
    add_cases(claims, PART_D, base=pair())


@each_case(SUB_GROUPS)
def test_appendix_b_sub_group(boundaries, person, expected):
    assert {episode["sub_group"] for episode in boundaries.episodes(person)} == {expected}


@each_case(PART_D)
def test_4_7_part_d_on_every_day_of_the_window(boundaries, person, expected):
    assert boundaries.episode(person)["has_part_d"] is expected
