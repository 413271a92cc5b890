"""Today's build over the earlier release's warehouse, with its config_dir, saved model and publication."""

import json
from collections import Counter, defaultdict

import pytest
from pytest import approx
from reports.commands import dbt, episodes
from support.declarations import declared

from upgrade.record_release import VARIABLES
from upgrade.released import SHARES_THE_REBUILD, config_rows, digest, manifest, mart_names

pytestmark = SHARES_THE_REBUILD

COLUMNS = (
    "select (table_name, column_name, data_type) from duckdb_columns() where schema_name = 'main' and not internal"
)


def configuration(build, kind):
    return {row["name"]: row["value"] for row in build.rows("from rpt_configuration where item_kind = ?", kind)}


@pytest.fixture(scope="module")
def saved(rebuilt):
    """The file's values, by measure and stratum, and then by item."""
    rows = config_rows(rebuilt, "saved_risk_model")
    assert {row["format_version"] for row in rows} == {"1"}
    values = defaultdict(dict)
    for row in rows:
        values[row["measure"], row["stratum"]][row["item"]] = float(row["value"])
    return dict(values)


def test_the_warehouse_gains_every_mart_and_loses_no_column(old, rebuilt):
    assert set(mart_names(rebuilt)) == {"rpt_build_status", *declared("models", "models/marts")}
    assert set(old.column(COLUMNS)) <= set(rebuilt.column(COLUMNS))
    status = episodes(rebuilt, "status")
    assert "lacks some" not in status
    assert all(f"\n{measure}: " in status for measure in ("mips", "ohio", "abms"))


def test_the_variables_are_in_force(old, rebuilt):
    assert json.loads(old.value("select variables from rpt_build_status")) == VARIABLES
    assert configuration(old, "variable").items() <= configuration(rebuilt, "variable").items()


def test_every_list_of_the_config_dir_has_the_codes_that_it_had(old, rebuilt):
    files = [f"{measure}_code_lists" for measure in ("claims", "mips", "ohio", "abms")]
    given = {row["list_name"] for file in files for row in config_rows(rebuilt, file)}
    before, after = configuration(old, "code_list"), configuration(rebuilt, "code_list")
    assert len(given) > 200
    assert {name: after.get(name) for name in given} == {name: before[name] for name in given}


def test_every_table_of_the_config_dir_is_read_whole(old, rebuilt):
    """Rows that a file does not replace may have been added to since."""
    before, after = configuration(old, "table"), configuration(rebuilt, "table")
    given = [path.stem for path in rebuilt.database.parents[1].glob("config/*.csv") if path.stem in before]
    assert len(given) > 10
    for name in given:
        assert int(after[name].split()[0]) >= int(before[name].split()[0]) >= len(config_rows(rebuilt, name)), name


def test_every_parameter_keeps_its_value(old, rebuilt):
    given = old.rows("from rpt_configuration where item_kind = 'parameter' and origin != 'derived'")
    assert {row["name"]: row["value"] for row in given}.items() <= configuration(rebuilt, "parameter").items()


def test_a_price_from_before_units_is_per_line(rebuilt):
    priced = "select distinct service_code, price_source, line_cost::double as cost from fct_abms_episode_claim_lines"
    assert rebuilt.rows(f"{priced} where price_source like 'user%'") == [
        {"service_code": "99213", "price_source": "user", "cost": 77.77}
    ]


def test_the_saved_model_is_applied_whole_and_says_what_it_cannot_check(rebuilt, saved):
    applied = defaultdict(dict)
    for row in rebuilt.rows("from rpt_saved_risk_model"):
        applied[row["measure"], row["stratum"]][row["item"]] = row["value"]
    assert {measure for measure, _ in applied} == {"mips", "ohio", "abms"}
    for stratum, values in applied.items():
        assert values == approx(saved[stratum], rel=1e-9), stratum
    for measure in ("MIPS", "Ohio", "ABMS"):
        assert f"WARNING: The saved {measure} risk model does not record its lists and parameters" in rebuilt.output


def test_mips_scores_follow_from_the_saved_model(rebuilt, saved):
    """4.7 and 4.8."""
    factors = defaultdict(list)
    for row in rebuilt.rows("from fct_mips_episode_risk_factors"):
        factors[row["episode_id"]].append(row["risk_factor"])
    assert factors
    weighted, days = Counter(), Counter()
    for episode in rebuilt.rows("from fct_mips_episodes where cost_ratio is not null"):
        model = saved["mips", episode["stratum"]]
        predicted = model["intercept"] + sum(model[name] for name in factors[episode["episode_id"]])
        expected = max(predicted, model["expected_floor"]) * model["floor_factor"] * model["outlier_factor"]
        assert float(episode["expected_cost"]) == approx(expected, abs=0.0051)
        observed = min(float(episode["scaled_observed_cost"]), model["observed_cap"])
        weighted[episode["tin"]] += observed / expected * episode["assigned_days"]
        days[episode["tin"]] += episode["assigned_days"]
    scores = {row["tin"]: float(row["score"]) for row in rebuilt.rows("from fct_mips_tin_scores")}
    assert scores
    assert scores == approx({tin: weighted[tin] / days[tin] * saved["mips", "all"]["tin"] for tin in days}, abs=0.05)


def test_the_old_publication_becomes_the_previous_and_is_compared(old, rebuilt, tmp_path):
    def files(build, name):
        return {path.name: digest(path) for path in (build.database.parent / "published" / name).iterdir()}

    episodes(rebuilt, "publish")
    assert files(rebuilt, "previous") == files(old, "current")
    assert manifest(rebuilt, "current")["lacks"] == []

    variables = json.loads(rebuilt.value("select variables from rpt_build_status"))
    options = ("--select", "what_changed", "--limit", "-1", "--output", "json", "--quiet")
    changes = json.loads(dbt(rebuilt, tmp_path / "show", "show", *options, **variables))["show"]
    scores = "select 'mips_tin ' || tin as subject, score::text as score from fct_mips_tin_scores"
    before, after = ({row["subject"]: row["score"] for row in build.rows(scores)} for build in (old, rebuilt))
    moved = {
        name: (before.get(name), after.get(name)) for name in before | after if before.get(name) != after.get(name)
    }
    assert moved
    assert moved == {
        row["subject"]: (row["earlier_value"], row["later_value"])
        for row in changes
        if row["kind"] == "score" and row["subject"].startswith("mips_tin ")
    }
