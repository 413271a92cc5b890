"""The project's graph as dbt sees it: where lineage starts, who may read a measure's models, and what accepts them."""

import json
import os
import subprocess

import pytest
from support.build import DBT, PROJECT, PYTHONPATH

MEASURES = ["mips", "ohio", "abms"]
INPUT_TABLES = [
    "medical_claim",
    "pharmacy_claim",
    "eligibility",
    "provider_directory",
    "other_coverage",
    "long_term_care_stay",
]

pytestmark = pytest.mark.xdist_group("graph")


def parse(project, folder):
    environment = os.environ | {"EPISODES_DUCKDB": ":memory:", "PYTHONPATH": PYTHONPATH}
    places = ("--profiles-dir", PROJECT / "profiles", "--target-path", folder, "--log-path", folder)
    return subprocess.run([*DBT, "parse", *places], cwd=project, env=environment, capture_output=True, text=True)


@pytest.fixture(scope="module")
def manifest(tmp_path_factory):
    folder = tmp_path_factory.mktemp("graph")
    result = parse(PROJECT, folder)
    assert result.returncode == 0, result.stdout[-3000:]
    assert "WARNING" not in result.stdout
    return json.loads((folder / "manifest.json").read_text())


def models(manifest):
    return {key: node for key, node in manifest["nodes"].items() if node["resource_type"] == "model"}


def test_lineage_starts_at_the_claims(manifest):
    readers = {
        source["name"]: {child.split(".")[-1] for child in manifest["child_map"][key]}
        for key, source in manifest["sources"].items()
    }
    # Files are listed again too, or a build from a source onwards would miss a changed one.
    assert readers == {table: {f"stg_standard__{table}", "stg_input_file_kinds"} for table in INPUT_TABLES}


@pytest.mark.parametrize("measure", MEASURES)
def test_a_measures_models_are_in_its_group(manifest, measure):
    named = {node["name"] for node in models(manifest).values() if node["name"][3:].startswith(f"_{measure}_")}
    grouped = {node["name"] for node in models(manifest).values() if node["group"] == measure}
    assert grouped == {name for name in named if not name.startswith("stg_")}


def test_no_measure_reads_what_another_leaves_open_for_the_shared_marts(manifest):
    groups = {key: node["group"] for key, node in models(manifest).items() if node["group"]}
    reads = [(key, parent) for key in groups for parent in manifest["parent_map"][key] if parent in groups]
    assert [(key, parent) for key, parent in reads if groups[key] != groups[parent]] == []


def test_dbt_refuses_one_measure_the_models_of_another(tmp_path):
    (tmp_path / "models").mkdir()
    (tmp_path / "dbt_packages").mkdir()
    (tmp_path / "dbt_packages" / "respiratory_episodes").symlink_to(PROJECT)
    (tmp_path / "dbt_project.yml").write_text(
        "name: parent\nprofile: respiratory_episodes\nflags: {send_anonymous_usage_stats: false}"
    )
    (tmp_path / "models" / "borrower.sql").write_text(
        "{{ config(group='ohio') }} select * from {{ ref('int_mips_candidate_windows') }}"
    )
    result = parse(tmp_path, tmp_path / "target")
    assert result.returncode != 0
    assert "private to the 'mips' group" in result.stdout


@pytest.mark.parametrize("measure", MEASURES)
def test_a_measures_tag_selects_all_of_its_tests(manifest, measure):
    singular = [node for node in manifest["nodes"].values() if node["path"].startswith(f"{measure}/{measure}_")]
    tests = [*manifest["unit_tests"].values(), *(node for node in singular if node["resource_type"] == "test")]
    named = {test["name"] for test in tests if test["name"].startswith(f"{measure}_")}
    assert named
    assert {test["name"] for test in tests if measure in test["config"]["tags"]} == named
