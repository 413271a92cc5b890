"""Which table a file belongs to. Its path offers tables, and its columns choose among them."""

import re
from dataclasses import dataclass
from functools import cached_property

from respiratory_episodes.reading.headers import column_key
from respiratory_episodes.reading.paths import has_ending, words

# A file that no name claims looks like a table when it has this share of the table's required columns.
LOOKALIKE_SHARE = 0.7


@dataclass(frozen=True)
class FileKind:
    """`required_name` is an example of a name, or empty if the kind may be absent.

    `name_pattern` is sought in a path's `words`. Columns are set apart by bars, and names that can stand for one
    required column by commas. `record_layout` is a `RecordLayout` in JSON, where records have a fixed width.
    """

    file_kind: str
    name_pattern: str
    required_name: str
    wanted_columns: str
    required_columns: str = ""
    record_layout: str = ""

    @cached_property
    def wanted(self) -> set[str]:
        return {column_key(column) for column in self.wanted_columns.split("|")}

    @cached_property
    def required(self) -> list[set[str]]:
        return [set(map(column_key, names.split(","))) for names in self.required_columns.split("|") if names]

    def mention(self, name: str) -> re.Match[str] | None:
        """The table's name in a path, nearest the file. Capitals may set words apart, or may not."""
        mentions = [match for text in (name.lower(), name) for match in re.finditer(self.name_pattern, words(text))]
        return min(mentions, key=lambda match: match.string.count("/", match.end()), default=None)

    def is_named(self, name: str, columns: set[str]) -> bool:
        """A name that the pattern marks as `vague` counts only for a file with the table's columns."""
        mention = self.mention(name)
        return mention is not None and (mention.lastgroup != "vague" or self.is_met(columns))

    def names_among(self, names: list[str], endings: str) -> list[str]:
        return [name for name in names if self.mention(name) and has_ending(name, endings)]

    def distance(self, name: str) -> int:
        """How many folders lie between the table's name and the file."""
        mention = self.mention(name)
        return mention.string.count("/", mention.end()) if mention else name.count("/") + 1

    def is_plainly_named(self, name: str) -> bool:
        """The name leaves no doubt: it starts with the table's at the top level, or has no other word."""
        mention = self.mention(name)
        if mention is None:
            return False
        rest = mention.string[: mention.start()] + "_" + mention.string[mention.end() :].rpartition("_")[0]
        has_other_words = re.search("[a-z]{2}", re.sub("part|snappy|csv|zip", "", rest))
        return ("/" not in name and mention.start() == 0) or not has_other_words

    def share_met(self, columns: set[str]) -> float:
        """The share of the required columns that are among `columns`."""
        if not self.required:
            return float(bool(columns & self.wanted))
        return sum(bool(names & columns) for names in self.required) / len(self.required)

    def is_met(self, columns: set[str]) -> bool:
        """One id alone does not make a file this table."""
        return self.share_met(columns) == 1 and len(columns & self.wanted) >= min(2, len(self.wanted))

    def is_nearly_met(self, columns: set[str]) -> bool:
        return self.is_met(columns) or 0.5 < self.share_met(columns) < 1

    def is_resembled(self, columns: set[str]) -> bool:
        return len(self.required) > 1 and self.share_met(columns) >= LOOKALIKE_SHARE


def best_kind(name: str, columns: dict[FileKind, set[str]]) -> FileKind:
    """Of the tables that a path names, each with the file's columns of it, the one that the file is.

    The columns decide, else the name nearest the file. A table known by one column yields to any other that fits.
    """
    return max(
        columns,
        key=lambda kind: (
            kind.is_met(columns[kind]) and len(kind.required) > 1,
            kind.is_nearly_met(columns[kind]) and len(kind.required) > 1,
            kind.is_met(columns[kind]),
            -kind.distance(name),
            len(columns[kind]),
        ),
    )
