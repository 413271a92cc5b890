"""Finds a table's header below any title rows, by the column names that it should hold."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from respiratory_episodes.reading.limits import UnreadableFile

ROWS_SEARCHED = 50
MARKS = bytes(code for code in range(128) if not chr(code).isalnum())

NumberedRows = Iterator[tuple[int, list[str]]]


def column_key(name: str) -> str:
    """Case, spaces and punctuation do not matter in a column's name."""
    return name.lower().encode("ascii", "ignore").translate(None, MARKS).decode()


@dataclass(frozen=True)
class Header:
    """`row_number` is that of the header's last line."""

    row_number: int
    cells: list[str]
    delimiter: str = ""

    @cached_property
    def width(self) -> int:
        """How many columns there are, not counting trailing delimiters."""
        return max(position for position, cell in enumerate(self.cells, 1) if cell.strip())

    @cached_property
    def keys(self) -> set[str]:
        return {column_key(cell) for cell in self.cells}

    def known_names(self, wanted: set[str]) -> set[str]:
        return self.keys & wanted

    def positions(self, wanted: set[str]) -> dict[str, int]:
        """Where each wanted column is."""
        positions: dict[str, int] = {}
        for position, cell in enumerate(self.cells):
            if column_key(cell) in positions:
                raise UnreadableFile(f"row {self.row_number} has the column {cell.strip()} twice. Remove one.")
            if column_key(cell) in wanted:
                positions[column_key(cell)] = position
        return positions


def best_header(candidates: Iterable[Header], wanted: set[str]) -> Header | None:
    """The first of the rows with most wanted names, if any has one."""
    best = max(candidates, key=lambda header: len(header.known_names(wanted)), default=None)
    return best if best and best.known_names(wanted) else None
