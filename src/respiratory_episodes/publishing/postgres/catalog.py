"""Which tables of the schema are ours, their shape, and what of the user's stands in the way."""

import json

from respiratory_episodes.publishing.postgres.connection import Session
from respiratory_episodes.publishing.postgres.quoting import literal
from respiratory_episodes.publishing.postgres.tables import Column, Key, Table
from respiratory_episodes.warehouse.problems import Problem

# Our tables have a check constraint named with this and the table's name. Unlike a list of names, it lasts through a
# dump and restore, does not pass to another table that takes the name, and lapses when a user renames a table.
MARK_PREFIX = "published_as_"
KEY_PREFIX = "published_key_"


def published_tables(session: Session) -> dict[str, Table]:
    tables = {}
    for name, comment, columns in session.rows(f"""
        select relname::text, obj_description(ours.oid, 'pg_class'), (
            select json_agg(
                json_build_array(attname, format_type(atttypid, atttypmod), col_description(attrelid, attnum))
                order by attnum
            )::text
            from pg_attribute where attrelid = ours.oid and attnum > 0 and not attisdropped
        )
        from ({_ours(session)}) as ours order by relname
    """):
        tables[name] = Table(name, comment, {column: Column(*about) for column, *about in json.loads(columns)})
    for name, constraint, is_primary, columns in session.rows(f"""
        select relname::text, conname::text, contype = 'p', (
            select json_agg(attname order by array_position(conkey, attnum))::text
            from pg_attribute where attrelid = conrelid and attnum = any(conkey)
        )
        from ({_ours(session)}) as ours join pg_constraint on conrelid = ours.oid
        where starts_with(conname, '{KEY_PREFIX}')
    """):
        tables[name].key = Key(json.loads(columns), is_primary, constraint)
    return tables


def refuse_taken_names(session: Session, new_names: set[str]) -> None:
    held = session.rows(f"select relname::text from pg_class where relnamespace = ({_schema(session)})")
    if taken := sorted(new_names & {name for (name,) in held}):
        raise Problem(
            f"The schema {session.schema} holds {', '.join(taken)}, which `episodes publish` did not create. "
            "Rename or drop each, or choose another --schema. Nothing was changed."
        )


def refuse_foreign_keys(session: Session) -> None:
    """Deleting the old rows would break these, or cascade into the user's own tables."""
    for constraint, table, mart in session.rows(f"""
        select conname::text, conrelid::regclass::text, relname::text
        from ({_ours(session)}) as ours join pg_constraint on confrelid = ours.oid
        where not (condeferrable and confdeltype = 'a')
    """):
        raise Problem(
            f"The foreign key {constraint} of {table} refers to {mart}, whose rows each publication replaces. "
            "Drop it, or make it DEFERRABLE with no ON DELETE action. Nothing was changed."
        )


def has_schema(session: Session) -> bool:
    return bool(session.value(f"select exists ({_schema(session)})"))


def _schema(session: Session) -> str:
    return f"select oid from pg_namespace where nspname = {literal(session.schema)}"


def _ours(session: Session) -> str:
    return f"""
        select pg_class.oid, relname from pg_class
        join pg_constraint on conrelid = pg_class.oid and conname = ('{MARK_PREFIX}' || relname)::name
        where relnamespace = ({_schema(session)})
    """
