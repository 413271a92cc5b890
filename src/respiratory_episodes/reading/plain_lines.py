"""Tells, for many lines at once, which are plainly one row of data each, and brings those to the header's width."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from respiratory_episodes.reading.filler_rows import FILLER_MARKS, name_pattern
from respiratory_episodes.reading.headers import Header
from respiratory_episodes.reading.limits import MAX_COLUMNS

# Arrow splits at an ASCII character only, so the unit separator takes the place of any other.
STAND_IN = "\x1f"
# All that `str.strip` takes away.
_SPACES = "".join(filter(str.isspace, map(chr, range(0x3001))))


@dataclass(frozen=True)
class PlainLines:
    """`cell_counts` are those of the lines as they came, and 0 for a blank or doubtful one."""

    lines: pa.Array
    cell_counts: np.ndarray
    is_doubtful: np.ndarray


def matching(lines: pa.Array, pattern: str) -> np.ndarray:
    return np.asarray(pc.match_substring_regex(lines, pattern))


@dataclass(frozen=True)
class Dialect:
    """With no `quote`, quotation marks are text. The patterns are RE2's."""

    header: Header
    wanted: set[str]
    quote: str

    @property
    def separator(self) -> str:
        return self.header.delimiter if self.header.delimiter.isascii() else STAND_IN

    @cached_property
    def mark(self) -> str:
        return rf"\x{{{ord(self.header.delimiter):x}}}"

    @cached_property
    def quoted_cell(self) -> str:
        return '"(?:[^"]|"")*"' if self.header.delimiter.isascii() else f'"(?:[^"{self.mark}]|"")*"'

    @cached_property
    def padding(self) -> str:
        return "" if self.header.delimiter == " " else " *"

    def cell(self, padding: str = "") -> str:
        """A quotation mark opens a value only at its start. Any `padding` around that value is no part of it."""
        if not self.quote:
            return f"[^{self.mark}]*"
        unquoted = f'(?:[^"{self.mark}{self.padding[:1]}][^{self.mark}]*)?'
        return f"(?:{padding}{self.quoted_cell}{padding}|{self.padding}{unquoted})"

    @cached_property
    def _any_row(self) -> str:
        return rf"^{self.cell(self.padding)}(?:{self.mark}{self.cell(self.padding)})*[\r\n]*$"

    def sound_count(self, rows: pa.Array) -> int:
        """How many come before the first with a quotation mark out of place. Past it, no row's start is certain."""
        return int(np.append(matching(rows, self._any_row), False).argmin())

    def is_whole_row(self, lines: pa.Array) -> np.ndarray:
        """Whether each line would fill the header if its quotation marks were text."""
        delimiter, needed = self.header.delimiter, self.header.width - 1
        is_whole = np.asarray(pc.count_substring(lines, delimiter)) >= needed
        filled = pc.utf8_rtrim(lines.filter(is_whole), _SPACES + delimiter)
        is_whole[is_whole.copy()] = np.asarray(pc.count_substring(filled, delimiter)) <= needed
        return is_whole

    def may_be_header(self, lines: pa.Array) -> np.ndarray:
        """It takes most of the names, since a value such as NDC or NPI is common in data. One pattern is slow."""
        pattern, delimiter = name_pattern(self.wanted, self.mark), self.header.delimiter
        has_names = matching(lines, pattern).copy()
        if has_names.any() and (half := len(self.header.known_names(self.wanted)) // 2):
            apart = pc.replace_substring(lines.filter(has_names), delimiter, delimiter * 2)
            has_names[has_names.copy()] = np.asarray(pc.count_substring_regex(apart, pattern)) > half
        return has_names

    def plain_lines(self, lines: pa.Array, is_quoted: bool = False) -> PlainLines:
        lines = pc.ascii_rtrim(lines, "\r\n")
        counts = np.full(len(lines), self.header.width)
        is_doubtful = matching(lines, FILLER_MARKS) | self.may_be_header(lines)
        if self.separator != self.header.delimiter:
            is_doubtful |= matching(lines, STAND_IN)
        is_uneven = ~matching(lines, f"^{self.mark.join([self.cell()] * self.header.width)}$")
        if is_uneven.any():
            evened = self.evened(lines.filter(is_uneven), is_quoted)
            lines = pc.replace_with_mask(lines, is_uneven, evened.lines)
            counts[is_uneven] = evened.cell_counts
            is_doubtful[is_uneven] |= evened.is_doubtful
        is_blank = matching(lines, f"^[ {self.mark}]*$")
        is_doubtful &= ~is_blank
        counts[is_doubtful | is_blank] = 0
        if not self.quote:
            lines = self.with_literal_quotes(lines)
        if self.separator != self.header.delimiter:
            lines = pc.replace_substring(lines, self.header.delimiter, self.separator)
        return PlainLines(lines, counts, is_doubtful)

    def evened(self, lines: pa.Array, is_quoted: bool = False) -> PlainLines:
        """Pads short lines, and cuts blanks past the last column and spaces around a quoted value."""
        delimiter, width = self.header.delimiter, self.header.width
        is_doubtful = ~matching(lines, self._any_row)
        marks = np.asarray(pc.count_substring(lines, delimiter))
        counts = marks + 1
        if self.quote:
            opened = f"(^|{self.mark}){self.padding}({self.quoted_cell}){self.padding}"
            counts = np.asarray(pc.count_substring(pc.replace_substring_regex(lines, opened, r"\1"), delimiter)) + 1
            # Stray quotation marks may have merged the values of a whole row.
            if not is_quoted and (is_short := (counts < width) & (marks + 1 >= width)).any():
                is_doubtful |= is_short & self.is_whole_row(lines)
            if matching(lines, ' "|" ').any():
                lines = pc.replace_substring_regex(lines, opened, r"\1\2")
        cut = pc.replace_substring_regex(lines, f"(?:{self.mark}(?:{self.quote * 2}|{self.padding}))+$", "")
        filled = counts - (marks - np.asarray(pc.count_substring(cut, delimiter)))
        is_doubtful |= (filled > width) | (counts > MAX_COLUMNS)
        blanks = pc.binary_repeat(delimiter, np.where(is_doubtful, 0, width - filled))
        return PlainLines(pc.binary_join_element_wise(cut, blanks, ""), counts, is_doubtful)

    def with_literal_quotes(self, lines: pa.Array) -> pa.Array:
        """Encloses each value that holds a quotation mark, so that the mark is read as text."""
        doubled = pc.replace_substring(lines, '"', '""')
        return pc.replace_substring_regex(doubled, f'[^{self.mark}]*"[^{self.mark}]*', r'"\0"')

    def line_of(self, cells: list[str]) -> str:
        """A row that was read by itself, written as a plain line."""
        whole = (cells + [""] * self.header.width)[: self.header.width]
        return self.separator.join('"' + cell.replace('"', '""') + '"' for cell in whole)
