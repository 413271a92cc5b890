"""CCW's File Transfer Summary (.fts), which says where each column lies in the fixed-width .dat files beside it."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import pairwise

# A column's number, its two names, its type, its first byte counted from 1, and its width with any decimals.
COLUMN = re.compile(r"(?im)^[ \t]*(\d+) +(\w+)\*? +(?:\S+ +)?(?:CHAR|NUM|DATE) +(\d+) +(\d+)(?:\.(\d*))?(?!\S)")
DATA_NAME = re.compile(r"(?i)(.*?)(_\d{3})?\.dat(\.(?:gz|bz2|xz))?")


@dataclass(frozen=True)
class Column:
    name: str
    start: int
    end: int
    has_decimals: bool


@dataclass
class Layout:
    """A large file comes in parts, and `stated_rows` is their sum. `part_rows` counts those read so far."""

    name: str
    columns: list[Column]
    stated_rows: int | None
    part_count: int = 0
    part_rows: list[int] = field(default_factory=list)


def stated_count(text: str, label: str) -> int | None:
    found = re.search(rf"(?i){re.escape(label)} *: *(\d[\d,]*)", text)
    return int(found[1].replace(",", "")) if found else None


def parsed_layout(name: str, text: str) -> Layout | None:
    """None unless every column is there, and none overlaps the next."""
    rows = COLUMN.findall(text.expandtabs())
    columns = [
        Column(column, int(start) - 1, int(start) - 1 + int(width), bool(int(decimals or 0)))
        for _, column, start, width, decimals in rows
    ]
    numbers = list(range(1, (stated_count(text, "Columns in File") or len(rows)) + 1))
    if not rows or [int(row[0]) for row in rows] != numbers or columns[0].start < 0:
        return None
    if any(column.end > following.start for column, following in pairwise(columns)):
        return None
    return Layout(name, columns, stated_count(text, "Exact File Quantity (Rows)"))


def layouts_of(names: Iterable[str], read: Callable[[str], bytes]) -> dict[str, Layout]:
    """The layout of each .dat file, or numbered part of one, that has a readable .fts of its name beside it."""
    names = list(names)
    summaries = {}
    for name in (name for name in names if name.lower().endswith(".fts")):
        try:
            summaries[name[: -len(".fts")].lower()] = parsed_layout(name, read(name).decode("latin-1"))
        except (OSError, ValueError):
            continue
    layouts = {}
    for name in names:
        parts = DATA_NAME.fullmatch(name.lower())
        if parts and (layout := summaries.get(parts[1] + (parts[2] or "")) or summaries.get(parts[1])):
            layouts[name] = layout
            layout.part_count += 1
    return layouts
