"""Fills gaps in dbt's DuckDB and Spark adapters. dbt imports every installed module whose name starts with `dbt_`."""

import gc
import re
from datetime import date
from decimal import Decimal
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import Any


class SessionPythonJob:
    """Runs a Python model in dbt's own Spark session. dbt-spark can only send one to Databricks."""

    def __init__(self, parsed_model: dict[str, Any], credentials: Any) -> None:
        self.name = parsed_model["alias"]

    def submit(self, compiled_code: str) -> None:
        from pyspark.sql import SparkSession

        exec(compile(compiled_code, self.name, "exec"), {"spark": SparkSession.builder.getOrCreate()})


def seed_literal(value: object) -> str:
    """dbt-spark writes a blank seed value as the text None, and does not escape quotes."""
    if value is None:
        return "null"
    text = f"{value:f}" if isinstance(value, Decimal) else value.isoformat() if isinstance(value, date) else str(value)
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"


def extend_spark_adapter() -> None:
    from dbt.adapters.spark.impl import SparkAdapter
    from dbt.adapters.spark.session import SessionConnectionWrapper

    helpers = SparkAdapter.python_submission_helpers.fget
    SparkAdapter.python_submission_helpers = property(lambda self: helpers(self) | {"session": SessionPythonJob})
    SparkAdapter.default_python_submission_method = property(
        lambda self: "session" if self.config.credentials.method == "session" else "all_purpose_cluster"
    )
    SessionConnectionWrapper._fix_binding = staticmethod(seed_literal)


def explain_duckdb_failures() -> None:
    """dbt-duckdb lets a failure to open the file through as a traceback."""
    import duckdb
    from dbt.adapters.duckdb.environments.local import LocalEnvironment
    from dbt.adapters.exceptions.connection import FailedToConnectError

    handle: Any = LocalEnvironment.handle

    def explained_handle(self: Any) -> Any:
        try:
            return handle(self)
        except duckdb.IOException as error:
            raise FailedToConnectError(why_unopened(Path(self.creds.path), str(error))) from None

    LocalEnvironment.handle = explained_handle  # type: ignore[method-assign]


def withhold_duckdb_values() -> None:
    """dbt prints and logs an error as it comes, and DuckDB's quote the value or the line that it could not take."""
    import duckdb
    from dbt.adapters.duckdb.environments.local import DuckDBCursorWrapper, LocalEnvironment
    from dbt_common.exceptions import DbtRuntimeError

    from respiratory_episodes.failures import traceback_without_values, without_values

    def guarded(name: str) -> Any:
        own = getattr(DuckDBCursorWrapper, name, None)

        def method(self: Any, *arguments: Any, **options: Any) -> Any:
            try:
                return (partial(own, self) if own else getattr(self._cursor, name))(*arguments, **options)
            except duckdb.Error as error:
                error.args = (without_values(error),)
                raise

        return method

    for name in ("execute", "fetchone", "fetchmany", "fetchall"):
        setattr(DuckDBCursorWrapper, name, guarded(name))

    submit: Any = LocalEnvironment.submit_python_job

    def guarded_submit(self: Any, handle: Any, parsed_model: dict[str, Any], compiled_code: str) -> Any:
        try:
            return submit(self, handle, parsed_model, compiled_code)
        except DbtRuntimeError as error:
            if parsed_model.get("package_name") != "respiratory_episodes" or not error.__context__:
                raise
            message = f"Python model failed:\n{traceback_without_values(error.__context__)}"
        raise DbtRuntimeError(message)

    LocalEnvironment.submit_python_job = guarded_submit  # type: ignore[method-assign]


def why_unopened(path: Path, message: str) -> str:
    if "Could not set lock" in message:
        holder = re.search(r"held in (.*? \(PID \d+\))", message)
        return (
            f"Could not set lock on file {path}: {holder[1] if holder else 'another program'} has it open.\n"
            "Close that program or wait for its build to end. Point dashboards at what `episodes publish` writes."
        )
    if not path.parent.is_dir():
        return (
            f"The warehouse's folder {path.parent} does not exist. Create it, or name another file in EPISODES_DUCKDB."
        )
    return f"{path} cannot be opened as a DuckDB warehouse. Name another file in EPISODES_DUCKDB.\n({message})"


# dbt makes an object of every macro for every node. Python's usual collections of them take a seventh of a build.
gc.set_threshold(50_000, 20, 100)
if find_spec("dbt.adapters.duckdb"):
    explain_duckdb_failures()
    withhold_duckdb_values()
if find_spec("pyspark") and find_spec("dbt.adapters.spark"):
    extend_spark_adapter()
