"""Standardized prices (section 3). A case that derives a price has a code of its own."""

import pytest
from mips.histories import add_cases, each_case
from support.claims import inpatient, professional
from support.claims import line as line_without_payment

from abms.histories import (
    ASTHMA,
    BRONCHITIS,
    IDENTIFIED,
    discharged,
    dose,
    facility,
    fill,
    free,
    line,
    on,
    service,
    stay,
)

pytestmark = pytest.mark.xdist_group("abms_boundaries")

# Packages of one albuterol inhaler.
LISTED, SHARED, SOMETIMES_BLANK, NEVER_PAID = "00173068201", "00173068202", "00173068203", "00173068204"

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
    "unpaid_stay_takes_the_group_price": (stay(100, 102, BRONCHITIS, 0, drg=None), 3 * 1000 * 2),
    # No stay of its group was paid, and $25 was allowed.
    "stay_without_a_price": (stay(100, 115, BRONCHITIS, 0, drg=None), 25 * 2),
    "day_of_transfer_counts_once": (discharged(100, 102, "02") + stay(102, 107), 7201.36),
    "day_of_readmission_counts_twice": (discharged(100, 102, "01") + stay(102, 107), 8101.53),
    "transfer_is_grouped_by_its_whole_length": (discharged(100, 102, "02", drg=None) + stay(102, 107, drg=None), 400),
    "transfer_takes_the_last_drg": (discharged(100, 102, "02", drg="203") + stay(102, 107), 7201.36),
    "transfer_keeps_the_only_drg": (discharged(100, 102, "02") + stay(102, 107, drg="999"), 7201.36),
    "free_leg_adds_no_days": (free(discharged(90, 99, "02")) + stay(100, 107), 7201.36),
    "nursing_facility_is_no_leg": (discharged(100, 107, "02") + stay(107, 110, "486", bill_type="211"), 7201.36),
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
    "unpaid_fill_takes_the_derived_price": (fill(100, SHARED, 10, paid=0), 30),
    "unpaid_fill_without_supply": (fill(100, SHARED, None, paid=0), 25),
    "fill_without_a_price": (fill(355, NEVER_PAID, 50, paid=0), 25 * 10 / 50),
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
    "unpaid_service_takes_the_derived_price": (service(100, "94060", paid=0), 100),
    "service_without_a_price": (service(100, "94200", paid=0), 25),
}

UNITS = {
    # With the outsider's: $7,500 for 250 units.
    "small_dose": (dose(100, "J2182", 30, 1500), 900),
    "large_dose": (dose(100, "J2182", 120, 3000), 3600),
    "dose_within_the_deductible": (dose(100, "J2182", 50, 0, allowed=2000), 1500),
    "half_a_unit": (dose(100, "J2182", 0.5, 0, allowed=20), 15),
    "dose_without_units": (dose(100, "J2182", None, 777), 777),
    "dose_of_zero_units": (dose(100, "J2182", 0, 0, allowed=555), 555),
    # With the outsider's: $400 for 20 units.
    "discarded_drug_has_its_own_price": (dose(100, "J2182", 10, 100, hcpcs_modifier_1="JW"), 200),
    # The median is $10 a unit. With the outsider's, the believable lines are $700 for 151 units.
    "ten_times_the_median": (dose(100, "J0517", 1, 100), round(700 / 151, 2)),
    "over_ten_times_the_median": (dose(100, "J0517", 1, 100.01), 100.01),
    "a_tenth_of_the_median": (dose(100, "J0517", 100, 100), round(100 * 700 / 151, 2)),
    "under_a_tenth_of_the_median": (dose(100, "J0517", 100, 99.99), 99.99),
    "drug_never_billed_in_units": (dose(100, "J7611", None, 10), 20),
    "drug_never_paid": (dose(100, "J2786", 64, 0, allowed=640), 640),
    "table_without_is_per_unit_prices_the_line": (dose(100, "J2357", 30, 1200), 2250),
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
    *free(service(51, "94060") + fill(51, SHARED) + stay(60, 62, BRONCHITIS, drg=None)),
    *dose(50, "J2182", 100, 3000) + dose(50, "J2182", 10, 300, hcpcs_modifier_1="JW") + dose(-1, "J2182", 100, 9999),
    *(record for day in range(5) for record in dose(day, "J0517", 10, 100)),
    *dose(50, "J7611", None, 30),
    *professional(on(50), BRONCHITIS, line_without_payment("94150", 50)),
    *professional(on(50), BRONCHITIS, line("94150", 30), line_without_payment("94150", 9999)),
]


def add_people(claims):
    add_cases(claims, EXAMPLES, STAYS, FILLS, SERVICES, UNITS, base=IDENTIFIED)
    claims.add("outsider", OUTSIDER)


@each_case(EXAMPLES)
def test_3_worked_examples(boundaries, person, expected):
    assert boundaries.cost(person) == expected


@each_case(STAYS | FILLS | SERVICES | UNITS)
def test_3_standard_cost(boundaries, person, expected):
    assert boundaries.cost(person) == expected
