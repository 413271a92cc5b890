"""Habits of real patients and pharmacies that look like a cause, and are none."""

import pytest
from pytest import approx

from causes.histories import CONTROLLER, RESCUE, SHARES_THE_BUILD, emergency, fill, patient, visit

pytestmark = SHARES_THE_BUILD
PATIENTS = 30
OTHER_CONTROLLER = "00173069600"


def monthly(number, price=100):
    return [each for day in (300, 270, 240) for each in fill(day, CONTROLLER, price + number % 5, days_supply=30)]


def quarterly(number, days_supply):
    return fill(300, OTHER_CONTROLLER, 3 * (100 + number % 5), days_supply=days_supply)


def usual(number, rescue_days=25):
    attack = emergency(150) + visit(140) if number % 5 == 0 else []
    return attack + fill(310, RESCUE, 50 + number % 3, days_supply=rescue_days)


GROUPS = {
    **{f"20000000{peer}": lambda number: monthly(number) + usual(number) for peer in range(5)},
    "300000004": lambda number: quarterly(number, None) + usual(number),
    "300000005": lambda number: monthly(number) + usual(number, rescue_days=16),
    "300000001": lambda number: quarterly(number, 90) + usual(number),
    "300000002": lambda number: monthly(number, 150) + usual(number),
    "300000003": lambda number: (
        monthly(number)
        + ([each for day in range(170, 60, -5) for each in emergency(day, amount=20)] if number == 1 else usual(number))
    ),
}
NO_SUPPLY, SHORT_RESCUE_SUPPLY, MAIL_ORDER, DEARER, ONE_FREQUENT_VISITOR = list(GROUPS)[-5:]


def add_people(people):
    for tin, history in GROUPS.items():
        for number in range(PATIENTS):
            people.add(f"{tin}-{number}", patient(history(number), tin=tin, npi=f"1{tin}"))


def causes(built, tin):
    return built.column("select cause from fct_provider_opportunities where provider_id = ?", tin)


@pytest.mark.parametrize("tin", [MAIL_ORDER, NO_SUPPLY, SHORT_RESCUE_SUPPLY])
def test_days_of_supply_alone_make_no_fill_dearer(built, tin):
    assert causes(built, tin) == []


def test_one_patient_is_not_a_cause(built):
    assert built.rows(f"from fct_mips_episodes where person_id = '{ONE_FREQUENT_VISITOR}-1' and not is_outlier")
    assert causes(built, ONE_FREQUENT_VISITOR) == []


def test_dearer_inhalers_in_dollars(built):
    """Peers pay $102 for 30 days, but for the few fills of the other files' people."""
    found = built.row("from fct_provider_opportunities where provider_id = ?", DEARER)
    assert (found["cause"], found["event_count"], found["cost_per_event"]) == ("dearer_inhalers", 3 * PATIENTS, 152)
    assert float(found["peer_cost_per_event"]) == approx(102, abs=0.5)
    assert float(found["amount"]) == approx(90 * 50, abs=45)
    behind = built.rows("from fct_opportunity_episodes where opportunity_id = ?", found["opportunity_id"])
    assert {row["person_id"] for row in behind} == {f"{DEARER}-{number}" for number in range(PATIENTS)}
