"""Finds a table in a sheet by its headers, and accounts for every column and row."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from openpyxl.utils import get_column_letter

from respiratory_episodes.importing.errors import Place, Refusal
from respiratory_episodes.importing.job import Job
from respiratory_episodes.importing.mapping import ANY, IGNORE, SKIP, TableMapping, value_key
from respiratory_episodes.importing.rows import Doubtful, Row, read_rows, sheet_names
from respiratory_episodes.importing.text import meaning, some, words
from respiratory_episodes.reading.headers import ROWS_SEARCHED

HEADER_SEARCH_ROWS = ROWS_SEARCHED
# Columns that only describe a row. Any other unknown column might hold a condition, so it is refused.
DESCRIPTIVE = r"(.* )?(descriptions?|desc|labels?|titles?)( .*)?|(initial )?sort order|notes?|comments?|source"
NO_VALUE = {"n/a", "na", "-", "--", "\N{EN DASH}", "\N{EM DASH}"}


@dataclass(frozen=True)
class Layout:
    """`fields` holds the pattern of each field's header. A header row has one field of each `required` group."""

    name: str
    fields: Mapping[str, str]
    required: tuple[str, ...]
    repeatable: tuple[str, ...] = ()
    ignored: str = DESCRIPTIVE


@dataclass(frozen=True)
class Record:
    """`cells` holds the header and text of each field's filled cells."""

    place: Place
    table: str
    cells: dict[str, list[tuple[str, str]]]
    fields: frozenset[str]

    def __getitem__(self, field: str) -> str:
        return self.cell(field)[1]

    def cell(self, field: str) -> tuple[str, str]:
        filled = self.cells.get(field) or [("", "")]
        if len(filled) > 1:
            raise self.place.refusal(
                f"gives its {field} in several columns: {some(header for header, _ in filled)}. "
                f'Map all but one to "{IGNORE}" under [{self.table}.columns] in --mapping.'
            )
        return filled[0]

    def needed(self, field: str) -> str:
        if not self[field]:
            raise self.place.refusal(
                f"has no {field}. Fill it in, or in --mapping name its column under [{self.table}.columns] "
                f"or give a value under [{self.table}.defaults]."
            )
        return self[field]

    def choice(self, field: str, patterns: Mapping[str, str]) -> str:
        if found := meaning(self.needed(field), patterns):
            return found
        raise self.unknown(field, f"one of {some(patterns, None)}")

    def unknown(self, field: str, expected: str) -> Refusal:
        return self.place.refusal(
            f"the {field} '{self[field]}' is not understood. "
            f'Under [{self.table}.values.{field}] in --mapping, map it to {expected}, or to "{SKIP}".'
        )


def only_sheet(job: Job, path: Path, layout: Layout) -> Place:
    """The sheet that holds the table, in a file that is meant to hold one."""
    places = sheets_with(job, path, layout)
    names = sheet_names(path)
    if len(names) == 1:
        return Place(path, names[0])
    if len(places) != 1:
        raise Place(path).refusal(
            f"{len(places)} of its sheets look like the table. Set sheet under [{layout.name}] in --mapping."
        )
    job.readings += [f"{Place(path, name)}: not read" for name in names if name != places[0].sheet]
    return places[0]


def sheets_with(job: Job, path: Path, layout: Layout) -> list[Place]:
    mapping = job.mapping_of(layout.name)
    places = [Place(path, name) for name in sheet_names(path) if not name or mapping.sheet in ("", name)]
    return [place for place in places if _find_header(read_rows(path, place.sheet), layout, mapping)]


def read_table(job: Job, place: Place, layout: Layout) -> Iterator[Record]:
    mapping = job.mapping_of(layout.name)
    rows = read_rows(place.path, place.sheet)
    found = _find_header(rows, layout, mapping)
    if not found:
        raise no_header(place, layout)
    (header_number, headers), titles = found
    fields = _fields(place.at(header_number), headers, layout, mapping)
    present = frozenset(field for field in fields if field) | frozenset(mapping.defaults)
    count, has_ended = 0, False
    for number, cells in rows:
        here = place.at(number)
        filled = {cell.lower().rstrip(".") for cell in cells if cell}
        if has_ended:
            raise here.refusal("follows the end-of-worksheet row. Move it above that row, or delete it.")
        if filled <= {"end of worksheet", "end of sheet"}:
            has_ended = True
        elif filled != {"this is a filter cell"}:
            values = _values(here, cells, headers, fields, layout)
            if _apply(job, here, values, mapping):
                count += 1
                yield Record(here, layout.name, values, present)
    if not count:
        raise place.refusal("has no rows to import under its header. Check that it is the right file.")
    read = [f"{header} as {field}" for header, field in zip(headers, fields, strict=True) if field and field != IGNORE]
    unread = [header for header, field in zip(headers, fields, strict=True) if field == IGNORE]
    job.readings.append(
        f"{place}: {count:,} rows under the header in row {header_number}"
        + (f" (title rows: {titles})" if titles else "")
        + f". Read {some(read, None)}"
        + (f". Ignored {some(unread, None)}" if unread else "")
    )


