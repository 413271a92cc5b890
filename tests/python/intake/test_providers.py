"""Specialties from taxonomy codes, Tuva's provider tables, and the names of groups."""

import pytest
from input.rows import line
from support.files import write_csv

pytestmark = pytest.mark.xdist_group("intake")

# As in CMS's crosswalk. A student has no specialty.
TAXONOMIES = {"207RP1001X": "29", "207r00000x": "11", "363LF0000X": "50", "208M00000X": "C6", "390200000X": None}
NAMES = {
    "010000001": "With A Dash",
    "010000002": "Lost Its Zero",
    "010000003": "By Its TIN",
    "010000004": "Most Members Say",
    "010000005": None,
}


def write_files(folder):
    on_claims = [line(code, person_id="specialties", claim_provider_specialty_code=code) for code in TAXONOMIES]
    by_npi = [line(npi, person_id="specialties", rendering_npi=npi) for npi in ("1700000001", "1700000002")]
    write_csv(folder / "medical_claim_specialties.csv", on_claims + by_npi)
    person = {"provider_first_name": "Demo", "provider_last_name": "Clinician", "practice_state": "Ohio"}
    write_csv(
        folder / "terminology__provider.csv",
        [{"npi": npi, "primary_taxonomy_code": "207K00000X"} | person for npi in ("1700000001", "1700000002")],
    )
    write_csv(
        folder / "other_provider_taxonomy.csv",
        [
            {"npi": "1700000001", "medicare_specialty_code": "01", "primary_flag": 0},
            {"npi": "1700000002", "medicare_specialty_code": "08", "primary_flag": 0},
            {"npi": "1700000002", "medicare_specialty_code": "29", "primary_flag": 1},
        ],
    )
    write_csv(folder / "provider.csv", [{"contract": "A", "rate": 1}])
    write_csv(
        folder / "provider_directory_groups.csv",
        [
            {"provider_id": "01-0000001", "provider_name": "With A Dash"},
            {"provider_id": "10000002", "provider_name": "Lost Its Zero"},
            {"tin": "01-0000003", "provider_name": "By Its TIN"},
            {"provider_id": "1700000003", "tin": "010000004", "group_name": "A Typing Slip"},
            {"provider_id": "1700000004", "tin": "010000004", "group_name": "Most Members Say"},
            {"provider_id": "1700000005", "tin": "010000004", "group_name": "Most Members Say"},
            {"provider_id": "1700000006", "tin": "010000005", "provider_name": "Only A Member"},
        ],
    )


@pytest.mark.parametrize(("claim_id", "specialty"), [*TAXONOMIES.items(), ("1700000001", "03"), ("1700000002", "29")])
def test_a_line_has_its_cms_specialty(intake, claim_id, specialty):
    assert intake.value("select specialty_code from int_medical_claim_lines where claim_id = ?", claim_id) == specialty


def test_tuvas_provider_table_gives_names_and_states(intake):
    row = intake.row("select provider_name, state from int_providers where provider_id = '1700000001'")
    assert row == {"provider_name": "Demo Clinician", "state": "OH"}


def test_another_file_named_provider_is_left_alone(intake):
    assert not intake.value("select is_read from rpt_input_files where source_file = 'provider.csv'")
    assert "provider.csv was not read" not in intake.output


@pytest.mark.parametrize(("tin", "name"), NAMES.items())
def test_the_directory_names_a_group_by_its_tin(intake, tin, name):
    assert intake.value("select max(group_name) from int_group_names where tin = ?", tin) == name
