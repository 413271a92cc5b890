"""The option that names the warehouse, and the `episodes status` command."""

from pathlib import Path

import click

from respiratory_episodes.warehouse.fitness import read_verdicts
from respiratory_episodes.warehouse.marts import Marts, passed_marts
from respiratory_episodes.warehouse.mips_measure import read_mips_measure
from respiratory_episodes.warehouse.payout import payout_sentence, read_payouts

DEFAULT_WAREHOUSE = "warehouse/episodes.duckdb"

warehouse_option = click.option(
    "--warehouse",
    type=click.Path(path_type=Path),
    envvar="EPISODES_DUCKDB",
    show_envvar=True,
    default=DEFAULT_WAREHOUSE,
    show_default=True,
    help="The DuckDB file.",
)


def say_what_is_lacking(marts: Marts) -> None:
    if marts.lacks.notice:
        click.echo(marts.lacks.notice, err=True)


@click.command()
@warehouse_option
def status(warehouse: Path) -> None:
    """Succeed if the warehouse holds a build that passed its tests, and give its verdicts and Ohio's payout."""
    with passed_marts(warehouse) as marts:
        click.echo(f"The build of {warehouse} that started at {marts.build['started_at']} passed.")
        say_what_is_lacking(marts)
        if mips_measure := read_mips_measure(marts):
            click.echo(f"Its MIPS measure is {mips_measure}.")
        for measure, verdict in read_verdicts(marts).items():
            click.echo(f"{measure}: {verdict.fitness}. {verdict.meaning}")
            for finding in verdict.findings:
                click.echo(f"  {finding['detail']} {finding['remedy']}")
        for payout in read_payouts(marts):
            click.echo(payout_sentence(payout))