def no_header(place: Place, *layouts: Layout) -> Refusal:
    remedies = [
        f"{' and '.join(group.replace('|', ' or ') for group in layout.required)} under [{layout.name}.columns]"
        for layout in layouts
    ]
    return place.refusal(
        f"no header is recognised in the first {HEADER_SEARCH_ROWS} rows. "
        f"In --mapping, name the columns for {', or for '.join(remedies)}."
    )


def _field_of(header: str, layout: Layout, mapping: TableMapping) -> str | None:
    if words(header) in mapping.columns:
        return mapping.columns[words(header)]
    return meaning(header, layout.fields) or (IGNORE if re.fullmatch(layout.ignored, words(header)) else None)


def _find_header(rows: Iterator[Row], layout: Layout, mapping: TableMapping) -> tuple[Row, int] | None:
    """The header row and the number of rows above it."""
    for titles, (number, cells) in enumerate(islice(rows, HEADER_SEARCH_ROWS)):
        fields = {_field_of(cell, layout, mapping) for cell in cells if cell}
        if fields & set(layout.fields) and all(
            (fields | set(mapping.defaults)) & set(group.split("|")) for group in layout.required
        ):
            # A title can read like the header of a one-column table, but then a fuller header follows it.
            if sum(map(bool, cells)) == 1 and len(layout.required) == 1 and not words(cells[-1]).endswith("code"):
                continue
            return (number, [cell.strip("'") for cell in cells]), titles
    return None


def _fields(place: Place, headers: list[str], layout: Layout, mapping: TableMapping) -> list[str | None]:
    where = f"[{layout.name}] in --mapping"
    if unknown := {*mapping.columns.values(), *mapping.values, *mapping.defaults} - {*layout.fields, IGNORE}:
        raise place.refusal(f"{where} names {some(sorted(unknown))}. Use one of {some(layout.fields, None)}.")
    if absent := set(mapping.columns) - {words(header) for header in headers}:
        raise place.refusal(f"{where} names absent columns: {some(sorted(absent))}. Use {some(filter(None, headers))}.")
    fields = [_field_of(header, layout, mapping) if header else None for header in headers]
    for field in layout.fields:
        if fields.count(field) > 1 and field not in layout.repeatable:
            both = [header for header, found in zip(headers, fields, strict=True) if found == field]
            raise place.refusal(f'{some(both)} all look like the {field}. Map the others to "{IGNORE}" under {where}.')
    return fields


def _values(
    place: Place, cells: list[str], headers: list[str], fields: list[str | None], layout: Layout
) -> dict[str, list[tuple[str, str]]]:
    values: dict[str, list[tuple[str, str]]] = {}
    for column, cell in enumerate(cells):
        header, field = (headers[column], fields[column]) if column < len(headers) else ("", None)
        # AHRQ wraps codes in single quotes.
        text = cell.strip("' ") if cell.startswith("'") else cell
        if not text or field == IGNORE or text.lower() in NO_VALUE:
            continue
        if not header:
            raise place.refusal(f"column {get_column_letter(column + 1)} holds a value but has no header. Add one.")
        if field is None:
            raise place.refusal(
                f"the column '{header}', which holds a value, is not understood. Under [{layout.name}.columns] "
                f'in --mapping, map it to one of {some(layout.fields, None)}, or to "{IGNORE}".'
            )
        if isinstance(cell, Doubtful):
            raise place.refusal(f"'{header}' is {cell}. Type the value as plain text, or delete the row.")
        values.setdefault(field, []).append((header, text))
    return values


def _apply(job: Job, place: Place, values: dict[str, list[tuple[str, str]]], mapping: TableMapping) -> bool:
    """Put in the mapping's values and defaults. False when it skips the row."""
    ignored = []
    for field, meanings in mapping.values.items():
        for index, (header, text) in enumerate(values.get(field, [])):
            meant = meanings.get(value_key(text), text)
            if meant == SKIP:
                job.note(place, f"left out, since --mapping skips the {field} '{text}'")
                return False
            if meant == ANY != text:
                ignored.append(f"the {field} '{text}'")
            values[field][index] = (header, meant)
    if ignored:
        job.note(place, f"widened, since --mapping ignores {some(ignored, None)}")
    for field, text in mapping.defaults.items():
        values.setdefault(field, [("", text)])
    return True
