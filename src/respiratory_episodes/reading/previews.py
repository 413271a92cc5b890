"""The top of a file: enough to tell a table's data from documentation, and one table from another."""

import re
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

import pyarrow.parquet as pq

from respiratory_episodes.reading.contents import Content, content_of, open_bytes
from respiratory_episodes.reading.fts_layouts import Layout
from respiratory_episodes.reading.headers import ROWS_SEARCHED, Header, best_header
from respiratory_episodes.reading.limits import MAX_LINE_LENGTH, UnreadableFile
from respiratory_episodes.reading.sas_files import sas_columns
from respiratory_episodes.reading.text_files import likely_encodings, possible_headers, text_lines
from respiratory_episodes.reading.workbooks import workbook_sheets

DATE = re.compile(r"(\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}|(19|20)\d{6}|\d{1,2}-?[A-Za-z]{3}-?\d{2,4})([ T:].*)?")
FEWEST_RECORD_VALUES = 5
FEWEST_DICTIONARY_ENTRIES = 3


def is_record(cells: list[str]) -> bool:
    """Every claim and enrolment row has several values, and a date among them."""
    return len(cells) >= FEWEST_RECORD_VALUES and any(DATE.fullmatch(cell.strip()) for cell in cells)


@dataclass(frozen=True)
class Preview:
    """`rows` are the first rows of each sheet, or of text under each delimiter, or else the column names."""

    content: Content
    rows: list[Header] = field(default_factory=list)
    is_empty: bool = False

    @property
    def record_numbers(self) -> set[int]:
        """Prose has spaces and dates too."""
        return {row.row_number for row in self.rows if row.delimiter != " " and is_record(row.cells)}

    @property
    def has_records(self) -> bool:
        filled = {row.row_number for row in self.rows if any(row.cells)}
        return bool(filled) and 2 * len(self.record_numbers) >= len(filled)

    @property
    def is_headerless(self) -> bool:
        return self.has_records and 1 in self.record_numbers

    def names(self, wanted: set[str]) -> set[str]:
        header = best_header(self.rows, wanted)
        return header.known_names(wanted) if header else set()

    def has_table(self, wanted: set[str]) -> bool:
        """Whether rows as wide as the header follow it. A program or a README may list the columns too."""
        header = best_header(self.rows, wanted)
        if header is None or self.content != Content.TEXT:
            return header is not None
        below = [row for row in self.rows if row.row_number > header.row_number and row.delimiter == header.delimiter]
        widths = [len(row.cells) for row in below if row.cells]
        return 2 * widths.count(len(header.cells)) > len(widths)

    def is_dictionary(self, wanted: set[str]) -> bool:
        """A data dictionary has the column names down the page, not across it."""
        counts = [len(row.known_names(wanted)) for row in self.rows]
        listed = {name for row in self.rows for name in row.known_names(wanted)}
        return len(listed) >= max([FEWEST_DICTIONARY_ENTRIES, *(2 * count for count in counts)])


def preview_text(path: Path) -> Preview:
    for encoding in likely_encodings(path):
        lines: list[str] = []
        try:
            lines.extend(islice(text_lines(path, encoding), ROWS_SEARCHED))
        except UnicodeError:
            continue
        except UnreadableFile:
            # A line is too long. Those before it still show what the file is.
            pass
        return Preview(Content.TEXT, list(possible_headers(lines)))
    # Latin-1 decodes any bytes, so a table in an unknown encoding is still known by its header.
    with open_bytes(path) as file:
        start = file.read(MAX_LINE_LENGTH).decode("latin-1")
    return Preview(Content.TEXT, list(possible_headers(re.split("[\r\n]+", start)[:ROWS_SEARCHED])))


def preview(path: Path, layout: Layout | None = None) -> Preview:
    if layout:
        return Preview(Content.FIXED_WIDTH, [Header(1, [column.name for column in layout.columns])])
    match content := content_of(path):
        case Content.TEXT:
            return preview_text(path)
        case Content.PARQUET:
            return Preview(content, [Header(1, pq.read_schema(path).names)], not pq.read_metadata(path).num_rows)
        case Content.SAS:
            return Preview(content, [Header(1, sas_columns(path))])
        case Content.WORKBOOK:
            sheets = workbook_sheets(path)
            return Preview(content, [Header(*row) for _, rows in sheets for row in islice(rows, ROWS_SEARCHED)])
    return Preview(content, is_empty=content == Content.EMPTY)
