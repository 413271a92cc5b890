"""Makes each input file readable as Parquet, so that SQL has one kind of file to read."""

import csv
import hashlib
import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain, islice
from pathlib import Path

import pyarrow.parquet as pq

from respiratory_episodes.reading.contents import DAMAGE_ERRORS, Content, content_of
from respiratory_episodes.reading.filler_rows import without_filler
from respiratory_episodes.reading.headers import ROWS_SEARCHED, Header, best_header, column_key
from respiratory_episodes.reading.limits import DAMAGED, UnreadableFile, check_width
from respiratory_episodes.reading.parquet_copies import copy_columns, copy_rows
from respiratory_episodes.reading.plain_lines import Dialect
from respiratory_episodes.reading.previews import is_record
from respiratory_episodes.reading.sas_files import sas_columns, sas_rows
from respiratory_episodes.reading.text_blocks import TextCopy
from respiratory_episodes.reading.text_files import (
    WINDOWS_1252,
    StrayQuote,
    check_delimiter,
    likely_encodings,
    possible_headers,
    quotes_values,
    text_lines,
)
from respiratory_episodes.reading.workbooks import workbook_sheets

NO_HEADER = (
    f"none of its first {ROWS_SEARCHED} rows names any expected column. Add a header row, or move the file away."
)
NO_COLUMNS = "it has none of the expected columns. Rename them, or move the file away."
OTHER_KIND = "it is not delimited text, Parquet, xlsx or sas7bdat, or has a password. Save it as one of those."
# A file's own column of such a name would hide the one by which SQL knows each row's origin.
SCAN_COLUMNS = {"file_index", "file_row_number", "scanned_name", "scanned_row", "_metadata"}
READ_ERRORS = (UnreadableFile, OSError, *DAMAGE_ERRORS)


@dataclass(frozen=True)
class PreparedFile:
    """A `problem` stops the build. `row_count` is None unless the file was read.

    `column_types` maps each wanted column's name to its type, and `folder_values` each column that the file's
    folders supply to its value, both in JSON. `is_missed` says that the file looks like input but was not read.
    `input_path` is the file's real name, where `source_file` may have a stand-in for a patient's id.
    """

    source_file: str
    parquet_path: str | None = None
    column_types: str | None = None
    warning: str | None = None
    problem: str | None = None
    byte_count: int | None = None
    is_missed: bool = False
    row_count: int | None = None
    dropped_row_count: int | None = None
    folder_values: str | None = None
    detail: str | None = None
    input_path: str | None = None


KindedFiles = list[tuple[str, PreparedFile]]


def with_sizes(files: KindedFiles, byte_count: int) -> KindedFiles:
    """A file's size is shared among its sheets, or its types of resource."""
    share, remainder = divmod(byte_count, len(files) or 1)
    return [(kind, replace(file, byte_count=share + (at < remainder))) for at, (kind, file) in enumerate(files)]


def fault_of(error: Exception) -> str:
    """One of READ_ERRORS in words that quote no value."""
    if isinstance(error, UnreadableFile):
        return str(error)
    if isinstance(error, OSError) and error.strerror:
        return f"it cannot be read or copied. {error.strerror}."
    return DAMAGED


def empty_file(name: str) -> PreparedFile:
    return PreparedFile(name, row_count=0, dropped_row_count=0, detail="Empty.")


def described(name: str, path: Path, wanted: set[str], warning: str | None = None) -> PreparedFile:
    schema = pq.read_schema(path)
    check_width(len(schema), "it")
    positions = Header(1, schema.names).positions(wanted).values()
    if not positions:
        raise UnreadableFile(NO_COLUMNS)
    columns = json.dumps({schema.names[position]: str(schema.types[position]) for position in positions})
    row_count = pq.read_metadata(path).num_rows
    return PreparedFile(name, str(path), columns, warning, row_count=row_count, dropped_row_count=0)


def noted(file: PreparedFile, dropped: list[int], *notes: str) -> PreparedFile:
    if dropped:
        notes += (f"Dropped {len(dropped)} repeated header, rule or trailer rows, the first on line {dropped[0]}.",)
    return replace(file, dropped_row_count=len(dropped), detail=" ".join(notes) or None)


def copy_path(copies: Path, name: str) -> Path:
    """No part of the name is used, so that whatever a zip calls a member, its copy lands in `copies`."""
    copies.mkdir(parents=True, exist_ok=True)
    return copies / f"{hashlib.sha256(name.encode(errors='surrogateescape')).hexdigest()[:24]}.parquet"


def has_split_values(text: TextCopy, data_lines: list[str]) -> bool:
    """Whether a delimiter within quotation marks may be what gave every row a cell too many."""
    first_row = "".join(data_lines).lstrip().splitlines()[:1]
    quotes_delimiter = any(text.header.delimiter in quoted for row in first_row for quoted in row.split('"')[1:-1:2])
    return quotes_delimiter and max(text.first_lines, default=0) > len(text.header.cells)


def records_above(header: Header, rows: Iterable[list[str]]) -> list[str]:
    """A warning of the `rows` above the header that look like data, as when a file was sorted or joined."""
    count = sum(2 * len(cells) > header.width and is_record([*filter(str.strip, cells)]) for cells in rows)
    return [f"has {count} rows above its header that look like data, and were not read"] if count else []


