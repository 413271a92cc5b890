"""What counts as one admission, one emergency visit or one fill, however it was billed."""

from mips.histories import add_cases, each_case, elsewhere, snf
from support import claims
from support.claims import line

from causes.histories import (
    ATTACK,
    CONTROLLER,
    MONTELUKAST,
    RESCUE,
    SHARES_THE_BUILD,
    emergency,
    emergency_clinician,
    fill,
    on,
    patient,
    stay,
    visit,
)

pytestmark = SHARES_THE_BUILD
TIN = "100000003"


def hospital_visit(day):
    return elsewhere(on(day), "99232", ATTACK, 80, place_of_service_code="21")


def past_midnight(day):
    lines = line("99284", 500, "0450", on(day)), line("94640", 50, "0410", on(day - 1))
    return claims.outpatient(on(day), ATTACK, *lines)


# Each kind of care but office visits, with its events and their cost.
EVENTS = {
    "facility_and_clinician": (emergency(100) + emergency_clinician(100), {"emergency_visits": (1, 600)}),
    "clinician_after_midnight": (emergency(100) + emergency_clinician(99), {"emergency_visits": (1, 600)}),
    "treated_after_midnight": (past_midnight(100), {"emergency_visits": (1, 550)}),
    "back_in_two_days": (emergency(100) + emergency(98), {"emergency_visits": (2, 1000)}),
    "observed": (claims.outpatient(on(100), ATTACK, line("99222", 900, "0762")), {"emergency_visits": (1, 900)}),
    "admitted_from_emergency": (
        emergency_clinician(101) + stay(100, 97) + hospital_visit(99),
        {"admissions": (1, 5180)},
    ),
    "transferred": (
        stay(100, 97, billing_provider_id="A", discharge_disposition_code="02") + stay(97, 90, billing_provider_id="B"),
        {"admissions": (1, 10000)},
    ),
    "readmitted": (stay(100, 97) + stay(90, 88), {"admissions": (2, 10000)}),
    "admitted_for_a_hip": (
        emergency_clinician(100) + stay(100, 97, diagnoses="S72001A", drg="481"),
        {"emergency_visits": (1, 100)},
    ),
    "nursing_facility": (
        stay(100, 96) + snf(on(96), on(86), 3000),
        {"admissions": (1, 5000), "post_acute_care": (1, 3000)},
    ),
    "fills": (
        fill(100, CONTROLLER, 300) + fill(100, RESCUE, 40) + fill(50, RESCUE, 45) + fill(50, MONTELUKAST, 9),
        {"controller_inhalers": (1, 300), "rescue_inhalers": (2, 85), "other_fills": (1, 9)},
    ),
    "tests_on_one_day": (
        visit(100, "94010", ATTACK) + visit(100, "71046", ATTACK),
        {"other_services": (1, 200)},
    ),
}


def add_people(people):
    add_cases(people, EVENTS, base=patient(tin=TIN))


@each_case(EVENTS)
def test_events_and_their_cost(built, person, expected):
    categories = built.rows(
        "from fct_episode_categories join fct_mips_episodes using (episode_id) "
        "where person_id = ? and breakdown = 'service'",
        person,
    )
    assert {row["category"]: (row["event_count"], row["amount"]) for row in categories} == expected | {
        "office_visits": (3, 300)
    }
