"""Lists every file under the input folder, and inside its zips. DuckDB's own listing skips links and odd names."""

import os
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path

from respiratory_episodes.reading.archives import Allowance, members_by_name, open_member, unpacked
from respiratory_episodes.reading.contents import Content, compression, content_of, open_bytes
from respiratory_episodes.reading.fts_layouts import Layout, layouts_of
from respiratory_episodes.reading.input_files import READ_ERRORS, fault_of
from respiratory_episodes.reading.limits import MAX_LINE_LENGTH, UnreadableFile
from respiratory_episodes.reading.paths import Exclusions, is_byproduct, is_hidden
from respiratory_episodes.reading.table_folders import TableFolders, table_folders

EXCLUDED = "Left alone by input_exclude."
# These are read by seeking, so not through gzip.
SEEKING_CONTENTS = (Content.PARQUET, Content.ZIP, Content.SAS)
MAX_LOG_BYTES = 100 * MAX_LINE_LENGTH


@dataclass(frozen=True)
class Entry:
    """A file with a `path` to read, a `note` on why it is no input, or a `fault` that keeps it from being read.

    A temporary path lasts until the next entry is asked for. `members` are the names in a zip that was refused.
    A fixed-width file has a `layout`.
    """

    name: str
    byte_count: int
    path: Path | None = None
    is_temporary: bool = False
    note: str | None = None
    fault: str | None = None
    members: tuple[str, ...] = ()
    layout: Layout | None = None


def all_files(folder: Path, parents: tuple[Path, ...] = (), unlisted: list[OSError] | None = None) -> Iterator[Path]:
    """Follows links, but not in circles. Given `unlisted`, it gathers there the folders that cannot be listed."""
    if folder.resolve() in parents:
        return
    try:
        for path in sorted(folder.iterdir()):
            yield from all_files(path, (*parents, folder.resolve()), unlisted) if path.is_dir() else [path]
    except OSError as error:
        if unlisted is None:
            raise
        unlisted.append(error)


@dataclass
class Listing:
    """Zips are unpacked under `scratch`, one member at a time. Inside the input folder, it is not listed."""

    exclusions: Exclusions
    scratch: Path

    def entries(self, folder: Path) -> Iterator[Entry]:
        for entry in self.unopened_entries(folder):
            yield from self.contents(entry)

    def contents(self, entry: Entry) -> Iterator[Entry]:
        yield from self.opened(entry, Allowance(entry.byte_count), 1) if entry.path else [entry]

    def unopened_entries(self, folder: Path) -> Iterator[Entry]:
        unlisted: list[OSError] = []
        paths = {}
        scratch = self.scratch.resolve()
        is_within_scratch = folder.resolve().is_relative_to(scratch)
        for path in all_files(folder, unlisted=unlisted):
            if is_within_scratch or not path.parent.resolve().is_relative_to(scratch):
                paths[os.fsencode(path.relative_to(folder).as_posix()).decode(errors="backslashreplace")] = path
        for error in unlisted:
            name = Path(error.filename).relative_to(folder).as_posix()
            if not (self.exclusions.covers(name) or is_hidden(name)):
                raise error
        tables = table_folders(list(paths), lambda name: paths[name].read_bytes())
        layouts = layouts_of(paths, lambda name: paths[name].read_bytes() if paths[name].is_file() else b"")
        for name, path in paths.items():
            entry = self.screened(Entry(name, path.stat().st_size if path.is_file() else 0), name, tables)
            if entry.note or entry.fault:
                yield entry
            elif not path.is_file():
                yield replace(entry, fault="it cannot be read. It is a broken link, or no ordinary file.")
            else:
                yield replace(entry, path=path, layout=layouts.get(name))

    def screened(self, entry: Entry, local_name: str, tables: TableFolders) -> Entry:
        """Sets aside what needs no opening. `local_name` is its name within its own folder tree or zip."""
        if self.exclusions.covers(entry.name):
            return replace(entry, note=EXCLUDED)
        if is_byproduct(entry.name):
            return replace(entry, note="A tool's own file.")
        if local_name in tables.superseded:
            return replace(entry, note="Not a current part of its table.")
        for root, fault in tables.refused.items():
            if local_name.startswith(root) and local_name.endswith((".parquet", ".orc")):
                return replace(entry, fault=fault)
        return entry

    def opened(self, entry: Entry, allowance: Allowance, depth: int) -> Iterator[Entry]:
        """The file itself, or else what it holds."""
        assert entry.path
        with ExitStack() as stack:
            try:
                path = entry.path
                if content_of(path) in SEEKING_CONTENTS and compression(path) != "none":
                    path = stack.enter_context(unpacked(open_bytes(path), self.scratch, allowance))
                    entry = replace(entry, path=path, is_temporary=True)
                archive = stack.enter_context(zipfile.ZipFile(path)) if content_of(path) == Content.ZIP else None
            except READ_ERRORS as error:
                yield replace(entry, fault=fault_of(error))
                return
            yield from self.zip_entries(entry, archive, allowance, depth) if archive else [entry]

    def zip_entries(self, whole: Entry, archive: zipfile.ZipFile, allowance: Allowance, depth: int) -> Iterator[Entry]:
        members = members_by_name(archive)

        def read(name: str) -> bytes:
            try:
                with open_member(archive, members[name]) as file:
                    if members[name][0].file_size <= MAX_LOG_BYTES:
                        return file.read(MAX_LOG_BYTES)
            except READ_ERRORS:
                pass
            raise ValueError(name)

        names = {name: f"{whole.name}/{name}" for name in members}
        try:
            allowance.admit([members[name][0] for name in members if not self.exclusions.covers(names[name])], depth)
        except UnreadableFile as error:
            yield replace(whole, fault=str(error), members=tuple(names.values()))
            return
        yield Entry(whole.name, 0, note="A zip, whose members are listed.")
        tables = table_folders(list(members), read)
        layouts = layouts_of(members, read)
        for name, versions in members.items():
            entry = self.screened(Entry(names[name], versions[0].file_size, layout=layouts.get(name)), name, tables)
            with ExitStack() as stack:
                try:
                    if not (entry.note or entry.fault):
                        path = stack.enter_context(unpacked(open_member(archive, versions), self.scratch, allowance))
                        entry = replace(entry, path=path, is_temporary=True)
                except READ_ERRORS as error:
                    entry = replace(entry, fault=fault_of(error))
                yield from self.opened(entry, allowance, depth + 1) if entry.path else [entry]
