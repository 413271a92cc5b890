"""Runs the dbt project as a user would, with a warehouse of its own."""

import json
import os
import subprocess
from dataclasses import dataclass
from pathlib import Path

import duckdb
import pytest

from respiratory_episodes.running.dbt_build import DBT

PROJECT = Path(__file__).resolve().parents[3]
PUBLIC_DATA = PROJECT.parent / "shared" / "data"
PYTHONPATH = os.pathsep.join(map(str, [PROJECT / "src", Path(__file__).with_name("plugin")]))


def public_data(name):
    folder = PUBLIC_DATA / name
    if not folder.is_dir():
        pytest.skip(f"the public data in {folder} is absent")
    return folder


def specification(name):
    path = PUBLIC_DATA.parent / "specs" / name
    if not path.is_file():
        pytest.skip(f"the specification {path} is absent")
    return path.read_text(encoding="utf-8")


@dataclass
class Build:
    database: Path
    succeeded: bool
    output: str

    def connect(self):
        connection = duckdb.connect(str(self.database), read_only=True)
        connection.execute("set search_path = 'main,main_intermediate,main_staging,main_seeds'")
        return connection

    def frame(self, sql, *parameters):
        with self.connect() as connection:
            return connection.execute(sql, parameters).df()

    def rows(self, sql, *parameters):
        with self.connect() as connection:
            result = connection.execute(sql, parameters)
            names = [column[0] for column in result.description]
            return [dict(zip(names, row, strict=True)) for row in result.fetchall()]

    def row(self, sql, *parameters):
        (only,) = self.rows(sql, *parameters)
        return only

    def value(self, sql, *parameters):
        (only,) = self.row(sql, *parameters).values()
        return only

    def column(self, sql, *parameters):
        return [next(iter(row.values())) for row in self.rows(sql, *parameters)]


def try_build(folder, *arguments, **variables):
    """`dbt build` without unit tests, writing only under `folder`."""
    folder.mkdir(parents=True, exist_ok=True)
    database = folder / "episodes.duckdb"
    command = [
        *DBT,
        "build",
        *("--profiles-dir", "profiles", "--target-path", folder / "target", "--log-path", folder / "logs"),
        *("--exclude-resource-type", "unit_test", "--no-use-colors", "--no-write-json"),
        *("--log-level-file", "none", "--vars", json.dumps(variables, default=str)),
        *arguments,
    ]
    environment = os.environ | {"EPISODES_DUCKDB": str(database), "PYTHONPATH": PYTHONPATH}
    result = subprocess.run(command, cwd=PROJECT, env=environment, capture_output=True, text=True)
    return Build(database, result.returncode == 0, result.stdout + result.stderr)


def build(folder, *arguments, **variables):
    """A build that must succeed, data tests included."""
    result = try_build(folder, *arguments, **variables)
    assert result.succeeded, result.output[-6000:]
    return result
