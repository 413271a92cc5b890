"""Each form of a date, amount, flag, code and id, and how a column's convention is decided."""

from datetime import UTC, date, datetime
from decimal import Decimal

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from input.forms import save_workbook, with_header
from input.rows import fill, line, span
from support.files import write_csv

pytestmark = pytest.mark.xdist_group("input_rows")

DATES = "2014-07-10|7/10/2014|07/10/2014|20140710|10-Jul-2014|10JUL2014|2014-07-10 23:59:59|2014-07-10T23:59:59Z"
DATES += "|7/10/2014 12:00:00 AM|10JUL2014:13:45:00|20140710 13:45"

# Input column, staged column, and each text with its value.
READ = [
    ("paid_date", "paid_date", dict.fromkeys(DATES.split("|"), date(2014, 7, 10)) | {"7/13/2014": date(2014, 7, 13)}),
    ("paid_date", "paid_date", dict.fromkeys(["NULL", "NA", ".", "NaT"])),
    ("paid_amount", "paid_amount", {"$1,234.50": 1234.5, "(12.00)": -12, "12.00-": -12, "1,234": 1234, ".5": 0.5}),
    ("paid_amount", "paid_amount", {" $-   ": 0, "NULL": None, "NA": None, ".": None}),
    ("plan", "plan", {"A": "A", "NY": "NY", " OH ": "OH", "A & B, Inc": "A & B, Inc", "None": None, "n/a": None}),
    ("managed_care_flag", "is_managed_care", {"Y": True, "n": False, "true": True, "FALSE": False, "NULL": None}),
    ("diagnosis_code_1", "principal_diagnosis_code", {"j45.901": "J45901", "493.20": "49320", "38.9": "0389"}),
    ("diagnosis_code_1", "principal_diagnosis_code", {"49390.0": "49390", "491.0": "4910", "NA": None}),
    ("procedure_code_1", "procedure_codes", {"96.04": "9604", "0.17": "0017", "0bh17ez": "0BH17EZ"}),
    ("billing_tin", "tin", {"1234567": "001234567", "12345678.0": "012345678"}),
    ("revenue_center_code", "revenue_center_code", {"24": "0024", "450.0": "0450"}),
    ("drg_code", "drg_code", {"3": "003", "12.0": "012"}),
    ("discharge_disposition_code", "discharge_disposition_code", {"1": "01", "20.0": "20"}),
    ("place_of_service_code", "place_of_service_code", {"2": "02", "12.0": "12"}),
    ("hcpcs_code", "hcpcs_code", {"100": "00100", "g0438": "G0438", "99213.0": "99213"}),
    ("bill_type_code", "bill_type_code", {"111": "111", "0111": "111", "131.0": "131", "013g": "13G"}),
    ("person_id", "person_id", {"007": "007", "12.0": "12", "12.000": "12", "12.10": "12.10", "1E11": "1E11"}),
]
CASES = [(given, staged, text, value) for given, staged, values in READ for text, value in values.items()]

ROUNDED = "was rounded by a spreadsheet, as in 1.23E+11. Export it as text"
REFUSED = [
    *((column, "1.23E+11", ROUNDED) for column in ["person_id", "claim_id", "billing_tin", "rendering_npi"]),
    ("person_id", "1,23E+11", ROUNDED),
    *(
        ("paid_date", text, "is not a date with a four-digit year")
        for text in ["7/10/14", "7/10/0014", "41830", "07102014", "31JUN2014", "2014-07-10 to 2014-07-12"]
    ),
    *(("paid_amount", text, "is not an amount") for text in ["12.00 CR", "1,23,456.00", "(12", "1-2", "#####"]),
    ("managed_care_flag", "2", "is not 0 or 1"),
]

NDCS = {
    "0173-0682-20": "00173068220",
    "59310-579-22": "59310057922",
    "50242-0040-1": "50242004001",
    "059310-0579-22": "59310057922",
    "173068220": "00173068220",
    "173068220.0": "00173068220",
}

# Each file's first row could be read either way. The build's variables say day first and decimal comma.
UNCLEAR = {"claim_start_date": "01/02/2023", "allowed_amount": "1,234"}
AMERICAN, EUROPEAN = (date(2023, 1, 2), 1234), (date(2023, 2, 1), Decimal("1.23"))
CONVENTIONS = {
    "own_american": ({"claim_start_date": "01/13/2023", "allowed_amount": "1.50"}, AMERICAN),
    "own_european": ({"claim_start_date": "13/01/2023", "allowed_amount": "1,50"}, EUROPEAN),
    "other_column": ({"paid_date": "12/31/2023", "paid_amount": "1.50"}, AMERICAN),
    "own_before_other": (
        {"claim_start_date": "13/01/2023", "paid_date": "12/31/2023", "allowed_amount": "1,50", "paid_amount": "1.50"},
        EUROPEAN,
    ),
    "variables": ({}, EUROPEAN),
}
TYPED = {"claim_start_date": datetime(2023, 3, 1), "allowed_amount": 7, "service_unit_quantity": 1.125}


