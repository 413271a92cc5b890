"""Copies delimited text to Parquet, a block of lines at a time. Only a line in doubt is read by itself."""

import io
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv
import pyarrow.parquet as pq

from respiratory_episodes.reading.contents import open_bytes
from respiratory_episodes.reading.filler_rows import without_filler
from respiratory_episodes.reading.headers import Header, NumberedRows
from respiratory_episodes.reading.limits import MAX_LINE_LENGTH, UnreadableFile, overlong_line
from respiratory_episodes.reading.parquet_copies import aligned
from respiratory_episodes.reading.plain_lines import Dialect, PlainLines
from respiratory_episodes.reading.text_files import LINE_MARKS, delimited_rows, unquoted_rows
from respiratory_episodes.reading.wrapped_rows import plain_rows

BLOCK_CHARACTERS = 1 << 23
# Short lines are padded to the header's width, so their number must be bounded too.
MOST_LINES = 100_000


def split_lines(text: str | bytes) -> pa.Array:
    """Each with its line break, of whichever kind."""
    encoded = text.encode() if isinstance(text, str) else text
    data = np.frombuffer(encoded, np.uint8)
    is_end = data == ord("\n")
    if b"\r" in encoded:
        is_end[:-1] |= (data[:-1] == ord("\r")) & ~is_end[1:]
    is_end[-1] = True
    offsets = np.concatenate([[0], np.flatnonzero(is_end) + 1]).astype(np.int32)
    return pa.StringArray.from_buffers(len(offsets) - 1, pa.py_buffer(offsets), pa.py_buffer(data))


def line_blocks(path: Path, encoding: str, lines_skipped: int) -> Iterator[tuple[int, pa.Array]]:
    """Lines without NUL padding or `LINE_MARKS`, and the number of the first."""
    number = lines_skipped + 1
    with io.TextIOWrapper(open_bytes(path), encoding=encoding, newline="") as file:
        for _ in range(lines_skipped):
            file.readline()
        while text := file.read(BLOCK_CHARACTERS) + file.readline(MAX_LINE_LENGTH + 1):
            lines = split_lines(text)
            if (position := pc.index(pc.greater(pc.utf8_length(lines), MAX_LINE_LENGTH), True).as_py()) >= 0:
                raise overlong_line(number + position)
            if "\0" in text:
                lines = pc.replace_substring(lines, "\0", "")
            if any(mark in text for mark in LINE_MARKS):
                lines = pc.utf8_ltrim(lines, LINE_MARKS)
            for start in range(0, len(lines), MOST_LINES):
                yield number + start, lines.slice(start, MOST_LINES)
            number += len(lines)


class RowGoesOn(Exception):
    """A quoted value runs past the end of its block."""


