"""The `episodes publish` and `episodes save-model` commands."""

import re
from pathlib import Path

import click

from respiratory_episodes.publishing.postgres.publication import publish_to_postgres
from respiratory_episodes.publishing.publication import publish_marts
from respiratory_episodes.publishing.saved_model import write_saved_model
from respiratory_episodes.warehouse.command import say_what_is_lacking, warehouse_option
from respiratory_episodes.warehouse.marts import passed_marts

DEFAULT_SCHEMA = "episodes"


class CommandWithSecrets(click.Command):
    """click repeats the arguments that it cannot place, and a misplaced URL may hold a password."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        may_hold_password = any(re.search("^--database-url|://|password=", argument) for argument in args)
        try:
            return super().parse_args(ctx, args)
        except click.UsageError as error:
            if not may_hold_password or isinstance(error, click.NoSuchOption | click.BadOptionUsage):
                raise
            raise click.UsageError(
                "An argument is wrong or out of place. It is not shown, since it may hold a password. "
                "Give the URL in quotes, after --database-url.",
                ctx,
            ) from None


@click.command(cls=CommandWithSecrets)
@warehouse_option
@click.option("--output-dir", type=click.Path(path_type=Path), help="[default: published/ beside the warehouse]")
@click.option(
    "--format",
    "formats",
    type=click.Choice(["parquet", "csv", "xlsx"]),
    multiple=True,
    help="A format to write besides Parquet. May be repeated.",
)
@click.option(
    "--database-url",
    metavar="URL",
    help="Publish to PostgreSQL, as in postgresql://user@host/database. Put the password in PGPASSWORD or ~/.pgpass. "
    "Files are then written only with --output-dir or --format.",
)
@click.option("--schema", help=f"The PostgreSQL schema.  [default: {DEFAULT_SCHEMA}]")
def publish(
    warehouse: Path,
    output_dir: Path | None,
    formats: tuple[str, ...],
    database_url: str | None = None,
    schema: str | None = None,
) -> None:
    """Publish the marts of a build that passed, for dashboards to read."""
    if schema is not None and database_url is None:
        raise click.UsageError("--schema needs --database-url.")
    with passed_marts(warehouse) as marts:
        if database_url is not None:
            schema = DEFAULT_SCHEMA if schema is None else schema
            notes = publish_to_postgres(marts, database_url, schema)
            click.echo("\n".join([f"Published {len(marts.names)} marts in the PostgreSQL schema {schema}", *notes]))
        if database_url is None or output_dir or formats:
            root = output_dir or warehouse.parent / "published"
            current = publish_marts(marts, root, sorted({"parquet", *formats}))
            click.echo(f"Published {len(marts.names)} marts in {current}")
        say_what_is_lacking(marts)


@click.command()
@warehouse_option
@click.option("--config-dir", type=click.Path(path_type=Path), required=True, help="Folder to write.")
def save_model(warehouse: Path, config_dir: Path) -> None:
    """Save the build's risk models, for another build to apply."""
    with passed_marts(warehouse) as marts:
        path = write_saved_model(marts, config_dir)
    click.echo(f"Wrote {path}. A build with config_dir: {config_dir} applies it.")
