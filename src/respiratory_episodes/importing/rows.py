"""A code list's rows, from the readers that claims use. A cell keeps the zeros that it shows, and a fault its place."""

import codecs
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from itertools import chain, islice
from pathlib import Path
from typing import Any

from openpyxl.utils import column_index_from_string

from respiratory_episodes.failures import without_values
from respiratory_episodes.importing.errors import Place, Refusal
from respiratory_episodes.reading.headers import ROWS_SEARCHED
from respiratory_episodes.reading.limits import MAX_COLUMNS, MAX_LINE_LENGTH, MAX_WORKBOOK_BYTES, UnreadableFile
from respiratory_episodes.reading.text_files import StrayQuote, encodings_to_try, quoted_rows, unquoted_rows
from respiratory_episodes.reading.workbooks import open_workbook, stored_rows, without_last_blanks

CHUNK_BYTES = 1 << 20

# A row's number, from 1, and its cells.
Row = tuple[int, list[str]]


class Number(str):
    """A cell stored as a number, which may have lost zeros at either end."""


class Doubtful(str):
    """Stands for a cell that has no trustworthy value, and says why."""


def sheet_names(path: Path) -> list[str]:
    """A text file has one sheet, whose name is blank."""
    if not _is_workbook(path):
        return [""]
    with _workbook(path) as book:
        return [sheet.title for sheet in book.worksheets]


def read_rows(path: Path, sheet: str = "", *, quoted: bool = True) -> Iterator[Row]:
    """Yield the rows that are not blank, without their trailing blank cells."""
    place = Place(path, sheet)
    for number, cells in _sheet_rows(place) if _is_workbook(path) else _text_rows(place, quoted):
        if len(without_last_blanks(cells)) > MAX_COLUMNS:
            raise place.at(number).refusal(f"has more than {MAX_COLUMNS:,} columns. Check that it is the right file.")
        _check_length("".join(cells), place, number)
        if cells:
            yield number, cells


def _check_length(text: str, place: Place, number: int) -> None:
    if len(text) > MAX_LINE_LENGTH // 4 and len(text.encode()) > MAX_LINE_LENGTH:
        raise place.at(number).refusal(f"is longer than {MAX_LINE_LENGTH:,} bytes. Check that it is the right file.")


def _is_workbook(path: Path) -> bool:
    with path.open("rb") as file:
        start = file.read(4)
    if start == b"\xd0\xcf\x11\xe0":
        raise Place(path).refusal("is an old or password-protected workbook. Save it as a plain .xlsx.")
    return start == b"PK\x03\x04"


@contextmanager
def _workbook(path: Path, *, values: bool = True) -> Iterator[Any]:
    try:
        with open_workbook(path, MAX_WORKBOOK_BYTES, values=values) as book:
            yield book
    except Refusal:
        raise
    except UnreadableFile:
        raise Place(path).refusal("unpacks to more than 2 GB. Save only the sheets needed.") from None
    except Exception as error:  # A damaged workbook raises errors of many kinds.
        raise Place(path).refusal(
            f"is not a readable workbook ({without_values(error)}). Unzip it, or save it as .xlsx."
        ) from error


def _sheet_rows(place: Place) -> Iterator[Row]:
    with _workbook(place.path) as values, _workbook(place.path, values=False) as formulas:
        sheets = [book[place.sheet] for book in (values, formulas)]
        merges = _merges(sheets[0])
        repeated: dict[int, tuple[str, int]] = {}
        for number, pair in enumerate(zip(*map(stored_rows, sheets), strict=True), 1):
            cells = [_cell_text(cell, source) for cell, source in zip(*pair, strict=True)]
            repeated = {column: merge for column, merge in repeated.items() if merge[1] >= number}
            repeated |= {column: (cells[column], last) for column, last in merges[number] if column < len(cells)}
            for column, (text, _) in repeated.items() if any(cells) else ():
                cells += [""] * (column + 1 - len(cells))
                cells[column] = text
            yield number, cells


def _merges(sheet: Any) -> dict[int, list[tuple[int, int]]]:
    """The column and last row of each merged cell, by its first row. openpyxl's streaming mode leaves them out."""
    found: dict[int, list[tuple[int, int]]] = defaultdict(list)
    with sheet._get_source() as source:
        text = b""
        while chunk := source.read(CHUNK_BYTES):
            text = text[-100:] + chunk
            for column, first, last in re.findall(rb"mergeCell\s+ref=.([A-Z]+)(\d+):[A-Z]+(\d+)\D", text):
                found[int(first)].append((column_index_from_string(column.decode()) - 1, int(last)))
    return found


def _cell_text(cell: Any, source: Any) -> str:
    value = cell.value
    if value is None:
        return Doubtful("a formula with no saved result") if source.data_type == "f" else ""
    if cell.font.strike:
        return Doubtful(f"struck through ({value})")
    if cell.is_date:
        return Doubtful(f"a date ({value})")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value).strip()
    number = Decimal(f"{value:.15g}")
    if re.fullmatch(r"[0#.]+%", cell.number_format):
        return f"{(number * 100).normalize():f}%"
    # A format such as 00000 or 000.00 shows the zeros that the number lost.
    if re.fullmatch(r"00+|0+\.0+", cell.number_format):
        shown = f"{number:0{len(cell.number_format)}.{len(cell.number_format.partition('.')[2])}f}"
        if Decimal(shown) == number:
            return shown
    return Number(f"{number:f}")


def _text_rows(place: Place, quoted: bool) -> Iterator[Row]:
    """A code list may have no header to tell its delimiter by."""
    lines = _lines(place)
    first = list(islice(lines, ROWS_SEARCHED))
    delimiter = max("\t|,;", key=lambda mark: sum(mark in line for line in first))
    try:
        for number, cells in (quoted_rows if quoted else unquoted_rows)(chain(first, lines), delimiter, 0):
            yield number, [cell.strip() for cell in cells]
    except StrayQuote as stray:
        raise place.at(stray.line_number).refusal(
            f"cannot be split into columns ({stray.__cause__}). Check its quotes."
        ) from stray


def _lines(place: Place) -> Iterator[str]:
    with place.path.open(encoding=_encoding(place.path), newline="") as file:
        try:
            for number, line in enumerate(iter(lambda: file.readline(MAX_LINE_LENGTH + 2), ""), 1):
                _check_length(line.rstrip("\r\n"), place, number)
                if "\0" in line:
                    raise place.at(number).refusal("is not text. Give an .xlsx or a CSV file.")
                yield line.removesuffix("\x1a")  # DOS's end-of-file mark
        except UnicodeError as error:
            raise place.refusal("is not UTF-8, UTF-16 or Windows-1252 text. Save it as UTF-8.") from error


def _encoding(path: Path) -> str:
    """Rows are handed on as they are read, so there is no second try."""
    with path.open("rb") as file:
        start = file.read(4)
        first, *others = encodings_to_try(start)
        chunks = chain([start], iter(lambda: file.read(CHUNK_BYTES), b""))
        return first if not others or start.startswith(codecs.BOM_UTF8) or _is_utf8(chunks) else others[0]


def _is_utf8(chunks: Iterable[bytes]) -> bool:
    try:
        for text in codecs.iterdecode(chunks, "utf-8"):
            if len(text) > MAX_LINE_LENGTH and "\n" not in text and "\r" not in text:
                break  # The line is about to be refused.
    except UnicodeDecodeError:
        return False
    return True
