"""Files of fixed-width records without a header. Only the fields that a kind's layout names are copied."""

import codecs
import io
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from respiratory_episodes.reading.contents import Content, content_of, open_bytes
from respiratory_episodes.reading.file_kinds import FileKind
from respiratory_episodes.reading.fixed_width import copy_fields
from respiratory_episodes.reading.fts_layouts import Column
from respiratory_episodes.reading.headers import column_key
from respiratory_episodes.reading.input_files import READ_ERRORS, PreparedFile, copy_path, described, fault_of
from respiratory_episodes.reading.limits import UnreadableFile
from respiratory_episodes.reading.paths import DOCUMENT_ENDINGS, has_ending, is_hidden, is_named_as_document
from respiratory_episodes.reading.plain_lines import matching
from respiratory_episodes.reading.text_files import UTF_8, likely_encodings

BLOCK_CHARACTERS = 1 << 24
# A record starts with ids and dates. Names and addresses, which may hold a comma, come later.
START_LENGTH = 55
BYTE_A_CHARACTER = "latin-1"
# The byte order mark of a file that was appended, in UTF-8 taken as bytes or in UTF-16.
_APPENDED_MARK = r"^(?:\xef\xbb\xbf|\x{feff})"
# Text whose characters, taken as bytes, are well-formed UTF-8 (RFC 3629, section 4).
_UTF_8_BYTES = (
    r"^(?:[\x00-\x7f]|(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]"
    r"|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf])*$"
)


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


def _is_shifted(records: pa.Array, layout: RecordLayout) -> np.ndarray:
    """Whether a date has slid partly out of its field."""
    is_shifted = np.zeros(len(records), bool)
    for first, last in (place for name, place in layout.fields.items() if name.endswith("_dt")):
        dates = pc.utf8_slice_codeunits(records, first - 1, last)
        is_shifted |= matching(dates, r"\d-\d") & ~matching(dates, r"^\d{4}-\d\d-\d\d$")
    return is_shifted


def _realigned(records: pa.Array, layout: RecordLayout) -> pa.Array:
    """One byte for each character. Saved again as UTF-8, a record grows at each accent, which shifts its fields.

    Its length suggests whether it has. That misleads once its last blanks are trimmed, so its dates have the last word.
    """
    is_accented = ~np.asarray(pc.string_is_ascii(records))
    if not is_accented.any():
        return records
    accented = pc.replace_substring_regex(records.filter(is_accented), _APPENDED_MARK, "")
    by_byte = pc.replace_substring_regex(accented, r"[^\x00-\x7f]", "?")
    by_character = pc.replace_substring_regex(accented, r"[^\x00-\x7f][\x80-\xbf]*", "?")
    fits_by_byte = ~_is_shifted(by_byte, layout)
    fits_by_character = matching(accented, _UTF_8_BYTES) & ~_is_shifted(by_character, layout)
    if not (fits_by_byte | fits_by_character).all():
        raise UnreadableFile("accented letters have shifted the fields of a record. Use the file as it was delivered.")
    has_grown = fits_by_character & ~(fits_by_byte & np.isin(pc.utf8_length(accented), layout.lengths))
    return pc.replace_with_mask(records, is_accented, pc.if_else(has_grown, by_character, by_byte))


def realigned(record: str, layout: RecordLayout) -> str:
    return str(_realigned(pa.array([record]), layout)[0].as_py())


def _record_arrays(path: Path, layout: RecordLayout) -> Iterator[pa.Array]:
    """Records may be short, or longer by fields that were added since. Twice as long, they have run together."""
    longest = max(layout.lengths)
    rest, last_length = "", 0
    with open_text(path) as file:
        while block := file.read(BLOCK_CHARACTERS):
            text = rest + block.replace("\x1a", "").replace("\0", " ")
            lines = pc.split_pattern(pa.array([text], pa.string()), "\n").flatten()
            lengths = np.asarray(pc.utf8_length(lines))
            if lengths.max() >= 2 * longest:
                raise UnreadableFile(
                    f"it has a line far longer than a record of {longest} characters. Save it with one record a line."
                )
            rest = lines[-1].as_py()
            last_length = lengths[-2] if len(lines) > 1 else last_length
            yield _realigned(lines[:-1], layout)
    if rest.strip() and last_length in layout.lengths and len(rest) < last_length and len(rest) not in layout.lengths:
        raise UnreadableFile("it ends in the middle of a record, so it was cut short. Download it again.")
    yield _realigned(pa.array([rest]), layout)


def record_blocks(path: Path, layout: RecordLayout) -> Iterator[list[str]]:
    return (records.to_pylist() for records in _record_arrays(path, layout))


def copy_records(path: Path, layout: RecordLayout, target: Path) -> None:
    columns = {column_key(name): Column(name, first - 1, last, False) for name, (first, last) in layout.fields.items()}
    blocks = (records.cast(pa.binary()) for records in _record_arrays(path, layout))
    copy_fields((records.filter(matching(records, r"[^\s\v]")) for records in blocks), columns, target)


def prepare_records(name: str, path: Path, kind: FileKind, copies: Path) -> PreparedFile:
    try:
        target = copy_path(copies, name)
        copy_records(path, RecordLayout(**json.loads(kind.record_layout)), target)
        return described(name, target, kind.wanted)
    except READ_ERRORS as error:
        return PreparedFile(name, problem=f"{name}: {fault_of(error)}")
