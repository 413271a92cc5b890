"""Copies the wanted columns of a fixed-width file to Parquet, as text, a block of records at a time."""

from collections.abc import Iterator
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from respiratory_episodes.reading.contents import open_bytes
from respiratory_episodes.reading.fts_layouts import Column, Layout
from respiratory_episodes.reading.headers import Header
from respiratory_episodes.reading.input_files import (
    NO_COLUMNS,
    READ_ERRORS,
    PreparedFile,
    copy_path,
    described,
    fault_of,
)
from respiratory_episodes.reading.limits import MAX_LINE_LENGTH, UnreadableFile
from respiratory_episodes.reading.text_blocks import split_lines

BLOCK_BYTES = 32_000_000


def record_blocks(path: Path, layout: Layout) -> Iterator[pa.Array]:
    """A record of another length would shift its columns, so it is refused. All may be padded alike."""
    length, padded_length, lines_before = layout.columns[-1].end, 0, 0
    with open_bytes(path) as file:
        while block := file.read(BLOCK_BYTES) + file.readline(MAX_LINE_LENGTH):
            lines = pc.ascii_rtrim(split_lines(block), "\r\n").cast(pa.binary())
            padded_length = padded_length or max(length, len(lines[0].as_py()))
            is_blank = pc.match_substring_regex(lines, r"^[ \x1a]*$")
            has_excess = pc.match_substring_regex(pc.binary_slice(lines, length, MAX_LINE_LENGTH), "[^ ]")
            is_misfit = pc.and_not(pc.or_(pc.not_equal(pc.binary_length(lines), padded_length), has_excess), is_blank)
            if (position := pc.index(is_misfit, True).as_py()) >= 0:
                raise UnreadableFile(
                    f"line {lines_before + position + 1} has {len(lines[position].as_py())} bytes, and {layout.name} "
                    f"describes {length}. It is cut, changed or of another layout. Copy both files again."
                )
            lines_before += len(lines)
            yield lines.filter(pc.invert(is_blank))


def column_values(records: pa.Array, column: Column) -> pa.Array:
    values = pc.ascii_trim_whitespace(pc.binary_slice(records, column.start, column.end).cast(pa.string()))
    # Under a width such as 12.2, SAS reads 1250 as 12.50. Anything else reads it as 1250.
    if column.has_decimals and pc.any(pc.match_substring_regex(values, "^-?0*[1-9][0-9]*$")).as_py():
        raise UnreadableFile(
            f"{column.name} has decimals in its layout and a value without a decimal point, which could be cents or "
            "dollars. Read it with the SAS program that came with it, and save it as sas7bdat or CSV."
        )
    return pc.if_else(pc.equal(values, ""), None, values)


def copy_fields(blocks: Iterator[pa.Array], columns: dict[str, Column], target: Path) -> None:
    schema = pa.schema(dict.fromkeys(columns, pa.string()))
    with pq.ParquetWriter(target, schema) as writer:
        for records in blocks:
            writer.write_table(pa.table([column_values(records, column) for column in columns.values()], schema=schema))


def check_row_count(layout: Layout, row_count: int) -> None:
    layout.part_rows.append(row_count)
    total = sum(layout.part_rows)
    if len(layout.part_rows) == layout.part_count and layout.stated_rows not in (None, total):
        raise UnreadableFile(
            f"{layout.name} states {layout.stated_rows} rows, and its .dat files hold {total}. "
            "Copy every part again, and each only once."
        )


def prepare_fixed_width(name: str, path: Path, layout: Layout, wanted: set[str], copies: Path) -> PreparedFile:
    try:
        positions = Header(1, [column.name for column in layout.columns]).positions(wanted)
        if not positions:
            raise UnreadableFile(NO_COLUMNS)
        target = copy_path(copies, name)
        copy_fields(record_blocks(path, layout), {key: layout.columns[at] for key, at in positions.items()}, target)
        file = described(name, target, wanted)
        check_row_count(layout, file.row_count or 0)
    except READ_ERRORS as error:
        return PreparedFile(name, problem=f"{name}: {fault_of(error)}")
    return file