def warning_of(name: str, warnings: list[str]) -> str | None:
    return f"{name} {', and '.join(warnings)}." if warnings else None


def prepare_text(name: str, path: Path, encoding: str, wanted: set[str], copies: Path) -> PreparedFile:
    """Quotation marks enclose values, unless that fails and every line is a whole row without them."""
    first_lines = list(islice(text_lines(path, encoding), ROWS_SEARCHED))
    header = best_header(possible_headers(first_lines), wanted)
    if header is None:
        raise UnreadableFile(NO_HEADER)
    check_width(len(header.cells), f"line {header.row_number}")
    check_delimiter(header)
    target = copy_path(copies, name)
    is_quoted = quotes_values(first_lines[header.row_number - 1 : header.row_number + 1], header.delimiter)

    def copy(quote: str) -> TextCopy:
        text = TextCopy(Dialect(header, wanted, quote), is_quoted)
        text.write(path, encoding, target)
        return text

    notes = []
    try:
        text = copy('"')
    except StrayQuote as stray:
        if is_quoted:
            raise
        try:
            text = copy("")
        except UnreadableFile:
            raise stray from None
        if text.short_count or has_split_values(text, first_lines[header.row_number :]):
            raise
        notes.append("Its values are not quoted, so quotation marks were read as text.")

    warnings = ["is not UTF-8, and was read as Windows-1252"] if encoding == WINDOWS_1252 else []
    if text.short_count:
        warnings.append(
            f"has {text.short_count} rows with fewer values than columns, the first on line {text.first_short_line}. "
            "The missing values are taken as blank"
        )
    warnings += records_above(header, csv.reader(first_lines[: header.row_number - 1], delimiter=header.delimiter))
    return noted(described(name, target, wanted, warning_of(name, warnings)), text.dropped, *notes)


def prepare_workbook(name: str, path: Path, wanted: set[str], copies: Path) -> Iterator[PreparedFile]:
    """Every sheet that names two or more of the wanted columns is part of the table."""
    has_table = has_cells = False
    for title, rows in workbook_sheets(path):
        first_rows = list(islice(rows, ROWS_SEARCHED))
        header = best_header((Header(number, cells) for number, cells in first_rows), wanted)
        sheet_name = f"{name}#{title.replace('/', '_')}"
        if header and len(header.known_names(wanted)) >= min(2, len(header.cells)):
            target = copy_path(copies, sheet_name)
            dropped: list[int] = []
            data = without_filler(chain(first_rows[header.row_number :], rows), header, wanted, dropped)
            copy_rows(data, header, wanted, target)
            has_table = True
            warnings = records_above(header, (cells for _, cells in first_rows[: header.row_number - 1]))
            yield noted(described(sheet_name, target, wanted, warning_of(sheet_name, warnings)), dropped)
        elif any(cells for _, cells in chain(first_rows, rows)):
            has_cells = True
            yield PreparedFile(
                sheet_name,
                warning=f"{sheet_name} has no header of this table, and was not read.",
                is_missed=any(is_record(cells) for _, cells in first_rows),
            )
        else:
            yield empty_file(sheet_name)
    if has_cells and not has_table:
        raise UnreadableFile(NO_HEADER)


def prepare_sas(name: str, path: Path, wanted: set[str], copies: Path) -> PreparedFile:
    columns = sas_columns(path)
    names = [columns[position] for position in Header(1, columns).positions(wanted).values()]
    if not names:
        raise UnreadableFile(NO_COLUMNS)
    target = copy_path(copies, name)
    copy_rows(sas_rows(path, names), Header(0, names), wanted, target)
    return described(name, target, wanted)


def prepare_parquet(name: str, path: Path, wanted: set[str], copies: Path) -> PreparedFile:
    names = pq.read_schema(path).names
    if not pq.read_metadata(path).num_rows and not Header(1, names).known_names(wanted):
        return empty_file(name)
    file = described(name, path, wanted)
    if SCAN_COLUMNS.isdisjoint(map(str.lower, names)):
        return file
    target = copy_path(copies, name)
    copy_columns(path, [column for column in names if column_key(column) in wanted], target)
    return described(name, target, wanted)


def prepare_file(name: str, path: Path, wanted_columns: list[str], copies: Path) -> list[PreparedFile]:
    """Parquet is read in place. Anything else is copied under `copies`, with only the wanted columns."""
    wanted = {column_key(column) for column in wanted_columns}
    try:
        match content_of(path):
            case Content.EMPTY:
                return [empty_file(name)]
            case Content.PARQUET:
                return [prepare_parquet(name, path, wanted, copies)]
            case Content.WORKBOOK:
                return list(prepare_workbook(name, path, wanted, copies))
            case Content.SAS:
                return [prepare_sas(name, path, wanted, copies)]
            case Content.TEXT:
                for encoding in likely_encodings(path):
                    try:
                        return [prepare_text(name, path, encoding, wanted, copies)]
                    except UnicodeError:
                        continue
                raise UnreadableFile("it is not UTF-8, UTF-16 or Windows-1252 text. Save it as UTF-8.")
        raise UnreadableFile(OTHER_KIND)
    except READ_ERRORS as error:
        return [PreparedFile(name, problem=f"{name}: {fault_of(error)}")]
