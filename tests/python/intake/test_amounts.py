"""Where a claim's payment sits, and what becomes of each dollar."""

from decimal import Decimal

import pytest
from input.rows import facility, fill, line, span
from support.build import build
from support.files import write_csv, write_tables

pytestmark = pytest.mark.xdist_group("intake")

REVENUE_CODES = ["0250", "0300", "0460"]


def claim(person, amounts, source="", total=None, charges=(), bill_type="131", column="allowed_amount", **columns):
    header = {"person_id": person, "data_source": source, "bill_type_code": bill_type, "allowed_amount": ""} | columns
    lines = [*zip(REVENUE_CODES, amounts, strict=False), *([] if total is None else [("0001", total)])]
    charges = [*charges, *[""] * len(lines)]
    return [
        facility("a", claim_line_number=number, revenue_center_code=code, charge_amount=charges[number - 1])
        | header
        | {column: amount}
        for number, (code, amount) in enumerate(lines, 1)
    ]


def source(name, amounts, count, **columns):
    return [row for number in range(count) for row in claim(f"{name} {amounts} {number}", amounts, name, **columns)]


# Each source gets one more claim below. It takes 20 claims to tell a habit, and nine in ten to have one.
SOURCES = [
    *source("twenty", [90, 90], 19),
    *source("nineteen", [90, 90], 18),
    *source("nine in ten", [90, 90], 17),
    *source("nine in ten", [50, 40], 2),
    *source("eight in ten", [90, 90], 16),
    *source("eight in ten", [50, 40], 3),
    *source("first line", [90, 0], 30),
    *source("repeating", [90, 90, 90], 40),
    *source("repeating stays", [90, 90], 20, bill_type="111"),
    *source("paid by claim", [90, 90], 20, column="paid_amount"),
]
PAID_BY_CLAIM = [row | {"paid_amount": 80} for row in claim("", [70, 30], "paid by claim")]

# Person: their claim, and what each service cost.
SHARED = {
    "total_alone": (claim("", ["", ""], total=100), [50, 50]),
    "total_by_own_amounts": (claim("", [30, 10], total=100, charges=[1, 9]), [75, 25]),
    "total_equals_parts": (claim("", [100, 0], total=100, charges=[1, 9]), [100, 0]),
    "total_by_charges": (claim("", [0, 0], total=100, charges=[1, 9, 10]), [10, 90]),
    "total_to_the_cent": (claim("", ["", "", ""], total=100), ["33.33", "33.34", "33.33"]),
    "total_on_every_line_too": (claim("", [100, 100], total=100, charges=[1, 3]), [25, 75]),
    "total_without_an_amount": (claim("", [60, 40], total=""), [60, 40, 0]),
    "nothing_but_a_total": (claim("", [], total=100), [100]),
    "twenty_claims": (claim("", [90, 90], "twenty"), [45, 45]),
    "nineteen_claims": (claim("", [90, 90], "nineteen"), [90, 90]),
    "nine_in_ten": (claim("", [90, 90], "nine in ten"), [45, 45]),
    "eight_in_ten": (claim("", [90, 90], "eight in ten"), [90, 90]),
    "first_line": (claim("", [90, ""], "first line", charges=[100, 200]), [30, 60]),
    "first_line_and_total": (claim("", [90, 0], "first line", total=90, charges=[100, 200]), [30, 60]),
    "priced_by_line_after_all": (claim("", [50, 40], "first line"), [50, 40]),
    "repeated_on_some_lines": (claim("", [90, 90, 0], "repeating"), [30, 30, 30]),
    "a_stay": (claim("", [90, 90], "repeating stays", bill_type="111"), [45, 45]),
    "no_stay": (claim("", [90, 90], "repeating stays"), [90, 90]),
    "reversed_and_repaid": (
        [row for amount in (90, -90, 60) for row in claim("", [amount] * 2, "repeating")],
        [30, 30],
    ),
    "repeated_difference": (claim("", [90, 90], "repeating") + claim("", [-10, -10], "repeating"), [20] * 4),
    "professional": (claim("", [90, 90], "repeating", claim_type="professional", bill_type=""), [90, 90]),
    "allowed_by_line": (PAID_BY_CLAIM, [70, 30]),
    "filled_with_nines": (claim("", ["99999999999.99"], paid_amount=80), [80]),
    "filled_with_seven_eights": (claim("", ["8888888"], paid_amount=80), [80]),
    "dear": (claim("", ["999999.99"]), ["999999.99"]),
}

# Person: their standardized, allowed and paid amounts, and what each stands as.
ZEROS = {
    "standardized_zero": ((0, 100, 80), (100, 100, 80)),
    "both_zero": ((0, 0, 80), (80, 80, 80)),
    "deductible": ((90, 100, 0), (90, 100, 0)),
    "all_zero": ((0, 0, 0), (0, 0, 0)),
}
KINDS = ["standardized_amount", "allowed_amount", "paid_amount"]


