"""Runs the comparison models on simulated groups, and counts how often they are right. `make calibration` runs it."""

import json
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import click
import duckdb
import pandas as pd
from simulated_groups import simulate

PROJECT = Path(__file__).resolve().parents[1]
# What the measures would have built.
INPUTS = """
    create table simulated as
    select *, concat(program, '.', provider_id) as score_id, cast(row_number() over () as text) as episode_id
    from drawn;
    create table dim_periods as select 'mips' as measure, 'simulated' as period_id;
    create schema main_intermediate;
    create table main_intermediate.int_compared_episodes as
    select
        score_id, program, 'mips' as measure, 'all' as peer_group, provider_id, null::text as tin, null::text as payer,
        episode_id, stratum, weight, value, true as is_ranked
    from simulated;
    create table fct_episode_categories as
    select episode_id, 'care_setting' as breakdown, 'pharmacy' as category, value * drug_share as amount from simulated
    union all
    select episode_id, 'care_setting', 'professional', value * (1 - drug_share) from simulated;
    create view judged as
    select score_id, shape, truth, true_score, avg(sign(drug_share)) as share_with_drugs from simulated group by all
"""
SCORES = "judged join fct_provider_scores using (score_id)"
# Percents of groups, but for the last two tables' dollars.
FIGURES = {
    "intervals": f"""
        select
            shape, episode_count as episodes, count(*) as groups,
            100 * avg((true_score between score_low and score_high)::int) as covered,
            100 * avg((true_score < score_low)::int) as truth_below,
            100 * avg((true_score > score_high)::int) as truth_above
        from {SCORES} group by all order by all
    """,
    "reliability": f"""
        select truth, shape, count(*) as groups, 100 * avg((reliability >= 0.5)::int) as at_least_a_half
        from {SCORES} group by all order by all
    """,
    "root mean squared error": f"""
        select
            episode_count as episodes, sqrt(avg((score - true_score) ^ 2)) as score,
            sqrt(avg((shrunken_score - true_score) ^ 2)) as shrunken_score
        from {SCORES} where truth = 'different' group by all order by all
    """,
    "gap of like groups, from no patients with drugs to all": f"""
        select cost_category_id as category, regr_slope(gap_amount, share_with_drugs) as gap
        from {SCORES} join fct_provider_cost_gaps using (score_id)
        where truth = 'alike' and episode_count >= 20 and breakdown = 'care_setting' group by all order by all
    """,
}


def compiled_models(folder: Path) -> list[tuple[str, str]]:
    """The table name and SQL of each model from the compared episodes to the marts, parents first."""
    command = [str(Path(sys.executable).with_name("dbt")), "compile", "--profiles-dir", "profiles", "--quiet"]
    command += ["--select", "int_compared_episodes+,+fct_provider_scores"]
    command += ["int_compared_episodes+,+fct_provider_cost_gaps", "--exclude", "+fct_episode_categories"]
    command += ["--target-path", str(folder / "target"), "--log-path", str(folder / "logs")]
    command += ["--vars", "{measures: [mips]}", "--indirect-selection", "empty"]
    environment = os.environ | {"EPISODES_DUCKDB": str(folder / "episodes.duckdb")}
    result = subprocess.run(command, cwd=PROJECT, env=environment, capture_output=True, text=True)
    if result.returncode:
        raise click.ClickException(f"The models did not compile.\n{result.stdout}{result.stderr}")
    results = json.loads((folder / "target" / "run_results.json").read_text(encoding="utf-8"))["results"]
    return [(node["relation_name"], node["compiled_code"]) for node in results]


def study(folder: Path, seed: int, populations: int) -> dict[str, pd.DataFrame]:
    models = compiled_models(folder)
    with duckdb.connect(str(folder / "episodes.duckdb")) as connection:
        connection.register("drawn", simulate(seed, populations))
        connection.execute(INPUTS)
        for name, sql in models:
            connection.execute(f"create table {name} as {sql}")
        return {title: connection.sql(query).df() for title, query in FIGURES.items()}


@click.command()
@click.option("--seed", default=1, show_default=True)
@click.option("--populations", default=200, show_default=True, help="How many of each cost shape and spread.")
def main(seed: int, populations: int) -> None:
    """Measure intervals, reliability, shrunken scores and cost gaps against a known truth."""
    with TemporaryDirectory() as folder:
        for title, table in study(Path(folder), seed, populations).items():
            click.echo(f"{title.capitalize()}\n{table.round(1).to_string(index=False)}\n")


if __name__ == "__main__":
    main()
