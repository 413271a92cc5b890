"""A user's prices per unit, and what a build says about drugs that it could not price by the unit."""

from datetime import date

import pytest
from mips.histories import add_cases, each_case
from support.build import build
from support.claims import Claims
from support.files import write_tables

from abms.histories import IDENTIFIED, dose, service
from abms.results import Results

pytestmark = pytest.mark.xdist_group("abms_unit_prices")

PRICES = [
    {"service_code": code, "price": price, "is_per_unit": is_per_unit}
    for code, price, is_per_unit in [("J2357", 35, True), ("95004", 4, True), ("J2182", 500, False), ("J0517", 9, None)]
]

# Expected: the line's cost and its price_source.
CASES = {
    "priced_by_the_unit": (dose(100, "J2357", 30, 1200), (30 * 35, "user_unit")),
    "larger_dose": (dose(100, "J2357", 120, 4800), (120 * 35, "user_unit")),
    "units_unknown": (dose(100, "J2357", 9999, 1300), (1300, "paid")),
    "units_blank": (dose(100, "J2357", None, 0, allowed=1400), (1400, "allowed")),
    "tests_by_the_unit": (service(100, "95004", service_unit_quantity=40), (40 * 4, "user_unit")),
    "tests_without_units": (service(100, "95004", paid=50), ((100 + 50) / 2, "derived")),
    "said_to_be_per_line": (dose(100, "J2182", 100, 3000), (500, "user")),
    "not_said_to_be_per_unit": (dose(100, "J0517", 30, 5000), (9, "user")),
    "not_in_the_table": (dose(100, "J2356", 210, 4200), (4200, "derived_unit")),
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("abms_unit_prices")
    claims = Claims(birth_date=date(1976, 1, 1), sex="female", payer_type="commercial")
    add_cases(claims, CASES, base=IDENTIFIED)
    config = write_tables(folder / "config", abms_service_prices=PRICES)
    variables = {"input_dir": claims.write(folder / "input"), "config_dir": config}
    return build(folder, measures=["abms"], measurement_year=2007, **variables)


@each_case(CASES)
def test_3_prices_per_unit(built, person, expected):
    (line,) = Results(built).of(person, "claim_lines")
    assert (line["included_amount"], line["price_source"]) == expected


def test_drugs_not_priced_by_the_unit_are_reported(built):
    assert "2 lines of administered drugs have no believable service_unit_quantity" in built.output
    assert "1 drug lines of several units take your price only once" in built.output
    assert built.value("select value from rpt_output_acceptance where check_name = 'priced_at_allowed_amount'") == 1
