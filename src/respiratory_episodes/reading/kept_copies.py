"""Keeps each file's copies from one build to the next, for as long as its bytes and the way it is read stay the same.

A date and a size can stay the same through a change, so they are never taken as proof about an input file.
"""

import hashlib
import json
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import asdict, dataclass
from functools import cache
from pathlib import Path
from typing import Any

from respiratory_episodes.reading.fixed_width import check_row_count
from respiratory_episodes.reading.input_files import KindedFiles, PreparedFile, copy_path
from respiratory_episodes.reading.limits import UnreadableFile
from respiratory_episodes.reading.listing import Entry
from respiratory_episodes.reading.paths import Exclusions
from respiratory_episodes.reading.private_names import KEY_FILE

RECORD_ENDING = ".json"


def digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@cache
def reader_version() -> list[str]:
    return [digest(path) for path in sorted(Path(__file__).parent.glob("*.py"))]


def stamp(path: Path | str) -> list[int]:
    status = Path(path).stat()
    return [status.st_size, status.st_mtime_ns]


def last_change(path: Path) -> list[int] | None:
    """Unlike a date, a program cannot set these back. They show whether a file held still while it was read."""
    with suppress(OSError):
        status = path.stat()
        return [*stamp(path), status.st_ctime_ns, status.st_ino]
    return None


def intact_record(path: Path) -> dict[str, Any] | None:
    """None if the record or one of its copies is missing, damaged or changed."""
    with suppress(OSError, ValueError, LookupError, TypeError, AttributeError):
        record: dict[str, Any] = json.loads(path.read_bytes())
        if all(
            Path(copy).is_relative_to(path.parent) and stamp(copy) == kept for copy, kept in record["copies"].items()
        ):
            return record
    return None


@dataclass(frozen=True)
class KeptCopies:
    """`settings` is all that decides how the folder's files are read."""

    copies: Path
    settings: str
    exclusions: Exclusions

    def record_path(self, entry: Entry) -> Path:
        return copy_path(self.copies, entry.name).with_suffix(RECORD_ENDING)

    def recipe(self, entry: Entry) -> str:
        layout = entry.layout and (entry.layout.name, entry.layout.columns)
        return hashlib.sha256(ascii((reader_version(), self.settings, self.copies, layout)).encode()).hexdigest()

    def reused(self, entry: Entry) -> KindedFiles:
        """What an earlier build made of the same file, if anything."""
        record = intact_record(self.record_path(entry)) if entry.path and self.copies.is_dir() else None
        try:
            if not (entry.path and record and record.get("source") == [self.recipe(entry), digest(entry.path)]):
                return []
        except OSError:
            return []
        files = [(kind, PreparedFile(**file)) for kind, file in record["files"]]
        # The checks of the whole folder still have to hear of this file.
        for _, file in files:
            self.exclusions.covers(file.source_file)
        if entry.layout:
            try:
                check_row_count(entry.layout, sum(file.row_count or 0 for _, file in files))
            except UnreadableFile:
                entry.layout.part_rows.pop()
                return []
        return files

    def recorded(self, entry: Entry, reading: Iterable[tuple[str, PreparedFile]]) -> KindedFiles:
        """Does the reading. It is recorded if it made copies, missed nothing, and the file held still."""
        if not entry.path:
            return list(reading)
        if self.copies.is_dir():
            self.record_path(entry).unlink(missing_ok=True)
        before = last_change(entry.path)
        files = list(reading)
        made = [file.parquet_path for _, file in files if file.parquet_path not in (None, str(entry.path))]
        if made and not any(file.is_missed or file.problem for _, file in files):
            with suppress(FileNotFoundError):
                record = {
                    "source": [self.recipe(entry), digest(entry.path)],
                    "copies": {copy: stamp(copy) for copy in made if copy},
                    "files": [(kind, asdict(file)) for kind, file in files],
                }
                if last_change(entry.path) == before:
                    self.record_path(entry).write_text(json.dumps(record))
        return files


def remove_unused(copies: Path, files: list[PreparedFile]) -> None:
    """Copies hold claims, so none outlives its file."""
    used = {Path(file.parquet_path) for file in files if file.parquet_path}
    if any(file.input_path not in (None, file.source_file) for file in files):
        used.add(copies / KEY_FILE)
    # Deepest first, and a record after its copies.
    for path in sorted(copies.rglob("*"), key=lambda path: (-len(path.parts), path.suffix == RECORD_ENDING)):
        if path.is_dir() and not path.is_symlink():
            with suppress(OSError):
                path.rmdir()
        elif path not in used and not (path.suffix == RECORD_ENDING and intact_record(path)):
            path.unlink()
    with suppress(OSError):
        copies.rmdir()
