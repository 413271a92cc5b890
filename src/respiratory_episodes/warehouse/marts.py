"""Opens the marts of a build that passed, read-only."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

import duckdb

from respiratory_episodes.warehouse.earlier_releases import Lacks
from respiratory_episodes.warehouse.problems import Problem, cause, explained

Row = dict[str, Any]

MART_NAME = re.compile(r"(fct|dim|rpt)_[A-Za-z0-9_]+")
NOT_PASSED = {
    "running": "was interrupted. Build again.",
    "failed": "failed. Fix the errors that it printed, and build again.",
    "partial": "left out some models or tests. Run `dbt build` without a selection.",
}


class Marts:
    def __init__(self, path: Path, connection: duckdb.DuckDBPyConnection) -> None:
        self.path = path
        self.connection = connection
        tables = self.rows("select table_name from duckdb_tables() where schema_name = 'main' order by table_name")
        self.names = [row["table_name"] for row in tables if MART_NAME.fullmatch(row["table_name"])]
        statuses = self.rows("select * from rpt_build_status") if "rpt_build_status" in self.names else []
        if not statuses:
            raise Problem(f"{path} holds no build. Run `make` or `dbt build` first.")
        self.build = statuses[0]
        if (status := self.build["status"]) != "passed":
            raise Problem(f"The last build of {path} {NOT_PASSED.get(status, 'did not pass. Build again.')}")

    def rows(self, sql: str, *parameters: object) -> list[Row]:
        return _as_rows(self.connection.execute(sql, parameters))

    @cached_property
    def lacks(self) -> Lacks:
        return Lacks({name: set(self.connection.table(name).columns) for name in self.names})

    def can_show(self, mart: str) -> bool:
        """For a mart behind one of the parts that can be left out."""
        return mart in self.names and mart not in self.lacks.unusable_marts


def _as_rows(result: duckdb.DuckDBPyConnection) -> list[Row]:
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def read_rows(path: Path, sql: str) -> list[Row]:
    """From any table, whether or not the build passed."""
    with explained(), _connect(path) as connection:
        return _as_rows(connection.execute(sql))


@contextmanager
def passed_marts(path: Path) -> Iterator[Marts]:
    """The open file keeps builds out, so everything read belongs together. Failures inside are explained."""
    with explained(), _connect(path) as connection:
        yield Marts(path, connection)


def _connect(path: Path) -> duckdb.DuckDBPyConnection:
    if not path.is_file():
        raise Problem(f"There is no warehouse at {path}. Run `make` or `dbt build` first, or set EPISODES_DUCKDB.")
    try:
        connection = duckdb.connect(str(path.absolute()), read_only=True)
    except duckdb.Error as error:
        if "Could not set lock" in str(error):
            raise Problem(
                f"{path} is locked by another program. Wait for the build to end, or close the client that has it open."
            ) from error
        raise Problem(f"{path} cannot be opened as a DuckDB warehouse. ({cause(error)})") from error
    connection.execute("set autoinstall_known_extensions = false; set enable_progress_bar = false")
    if limit := os.environ.get("EPISODES_MEMORY_LIMIT"):
        connection.execute("set memory_limit = ?", [limit])
    return connection
