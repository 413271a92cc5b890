"""Standardized prices (section 3), from a user's files and everyone's claims. Each derived price has its own code."""

import pytest
from mips.histories import add_cases, each_case
from support.claims import inpatient, professional
from support.claims import line as line_without_payment

from abms.histories import ASTHMA, BRONCHITIS, IDENTIFIED, discharged, dose, facility, fill, line, on, service, stay

pytestmark = pytest.mark.xdist_group("abms_boundaries")

# Packages of one albuterol inhaler.
LISTED, SHARED = "00173068201", "00173068202"

# Inflation doubles the per diems into $900.17, $50 and $1,474. CCS 128 is asthma.
CPI_FACTOR = 2
PRICE_TABLES = {
    "abms_drg_prices": [{"drg_system": "ms_drg", "drg_code": "202", "per_diem": 450.085}],
    "abms_group_prices": [
        {"diagnosis_group": "128", "stay_group": "E", "has_major_surgery": surgery, "per_diem": per_diem}
        for surgery, per_diem in [(False, 25), (True, 737)]
    ],
    "abms_drug_prices": [{"ndc_code": LISTED, "price_per_day": 2.5}],
    "abms_service_prices": [
        {"service_code": code, "modifier": modifier, "price": price, "is_per_unit": is_per_unit}
        for code, modifier, price, is_per_unit in [
            ("94070", "26", 33, None),
            ("J2357", None, 35, True),
            ("J2786", None, 500, False),
            ("J0517", None, 9, None),
        ]
    ],
}

FEBRUARY = ("2007-02-02", "2007-02-09")

# Expected: the episode's cost.
FROM_THE_USERS_FILES = {
    "stay_of_many_lines": (
        inpatient(*map(on, FEBRUARY), ASTHMA, line(None, 0, "0120"), line("71020", 900, "0324"), drg="202"),
        8 * 900.17,
    ),
    "stay_billed_in_two_parts": (
        stay("2007-02-02", "2007-02-05", drg=None, discharge_disposition_code="30")
        + stay("2007-02-06", "2007-02-09", drg=None, admission_date="2007-02-02"),
        8 * 50,
    ),
    "drg_of_another_version": (stay(*FEBRUARY, drg_code_type="apr-drg"), 8 * 50),
    "surgery_by_the_facility": (stay(*FEBRUARY, drg=None, procedures="3249"), 8 * 1474),
    "surgery_by_a_surgeon": (stay(*FEBRUARY, drg=None) + service("2007-02-02", "32480"), 8 * 1474),
    "day_of_readmission_counts_twice": (discharged(100, 102, "01") + stay(102, 107), 9 * 900.17),
    "transfer_is_grouped_by_its_whole_length": (discharged(100, 102, "02", drg=None) + stay(102, 107, drg=None), 400),
    "transfer_keeps_the_only_drg": (discharged(100, 102, "02") + stay(102, 107, drg="999"), 8 * 900.17),
    "drug_price_from_the_table": (fill(100, LISTED, 30), 75),
    "service_price_from_the_table": (service(100, "94070", hcpcs_modifier_1="26"), 33),
    "modifier_not_in_the_table": (service(100, "94070", paid=81), 81),
    "priced_by_the_unit": (dose(100, "J2357", 30, 1200), 30 * 35),
    "larger_dose": (dose(100, "J2357", 120, 4800), 120 * 35),
    "units_unknown": (dose(100, "J2357", 9999, 1300), 1300),
    "units_blank": (dose(100, "J2357", None, 0, allowed=1400), 1400),
    "said_to_be_per_line": (dose(100, "J2786", 100, 3000), 500),
    "not_said_to_be_per_unit": (dose(100, "J0517", 30, 5000), 9),
}

WITH_THE_OUTSIDERS_CLAIMS = {
    # The bronchitis stays of group C: $7,000 over 7 days, inflated.
    "group_price_derived": (stay(100, 102, BRONCHITIS, 1000, drg=None), 3 * 1000 * 2),
    # $360 over 120 days.
    "drug_price_derived": (fill(100, SHARED, 30, paid=30), 90),
    # $40, $60 and $200.
    "service_price_derived": (service(100, "94060", paid=40), 100),
    "service_priced_by_revenue_code": (facility(100, ASTHMA, revenue="0250", paid=10), 40),
    # $10 and $30 paid, and $50 allowed. An allowed amount beside a paid line sets no price.
    "service_price_from_an_allowed_amount": (service(100, "94150", paid=10), 30),
    # $4,500 for 150 units.
    "dose_price_derived": (dose(100, "J2182", 50, 2500), 50 * 30),
    # $400 for 20 units.
    "discarded_drug_has_its_own_price": (dose(100, "J2182", 10, 100, hcpcs_modifier_1="JW"), 200),
}

# Has no asthma. None of the $9,999 sets a price.
OUTSIDER = [
    *stay(-2, 1, BRONCHITIS, 6000, drg=None) + stay(-50, -48, BRONCHITIS, 9999, drg=None),
    *stay(80, 82, BRONCHITIS, 9999, drg=None) + service(81, "32480"),
    *fill(-10, SHARED, 90, paid=330),
    *service(0, "94060", paid=60) + facility(364, hcpcs="94060", paid=200),
    *service(50, "94060", paid=9999, claim_status="denied"),
    *inpatient(on(200), on(201), "486", line("94060", 9999, "0460")),
    *facility(50, revenue="0250", paid=70),
    *professional(on(50), BRONCHITIS, line_without_payment("94150", 50)),
    *professional(on(50), BRONCHITIS, line("94150", 30), line_without_payment("94150", 9999)),
    *dose(50, "J2182", 100, 2000) + dose(50, "J2182", 10, 300, hcpcs_modifier_1="JW"),
]


def add_people(claims):
    add_cases(claims, FROM_THE_USERS_FILES, WITH_THE_OUTSIDERS_CLAIMS, base=IDENTIFIED)
    claims.add("outsider", OUTSIDER)


@each_case(FROM_THE_USERS_FILES | WITH_THE_OUTSIDERS_CLAIMS)
def test_3_standard_cost(boundaries, person, expected):
    assert boundaries.cost(person) == round(expected, 2)


def test_drugs_not_priced_by_the_unit_are_reported(boundaries):
    built = boundaries.build
    assert "2 lines of administered drugs have no believable service_unit_quantity" in built.output
    assert "1 drug lines of several units take your price only once" in built.output
    assert built.value("select value from rpt_output_acceptance where check_name = 'priced_at_allowed_amount'") == 1
