"""A patient's id, planted in each kind of bad input, is in nothing that is printed or logged."""

import csv
import re
import subprocess
import sys
import warnings
from pathlib import Path

import duckdb
import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from importing.official import Importer
from input.fhir import ndjson, patient
from input.folders import accounted, parquet, table, write_files, zipped
from input.forms import save_workbook, with_header
from input.rows import facility, fill, line, span
from support.build import build
from support.files import write_csv, write_tables

from respiratory_episodes.running.input_format import recognise_format
from respiratory_episodes.warehouse.problems import Problem, explained

pytestmark = pytest.mark.xdist_group("private_ids")

ID, OTHER_ID, MBI, LETTERS = "73519046", "73519047", "1EG4TE5MK73", "JJJJJJJqXgkgJzk"
ENROLLED = f"person_id,birth_date,enrollment_start_date\n{ID},1950-01-01,2020-01-01\n".encode()
DAMAGED = b"PAR1 cut short"


def ids_in(text):
    return [planted for planted in (ID, OTHER_ID, MBI, LETTERS) if planted.lower() in text.lower()]


def told(files):
    """All that a message or SQL may repeat of the files."""
    fields = ["source_file", "parquet_path", "folder_values", "warning", "problem", "detail"]
    return " ".join(str(getattr(file, field)) for _, file in files.values() for field in fields)


@pytest.mark.parametrize(
    ("files", "name"),
    [
        ({f"eligibility/{ID}.csv": ENROLLED}, "eligibility/[id-1].csv"),
        ({f"eligibility_{ID}.zip": zipped({"a.csv": ENROLLED})}, "eligibility_[id-1].zip/a.csv"),
        ({f"eligibility/{LETTERS}.csv": ENROLLED.replace(ID.encode(), LETTERS.encode())}, "eligibility/[id-1].csv"),
        ({f"eligibility/{ID}.csv": ENROLLED, f"eligibility/{OTHER_ID}.csv": b""}, "eligibility/[id-2].csv"),
        ({f"medical_claim/{ID}.parquet": DAMAGED}, "medical_claim/[id-1].parquet"),
        ({f"medical_claim_{MBI}.csv": table("medical_claim")}, "medical_claim_[id-1].csv"),
        ({f"medical_claim/patient{ID}.csv": table("medical_claim")}, "medical_claim/patient[id-1].csv"),
        ({"medical_claim/Patient ID=7/a.parquet": DAMAGED}, "medical_claim/Patient ID=[id-1]/a.parquet"),
        ({"eligibility.csv": ENROLLED, f"letters/{ID} claim.pdf": b"%PDF"}, "letters/[id-1] claim.pdf"),
    ],
)
def test_an_id_in_a_name_gives_way_to_a_stand_in(tmp_path, files, name):
    found = accounted(tmp_path, files)
    assert ids_in(told(found)) == []
    with (tmp_path / "copies" / "file_names.csv").open() as key:
        assert dict(csv.reader(key))[name] == found[name][1].input_path != name


@pytest.mark.parametrize(
    "storage", [{"row_group_size": 1}, {"use_dictionary": False, "column_encoding": "DELTA_BYTE_ARRAY"}]
)
def test_an_id_is_found_however_parquet_stores_it(tmp_path, storage):
    columns = {
        "person_id": [OTHER_ID, ID],
        "birth_date": ["1950-01-01"] * 2,
        "enrollment_start_date": ["2020-01-01"] * 2,
    }
    stored = pa.BufferOutputStream()
    pq.write_table(pa.table(columns), stored, **storage)
    found = accounted(tmp_path, {f"eligibility_{ID}.parquet": stored.getvalue().to_pybytes()})
    assert "eligibility_[id-1].parquet" in found


def test_ordinary_names_stay(tmp_path):
    names = [
        "medical_claim_20230210.csv",
        "medical_claim/member_202302.csv",
        "medical_claim/year=2023/part-00012-7f3a9c10-5521-4e1b-9a77-123456789012-c000.csv",
        "medical_claim_res000012345_req001234.csv",
        "eligibility_1.csv",
    ]
    files = {name: table("medical_claim") for name in names} | {names[-1]: ENROLLED.replace(ID.encode(), b"1")}
    assert set(accounted(tmp_path, files)) == set(names)


def test_a_folder_still_supplies_its_id(tmp_path):
    part = parquet(birth_date=["1950-01-01"], enrollment_start_date=["2020-01-01"])
    found = accounted(tmp_path, {f"eligibility/person_id={ID}/payer=Acme/0.parquet": part})
    ((_, file),) = found.values()
    assert ids_in(told(found)) == []
    assert pq.read_table(file.parquet_path)["personid"].to_pylist() == [ID]
    assert file.folder_values == '{"payer": "Acme"}'


