"""Files of one format under another input_format stop the build, and name the right one."""

import gzip
from itertools import permutations

import pytest
from input.folders import accounted, call_macro, kinds_of, table, write_files, zipped

from respiratory_episodes.reading.input_folder import account_for_folder

FHIR = b'{"id": "1", "resourceType": "ExplanationOfBenefit"}\n'
CCW = b"BENE_ID,CLM_ID,CLM_THRU_DT,LINE_NUM,HCPCS_CD\n1,2,2023-02-10,1,99213\n"
FOLDERS = {
    "standard": {"medical_claim.csv": table("medical_claim"), "eligibility.csv": table("eligibility")},
    "rif": {"bcarrier_line_k_2023.csv": CCW, "inpatient_revenue_center_k.csv": CCW},
    "cclf": {"P.A1234.ACO.ZCY24.D240115.T0101010": zipped({"P.A1234.ACO.ZC5Y24.D240115.T0101010": b"0" * 388 + b"\n"})},
    "bcda": {"export/4f2a.ndjson.gz": gzip.compress(FHIR)},
    "synpuf": {"DE1_0_2008_to_2010_Inpatient_Claims_Sample_1.csv": table("synpuf_inpatient", "synpuf")},
    "ohio": {"claims.csv": table("ohio_claims", "ohio"), "member.csv": table("ohio_member", "ohio")},
}


def test_every_format_is_tried():
    assert FOLDERS.keys() == call_macro("input_formats").keys()


@pytest.mark.parametrize(("right", "given"), list(permutations(FOLDERS, 2)))
def test_the_right_format_is_named(tmp_path, right, given):
    folder = write_files(tmp_path / "input", FOLDERS[right] | {"provider_directory.csv": b"provider_id,city\n1,Ada\n"})
    files = account_for_folder(str(folder), list(kinds_of(given).values()), tmp_path / "copies", (), given)
    (problem,) = [file.problem for _, file in files if file.problem]
    assert problem.endswith(f"input_format is {given}. Set input_format: {right}.")


def test_beside_claims_that_are_read_such_a_file_is_a_warning(tmp_path):
    files = accounted(tmp_path, FOLDERS["standard"] | FOLDERS["bcda"])
    assert files["medical_claim.csv"][1].row_count == 1
    _, stray = files["export/4f2a.ndjson.gz"]
    assert stray.is_missed
    assert "needs input_format: bcda" in stray.warning


def test_a_standard_file_may_keep_its_sources_columns(tmp_path):
    files = accounted(tmp_path, {"medical_claim.csv": table("medical_claim", extra=["bene_id", "clm_id"])})
    assert files["medical_claim.csv"][1].row_count == 1
