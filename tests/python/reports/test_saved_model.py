"""The demo's risk models, saved and then applied to a sixth of its people."""

import csv
import json

import pytest
from pytest import approx
from support.build import build
from support.files import write_tables

from reports.commands import SHARES_THE_DEMO, alter, episodes, refusal

pytestmark = SHARES_THE_DEMO


def both(demo, small, mart):
    """The small group's episodes, beside the same ones in the demo."""
    own = small.frame(f"from {mart}")
    paired = own.merge(demo.frame(f"from {mart}"), on="episode_id", suffixes=("", "_demo"))
    assert len(paired) == len(own) > 500
    return paired


def assert_same(paired, *columns):
    for column in columns:
        assert list(paired[column]) == approx(list(paired[f"{column}_demo"]), abs=0.005, nan_ok=True), column


def test_the_file_keeps_every_digit(demo, saved_model):
    with (saved_model / "saved_risk_model.csv").open(newline="") as file:
        saved = [
            row | {"format_version": 2, "value": float(row["value"]), "detail": row["detail"] or None}
            for row in csv.DictReader(file)
        ]
    assert saved == demo.rows("from rpt_saved_risk_model order by all")
    assert [path.name for path in saved_model.iterdir()] == ["saved_risk_model.csv"]


def test_an_empty_model_is_not_saved(few_marts, tmp_path):
    alter(few_marts, "delete from rpt_saved_risk_model")
    assert "no risk model" in refusal(few_marts, "save-model", "--config-dir", tmp_path)


def test_mips_expected_costs_are_reproduced(demo, small):
    paired = both(demo, small, "fct_mips_episodes")
    assert_same(paired, "observed_cost", "expected_cost", "winsorized_observed_cost", "is_outlier")
    for mart in ("fct_mips_tin_scores", "fct_mips_tin_npi_scores"):
        average = f"select distinct national_average_cost from {mart}"
        assert small.value(average) == demo.value(average)


def test_ohio_adjusted_spend_is_reproduced(demo, small):
    assert_same(
        both(demo, small, "fct_ohio_episodes"), "adjusted_spend", "normalized_spend", "is_excluded_high_outlier"
    )


def test_abms_expected_costs_are_reproduced(demo, small):
    assert_same(both(demo, small, "fct_abms_episodes"), "expected_cost")


@pytest.mark.parametrize("measure", ["mips", "ohio", "abms"])
def test_an_applied_model_is_saved_again_unchanged(demo, small, measure):
    items = "select concat_ws(' ', stratum, item_kind, item), value from rpt_saved_risk_model where measure = ?"
    original, again = (dict(build.frame(items, measure).to_numpy()) for build in (demo, small))
    assert again == approx(original, abs=1e-5)


def test_the_model_records_what_it_was_fitted_on(demo):
    basis = {
        (row["stratum"], row["item"]): (row["value"], row["detail"])
        for row in demo.rows("from rpt_saved_risk_model where measure = 'mips'")
    }
    count = demo.value(
        "select count(*) from fct_mips_episodes where not is_excluded and has_part_d and sub_group = 'copd'"
    )
    assert basis["copd_with_part_d", "episodes"] == (count, "2023-01-01 to 2023-12-31")
    assert basis["all", "lookback_days"] == (120, None)
    assert basis["all", "mips_measure"] == (0, "COST_ACOPD_1")
    assert basis["all", "mips_trigger_diagnosis"][1].startswith("md5:")


def test_the_same_lists_give_no_warning(small):
    checks = small.rows("select subject, status from rpt_output_acceptance where check_name like 'saved%' order by all")
    assert checks == [{"subject": measure, "status": "ok"} for measure in ("abms", "mips", "ohio")]


LACKING = {"mips": "both_with_part_d", "ohio": "copd", "abms": "5-12"}


@pytest.fixture(scope="module")
def mismatched(tmp_path_factory, small, saved_model):
    """The small group under a model that lacks a stratum of each measure, with other lists and parameters."""
    folder = tmp_path_factory.mktemp("mismatched")
    with (saved_model / "saved_risk_model.csv").open(newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["stratum"] != LACKING[row["measure"]]]
    config = write_tables(
        folder / "config",
        saved_risk_model=rows,
        mips_code_lists=[{"list_name": "mips_sickle_cell_disease", "code_system": "icd10cm", "code": "D56"}],
        abms_code_lists=[{"list_name": "abms_anaphylaxis", "code_system": "icd10cm", "code": "T782"}],
    )
    return build(
        folder,
        input_dir=json.loads(small.value("select variables from rpt_build_status"))["input_dir"],
        config_dir=config,
        mips_parameters={"snf_cap_days": 20, "case_minimum": 10, "sub_group_share": "0.850"},
        ohio_parameters={"asthma": {"post_trigger_days": 45, "gain_share_proportion": 0.4}},
    )


@pytest.mark.parametrize(
    "warning",
    [
        "MIPS risk model was fitted under other lists: mips_sickle_cell_disease.",
        "ABMS risk model was fitted under other lists: abms_anaphylaxis.",
        "MIPS risk model was fitted under other settings: snf_cap_days.",
        "Ohio risk model was fitted under other settings: asthma.post_trigger_days.",
        f"MIPS risk model lacks these strata: {LACKING['mips']}.",
        f"Ohio risk model lacks these strata: {LACKING['ohio']}.",
        f"ABMS risk model lacks these strata: {LACKING['abms']}.",
    ],
)
def test_a_model_that_does_not_suit_is_warned_of(mismatched, warning):
    assert f"WARNING: The saved {warning}" in mismatched.output


def test_reports_repeat_the_warning(mismatched):
    episodes(mismatched, "report", "--episode-pages", 0)
    pages = list((mismatched.database.parent / "reports").rglob("mips-tin.html"))
    assert pages
    assert all("fitted under other lists" in page.read_text(encoding="utf-8") for page in pages)


def test_a_lacking_stratum_has_no_ratio(mismatched):
    ratios = mismatched.rows(
        "select distinct sub_group = 'both' and has_part_d as is_lacking, cost_ratio is null as has_none "
        "from fct_mips_episodes where not is_excluded and not is_outlier order by all"
    )
    assert ratios == [{"is_lacking": False, "has_none": False}, {"is_lacking": True, "has_none": True}]
