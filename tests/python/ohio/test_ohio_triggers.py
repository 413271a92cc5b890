"""Potential triggers (4.1) and the PAP (4.5). A window is its first day, last trigger day and last day."""

import pytest

from ohio import histories as h
from ohio.histories import ASTHMA, COPD, TRANSFER, UNRELATED, WHEEZING, diagnosed, each_case, emergency, line, on, stay

pytestmark = pytest.mark.xdist_group("ohio_boundaries")

PLAIN = [(0, 0, 30)]
WHEEZE = emergency(diagnoses=WHEEZING)

LOCATIONS = {
    "emergency_department": (emergency(), PLAIN),
    "observation_room": (emergency(revenue="0762"), PLAIN),
    "treatment_room_with_an_emergency_hcpcs": (emergency(revenue="0761"), []),
    "emergency_on_a_later_line": (h.outpatient(ASTHMA, line(0, revenue="0300"), line(0, revenue="0459")), PLAIN),
    "secondary_diagnosis": (emergency(diagnoses=f"{UNRELATED} {ASTHMA}"), []),
    "secondary_inpatient_diagnosis": (stay(0, 3, f"{UNRELATED} {ASTHMA}"), []),
    "line_diagnosis_only": (emergency(diagnoses=UNRELATED, line_diagnosis_code=ASTHMA), []),
    "denied_trigger": (emergency(claim_status="denied"), []),
    "icd_9_trigger": (emergency(-3000, diagnoses="49392"), [(-3000, -3000, -2970)]),
}

CONTINGENT = {
    "confirmed_by_itself": (emergency(diagnoses=f"{WHEEZING} {ASTHMA}"), PLAIN),
    "confirmed_in_position_28": (WHEEZE + h.service(-9, diagnosis_code_28=ASTHMA), PLAIN),
    "confirmed_by_another_payer": (WHEEZE + diagnosed(-9, ASTHMA, payer="Acme") + h.enrolled() + h.commercial(), PLAIN),
    "not_confirmed_by_a_line_diagnosis": (WHEEZE + h.service(-9, line_diagnosis_code=ASTHMA), []),
    "confirming_header_starts_too_early": (WHEEZE + h.professional(ASTHMA, line(-366), line(-300)), []),
    "confirming_header_starts_in_time": (WHEEZE + h.professional(ASTHMA, line(30), line(40)), PLAIN),
    "counted_from_the_start_of_a_stay": (stay(0, 5, WHEEZING) + diagnosed(31, ASTHMA), []),
    "counted_from_the_header_not_the_lines": (
        emergency(diagnoses=WHEEZING, claim_start_date=on(-2)) + diagnosed(29, ASTHMA),
        [],
    ),
    "contingent_code_is_secondary": (emergency(diagnoses=f"{UNRELATED} {WHEEZING}") + diagnosed(-9, ASTHMA), []),
    "contingent_for_copd_only": (emergency(diagnoses="R0602") + diagnosed(-9, ASTHMA), []),
}

DATES = {
    "outpatient_dates_are_those_of_all_lines": (
        h.outpatient(
            ASTHMA, line(1, revenue="0450"), line(0), line(1, 2), claim_start_date=on(-3), claim_end_date=on(9)
        ),
        [(0, 2, 32)],
    ),
    "a_stay_starts_on_its_header_not_its_admission": (stay(0, 3, admitted=-2), [(0, 3, 33)]),
    "a_stay_ends_on_its_discharge": (stay(0, 3, discharge_date=on(4)), [(0, 4, 34)]),
    "a_stay_without_a_discharge_date": (stay(0, 3, discharge_date=None), [(0, 3, 33)]),
}

FIELDS = {
    "the_confirmation_names_the_condition": (
        WHEEZE + diagnosed(-9, COPD),
        {"condition": "copd", "trigger_kind": "contingent"},
    ),
    "the_first_of_two_hospitals": (
        stay(0, 2, status=TRANSFER, pap="H2", claim_id="9") + stay(2, 6, claim_id="1"),
        {"trigger_claim_id": "9", "pap_id": "H2", "trigger_end_date": on(6), "repeat_exacerbation_count": 0},
    ),
    "split_mid_stay": (
        h.other_stay(-4, 0, TRANSFER) + stay(0, 2, status=TRANSFER, pap="H2", claim_id="5") + h.other_stay(3, 6),
        {
            "trigger_claim_id": "5",
            "pap_id": "H2",
            "episode_start_date": on(0),
            "trigger_end_date": on(6),
            "spend": 6000,
        },
    ),
    "split_after_an_unconfirmed_contingent_claim": (
        stay(-40, -1, WHEEZING, TRANSFER) + stay(0, 2, pap="H2"),
        {"pap_id": "H2", "episode_start_date": on(0), "is_excluded_long_hospitalization": False},
    ),
    "no_split_after_a_confirmed_contingent_claim": (
        stay(0, 2, WHEEZING, TRANSFER) + stay(3, 5, pap="H2"),
        {"pap_id": "H1", "episode_start_date": on(0), "trigger_kind": "contingent"},
    ),
}


def add_people(people):
    h.add_cases(people, LOCATIONS, CONTINGENT, DATES, FIELDS)


@each_case(LOCATIONS)
def test_4_1_specific_triggers(boundaries, person, expected):
    assert boundaries.windows(person) == expected


@each_case(CONTINGENT)
def test_4_1_contingent_triggers(boundaries, person, expected):
    assert boundaries.windows(person) == expected


@each_case(DATES)
def test_4_1_trigger_dates(boundaries, person, expected):
    assert boundaries.windows(person) == expected


@each_case(FIELDS)
def test_4_1_and_4_5_trigger_claim_and_pap(boundaries, person, expected):
    assert boundaries.fields(person, expected) == expected
