"""Standardized prices (section 3). A case that derives a price has a code of its own."""

import pytest
from mips.histories import add_cases, each_case
from support.claims import inpatient, professional
from support.claims import line as line_without_payment

from abms.histories import ASTHMA, BRONCHITIS, IDENTIFIED, facility, fill, line, on, service, stay

pytestmark = pytest.mark.xdist_group("abms_boundaries")

# Packages of one albuterol inhaler.
LISTED, SHARED, SOMETIMES_BLANK = "00173068201", "00173068202", "00173068203"

# Inflation doubles the tables' per diems into the examples' $900.17 and $1,474. CCS 128 is asthma.
CPI_FACTOR = 2
GROUP_PER_DIEMS = {(group, False): 5 * number for number, group in enumerate("ABCDEFG", 1)} | {("E", True): 737}
PRICE_TABLES = {
    "abms_drg_prices": [{"drg_system": "ms_drg", "drg_code": "202", "per_diem": 450.085}],
    "abms_group_prices": [
        {"diagnosis_group": "128", "stay_group": group, "has_major_surgery": surgery, "per_diem": per_diem}
        for (group, surgery), per_diem in GROUP_PER_DIEMS.items()
    ],
    "abms_drug_prices": [{"ndc_code": LISTED, "price_per_day": 2.5}],
    "abms_service_prices": [
        {"service_code": "J2357", "modifier": None, "price": 2250},
        {"service_code": "94070", "modifier": "26", "price": 33},
    ],
}

FEBRUARY = ("2007-02-02", "2007-02-09")
WITHOUT_DRG = stay(*FEBRUARY, drg=None)

# Expected: the episode's cost.
EXAMPLES = {
    "example_of_8_days": (stay(*FEBRUARY), 7201.36),
    "example_over_new_year": (stay("2006-12-28", "2007-01-02"), 1800.34),
    "example_with_surgery": (stay(*FEBRUARY, drg=None, procedures="3249"), 11792),
    "example_of_13_days_of_supply": (fill("2006-12-15", days=30), 13),
    "example_of_a_fill_on_20_december": (fill("2007-12-20", days=30), 12),
}

TABLE_F = {1: 10, 2: 20, 3: 30, 4: 30, 5: 40, 6: 40, 7: 50, 8: 50, 9: 60, 15: 60, 16: 70}
STAYS = {
    **{f"stay_of_{days}_days": (stay(100, 99 + days, drg=None), days * rate) for days, rate in TABLE_F.items()},
    "stay_ends_a_day_early": (stay(-5, -1), 0),
    "stay_ends_on_the_first_day": (stay(-5, 0), 900.17),
    "stay_begins_on_the_last_day": (stay(364, 370), 900.17),
    "stay_begins_a_day_late": (stay(365, 370), 0),
    "stay_group_counts_days_outside_the_year": (stay(-14, 1, drg=None), 2 * 70),
    "stay_of_many_lines": (
        inpatient(*map(on, FEBRUARY), ASTHMA, line(None, 0, "0120"), line("71020", 900, "0324"), drg="202"),
        7201.36,
    ),
    "stay_billed_in_two_parts": (
        stay("2007-02-02", "2007-02-05", drg=None, discharge_disposition_code="30")
        + stay("2007-02-06", "2007-02-09", drg=None, admission_date="2007-02-02"),
        8 * 50,
    ),
    "drg_not_in_the_table": (stay(*FEBRUARY, drg="203"), 8 * 50),
    "drg_of_another_version": (stay(*FEBRUARY, drg_code_type="apr-drg"), 8 * 50),
    "surgeon_on_the_day_before": (WITHOUT_DRG + service("2007-02-01", "32480"), 8 * 50),
    "surgeon_on_admission": (WITHOUT_DRG + service("2007-02-02", "32480"), 11792),
    "surgeon_on_discharge": (WITHOUT_DRG + service("2007-02-09", "32480"), 11792),
    "surgeon_on_the_day_after": (WITHOUT_DRG + service("2007-02-10", "32480"), 8 * 50),
    # With the outsider's, the only other bronchitis stay in group C: $7,000 over 7 days, inflated.
    "group_price_derived": (stay(100, 102, BRONCHITIS, 1000, drg=None), 3 * 1000 * 2),
    "snf_price_derived_apart": (stay(100, 102, BRONCHITIS, 600, drg=None, bill_type="211"), 3 * 200 * 2),
}

