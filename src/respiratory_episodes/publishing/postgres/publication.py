"""Replaces every mart's rows and the manifest. The tables stay, and with them users' views, grants and indexes."""

import json
import zlib

from adbc_driver_manager import Error

from respiratory_episodes.publishing.manifest import build_manifest
from respiratory_episodes.publishing.postgres import catalog, history, shaping
from respiratory_episodes.publishing.postgres.connection import Session, failing_as, transaction
from respiratory_episodes.publishing.postgres.errors import LOCK_TIMEOUT
from respiratory_episodes.publishing.postgres.quoting import NAME_BYTES, literal, quoted
from respiratory_episodes.publishing.postgres.source import Mart, batches, read_marts
from respiratory_episodes.publishing.postgres.tables import Column, Table
from respiratory_episodes.warehouse.marts import Marts, Row
from respiratory_episodes.warehouse.output import with_progress
from respiratory_episodes.warehouse.problems import Problem

MANIFEST = Table(
    "episodes_manifest",
    "One row, on the publication that this schema holds.",
    {
        "published_at": Column("timestamp with time zone", "When it was published."),
        "invocation_id": Column("text", "dbt's id of the build that was published."),
        "manifest": Column("jsonb", "The build, its versions and variables, each table's row count, and notes."),
    },
)


def publish_to_postgres(marts: Marts, url: str, schema: str) -> list[str]:
    """Returns notes on wherever the schema differs from the warehouse."""
    if not schema.isprintable() or not 0 < len(schema.encode()) <= NAME_BYTES or "://" in schema:
        raise Problem(f"--schema must be a name of 1 to {NAME_BYTES} bytes.")
    notes: list[str] = []
    with transaction(url, schema) as session:
        sources = read_marts(marts, notes)
        held = _claim_schema(session, {*marts.names, MANIFEST.name})
        periods = history.warehouse_periods(marts, [mart.table for mart in sources])
        history_before = history.fingerprints(session, list(held.values()))
        notes += _clear_absent_marts(session, held, marts.names)

        # Readers of an altered table wait for the commit, so those tables go last.
        sources.sort(
            key=lambda mart: mart.table.name in held and shaping.needs_altering(held[mart.table.name], mart.table)
        )
        tables = {}
        for mart in with_progress(sources, "Marts", len(sources)):
            name = mart.table.name
            with failing_as(f"publish {name}"):
                tables[name] = {"row_count": _replace_rows(session, marts, mart, held.get(name), periods)}
            if name in held and (
                lacking := [column for column in held[name].columns if column not in mart.table.columns]
            ):
                notes.append(
                    f"{name} has columns that this build lacks, which are null in its rows: {', '.join(lacking)}."
                )

        history.mark_comparable(session, [mart.table for mart in sources], periods)
        notes += history.history_notes(history_before, history.fingerprints(session, list(held.values())), periods)
        _write_manifest(session, held.get(MANIFEST.name), build_manifest(marts, tables) | {"notes": notes})
    return notes


def _claim_schema(session: Session, names: set[str]) -> dict[str, Table]:
    """Waits its turn, and returns the tables of earlier publications. The server frees the lock if we die."""
    try:
        session.run(f"select pg_advisory_xact_lock({zlib.crc32(f'episodes publish {session.schema}'.encode())})")
    except Error as error:
        if error.sqlstate != LOCK_TIMEOUT:
            raise
        raise Problem(f"Another `episodes publish` is writing to {session.schema}. Wait for it to end.") from None
    # IF NOT EXISTS would need the right to create schemas even when this one is there.
    if not catalog.has_schema(session):
        session.run(f"create schema {quoted(session.schema)}")
    held = catalog.published_tables(session)
    catalog.refuse_taken_names(session, names - held.keys())
    catalog.refuse_foreign_keys(session)
    return held


def _clear_absent_marts(session: Session, held: dict[str, Table], names: list[str]) -> list[str]:
    absent = [table for name, table in held.items() if name not in (*names, MANIFEST.name)]
    emptied = [table.name for table in absent if not history.is_history(table)]
    for name in emptied:
        with failing_as(f"empty {name}"):
            session.run(f"delete from {session.qualified(name)}")
    notes = [f"This build lacks these marts, so they are empty: {', '.join(emptied)}."] if emptied else []
    if kept := [table.name for table in absent if history.is_history(table)]:
        notes.append(f"This build lacks these history marts, so they stay as they were: {', '.join(kept)}.")
    return notes


def _replace_rows(session: Session, marts: Marts, mart: Mart, held: Table | None, periods: set[str]) -> int:
    table = session.qualified(mart.table.name)
    kept_count = 0
    if held:
        # TRUNCATE would block readers, and show an empty table to those who began earlier.
        if history.is_history(held):
            session.run(f"delete from {table} where {history.replaced_rows(periods)}")
            kept_count = session.value(f"select count(*) from {table}")
        else:
            session.run(f"delete from {table}")
        shaping.alter_table(session, held, mart.table)
    else:
        shaping.create_table(session, mart.table)
    session.append(mart.table.name, batches(marts, mart.table))
    row_count: int = session.value(f"select count(*) from {table}")
    if row_count != kept_count + mart.row_count:
        raise Problem(
            f"{mart.table.name} would have {row_count} rows in PostgreSQL, not {kept_count + mart.row_count}. "
            "Remove any trigger or rule on it. Nothing was changed."
        )
    shaping.add_key(session, held, mart.table)
    shaping.write_comments(session, held, mart.table)
    session.run(f"analyze (skip_locked) {table}")
    return row_count


def _write_manifest(session: Session, held: Table | None, manifest: Row) -> None:
    if not held:
        shaping.create_table(session, MANIFEST)
    shaping.write_comments(session, held, MANIFEST)
    table = session.qualified(MANIFEST.name)
    values = ", ".join(
        map(literal, [manifest["published_at"], manifest["build"]["invocation_id"], json.dumps(manifest)])
    )
    session.run(f"delete from {table}; insert into {table} ({quoted(*MANIFEST.columns)}) values ({values})")
