"""Scores, ranks, intervals and gaps, worked out again from the episode-level marts."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from reference.mips_scores import points
from scipy import stats

from reports.commands import SHARES_THE_DEMO

pytestmark = SHARES_THE_DEMO

KEY = ["program", "provider_id", "scope"]
EPISODES = """
    select
        'mips_tin' as program, tin as provider_id, tin as scope, 'all' as peer_group, episode_id,
        episodes.assigned_days as weight, episodes.cost_ratio * national_average_cost as value, 20 as minimum,
        sub_group || has_part_d as stratum
    from fct_mips_episodes as episodes join fct_mips_tin_scores using (tin)
    where not is_excluded and not is_outlier
    union all
    select
        'mips_tin_npi', npi, tin, 'all', episode_id, clinicians.assigned_days,
        episodes.cost_ratio * national_average_cost, 20, sub_group || has_part_d
    from fct_mips_episodes as episodes
    join fct_mips_episode_clinicians as clinicians using (episode_id, tin)
    join fct_mips_tin_npi_scores using (tin, npi)
    where is_attributed and not is_excluded and not is_outlier
    union all
    select 'ohio_' || condition, pap_id, payer, 'all', episode_id, 1, adjusted_spend, 5, round(risk_score * 5)::text
    from fct_ohio_episodes where is_in_period and not is_excluded
    union all
    select
        'abms', npi, '', specialty_code, episode_id, 1,
        cost_ratio * (select avg(winsorized_observed_cost) from fct_abms_episodes), 20, age_stratum
    from fct_abms_episodes join fct_abms_episode_providers using (episode_id) join fct_abms_providers using (npi)
"""
LINES = """
    select episode_id, clinical_theme, if(service_category = 'emergency', 'emergency', care_setting) as care_setting,
        included_amount
    from fct_mips_episode_claim_lines where is_included
    union all select episode_id, rule, care_setting, included_amount from fct_ohio_episode_claim_lines where is_included
    union all
    select episode_id, cost_category, care_setting, included_amount from fct_abms_episode_claim_lines where is_included
"""
SCORES = "select *, coalesce(tin, payer, '') as scope from fct_provider_scores"
# The marts round the national average to the cent, which scales a MIPS score by up to two in a million.
MONEY = {"abs": 0.03, "nan_ok": True}


@pytest.fixture(scope="module")
def episodes(demo):
    return demo.frame(EPISODES).dropna(subset="value")


def summarize(own, peers):
    return {
        "episode_count": len(own),
        "is_ranked": len(own) >= own["minimum"].iloc[0],
        "score": np.average(own["value"], weights=own["weight"]),
        "peer_score": np.average(peers["value"], weights=peers["weight"]) if len(peers) else np.nan,
    }


@pytest.fixture(scope="module")
def scores(demo, episodes):
    """The mart's columns, and ours under `expected_`."""
    groups = []
    for _, members in episodes.groupby(["program", "peer_group"]):
        rows = {key: summarize(own, members.drop(own.index)) for key, own in members.groupby(KEY)}
        group = pd.DataFrame(rows.values(), index=pd.MultiIndex.from_tuples(rows, names=KEY))
        ranked = group[group["is_ranked"]]
        group["cost_rank"] = pd.Series(stats.rankdata(ranked["score"].round(2), method="min"), ranked.index)
        group["ranked_count"] = pd.Series(len(ranked), ranked.index)
        group["cost_percentile"] = 100 * (group["cost_rank"] - 1) / max(len(ranked) - 1, 1)
        group["mean"] = np.average(members["value"], weights=members["weight"])
        groups.append(group)
    mart, expected = demo.frame(SCORES).set_index(KEY), pd.concat(groups)
    assert set(mart.index) == set(expected.index)
    return mart.join(expected.add_prefix("expected_"))


def numbers(column):
    return list(column.astype(float))


@pytest.mark.parametrize("column", ["episode_count", "score", "peer_score"])
def test_scores_and_peer_scores(scores, column):
    assert numbers(scores[column]) == approx(numbers(scores[f"expected_{column}"]), **MONEY)


@pytest.mark.parametrize("column", ["cost_rank", "ranked_count", "cost_percentile"])
def test_places_among_peers(scores, column):
    assert numbers(scores[column]) == approx(numbers(scores[f"expected_{column}"]), abs=1e-4, nan_ok=True)


def test_an_interval_needs_five_episodes_and_reaches_further_up(scores):
    assert list(scores["score_low"].notna()) == list(scores["episode_count"] >= 5)
    given = scores.dropna(subset="score_low")
    assert (given["score_low"] > 0).all()
    assert (given["score_high"] - given["score"] > given["score"] - given["score_low"]).all()


