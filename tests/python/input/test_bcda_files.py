"""What becomes of each file of a BCDA export. These call the reader itself, without dbt."""

import bz2
import gzip
import json
import zipfile

import duckdb
import pytest
from input import fhir
from input.fhir import coverage, ndjson, patient, visit
from support.build import public_data

from respiratory_episodes.reading import limits
from respiratory_episodes.reading.fhir_lines import checked_lines
from respiratory_episodes.reading.input_folder import FileKind, account_for_folder
from respiratory_episodes.reading.kept_copies import intact_record

KINDS = [
    *(
        FileKind(f"bcda_{kind}", "json|_gz$", "", "line_number|resource_id")
        for kind in ("claim", "patient", "coverage")
    ),
    FileKind("provider_directory", "provider_directory", "", "provider_id|specialty_code", "provider_id"),
]
PATIENTS = ndjson(patient(str(number)) for number in range(1, 4))
OLD_URL = "https://bluebutton.cms.gov/resources/variables/race"


@pytest.fixture
def fates(tmp_path):
    def settle(files, exclude=()):
        for name, content in files.items():
            path = tmp_path / "input" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        found = account_for_folder(str(tmp_path / "input"), KINDS, tmp_path / "copies", exclude)
        return {file.source_file: file for _, file in found}

    return settle


def lines_of(file):
    return duckdb.read_parquet(file.parquet_path).project("line_number::int, resource_id").fetchall()


def test_a_file_is_read_whatever_its_name_and_packing(fates, tmp_path):
    with zipfile.ZipFile(tmp_path / "made.zip", "w") as archive:
        archive.writestr("a", PATIENTS)
    files = {
        "0b1f.ndjson": PATIENTS,
        "no ending [1]": gzip.compress(PATIENTS.encode()),
        "README.txt": PATIENTS.rstrip(),
        "back\\slash.json": PATIENTS,
        "packed.bz2": bz2.compress(PATIENTS.encode()),
        "marked.ndjson": PATIENTS.replace("\n", "\r\n").encode("utf-8-sig"),
        "powershell.ndjson": PATIENTS.encode("utf-16"),
        "array.json": json.dumps([patient(str(number)) for number in range(1, 4)]),
    }
    found = fates(files | {"export.zip": (tmp_path / "made.zip").read_bytes()})
    for name in [*files, "export.zip/a"]:
        assert (name, found[name].problem, found[name].row_count) == (name, None, 3)
        assert lines_of(found[name]) == [(1, "1"), (2, "2"), (3, "3")]
    left = [path for path in (tmp_path / "copies").rglob("*") if path.is_file() and not intact_record(path)]
    assert {path.suffix for path in left} == {".parquet"}


def test_rows_keep_their_lines_past_blank_lines_and_other_types(fates):
    text = f"\n{ndjson([patient('1'), coverage('1', 'A')])} \n\r\n{ndjson([visit('1', 'c'), patient('2')])}\n"
    found = fates({"all.ndjson": text})
    assert lines_of(found["all.ndjson#Patient"]) == [(2, "1"), (7, "2")]
    assert lines_of(found["all.ndjson#Coverage"]) == [(3, "part-A-1")]
    assert lines_of(found["all.ndjson#ExplanationOfBenefit"]) == [(6, "c")]
    assert sum(file.byte_count for file in found.values()) == len(text)


