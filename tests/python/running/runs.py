"""Runs `episodes run` as a user would, and copies what it leaves."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support.build import PYTHONPATH, Build

SHARES_TWO_YEARS = pytest.mark.xdist_group("two_years")
HISTORY = ["dim_period_history", "fct_provider_score_history", "fct_provider_cost_gap_history", "fct_pap_history"]


def environment():
    kept = {name: value for name, value in os.environ.items() if not name.startswith(("EPISODES_", "DBT_"))}
    return kept | {"PYTHONPATH": PYTHONPATH}


def try_run(folder, *arguments):
    """In `folder`, with the default output folder."""
    command = [Path(sys.executable).with_name("episodes"), "run", *map(str, arguments)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    result = subprocess.run(command, cwd=folder, env=environment(), **pipes)
    return Build(folder / "warehouse" / "episodes.duckdb", result.returncode == 0, result.stdout)


def run(folder, *arguments):
    result = try_run(folder, *arguments)
    assert result.succeeded, result.output
    return result


def copy_of(built, folder):
    folder.mkdir(parents=True, exist_ok=True)
    return Build(Path(shutil.copy(built.database, folder)), True, "")


def contents(built, tables=None, where="true"):
    """Every row of the tables, or of all marts."""
    tables = tables or built.column("select table_name from duckdb_tables() where schema_name = 'main'")
    with built.connect():  # so that the file is opened once
        return {table: sorted(map(str, built.rows(f"from {table} where {where}"))) for table in tables}
