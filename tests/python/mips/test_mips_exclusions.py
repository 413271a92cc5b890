"""Exclusions (3.0 and 4.6), from the input's columns and the shipped lists."""

import pytest
from support.claims import NOT_ENROLLED, other_coverage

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
from mips.results import exclusions

pytestmark = pytest.mark.xdist_group("mips_boundaries")


CAUSES = {
    "other_payer": (other_coverage(on(-10), on(-10), primary_payer_flag=1), {"other_primary_payer"}),
    "no_part_a": (enrolled_except(-10, -10, part_a_flag=0), {"no_parts_a_b"}),
    "no_part_b": (enrolled_except(-10, -10, part_b_flag=0), {"no_parts_a_b"}),
    "gap": (enrolled(last=-11) + enrolled(-9), {"no_parts_a_b"}),
    "part_c": (enrolled_except(-10, -10, part_c_flag=1), {"part_c"}),
    "abroad": (enrolled_except(10, 10, lives_abroad_flag=1), {"abroad"}),
    "cystic_fibrosis": (diagnosed(-10, "E840"), {"cystic_fibrosis"}),
    "sickle_cell": (diagnosed(-10, "I10 D571"), {"sickle_cell_disease"}),
    "lung_cancer": (diagnosed(-10, "C3490"), {"prior_lung_cancer"}),
    "lobectomy": (elsewhere(-10, "32480", UNRELATED), {"prior_lung_surgery"}),
    "died_the_day_before_the_end": (enrolled(death_date=on(363)), {"death"}),
    "secondary_payer": (other_coverage(on(0), on(364), primary_payer_flag=0), set()),
    "open_primary_payer": (other_coverage(on(-900), None, primary_payer_flag=1), {"other_primary_payer"}),
    "touching_spans": (enrolled(last=100) + enrolled(101, "9999-12-31"), set()),
    "parts_a_and_b_on_separate_rows": (enrolled(part_a_flag=0) + enrolled(part_b_flag=0), set()),
    "blank_flags_on_medicare": (enrolled(part_a_flag=None, part_b_flag=None), set()),
    "medicaid_does_not_fill_a_gap": (
        enrolled_except(50, 60, payer="State", payer_type="medicaid", part_a_flag=None, part_b_flag=None),
        {"no_parts_a_b"},
    ),
    "sickle_cell_trait": (diagnosed(-10, "D573"), set()),
    "end_of_a_range_of_stems": (diagnosed(-10, "D57219"), {"sickle_cell_disease"}),
    "icd9_cystic_fibrosis": (diagnosed(-10, "27700", diagnosis_code_type="icd-9-cm"), {"cystic_fibrosis"}),
    "icd9_e840_is_an_air_crash": (diagnosed(-10, "E8401", diagnosis_code_type="icd-9-cm"), set()),
    "icd9_past_lung_cancer": (diagnosed(-10, "V1011", diagnosis_code_type="icd-9-cm"), {"prior_lung_cancer"}),
    "icd10_v1011_is_a_cycling_accident": (diagnosed(-10, "V1011"), set()),
    "lobectomy_discharged_day_120": (stay(-125, -120, procedures="0BTC0ZZ"), {"prior_lung_surgery"}),
    "denied_lung_cancer_claim": (diagnosed(-10, "C3490", claim_status="denied"), set()),
    "two_reasons": (enrolled(part_c_flag=1) + diagnosed(5, "E840"), {"part_c", "cystic_fibrosis"}),
}


def add_people(claims):
    add_cases(claims, CAUSES, base=pair())
    claims.add("not_enrolled", pair() + NOT_ENROLLED)


@each_case(CAUSES)
def test_4_6_exclusions(boundaries, person, expected):
    episode = boundaries.episode(person)
    assert (exclusions(episode), episode["is_excluded"]) == (expected, bool(expected))


def test_4_6_patient_missing_from_enrolment(boundaries):
    episode = boundaries.episode("not_enrolled")
    assert episode["is_excluded_not_enrolled"]
    assert episode["is_excluded"]


def test_4_6_excluded_episode_keeps_its_cost_but_has_no_expectation(boundaries):
    episode = boundaries.episode("two_reasons")
    columns = ("observed_cost", "winsorized_observed_cost", "expected_cost", "is_outlier")
    assert [episode[column] for column in columns] == [200, None, None, False]
