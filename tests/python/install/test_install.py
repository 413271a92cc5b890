"""The project as a dbt package and as a Python package, outside the checkout."""

import os
import shutil
import signal
import subprocess
import sys
import sysconfig

import duckdb
import pytest
from medicare import cclf
from medicare.histories import histories
from support.build import DBT, PROJECT, Build
from support.declarations import SETTINGS

from respiratory_episodes.demo.generate import generate_demo

BUILD = [*DBT, "build", "--no-use-colors"]
PARENT_FILES = {
    "profiles.yml": "parent: {target: dev, outputs: {dev: {type: duckdb, path: parent.duckdb, threads: 2}}}",
    "dbt_project.yml": (
        "name: parent\nprofile: parent\nflags: {send_anonymous_usage_stats: false}\nvars:\n  measurement_year: 2022\n"
        "  their_own: 1\n"
        "  input_models: {medical_claim: medical_claim, pharmacy_claim: fills, eligibility: eligibility}"
    ),
    # The parent's macro shares a name with one of ours, and neither may replace the other.
    "macros/to_cents.sql": "{% macro to_cents(amount) %}{{ amount }} * 100{% endmacro %}",
    "models/their_model.sql": "{{ config(schema='theirs') }} select {{ to_cents(2) }} as cents",
    "models/medical_claim.sql": "select * from 'claims/medical_claim*.parquet'",
    "models/fills.sql": "select * from 'claims/pharmacy_claim*.parquet'",
    "models/eligibility.sql": "select * from 'claims/eligibility*.parquet'",
}

pytestmark = pytest.mark.xdist_group("install")


def environment(**changes):
    return {name: value for name, value in os.environ.items() if not name.startswith(("EPISODES_", "DBT_"))} | changes


