"""Fills gaps in dbt's DuckDB and Spark adapters, and spares dbt repeated work.

dbt imports every installed module whose name starts with `dbt_`.
"""

import gc
import re
from datetime import date
from decimal import Decimal
from functools import partial
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from jinja2 import Undefined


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


def bind_macros_by_package() -> None:
    """For every node, dbt binds each macro to its context through seven calls. This makes the same objects with one."""
    from dbt.clients.jinja import MacroGenerator
    from dbt.context.macros import MacroNamespace, MacroNamespaceBuilder
    from dbt.context.manifest import ManifestContext

    build_namespace: Any = MacroNamespaceBuilder.build_namespace
    to_dict: Any = ManifestContext.to_dict

    def initialize(self: Any, macro: Any, context: Any = None, node: Any = None, stack: Any = None) -> None:
        self.context, self.macro, self.node, self.stack = context, macro, node, stack

    def build_by_package(self: Any, macros_by_package: dict[str, dict[str, Any]], ctx: dict[str, Any]) -> Any:
        node, stack = self.node, self.thread_ctx
        for package, macros in macros_by_package.items():
            bound = {name: MacroGenerator(macro, ctx, node, stack) for name, macro in macros.items()}
            if package in self.internal_package_names:
                self.internal_packages[package] = bound
            elif bound:
                self.packages[package] = bound
                if package in (self.search_package, self.root_package):
                    (self.locals if package == self.search_package else self.globals).update(bound)
        return build_namespace(self, {}, ctx)

    def to_dict_by_package(self: Any) -> Any:
        if type(self.namespace) is not MacroNamespace:
            return to_dict(self)
        context = super(ManifestContext, self).to_dict()
        for macros in reversed(list(self.namespace._search_order())):
            context.update(macros)
        return context

    MacroGenerator.__init__ = initialize  # type: ignore[method-assign]
    MacroNamespaceBuilder.build_namespace = build_by_package  # type: ignore[method-assign]
    ManifestContext.to_dict = to_dict_by_package  # type: ignore[method-assign]


def compile_templates_once() -> None:
    """dbt compiles the text of a hook, a generic test or a description anew for every node that has it."""
    from dbt_common.clients import jinja

    compiled: dict[tuple[type, bool, str], Any] = {}

    def compile_once(self: Any, source: Any, *arguments: Any, **options: Any) -> Any:
        compile_now = super(jinja.MacroFuzzEnvironment, self).compile
        if arguments or options or not isinstance(source, str):
            return compile_now(source, *arguments, **options)
        # Jinja works out constants as it compiles, and dbt is more lenient with undefined ones while it parses.
        key = (type(self), self.undefined is Undefined, source)
        if key not in compiled:
            compiled[key] = compile_now(source)
        return compiled[key]

    jinja.MacroFuzzEnvironment.compile = compile_once  # type: ignore[method-assign]


# dbt makes an object of every macro for every node. Python's usual collections of them take a seventh of a build.
gc.set_threshold(50_000, 20, 100)
if version("dbt-core").startswith("1.11."):
    bind_macros_by_package()
    compile_templates_once()
if find_spec("dbt.adapters.duckdb"):
    explain_duckdb_failures()
    withhold_duckdb_values()
if find_spec("pyspark") and find_spec("dbt.adapters.spark"):
    extend_spark_adapter()
