"""What a row of the workbook says besides its codes. The import stops on whatever the build's rules cannot say."""

import re
from collections.abc import Collection

from respiratory_episodes.importing.code_systems import PROCEDURES
from respiratory_episodes.importing.errors import Refusal
from respiratory_episodes.importing.job import Job
from respiratory_episodes.importing.mapping import ANY, SKIP
from respiratory_episodes.importing.report import row_lines
from respiratory_episodes.importing.tables import Record
from respiratory_episodes.importing.text import words

LOGIC_FIELDS = {
    "logic": r"(.* )?(logic|criteria|designation)( .*)?",
    "claim_type": r"claims? (types?|sources?|files?)( searched)?|types? of claims?",
    "note": r"(.* )?(notes?|comments?)",
}
ALTERNATIVES = r"or|either|(any|at least one)( one)?( of)?( the| these)?( listed)?( codes?)?"
TOGETHER = r"and|all( of)?( the| these)?( codes)?"
EVERY_CLAIM = r"(all|any)( medical)?( claims?)?( types?)?"
# Only stays carry these codes, so a row loses nothing of its limit to inpatient claims.
STAY_SYSTEMS = {*PROCEDURES, "ms_drg", "base_drg"}


def says_any_code(record: Record) -> bool:
    """The mapping's word for a condition to ignore says nothing of the codes."""
    return any(text != ANY and re.fullmatch(ALTERNATIVES, words(text)) for _, text in record.cells.get("logic", []))


def check_logic(job: Job, record: Record, logic: str, systems: Collection[str]) -> None:
    """`logic` is how the rule joins the row's codes, and `systems` are theirs."""
    for _, text in record.cells.get("logic", []):
        if text != ANY and not re.fullmatch(logic, words(text)):
            cannot_carry(job, record, "logic", text)
    is_of_stays = bool(systems) and set(systems) <= STAY_SYSTEMS
    for _, text in record.cells.get("claim_type", []):
        if not re.fullmatch(EVERY_CLAIM + r"|ip|inpatient" * is_of_stays, words(text)):
            cannot_carry(job, record, "claim_type", text)
    for _, text in record.cells.get("note", []):
        job.note(record.place, f"the note '{text}' is not applied")


def cannot_carry(job: Job, record: Record, field: str, text: str, reading: str = f'"{ANY}" to ignore it') -> None:
    message = f"the {field} '{text}'. Under [{record.table}.values.{field}], map it to \"{SKIP}\", or to {reading}"
    job.uncarried[record.place.at(0), message].append(record.place.row)


def refuse_uncarried_rows(job: Job) -> None:
    """Names them all at once, since a workbook has thousands of rows."""
    if job.uncarried:
        raise Refusal(
            "The build's rules cannot say what these rows do. Decide each in --mapping: skipping a row narrows its "
            "rule, and ignoring a condition widens it.\n  " + "\n  ".join(row_lines(job.uncarried, None))
        )
