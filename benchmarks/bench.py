"""Times `dbt build` against its floor: DuckDB copying the same files into tables. `make bench` runs it."""

import json
import os
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import click
import duckdb
from forms import FLOOR_FORMS, INPUT_FORMATS, WRITERS, in_form
from skew import add_skew

from respiratory_episodes.demo.generate import generate_demo
from respiratory_episodes.reporting.words import MEASURES
from respiratory_episodes.running.selections import further_year

# Medical lines and fills per person, when a tenth of people have asthma or COPD.
LINES_PER_PERSON = 11.24
TABLES = [
    "medical_claim",
    "pharmacy_claim",
    "eligibility",
    "provider_directory",
    "other_coverage",
    "long_term_care_stay",
]
THRESHOLDS = {"acceptable_threshold": 2000, "commendable_threshold": 1400, "gain_sharing_limit": 900}


def copy_floor(claims: Path, database: Path, memory_limit: str) -> tuple[float, int]:
    """Seconds to copy, and the claim lines copied."""
    database.unlink(missing_ok=True)
    started = time.perf_counter()
    with duckdb.connect(
        str(database), config={"memory_limit": memory_limit, "preserve_insertion_order": False}
    ) as connection:
        connection.execute("set enable_progress_bar = false")
        for table in TABLES:
            if any(claims.glob(f"{table}*.parquet")):
                connection.read_parquet(str(claims / f"{table}*.parquet"), union_by_name=True).to_table(table)
            else:
                connection.read_csv(str(claims / f"{table}*.csv"), all_varchar=True).to_table(table)
        lines = connection.sql("select (select count(*) from medical_claim) + (select count(*) from pharmacy_claim)")
        ((line_count,),) = lines.fetchall()
    seconds = time.perf_counter() - started
    database.unlink()
    return seconds, line_count


def timed_build(run: Path, memory_limit: str, variables: dict[str, object], *arguments: str) -> tuple[float, float]:
    """Seconds, and peak memory in GiB."""
    command = [str(Path(sys.executable).with_name("dbt")), "build", "--profiles-dir", "profiles", "--quiet", *arguments]
    command += ["--target-path", str(run / "target"), "--log-path", str(run / "logs"), "--vars", json.dumps(variables)]
    environment = os.environ | {"EPISODES_DUCKDB": str(run / "episodes.duckdb"), "EPISODES_MEMORY_LIMIT": memory_limit}
    command += ["--exclude-resource-type", "unit_test"]
    started = time.perf_counter()
    _, status, usage = os.wait4(subprocess.Popen(command, env=environment).pid, 0)
    if status:
        raise click.ClickException(f"The build failed. See {run / 'logs'}.")
    return time.perf_counter() - started, usage.ru_maxrss / (2**30 if sys.platform == "darwin" else 2**20)


def print_slowest(run: Path) -> None:
    results = json.loads((run / "target" / "run_results.json").read_text())["results"]
    for result in sorted(results, key=lambda result: -result["execution_time"])[:15]:
        click.echo(f"  {result['execution_time']:7.1f} s  {result['unique_id'].split('.')[2]}")


def timed_runs(
    variables: dict[str, object], floor_claims: Path, run: Path, memory_limit: str, runs: int
) -> Iterator[tuple[float, float]]:
    """Each first build's seconds, and its ratio to the floor. The machine's speed drifts, so a floor is either side."""
    floor = run.with_name("floor.duckdb")
    before, line_count = copy_floor(floor_claims, floor, memory_limit)
    for _ in range(runs):
        shutil.rmtree(run, ignore_errors=True)
        run.mkdir()
        seconds, peak = timed_build(run, memory_limit, variables)
        after, _ = copy_floor(floor_claims, floor, memory_limit)
        ratio = seconds / statistics.mean([before, after])
        click.echo(
            f"{line_count:,} lines. Floor: {before:.1f} s before, {after:.1f} s after. "
            f"Build: {seconds:.1f} s, {ratio:.2f} times the floor, peak memory {peak:.2f} GiB"
        )
        yield seconds, ratio
        before = after


def copy_times(run: Path) -> dict[Path, int]:
    return {path: path.stat().st_mtime_ns for path in run.glob("*.input_copies/**/*.parquet")}


def time_later_builds(variables: dict[str, object], run: Path, memory_limit: str, first_seconds: float) -> None:
    def report(work: str, changes: dict[str, object], *selection: str) -> None:
        variables.update(changes)
        seconds, _ = timed_build(run, memory_limit, variables, *selection)
        click.echo(f"{work}: {seconds:.1f} s, {seconds / first_seconds:.0%} of the first build")

    thresholds = {"asthma": THRESHOLDS, "copd": THRESHOLDS}
    report("New Ohio thresholds", {"ohio_parameters": thresholds}, "--selector", "ohio_sharing")
    report("A further year", {"measurement_year": 2022}, *further_year(list(MEASURES)))
    if copies := copy_times(run):
        report("Reading the same files again", {}, "--select", "+stg_input_files", "--indirect-selection", "empty")
        click.echo(f"Files copied again: {len(copy_times(run).items() - copies.items())} of {len(copies)}")


@click.command()
@click.option("--lines", default=50_000_000, show_default=True, help="About how many claim lines to generate.")
@click.option("--form", type=click.Choice(["typed", *WRITERS]), default="typed", help="See docs/scale.md.")
@click.option("--skew", is_flag=True, help="Add a patient with 20,000 lines, and give one TIN a third of all claims.")
@click.option("--runs", type=click.IntRange(1), default=1, help="How many builds to take the median of.")
@click.option("--first-only", is_flag=True, help="Leave out the builds that follow the first.")
@click.option(
    "--folder", type=Path, default="build/bench", show_default=True, help="Where claims are kept between runs."
)
def bench(lines: int, form: str, skew: bool, runs: int, first_only: bool, folder: Path) -> None:
    memory_limit = os.environ.get("EPISODES_MEMORY_LIMIT", "4GB")
    people = int(round(lines / LINES_PER_PERSON, -3))
    typed = folder.resolve() / f"people_{people}"
    if not (typed / "demo_manifest.json").exists():
        click.echo(f"Generating claims for {people:,} people")
        generate_demo(typed, people=people, respiratory_share=0.1)
    if skew:
        typed = add_skew(typed)
    claims, floor_claims = in_form(typed, form), in_form(typed, FLOOR_FORMS.get(form, form))
    variables: dict[str, object] = {"input_dir": str(claims), "input_format": INPUT_FORMATS.get(form, "standard")}
    run = folder.resolve() / "run"

    click.echo(f"{os.cpu_count()} cores, memory limit {memory_limit}")
    seconds, ratios = zip(*timed_runs(variables, floor_claims, run, memory_limit, runs), strict=True)
    click.echo(f"Median of {runs}: {statistics.median(ratios):.2f} times the floor. Slowest in the last:")
    print_slowest(run)
    if not first_only:
        time_later_builds(variables, run, memory_limit, seconds[-1])


if __name__ == "__main__":
    bench()
