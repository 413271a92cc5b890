"""What the readers of one import share."""

from collections import defaultdict
from dataclasses import dataclass, field

from respiratory_episodes.importing.errors import Place
from respiratory_episodes.importing.folder import Folder
from respiratory_episodes.importing.mapping import TableMapping

# Row numbers, by their sheet and what is said of them.
RowNotes = dict[tuple[Place, str], list[int]]


@dataclass
class Job:
    folder: Folder
    mapping: dict[str, TableMapping] = field(default_factory=dict)
    numbers_as_shown: bool = False
    readings: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    row_notes: RowNotes = field(default_factory=lambda: defaultdict(list))
    uncarried: RowNotes = field(default_factory=lambda: defaultdict(list))
    mapped_tables: set[str] = field(default_factory=set)
    _categories: dict[str, dict[str, set[str]]] = field(default_factory=dict)

    def mapping_of(self, table: str) -> TableMapping:
        self.mapped_tables.add(table)
        return self.mapping.get(table, TableMapping())

    def note(self, place: Place, message: str) -> None:
        """Report something about a row, together with the other rows that it applies to."""
        self.row_notes[place.at(0), message].append(place.row)

    def categories(self, grouping: str) -> dict[str, set[str]]:
        """The code systems in each category, parents included. Call it only once the groupings are loaded."""
        if grouping not in self._categories:
            found: dict[str, set[str]] = defaultdict(set)
            for entry in self.folder.in_force("code_groups"):
                if entry["grouping"] == grouping:
                    levels = entry["group_code"].upper().split(".")
                    for depth in range(1, len(levels) + 1):
                        found[".".join(levels[:depth])].add(entry["code_system"])
            self._categories[grouping] = dict(found)
        return self._categories[grouping]
