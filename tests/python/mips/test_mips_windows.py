"""From claims as billed, by the shipped lists, to the episodes of 2024 (4.1 to 4.3)."""

import pytest
from support.claims import line, outpatient, professional

from mips.histories import (
    ASTHMA,
    COPD,
    OTHER_TIN,
    TIN,
    UNRELATED,
    add_cases,
    care,
    each_case,
    enrolled,
    on,
    pair,
    service,
    spirometry,
    visit,
    visits,
)

pytestmark = pytest.mark.xdist_group("mips_boundaries")

# Expected: (first day, last day, assigned days) of each episode that ends in 2024.
PLAIN, NONE = [(0, 364, 365)], []
MEDICAID = enrolled(payer="State", payer_type="medicaid", part_a_flag=0, part_b_flag=0, part_d_flag=0)


def claim(diagnoses, *lines):
    return professional(on(0), diagnoses, *lines, tin=TIN)


def confirmed_by(hcpcs):
    return visit(0) + service(30, hcpcs, ASTHMA)


TRIGGERS = {
    "confirmed_day_1": (visits(0, 1), PLAIN),
    "confirmed_by_other_npi": (visit(0) + visit(30, npi="1000000009"), PLAIN),
    "confirmed_by_test": (visit(0) + spirometry(30), PLAIN),
    "confirmed_by_other_condition": (visit(0, ASTHMA) + visit(30, COPD), PLAIN),
    "test_then_visit": (spirometry(0) + visit(30), NONE),
    "hospital_visit_is_no_trigger": (service(0, "99223", ASTHMA) + visit(30), NONE),
    "facility_claim_does_not_confirm": (
        visit(0) + outpatient(on(30), ASTHMA, line("99213", revenue="0510"), billing_tin=TIN),
        NONE,
    ),
    "rendering_tin_stands_in": (pair(tin=None, rendering_tin=TIN), PLAIN),
    "billing_tin_wins": (visit(0, rendering_tin=TIN) + visit(30, tin=OTHER_TIN, rendering_tin=TIN), NONE),
    "two_groups": (pair() + pair(tin=OTHER_TIN), PLAIN * 2),
    "unpaid_line_of_a_paid_claim": (claim(ASTHMA, line("99213", 0), line("11720", 50)) + visit(30), NONE),
    "visits_within_the_deductible": (pair(paid_amount=0), PLAIN),
    "denied_confirmation": (visit(0) + visit(30, claim_status="denied"), NONE),
    "void_trigger": (visit(0, claim_status="void") + visit(30), NONE),
    "reversed_trigger": (claim(ASTHMA, line("99213", 80), line("99213", -80)) + visit(30), NONE),
    "medicaid_only": (pair() + MEDICAID, NONE),
    "dual_confirmed_by_medicaid": (visit(0) + visit(30, payer="State") + enrolled() + MEDICAID, NONE),
    "dual_confirmed_by_medicare": (pair(payer="Medicare") + enrolled() + MEDICAID, PLAIN),
    "dated_by_line": (professional(on(-9), ASTHMA, line("99213", day=on(0)), tin=TIN) + visit(180), PLAIN),
}

DIAGNOSIS_POSITIONS = {
    "diagnosis_on_line": (claim(UNRELATED, line("99213", line_diagnosis_code=ASTHMA)) + visit(30), PLAIN),
    "diagnosis_on_header": (claim(f"I10 {ASTHMA}", line("99213", line_diagnosis_code="I10")) + visit(30), PLAIN),
    "diagnosis_in_last_position": (visit(0, UNRELATED, diagnosis_code_28=ASTHMA) + visit(30), PLAIN),
    "diagnosis_on_another_line": (
        claim(UNRELATED, line("99213"), line("11720", line_diagnosis_code=ASTHMA)) + visit(30),
        NONE,
    ),
}

