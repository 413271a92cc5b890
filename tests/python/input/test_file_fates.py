"""Every file is read as one table, left alone, named in a warning, or stops the build."""

import gzip
import json

import pytest
from input.folders import accounted, fates, parquet, table, zipped
from support.build import public_data

CLAIMS, FILLS, SPANS = table("medical_claim"), table("pharmacy_claim"), table("eligibility")
HEADER, ROW = CLAIMS.splitlines(keepends=True)
PART = parquet(**{name: ["1"] for name in HEADER.decode().strip().split(",")})
DICTIONARY = b"column,type\n" + b"".join(name + b",text\n" for name in HEADER.strip().split(b","))
FOREIGN = b"month,total\n2023-01-01,5\n"

STANDARD = {
    "2023/medical_claim.csv": (CLAIMS, "medical_claim"),
    "ACME-Medical-Claims-2023.TXT": (CLAIMS, "medical_claim"),
    "paidmedicalclaims.dat": (CLAIMS, "medical_claim"),
    "Medical Claims/2023/000001_0": (PART, "medical_claim"),
    "medical/claims/a.csv": (CLAIMS, "medical_claim"),
    "medical_claim.parquet.gz": (gzip.compress(PART), "medical_claim"),
    "medical_claim_new_layout.csv": (CLAIMS, "medical_claim"),
    "Eligibilities.csv": (SPANS, "eligibility"),
    "medical_claim/pharmacy_claim.csv": (FILLS, "pharmacy_claim"),
    "medical_claim/with_eligibility.csv": (CLAIMS, "medical_claim"),
    "medical_claim_and_eligibility/a.csv": (SPANS, "eligibility"),
    "medical_claim/part-1.csv": (b"", "medical_claim"),
    "medical_claim/part-2.csv": (HEADER, "medical_claim"),
    "medical_claim/part-3.parquet": (parquet(), "medical_claim"),
    "medical_claim/000002_0": (ROW.replace(b",", b"\x01"), "stops"),
    "2023/medical_claim/cut.parquet": (PART[:-9], "stops"),
    "2022/medical_claim.csv": (FOREIGN, "stops"),
    "medical_claim_late.csv": (FOREIGN, "stops"),
    "old/late_medical_claim.dat": (CLAIMS + b"\x81\x8d", "stops"),
    "medical_claim/_SUCCESS": (b"", "left"),
    "medical_claim/.part-0.parquet.crc": (b"crc\0", "left"),
    "medical_claim/~$open.xlsx": (b"lock", "left"),
    "medical_claim/README": (b"The columns are\n" + HEADER + b"Ask us.\nSent 2023-02-10 by the team at Acme\n", "left"),
    "medical_claim_layout.pdf": (b"%PDF-1.7", "left"),
    "medical_claim_guide.docx": (zipped({"word/document.xml": ""}), "left"),
    "medical_claim.csv.md5": (b"0123abcd  medical_claim.csv\n", "left"),
    "medical_claim.sas": (b"data a;\ninput " + HEADER.replace(b",", b" ") + b";\nrun;\n", "left"),
    "medical_claim_columns.csv": (DICTIONARY, "left"),
    "medical_claim/_schema.json": (b'{"claim_id": "string"}', "left"),
    "demo_manifest.json": (b'{"claims": 5}', "left"),
    "planted_efficiency.csv": (b"provider_id,efficiency\n1,2\n", "left"),
    "claims/staff.csv": (FOREIGN, "left"),
    "w.duckdb.input_copies/medical_claim/a.parquet": (PART, "left"),
    "reports/eligibility_by_month.csv": (FOREIGN, "missed"),
    "claims_2023.csv": (CLAIMS, "missed"),
    "extract_7": (PART, "missed"),
    "enrollment.csv": (FOREIGN, "missed"),
    "_medical_claim.csv": (CLAIMS, "missed"),
    "medical_claim/_temporary/0/part-0.parquet": (PART, "missed"),
}


@pytest.mark.parametrize("name", STANDARD)
def test_standard_files(tmp_path, name):
    data, fate = STANDARD[name]
    assert fates(tmp_path, {name: data}) == {name: fate}


@pytest.mark.parametrize(
    ("input_format", "name", "kind", "extra"),
    [
        ("ohio", "claims/provider.csv", "ohio_provider", ["provider_name"]),
        ("ohio", "member_claims.csv", "ohio_claims", []),
        ("ohio", "claims_by_provider.csv", "ohio_claims", ["provider_id", "provider_name"]),
        ("ohio", "claims/by_provider.csv", "ohio_claims", ["provider_id", "provider_name"]),
        ("ohio", "claims/2023 Members.txt", "ohio_member", []),
        ("ohio", "provider_base_rates.csv", "ohio_base_rate", ["provider_name", "practice_city"]),
        ("ohio", "provider.csv", "ohio_provider", []),
        ("rif", "Carrier/2020/part-0", "rif_professional", []),
        ("rif", "SNFClaims2020.csv", "rif_institutional", []),
        ("rif", "Out-Patient.csv", "rif_institutional", []),
        ("rif", "carrier/pde2020.csv", "rif_drug", []),
        ("rif", "beneficiaries/2020.csv", "rif_beneficiary", []),
        ("synpuf", "Carrier Claim/a.csv", "synpuf_carrier", []),
        ("synpuf", "2008/BeneficiarySummary.csv", "synpuf_beneficiary", []),
        ("synpuf", "prescription-drug-events/1", "synpuf_drug", []),
    ],
)
def test_other_formats(tmp_path, input_format, name, kind, extra):
    assert fates(tmp_path, {name: table(kind, input_format, extra)}, input_format=input_format) == {name: kind}


