"""Picks the years and measures that the user left open, from what the model int_supported_measures found."""

from dataclasses import dataclass
from pathlib import Path

from respiratory_episodes.reporting.words import MEASURES
from respiratory_episodes.warehouse.marts import Row, read_rows
from respiratory_episodes.warehouse.problems import Problem

SURVEY_MODEL = "int_supported_measures"


@dataclass
class Choices:
    years: list[int]
    measures: list[str]
    year_reason: str = "as given"
    measure_reason: str = "as given"


def read_survey(warehouse: Path) -> dict[str, Row]:
    rows = {row["measure"]: row for row in read_rows(warehouse, f"select * from main_intermediate.{SURVEY_MODEL}")}
    return {measure: rows[measure] for measure in MEASURES}


def choose(survey: dict[str, Row], years: list[int], measures: list[str]) -> Choices:
    """What the user gave stands, whatever the claims lack."""
    claims = survey["mips"]
    choices = Choices(years, measures)
    if not years:
        if claims["as_of_date"] is None:
            raise Problem("The folder holds no usable medical claim.")
        span = f"the claims run from {claims['dense_start_date']:%Y-%m} to {claims['as_of_date']}"
        if claims["last_complete_year"] < claims["dense_start_date"].year:
            raise Problem(f"No year is complete: {span}. Add claims, or give --year to build one all the same.")
        choices.years, choices.year_reason = [claims["last_complete_year"]], f"the last complete one: {span}"
    if not measures:
        lacks = {
            measure: row["lack_of_people"] or (None if years else row["lack_of_history"])
            for measure, row in survey.items()
        }
        left_out = [f"{measure} is left out: {lack}" for measure, lack in lacks.items() if lack]
        choices.measures = [measure for measure, lack in lacks.items() if not lack]
        if not choices.measures:
            raise Problem(
                "\n  ".join([f"The claims support no measure for {choices.years[-1]}.", *left_out])
                + "\nAdd earlier claims, or give --year or --measure to build all the same."
            )
        choices.measure_reason = "; ".join(left_out) or "all that there are"
    return choices
