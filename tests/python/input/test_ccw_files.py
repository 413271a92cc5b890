"""Which of a CCW delivery's files are read, as what, and which are refused."""

import csv
import gzip

import pyarrow.parquet as pq
import pytest
from input.ccw import REQUEST, carrier, delimited, facility, fixed_width, summary
from input.folders import accounted, call_macro, fates, kinds_of, write_files, zipped
from support.build import PUBLIC_DATA

from respiratory_episodes.reading import fixed_width as reader
from respiratory_episodes.reading.input_folder import account_for_folder

VISIT, VISIT_LINES = carrier("p", "1", "10FEB2023", [{}, {"HCPCS_CD": ""}, {"LINE_NCH_PMT_AMT": "-.50"}])
STAY, STAY_LINES = facility("p", "2", "10FEB2023")
KEYS = {"BENE_ID": "p", "CLM_ID": "2", "NCH_CLM_TYPE_CD": "60", "CLM_THRU_DT": "10FEB2023"}
DATA, LAYOUT = fixed_width(VISIT_LINES)

DELIVERY = {
    "bcarrier_claims_k": ([VISIT], "rif_professional_header"),
    "bcarrier_line_k": (VISIT_LINES, "rif_professional_line"),
    "dme_claims_k": ([VISIT], "rif_professional_header"),
    "dme_line_k": (VISIT_LINES, "rif_professional_line"),
    "carrier_joined": ([VISIT | VISIT_LINES[0]], "rif_professional"),
    "mbsf_abcd_summary": ([summary("p", 2023)], "rif_beneficiary"),
    "mbsf_cc_summary": ([{"BENE_ID": "p", "BENE_ENROLLMT_REF_YR": 2023, "COPD": 1}], "left"),
    "bcarrier_demo_codes": ([KEYS | {"DEMO_ID_NUM": "01"}], "left"),
    "inpatient_condition_codes": ([KEYS | {"CLM_RLT_COND_CD": "01"}], "left"),
    "outpatient_occurrnce_codes": ([KEYS | {"OCRNC_CD": "01"}], "left"),
    "snf_span_codes": ([KEYS | {"CLM_SPAN_CD": "70"}], "left"),
    "hha_instval": ([KEYS | {"VAL_CD": "01"}], "left"),
}
for setting in ["inpatient", "outpatient", "snf", "hha", "hospice"]:
    DELIVERY[f"{setting}_base_claims_k"] = ([STAY], "rif_institutional_header")
    DELIVERY[f"{setting}_revenue_center_k"] = (STAY_LINES, "rif_institutional_line")


def outcomes(root, files):
    return {name: file for name, (_, file) in accounted(root, files, "rif").items()}


@pytest.mark.parametrize("stem", DELIVERY)
def test_each_file_of_a_delivery(tmp_path, stem):
    records, fate = DELIVERY[stem]
    name = f"2023/{stem}_{REQUEST}_2023"
    data, layout = fixed_width(records)
    files = {f"{name}.csv": delimited(records), f"{name}.dat": data, f"{name}.fts": layout}
    expected = {f"{name}.csv": fate, f"{name}.dat": fate, f"{name}.fts": "left"}
    assert fates(tmp_path, files, input_format="rif") == expected


def test_every_column_that_is_read_has_the_codebooks_names():
    path = PUBLIC_DATA.parent / "formats" / "ccw_fields.csv"
    if not path.is_file():
        pytest.skip(f"{path} is absent")
    with path.open(encoding="utf-8") as file:
        fields = [row for row in csv.DictReader(file) if row["short_name"] != "SUPLRNUM"]
    checked = 0
    for kind, layout in call_macro("rif_layout").items():
        codebook = {"rif_beneficiary": "mbsf", "rif_drug": "pde"}.get(kind, "claims")
        known = layout["aliases"] | {column: column for column in layout["columns"]}
        for row in (row for row in fields if row["codebook"] == codebook):
            long, short = known.get(row["long_name"].split()[0].lower()), known.get(row["short_name"].lower())
            assert long == short, (kind, row["long_name"])
            checked += long is not None
    assert checked > 300


