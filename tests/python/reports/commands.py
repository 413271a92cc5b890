"""Runs the `episodes` and dbt commands on a built warehouse, and makes altered copies of one."""

import json
import os
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest
from click.testing import CliRunner
from support.build import PROJECT, PYTHONPATH, Build

from respiratory_episodes.cli import main

SHARES_THE_DEMO = pytest.mark.xdist_group("demo_results")


def try_episodes(build, *arguments):
    """A traceback fails the test."""
    environment = {"EPISODES_DUCKDB": str(build.database)}
    return CliRunner().invoke(main, list(map(str, arguments)), env=environment, catch_exceptions=False)


def episodes(build, *arguments):
    result = try_episodes(build, *arguments)
    assert result.exit_code == 0, result.output
    return result.output


def refusal(build, *arguments):
    result = try_episodes(build, *arguments)
    assert result.exit_code != 0, result.output
    return result.stderr


def start(build, program, *arguments, **options):
    environment = os.environ | {"EPISODES_DUCKDB": str(build.database), "PYTHONPATH": PYTHONPATH}
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    command = [Path(sys.executable).with_name(program), *arguments]
    return subprocess.Popen(command, cwd=PROJECT, env=environment, **pipes, **options)


def dbt(build, folder, *arguments, **variables):
    places = ("--profiles-dir", "profiles", "--target-path", folder, "--log-path", folder)
    process = start(build, "dbt", *arguments, *places, "--vars", json.dumps(variables, default=str))
    output, _ = process.communicate()
    assert process.returncode == 0, output[-4000:]
    return output


def alter(build, *statements):
    with duckdb.connect(str(build.database)) as connection:
        for statement in statements:
            connection.execute(statement)
    return build


def copy_marts(source, folder, *statements, keep=lambda name: True):
    """A warehouse with nothing but marts."""
    folder.mkdir(parents=True, exist_ok=True)
    names = source.column("select table_name from duckdb_tables() where schema_name = 'main'")
    copies = [f"create table {name} as from source.{name}" for name in names if keep(name)]
    attach = f"attach '{source.database}' as source (read_only)"
    schemas = [f"create schema main_{name}" for name in ("intermediate", "staging", "seeds")]  # Build searches them
    return alter(Build(folder / "episodes.duckdb", True, ""), attach, *schemas, *copies, *statements)
