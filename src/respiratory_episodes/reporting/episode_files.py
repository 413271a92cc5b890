"""A provider's episodes as CSV."""

import csv
import io
import re
from collections.abc import Iterable
from decimal import Decimal

from respiratory_episodes.publishing.flat_files import FORMULA_START
from respiratory_episodes.reporting import words
from respiratory_episodes.reporting.scorecards import Scorecard
from respiratory_episodes.warehouse.marts import Row

FILE_NAME = "episodes.csv"
FIGURES = ["cost", "winsorized_observed_cost", "expected_cost", "cost_ratio", "risk_score", "adjusted_spend"]
COLUMNS = ["report", "payer_or_group", "episode_id", "person_id", "start_date", "end_date", "status", *FIGURES]
BYTE_ORDER_MARK = "\N{ZERO WIDTH NO-BREAK SPACE}"  # without it Excel takes UTF-8 for the local code page
# A spreadsheet ignores quotation marks. It keeps a plain number of up to eleven digits, and would change these.
WOULD_CHANGE = re.compile(
    FORMULA_START + r"|^(?![1-9]\d{0,10}$)[\s$(]*[\d.,:/\s-]+(e[+-]?\d+)?[%)]?$|^(true|false)$"
    r"|^(\d+[-/ ]?)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-/ ]?\d*$",
    re.IGNORECASE,
)


def episodes_csv(reports: Iterable[tuple[Scorecard, list[Row], list[Row]]]) -> str:
    """From each report with its ended and its open episodes."""
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerow(COLUMNS)
    for card, ended, still_open in reports:
        scope = f"TIN {card.qualifier}" if card.program == "mips_tin_npi" else card.qualifier
        for episode in ended + [_as_ended(episode) for episode in still_open]:
            texts = [words.PROGRAMS[card.program], scope, episode["episode_id"], episode["person_id"]]
            dates = [episode["episode_start_date"], episode["episode_end_date"]]
            figures = [_rounded(episode.get(name)) for name in FIGURES]
            writer.writerow([*map(as_text, texts), *dates, episode.get("status") or words.status(episode), *figures])
    return BYTE_ORDER_MARK + text.getvalue()


def as_text(value: str) -> str:
    """A leading apostrophe keeps a spreadsheet from taking it for a formula, number or date."""
    return f"'{value}" if WOULD_CHANGE.search(value) else value


def _as_ended(episode: Row) -> Row:
    return episode | {
        "episode_end_date": episode["projected_end_date"],
        "cost": episode["cost_so_far"],
        "status": "Open",
    }


def _rounded(value: float | Decimal | None) -> float | Decimal | None:
    return round(value, 6) if isinstance(value, float) else value
