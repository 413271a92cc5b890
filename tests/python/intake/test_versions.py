"""Which version of a claim stands."""

import pytest
from input.rows import facility, fill, line
from support.files import write_csv

pytestmark = pytest.mark.xdist_group("intake")


def row(amount, month=None, claim="a", number=1, **columns):
    paid_date = month and f"2023-{month:02}-15"
    columns = {"billing_npi": "1000000012", "hcpcs_code": f"9921{abs(number)}"} | columns
    return line(claim, claim_line_number=number, allowed_amount=amount, paid_date=paid_date) | columns


def again(amount, month=None, claim="a", number=1, of=None, **columns):
    return row(amount, month, claim, number, claim_frequency_code=7, replaced_claim_id=of, **columns)


def cancel(amount, month=None, claim="a", number=1, of=None, **columns):
    return row(amount, month, claim, number, claim_frequency_code=8, replaced_claim_id=of, **columns)


def void(amount, month=None, claim="a", number=1, **columns):
    return row(amount, month, claim, number, claim_status="void", **columns)


def bill(amount, month, claim, bill_type, **columns):
    return facility(claim, allowed_amount=amount, paid_date=f"2023-{month:02}-15", bill_type_code=bill_type, **columns)


def stay(amounts, month, claim="a", total=None, **columns):
    lines = [*zip(["0120", "0250", "0300"], amounts, strict=False), *([("0001", total)] if total else [])]
    header = {"bill_type_code": "111", "billing_npi": "1000000012"} | columns
    return [
        bill(amount, month, claim, "111", claim_line_number=4 if code == "0001" else number, revenue_center_code=code)
        | header
        for number, (code, amount) in enumerate(lines, 1)
    ]


STAY, STAY_AND_TOTAL = stay([600, 200, 100], 4), stay([600, 200, 100], 4, total=900)
PAID, REVERSED = row(100), row(-100)
TWO_LINES = [row(100, 4), row(50, 4, number=2)]
EAST, WEST = {"data_source": "east"}, {"data_source": "west"}

