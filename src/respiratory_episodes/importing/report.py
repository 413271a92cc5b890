"""What the command prints: how the files were read, the differences, and last what to check."""

from collections.abc import Iterator
from itertools import groupby

from respiratory_episodes.importing.differences import differences
from respiratory_episodes.importing.job import Job, RowNotes
from respiratory_episodes.importing.text import some


def report(job: Job, limit: int | None) -> Iterator[str]:
    sections = {
        "Read": job.readings,
        "Differences from the shipped lists": list(differences(job.folder, limit)),
        "Check": row_lines(job.row_notes, limit) + job.warnings,
    }
    for title, lines in sections.items():
        if lines:
            yield title
            yield from (f"  {line}" for line in lines)
            yield ""


def row_lines(notes: RowNotes, limit: int | None) -> list[str]:
    return [f"{place}, {_rows(rows, limit)}: {message}" for (place, message), rows in notes.items()]


def _rows(numbers: list[int], limit: int | None) -> str:
    distinct = sorted(set(numbers))
    runs = [[number for _, number in run] for _, run in groupby(enumerate(distinct), lambda pair: pair[1] - pair[0])]
    spans = [f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
    return f"row {spans[0]}" if len(distinct) == 1 else f"{len(distinct):,} rows ({some(spans, limit)})"
