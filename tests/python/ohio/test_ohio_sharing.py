"""PAP averages (4.4), quality (4.7) and payments (4.9). Each case is a PAP with a list of patients.

Asthma: limit 400, commendable 800, acceptable 1,200, gain 50%, risk 25%, metrics 60% and 40%.
COPD: limit 800, commendable 1,600, acceptable 2,400, gain 40%, risk 50%, metric 20%.
"""

import pytest

from ohio import histories as h
from ohio.histories import each_case, emergency
from ohio.results import pick

pytestmark = pytest.mark.xdist_group("ohio_boundaries")

ADDRESS = {"address_1": "1 High St", "address_2": "Floor 2", "city": "Columbus", "zip_code": "04321"}


def panel(spend, count=5, visits=5, controllers=5, extra=(), **columns):
    """The visits and fills add nothing to spend."""
    visit, controller = h.service(5, h.OFFICE_VISIT), h.fill(-5, h.INHALED_STEROID)
    return [
        emergency(amount=spend, **columns) + visit * (n < visits) + controller * (n < controllers) + list(extra)
        for n in range(count)
    ]


def copd_panel(spend, **options):
    return panel(spend, controllers=0, diagnoses=h.COPD, extra=h.aged(50), **options)


# The level and the amount.
PAYMENTS = {
    "between": (panel(600), (2, 500)),  # 3000 * 0.5 * (800 - 600) / 600
    "above_by_a_fifth_of_a_cent": (panel(1200, 4) + panel(1200.01, 1), (4, 0)),
    "adjusted_capped_gain": (panel(600, extra=h.diagnosed(-9, "E119")), (1, 2000)),  # 3000 * 0.5 * 400 / 300
    "adjusted_risk": (panel(1200, extra=h.aged(9)), (4, -300)),  # 6000 * 0.25 * -300 / 1500
    "an_invalid_fifth_episode": (panel(2000, 4) + panel(2000, 1, extra=h.aged(70)), (4, 0)),
    "an_invalid_sixth_episode": (panel(600) + panel(9000, 1, extra=h.aged(70)), (2, 500)),
    "too_few_controllers": (panel(600, controllers=1), (2, 0)),
    "copd_needs_only_visits": (copd_panel(1000, visits=1), (2, 1200)),  # 5000 * 0.4 * 600 / 1000
    "copd_risk": (copd_panel(3000), (4, -1500)),  # 15000 * 0.5 * -600 / 3000
}

FIELDS = {
    "averages_a_and_b": (
        [
            h.stay(0, 2),
            emergency() + h.other_stay(5, 6, drg_base_amount=1000),
            emergency() + h.fill(5, amount=0),
            emergency() + h.fill(5),
            emergency(diagnoses=f"{h.ASTHMA} E119"),
        ],
        {"total_spend": 6100, "average_spend": 1220, "total_adjusted_spend": 5850, "average_adjusted_spend": 1170}
        | {"average_spend_inpatient_a": 800, "average_spend_inpatient_b": 2000, "valid_episodes_with_inpatient": 2}
        | {"average_spend_pharmacy_a": 20, "average_spend_pharmacy_b": 100, "valid_episodes_with_pharmacy": 1}
        | {"average_spend_post_trigger_a": 220, "average_spend_post_trigger_b": 550}
        | {"average_spend_trigger_outpatient_a": 400, "average_spend_trigger_outpatient_b": 500}
        | {"average_spend_professional_a": 0, "average_spend_professional_b": None}
        | {"risk_adjustment_ratio": pytest.approx(1170 / 1220), "inpatient_trigger_rate": 20},
    ),
    "name_and_address": (
        panel(600, 1),
        {"pap_name": "The name_and_address", "pap_state": "OH"} | {f"pap_{key}": text for key, text in ADDRESS.items()},
    ),
}


def add_people(people):
    for pap, (patients, _) in (PAYMENTS | FIELDS).items():
        people.add_provider(pap, provider_name=f"The {pap}", **ADDRESS, **h.HOSPITAL)
        for number, (trigger, *rest) in enumerate(patients):
            billed = trigger._replace(rows=[row | {"billing_provider_id": pap} for row in trigger.rows])
            people.add(f"{pap}_patient_{number}", [billed, *rest])


@each_case(PAYMENTS)
def test_4_9_level_and_payment(boundaries, person, expected):
    pap = boundaries.pap(person)
    assert (pap["sharing_level"], pap["sharing_amount"]) == expected


@each_case(FIELDS)
def test_4_4_and_4_9_pap_fields(boundaries, person, expected):
    assert pick(boundaries.pap(person), expected) == expected
