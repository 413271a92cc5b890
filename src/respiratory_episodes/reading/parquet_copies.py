"""Copies the wanted columns of a text file or sheet to Parquet, as text, without blank rows or NUL padding."""

import glob
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq

from respiratory_episodes.reading.contents import duckdb_can_open
from respiratory_episodes.reading.filler_rows import filler_test
from respiratory_episodes.reading.headers import Header
from respiratory_episodes.reading.limits import MAX_LINE_LENGTH, UnreadableFile
from respiratory_episodes.reading.text_files import is_gzip, line_count

ROWS_PER_BATCH = 50_000


def merge_test(header: Header, names: list[str]) -> str:
    """SQL that is true where quotation marks may have joined lines: the values then hold a row's delimiters."""
    text = f"concat({', '.join(names)})"
    delimiter_count = f"length({text}) - length(replace({text}, chr({ord(header.delimiter)}), ''))"
    has_break = f"contains({text}, chr(10)) or contains({text}, chr(13))"
    return f"case when {has_break} then {delimiter_count} >= {header.width - 1} else false end"


def copy_with_duckdb(source: Path, header: Header, wanted: set[str], target: Path, quote: str = '"') -> bool:
    """For UTF-8 with the header first and every row complete, and False otherwise. A build uses `TextCopy` instead."""
    positions = header.positions(wanted)
    if not duckdb_can_open(source):
        return False
    names = [f"c{position}" for position in range(len(header.cells))]
    has_value = [f"trim(replace({name}, chr(0), '')) != ''" for name in names]
    doubts = [*has_value[header.width :], filler_test(header, wanted, names)]
    is_data = f"case when {' or '.join(doubts)} then error('doubt') else {' or '.join(has_value)} end"
    selected = ", ".join(
        f"""nullif(replace(c{position}, chr(0), ''), '') as "{key}\"""" for key, position in positions.items()
    )
    with duckdb.connect(config={"memory_limit": "2GB", "autoinstall_known_extensions": False}) as connection:
        try:
            rows = connection.read_csv(
                glob.escape(str(source)),
                auto_detect=False,
                header=True,
                columns=dict.fromkeys(names, "varchar"),
                delimiter=header.delimiter,
                quotechar=quote,
                escapechar=quote,
                # DuckDB drops a null past the last column, which would hide a row whose values have shifted.
                na_values="\x02" if header.delimiter == "\x01" else "\x01",
                compression="gzip" if is_gzip(source) else "none",
                max_line_size=MAX_LINE_LENGTH,
                hive_partitioning=False,
            )
            rows.filter(is_data).project(selected).to_parquet(str(target))
            # Looking for joined lines takes a second pass, and there are none if each line became a row.
            if quote and line_count(source) != 1 + pq.read_metadata(target).num_rows:
                return rows.filter(merge_test(header, names)).project("1").limit(1).fetchall() == []
        except duckdb.Error:
            # Its message may quote a row. `TextCopy` finds any real fault again.
            return False
    return True


def aligned(rows: Iterator[tuple[int, list[str]]], header: Header) -> Iterator[tuple[int, list[str]]]:
    """Refuses a row that a stray delimiter has shifted. Blanks past the last column pass only if every row has them."""
    width = header.width
    first_rows: dict[int, int] = {}
    for number, cells in rows:
        if "".join(cells).strip():
            first_rows.setdefault(len(cells), number)
            longest = max(first_rows)
            is_overfull = bool("".join(cells[width:]).strip())
            if is_overfull or (longest > width and len(first_rows) > 1):
                line, count = (number, len(cells)) if is_overfull else (first_rows[longest], longest)
                raise UnreadableFile(
                    f"line {line} has {count} values under {width} column names. Put quotation marks "
                    "around any value that holds the delimiter, name every column, and end every row alike."
                )
        yield number, cells


def copy_rows(rows: Iterator[tuple[int, list[str]]], header: Header, wanted: set[str], target: Path) -> list[int]:
    """Copies row by row. Returns the numbers of the rows that have fewer cells than the header."""
    positions = header.positions(wanted)
    width = header.width
    short_rows = []

    def complete_rows() -> Iterator[list[str]]:
        for number, cells in aligned(rows, header) if header.delimiter else rows:
            if not "".join(cells).strip():
                continue
            if len(cells) < width:
                short_rows.append(number)
            yield cells + [""] * (width - len(cells))

    schema = pa.schema(dict.fromkeys(positions, pa.string()))
    remaining = complete_rows()
    with pq.ParquetWriter(target, schema) as writer:
        while batch := list(islice(remaining, ROWS_PER_BATCH)):
            columns = {key: [cells[position] or None for cells in batch] for key, position in positions.items()}
            writer.write_table(pa.table(columns, schema=schema))
    return short_rows


def copy_columns(source: Path, names: list[str], target: Path, added: dict[str, str | None] | None = None) -> None:
    """Copies some columns of a Parquet file, in their own types. `added` gives further columns one value each."""
    added = added or {}
    with pq.ParquetFile(source) as file:
        schema = pa.schema([*map(file.schema_arrow.field, names), *((name, pa.string()) for name in added)])
        with pq.ParquetWriter(target, schema) as writer:
            for batch in file.iter_batches(ROWS_PER_BATCH, columns=names):
                values = [pa.repeat(pa.scalar(value, pa.string()), len(batch)) for value in added.values()]
                writer.write_batch(pa.record_batch([*map(batch.column, names), *values], schema=schema))
