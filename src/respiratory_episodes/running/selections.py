"""What each of a run's builds selects, so that nothing is built twice."""

from respiratory_episodes.running.choices import SURVEY_MODEL

CAUTIOUS = ("--indirect-selection", "cautious")
READING = ("--select", f"+{SURVEY_MODEL}", *CAUTIOUS)
AFTER_READING = ("--exclude", f"+{SURVEY_MODEL}", *CAUTIOUS)
REJECTIONS = ("--select", "+fct_rejected_claim_lines", "--exclude", "+stg_input_row_counts")

# Neither these nor anything before them reads the year. Should one come to, the build's ledger stops the run.
SHARED_BY_YEARS = [SURVEY_MODEL, "int_input_mendings", "int_input_oddities", "int_exacerbations", "int_line_details"]
SHARED_BY_MEASURE_YEARS = {
    "mips": "int_mips_window_pieces",
    "ohio": "int_ohio_coded_events",
    "abms": "int_abms_stay_claims",
}


def further_year(measures: list[str]) -> tuple[str, ...]:
    """For a build that follows a whole one, and differs from it in the year alone."""
    models = [*SHARED_BY_YEARS, *(SHARED_BY_MEASURE_YEARS[measure] for measure in measures)]
    return ("--exclude", *(f"+{model}" for model in models), *CAUTIOUS)
