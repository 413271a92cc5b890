"""Files of fixed-width records without a header. Only the fields that a kind's layout names are copied."""

import codecs
import io
import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from respiratory_episodes.reading.contents import Content, content_of, open_bytes
from respiratory_episodes.reading.file_kinds import FileKind
from respiratory_episodes.reading.headers import column_key
from respiratory_episodes.reading.input_files import READ_ERRORS, PreparedFile, copy_path, described, fault_of
from respiratory_episodes.reading.limits import UnreadableFile
from respiratory_episodes.reading.paths import DOCUMENT_ENDINGS, has_ending, is_hidden, is_named_as_document
from respiratory_episodes.reading.text_files import UTF_8, likely_encodings

BLOCK_CHARACTERS = 1 << 24
# A record starts with ids and dates. Names and addresses, which may hold a comma, come later.
START_LENGTH = 55
BYTE_A_CHARACTER = "latin-1"


@dataclass(frozen=True)
class RecordLayout:
    """`lengths` are those that whole records have had. `fields` gives each one's first and last position, from 1."""

    lengths: list[int]
    fields: dict[str, list[int]]


def open_text(path: Path) -> io.TextIOWrapper:
    """Positions count bytes, unless the file was saved again as UTF-16."""
    encoding = likely_encodings(path)[0]
    file = open_bytes(path)
    if encoding == UTF_8 and file.read(len(codecs.BOM_UTF8)) != codecs.BOM_UTF8:
        file.seek(0)
    return io.TextIOWrapper(file, BYTE_A_CHARACTER if encoding == UTF_8 else encoding)


def fixed_kind(name: str, path: Path, kinds: list[FileKind]) -> FileKind | None:
    """The kind that the path names, if it has fixed-width records and the file starts with one."""
    kind = min((kind for kind in kinds if kind.mention(name)), key=lambda kind: kind.distance(name), default=None)
    is_other = is_hidden(name) or is_named_as_document(name) or has_ending(name, DOCUMENT_ENDINGS)
    if kind is None or not kind.record_layout or is_other or content_of(path) != Content.TEXT:
        return None
    with open_text(path) as file:
        start = file.read(10 * START_LENGTH).lstrip("\n").partition("\n")[0][:START_LENGTH]
    return kind if re.search("[0-9]", start) and not re.search('[,;|\t"]', start) else None


def realigned(record: str, layout: RecordLayout) -> str:
    """One byte for each character. Saved again as UTF-8, a record grows at each accent, which shifts its fields."""
    if not record.isascii() and len(record) not in layout.lengths:
        with suppress(UnicodeError):
            record = record.encode(BYTE_A_CHARACTER).decode()
    return record.encode("ascii", "replace").decode()


def record_blocks(path: Path, layout: RecordLayout) -> Iterator[list[str]]:
    """Records may be short, or longer by fields that were added since. Twice as long, they have run together."""
    longest = max(layout.lengths)
    rest, last_length = "", 0
    with open_text(path) as file:
        while block := file.read(BLOCK_CHARACTERS):
            text = rest + block.replace("\x1a", "").replace("\0", " ")
            lines = text.split("\n")
            if max(map(len, lines)) >= 2 * longest:
                raise UnreadableFile(
                    f"it has a line far longer than a record of {longest} characters. Save it with one record a line."
                )
            rest = lines.pop()
            last_length = len(lines[-1]) if lines else last_length
            yield lines if text.isascii() else [realigned(line, layout) for line in lines]
    if rest.strip() and last_length in layout.lengths and len(rest) < last_length and len(rest) not in layout.lengths:
        raise UnreadableFile("it ends in the middle of a record, so it was cut short. Download it again.")
    yield [realigned(rest, layout)]


def copy_records(path: Path, layout: RecordLayout, target: Path) -> None:
    schema = pa.schema({column_key(name): pa.string() for name in layout.fields})
    with pq.ParquetWriter(target, schema) as writer:
        for lines in record_blocks(path, layout):
            records = pa.array(lines, pa.string())
            records = records.filter(pc.not_equal(pc.ascii_trim_whitespace(records), "")).cast(pa.binary())
            values = [
                pc.ascii_trim_whitespace(pc.binary_slice(records, first - 1, last).cast(pa.string()))
                for first, last in layout.fields.values()
            ]
            writer.write_table(
                pa.table([pc.if_else(pc.equal(texts, ""), None, texts) for texts in values], schema=schema)
            )


def prepare_records(name: str, path: Path, kind: FileKind, copies: Path) -> PreparedFile:
    try:
        target = copy_path(copies, name)
        copy_records(path, RecordLayout(**json.loads(kind.record_layout)), target)
        return described(name, target, kind.wanted)
    except READ_ERRORS as error:
        return PreparedFile(name, problem=f"{name}: {fault_of(error)}")
