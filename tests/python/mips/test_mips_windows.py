"""Triggers, attribution windows and episodes (4.1 to 4.3), in the leap year 2024."""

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
    "one_visit": (visit(0), NONE),
    "confirmed_same_day": (visits(0, 0), NONE),
    "confirmed_day_1": (visits(0, 1), PLAIN),
    "confirmed_day_180": (visits(0, 180), PLAIN),
    "confirmed_day_181": (visits(0, 181), NONE),
    "second_visit_triggers": (visits(-181, 0, 20), PLAIN),
    "confirmed_on_same_claim": (claim(ASTHMA, line("99213", day=on(0)), line("99213", day=on(9))), NONE),
    "confirmed_by_other_tin": (visit(0) + visit(30, tin=OTHER_TIN), NONE),
    "confirmed_by_other_npi": (visit(0) + visit(30, npi="1000000009"), PLAIN),
    "confirmed_by_test": (visit(0) + spirometry(30), PLAIN),
    "confirmed_by_other_condition": (visit(0, ASTHMA) + visit(30, COPD), PLAIN),
    "test_then_visit": (spirometry(0) + visit(30), NONE),
    "two_tests": (spirometry(0) + spirometry(30), NONE),
    "confirming_test_without_diagnosis": (visit(0) + spirometry(30, UNRELATED), NONE),
    "trigger_without_diagnosis": (visit(0, UNRELATED) + visit(30), NONE),
    "hospital_visit_is_no_trigger": (service(0, "99223", ASTHMA) + visit(30), NONE),
    "facility_claim_does_not_confirm": (
        visit(0) + outpatient(on(30), ASTHMA, line("99213", revenue="0510"), billing_tin=TIN),
        NONE,
    ),
    "no_tin": (pair(tin=None), NONE),
    "rendering_tin_stands_in": (pair(tin=None, rendering_tin=TIN), PLAIN),
    "billing_tin_wins": (visit(0, rendering_tin=TIN) + visit(30, tin=OTHER_TIN, rendering_tin=TIN), NONE),
    "two_groups": (pair() + pair(tin=OTHER_TIN), PLAIN * 2),
    "unpaid_visits": (pair(amount=0), NONE),
    "unpaid_trigger": (visit(0, amount=0) + visit(30), NONE),
    "unpaid_visit_before_the_trigger": (visit(-9, amount=0) + pair(), PLAIN),
    "unpaid_confirmation": (visit(0) + spirometry(30, amount=0), NONE),
    "negative_confirmation": (visit(0) + visit(30, amount=-70), NONE),
    "unpaid_line_of_a_paid_claim": (claim(ASTHMA, line("99213", 0), line("11720", 50)) + visit(30), NONE),
    "visits_of_one_cent": (pair(amount=0.01), PLAIN),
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
    "third_claim_on_confirming_day": (visits(0, 30, 30), PLAIN),
    "third_claim_a_day_later": (visits(0, 30, 31), [(0, 395, 396)]),
    "second_claim_on_trigger_day": (visits(0, 0, 30), PLAIN),
    "reaffirmed_by_test": (pair() + spirometry(100), [(0, 464, 465)]),
    "reaffirmed_unpaid": (pair() + visit(100, amount=0) + spirometry(110, amount=-70), PLAIN),
    "reaffirmed_by_other_tin": (pair() + visit(100, tin=OTHER_TIN), PLAIN),
    "reaffirmed_without_diagnosis": (pair() + visit(100, UNRELATED), PLAIN),
    "reaffirmed_by_trigger_claims_later_line": (
        claim(ASTHMA, line("99213", day=on(0)), line("94010", day=on(40))) + visit(30),
        [(0, 404, 405)],
    ),
    # Day 549 is 31 December 2024.
    "reaffirmed_on_last_day": (visits(0, 100, 364), [(0, 549, 550)]),
    "reaffirmed_a_day_late": (visits(0, 100, 365), PLAIN),
    "days_0_100_400": (visits(0, 100, 400), PLAIN),
    "extension_reaffirmed_on_last_day": (visits(0, 30, 100, 464), [(0, 549, 550)]),
    "extension_reaffirmed_a_day_late": (visits(0, 30, 100, 465), [(0, 464, 465)]),
    "restart_the_day_after_a_lapse": (visits(-365, -300, 0, 30), PLAIN),
    "test_cannot_restart": (visits(-365, -300) + spirometry(0) + spirometry(30), NONE),
    "two_windows_end_in_one_year": (
        visits("2023-01-02", "2023-02-01", "2024-01-02", "2024-02-01"),
        [("2023-01-02", "2024-01-01", 365), ("2024-01-02", "2024-12-31", 365)],
    ),
}

EPISODES = {
    "ends_the_year_before": (visits("2023-01-01", "2023-02-01"), NONE),
    "ends_1_january": (visits("2023-01-02", "2023-02-01"), [("2023-01-02", "2024-01-01", 365)]),
    "ends_30_december": (visits("2024-01-01", "2024-02-01"), [("2024-01-01", "2024-12-30", 365)]),
    "ends_the_year_after": (visits("2024-01-03", "2024-02-01"), NONE),
    "unassessed_365_at_year_end": (care("2024-01-02", "2025-06-01"), [("2024-01-02", "2024-12-31", 365)]),
    "unassessed_364_at_year_end": (care("2024-01-03", "2025-06-01"), NONE),
    "leap_year": (care("2022-06-01", "2025-06-01"), [("2024-01-01", "2024-12-31", 366)]),
    "leap_year_ends_the_window": (care("2022-06-01", "2024-12-31"), [("2024-01-01", "2024-12-31", 366)]),
    "remainder_of_365": (care("2022-06-01", "2024-12-30"), [("2024-01-01", "2024-12-30", 365)]),
    "remainder_of_364": (care("2022-06-01", "2024-12-29"), [("2023-12-31", "2024-12-29", 364)]),
    "remainder_of_1": (care("2022-06-01", "2024-01-01"), [("2023-01-02", "2024-01-01", 1)]),
    "no_remainder": (care("2022-06-01", "2023-12-31"), NONE),
    "first_year_closed_at_365": (care("2023-01-01", "2024-03-01"), [("2023-03-03", "2024-03-01", 61)]),
    "first_piece_of_729": (care("2023-01-03", "2025-06-01"), [("2023-01-03", "2024-12-31", 729)]),
    "window_of_729": (care("2023-01-02", "2024-12-30"), [("2023-01-02", "2024-12-30", 729)]),
    "first_piece_of_730": (
        care("2023-01-02", "2025-06-01"),
        [("2023-01-02", "2024-01-01", 365), ("2024-01-02", "2024-12-31", 365)],
    ),
    "window_of_730": (
        care("2023-01-02", "2024-12-31"),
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
    add_cases(claims, TRIGGERS, DIAGNOSIS_POSITIONS, CODES, REAFFIRMING, EPISODES, CODE_SET_CHANGE)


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


@each_case(EPISODES)
def test_4_3_episodes(boundaries, person, expected):
    assert boundaries.windows(person) == dated(expected)


@pytest.mark.parametrize(
    ("person", "kind", "days"),
    [
        ("confirmed_day_1", "first_year", 365),
        ("first_piece_of_729", "extended_first", 729),
        ("leap_year", "continuing_year", 366),
        ("remainder_of_1", "overlapping_remainder", 365),
    ],
)
def test_4_3_four_kinds_of_episode(boundaries, person, kind, days):
    episode = boundaries.episode(person)
    assert (episode["episode_kind"], episode["episode_days"]) == (kind, days)