def run(folder, *command, **changes):
    result = subprocess.run(command, cwd=folder, env=environment(**changes), capture_output=True, text=True)
    assert result.returncode == 0, (result.stdout + result.stderr)[-6000:]
    return result.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a git repository of one commit."""
    folder = tmp_path_factory.mktemp("repository")
    for name in run(PROJECT, "git", "ls-files", "--cached", "--others", "--exclude-standard").splitlines():
        if (PROJECT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(PROJECT / name, folder / name)
    run(folder, "git", "init", "--initial-branch", "main")
    run(folder, "git", "add", ".")
    run(folder, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "--message", "Test")
    return folder


@pytest.fixture(scope="module")
def parent(tmp_path_factory, repository):
    """A parent project whose first build was killed while it ran, and then run again."""
    folder = tmp_path_factory.mktemp("parent")
    for name, text in (
        PARENT_FILES | {"packages.yml": f"packages: [{{git: 'file://{repository}', revision: main}}]"}
    ).items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text)
    generate_demo(folder / "claims", people=600, year=2022)
    run(folder, *DBT, "deps")
    with subprocess.Popen(BUILD, cwd=folder, env=environment(), stdout=subprocess.PIPE, text=True) as killed:
        next(line for line in killed.stdout if "START" in line and "stg_medical_claim_rows" in line)
        killed.send_signal(signal.SIGKILL)
    status_after_kill = Build(folder / "parent.duckdb", False, "").value("select status from rpt_build_status")
    return Build(folder / "parent.duckdb", True, run(folder, *BUILD)), status_after_kill


def test_a_parent_builds_every_measure_from_its_own_models(parent):
    built, _ = parent
    assert built.column("select distinct measurement_year from fct_mips_episodes") == [2022]
    assert built.value("select count(*) from fct_ohio_episodes") > 0
    assert built.value("select count(*) from fct_abms_episodes") > 0


def test_the_parent_keeps_its_schemas_and_macros(parent):
    built, _ = parent
    assert built.value("select cents from main_theirs.their_model") == 200
    assert built.value(
        "select bool_and(abs(scaled_observed_cost - observed_cost * 365 / episode_days) < 0.01) from fct_mips_episodes"
    )


def test_a_killed_build_is_mended_by_running_it_again(parent):
    built, status_after_kill = parent
    assert (status_after_kill, built.value("select status from rpt_build_status")) == ("running", "passed")


def test_no_patient_identifier_is_logged(parent):
    built, _ = parent
    log = (built.database.parent / "logs" / "dbt.log").read_text() + built.output
    assert [person for person in built.column("select person_id from int_people") if person in log] == []


def test_a_locked_warehouse_gives_a_clear_message(parent):
    built, _ = parent
    with duckdb.connect(str(built.database), read_only=True):
        result = subprocess.run(BUILD, cwd=built.database.parent, env=environment(), capture_output=True, text=True)
    assert result.returncode != 0
    assert "Could not set lock on file" in result.stdout
    assert f"(PID {os.getpid()}) has it open" in result.stdout
    assert len((result.stdout + result.stderr).splitlines()) < 20


def test_other_variables_leave_no_stale_mart(parent, tmp_path):
    built, _ = parent
    folder = shutil.copytree(built.database.parent, tmp_path / "parent")
    selection = ("--select", "+rpt_configuration", "--indirect-selection", "cautious")
    run(folder, *BUILD, *selection, "--vars", "{measures: [mips], measurement_year: 2021}")
    again = Build(folder / "parent.duckdb", True, "")
    marts = again.column("select table_name from duckdb_tables() where schema_name = 'main' order by 1")
    assert [mart for mart in marts if not mart.endswith("_history")] == ["rpt_build_status", "rpt_configuration"]
    assert again.value("select status from rpt_build_status") == "partial"
    assert again.column("select distinct year(period_start_date) from fct_provider_score_history") == [2022]


def test_a_parents_misspelt_variable_is_told_from_its_own(parent, tmp_path):
    built, _ = parent
    folder = shutil.copytree(built.database.parent, tmp_path / "parent")
    (folder / "models" / "theirs_too.sql").write_text("select '{{ var('measure') }}' as measure")
    command = [*BUILD, "--vars", "{measure: length, their_other: 1, mips_editon: 2020}"]
    result = subprocess.run(command, cwd=folder, env=environment(), capture_output=True, text=True)
    assert result.returncode != 0
    assert "Unknown variable 'mips_editon'. Did you mean mips_edition?" in result.stdout


def test_a_seed_left_with_other_columns_is_made_afresh(parent, tmp_path):
    built, _ = parent
    folder = shutil.copytree(built.database.parent, tmp_path / "parent")
    with duckdb.connect(str(folder / "parent.duckdb")) as connection:
        connection.execute("create or replace table main_seeds.mips_parameters as select 1 as outdated")
    run(folder, *BUILD, "--select", "mips_parameters")
    sql = "select * from mips_parameters order by parameter"
    assert Build(folder / "parent.duckdb", True, "").rows(sql) == built.rows(sql)


def installed(folder, requirement):
    """The package alone in a new environment, which borrows this one's dependencies but not the checkout."""
    run(folder, sys.executable, "-m", "venv", "--without-pip", "venv")
    (site_packages,) = folder.glob("venv/lib/*/site-packages")
    python = folder / "venv" / "bin" / "python"
    run(folder, sys.executable, "-m", "pip", "--python", python, "install", "--no-deps", requirement)
    (site_packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    return python.parent


def files_under(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_wheel_and_a_git_url_start_the_same_project_and_take_it_to_reports(repository, tmp_path):
    run(tmp_path, sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", "wheels", repository)
    (wheel,) = (tmp_path / "wheels").iterdir()
    for name, requirement in {"from_git": f"git+file://{repository}", "from_wheel": wheel}.items():
        (tmp_path / name).mkdir()
        scripts = installed(tmp_path / name, requirement)
        run(tmp_path / name, scripts / "episodes", "init", "project")
    project = tmp_path / "from_wheel" / "project"
    assert files_under(project) == files_under(tmp_path / "from_git" / "project")

    dbt = [scripts / "python", *DBT[1:]]
    run(project, scripts / "episodes", "demo", "--people", "300", "--format", "csv")
    run(project, *dbt, "deps")
    run(project, *dbt, "build")
    run(project, scripts / "episodes", "report")
    assert "MIPS" in next((project / "warehouse").glob("*/index.html")).read_text()

    elsewhere = tmp_path / "elsewhere"
    cclf.write(histories(), elsewhere / "deliveries")
    printed = run(elsewhere, scripts / "episodes", "run", "deliveries", "--measure", "mips")
    assert "Format: cclf" in printed
    assert "Year: 2023" in printed
    assert str(scripts.parent) in printed
    assert "MIPS" in (elsewhere / "warehouse" / "reports" / "index.html").read_text()
    assert run(elsewhere, scripts / "episodes", "--version") == f"episodes, version {SETTINGS['version']}\n"