def write_files(folder):
    rows = [line(f"refused_{number}") | {column: text} for number, (column, text, _) in enumerate(REFUSED)]
    rows += [line(f"read_{number}", **{column: text}) for number, (column, _, text, _) in enumerate(CASES)]
    write_csv(folder / "medical_claim_values.csv", rows)
    fills = [fill(f"ndc {text}", ndc_code=text) for text in NDCS] + [fill("rounded", ndc_code="5.93E+10")]
    write_csv(folder / "pharmacy_claim_values.csv", fills)
    for name, (evidence, _) in CONVENTIONS.items():
        rows = [line(name, **UNCLEAR), line(f"{name}_evidence", **evidence)]
        write_csv(folder / f"medical_claim_{name}.csv", rows, [*line(""), "paid_date", "paid_amount"])

    save_workbook(folder / "medical_claim_cells.xlsx", {"Claims": with_header([line("cells", **TYPED)])})
    stored = line("stored", **TYPED) | {"claim_start_date": datetime(2023, 3, 1, tzinfo=UTC)}
    stored["drg_outlier_amount"] = 1.25
    pq.write_table(pa.Table.from_pylist([stored]), folder / "medical_claim_stored.parquet")

    earlier = line("earlier", patient_id="earlier", apr_drg_code="141")
    earlier_fill = fill("earlier", patient_id="earlier", ndc="173068220")
    earlier_span = span("", patient_id="earlier", gender="female", dual_status="2", medicare_status="11")
    for table, rows in {
        "medical_claim": [earlier, earlier | {"claim_id": "earlier_ms", "apr_drg_code": "", "ms_drg_code": "64"}],
        "pharmacy_claim": [earlier_fill],
        "eligibility": [earlier_span],
    }.items():
        rows = [{name: row[name] for name in row if name not in ("person_id", "ndc_code")} for row in rows]
        write_csv(folder / f"{table}_earlier.csv", rows)


@pytest.mark.parametrize("number", range(len(CASES)), ids=[f"{case[0]}={case[2]}" for case in CASES])
def test_a_value_is_read(built, number):
    _, column, _, expected = CASES[number]
    assert built.value(f"select {column} from stg_medical_claim_lines where claim_id = ?", f"read_{number}") == expected


def test_a_value_that_cannot_be_trusted_rejects_its_row(built):
    assert built.rows(
        "select source_row_number, reason from fct_rejected_claim_lines where source_file = ? order by 1",
        "medical_claim_values.csv",
    ) == [
        {"source_row_number": number, "reason": f"{column} {fault}"}
        for number, (column, _, fault) in enumerate(REFUSED, 1)
    ]


def test_ndcs_get_eleven_digits_and_a_rounded_one_is_refused(built):
    sql = "select claim_id, ndc_code from stg_pharmacy_claim_lines where source_file = 'pharmacy_claim_values.csv'"
    assert {row["claim_id"].removeprefix("ndc "): row["ndc_code"] for row in built.rows(sql)} == NDCS


@pytest.mark.parametrize("name", CONVENTIONS)
def test_the_column_decides_then_the_file_then_the_variable(built, name):
    row = built.row("select claim_start_date, allowed_amount from stg_medical_claim_lines where claim_id = ?", name)
    assert tuple(row.values()) == CONVENTIONS[name][1]


@pytest.mark.parametrize("claim", ["cells", "stored"])
def test_typed_values_do_not_depend_on_the_decimal_mark_or_the_time_zone(built, claim):
    sql = "select claim_start_date, service_unit_quantity from stg_medical_claim_lines where claim_id = ?"
    assert tuple(built.row(sql, claim).values()) == (date(2023, 3, 1), 1.125)


def test_a_column_of_one_file_keeps_its_type_beside_text_files(built):
    sql = "select drg_outlier_amount from stg_standard__medical_claim where drg_outlier_amount is not null"
    assert built.column(sql) == [1.25]
    assert built.value("select drg_outlier_amount from stg_medical_claim_lines where claim_id = 'stored'") == 1.25


def test_the_earlier_names_of_tuva(built):
    def rows(columns, table):
        sql = f"select {columns} from {table} where person_id = 'earlier' order by 1"
        return [tuple(row.values()) for row in built.rows(sql)]

    assert rows("drg_system, drg_code", "stg_medical_claim_lines") == [("apr_drg", "141"), ("ms_drg", "064")]
    assert rows("ndc_code", "stg_pharmacy_claim_lines") == [("00173068220",)]
    assert rows("sex, dual_status_code, medicare_status_code", "stg_eligibility_rows") == [("female", "02", "11")]