# Person: their rows, and the amounts that stand.
CLAIMS = {
    # Copies
    "three_copies": ([PAID] * 3, [100]),
    "paid_reversed_paid": ([PAID, REVERSED, PAID], [100]),
    "reversed_twice": ([PAID, REVERSED] * 2, []),
    "paid_a_third_time": ([PAID, REVERSED, PAID, REVERSED, PAID], [100]),
    "history_pasted_twice": ([PAID, REVERSED, PAID] * 2, [100]),
    "reversal_copied": ([PAID, REVERSED, REVERSED], []),
    "dated_history_with_copies": ([row(100, 4), row(-100, 5), row(-100, 5), row(100, 6)], [100]),
    "repayment_copied": ([row(100, 4), row(-100, 5), row(100, 6), row(100, 6)], [100]),
    "like_lines_both_repaid": (
        [row(amount, number=number, hcpcs_code="94640") for number in (1, 2) for amount in (30, -30, 30)],
        [30, 30],
    ),
    "two_labels": ([PAID | EAST, PAID | WEST], [100]),
    "two_labels_of_other_columns": ([row(100, 4, payer="ACME") | EAST, PAID | WEST], [100]),
    "reversed_under_one_label": ([PAID | EAST, PAID | WEST, REVERSED | EAST], []),
    "replaced_under_one_label": ([row(100, 4) | EAST, row(100, 4) | WEST, again(80, 5) | WEST], [80]),
    "named_across_labels": ([row(100, 4) | EAST, again(80, 5, "b", of="a") | WEST], [80]),
    "one_id_for_other_care": ([PAID | EAST, row(70, hcpcs_code="94010") | WEST], [70, 100]),
    # Reversals
    "reversal_names_nothing": ([PAID, row(-100, claim="a2"), row(120, claim="a1")], [120]),
    "reversal_of_another_provider": ([PAID, row(-100, claim="b", billing_npi="1000000046")], [-100, 100]),
    "reversal_names_the_last": ([row(100, 4), again(80, 5, "b", of="a"), row(-80, 6, "c", replaced_claim_id="b")], []),
    "replacement_reversed": ([row(100, 4), again(100, 5), row(-100, 6)], []),
    "one_line_reversed_by_name": ([*TWO_LINES, row(-50, 5, "b", 2, replaced_claim_id="a")], [100]),
    "whole_claim_in_one_row": ([*TWO_LINES, row(-150, 5, "b", replaced_claim_id="a", hcpcs_code="")], []),
    "free_lines_go_too": ([row(100, 4), row(0, 4, number=2), row(-100, 5), row(0, 5, number=2)], []),
    "free_lines_stand_once": (
        [row(amount, month, number=n) for month, x in [(4, 90), (5, -90), (6, 90)] for n, amount in [(1, x), (2, 0)]],
        [0, 90],
    ),
    "negative_units_and_number": ([PAID, row(-100, number=-1, service_unit_quantity=-1)], []),
    "a_difference": ([row(100, 4), again(-15, 5)], [-15, 100]),
    "payment_alone_negated": ([row(80, paid_amount=64), row(80, claim="b", paid_amount=-64)], []),
    "negative_payment": ([row(80, paid_amount=64), row(80, claim="b", paid_amount=-5)], [80, 80]),
    "copy_beside_another_reversal": ([PAID, PAID, row(100, claim="b"), row(-100, claim="b")], [100]),
    "repaid_after_a_new_id": ([PAID, row(-100, claim="b"), PAID], [100]),
    "stay_in_one_row": ([*STAY, *stay([-900], 5, "b")], []),
    "repeated_amount_in_one_row": ([*stay([900] * 3, 4), *stay([-900], 5, "b", replaced_claim_id="a")], []),
    # Total lines
    "services_reversed": ([*STAY_AND_TOTAL, *stay([-600, -200, -100], 5, "b", replaced_claim_id="a")], []),
    "one_service_reversed": ([*STAY_AND_TOTAL, *stay([-600], 5)], [100, 200]),
    "total_reversed": ([*STAY_AND_TOTAL, *stay([], 5, total=-900)], []),
    "services_voided": ([*STAY_AND_TOTAL, *stay([600, 200, 100], 5, claim_status="void")], []),
    "services_denied": ([*stay([600, 300], 4, claim_status="denied"), *stay([], 4, total=900)], []),
    "payment_rolled_up": ([*stay([0, 0], 4, claim_status="denied"), *stay([], 4, total=900)], [900]),
    "rebilled_with_a_total": (
        [*STAY_AND_TOTAL, *stay([-600, -200, -100], 5), *stay([700, 270], 6, total=970)],
        [270, 700],
    ),
    # Replacements
    "through_a_denied_version": (
        [row(100, 4), again(90, 5, "b", of="a", claim_status="denied"), again(80, 6, "c", of="b")],
        [80],
    ),
    "names_an_absent_claim": ([row(100, 4), again(80, 6, "c", of="b")], [80, 100]),
    "replaced_under_another_label": ([row(100, 4) | EAST, again(80, 5) | WEST], [80]),
    "another_clinician": ([row(100, 4, rendering_npi="1"), again(80, 5, "b", rendering_npi="2")], [80, 100]),
    "late_charge_names_its_stay": (
        [*stay([900], 4), *stay([30], 5, "b", bill_type_code="115", replaced_claim_id="a")],
        [30, 900],
    ),
    "no_line_numbers": (
        [again(80, 5, claim_line_number=""), again(40, 6, number=2, claim_line_number="")],
        [40, 80],
    ),
    "stay_restated": ([*STAY, *stay([700, 270], 5)], [270, 700]),
    "both_name_the_original": ([row(100, 4), again(80, 6, "b", of="a"), again(70, 5, "c", of="a")], [80]),
    "each_names_the_last": ([row(100), again(80, claim="z", of="a"), again(70, claim="c", of="z")], [70]),
    "undated_highest_id": ([row(100), again(80, claim="9", of="a"), again(70, claim="10", of="a")], [70]),
    "original_not_sent": ([again(80, 5, "b", of="a"), again(70, 6, "c", of="a")], [70]),
    "names_nothing": ([*TWO_LINES, again(80, 5, "b")], [80]),
    "two_name_nothing": ([row(100, 4), again(80, 5, "c"), again(70, 6, "b")], [70]),
    "two_name_nothing_alone": ([again(80, 5, "c"), again(70, 6, "b")], [70]),
    "names_nothing_after_a_named": ([row(100, 4), again(80, 5, "b", of="a"), again(70, 6, "c")], [70]),
    "other_provider": ([row(100, 4, billing_npi="1000000046"), again(80, 5, "b")], [80, 100]),
    "other_day": ([row(100, 4, claim_start_date="2023-03-02"), again(80, 5, "b")], [80, 100]),
    "other_kind_of_bill": ([bill(100, 4, "a", "111"), bill(80, 5, "b", "137")], [80, 100]),
    "paid_after_it": ([row(100, 6), again(80, 5, "b")], [80, 100]),
    "could_be_either": ([row(100, 4), row(90, 4, "b"), again(80, 5, "c")], [80, 90, 100]),
    "contractors_adjustment": ([bill(100, 4, "a", "131"), bill(80, 5, "b", "13I")], [80]),
    "late_charge": ([bill(100, 4, "a", "131"), bill(8, 5, "b", "135")], [8, 100]),
    "lines_paid_apart": ([*TWO_LINES, again(80, 5), again(40, 6, number=2)], [40, 80]),
    "a_number_comes_again": ([again(80, 5), again(40, 6, number=2), again(70, 7)], [70]),
    "second_version_paid_apart": (
        [again(80, 5), again(40, 5, number=2), again(70, 6), again(30, 7, number=2)],
        [30, 70],
    ),
    "one_line_adjusted": ([*TWO_LINES, again(-50, 5, number=2), again(45, 5, number=2)], [45, 100]),
    "restated": ([*TWO_LINES, row(80, 5)], [50, 80]),
    "restated_undated": ([PAID, row(80)], [80, 100]),
    "marked_as_replaced": ([row(100, claim_status="Superseded"), row(80)], [80]),
    # Voids
    "void_names_nothing": ([*TWO_LINES, cancel(150, 5, "b")], []),
    "void_names_the_original": ([row(100, 4), again(80, 5, "b", of="a"), cancel(0, 6, "c", of="a")], []),
    "replaced_after_a_void": ([row(100, 4), cancel(100, 5, "b", of="a"), again(80, 6, "c", of="a")], [80]),
    "billed_anew_after_a_void": ([row(100, 4), cancel(100, 5), row(80, 6)], [80]),
    "void_and_new_claim_on_one_day": ([row(100, 4), cancel(100, 5, "b"), row(80, 5, "c")], [80]),
    "void_of_nothing": ([*TWO_LINES, void(0, 5)], []),
    "void_of_one_line": ([*TWO_LINES, void(100, 5)], [50]),
    "void_on_the_day_of_payment": ([*TWO_LINES, void(100, 4)], [50]),
    "void_of_the_second_line": ([*TWO_LINES, void(0, 5, number=2)], [100]),
    "void_status_under_a_new_id": ([row(100, 4), void(100, 5, "b")], []),
    "marked_void_and_billed_anew": ([void(100), row(100, claim="b")], [100]),
    "line_marked_void": ([void(100), row(50, number=2)], [50]),
    # Statuses
    "x12_statuses": ([row(100, claim_status="01"), row(50, number=2, claim_status="04")], [100]),
    "pending": ([row(100, claim_status="Pended")], []),
    "dental": ([row(100, claim_type="dental")], []),
}

