"""The user's own account of a table's sheet, columns and values, for when they are not recognised."""

import tomllib
from dataclasses import dataclass, field
from pathlib import Path

from respiratory_episodes.importing.errors import Place
from respiratory_episodes.importing.text import words

SKIP = "skip"
IGNORE = "ignore"
ANY = "any"


@dataclass(frozen=True)
class TableMapping:
    sheet: str = ""
    columns: dict[str, str] = field(default_factory=dict)
    values: dict[str, dict[str, str]] = field(default_factory=dict)
    defaults: dict[str, str] = field(default_factory=dict)


def value_key(text: str) -> str:
    return " ".join(text.lower().split())


def read_mapping(path: Path) -> dict[str, TableMapping]:
    try:
        tables = tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except ValueError as error:
        raise Place(path).refusal(f"is not TOML in UTF-8 ({error}). See docs/code-lists.md.") from error
    return {name: _table_mapping(Place(path), name, table) for name, table in tables.items()}


def _table_mapping(place: Place, name: str, table: object) -> TableMapping:
    refusal = place.refusal(f"[{name}] may hold only sheet, columns, values.<field> and defaults, all as quoted text.")

    def texts(entries: object) -> dict[str, str]:
        if not isinstance(entries, dict) or not all(isinstance(value, str) for value in entries.values()):
            raise refusal
        return entries

    if not isinstance(table, dict) or set(table) - {"sheet", "columns", "values", "defaults"}:
        raise refusal
    if not isinstance(table.get("sheet", ""), str) or not isinstance(table.get("values", {}), dict):
        raise refusal
    return TableMapping(
        table.get("sheet", ""),
        {words(header): target for header, target in texts(table.get("columns", {})).items()},
        {
            target: {value_key(given): meant for given, meant in texts(entries).items()}
            for target, entries in table.get("values", {}).items()
        },
        texts(table.get("defaults", {})),
    )
