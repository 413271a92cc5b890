"""One transaction on a PostgreSQL server, whose failures hold no password and no row."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import adbc_driver_postgresql.dbapi  # type: ignore[import-untyped]
import pyarrow as pa
from adbc_driver_manager import dbapi

from respiratory_episodes.publishing.postgres.errors import URL_FORM, connection_fault, statement_fault
from respiratory_episodes.publishing.postgres.quoting import quoted
from respiratory_episodes.warehouse.problems import Problem

# With an @ anywhere else, libpq would take part of a password for a host or user, and send it there.
URL = re.compile(r"postgres(ql)?://([^@/?]*@)?[^@]*")
CONNECT_SECONDS = 30
LOCK_WAIT = "30s"
# A row security policy must fail the delete, not hide old rows from it. A lock_timeout that the user set stands.
SETTINGS = """
    set local client_encoding = 'UTF8';
    set local row_security = off;
    set local extra_float_digits = 3;
    set constraints all deferred;
    select set_config('lock_timeout', '{lock_wait}', true) where current_setting('lock_timeout') = '0'
"""


class Session:
    def __init__(self, cursor: dbapi.Cursor, schema: str) -> None:
        self.cursor = cursor
        self.schema = schema

    def qualified(self, table: str) -> str:
        return f"{quoted(self.schema)}.{quoted(table)}"

    def run(self, sql: str) -> None:
        self.cursor.executescript(sql)

    def rows(self, sql: str) -> list[tuple[Any, ...]]:
        return self.cursor.execute(sql).fetchall()

    def value(self, sql: str) -> Any:
        return self.rows(sql)[0][0]

    def append(self, table: str, batches: pa.RecordBatchReader) -> None:
        self.cursor.adbc_ingest(table, batches, mode="append", db_schema_name=self.schema)


@contextmanager
def transaction(url: str, schema: str) -> Iterator[Session]:
    """Commits if the block ends well. Otherwise the connection closes, and the server rolls back."""
    with _connect(url) as connection, connection.cursor() as cursor:
        session = Session(cursor, schema)
        with failing_as(f"publish to the schema {schema}"):
            # Each statement must see what a publisher that it waited for has committed.
            session.run(f"begin isolation level read committed; {SETTINGS.format(lock_wait=LOCK_WAIT)}")
            yield session
            session.run("set constraints all immediate")
        try:
            session.run("commit")
        except dbapi.Error as error:
            raise Problem(
                f"The commit was not confirmed: {statement_fault(error)} "
                "The schema holds the old publication or the new, and its manifest says which."
            ) from None


@contextmanager
def failing_as(action: str) -> Iterator[None]:
    try:
        yield
    except dbapi.Error as error:
        raise Problem(f"Cannot {action}: {statement_fault(error)} Nothing was changed.") from None


def _connect(url: str) -> dbapi.Connection:
    if not URL.fullmatch(url) or not url.isprintable():
        raise Problem(f"--database-url is not a PostgreSQL URL. {URL_FORM}")
    address, _, parameters = url.partition("?")
    # Of a repeated parameter the last counts, so the user's own win.
    defaults = "fallback_application_name=episodes"
    if "PGCONNECT_TIMEOUT" not in os.environ:
        defaults += f"&connect_timeout={CONNECT_SECONDS}"
    try:
        connection: dbapi.Connection = adbc_driver_postgresql.dbapi.connect(
            f"{address}?{defaults}&{parameters}", autocommit=True
        )
    except dbapi.Error as error:
        raise Problem(connection_fault(error)) from None
    return connection