@dataclass
class TextCopy:
    """One pass over a file. `is_quoted` says that the file is known to quote its values."""

    dialect: Dialect
    is_quoted: bool
    dropped: list[int] = field(default_factory=list)
    short_count: int = 0
    first_lines: dict[int, int] = field(default_factory=dict)  # by number of cells
    unfinished: list[str] = field(default_factory=list)

    @property
    def header(self) -> Header:
        return self.dialect.header

    @property
    def first_short_line(self) -> int:
        return min(number for count, number in self.first_lines.items() if count < self.header.width)

    def write(self, path: Path, encoding: str, target: Path) -> None:
        """One block is split into values and written while the next is read and checked."""
        keys = self.header.positions(self.dialect.wanted)
        schema = pa.schema(dict.fromkeys(keys, pa.string()))
        with pq.ParquetWriter(target, schema) as writer, ThreadPoolExecutor(1) as thread:
            written: Future[None] = thread.submit(lambda: None)
            for rows in filter(len, self.row_blocks(path, encoding)):
                written.result()
                written = thread.submit(lambda block: writer.write_table(self.values(block, keys)), rows)
            written.result()

    def row_blocks(self, path: Path, encoding: str) -> Iterator[pa.Array]:
        end = 0
        for number, lines in line_blocks(path, encoding, self.header.row_number):
            end = number + len(lines)
            if self.unfinished:
                lines = pa.concat_arrays([pa.array(self.unfinished, pa.string()), lines])
            yield self.whole_rows(end - len(lines), lines)
        if self.unfinished:
            next(self.rows_of(iter(self.unfinished), end - len(self.unfinished)))

    def rows_of(self, lines: Iterator[str], first_number: int) -> NumberedRows:
        if not self.dialect.quote:
            return unquoted_rows(lines, self.header.delimiter, first_number - 1)
        return delimited_rows(lines, self.header.delimiter, first_number - 1, self.header.width, self.is_quoted)

    def doubtful_rows(self, first_number: int, lines: pa.Array, plain: PlainLines) -> NumberedRows:
        """The row that starts on each line in doubt. Any further line that it takes is no row of its own."""
        position = 0

        def lines_from_position() -> Iterator[str]:
            nonlocal position
            while position < len(lines):
                plain.cell_counts[position] = 0
                position += 1
                yield lines[position - 1].as_py()
            raise RowGoesOn

        self.unfinished = []
        for start in np.flatnonzero(plain.is_doubtful).tolist():
            if start >= position:
                position = start
                try:
                    yield next(self.rows_of(lines_from_position(), first_number + start))
                except RowGoesOn:
                    self.unfinished = lines[start:].to_pylist()

    def _data_of(self, rows: NumberedRows, dropped: list[int]) -> dict[int, list[str]]:
        rows = without_filler(rows, self.header, self.dialect.wanted, dropped)
        return {number: cells for number, cells in rows if "".join(cells).strip()}

    def _drop_repeats(self, first_number: int, rows: pa.Array, plain: PlainLines) -> list[int]:
        """Filler and blank rows can come on every page, so each text is read once. Gives the filler's numbers."""
        doubtful = rows.filter(plain.is_doubtful)
        texts = doubtful[: self.dialect.sound_count(doubtful)].dictionary_encode()
        kinds = np.asarray(texts.indices)
        is_filler, is_settled = np.zeros((2, len(texts.dictionary)), bool)
        for kind in np.flatnonzero(np.bincount(kinds) > 1):
            lines = split_lines(texts.dictionary[kind].as_py()).to_pylist()
            dropped: list[int] = []
            # A fault is left to be found in its turn, with its number.
            with suppress(UnreadableFile):
                is_settled[kind] = not self._data_of(self.rows_of(iter(lines), 1), dropped)
                is_filler[kind] = bool(dropped)
        positions = np.flatnonzero(plain.is_doubtful)[: len(kinds)]
        plain.is_doubtful[positions[is_settled[kinds]]] = False
        return list((first_number + positions[is_filler[kinds]]).tolist())

    def whole_rows(self, first_number: int, lines: pa.Array) -> pa.Array:
        """The block's rows of data, in order, each with exactly the header's number of cells."""
        rows, plain = plain_rows(lines, self.dialect, self.is_quoted)
        dropped = self._drop_repeats(first_number, rows, plain)
        others = self._data_of(self.doubtful_rows(first_number, lines, plain), dropped)
        self.dropped += sorted(dropped)

        is_other = np.zeros(len(lines), bool)
        is_other[[number - first_number for number in others]] = True
        counts = plain.cell_counts
        counts[is_other] = [len(cells) for cells in others.values()]
        self.check_alignment(first_number, counts, others)
        self.short_count += int(np.count_nonzero((counts > 0) & (counts < self.header.width)))

        rewritten = pa.array(map(self.dialect.line_of, others.values()), pa.string())
        return (pc.replace_with_mask(plain.lines, is_other, rewritten) if others else plain.lines).filter(counts > 0)

    def check_alignment(self, first_number: int, counts: np.ndarray, others: dict[int, list[str]]) -> None:
        """The first plain row of each length stands for the rest, since none has a value past the last column."""
        for count, position in zip(*np.unique(counts, return_index=True), strict=True):
            if count:
                self.first_lines.setdefault(int(count), first_number + int(position))
        samples = {number: ["value", *[""] * (count - 1)] for count, number in self.first_lines.items()}
        for _ in aligned(iter(sorted((samples | others).items())), self.header):
            pass

    def values(self, rows: pa.Array, keys: dict[str, int]) -> pa.Table:
        names = [str(position) for position in range(self.header.width)]
        wanted = [names[position] for position in keys.values()]
        # A first line of its own keeps Arrow from taking the start of a value for a byte order mark.
        text = pc.binary_join(
            pa.ListArray.from_arrays([0, len(rows) + 1], pa.concat_arrays([pa.array(["-"]), rows])), "\n"
        )
        table = pyarrow.csv.read_csv(
            pa.BufferReader(text[0].as_buffer()),
            pyarrow.csv.ReadOptions(column_names=names, skip_rows=1, block_size=text.nbytes),
            pyarrow.csv.ParseOptions(delimiter=self.dialect.separator, newlines_in_values=True),
            pyarrow.csv.ConvertOptions(
                column_types=dict.fromkeys(wanted, pa.string()),
                include_columns=wanted,
                null_values=[""],
                strings_can_be_null=True,
            ),
        )
        return table.rename_columns(list(keys))
