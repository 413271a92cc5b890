"""The `episodes demo` command."""

from pathlib import Path
from typing import Any

import click

from respiratory_episodes.demo import generate
from respiratory_episodes.demo.output_folder import DemoError


@click.command(context_settings={"show_default": True})
@click.option("--output-dir", type=click.Path(path_type=Path), default="data/demo", help="Folder to write.")
@click.option("--people", default=generate.DEFAULT_PEOPLE, help="Number of people.")
@click.option("--seed", default=generate.DEFAULT_SEED, help="The same seed gives the same data.")
@click.option("--year", default=generate.DEFAULT_YEAR, help="Last of the three years of claims.")
@click.option("--format", "file_format", type=click.Choice(generate.FILE_FORMATS), default="parquet")
@click.option(
    "--respiratory-share",
    default=generate.DEFAULT_RESPIRATORY_SHARE,
    help="Share of people with asthma or COPD.",
)
@click.option("--plant-causes", is_flag=True, help="Make the practices alike, and give half a cause of cost.")
def demo(output_dir: Path, **options: Any) -> None:
    """Write synthetic claims in the standard input layout."""
    try:
        row_counts = generate.generate_demo(output_dir, **options)
    except (DemoError, OSError) as error:
        raise click.ClickException(str(error)) from error
    click.echo(f"Wrote synthetic claims to {output_dir}")
    for table, count in row_counts.items():
        click.echo(f"  {table:<20}{count:>12,} rows")
