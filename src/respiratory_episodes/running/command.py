"""The `episodes run` command."""

import glob
import os
import sys
from contextlib import nullcontext, redirect_stderr, suppress
from pathlib import Path

import click
import yaml

from respiratory_episodes.reading.other_formats import TITLES
from respiratory_episodes.reporting.command import DEFAULT_EPISODE_PAGES
from respiratory_episodes.reporting.site import write_site
from respiratory_episodes.reporting.words import MEASURES
from respiratory_episodes.running.choices import Choices, choose, read_survey
from respiratory_episodes.running.dbt_build import BuildFailed, Dbt, Variables
from respiratory_episodes.running.input_format import recognise_format
from respiratory_episodes.running.progress import Progress
from respiratory_episodes.running.selections import AFTER_READING, READING, REJECTIONS, further_year
from respiratory_episodes.running.summary import YearResult, read_year, summary_lines
from respiratory_episodes.warehouse.command import DEFAULT_WAREHOUSE
from respiratory_episodes.warehouse.marts import passed_marts
from respiratory_episodes.warehouse.output import sole_writer
from respiratory_episodes.warehouse.problems import explained

# The variables that the command's own arguments set, or that would name another input.
OWN_VARIABLES = {
    **dict.fromkeys(["input_dir", "input_schema", "input_database", "input_models"], "FOLDER"),
    "input_format": "--format",
    "measurement_year": "--year",
    "measures": "--measure",
    "config_dir": "--config-dir",
}

existing_folder = click.Path(exists=True, file_okay=False, resolve_path=True, path_type=Path)


def parse_variables(_: click.Context, __: click.Parameter, text: str) -> Variables:
    try:
        variables = yaml.safe_load(text)
    except (yaml.YAMLError, ValueError):
        variables = None
    if not isinstance(variables, dict):
        raise click.BadParameter("Write it as dbt takes it, such as '{mips_edition: 2020}'.")
    for name in OWN_VARIABLES.keys() & variables.keys():
        raise click.BadParameter(f"Give {OWN_VARIABLES[name]} instead of {name}.")
    return variables


@click.command()
@click.argument("folder", type=existing_folder)
@click.option(
    "--year",
    "years",
    type=click.IntRange(1900, 2099),
    multiple=True,
    help="Repeatable.  [default: the last complete year]",
)
@click.option("--format", "input_format", type=click.Choice(list(TITLES)), help="[default: recognised from the files]")
@click.option(
    "--measure",
    "measures",
    type=click.Choice(list(MEASURES), case_sensitive=False),
    multiple=True,
    help="Repeatable.  [default: those that the claims can support]",
)
@click.option("--config-dir", type=existing_folder, help="A folder of your own lists and parameters.")
@click.option(
    "--output-dir",
    type=click.Path(file_okay=False, resolve_path=True, path_type=Path),
    help="Where episodes.duckdb and reports/ go.  [default: warehouse, or beside EPISODES_DUCKDB]",
)
@click.option("--vars", "variables", default="{}", callback=parse_variables, help="Any other variables, as for dbt.")
def run(
    folder: Path,
    years: tuple[int, ...],
    input_format: str | None,
    measures: tuple[str, ...],
    config_dir: Path | None,
    output_dir: Path | None,
    variables: Variables,
) -> None:
    """Score the claims in FOLDER, and write the reports."""
    if len(set(years)) > 1 and "period_start_date" in variables:
        raise click.UsageError("period_start_date names one period, so give one --year with it.")
    default = Path(os.environ.get("EPISODES_DUCKDB") or DEFAULT_WAREHOUSE).resolve()
    warehouse = output_dir / "episodes.duckdb" if output_dir else default
    output = warehouse.parent
    if output == folder:
        raise click.UsageError("The results would lie among the claims. Give another --output-dir.")
    variables = {"input_dir": str(folder), **variables} | ({"config_dir": str(config_dir)} if config_dir else {})
    _leave_alone(variables, folder, [output, config_dir])
    if unread := _unread_variables(variables):
        click.echo(
            f"warning: This command does not read dbt_project.yml, which sets {', '.join(unread)}. "
            "Give them as options, or use `dbt build`.",
            err=True,
        )

    with explained(), sole_writer(output), (output / "episodes.log").open("w", encoding="utf-8") as log:
        dbt = Dbt(warehouse, output / "episodes.dbt", log)
        dbt.work_folder.mkdir(exist_ok=True)
        excluded = [str(pattern) for pattern in variables.get("input_exclude", [])]
        input_format, reason = (
            (input_format, "as given") if input_format else recognise_format(folder, excluded, output)
        )
        click.echo(f"Format: {input_format} ({reason})")
        variables["input_format"] = input_format

        choices = Choices(sorted(set(years)), [measure for measure in MEASURES if measure in measures])
        is_read = not (choices.years and choices.measures)
        if is_read:
            _read_claims(dbt, variables | ({"measures": choices.measures} if choices.measures else {}))
            choices = choose(read_survey(warehouse), choices.years, choices.measures)
        click.echo(f"Year: {', '.join(map(str, choices.years))} ({choices.year_reason})")
        click.echo(f"Measures: {', '.join(choices.measures)} ({choices.measure_reason})")
        builds = [variables | {"measures": choices.measures, "measurement_year": year} for year in choices.years]
        _build_and_report(dbt, builds, is_read)