@pytest.mark.parametrize(
    "files",
    [
        {"dme_line.dat": DATA, "dme_line.fts": LAYOUT},
        {"DME_LINE.DAT": DATA.replace(b"\r\n", b"  \n") + b"\x1a", "dme_line.fts": LAYOUT},
        {"dme_line.dat.gz": gzip.compress(DATA), "dme_line.fts": LAYOUT},
        {"a.zip": zipped({"dme_line.dat": DATA, "dme_line.fts": LAYOUT})},
        {
            "dme_line_001.dat": fixed_width(VISIT_LINES[:1])[0],
            "dme_line_002.dat": fixed_width(VISIT_LINES[1:])[0],
            "dme_line.fts": LAYOUT,
        },
    ],
)
def test_fixed_width_values(tmp_path, monkeypatch, files):
    monkeypatch.setattr(reader, "BLOCK_BYTES", 100)
    paths = [file.parquet_path for file in outcomes(tmp_path, files).values() if file.parquet_path]
    rows = [row for path in paths for row in pq.read_table(path).to_pylist()]
    assert [(row["linenum"], row["hcpcscd"], row["linenchpmtamt"], row["taxnum"]) for row in rows] == [
        ("1", "99213", "80.00", "012345678"),
        ("2", None, "80.00", "012345678"),
        ("3", "99213", "-.50", "012345678"),
    ]


@pytest.mark.parametrize(
    ("data", "layout", "message"),
    [
        (DATA, None, "Put CCW's .fts file of the same name beside it"),
        (DATA, b"Columns in File: 15", "no layout that can be read"),
        (DATA, LAYOUT.replace(b"\n3 ", b"\nx "), "no layout that can be read"),
        (DATA, LAYOUT.replace(b"CHAR 16 ", b"CHAR 15 "), "no layout that can be read"),
        (DATA[:-20], LAYOUT, "line 3 has 207 bytes, and dme_line.fts describes 225"),
        (DATA.replace(b"-.50", b" -.50"), LAYOUT, "line 3 has 226 bytes"),
        (DATA.replace(b"\r", b"x\r"), LAYOUT, "line 1 has 226 bytes"),
        (DATA, fixed_width(VISIT_LINES, 1200)[1], "states 1200 rows, and its .dat files hold 3"),
        (DATA.replace(b"80.00", b"8000 "), LAYOUT, "could be cents or dollars"),
    ],
)
def test_a_fixed_width_file_that_could_be_misread_is_refused(tmp_path, data, layout, message):
    files = {"dme_line.dat": data} | ({"dme_line.fts": layout} if layout else {})
    assert message in outcomes(tmp_path, files)["dme_line.dat"].problem


def test_without_a_layout_only_the_files_that_matter_stop_the_build(tmp_path):
    files = dict.fromkeys(["mbsf_abcd_summary.dat", "snf_value_codes.dat", "bene_xwalk.dat"], DATA)
    assert fates(tmp_path, files, input_format="rif") == {
        "mbsf_abcd_summary.dat": "stops",
        "snf_value_codes.dat": "left",
        "bene_xwalk.dat": "left",
    }


@pytest.mark.parametrize("name", ["carrier_claims.csv", "inp_claimsk_lds_5_2023.csv", "mbsf_lds_summary.csv"])
@pytest.mark.parametrize(
    "header", ["DESY_SORT_KEY,CLAIM_NO,CLM_THRU_DT", "DSYSRTKY,CLAIMNO,THRU_DT", "desy_sort_key,reference_year,age"]
)
def test_the_limited_data_set_is_refused(tmp_path, name, header):
    problem = outcomes(tmp_path, {name: f"{header}\n1,2,3\n".encode()})[name].problem
    assert "Limited Data Set" in problem
    assert "no TIN" in problem


def test_fixed_width_files_under_another_format_name_the_right_one(tmp_path):
    folder = write_files(tmp_path / "input", {"dme_line.dat": DATA, "dme_line.fts": LAYOUT})
    ((_, file),) = account_for_folder(str(folder), list(kinds_of("standard").values()), tmp_path, (), "standard")
    assert "Set input_format: rif" in file.problem


def test_a_part_that_goes_missing_is_noticed_though_the_other_is_not_copied_again(tmp_path):
    parts = {f"dme_line_00{number}.dat": fixed_width([line])[0] for number, line in enumerate(VISIT_LINES, 1)}
    assert not any(file.problem for file in outcomes(tmp_path, parts | {"dme_line.fts": LAYOUT}).values())
    (tmp_path / "input" / "dme_line_001.dat").unlink()
    assert "states 3 rows, and its .dat files hold 2" in outcomes(tmp_path, {})["dme_line_003.dat"].problem


def test_a_corrected_layout_is_applied_to_a_file_that_was_copied_before(tmp_path):
    def first_code(files):
        return pq.read_table(outcomes(tmp_path, files)["dme_line.dat"].parquet_path)["hcpcscd"][0].as_py()

    swapped = LAYOUT.replace(b"HCPCS_CD", b"#").replace(b"TAX_NUM", b"HCPCS_CD").replace(b"#", b"TAX_NUM")
    assert first_code({"dme_line.dat": DATA, "dme_line.fts": swapped}) == "012345678"
    assert first_code({"dme_line.fts": LAYOUT}) == "99213"