def test_both_ways_to_number_resources_agree_across_blocks(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_RESOURCE_BYTES", 10)
    (tmp_path / "a").write_bytes(b'\n{"a":1}\n \t\r\n\v\f\n{"a":2}\n{"a":3}\n\n{"a":4}')
    lines = checked_lines(tmp_path / "a")
    in_sql = duckdb.sql(f"select {lines.line_number} from range(1, 5) as resources(position)").fetchall()
    assert [number for (number,) in in_sql] == lines.numbers()["line_number"].to_pylist()[:4] == [2, 5, 6, 8]


def test_copies_hold_no_name_or_address(fates):
    found = fates({"all.ndjson": ndjson([patient("1"), coverage("1", "A"), visit("1", "c")])})
    copied = str([duckdb.read_parquet(file.parquet_path).fetchall() for file in found.values()])
    assert fhir.TIN in copied
    assert not [word for word in (fhir.FAMILY_NAME, fhir.STREET, fhir.CLINIC, "TX") if word in copied]


def old(resource_type, **elements):
    return PATIENTS + ndjson([{"resourceType": resource_type, "extension": [{"url": OLD_URL}], **elements}])


FAULTS = {
    "cut_last_line": (PATIENTS[:-40], "line 3 is cut short"),
    "cut_only_line": (PATIENTS[:150], "line 1 is cut short"),
    "cut_then_appended": (f"\n{PATIENTS[:-40]}\n{PATIENTS}", "line 4 is cut short"),
    "joined_without_a_break": (PATIENTS.rstrip() + PATIENTS, "line 3 is cut short, or is not one whole"),
    "cut_gzip": (gzip.compress(ndjson(patient(str(n)) for n in range(5000)).encode())[:-500], "short at about line 4"),
    "cut_small_gzip": (gzip.compress(PATIENTS.encode())[:40], "damaged or cut short"),
    "cut_pretty": ("\n".join(json.dumps(patient("1"), indent=2).splitlines()[:6]), "cut short at line 6"),
    "no_type": (PATIENTS + '{"id": "4"}\n', "line 4 has no resourceType"),
    "wrong_form": (PATIENTS + ndjson([patient("4", link=fhir.FAMILY_NAME)]), "resource 4 does not have the form"),
    "failed_download": ("<html>Unauthorized</html>", "line 1 is not a FHIR resource"),
    "v1_claim": (old("ExplanationOfBenefit", item=[{"service": {}}], total={}), "line 4 is from BCDA v1,"),
    "v1_coverage": (old("Coverage", grouping={}), "line 4 is from BCDA v1,"),
    "v2_claim": (old("ExplanationOfBenefit", supportingInfo=[]), "line 4 is from BCDA v2,"),
    "old_patient": (old("Patient"), "line 4 is from BCDA v1 or v2,"),
    "v2_partly_adjudicated": (ndjson([{"resourceType": "ClaimResponse"}]), "line 1 is from BCDA v2,"),
    "another_payers": (ndjson([{"resourceType": "ExplanationOfBenefit"}]), "not from BCDA v3"),
}


@pytest.mark.parametrize(("content", "words"), FAULTS.values(), ids=FAULTS)
def test_a_fault_names_its_file_and_line_and_quotes_nothing(fates, content, words):
    problem = fates({"june/0b1f.ndjson": content})["june/0b1f.ndjson"].problem
    assert problem.startswith("june/0b1f.ndjson: ") and words in problem
    assert fhir.FAMILY_NAME not in problem


def test_a_line_may_be_as_long_as_the_limit_and_no_longer(fates):
    def padded(length):
        return PATIENTS + ndjson([patient("4", text="x" * (length - len(ndjson([patient("4", text="")]))))])

    found = fates({"fits": padded(limits.MAX_RESOURCE_BYTES), "long": padded(limits.MAX_RESOURCE_BYTES + 1)})
    assert found["fits"].row_count == 4
    assert "line 4 is longer than 16,000,000 bytes" in found["long"].problem


def test_side_files(fates):
    def manifest(*names):
        outputs = [{"type": "Patient", "url": f"https://example.org/data/7/{name}.ndjson"} for name in names]
        return json.dumps({"transactionTime": fhir.JANUARY, "output": outputs, "error": []})

    found = fates(
        {
            "0b1f.ndjson.gz": gzip.compress(PATIENTS.encode()),
            "0b1f-error.ndjson": ndjson([{"resourceType": "OperationOutcome"}] * 2),
            "whole.json": manifest("0b1f"),
            "renamed.json": manifest("77aa", "77ab"),
            "short.json": manifest("0b1f", "9c9c"),
            "empty.ndjson": "",
            "group.json": ndjson([{"resourceType": "Group"}]),
            "bundle.json": ndjson([{"resourceType": "Bundle", "entry": [{"resource": patient("1")}]}]),
            "_old/1.ndjson": PATIENTS,
            "v2/1.ndjson": old("Patient"),
            "settings.json": '{"a": 1}',
            "provider_directory.csv": "provider_id,specialty_code\n1,29\n",
        },
        exclude=["v2"],
    )
    absence = found.pop("").problem
    assert absence.startswith("No ExplanationOfBenefit or Coverage resources were read")
    assert not [name for name, file in found.items() if file.problem]
    assert {name for name, file in found.items() if file.row_count} == {"0b1f.ndjson.gz", "provider_directory.csv"}
    assert {name for name, file in found.items() if file.is_missed} == {"short.json", "bundle.json", "_old/1.ndjson"}
    assert "report of 2 errors" in found["0b1f-error.ndjson"].warning
    assert "1 are not beside it, such as 9c9c" in found["short.json"].warning
    assert found["whole.json"].detail == found["renamed.json"].detail == "An export job's manifest, not data."


def test_cms_samples_read_alike_as_printed_and_as_lines(fates, tmp_path):
    samples = {path.name: path.read_text() for path in public_data("bcda_v3").iterdir()}
    found = fates(samples | {f"{name}.ndjson": ndjson([json.loads(text)]) for name, text in samples.items()})
    assert len(found) == 30
    for name, text in samples.items():
        printed, compact = (duckdb.read_parquet(found[name + end].parquet_path).fetchall() for end in ("", ".ndjson"))
        assert printed == compact
        assert len(printed) == len(json.loads(text).get("item", [None]))