def test_precision_does_not_depend_on_a_providers_own_costs(episodes, scores):
    """Scores with the same strata and weights are equally precise."""
    mixes = episodes.groupby(KEY).apply(lambda own: str(sorted(zip(own["stratum"], own["weight"], strict=True))))
    given = scores.assign(mix=mixes, width=scores["score_high"] / scores["score_low"]).dropna(subset="width")
    alike = given.groupby(["program", "peer_group", "mix"])
    assert (alike.size() > 1).any()
    for column in ("width", "reliability"):
        assert (alike[column].max() - alike[column].min()).max() < 1e-3


def test_a_shrunken_score_lies_its_reliability_of_the_way_from_the_mean(scores):
    expected = scores["expected_mean"] + scores["reliability"] * (scores["score"] - scores["expected_mean"])
    assert numbers(scores["shrunken_score"]) == approx(numbers(expected), **MONEY)
    assert scores["reliability"].max() > 0.5


@pytest.mark.parametrize("mart, average", [("fct_mips_tin_scores", 4631.32), ("fct_mips_tin_npi_scores", 4560.92)])
def test_points_set_the_ratio_against_the_published_average(demo, mart, average):
    rows = demo.rows(f"from {mart} where has_case_minimum")
    assert {(row["national_average_source"], row["points_basis"]) for row in rows} == {
        ("population", "published_average")
    }
    assert [float(row["estimated_points"]) for row in rows] == [
        points(round(row["cost_ratio"] * average, 2), 2023) for row in rows
    ]


def test_scores_equal_the_measures_own_to_the_cent(demo):
    own = """
        select 'mips_tin', tin, tin, score from fct_mips_tin_scores
        union all select 'mips_tin_npi', npi, tin, score from fct_mips_tin_npi_scores
        union all select 'ohio_' || condition, pap_id, payer, average_adjusted_spend from fct_ohio_paps
    """
    assert not demo.rows(f"select {', '.join(KEY)}, score from ({SCORES}) where program != 'abms' except ({own})")


@pytest.mark.parametrize("breakdown", ["clinical_theme", "care_setting"])
def test_gap_parts_share_out_each_episode_by_its_cost(demo, episodes, scores, breakdown):
    costs = demo.frame(LINES).pivot_table("included_amount", "episode_id", breakdown, "sum", fill_value=0)
    shares = costs.div(costs.sum(axis=1), axis=0).reindex(episodes["episode_id"]).set_axis(episodes.index)
    shares = shares.assign(no_cost=shares.isna().all(axis=1) * 1.0).fillna(0)
    weighted = shares.mul(episodes["weight"] * episodes["value"], axis=0).assign(weight=episodes["weight"])
    in_strata = weighted.groupby([episodes[name] for name in [*KEY, "peer_group", "stratum"]]).sum()
    others = in_strata.groupby(["program", "peer_group", "stratum"]).transform("sum") - in_strata
    # The peers' means, in the provider's own mix of strata. With no peer in a stratum, it is its own.
    like = others.mul(in_strata["weight"] / others["weight"].replace(0, np.nan), axis=0).fillna(in_strata)
    own, like = (sums.groupby([*KEY, "peer_group"]).sum() for sums in (in_strata, like))
    peer_scores = scores.set_index("peer_group", append=True)["expected_peer_score"]
    peers = like.assign(weight=like.drop(columns="weight").sum(axis=1) / peer_scores)

    parts = demo.frame(
        f"from ({SCORES}) join fct_provider_cost_gaps using (score_id) "
        "join dim_cost_categories using (cost_category_id, breakdown) where breakdown = ?",
        breakdown,
    )
    places = pd.MultiIndex.from_frame(parts[[*KEY, "peer_group", "category"]])
    for column, sums in {"provider_amount": own, "peer_amount": peers}.items():
        assert numbers(parts[column]) == approx(numbers(sums.div(sums["weight"], axis=0).stack()[places]), **MONEY)
    gaps = parts.groupby(KEY)["gap_amount"].sum(min_count=1)[scores.index]
    assert numbers(gaps) == approx(numbers(scores["score"] - scores["peer_score"]), abs=1e-6, nan_ok=True)


@pytest.mark.parametrize(
    "mart, column, dimension, key",
    [
        ("fct_provider_scores", "provider_id", "dim_providers", "provider_id"),
        ("fct_provider_scores", "period_id", "dim_periods", "period_id"),
        ("fct_provider_cost_gaps", "cost_category_id", "dim_cost_categories", "cost_category_id"),
        ("fct_mips_open_episodes", "tin", "dim_providers", "provider_id"),
        ("fct_ohio_paps", "pap_id", "dim_providers", "provider_id"),
    ],
)
def test_plain_joins_lose_no_row(demo, mart, column, dimension, key):
    assert not demo.rows(f"select {column} from {mart} except select {key} from {dimension}")
