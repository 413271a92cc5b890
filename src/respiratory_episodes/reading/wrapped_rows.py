"""Joins, for many lines at once, those of each row that has a line break within a quoted value."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from respiratory_episodes.reading.limits import MAX_LINE_LENGTH
from respiratory_episodes.reading.plain_lines import Dialect, PlainLines, matching


def _goes_on_from_above(lines: pa.Array, dialect: Dialect) -> np.ndarray:
    """Whether each line starts within quotation marks. The first does not."""
    mark, padding, text = dialect.mark, dialect.padding, dialect.quoted_cell[1:-1]
    opening = f'(?:{dialect.cell(padding)}{mark})*{padding}"{text}'
    if not (dialect.quote and matching(lines, '"').any() and (opens := matching(lines, f"^{opening}$")).any()):
        return np.zeros(len(lines), bool)
    # How the line above ends if it starts outside quotation marks, and if it starts within them.
    opens = np.append(False, opens[:-1])
    stays_open = np.append(False, matching(lines, f'^{text}(?:"{padding}{mark}{opening})?$')[:-1])
    # Where the two agree, that settles it. Any other line keeps the state or turns it over.
    last_settled = np.maximum.accumulate(np.where(opens == stays_open, np.arange(len(lines)), 0))
    is_turned = np.logical_xor.accumulate(opens & ~stays_open)
    return np.asarray((opens ^ is_turned)[last_settled] ^ is_turned)


def plain_rows(lines: pa.Array, dialect: Dialect, is_quoted: bool) -> tuple[pa.Array, PlainLines]:
    """The lines, with each row whole in the place of its first and nothing in that of its others, and which are plain.

    A joined row is in doubt wherever `delimited_rows` could refuse it.
    """
    starts = np.flatnonzero(~_goes_on_from_above(lines, dialect))
    if len(starts) == len(lines):
        return lines, dialect.plain_lines(lines, is_quoted)
    offsets = np.append(starts, len(lines))[np.searchsorted(starts, np.arange(len(lines) + 1))]
    groups = pa.ListArray.from_arrays(offsets.astype(np.int32), lines)
    rows = pc.binary_join(groups, "")
    sound_count = dialect.sound_count(rows)
    rows = pa.concat_arrays([rows[:sound_count], lines[sound_count:]])
    plain = dialect.plain_lines(rows, is_quoted)

    firsts = np.flatnonzero(np.diff(offsets)[:sound_count] > 1)
    parts = groups.take(firsts)
    owners = np.asarray(pc.list_parent_indices(parts))
    is_merged = np.bincount(owners[dialect.is_whole_row(parts.flatten())], minlength=len(firsts)) > 1
    if is_quoted and is_merged.any():
        is_merged &= np.asarray(pc.count_substring(rows.take(firsts), '"')) <= 2
    is_short = plain.cell_counts[firsts] < dialect.header.width
    doubtful = firsts[is_merged | is_short | (np.asarray(pc.binary_length(rows))[firsts] > MAX_LINE_LENGTH)]
    plain.is_doubtful[doubtful], plain.cell_counts[doubtful] = True, 0
    return rows, plain
