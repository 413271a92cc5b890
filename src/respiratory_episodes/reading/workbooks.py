"""Rows of an xlsx workbook's sheets, as text."""

import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import date
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import ParseError

import openpyxl

from respiratory_episodes.reading.headers import NumberedRows
from respiratory_episodes.reading.limits import MAX_WORKBOOK_BYTES, UnreadableFile, check_width

# A spreadsheet keeps 15 digits of a number and zeroes the rest.
LARGEST_EXACT_NUMBER = 10**15 - 1


def cell_text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, int | float) and not isinstance(value, bool):
        if abs(value) > LARGEST_EXACT_NUMBER:
            return f"{value:.14E}"
        text = f"{value:.9f}".rstrip("0").rstrip(".")
        # With exactly three decimals, the point could be taken for a thousands mark.
        return f"{text}0" if text[-4:-3] == "." else text
    return str(value)


def quietly(rows: Iterator[Any]) -> Iterator[Any]:
    """openpyxl warns of a number in a date's cell by quoting it, and in a shifted column it is an id."""
    while True:
        with warnings.catch_warnings(action="ignore"):
            row = next(rows, None)
        if row is None:
            return
        yield row


@contextmanager
def open_workbook(path: Path, most_bytes: int, *, values: bool = True) -> Iterator[Any]:
    """A formula's cell holds its saved result, or without `values` the formula."""
    with zipfile.ZipFile(path) as archive:
        if sum(member.file_size for member in archive.infolist()) > most_bytes:
            raise UnreadableFile(f"it unpacks to more than {most_bytes:,} bytes. Save it as CSV.")
    # Given a path, openpyxl would judge the file by its ending.
    with path.open("rb") as file:
        # openpyxl warns of styles that it ignores.
        with warnings.catch_warnings(action="ignore"):
            workbook = openpyxl.load_workbook(file, read_only=True, data_only=values)
        with closing(workbook):
            yield workbook


def stored_rows(sheet: Any, *, values_only: bool = False) -> Iterator[Any]:
    # A sheet's stated size can be wrong, and would cut rows off.
    sheet.reset_dimensions()
    return quietly(iter(sheet.iter_rows(values_only=values_only)))


def without_last_blanks(cells: list[str]) -> list[str]:
    while cells and not cells[-1]:
        cells.pop()
    return cells


def sheet_rows(sheet: Any, place: str = "the sheet") -> NumberedRows:
    number = 0
    try:
        for number, values in enumerate(stored_rows(sheet, values_only=True), 1):
            cells = without_last_blanks([cell_text(value) for value in values])
            check_width(len(cells), f"{place}, row {number}")
            yield number, cells
    except (zipfile.BadZipFile, ParseError, ValueError, IndexError):
        # openpyxl's own message may quote a cell.
        raise UnreadableFile(f"{place} is damaged after row {number}. Save it again.") from None


def workbook_sheets(path: Path) -> Iterator[tuple[str, NumberedRows]]:
    """Each sheet's name and its numbered rows."""
    try:
        with open_workbook(path, MAX_WORKBOOK_BYTES) as workbook:
            for number, sheet in enumerate(workbook.worksheets, 1):
                # A sheet may be named for a patient.
                yield sheet.title, sheet_rows(sheet, f"sheet {number}")
    except (zipfile.BadZipFile, KeyError, ParseError, ValueError, TypeError, AttributeError, IndexError):
        raise UnreadableFile("it is not an xlsx workbook, or has a password. Save it again as xlsx or CSV.") from None