def test_one_fhir_file_for_each_beneficiary(tmp_path):
    files = {f"-{ID}.ndjson": ndjson([patient(f"-{ID}")]).encode(), f"-{OTHER_ID}.ndjson": b'{"resourceType": "Pat'}
    found = accounted(tmp_path, files, "bcda")
    assert ids_in(told(found)) == []
    assert re.fullmatch(r"-\[id-2\].ndjson: line 1 is cut short.*file_names.csv.", found["-[id-2].ndjson"][1].problem)
    assert recognise_format(tmp_path / "input", [], tmp_path) == ("bcda", "recognised from *.ndjson")


def test_a_message_that_comes_before_any_reading_names_no_one(tmp_path):
    files = {f"{ID}.ndjson": ndjson([patient(ID)]).encode(), f"person_id={LETTERS}/a.csv": table("medical_claim")}
    with pytest.raises(Problem, match="more than one format") as raised:
        recognise_format(write_files(tmp_path / "input", files), [], tmp_path)
    assert ids_in(raised.value.message) == []


def test_an_id_in_a_cell_for_dates_raises_no_warning(tmp_path):
    book = openpyxl.Workbook()
    for row in with_header([span("p", birth_date=int(ID))]):
        book.active.append(row)
    book.active["B2"].number_format = "yyyy-mm-dd"
    book.save(tmp_path / "book.xlsx")
    with warnings.catch_warnings(record=True, action="always") as warned:
        accounted(tmp_path, {"eligibility.xlsx": (tmp_path / "book.xlsx").read_bytes()})
        Importer(tmp_path).refusal("--hic3", tmp_path / "book.xlsx")
    assert ids_in(" ".join(str(warning.message) for warning in warned)) == []


def test_an_unreadable_sheet_is_known_by_its_number(tmp_path):
    book = save_workbook(tmp_path / "book.xlsx", {ID: [["wide"] * 2001]})
    found = accounted(tmp_path, {"eligibility.xlsx": book.read_bytes()})
    assert ids_in(told(found)) == []
    assert "sheet 1, row 1 has more than 2,000 columns" in told(found)


@pytest.mark.parametrize(
    "option",
    [
        *("--mips", "--ohio-asthma", "--ccs-multilevel", "--ccs-services", "--ms-drg-table"),
        *("--hic3", "--fda-products", "--v12", "--v12-hierarchy"),
    ],
)
@pytest.mark.parametrize("first_row", [0, 1])
def test_claims_that_are_imported_as_a_list(tmp_path, option, first_row):
    rows = with_header([{"person_id": ID, "ndc": "00173068220", "hic3": "B6M", "code": "J449", "hcc": "108"}] * 2)
    importer = Importer(tmp_path)
    path = importer.text("claims.csv", "\n".join(map(",".join, rows[first_row:])))
    assert ids_in(importer.refusal(option, path)) == []


@pytest.mark.parametrize(
    ("sql", "words"),
    [
        (f"select cast(x as date) from (values ('{MBI}')) as t(x)", "invalid date field format: [withheld] (column x)"),
        (f"select cast(x as int) from (values ('O''Neil\n{LETTERS}')) as t(x)", "convert string [withheld] (to INT32"),
        (f"select cast(x as smallint) from (values ({ID})) as t(x)", "out of range"),
        (f"select x * x from (values ({ID})) as t(x)", "Overflow in multiplication"),
        (f"create table t (a text primary key); insert into t values ('{ID}'), ('{ID}')", "duplicate key [withheld]"),
        ("from read_csv('a.csv', auto_detect = false, columns = {a: 'text'})", "Line: 2; Expected Number of Columns"),
        ("from read_json('a.json', columns = {a: 'int'})", 'file "a.json"'),
    ],
)
def test_duckdbs_errors_keep_their_cause_and_lose_their_values(tmp_path, monkeypatch, sql, words):
    monkeypatch.chdir(
        write_files(tmp_path, {"a.csv": f"a\n{ID},b\n".encode(), "a.json": b'{"a": "%s"}' % MBI.encode()})
    )
    with pytest.raises(Problem) as raised, explained():
        duckdb.connect().execute(sql).fetchall()
    assert ids_in(raised.value.message) == []
    assert words in raised.value.message


