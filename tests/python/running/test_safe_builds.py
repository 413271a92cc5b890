"""What plain `dbt build` may do to a warehouse that holds results."""

import json
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

import duckdb
import jinja2
import pytest
from reports.commands import alter, dbt, episodes, start
from support.build import PROJECT, build, try_build
from support.declarations import call_macro

from running.runs import SHARES_TWO_YEARS, contents, copy_of, environment

pytestmark = SHARES_TWO_YEARS


@pytest.fixture
def warehouse(two_years, tmp_path):
    return copy_of(two_years, tmp_path)


def failure_that_changes_nothing(warehouse, *arguments, **variables):
    before = contents(warehouse)
    result = try_build(warehouse.database.parent, *arguments, **variables)
    assert not result.succeeded
    assert contents(warehouse) == before
    assert "passed" in episodes(warehouse, "status")
    return result.output


def config_dir(tmp_path, **files):
    (tmp_path / "config").mkdir()
    for name, text in files.items():
        (tmp_path / "config" / f"{name}.csv").write_text(text)
    return tmp_path / "config"


def test_forgotten_variables_and_an_edited_seed_are_named(warehouse, claims):
    other_seed = """replace(settings, '"seeds/mips/mips_bands.csv": "', '"seeds/mips/mips_bands.csv": "other')"""
    alter(warehouse, f"update main_intermediate.build_ledger set settings = {other_seed}")
    output = failure_that_changes_nothing(warehouse, "--select", "fct_mips_tin_scores")
    assert f"input_dir was {claims}, and is now data/demo" in output
    assert "seeds/mips/mips_bands.csv has changed" in output
    assert len(output.splitlines()) < 30


def test_sharing_is_refused_when_more_than_sharing_changed(warehouse, variables, tmp_path):
    lists = config_dir(tmp_path, ohio_code_lists="list_name,code_system,code\nohio_follow_up_visit,hcpcs,99213\n")
    parameters = {"asthma": {"post_trigger_days": 20, "gain_share_proportion": 0.4}}
    output = failure_that_changes_nothing(
        warehouse, "--selector", "ohio_sharing", config_dir=lists, ohio_parameters=parameters, **variables
    )
    assert "ohio_parameters.asthma.post_trigger_days was not set, and is now 20" in output
    assert "ohio_code_lists.csv was not in config_dir" in output


def test_a_selection_that_redoes_all_that_a_variable_touches_passes(warehouse, variables, tmp_path):
    ohio = contents(warehouse, ["fct_ohio_episodes"])
    selection = "int_mips_national_averages+ int_mips_points+ int_period_settings+ rpt_configuration+"
    build(tmp_path, "--select", selection, mips_national_average=10_000, **variables)
    assert warehouse.value("select status from rpt_build_status") == "passed"
    assert warehouse.value("select max(abs(score - 10000 * cost_ratio)) from fct_mips_tin_scores") < 0.01
    assert contents(warehouse, ["fct_ohio_episodes"]) == ohio


def test_a_file_without_a_column_drops_nothing(warehouse, claims, variables, tmp_path):
    broken = shutil.copytree(claims, tmp_path / "broken", ignore=shutil.ignore_patterns("warehouse"))
    (path,) = broken.glob("eligibility*")
    duckdb.sql(f"copy (select * exclude (person_id) from '{path}') to '{path}'")
    output = failure_that_changes_nothing(warehouse, input_dir=broken)
    assert "person_id" in output
    assert "The marts are still those of the build of" in output

    # Beneath the marts, though, the tables are no longer of one input.
    refused = failure_that_changes_nothing(warehouse, "--select", "fct_mips_tin_scores", **variables)
    assert "Build without a selection" in refused
    with pytest.raises(AssertionError, match="A later build replaced"):
        dbt(warehouse, tmp_path / "target", "show", "--select", "why_this_patient", **variables)


def test_a_retry_is_a_build_like_any_other(warehouse, claims, tmp_path):
    """The first try fails on a file, which is then mended."""
    folder = shutil.copytree(claims, tmp_path / "claims", ignore=shutil.ignore_patterns("warehouse"))
    (path,) = folder.glob("eligibility*")
    path.rename(tmp_path / path.name)
    variables = {"input_dir": folder, "measures": ["mips"], "measurement_year": 2021}
    with pytest.raises(AssertionError):
        dbt(warehouse, tmp_path, "build", **variables)
    first_try = (tmp_path / "run_results.json").read_text()
    (tmp_path / path.name).rename(path)
    dbt(warehouse, tmp_path, "retry", **variables)
    assert warehouse.row("select status, variables ->> 'measurement_year' as year from rpt_build_status") == {
        "status": "passed",
        "year": "2021",
    }
    assert warehouse.rows("from duckdb_tables() where table_name = 'fct_ohio_paps'") == []
    assert "mips.2021-01-01" in warehouse.column("select period_id from dim_period_history")

    before = contents(warehouse)
    (tmp_path / "run_results.json").write_text(first_try)
    with pytest.raises(AssertionError, match="has been built since"):
        dbt(warehouse, tmp_path, "retry", **variables)
    assert contents(warehouse) == before