FILLS = {
    "fill_paid_reversed_paid": ([{}, {"allowed_amount": -100}, {}], [100]),
    "fill_reversed_under_a_new_id": ([{}, {"claim_id": "b", "allowed_amount": -100, "days_supply": -30}], []),
    "one_refill_replaced": (
        [
            {},
            {"dispensing_date": "2023-04-01"},
            {"dispensing_date": "2023-04-01", "claim_frequency_code": 7, "allowed_amount": 70},
        ],
        [70, 100],
    ),
    "refill_under_one_id": (
        [{"paid_date": "2023-03-05"}, {"dispensing_date": "2023-04-01", "paid_date": "2023-04-05"}],
        [100, 100],
    ),
}

# File: the rows that it holds of each person. January's comes twice, and again within the year's.
JANUARY = [PAID | {"person_id": name} for name in ("resent_and_reversed", "resent")]
DELIVERIES = {
    "january": JANUARY,
    "january_again": JANUARY,
    "year": [*JANUARY, REVERSED | {"person_id": "resent_and_reversed"}],
    "march": [PAID | {"person_id": name} for name in ("repaid_in_another_file", "only_in_march")],
    "to_may": [row(100, 4, person_id=name) for name in ("in_rolling_files", "only_in_may")],
    "to_june": [row(amount, month, person_id="in_rolling_files") for amount, month in [(100, 4), (-100, 6)]],
    "april": [each | {"person_id": "repaid_in_another_file"} for each in (REVERSED, PAID)],
}