def test_a_crash_of_a_command_shows_where_and_not_whom(tmp_path):
    (tmp_path / "crash.py").write_text(
        "import sys\nfrom respiratory_episodes.cli import main\n\n"
        "@main.command()\ndef crash():\n    try:\n        {}[sys.stdin.read()]\n"
        "    except KeyError as error:\n        int(error.args[0])\n\nmain(['crash'])\n"
    )
    source = Path(__file__).parents[3] / "src"
    command = [sys.executable, tmp_path / "crash.py"]
    result = subprocess.run(command, input=MBI, env={"PYTHONPATH": source}, capture_output=True, text=True)
    assert ids_in(result.stderr) == []
    assert result.returncode == 1
    assert re.search("(?s)line 7, in crash.*KeyError.*line 9, in crash.*ValueError: invalid literal", result.stderr)


def test_a_crash_of_a_python_model_shows_where_and_not_whom():
    from dbt.adapters.duckdb.credentials import DuckDBCredentials
    from dbt.adapters.duckdb.environments.local import LocalEnvironment
    from dbt_common.exceptions import DbtRuntimeError

    import dbt_respiratory_episodes  # noqa: F401

    environment = LocalEnvironment(DuckDBCredentials(path=":memory:", database="memory"))
    code = f"def dbtObj(_):\n    return {{}}[{MBI[::-1]!r}[::-1]]"
    with pytest.raises(DbtRuntimeError, match=r"(?s)line 2, in dbtObj.*KeyError") as raised:
        environment.submit_python_job(duckdb.connect(), {"alias": "a", "package_name": "respiratory_episodes"}, code)
    assert ids_in(str(raised.value)) == []


@pytest.fixture(scope="module")
def shifted(tmp_path_factory):
    """Ids in every column whose values are quoted or written into SQL, and in the names of files."""
    root = tmp_path_factory.mktemp("shifted")
    claims = [
        line("visit", person_id=LETTERS, billing_provider_type=ID),
        line("rejected", person_id=ID, care_setting=MBI),
        *(facility("stay", claim_line_number=number, person_id=ID, data_source=ID) for number in (1, 2)),
        *(line(f"unpaid {number}", data_source=OTHER_ID, paid_amount="0") for number in range(200)),
    ]
    people = [
        span(ID, payer_type=ID, aid_category=MBI),
        span(LETTERS, payer_type=LETTERS),
        span("p1", payer_type="Gold"),
    ]
    fills = [fill("copay", data_source=MBI, allowed_amount="", paid_amount="5", copayment_amount="5")]
    folder = write_tables(root / "input", medical_claim=claims, eligibility=people, pharmacy_claim=fills)
    unclear = line("unclear", claim_start_date="03/01/2023")
    write_csv(folder / f"medical_claim/{ID}.csv", [unclear | {"person_id": ID}])
    part = parquet(**{name: [value] for name, value in line("part").items() if name != "person_id"})
    write_files(folder, {f"medical_claim/person_id={OTHER_ID}/0.parquet": part})
    selection = "+rpt_input_acceptance +rpt_input_files +rpt_measure_fitness +int_supported_measures"
    options = ("--indirect-selection", "cautious", "--log-level-file", "debug", "--write-json")
    return build(root, "--select", selection, *options, input_dir=folder, measures=["ohio"])


def test_a_build_prints_and_logs_no_id(shifted):
    root = shifted.database.parent
    logs = [path for folder in ("logs", "target") for path in (root / folder).rglob("*") if path.is_file()]
    assert {"dbt.log", "run_results.json", "stg_standard__medical_claim.sql"} <= {path.name for path in logs}
    assert ids_in(shifted.output) == []
    assert [path.name for path in logs if ids_in(path.read_text(errors="replace"))] == []


@pytest.mark.parametrize(
    "name", ["rpt_input_acceptance", "rpt_measure_fitness", "rpt_episode_funnel", "int_supported_measures"]
)
def test_what_commands_and_the_overview_repeat_holds_no_id(shifted, name):
    assert ids_in(str(shifted.rows(f"from {name}"))) == []


def test_warnings_still_lead_to_the_cause(shifted):
    assert "1 enrolment rows have the payer_type gold, which is not understood" in shifted.output
    assert re.search(r"2 enrolment rows have the payer_type \[withheld\], .* stg_payer_types has it", shifted.output)
    assert "medical_claim/[id-1].csv, column claim_start_date is read the American way" in shifted.output
    real_name = "select input_path from rpt_input_files where source_file = 'medical_claim/[id-1].csv'"
    assert shifted.value(real_name) == f"medical_claim/{ID}.csv"


def test_the_results_still_use_what_is_withheld(shifted):
    assert shifted.value("select person_id from stg_standard__medical_claim where claim_id = 'part'") == OTHER_ID
    assert shifted.value("select count(paid_amount) from stg_medical_claim_lines where data_source = ?", OTHER_ID) == 0
    assert shifted.column("select has_cost from stg_pharmacy_claim_lines") == [False]
