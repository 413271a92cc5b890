"""The shape of a table, as a mart has it or as PostgreSQL does."""

from dataclasses import dataclass

from respiratory_episodes.publishing.postgres.quoting import quoted


@dataclass
class Column:
    type: str
    comment: str | None


@dataclass
class Key:
    columns: list[str]
    is_primary: bool
    constraint: str = ""  # its name, once it is in PostgreSQL

    @property
    def has_null(self) -> str:
        return " or ".join(f"{quoted(name)} is null" for name in self.columns)


@dataclass
class Table:
    name: str
    comment: str | None
    columns: dict[str, Column]
    key: Key | None = None