def test_a_list_that_no_rule_reads_drops_nothing(warehouse, variables, tmp_path):
    lists = config_dir(tmp_path, mips_code_lists="list_name,code_system,code\nmips_triger_service,hcpcs,99213\n")
    output = failure_that_changes_nothing(warehouse, config_dir=lists, measures=["mips"], **variables)
    assert "every_user_list_is_read_by_a_rule" in output


def test_variables_that_only_a_test_can_fault_drop_nothing(warehouse, variables):
    """CMS published no national average for 2022."""
    mistaken = {"ohio_reporting_payers": ["no such plan"], "mips_national_average": "published"}
    output = failure_that_changes_nothing(warehouse, measurement_year=2022, **mistaken, **variables)
    assert "Failure in test ohio_reporting_payers_are_in_the_input" in output
    assert "Failure in test mips_national_average_is_published_for_the_measurement_year" in output


def test_a_missing_input_folder_takes_a_few_lines(warehouse, tmp_path):
    output = failure_that_changes_nothing(warehouse, input_dir=tmp_path / "nowhere")
    assert "does not exist or holds no files" in output
    assert len(output.splitlines()) < 20


def test_a_missing_warehouse_folder_takes_a_few_lines(warehouse, tmp_path):
    warehouse.database = tmp_path / "nowhere" / "episodes.duckdb"
    places = ("--profiles-dir", "profiles", "--target-path", tmp_path, "--log-path", tmp_path)
    output, _ = start(warehouse, "dbt", "build", *places).communicate()
    assert f"{tmp_path / 'nowhere'} does not exist. Create it" in output
    assert len(output.splitlines()) < 20


def test_another_kind_of_warehouse_is_pointed_to_publishing():
    """Rendered without dbt, which would need that warehouse's adapter."""

    def stop(message):
        raise ValueError(message)

    source = (PROJECT / "macros" / "configuration" / "check_configuration.sql").read_text()
    context = {"target": {"name": "prod", "type": "snowflake"}, "respiratory_episodes": {"stop": stop}}
    macros = jinja2.Environment(extensions=["jinja2.ext.do"]).from_string(source, context).module
    with pytest.raises(ValueError, match=r"'prod' is a snowflake warehouse.*episodes publish"):
        macros.check_configuration()


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("measurment_year", "measurement_year"), ("Input_Dir", "input_dir"), ("inptu_dir", "input_dir"), ("year", None)],
)
def test_the_name_that_was_meant(typed, meant):
    known = call_macro("configuration/variables.sql", "variable_names")
    assert call_macro("configuration/check_variable_names.sql", "nearest_name", typed, known) == meant


def test_every_reader_of_a_variable_is_known_as_one(warehouse, tmp_path):
    """A reader that was missed would keep its old rows in a build that is called passed."""
    places = ("--profiles-dir", "profiles", "--target-path", tmp_path, "--log-path", tmp_path)
    command = [sys.executable, Path(__file__).with_name("variable_reads.py"), *places]
    given = environment() | {"EPISODES_DUCKDB": str(warehouse.database)}
    result = subprocess.run(command, cwd=PROJECT, env=given, capture_output=True, text=True)
    assert result.returncode == 0, (result.stdout + result.stderr)[-3000:]
    found = json.loads(result.stdout.splitlines()[-1])
    assert len(set(found["read"]["measurement_year"])) > 20
    missed = {name: set(found["read"].get(name, [])) - set(claimed) for name, claimed in found["claimed"].items()}
    # The files of config_dir are followed through their seeds.
    assert {name: nodes for name, nodes in missed.items() if nodes and name != "config_dir"} == {}


@pytest.fixture(scope="module")
def graph(two_years):
    """The nodes, and a function from a model's name to all that it waits for."""
    nodes = json.loads((two_years.database.parent / "episodes.dbt" / "manifest.json").read_text())["nodes"]

    @cache
    def ancestors(node_id):
        parents = [] if node_id.startswith("source.") else nodes[node_id]["depends_on"].get("nodes", [])
        return set(parents).union(*map(ancestors, parents))

    return nodes, lambda name: ancestors(f"model.respiratory_episodes.{name}")


def test_marts_are_dropped_only_after_every_test_of_the_configuration(graph):
    nodes, waits_for = graph
    tests = [node for node in nodes.values() if node["original_file_path"].startswith("tests/data/configuration")]
    assert len(tests) > 5
    assert [test["name"] for test in tests if set(test["depends_on"]["nodes"]) - waits_for("int_checks_passed")] == []


def test_the_history_waits_for_every_other_model(graph):
    nodes, waits_for = graph
    models = {node_id: node for node_id, node in nodes.items() if node["resource_type"] == "model"}
    others = {node_id for node_id, node in models.items() if "history" not in node["fqn"]}
    assert others - waits_for("int_periods_to_keep") == set()


def test_a_first_build_without_marts_makes_the_schema_of_its_status(tmp_path):
    profile = (PROJECT / "profiles" / "profiles.yml").read_text()
    (tmp_path / "profiles.yml").write_text(profile.replace("type: duckdb", "type: duckdb\n      schema: costs"))
    built = build(tmp_path, "--profiles-dir", tmp_path, "--select", "+int_vocabulary", "--indirect-selection", "empty")
    with duckdb.connect(built.database, read_only=True) as connection:
        assert connection.sql("select status from costs.rpt_build_status").fetchall() == [("partial",)]
