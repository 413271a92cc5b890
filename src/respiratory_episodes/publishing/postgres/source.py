"""A mart of the warehouse, in PostgreSQL's terms."""

from dataclasses import dataclass

import pyarrow as pa

from respiratory_episodes.publishing.postgres.declared_keys import declared_keys
from respiratory_episodes.publishing.postgres.quoting import quoted, refuse_long_names
from respiratory_episodes.publishing.postgres.tables import Column, Key, Table
from respiratory_episodes.warehouse.marts import Marts

BATCH_ROWS = 20_000
# Spelled as PostgreSQL's format_type spells them. DuckDB takes the same words in a cast.
TYPES = {
    "BOOLEAN": "boolean",
    "TINYINT": "smallint",
    "SMALLINT": "smallint",
    "INTEGER": "integer",
    "BIGINT": "bigint",
    "HUGEINT": "numeric(38,0)",
    "UTINYINT": "smallint",
    "USMALLINT": "integer",
    "UINTEGER": "bigint",
    "UBIGINT": "numeric(20,0)",
    "FLOAT": "real",
    "DOUBLE": "double precision",
    "VARCHAR": "text",
    "DATE": "date",
    "TIMESTAMP": "timestamp without time zone",
    "TIMESTAMP WITH TIME ZONE": "timestamp with time zone",
}


@dataclass
class Mart:
    table: Table
    row_count: int


def read_marts(marts: Marts, notes: list[str]) -> list[Mart]:
    keys = declared_keys()
    found = []
    for name in marts.names:
        columns = _columns(marts, name, notes)
        refuse_long_names([name, *columns])
        key = _key(marts, name, keys[name], columns) if name in keys else None
        if name in keys and not key:
            notes.append(f"{name} has no key, since {', '.join(keys[name])} is not one in this warehouse.")
        (about,) = marts.rows("select comment from duckdb_tables() where schema_name = 'main' and table_name = ?", name)
        found.append(Mart(Table(name, about["comment"], columns, key), len(marts.connection.table(name))))
    return found


def batches(marts: Marts, table: Table) -> pa.RecordBatchReader:
    casts = ", ".join(
        f"cast({quoted(name)} as {column.type}) as {quoted(name)}" for name, column in table.columns.items()
    )
    return marts.connection.table(table.name).project(casts).to_arrow_reader(BATCH_ROWS)


def _columns(marts: Marts, table: str, notes: list[str]) -> dict[str, Column]:
    columns = {}
    for name, kind, comment in marts.connection.execute(
        "select column_name, data_type, comment from duckdb_columns() "
        "where schema_name = 'main' and table_name = ? order by column_index",
        [table],
    ).fetchall():
        is_decimal = kind.startswith("DECIMAL(") and kind.endswith(")")
        counterpart = kind.replace("DECIMAL", "numeric") if is_decimal else TYPES.get(kind)
        if not counterpart:
            notes.append(f"{table}.{name} is published as text.")
        columns[name] = Column(counterpart or "text", comment)
    return columns


def _key(marts: Marts, table: str, names: list[str], columns: dict[str, Column]) -> Key | None:
    """An earlier release's mart may lack a column of today's key, or have another grain."""
    if not set(names) <= set(columns):
        return None
    if marts.rows(f"select 1 from {table} group by {quoted(*names)} having count(*) > 1 limit 1"):
        return None
    key = Key(names, is_primary=True)
    key.is_primary = not marts.rows(f"select 1 from {table} where {key.has_null} limit 1")
    return key
