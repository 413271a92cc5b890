"""Rows that an export adds and that are no data: a repeated header, a rule of dashes, a row count, an end mark."""

import re

from respiratory_episodes.reading.headers import Header, NumberedRows, column_key
from respiratory_episodes.reading.limits import UnreadableFile

CTRL_Z = "\x1a"
# As SQL Server, PostgreSQL, Oracle and Db2 end their output.
TRAILER = r"\(\d[\d,]* (rows?|row\(s\))( affected)?\)|\d+ (rows?|record\(s\)) selected\.?|Completion time: .*"
RULE = r"[-=+\s]*--[-=+\s]*"
# Found in every line of filler that is no header, and in hardly any other.
FILLER_MARKS = f"^[^a-zA-Z0-9]*$|^[^a-zA-Z0-9]*(?:{TRAILER})|{CTRL_Z}"


def watched_positions(header: Header, wanted: set[str]) -> tuple[int, int]:
    """Two columns are enough to notice a header, and far cheaper than all."""
    positions = header.positions(wanted).values()
    return min(positions), max(positions)


def filler_test(header: Header, wanted: set[str], names: list[str]) -> str:
    """SQL on the columns `names` that is true of every full-width filler row, and of hardly any other."""
    watched = [names[position] for position in watched_positions(header, wanted)]
    # Any name of this header, however it is spelled, since a later header may have another order.
    keys = ", ".join(f"'{key}'" for key in sorted(header.keys) if key)
    return " or ".join(
        [
            *(f"regexp_replace(lower({name}), '[^a-z0-9]', '', 'g') in ({keys})" for name in watched),
            "(" + " and ".join(f"starts_with({name}, '-')" for name in watched) + ")",
            f"regexp_full_match({names[0]}, '{TRAILER}')",
            f"starts_with({names[0]}, chr(26)) or ends_with({names[-1]}, chr(26))",
        ]
    )


def name_pattern(wanted: set[str], mark: str) -> str:
    """An RE2 pattern for a cell that spells a wanted name. `mark` matches the delimiter."""
    gap = f"[^a-zA-Z0-9{mark}]*"
    names = "|".join("[^a-zA-Z0-9]*".join(f"[{letter}{letter.upper()}]" for letter in key) for key in sorted(wanted))
    return f"(?:^|{mark}){gap}(?:{names}){gap}(?:$|{mark})"


def without_filler(rows: NumberedRows, header: Header, wanted: set[str], dropped: list[int]) -> NumberedRows:
    """Adds the number of each filler row to `dropped`."""
    watched = watched_positions(header, wanted)
    header_keys = [column_key(cell) for cell in header.cells[: header.width]]
    known_count = len(header.known_names(wanted))
    names = (header.keys | wanted) - {""}
    is_filler = re.compile(f"(?:{TRAILER}|{RULE}|{CTRL_Z}){CTRL_Z}*").fullmatch

    def is_header(number: int, cells: list[str]) -> bool:
        if not any(column_key(cells[position]) in names for position in watched if position < len(cells)):
            return False
        keys = [column_key(cell) for cell in cells]
        if keys[: header.width] == header_keys:
            return True
        if len(wanted.intersection(keys)) > max(1, known_count // 2):
            raise UnreadableFile(f"line {number} is a second header, with other columns. Split the file there.")
        return False

    for number, cells in rows:
        text = "".join(cells).strip()
        if is_filler(text) or is_header(number, cells):
            dropped.append(number)
        else:
            yield number, [cell.strip(CTRL_Z) for cell in cells] if CTRL_Z in text else cells
