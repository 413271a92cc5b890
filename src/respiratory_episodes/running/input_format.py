"""Recognises the format of a folder of claims, by the marks that the build itself knows files by."""

from pathlib import Path
from tempfile import TemporaryDirectory

from respiratory_episodes.reading.input_files import READ_ERRORS
from respiratory_episodes.reading.input_folder import unlisted_folder
from respiratory_episodes.reading.listing import Entry, Listing
from respiratory_episodes.reading.other_formats import TITLES, format_of
from respiratory_episodes.reading.paths import DOCUMENT_ENDINGS, Exclusions, has_ending, is_hidden
from respiratory_episodes.reading.previews import preview
from respiratory_episodes.reading.private_names import blurred
from respiratory_episodes.warehouse.problems import Problem

# Looking inside a zip unpacks it. The build still names any later file of another format.
MOST_BYTES_UNPACKED = 1_000_000_000


def recognise_format(folder: Path, excluded: list[str], scratch_parent: Path) -> tuple[str, str]:
    """The format, and the reason in words. Where no file tells, the build says best what the folder lacks."""
    first_files: dict[str, str] = {}
    unpacked_bytes = 0
    with TemporaryDirectory(dir=scratch_parent) as scratch:
        try:
            for entry in Listing(Exclusions(excluded), Path(scratch)).entries(folder):
                if found := _format_of(entry):
                    first_files.setdefault(found, blurred(entry.name))
                unpacked_bytes += entry.byte_count * entry.is_temporary
                if first_files and unpacked_bytes > MOST_BYTES_UNPACKED:
                    break
        except OSError as error:
            raise Problem(f"{unlisted_folder(error, folder)} cannot be read: {error.strerror}.") from error
    if len(first_files) > 1:
        files = "".join(f"\n  {name} is {TITLES[found]} ({found})" for found, name in first_files.items())
        raise Problem(f"{folder} holds more than one format:{files}\nName a folder with one, or give --format.")
    for found, name in first_files.items():
        return found, f"recognised from {name}"
    return "standard", "since no file has the marks of another"


def _format_of(entry: Entry) -> str | None:
    if not entry.path or entry.fault or is_hidden(entry.name) or has_ending(entry.name, DOCUMENT_ENDINGS):
        return None
    try:
        return format_of(entry, preview(entry.path, entry.layout))
    except READ_ERRORS:
        return None
