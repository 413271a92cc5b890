"""Rows of delimited text, in any of the usual encodings, compressed or not."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from respiratory_episodes.reading.contents import compression, open_bytes
from respiratory_episodes.reading.headers import Header, NumberedRows
from respiratory_episodes.reading.limits import MAX_LINE_LENGTH, UnreadableFile, check_width, overlong_line

DELIMITERS = ",\t|;"
# Besides those, a line's commonest marks are tried as its delimiter.
MARKS_TRIED = 4
# Where one of these is the delimiter, a run of them is a run of blank values.
BLANKS = " \t"
# A new page's form feed, or the byte order mark of a file that was appended, is no part of the line that it starts.
LINE_MARKS = "\f\ufeff"
BLOCK_BYTES = 1 << 20
UTF_8 = "utf-8-sig"
WINDOWS_1252 = "cp1252"


class StrayQuote(UnreadableFile):
    """A quotation mark that cannot be the edge of a value."""

    def __init__(self, line_number: int) -> None:
        self.line_number = line_number
        super().__init__(
            f"line {line_number} has a quotation mark that is not closed where its value ends. Double it or remove it."
        )


def is_gzip(path: Path) -> bool:
    return compression(path) == "gzip"


def line_count(path: Path) -> int:
    """Of UTF-8 text, whichever way its lines end."""
    count, last = 0, b"\n"
    with open_bytes(path) as file:
        while block := file.read(BLOCK_BYTES):
            count += block.count(b"\n") - (last == b"\r" and block.startswith(b"\n"))
            if b"\r" in block:
                count += block.count(b"\r") - block.count(b"\r\n")
            last = block[-1:]
    return count + (last not in b"\r\n")


def encoding_of(start: bytes) -> str:
    """By the byte order mark, which Windows tools add. PowerShell may write UTF-16."""
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    return UTF_8 if start.startswith(codecs.BOM_UTF8) else "utf-8"


def encodings_to_try(start: bytes) -> list[str]:
    """In order, given a file's first bytes. Only reading it to its end shows that it is not UTF-8."""
    if encoding_of(start) == "utf-16":
        return ["utf-16"]
    if b"\0" in start[:2]:
        return ["utf-16-le" if start[1:2] == b"\0" else "utf-16-be"]
    return [UTF_8, WINDOWS_1252]


def likely_encodings(path: Path) -> list[str]:
    with open_bytes(path) as file:
        return encodings_to_try(file.read(4))


def text_lines(path: Path, encoding: str) -> Iterator[str]:
    with io.TextIOWrapper(open_bytes(path), encoding=encoding, newline="") as file:
        for number, line in enumerate(iter(lambda: file.readline(MAX_LINE_LENGTH + 1), ""), 1):
            if len(line) > MAX_LINE_LENGTH:
                raise overlong_line(number)
            yield line.replace("\0", "").lstrip(LINE_MARKS)


def possible_headers(lines: list[str]) -> Iterator[Header]:
    """The row that starts on each line, under each delimiter. A quoted column name may hold a line break."""
    csv.field_size_limit(max(csv.field_size_limit(), sum(map(len, lines))))
    for lines_before, line in enumerate(lines):
        marks = Counter(re.findall(r'[^A-Za-z0-9_"\r\n]', line)).most_common(MARKS_TRIED)
        # Spaces may only pad the names, so any other delimiter that finds as many comes first.
        for delimiter in sorted(dict.fromkeys([*DELIMITERS, *(mark for mark, _ in marks)]), key=" ".__eq__):
            reader = csv.reader(lines[lines_before:], delimiter=delimiter, skipinitialspace=delimiter not in BLANKS)
            cells = next(reader)
            yield Header(lines_before + reader.line_num, cells, delimiter)


def check_delimiter(header: Header) -> None:
    """The rest of a delimiter such as ~|~ would cling to every value, and spaces that pad would shift them."""
    if header.delimiter == " " and "" in header.cells[1 : header.width]:
        raise UnreadableFile("its columns are lined up with spaces. Save it with a delimiter, such as a comma.")
    for edges in ([cell[:1] for cell in header.cells], [cell[-1:] for cell in reversed(header.cells)]):
        outer, *inner = edges
        if len(inner) > 1 and set(inner) != {outer} and len(set(inner)) == 1 and re.match(r"[^\w\s]", inner[0]):
            raise UnreadableFile("its delimiter has several characters. Save it with a delimiter of one.")


def quotes_values(lines: list[str], delimiter: str) -> bool:
    """Whether the writer quotes as a habit: two whole values of one line are never stray marks."""
    return any(sum(bool(re.fullmatch('".*"', cell.strip())) for cell in line.split(delimiter)) > 1 for line in lines)


def without_padding(line: str, delimiter: str, is_in_quotes: bool) -> str:
    """Takes away the spaces around each quoted value. `is_in_quotes` says that the line goes on with one."""
    mark = re.escape(delimiter)
    padded = rf'(?:^|(?<={mark})) *("(?:[^"]|"")*+(?:"|\Z)) *(?={mark}|[\r\n]|\Z)'
    return re.sub(padded, r"\1", '"' * is_in_quotes + line)[is_in_quotes:]


def quoted_rows(lines: Iterator[str], delimiter: str, lines_before: int, skips_spaces: bool = False) -> NumberedRows:
    """Each row with the number of its first line."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE_LENGTH))
    reader = csv.reader(lines, delimiter=delimiter, strict=True, skipinitialspace=skips_spaces)
    number = lines_before + 1
    try:
        for cells in reader:
            yield number, cells
            number = lines_before + reader.line_num + 1
    except csv.Error as error:
        raise StrayQuote(number) from error


def delimited_rows(
    lines: Iterator[str], delimiter: str, lines_before: int = 0, width: int = 0, is_quoted: bool = False
) -> NumberedRows:
    """Given the table's `width`, quotes may not merge rows or values. A file that `is_quoted` quotes as a habit."""
    row_lines: list[str] = []

    def remembered() -> Iterator[str]:
        for line in lines:
            row_lines.append(line)
            is_padded = delimiter != " " and ('" ' in line or ' "' in line)
            yield without_padding(line, delimiter, len(row_lines) > 1) if is_padded else line

    def is_whole_row(line: str) -> bool:
        cells = line.split(delimiter)
        return len(cells) >= width and not "".join(cells[width:]).strip()

    def is_merged(cells: list[str]) -> bool:
        if len(cells) < width:
            return len(row_lines) > 1 or (not is_quoted and is_whole_row(row_lines[0]))
        if len(row_lines) == 1 or (is_quoted and "".join(row_lines).count('"') > 2):
            return False
        return sum(map(is_whole_row, row_lines)) > 1

    for number, cells in quoted_rows(remembered(), delimiter, lines_before, delimiter not in BLANKS):
        check_width(len(cells), f"line {number}")
        if width and '"' in row_lines[0] and is_merged(cells):
            raise StrayQuote(number)
        yield number, cells
        row_lines.clear()


def unquoted_rows(lines: Iterator[str], delimiter: str, lines_before: int) -> NumberedRows:
    """One row a line, with quotation marks as text."""
    for number, line in enumerate(lines, lines_before + 1):
        yield number, line.rstrip("\r\n").split(delimiter)