def _unread_variables(given: Variables) -> list[str]:
    """Those of a parent project in the working directory, but for the ones whose value the command prints."""
    if not any(Path().glob("*packages/respiratory_episodes")):
        return []
    try:
        names = set(yaml.safe_load(Path("dbt_project.yml").read_bytes())["vars"])
    except (OSError, yaml.YAMLError, ValueError, KeyError, TypeError):
        return []
    return sorted(map(str, names - given.keys() - (OWN_VARIABLES.keys() - {"config_dir"})))


def _leave_alone(variables: Variables, folder: Path, own_folders: list[Path | None]) -> None:
    """The results and the user's lists are no claims, even where they lie inside the input folder."""
    given = variables.get("input_exclude") or []
    if not isinstance(given, list):
        raise click.UsageError("input_exclude must be a list of patterns, in square brackets.")
    inside = [own.relative_to(folder) for own in own_folders if own and own != folder and own.is_relative_to(folder)]
    variables.pop("input_exclude", None)
    if given or inside:
        variables["input_exclude"] = [*given, *(f"/{glob.escape(own.as_posix())}" for own in inside)]


def _read_claims(dbt: Dbt, variables: Variables) -> None:
    try:
        dbt.build("Reading the claims", variables, *READING)
    except BuildFailed as failure:
        if "stg_input_row_counts" in failure.failed_nodes:
            with suppress(BuildFailed):
                dbt.build("Listing the rejected rows", variables, *REJECTIONS, "--indirect-selection", "empty")
        raise


def _build_and_report(dbt: Dbt, builds: list[Variables], is_read: bool) -> None:
    results: list[YearResult] = []
    for variables in builds:
        year = variables["measurement_year"]
        selection = further_year(variables["measures"]) if results else AFTER_READING if is_read else ()
        dbt.build(f"Building {year}", variables, *selection)
        with passed_marts(dbt.warehouse) as marts:
            results.append(read_year(marts, year))

    reports = dbt.warehouse.parent / "reports"
    with passed_marts(dbt.warehouse) as marts:
        with (
            Progress(f"Writing the reports of {year}"),
            nullcontext() if sys.stderr.isatty() else redirect_stderr(dbt.log),
        ):
            write_site(marts, reports, DEFAULT_EPISODE_PAGES, deidentified=False)
        lines = summary_lines(marts, results) + dbt.history_notes
    lines += ["", "The same with dbt:", *(f"  {dbt.command_line(variables)}" for variables in builds), ""]
    lines += [f"Log: {_short(Path(dbt.log.name))}", f"Warehouse: {_short(dbt.warehouse)}"]
    click.echo("\n".join(["", *lines, f"Report: {_short(reports / 'index.html')}"]))


def _short(path: Path) -> Path:
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