def write_files(folder):
    rows = [each | {"person_id": person} for person, (rows, _) in CLAIMS.items() for each in rows]
    # The same history outside the cohort, whose rows are stored with fewer columns.
    rows += [each | {"person_id": f"{each['person_id']} outside", "diagnosis_code_1": "I10"} for each in rows]
    write_csv(folder / "medical_claim_versions.csv", rows)
    fills = [fill("a", person_id=person) | changes for person, (rows, _) in FILLS.items() for changes in rows]
    write_csv(folder / "pharmacy_claim_versions.csv", fills)
    for name, rows in DELIVERIES.items():
        write_csv(folder / f"medical_claim_{name}.csv", rows)


def standing(intake, person, table="medical"):
    return intake.column(f"select allowed_amount from stg_{table}_claim_lines where person_id = ? order by 1", person)


@pytest.mark.parametrize("person", CLAIMS)
def test_the_medical_amounts_that_stand(intake, person):
    assert standing(intake, person) == standing(intake, f"{person} outside") == CLAIMS[person][1]


@pytest.mark.parametrize("person", FILLS)
def test_the_fills_that_stand(intake, person):
    assert standing(intake, person, "pharmacy") == FILLS[person][1]


def test_a_file_sent_twice_or_within_another_changes_nothing(intake):
    people = ["resent_and_reversed", "resent", "repaid_in_another_file", "in_rolling_files"]
    assert [standing(intake, person) for person in people] == [[], [100], [100], []]
    assert intake.column("select subject from rpt_input_acceptance where check_name = 'resent_file' order by 1") == [
        "medical_claim medical_claim_january.csv",
        "medical_claim medical_claim_january_again.csv",
    ]


def test_what_cannot_be_decided_is_a_warning(intake):
    # Each is there twice, inside the cohort and outside it: could_be_either and names_an_absent_claim, and then one
    # line of restated, three of stay_restated and the total of rebilled_with_a_total.
    assert "WARNING: 4 replacements or voids could mean several claims" in intake.output
    assert "WARNING: 10 lines came again with a later paid_date" in intake.output


def test_someone_outside_the_cohort_is_stored_without_details(intake):
    sql = "select diagnosis_codes, billing_provider_id from stg_medical_claim_lines where person_id = ?"
    assert tuple(intake.row(sql, "three_copies").values()) == ("J449", "1000000012")
    assert tuple(intake.row(sql, "three_copies outside").values()) == (None, None)
