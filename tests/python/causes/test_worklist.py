"""Who is on the worklist at the last claim date, and why."""

from mips.histories import add_cases, each_case, enrolled, snf, visits

from causes.histories import (
    AS_OF,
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
NO_VISIT, REPEATS, RESCUE_ONLY = {"no_follow_up"}, {"repeated_emergency_visits"}, {"rescue_without_controller"}
TWO_RESCUES = fill(179, RESCUE) + fill(10, RESCUE)
MEDICAID = {"payer": "Ohio Medicaid"}

REASONS = {
    "nothing": ([], set()),
    "seen_59_days_ago": (emergency(59), NO_VISIT),
    "seen_60_days_ago": (emergency(60), set()),
    "discharged": (stay(70, 20), NO_VISIT),
    "followed_up_by_anyone": (emergency(50) + visit(3), set()),
    "followed_up_by_telephone": (emergency(20) + visit(15, "99442"), set()),
    "visited_before": (visit(21) + visit(20) + emergency(20), NO_VISIT),
    "only_a_test_since": (emergency(20) + visit(15, "85025"), NO_VISIT),
    "a_broken_wrist": (emergency(20, "S62101A"), set()),
    "in_a_nursing_facility": (stay(20, 15) + snf(on(15), on(0), 3000), set()),
    "sent_to_a_nursing_facility": (stay(20, 15, discharge_disposition_code="03") + TWO_RESCUES, set()),
    "home_from_one": (
        stay(50, 45, discharge_disposition_code="03") + snf(on(45), on(30), 3000) + TWO_RESCUES,
        RESCUE_ONLY,
    ),
    "still_a_patient": (stay(40, 31, discharge_disposition_code="30"), set()),
    "in_hospital_for_a_hip": (emergency(50) + stay(36, 0, diagnoses="S72001A"), set()),
    "in_hospice": (emergency(50) + stay(40, 10, bill_type="811", drg=None) + TWO_RESCUES, set()),
    "died_in_hospital": (stay(100, 95, discharge_disposition_code="20") + TWO_RESCUES, set()),
    "seen_on_the_last_day": (emergency(0), set()),
    "died": (emergency(20) + enrolled(death_date=on(5)), set()),
    "left_the_plan": (emergency(50) + enrolled(last=on(31)), set()),
    "enrolled_by_the_month": (emergency(20) + enrolled(last=on(31)) + enrolled(on(30), AS_OF), NO_VISIT),
    "twice_in_a_year": (emergency(364) + emergency(100), REPEATS),
    "twice_in_longer": (emergency(365) + emergency(100), set()),
    "one_visit_on_two_claims": (emergency(100) + emergency_clinician(100), set()),
    "once_admitted_from_there": (emergency(200) + emergency_clinician(100) + stay(100, 97), REPEATS),
    "twice_and_lately": (emergency(100) + emergency(10), REPEATS | NO_VISIT),
    "two_rescues": (TWO_RESCUES, RESCUE_ONLY),
    "one_too_long_ago": (fill(180, RESCUE) + fill(10, RESCUE), set()),
    "one_reversed": (fill(100, RESCUE) + fill(10, RESCUE, claim_status="denied"), set()),
    "with_a_controller": (TWO_RESCUES + fill(100, CONTROLLER), set()),
    "with_tablets": (TWO_RESCUES + fill(100, MONTELUKAST), set()),
    "with_a_nebulized_controller": (TWO_RESCUES + visit(100, "J7626"), set()),
    "supply_reaches_in": (TWO_RESCUES + fill(268, CONTROLLER, days_supply=90), set()),
    "supply_ran_out": (TWO_RESCUES + fill(269, CONTROLLER, days_supply=90), RESCUE_ONLY),
    "usual_supply_reaches_in": (TWO_RESCUES + fill(200, CONTROLLER, days_supply=None), set()),
    "with_an_unknown_drug": (TWO_RESCUES + fill(100, "99999000101"), RESCUE_ONLY),
}


def add_people(people):
    add_cases(people, REASONS, base=patient())
    people.add("window_closed", visits("2022-12-01", "2022-12-02") + emergency(10))
    for person, day in {"ohio_open": 29, "ohio_closed": 30}.items():
        people.add(person, emergency(day, **MEDICAID) + enrolled(payer_type="medicaid", **MEDICAID))


def reasons(built, person):
    return set(built.column("select reason from fct_worklist where person_id = ?", person))


@each_case(REASONS)
def test_reasons(built, person, expected):
    assert built.rows("from fct_mips_open_episodes where person_id = ?", person)
    assert reasons(built, person) == expected


def test_an_ended_episode_is_not_listed(built):
    assert reasons(built, "window_closed") == reasons(built, "ohio_closed") == set()


def test_a_hospital_gets_its_open_episodes(built):
    row = built.row("from fct_worklist where person_id = 'ohio_open'")
    assert (row["program"], row["provider_id"], row["reason"]) == ("ohio_copd", "H1", "no_follow_up")
    assert (row["last_event_date"], row["as_of_date"], row["projected_end_date"]) == (on(29), AS_OF, on(-1))


def test_a_drug_that_may_be_a_controller_is_mentioned(built):
    details = {row["person_id"]: row["detail"] for row in built.rows("from fct_worklist")}
    assert "not recognised" in details["with_an_unknown_drug"]
    assert details["discharged"] == "An admission for the lungs, with no visit in the 20 days since."
    assert details["two_rescues"] == "2 rescue inhaler fills in 180 days, and no controller."


def test_a_window_that_runs_past_31_december_is_open(built):
    row = built.row("from fct_mips_open_episodes where person_id = 'nothing'")
    assert (row["episode_start_date"], row["projected_end_date"]) == (on("2023-07-02"), on("2024-06-30"))
    assert (row["days_so_far"], row["cost_so_far"]) == (183, 100)
