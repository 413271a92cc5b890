"""Gives a table its mart's columns, key and comments. Only what differs is altered, since ALTER blocks readers."""

from uuid import uuid4

from respiratory_episodes.publishing.postgres.catalog import KEY_PREFIX, MARK_PREFIX
from respiratory_episodes.publishing.postgres.connection import Session
from respiratory_episodes.publishing.postgres.quoting import literal, quoted
from respiratory_episodes.publishing.postgres.tables import Key, Table
from respiratory_episodes.warehouse.problems import Problem

FIRST_VERSION_WITH_NULLS_NOT_DISTINCT = 150000


def create_table(session: Session, wanted: Table) -> None:
    columns = ", ".join(f"{quoted(name)} {column.type}" for name, column in wanted.columns.items())
    mark = f"constraint {quoted(MARK_PREFIX + wanted.name)} check (true)"
    session.run(f"create table {session.qualified(wanted.name)} ({columns}, {mark})")


def needs_altering(held: Table, wanted: Table) -> bool:
    return not _key_serves(held.key, wanted.key) or any(
        name not in held.columns or held.columns[name].type != column.type for name, column in wanted.columns.items()
    )


def alter_table(session: Session, held: Table, wanted: Table) -> None:
    """Call it once the old rows are deleted. A column that the mart lacks stays, for the views that name it."""
    alter = f"alter table {session.qualified(held.name)}"
    if held.key and not _key_serves(held.key, wanted.key):
        session.run(f"{alter} drop constraint {quoted(held.key.constraint)}")
        for name in held.key.columns:
            session.run(f"{alter} alter {quoted(name)} drop not null")
    for name, column in wanted.columns.items():
        if name not in held.columns:
            session.run(f"{alter} add {quoted(name)} {column.type}")
        elif (old_type := held.columns[name].type) != column.type:
            converted = f"{quoted(name)}::text::{column.type}"
            differs = f"{converted}::text::{old_type} != {quoted(name)}"
            if session.value(f"select exists (select from {session.qualified(held.name)} where {differs})"):
                raise Problem(
                    f"{held.name}.{name} is {column.type} in this warehouse, which would alter the periods that only "
                    "PostgreSQL holds. Copy those rows elsewhere and delete them. Nothing was changed."
                )
            session.run(f"{alter} alter {quoted(name)} type {column.type} using {converted}")


def add_key(session: Session, held: Table | None, wanted: Table) -> None:
    """Call it once the rows are in: those kept from earlier publications may hold nulls too."""
    key, table = wanted.key, session.qualified(wanted.name)
    if not key or (held and _key_serves(held.key, key)):
        return
    if not session.value(f"select exists (select from {table} where {key.has_null})"):
        kind = "primary key"
    elif session.value("select current_setting('server_version_num')::int") >= FIRST_VERSION_WITH_NULLS_NOT_DISTINCT:
        kind = "unique nulls not distinct"
    else:
        kind = "unique"
    # The index takes this name, which must be free even if a user has kept the table's last self under another.
    session.run(f"alter table {table} add constraint {KEY_PREFIX}{uuid4().hex[:12]} {kind} ({quoted(*key.columns)})")


def write_comments(session: Session, held: Table | None, wanted: Table) -> None:
    """A warehouse without comments leaves those that are there."""
    table = session.qualified(wanted.name)
    statements = []
    if wanted.comment and not (held and held.comment == wanted.comment):
        statements.append(f"comment on table {table} is {literal(wanted.comment)}")
    for name, column in wanted.columns.items():
        if column.comment and not (held and held.columns.get(name) == column):
            statements.append(f"comment on column {table}.{quoted(name)} is {literal(column.comment)}")
    if statements:
        session.run(";".join(statements))


def _key_serves(held: Key | None, wanted: Key | None) -> bool:
    """A key that once had to admit nulls stays so, and does not change back and forth with the data."""
    if not held or not wanted:
        return held is wanted
    return held.columns == wanted.columns and (wanted.is_primary or not held.is_primary)
