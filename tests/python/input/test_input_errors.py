"""Mistakes that must stop the build with a message that names them, and no patient."""

import re
import shutil
from datetime import date

import pyarrow as pa
import pytest
from input.folders import parquet, write_files
from input.forms import save_text, with_header
from input.marts import STAGING
from input.rows import line, span
from support.build import try_build
from support.files import write_tables

pytestmark = pytest.mark.xdist_group("input_errors")

PATIENT = "1EG4TE5MK73"
LINE, PERSON = line(f"claim-{PATIENT}", person_id=PATIENT), span(PATIENT)
TABLES = {"medical_claim": [LINE], "eligibility": [PERSON]}


@pytest.mark.parametrize(
    ("variables", "message"),
    [
        ({"input_format": "synpuff"}, "Unknown value 'synpuff' for input_format"),
        ({"measurment_year": 2022}, "Unknown variable 'measurment_year'"),
        ({"mips_parameters": {"case_minimun": 5}}, "Unknown parameter 'case_minimun' in mips_parameters"),
        ({"config_dir": {"mips_codelists": [{"list_name": "x"}]}}, "mips_codelists.csv replaces nothing"),
    ],
)
def test_a_mistake_in_the_configuration_stops_the_build_before_any_model(tmp_path, variables, message):
    if "config_dir" in variables:
        variables = {"config_dir": write_tables(tmp_path / "config", **variables["config_dir"])}
    result = try_build(tmp_path, input_dir=write_tables(tmp_path / "input", **TABLES), measures=["mips"], **variables)
    assert not result.succeeded
    assert message in result.output
    assert "START sql" not in result.output


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    """Builds in one place with the same variables parse the project only once."""
    return tmp_path_factory.mktemp("refusals")


@pytest.fixture
def folder(project):
    shutil.rmtree(project / "input", ignore_errors=True)
    (project / "episodes.duckdb").unlink(missing_ok=True)
    return project / "input"


def refused(folder, **tables):
    write_tables(folder, **TABLES | tables)
    selection = ("--select", f"{STAGING} fct_rejected_claim_lines")
    options = ("--exclude-resource-type", "test", "--log-level-file", "debug")
    result = try_build(folder.parent, *selection, *options, input_dir=folder, measures=["mips"])
    assert not result.succeeded
    assert "SKIP relation main_staging.stg_medical_claim_lines" in result.output
    log = (folder.parent / "logs" / "dbt.log").read_text()
    assert "[debug]" in log
    assert PATIENT not in result.output + log
    return result


def test_a_missing_file(folder):
    assert "No eligibility file in input_dir" in refused(folder, eligibility=[]).output


def test_a_missing_column(folder):
    output = refused(folder, medical_claim=[{name: LINE[name] for name in LINE if name != "allowed_amount"}]).output
    assert "medical_claim.csv lacks the required column allowed_amount or paid_amount" in output


def test_every_unreadable_file_is_named_at_once(folder):
    header, row = with_header([LINE])
    save_text(folder / "medical_claim_{{ x }}.csv", [header, row, [*row, PATIENT]])
    save_text(folder / "medical_claim_headless.csv", [row])
    (folder / "medical_claim.parquet").write_bytes(b"PAR1" + PATIENT.encode())
    output = refused(folder).output
    assert "medical_claim_{{ x }}.csv: line 3 has 9 values under 8 column names. Put quotation marks" in output
    assert "medical_claim_headless.csv: none of its first 50 rows names any expected column" in output
    assert "medical_claim.parquet: it is damaged" in output


def test_a_value_that_duckdb_refuses_is_not_quoted(folder):
    columns = {name: [value] for name, value in LINE.items()}
    columns["person_id"] = pa.array([PATIENT.encode() + b"\xff"]).view(pa.string())
    write_files(folder, {"medical_claim_latin.parquet": parquet(**columns)})
    assert re.search("medical_claim_latin.parquet.*not valid UTF8", refused(folder).output)


def test_dates_and_amounts_that_could_be_read_two_ways(folder):
    def lines(column, *texts):
        return [LINE | {column: text} for text in texts]

    output = refused(
        folder,
        medical_claim_dates=lines("claim_start_date", "01/13/2023", "01/02/2023", "13/01/2023"),
        medical_claim_amounts=lines("allowed_amount", "1.50", "1,50"),
        medical_claim_day=lines("claim_start_date", "01/01/2023", "01/02/2023"),
        medical_claim_mark=lines("allowed_amount", "1.234"),
    ).output
    order, mark = "the order of day and month. Set input_date_order", "the decimal mark. Set input_decimal_mark"
    assert f"medical_claim_dates.csv, column claim_start_date: rows 1 and 3 disagree on {order}" in output
    assert f"medical_claim_amounts.csv, column allowed_amount: rows 1 and 2 disagree on {mark}" in output
    assert f"medical_claim_day.csv, column claim_start_date: row 2 does not show {order}" in output
    assert f"medical_claim_mark.csv, column allowed_amount: row 1 does not show {mark}" in output


def test_too_many_rejections_stop_the_build_and_can_be_read(folder):
    unclear = LINE | {"claim_start_date": "01/02/2023", "allowed_amount": "1,234"}
    result = refused(folder, medical_claim=[unclear, LINE | {"claim_start_date": PATIENT}])
    reason = "claim_start_date is not a date with a four-digit year"
    assert "1 of 2 claim lines were rejected, more than max_rejected_share (0.05)" in result.output
    assert f"medical_claim.csv, 1 rows from row 2: {reason}" in result.output
    assert result.value("select reason from fct_rejected_claim_lines") == reason

    # With nothing European in the input, the other row is read the American way, with a warning for each column.
    assert result.row(
        "select claim_start_date, allowed_amount from stg_medical_claim_rows where rejection_reason is null"
    ) == {"claim_start_date": date(2023, 1, 2), "allowed_amount": 1234}
    assert result.value("select count(*) from stg_input_conventions where warning like '%American way%'") == 2
