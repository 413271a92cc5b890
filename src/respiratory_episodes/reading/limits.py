"""What a file may not exceed. Each limit is far above real use, and is checked before the work that it bounds."""

MAX_LINE_LENGTH = 1_000_000
# A line of NDJSON is a whole claim.
MAX_RESOURCE_BYTES = 16_000_000
MAX_COLUMNS = 2_000
MAX_WORKBOOK_BYTES = 2_000_000_000

# A zip and the zips inside it share one allowance.
MAX_UNPACKED_BYTES = 100_000_000_000
MAX_ZIP_MEMBERS = 10_000
MAX_ZIP_DEPTH = 3
# Claims pack to between a fifth and a fiftieth of their size. A small file may pack tighter and do no harm.
MAX_PACKING_RATIO = 200
HARMLESS_BYTES = 250_000_000

DAMAGED = "it is damaged or cut short. Copy it again."


class UnreadableFile(Exception):
    """Says what is wrong with a file, where, and what to do. It never quotes a value, which could be a patient's."""


def overlong_line(number: int) -> UnreadableFile:
    return UnreadableFile(
        f"line {number} is longer than {MAX_LINE_LENGTH:,} characters. Save the file with one row a line."
    )


def check_width(cell_count: int, place: str) -> None:
    if cell_count > MAX_COLUMNS:
        raise UnreadableFile(f"{place} has more than {MAX_COLUMNS:,} columns. Save only the columns that are needed.")
