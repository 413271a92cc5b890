"""Values that only fill a place are blank, and a code takes its system's form."""

from datetime import date

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from input.rows import fill, line
from support.files import write_csv

pytestmark = pytest.mark.xdist_group("intake")

BLANK_DATES = "1900-12-31|2201-01-01|0001-01-01|0101-01-01|1/1/1900|12/31/9999|47121231|0000-00-00|00000000|99999999|0"
BLANK_CODES = ["0", "000", "~", "-", "???", "(null)", "<NULL>", "UNKNOWN", "-1"]

# Input column, staged column, and each text with its value.
READ = [
    ("paid_date", "paid_date", dict.fromkeys(BLANK_DATES.split("|"))),
    ("paid_date", "paid_date", {"1901-01-01": date(1901, 1, 1), "2200-12-31": date(2200, 12, 31)}),
    *(
        (column, column, dict.fromkeys(BLANK_CODES))
        for column in ["drg_code", "bill_type_code", "revenue_center_code", "hcpcs_code", "line_diagnosis_code"]
    ),
    ("billing_tin", "tin", dict.fromkeys(["000000000", "999999999", "11-1111111", "0"]) | {"111111112": "111111112"}),
    ("rendering_npi", "rendering_npi", dict.fromkeys(["0000000000", "9999999999", "~"]) | {"9": "9"}),
    ("replaced_claim_id", "replaced_claim_id", dict.fromkeys(["0", "000000000000", "-1"])),
    ("claim_frequency_code", "claim_frequency_code", {"0": "0", "07": "7", "Replacement": "7"}),
    ("diagnosis_code_type", "diagnosis_system", {"0": "icd10cm", "9": "icd9cm", "Y": "icd10cm"}),
    ("plan", "plan", {"vacant": None, "Unknown": "Unknown"}),
    ("claim_status", "claim_status", {"OK": "paid", "Approved": "paid"}),
    ("claim_type", "claim_type", {"837P": "professional", "UB-04": "institutional"}),
    ("drg_code", "drg_code", {"0190": "190", "00064": "064", "MS-DRG 190": "190", "0720": "720", "141-2": "141"}),
    ("drg_code", "drg_severity", {"141-2": "2", "0141.3": "3", "45 1": "1", "1414": "4", "141.0": None}),
    ("drg_code", "drg_system", {"141-2": "apr_drg", "0141": "ms_drg"}),
    ("bill_type_code", "bill_type_code", {"011": "11", "11": "11", "0131": "131"}),
    ("revenue_center_code", "revenue_center_code", {"00450": "0450", "1": "0001"}),
    ("place_of_service_code", "place_of_service_code", {"011": "11", "00": None}),
    ("hcpcs_code", "hcpcs_code", {"99213-25": "99213", "9464076": "94640", "0001U": "0001U"}),
    ("hcpcs_code", "hcpcs_modifiers", {"99213 25": "25"}),
    ("line_diagnosis_code", "line_diagnosis_code", {"J441Y": "J441", "j44.1-n": "J441", "I10 W": "I10"}),
    ("line_diagnosis_code", "line_diagnosis_code", {"J45901N": "J45901", "49390U": "49390", "S72001AY": "S72001A"}),
    # A fracture's seventh character may be N.
    ("line_diagnosis_code", "line_diagnosis_code", {"S72.001N": "S72001N", "S72001NN": "S72001N"}),
]
CASES = [(given, staged, text, value) for given, staged, values in READ for text, value in values.items()]

# The build's own drug table adds 77777-0123 and 77777-1234.
NDCS = {
    "0173068220": "00173068220",
    "6909714260": "69097014260",
    "7777712351": "77777012351",
    "7777712341": "7777712341",
    "8888812341": "08888812341",
    "69097 142 60": "69097014260",
    "N400173068220": "00173068220",
    "00000000000": None,
}


def write_files(folder):
    rows = [
        line(f"form_{number}", person_id="forms", **{column: text}) for number, (column, _, text, _) in enumerate(CASES)
    ]
    rows += [
        line("start_alone", person_id="forms", claim_end_date="2023-04-10", claim_line_start_date="2023-03-05"),
        line("no_real_start", person_id="forms", claim_start_date="1900-01-01"),
    ]
    # Each has a provider of its own, so that none replaces another.
    rows = [row | {"billing_npi": number} for number, row in enumerate(rows, 1)]
    write_csv(folder / "medical_claim_forms.csv", rows)
    typed = line("typed", person_id="forms", admission_date=date(1900, 1, 1), discharge_date=date(9999, 12, 31))
    pq.write_table(pa.Table.from_pylist([typed]), folder / "medical_claim_typed.parquet")
    write_csv(
        folder / "pharmacy_claim_forms.csv", [fill(f"ndc {text}", ndc_code=text, days_supply="30.000") for text in NDCS]
    )
    states = {"name": "ohio", "code": "Oh", "dotted": "N.Y.", "number": "36"}
    write_csv(
        folder / "provider_directory.csv", [{"provider_id": name, "state": text} for name, text in states.items()]
    )


def staged(intake, columns, claim):
    return tuple(intake.row(f"select {columns} from stg_medical_claim_lines where claim_id = ?", claim).values())


@pytest.mark.parametrize("number", range(len(CASES)), ids=[f"{case[0]}={case[2]}:{case[1]}" for case in CASES])
def test_what_a_value_means(intake, number):
    _, column, _, expected = CASES[number]
    assert staged(intake, column, f"form_{number}") == (expected,)


def test_typed_dates_are_placeholders_too(intake):
    assert staged(intake, "admission_date, discharge_date", "typed") == (None, None)


def test_a_claim_with_only_a_placeholder_for_its_date_is_rejected(intake):
    reason = intake.value("select reason from fct_rejected_claim_lines where claim_id = 'no_real_start'")
    assert reason == "no start date on the header or the line"


def test_a_line_with_a_start_and_no_end_ends_that_day(intake):
    assert staged(intake, "line_end_date, claim_end_date", "start_alone") == (date(2023, 3, 5), date(2023, 4, 10))


@pytest.mark.parametrize("text", NDCS)
def test_ten_digits_become_the_one_known_ndc(intake, text):
    row = intake.row("select ndc_code, days_supply from stg_pharmacy_claim_lines where claim_id = ?", f"ndc {text}")
    assert row == {"ndc_code": NDCS[text], "days_supply": 30}


def test_a_state_is_its_postal_code(intake):
    sql = "from int_providers where provider_id in ('name', 'code', 'dotted', 'number')"
    states = {row["provider_id"]: row["state"] for row in intake.rows(sql)}
    assert states == {"name": "OH", "code": "OH", "dotted": "NY", "number": None}


@pytest.mark.parametrize(
    ("check", "subject", "count"),
    [
        ("placeholders", "medical_claim paid_date", len(BLANK_DATES.split("|"))),
        ("placeholders", "medical_claim billing_tin", 4),
        ("code_forms", "medical_claim line_diagnosis_code", 7),
        ("code_forms", "medical_claim bill_type_code", 1),
        ("line_start_alone", "input", 1),
    ],
)
def test_what_is_mended_is_counted(intake, check, subject, count):
    sql = "select value from rpt_input_acceptance where check_name = ? and subject = ?"
    assert intake.value(sql, check, subject) == count
