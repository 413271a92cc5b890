"""Names and text as SQL."""

from collections.abc import Iterable

from respiratory_episodes.warehouse.problems import Problem

NAME_BYTES = 63


def quoted(*names: str) -> str:
    """A list of names, for PostgreSQL or DuckDB."""
    return ", ".join('"' + name.replace('"', '""') + '"' for name in names)


def literal(text: str) -> str:
    """The E form reads the same whatever the server's standard_conforming_strings."""
    return "E'" + text.replace("\\", "\\\\").replace("'", "''") + "'"


def refuse_long_names(names: Iterable[str]) -> None:
    """PostgreSQL would cut them short without an error."""
    for name in names:
        if len(name.encode()) > NAME_BYTES:
            raise Problem(f"The name {name} is longer than PostgreSQL's limit of {NAME_BYTES} bytes. Shorten it.")