def write_files(folder):
    rows = SOURCES + [row | {"person_id": person} for person, (rows, _) in SHARED.items() for row in rows]
    amounts = [{"person_id": person} | dict(zip(KINDS, given, strict=True)) for person, (given, _) in ZEROS.items()]
    rows += [line("a", **each) for each in amounts]
    rows += [line(number, person_id="never_paid", data_source="never paid", paid_amount=0) for number in range(20)]
    write_csv(folder / "medical_claim_amounts.csv", [*rows, line("a", person_id="standardized")])
    copay = {"allowed_amount": "", "paid_amount": 5, "copayment_amount": 5}
    amounts.append(copay | {"person_id": "standardized", "data_source": "standardized", "standardized_amount": 90})
    write_csv(folder / "pharmacy_claim_amounts.csv", [fill("a", **each) for each in amounts])


def costs(built, person, column="allowed_amount"):
    return built.column(
        f"select {column} from int_medical_claim_lines where person_id = ? order by claim_line_number", person
    )


@pytest.mark.parametrize("person", SHARED)
def test_what_each_line_cost(intake, person):
    assert costs(intake, person) == [Decimal(amount) for amount in SHARED[person][1]]


def test_each_amount_column_has_its_own_habit(intake):
    assert costs(intake, "allowed_by_line", "paid_amount") == [40, 40]


@pytest.mark.parametrize("table", ["medical", "pharmacy"])
@pytest.mark.parametrize("person", ZEROS)
def test_a_zero_gives_way_to_the_next_amount(intake, person, table):
    row = intake.row(f"select {', '.join(KINDS)} from int_{table}_claim_lines where person_id = ?", person)
    assert tuple(row.values()) == ZEROS[person][1]


def test_a_source_that_never_pays_has_no_paid_amounts(intake):
    assert costs(intake, "never_paid", "paid_amount") == [100] * 20


def test_a_source_with_standardized_amounts_beside_its_copays_has_drug_costs(intake):
    sql = "select has_cost, standardized_amount from stg_pharmacy_claim_lines where person_id = 'standardized'"
    assert intake.row(sql) == {"has_cost": True, "standardized_amount": 90}


def test_a_habit_that_cannot_be_told_is_a_warning(intake):
    sql = "select subject from rpt_input_acceptance where check_name = 'amount_habit' and status = 'warning'"
    warned = set(intake.column(sql))
    assert {"nineteen outpatient allowed_amount", "eight in ten outpatient allowed_amount"} <= warned
    assert "twenty outpatient allowed_amount" not in warned


@pytest.fixture(scope="module")
def by_claim(tmp_path_factory):
    """Too few claims to tell a habit, with `input_amounts: claim`, and a row for every fate."""
    root = tmp_path_factory.mktemp("by_claim")
    rows = [
        *claim("repeats", [900, 900, 900]),
        *claim("has_total", [20, 10], total=30),
        *[line("copied", allowed_amount=1)] * 3,
        line("denied", allowed_amount=4, claim_status="denied"),
        line("dental", allowed_amount=8, claim_type="dental"),
        line("unreadable", allowed_amount=16, claim_start_date="soon"),
        *(line("reversed", allowed_amount=amount) for amount in (32, -32)),
        line("replaced", allowed_amount=64),
        line("replaced", allowed_amount=128, claim_frequency_code=7),
        line("voided", allowed_amount=256),
        line("voided", allowed_amount=0, claim_status="void"),
        line("healthy", person_id="p2", diagnosis_code_1="I10", allowed_amount="", paid_amount=512),
        line("mixed", allowed_amount=1000),
        line("mixed", claim_line_number=2, allowed_amount="", paid_amount=5),
    ]
    fills = [fill("kept", allowed_amount=0, paid_amount=7), fill("other", person_id="p2", allowed_amount=9)]
    folder = write_tables(root / "input", medical_claim=rows, pharmacy_claim=fills, eligibility=[span("p1")])
    variables = {"input_dir": folder, "input_amounts": "claim", "measures": ["mips"], "max_rejected_share": 1}
    return build(root, "--select", "+rpt_spend_reconciliation", "--indirect-selection", "buildable", **variables)


def test_input_amounts_says_what_too_few_claims_cannot(by_claim):
    assert costs(by_claim, "repeats") == [300, 300, 300]


def test_every_dollar_has_one_fate(by_claim):
    assert {
        (row["source_table"], row["fate"]): (row["row_count"], row["amount"])
        for row in by_claim.rows("from rpt_spend_reconciliation")
    } == {
        ("medical_claim", "kept"): (9, 900 + 30 + 1 + 128 + 1000),
        ("medical_claim", "repeated_total"): (0, 1800),
        ("medical_claim", "total_line"): (1, 30),
        ("medical_claim", "duplicate"): (2, 2),
        ("medical_claim", "denied"): (1, 4),
        ("medical_claim", "dental"): (1, 8),
        ("medical_claim", "rejected"): (1, 16),
        ("medical_claim", "reversed"): (2, 0),
        ("medical_claim", "replaced"): (1, 64),
        ("medical_claim", "void"): (2, 256),
        ("medical_claim", "outside_cohort"): (1, 512),
        ("medical_claim", "paid_beside_allowed"): (0, 5),
        ("pharmacy_claim", "kept"): (1, 7),
        ("pharmacy_claim", "outside_cohort"): (1, 9),
    }
    assert "PASS every_input_row_and_dollar_has_one_fate" in by_claim.output
