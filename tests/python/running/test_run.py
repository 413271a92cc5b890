"""`episodes run`, from a folder to reports."""

import re
import subprocess

import duckdb
import pytest
from reports.commands import refusal
from support.build import Build, public_data

from respiratory_episodes.demo.generate import generate_demo
from running.runs import SHARES_TWO_YEARS, contents, copy_of, environment, run, try_run

pytestmark = SHARES_TWO_YEARS


def test_two_years_end_on_one_screen_and_the_rest_is_in_the_log(two_years):
    lines = two_years.output.splitlines()
    assert len(lines) < 60
    assert lines[0].startswith("Format: standard (recognised from ")
    assert lines[-1] == "Report: warehouse/reports/index.html"
    assert "Building 2022: 25% 50% 75% done" in two_years.output
    assert "2023" in (two_years.database.parent / "reports" / "index.html").read_text()
    log = (two_years.database.parent / "episodes.log").read_text()
    assert log.count("VERDICT on this input") == 2
    assert [person for person in two_years.column("select person_id from int_people") if person in log] == []


def test_the_screen_counts_what_was_scored(two_years):
    groups, episodes = two_years.row("select count(*), sum(episode_count) from fct_mips_tin_scores").values()
    clinicians = two_years.value("select count(distinct npi) from fct_mips_tin_npi_scores")
    assert re.search(
        rf"2023 +mips +ok +{episodes} episodes, {groups} groups, {clinicians} clinicians", two_years.output
    )
    paps, episodes = two_years.row(
        "select count(distinct pap_id), sum(valid_episode_count) from fct_ohio_paps where valid_episode_count > 0"
    ).values()
    assert re.search(rf"2023 +ohio +\w+ +{episodes} episodes, {paps} PAPs", two_years.output)


def test_a_given_year_is_built_on_short_history_and_says_so(two_years):
    assert re.search(r"2022 +mips +caution", two_years.output)
    assert "caution (mips 2022): Claims are needed from 2020-01-01, and begin in 2021-01" in two_years.output


def test_a_further_year_builds_the_claims_layer_no_second_time(two_years):
    _, first, further = re.split(r"(?m)^Building \d+: ", (two_years.database.parent / "episodes.log").read_text())
    for model in ["int_medical_claim_lines", "int_mips_trigger_events", "int_ohio_hospitalizations"]:
        assert f".{model} " in first
        assert f".{model} " not in further
    assert ".fct_mips_tin_scores " in further


def test_results_inside_the_input_folder_are_not_taken_for_claims(two_years):
    assert two_years.rows("from rpt_input_files where source_file like 'warehouse/%' and (is_read or is_missed)") == []


@pytest.mark.parametrize("year", [2022, 2023])
def test_the_printed_command_gives_what_the_history_kept(two_years, tmp_path, year):
    """The command builds everything, while the run's second year reused what the first had built."""
    (command,) = re.findall(rf"EPISODES_DUCKDB=.*measurement_year: {year}.*", two_years.output)
    pasted = Build(tmp_path / "episodes.duckdb", True, "")
    command = re.sub(r"EPISODES_DUCKDB='.*?\.duckdb'", f"EPISODES_DUCKDB={pasted.database}", command)
    result = subprocess.run(command, shell=True, cwd=tmp_path, env=environment(), capture_output=True, text=True)
    assert result.returncode == 0, result.stdout[-3000:]
    assert pasted.value("select status from rpt_build_status") == "passed"
    for history, mart in [
        ("fct_provider_score_history", "fct_provider_scores"),
        ("fct_provider_cost_gap_history", "fct_provider_cost_gaps"),
        ("fct_pap_history", "fct_ohio_paps"),
    ]:
        columns = ", ".join(sorted(set(pasted.column(f"describe {mart}")) & set(pasted.column(f"describe {history}"))))
        expected = pasted.rows(f"select {columns} from {mart} order by all")
        kept = two_years.rows(f"select {columns} from {history} where year(period_start_date) = {year} order by all")
        assert expected
        assert kept == [pytest.approx(row) for row in expected]