CODES = {
    "listed_stem_itself": (pair(diagnoses="J42"), PLAIN),
    "code_from_stem": (pair(diagnoses="J45909"), PLAIN),
    "dotted_lower_case": (pair(diagnoses="j45.909"), PLAIN),
    "shorter_than_stem": (pair(diagnoses="J828"), NONE),
    "sibling_of_stem": (pair(diagnoses="J8281"), NONE),
    "below_range": (confirmed_by("71044"), NONE),
    "first_of_range": (confirmed_by("71045"), PLAIN),
    "last_of_range": (confirmed_by("71048"), PLAIN),
    "above_range": (confirmed_by("71049"), NONE),
    "letter_code_inside_numeric_range": (confirmed_by("7102F"), NONE),
    "icd9_typed_icd9": (pair(diagnoses="49390", diagnosis_code_type="icd-9-cm"), PLAIN),
    "icd9_untyped_after_2015": (pair(diagnoses="49390"), NONE),
    "icd10_typed_icd9": (pair(diagnosis_code_type="icd-9-cm"), NONE),
}

REAFFIRMING = {
    "second_claim_on_trigger_day": (visits(0, 0, 30), PLAIN),
    "reaffirmed_by_test": (pair() + spirometry(100), [(0, 464, 465)]),
    "reaffirmed_by_trigger_claims_later_line": (
        claim(ASTHMA, line("99213", day=on(0)), line("94010", day=on(40))) + visit(30),
        [(0, 404, 405)],
    ),
    "restart_the_day_after_a_lapse": (visits(-365, -300, 0, 30), PLAIN),
    "test_cannot_restart": (visits(-365, -300) + spirometry(0) + spirometry(30), NONE),
    "two_windows_end_in_one_year": (
        visits("2023-01-02", "2023-02-01", "2024-01-02", "2024-02-01"),
        [("2023-01-02", "2024-01-01", 365), ("2024-01-02", "2024-12-31", 365)],
    ),
}


# Untyped claims around the change of code set, then care until 2024. Expected: the window's first day.
SINCE_2015 = care("2015-11-01", "2024-06-01")
CODE_SET_CHANGE = {
    "icd9_on_30_september": (visit("2015-09-30", "496") + SINCE_2015, "2015-09-30"),
    "icd9_on_1_october": (visit("2015-10-01", "496") + SINCE_2015, "2015-11-01"),
    "icd10_on_30_september": (visit("2015-09-30", COPD) + SINCE_2015, "2015-11-01"),
    "icd10_on_1_october": (visit("2015-10-01", COPD) + SINCE_2015, "2015-10-01"),
    "claim_end_decides": (visit("2015-09-30", COPD, claim_end_date=on("2015-10-01")) + SINCE_2015, "2015-09-30"),
}


def add_people(claims):
    add_cases(claims, TRIGGERS, DIAGNOSIS_POSITIONS, CODES, REAFFIRMING, CODE_SET_CHANGE)
    claims.add("ends_the_year_after", visits("2024-01-03", "2024-02-01"))


def dated(windows):
    return [(on(first), on(last), assigned) for first, last, assigned in windows]


@each_case(TRIGGERS)
def test_4_1_trigger_event(boundaries, person, expected):
    assert boundaries.windows(person) == dated(expected)


@each_case(DIAGNOSIS_POSITIONS)
def test_4_1_diagnosis_position(boundaries, person, expected):
    assert boundaries.windows(person) == dated(expected)


@each_case(CODES)
def test_4_1_stems_ranges_and_code_systems(boundaries, person, expected):
    assert boundaries.windows(person) == dated(expected)


@each_case(CODE_SET_CHANGE)
def test_4_1_untyped_codes_are_icd10_from_october_2015(boundaries, person, expected):
    assert boundaries.episode(person)["attribution_start_date"] == on(expected)


@each_case(REAFFIRMING)
def test_4_2_reaffirming(boundaries, person, expected):
    assert boundaries.windows(person) == dated(expected)


def test_4_3_an_open_episode_is_not_assessed(boundaries):
    assert boundaries.windows("ends_the_year_after") == NONE
