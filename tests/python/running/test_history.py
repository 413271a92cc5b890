"""Every period's results outlive later builds."""

import json
import signal

import pytest
from reports.commands import alter, start
from support.build import build, try_build

from respiratory_episodes.demo.generate import generate_demo
from running.runs import HISTORY, SHARES_TWO_YEARS, contents, copy_of, run

pytestmark = SHARES_TWO_YEARS

THRESHOLDS = {"acceptable_threshold": 3, "commendable_threshold": 2, "gain_sharing_limit": 1}
FIGURES = "* exclude (is_comparable)"


def figures(built, where):
    return {table: built.rows(f"select {FIGURES} from {table} where {where} order by all") for table in HISTORY[1:]}


def test_both_years_are_kept_and_comparable(two_years):
    periods = two_years.rows("select period_id, is_comparable, format_version from dim_period_history order by 1")
    assert [tuple(period.values()) for period in periods] == [
        (f"{measure}.{year}-01-01", True, 1) for measure in ("abms", "mips", "ohio") for year in (2022, 2023)
    ]
    added = {"period_start_date", "period_end_date", "fitness", "configuration_hash"}
    own = set(two_years.column("describe fct_provider_scores"))
    assert set(two_years.column("describe fct_provider_score_history")) >= own | added


def test_the_marts_carry_their_descriptions(two_years):
    bare = "select table_name, column_name from duckdb_columns() where schema_name = 'main' and not internal"
    assert two_years.rows(f"{bare} and coalesce(comment, '') = ''") == []


def test_new_thresholds_replace_ohios_period_alone(two_years, variables, tmp_path):
    warehouse = copy_of(two_years, tmp_path)
    others = figures(warehouse, "period_id != 'ohio.2023-01-01'")
    build(tmp_path, "--selector", "ohio_sharing", ohio_parameters={"copd": THRESHOLDS}, **variables)
    assert warehouse.value("select status from rpt_build_status") == "passed"
    assert figures(warehouse, "period_id != 'ohio.2023-01-01'") == others
    kept = "select distinct acceptable_threshold from fct_pap_history where condition = 'copd' and period_id = ?"
    assert warehouse.column(kept, "ohio.2023-01-01") == [3]
    assert warehouse.rows("select period_id, differences from dim_period_history where not is_comparable") == [
        {"period_id": "ohio.2022-01-01", "differences": ", ".join(f"copd.{name}" for name in sorted(THRESHOLDS))}
    ]


@pytest.fixture(scope="module")
def rebuilt(two_years, variables, tmp_path_factory):
    """A build of 2023 is killed while it writes its history. Then MIPS 2022 is built afresh, with another parameter."""
    folder = tmp_path_factory.mktemp("rebuilt")
    warehouse = copy_of(two_years, folder)
    places = ("--profiles-dir", "profiles", "--target-path", folder, "--log-path", folder)
    given = json.dumps(variables | {"ohio_parameters": {"copd": THRESHOLDS}}, default=str)
    with start(warehouse, "dbt", "build", *places, "--selector", "ohio_sharing", "--vars", given) as killed:
        next(line for line in killed.stdout if "OK" in line and "kept_paps" in line)
        killed.send_signal(signal.SIGKILL)
    assert warehouse.value("select count(*) from main_history.kept_paps where acceptable_threshold = 3") > 0
    assert contents(warehouse, HISTORY) == contents(two_years, HISTORY)
    other = {"measures": ["mips"], "measurement_year": 2022, "mips_parameters": {"case_minimum": 100_000}}
    return build(folder, "--full-refresh", **other, **variables)


def test_a_build_of_one_measure_without_unit_tests_passes(rebuilt):
    assert rebuilt.value("select status from rpt_build_status") == "passed"
    assert "History: mips.2022-01-01 replaced by this build." in rebuilt.output


def test_a_kill_and_a_full_refresh_lose_no_period(rebuilt, two_years):
    others = "period_id != 'mips.2022-01-01'"
    assert all(figures(two_years, others).values())
    assert figures(rebuilt, others) == figures(two_years, others)


def test_a_period_built_again_is_replaced_and_marked(rebuilt, two_years):
    ranked = "select count(*) as scores, count(cost_rank) as ranks from fct_provider_score_history where period_id = ?"
    before = two_years.row(ranked, "mips.2022-01-01")
    assert before["ranks"] > 0
    assert rebuilt.row(ranked, "mips.2022-01-01") == before | {"ranks": 0}
    assert rebuilt.rows("select period_id, differences from dim_period_history where not is_comparable") == [
        {"period_id": "mips.2022-01-01", "differences": "case_minimum"}
    ]
    hashes = "select count(distinct configuration_hash) from fct_provider_score_history where program = 'mips_tin'"
    assert (two_years.value(hashes), rebuilt.value(hashes)) == (1, 2)


def test_a_build_that_skips_tests_adds_nothing(two_years, variables, tmp_path):
    warehouse = copy_of(two_years, tmp_path)
    arguments = ("--selector", "ohio_sharing", "--exclude-resource-type", "test")
    build(tmp_path, *arguments, ohio_parameters={"copd": THRESHOLDS}, **variables)
    assert warehouse.value("select status from rpt_build_status") == "partial"
    assert contents(warehouse, HISTORY) == contents(two_years, HISTORY)


def test_a_kept_period_gives_way_neither_to_the_demo_nor_to_claims_that_lack_it(two_years, tmp_path):
    """MIPS 2022 is taken to be of real claims. The new demo begins in 2022, so ABMS lacks its first year."""
    warehouse = copy_of(two_years, tmp_path / "warehouse")
    alter(warehouse, "update main_history.kept_periods set is_demo_data = false where period_id = 'mips.2022-01-01'")
    generate_demo(tmp_path / "later", people=300, year=2024)
    output = run(tmp_path, "later", "--year", 2022, "--measure", "mips", "--measure", "abms").output
    assert "History: mips.2022-01-01 NOT replaced, since these are the demo claims" in output
    assert "History: abms.2022-01-01 NOT replaced, since this build has no scores for it" in output
    assert figures(warehouse, "true") == figures(two_years, "true")


def test_a_later_format_is_left_alone(two_years, variables, tmp_path):
    warehouse = alter(copy_of(two_years, tmp_path), "update main_history.kept_periods set format_version = 2")
    result = try_build(tmp_path, **variables)
    assert not result.succeeded
    assert "The history in this warehouse is in format 2" in result.output
    assert contents(warehouse) == contents(two_years)