def test_synpuf_needs_no_option(tmp_path):
    """Medicare claims of 2008 to 2010."""
    built = run(tmp_path, public_data("synpuf"))
    assert "Format: synpuf" in built.output
    assert "Year: 2010 (the last complete one" in built.output
    assert "Measures: mips, abms (ohio is left out: nobody is enrolled with payer type medicaid" in built.output
    assert built.value("select status from rpt_build_status") == "passed"
    assert (built.database.parent / "reports" / "index.html").is_file()


def test_every_option_reaches_the_build(tmp_path):
    generate_demo(tmp_path / "claims", people=200)
    (tmp_path / "config").mkdir()
    (tmp_path / "config" / "mips_parameters.csv").write_text("parameter,value\ncase_minimum,7\n")
    options = ("--format", "standard", "--year", 2022, "--measure", "mips", "--config-dir", "config")
    output = run(tmp_path, "claims", *options, "--output-dir", "out", "--vars", "{mips_edition: 2020}").output
    assert "Format: standard (as given)" in output
    assert (tmp_path / "out" / "reports" / "index.html").is_file()
    built = Build(tmp_path / "out" / "episodes.duckdb", True, output)
    settings = {row["name"]: row["value"] for row in built.rows("from rpt_configuration")}
    expected = {"measures": "mips", "measurement_year": "2022", "mips_edition": "2020", "mips.case_minimum": "7"}
    assert {name: settings[name] for name in expected} == expected


def rewritten(tmp_path, medical_claims):
    folder = tmp_path / "claims"
    generate_demo(folder, people=200)
    (path,) = folder.glob("medical_claim*")
    duckdb.sql(f"copy ({medical_claims.format(f'{str(path)!r}')}) to '{path}'")
    return folder


def test_too_little_history_stops_with_the_reason_and_changes_no_result(two_years, tmp_path):
    """The last complete year is 2022, and nothing comes before it."""
    earlier = copy_of(two_years, tmp_path / "warehouse")
    before = contents(earlier)
    folder = rewritten(tmp_path, "from {} where claim_start_date between '2022-01-01' and '2023-11-30'")
    result = try_run(tmp_path, folder)
    assert not result.succeeded
    assert "The claims support no measure for 2022." in result.output
    assert "abms is left out: it needs 12 months of claims before 2022, and they begin in 2022-01" in result.output
    assert "--year" in result.output
    assert contents(earlier) == before


def test_too_many_rejections_are_explained_and_listed(tmp_path):
    result = try_run(
        tmp_path, rewritten(tmp_path, "select * replace (if(hash(claim_id) % 2, person_id, null) as person_id) from {}")
    )
    assert not result.succeeded
    assert "more than max_rejected_share" in result.output
    assert "macro" not in result.output
    assert len(result.output.splitlines()) < 20
    with duckdb.connect(result.database, read_only=True) as connection:
        assert connection.sql("select count(*) > 100 from fct_rejected_claim_lines").fetchall() == [(True,)]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["nowhere"], "does not exist"),
        ([".", "--vars", "{measurement_year: 2022}"], "Give --year instead of measurement_year"),
        ([".", "--vars", "mips_edition=2020"], "Write it as dbt takes it"),
        ([".", "--output-dir", "."], "among the claims"),
        ([".", "--year", 2022, "--year", 2023, "--vars", "{period_start_date: 2022-07-01}"], "one --year"),
    ],
)
def test_mistaken_arguments(tmp_path, monkeypatch, arguments, words):
    monkeypatch.chdir(tmp_path)
    assert words in refusal(Build(tmp_path / "warehouse" / "episodes.duckdb", False, ""), "run", *arguments)
    assert list(tmp_path.iterdir()) == []


def test_a_parent_projects_variables_are_not_left_out_unnoticed(tmp_path):
    (tmp_path / "packages" / "respiratory_episodes").mkdir(parents=True)
    (tmp_path / "claims").mkdir()
    (tmp_path / "dbt_project.yml").write_text(
        "vars: {input_dir: claims, config_dir: lists, mips_edition: 2020, ohio_parameters: {}}"
    )
    # A file in the place of the output folder stops the run before it builds.
    (tmp_path / "warehouse").touch()
    output = try_run(tmp_path, "claims", "--vars", "{mips_edition: 2020}").output
    assert "does not read dbt_project.yml, which sets config_dir, ohio_parameters." in output