FILLS = {
    "supply_ends_a_day_early": (fill(-30, days=30), 0),
    "supply_ends_on_the_first_day": (fill(-29, days=30), 1),
    "supply_begins_on_the_last_day": (fill(364, days=30), 1),
    "supply_begins_a_day_late": (fill(365, days=30), 0),
    "drug_price_from_the_table": (fill(100, LISTED, 30), 75),
    # With the outsider's: $360 over 120 days.
    "drug_price_derived": (fill(100, SHARED, 30, paid=30), 90),
    "fill_without_supply": (fill(100, SOMETIMES_BLANK, None, paid=77.77), 77.77),
    "fill_of_zero_days": (fill(100, SOMETIMES_BLANK, 0, paid=55.55), 55.55),
    "fills_without_supply_set_no_price": (fill(100, SOMETIMES_BLANK, 30), 30),
}

SERVICES = {
    # With the outsider's: $40, $60 and $200.
    "service_price_derived": (service(100, "94060", paid=40), 100),
    "service_price_by_first_modifier": (service(100, "94060", paid=10, hcpcs_modifier_1="26"), 15),
    "service_priced_per_line": (service(100, "95004", paid=300, service_unit_quantity=30), 200),
    "service_priced_by_revenue_code": (facility(100, ASTHMA, revenue="0250", paid=10), 40),
    # With the outsider's $30 paid and $50 allowed. An allowed amount beside a paid line sets no price.
    "service_price_from_an_allowed_amount": (service(100, "94150", paid=10), 30),
    "service_price_from_the_table": (service(100, "94070", hcpcs_modifier_1="26"), 33),
    "modifier_not_in_the_table": (service(100, "94070", paid=81), 81),
}

# Has no asthma. Only what is paid and reaches into the year sets a price.
OUTSIDER = [
    *stay(-2, 1, BRONCHITIS, 6000, drg=None),
    *stay(-50, -48, BRONCHITIS, 9999, drg=None),
    *stay(50, 52, BRONCHITIS, 0, drg=None),
    *stay(80, 82, BRONCHITIS, 9999, drg=None) + service(81, "32480"),
    *fill(-10, SHARED, 90, paid=330) + fill(-90, SHARED, 90, paid=9999) + fill(50, SHARED, 30, paid=0),
    *service(0, "94060", paid=60) + facility(364, hcpcs="94060", paid=200),
    *service(-1, "94060", paid=9999) + service(365, "94060", paid=9999) + service(50, "94060", paid=0),
    *service(50, "94060", paid=9999, claim_status="denied"),
    *inpatient(on(200), on(201), "486", line("94060", 9999, "0460")),
    *service(50, "94060", paid=20, hcpcs_modifier_1="26", hcpcs_modifier_2="59"),
    *service(50, "95004", paid=100, service_unit_quantity=1),
    *facility(50, revenue="0250", paid=70),
    *professional(on(50), BRONCHITIS, line_without_payment("94150", 50)),
    *professional(on(50), BRONCHITIS, line("94150", 30), line_without_payment("94150", 9999)),
]


def add_people(claims):
    add_cases(claims, EXAMPLES, STAYS, FILLS, SERVICES, base=IDENTIFIED)
    claims.add("outsider", OUTSIDER)


@each_case(EXAMPLES)
def test_3_worked_examples(boundaries, person, expected):
    assert boundaries.cost(person) == expected


@each_case(STAYS | FILLS | SERVICES)
def test_3_standard_cost(boundaries, person, expected):
    assert boundaries.cost(person) == expected