def test_a_short_name_inside_a_word_names_no_table(tmp_path):
    assert fates(tmp_path, {"roadmen.csv": FOREIGN}, input_format="rif") == {"roadmen.csv": "left"}


def test_a_provider_id_alone_does_not_make_a_directory(tmp_path):
    files = {"reports/top_providers.csv": b"provider_id,total\n1,5\n"}
    assert fates(tmp_path, files, input_format="ohio") == {"reports/top_providers.csv": "missed"}


@pytest.mark.parametrize(
    ("name", "input_format", "left"),
    [
        ("tuva", "standard", ["provider_attribution_seed.csv"]),
        ("rif", "rif", ["beneficiary_history.csv"]),
        ("synpuf", "synpuf", []),
    ],
)
def test_public_data_raises_no_alarm(tmp_path, name, input_format, left):
    (tmp_path / "input").symlink_to(public_data(name))
    found = fates(tmp_path, {}, input_format=input_format)
    assert not {"missed", "stops"} & set(found.values())
    assert [name for name in found if found[name] == "left"] == left


def test_the_attempts_of_a_finished_job_are_left(tmp_path):
    files = {"medical_claim/_SUCCESS": b"", "medical_claim/_temporary/0/part-0.parquet": PART}
    assert set(fates(tmp_path, files).values()) == {"left"}


def test_folders_supply_only_the_columns_that_a_file_lacks(tmp_path):
    name = "medical_claim/Claim Type=a%2Fb%3D/payer=__HIVE_DEFAULT_PARTITION__/person_id=p/year=2023/part-0.csv"
    ((_, file),) = accounted(tmp_path, {name: table("medical_claim", without=["claim_type"])}).values()
    assert json.loads(file.folder_values) == {"claimtype": "a/b=", "payer": None}


def delta_table(*commits, first=0):
    log = {
        f"medical_claim/_delta_log/{number:020}.json": "\n".join(map(json.dumps, actions)).encode()
        for number, actions in enumerate(commits, first)
    }
    return log | {"medical_claim/old.parquet": PART, "medical_claim/new one.parquet": PART}


ADD_OLD, ADD_NEW = {"add": {"path": "old.parquet"}}, {"add": {"path": "new%20one.parquet"}}


@pytest.mark.parametrize("prefix", ["", "a.zip/"])
def test_only_the_current_parts_of_a_delta_table_are_read(tmp_path, prefix):
    files = delta_table([ADD_OLD], [ADD_NEW, {"remove": {"path": "old.parquet"}}])
    found = fates(tmp_path, {"a.zip": zipped(files)} if prefix else files)
    assert {name: found[name] for name in found if found[name] != "left"} == {
        f"{prefix}medical_claim/new one.parquet": "medical_claim"
    }


def test_a_part_that_one_commit_adds_and_removes_is_current(tmp_path):
    """So Delta records that a part's deletion vector is gone. A commit's actions are in no order."""
    with_vector = {"path": "old.parquet", "deletionVector": {"cardinality": 1}}
    files = delta_table([ADD_NEW, {"add": with_vector}], [ADD_OLD, {"remove": with_vector}])
    assert fates(tmp_path, files)["medical_claim/old.parquet"] == "medical_claim"


@pytest.mark.parametrize(
    "files",
    [
        delta_table([ADD_NEW], first=10),
        delta_table([{"add": {"path": "old.parquet", "deletionVector": {"cardinality": 1}}}]),
        delta_table([ADD_OLD, {"add": {"path": "gone.parquet"}}]),
        {"medical_claim/metadata/v1.metadata.json": b'{"a": 1}', "medical_claim/data/old.parquet": PART},
        {"medical_claim/.hoodie/hoodie.properties": b"a=1", "medical_claim/old.parquet": PART},
    ],
)
def test_a_table_whose_current_rows_are_unknown_is_refused(tmp_path, files):
    parts = [file for name, (_, file) in accounted(tmp_path, files).items() if name.endswith(".parquet")]
    assert parts
    assert all("Export its current rows as plain Parquet" in file.problem for file in parts)


@pytest.mark.parametrize(
    ("pattern", "left"),
    [
        ("old", {"a/old/medical_claim.csv"}),
        ("./a/OLD/", {"a/old/medical_claim.csv"}),
        ("**/old/**", {"a/old/medical_claim.csv"}),
        ("*_test.csv", {"b.zip/medical_claim_test.csv"}),
        ("b.zip/*", {"b.zip/medical_claim_test.csv"}),
        ("medical_claim [1].csv", {"medical_claim [1].csv"}),
    ],
)
def test_excluded_files_are_listed_and_left(tmp_path, pattern, left):
    files = {"a/old/medical_claim.csv": ROW, "medical_claim [1].csv": ROW}
    files["b.zip"] = zipped({"medical_claim_test.csv": ROW})
    found = fates(tmp_path, files, exclude=[pattern])
    assert {name for name in found if found[name] != "stops"} == left | {"b.zip"}


def test_a_pattern_that_matches_nothing_is_reported(tmp_path):
    found = accounted(tmp_path, {"medical_claim.csv": CLAIMS}, exclude=["olde"])
    assert [file.warning for _, file in found.values() if file.warning] == [
        "The input_exclude pattern 'olde' matches no file. Correct it or remove it."
    ]
