"""The `episodes` command."""

import sys

import click

from respiratory_episodes.demo.command import demo
from respiratory_episodes.failures import traceback_without_values
from respiratory_episodes.importing.command import import_lists
from respiratory_episodes.importing.update_reference import update_reference
from respiratory_episodes.new_project import init
from respiratory_episodes.publishing.command import publish, save_model
from respiratory_episodes.reference.command import rebuild_seeds
from respiratory_episodes.reporting.command import report
from respiratory_episodes.running.command import run
from respiratory_episodes.warehouse.command import status


@click.group()
@click.version_option(package_name="respiratory-episodes", prog_name="episodes")
def main() -> None:
    """Tools around the respiratory_episodes dbt project."""
    sys.excepthook = lambda _, error, __: click.echo(traceback_without_values(error), err=True)


main.add_command(demo)
main.add_command(import_lists)
main.add_command(init)
main.add_command(publish)
main.add_command(rebuild_seeds)
main.add_command(report)
main.add_command(run)
main.add_command(save_model)
main.add_command(status)
main.add_command(update_reference)
