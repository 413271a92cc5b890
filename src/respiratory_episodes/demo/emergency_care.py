"""Emergency and observation visits, and the care in the weeks after an exacerbation."""

import numpy as np

from respiratory_episodes.demo.causes import NO_FOLLOW_UP
from respiratory_episodes.demo.ledger import Line
from respiratory_episodes.demo.office_care import bill_respiratory_visits
from respiratory_episodes.demo.pharmacy import dispense_after_exacerbation
from respiratory_episodes.demo.rows import Rows, look_up
from respiratory_episodes.demo.simulation import Simulation, chest_xray, is_in_care

FACILITY_PRICES = {"99283": 300.0, "99284": 440.0, "99285": 620.0}


def bill_emergency_care(sim: Simulation, events: Rows) -> None:
    dice = sim.dice
    events = events.where(events["is_exacerbation"])
    # A few visits are incomplete in the data: a token payment and no other claim.
    is_complete = (events["level"] != "emergency") | dice.chance(events, 0.99)
    cost = sim.network["efficiency"][events["provider"]] * events["risk"] ** 0.4 * dice.noise(events, 0.2)
    events = events.assign(
        intensity=np.where(is_complete, cost, 0.01),
        visit_code=dice.pick(events, {"99283": 25, "99284": 45, "99285": 30}),
    )
    _bill_facility(sim, events.where(events["level"] != "inpatient"))
    events = events.where(is_complete)
    _bill_arrival(sim, events.assign(end=events["start"]))
    _follow_up(sim, events.where(np.isin(events["aftercare"], ["", "home_health"])))


def _bill_facility(sim: Simulation, visits: Rows) -> None:
    dice, is_observed = sim.dice, visits["level"] == "observation"
    came_through_emergency = ~is_observed | dice.chance(visits, 0.8)
    price = look_up(visits["visit_code"], FACILITY_PRICES)
    sim.ledger.bill(
        visits,
        [
            Line(visits["visit_code"], price, "0450", when=came_through_emergency, end=visits["start"]),
            Line("G0378", 1100, "0762", when=is_observed, units=dice.between(visits, 8, 36)),
            Line("94640", 90, "0410", when=dice.chance(visits, 0.7), end=visits["start"]),
            Line(chest_xray(visits), 85, "0324", when=dice.chance(visits, 0.5), end=visits["start"]),
            Line("85025", 12, "0305", when=dice.chance(visits, 0.3), end=visits["start"]),
        ],
        setting="outpatient",
        bill_type="131",
        status=visits["status"],
        hides_provider=visits["hides_provider"],
        coding_rate=0.7,
    )


def _bill_arrival(sim: Simulation, visits: Rows) -> None:
    lines = [
        Line(visits["visit_code"], 0.28 * look_up(visits["visit_code"], FACILITY_PRICES)),
        Line("31500", 140, when=visits["is_ventilated"]),
        Line("99406", 15, when=visits["smoking"] & sim.dice.chance(visits, 0.15)),
    ]
    clinician = sim.network.staff_of(visits["provider"], "emergency")
    sim.ledger.bill(visits, lines, clinician=clinician, place="23", coding_rate=0.3)

    rides = sim.dice.sample(visits, 0.12)
    rides = rides.assign(provider=sim.network.choose(sim.dice, rides, "ambulance_service"), intensity=1.0)
    miles = sim.dice.between(rides, 2, 20)
    sim.ledger.bill(rides, [Line("A0427", 460), Line("A0425", 8 * miles, units=miles)], place="41")


def _follow_up(sim: Simulation, events: Rows) -> None:
    events = events.assign(is_asthma=events["reason"] == "asthma")
    dispense_after_exacerbation(sim, events.assign(start=events["end"]))
    is_offered = is_in_care(events) & ~sim.has_cause(events, NO_FOLLOW_UP)
    seen = sim.dice.sample(events, sim.network["follow_up_rate"][events["provider"]] * is_offered)
    day = seen["end"] + np.ceil(9 * sim.dice.noise(seen, 0.7)).astype(int)
    bill_respiratory_visits(sim, sim.at_practice(seen.assign(start=day, end=day)))
