"""Checks a file of FHIR resources before DuckDB reads it, since DuckDB skips blank lines and quotes what it refuses."""

import io
import json
import re
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from respiratory_episodes.reading import limits
from respiratory_episodes.reading.contents import DAMAGE_ERRORS, duckdb_can_open, open_bytes
from respiratory_episodes.reading.limits import UnreadableFile
from respiratory_episodes.reading.text_files import encoding_of

# Only v1 and v2 have these URLs, and only v2 has these resources.
OLD_URLS = (b"bluebutton.cms.gov/resources/variables/", rb"bluebutton.cms.gov\/resources\/variables\/")
V3_URLS = (b"bluebutton.cms.gov/fhir/", rb"bluebutton.cms.gov\/fhir\/")
V2_TYPES = ("Claim", "ClaimResponse")
V1_MARK = re.compile(rb'"(information|service|grouping)"\s*:')
V2_MARK = re.compile(rb'"(supportingInfo|productOrService|class)"\s*:|carin-bb|us-core')
# Released, and so kept. `Lines.survey` finds the same lines in Arrow.
BLANK_LINE = re.compile(rb"\n[^\S\n]*(?![^\n])")
DOWNLOAD_AGAIN = "Download the file again."


@dataclass
class Lines:
    """`is_spread` says that resources run over several lines, as when they are printed for people to read."""

    is_spread: bool = False
    is_array: bool = False
    has_v3_url: bool = False
    count: int = 0
    blanks: list[int] = field(default_factory=list)

    @property
    def _resources_before(self) -> np.ndarray:
        """Of each blank line. A resource is a line further down for each of these that its position exceeds."""
        return np.array(self.blanks, int) - np.arange(1, len(self.blanks) + 1)

    @property
    def line_number(self) -> str:
        """SQL for the line of the resource at `position`. A build uses `numbers`, which is faster past many blanks."""
        if self.is_spread or not self.blanks:
            return "position"
        return f"position + len([n for n in {self._resources_before.tolist()} if n < position])"

    def numbers(self) -> pa.Table:
        """The line of the resource at each position."""
        positions = np.arange(1, self.count + 1)
        numbers = positions + np.searchsorted(self._resources_before, positions)
        return pa.table({"position": positions, "line_number": numbers})

    def survey(self, path: Path) -> bool:
        """Counts the lines, a block at a time. False at a fault, which reading line by line will name."""
        longest = limits.MAX_RESOURCE_BYTES
        with suppress(*DAMAGE_ERRORS), open_bytes(path) as file:
            while block := file.read(longest):
                last_start = block.rfind(b"\n") + 1
                block += file.readline(longest + 1)
                if len(block) - last_start > longest or any(url in block for url in OLD_URLS):
                    return False
                self.has_v3_url = self.has_v3_url or any(url in block for url in V3_URLS)
                lines = pc.split_pattern(pa.array([block.removesuffix(b"\n")]), b"\n").flatten()
                is_blank = pc.match_substring_regex(lines, r"^[\s\v]*$")
                self.blanks += (np.flatnonzero(is_blank) + self.count + 1).tolist()
                self.count += len(lines)
            return True
        return False


def top_of(path: Path) -> str:
    """Enough of a file's text to tell what it holds, even if it is damaged further on."""
    start = b""
    with open_bytes(path) as file:
        try:
            while len(start) < limits.MAX_LINE_LENGTH and (block := file.read(1 << 14)):
                start += block
        except DAMAGE_ERRORS:
            if not start:
                raise
    return start.decode(encoding_of(start), errors="replace").lstrip()


@contextmanager
def plain_file(path: Path, scratch: Path) -> Iterator[Path]:
    """The file itself if DuckDB can read it, and otherwise a temporary copy in UTF-8."""
    with open_bytes(path) as file:
        encoding = encoding_of(file.read(3))
    if encoding == "utf-8" and duckdb_can_open(path):
        yield path
        return
    scratch.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        copy = Path(folder) / "resources"
        with io.TextIOWrapper(open_bytes(path), encoding) as source, copy.open("w", encoding="utf-8") as target:
            shutil.copyfileobj(source, target)
        yield copy


def numbered_lines(path: Path) -> Iterator[tuple[int, bytes]]:
    number = 1
    with open_bytes(path) as file:
        try:
            while line := file.readline(limits.MAX_RESOURCE_BYTES + 1):
                if len(line) > limits.MAX_RESOURCE_BYTES:
                    raise UnreadableFile(
                        f"line {number} is longer than {limits.MAX_RESOURCE_BYTES:,} bytes. "
                        "Use the file as BCDA sent it, with one resource on each line."
                    )
                yield number, line
                number += 1
        except DAMAGE_ERRORS:
            raise UnreadableFile(f"it is damaged or cut short at about line {number}. {DOWNLOAD_AGAIN}") from None


def old_version(number: int, version: str) -> UnreadableFile:
    return UnreadableFile(
        f"line {number} is from BCDA {version}, and only v3 is read. Export again from BCDA's v3 endpoint, and move "
        "older exports away or name them in input_exclude: one Patient id can mean different people in two versions."
    )


def checked_lines(path: Path) -> Lines:
    """Refuses a line that is too long, or is from v1 or v2."""
    start = top_of(path)
    lines = Lines(is_spread=bool(re.match(r"\[|\{[ \t]*[\r\n]", start)), is_array=start.startswith("["))
    if not lines.survey(path):
        for number, line in numbered_lines(path):
            if any(url in line for url in OLD_URLS):
                text = start.encode() if lines.is_spread else line
                version = "v1" if V1_MARK.search(text) else "v2" if V2_MARK.search(text) else "v1 or v2"
                raise old_version(number, version)
        raise UnreadableFile(f"it changed while it was read. {DOWNLOAD_AGAIN}")
    return lines


def refusal(path: Path, lines: Lines, message: str) -> UnreadableFile:
    """Why DuckDB refused a file, without its `message`, which may quote a name."""
    if lines.is_spread:
        return UnreadableFile(f"it is cut short at line {lines.count}, or is not FHIR R4 in JSON. {DOWNLOAD_AGAIN}")
    for number, line in numbered_lines(path):
        try:
            if not line.isspace():
                json.loads(line)
        except (ValueError, RecursionError):
            return UnreadableFile(f"line {number} is cut short, or is not one whole JSON resource. {DOWNLOAD_AGAIN}")
    place = re.search(r"in line (\d+)", message)
    return UnreadableFile(
        f"{f'resource {place[1]}' if place else 'a resource'} does not have the form of FHIR R4. "
        "Use the file as BCDA v3 sent it."
    )
