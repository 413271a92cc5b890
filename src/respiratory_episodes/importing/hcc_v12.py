"""CMS's own V12 diagnosis map and hierarchy."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from respiratory_episodes.importing.code_systems import ANY_DIAGNOSIS, header_pattern, system_named
from respiratory_episodes.importing.codes import diagnosis_revisions
from respiratory_episodes.importing.errors import Place
from respiratory_episodes.importing.folder import shipped
from respiratory_episodes.importing.job import Job
from respiratory_episodes.importing.listed_codes import plain_codes
from respiratory_episodes.importing.rows import read_rows, sheet_names
from respiratory_episodes.importing.tables import DESCRIPTIVE, Layout, Record, only_sheet, read_table
from respiratory_episodes.importing.text import some

VERSION = "v12"
REVISIONS = ("icd9cm", "icd10cm")
CATEGORY = r"(v12 )?(h?cc|(condition )?category)"
MAP = Layout(
    "v12",
    {
        "code": rf"code|{header_pattern(*REVISIONS, ANY_DIAGNOSIS)}",
        "code_type": r"code (type|system)",
        "category": CATEGORY,
    },
    required=("code", "category"),
    ignored=rf"{DESCRIPTIVE}|kind",
)
HIERARCHY = Layout(
    "v12_hierarchy",
    {"category": CATEGORY, "dropped": rf"(drops?|dropped)( {CATEGORY}s?)?"},
    required=("category", "dropped"),
)
# A code, its category and perhaps a letter that marks an additional category.
PLAIN_LINE = r"([A-Z]?\d[0-9A-Z.]*)\s+(\d+)(\s+[A-Z])?"


def import_v12_map(job: Job, path: Path) -> None:
    records = list(_plain_records(job, path)) or list(read_table(job, only_sheet(job, path, MAP), MAP))
    # V and E codes fit both revisions, and follow the rest of the file.
    certain = {found.pop() for record in records if len(found := diagnosis_revisions(record["code"])) == 1}
    pairs = set()
    for record in records:
        system = system_named(record["code_type"] or record.cell("code")[0])
        if system not in REVISIONS:
            fitting = diagnosis_revisions(record["code"])
            fitting = fitting if len(fitting) == 1 else fitting & certain
            if len(fitting) != 1:
                raise record.place.refusal(
                    f"cannot tell whether '{record['code']}' is ICD-9 or ICD-10. Give a CSV with a code_type column."
                )
            system = fitting.pop()
        for code in plain_codes(job, record, "code", system):
            if code.end:
                raise record.place.refusal("holds a range, which this map cannot. List each code.")
            pairs |= {(system, code.code, category) for category in _categories(record, "category")}

    systems = {system for system, _, _ in pairs}
    if absent := _payment_categories() - {category for _, _, category in pairs}:
        job.warnings.append(f"{path} has no code for the V12 categories {some(sorted(map(int, absent)))}")
    job.warnings += [
        f"{path} has no {system} codes, so the earlier V12 rows for {system} are carried over"
        for system in REVISIONS
        if system not in systems
    ]
    job.folder.put(
        "hcc_diagnosis_map",
        [
            {"model_version": VERSION, "code_system": system, "code": code, "condition_category": category}
            for system, code, category in sorted(pairs)
        ],
        instead_of=lambda entry: entry["model_version"] == VERSION and entry["code_system"] in systems,
    )


def import_v12_hierarchy(job: Job, path: Path) -> None:
    pairs = set()
    for record in read_table(job, only_sheet(job, path, HIERARCHY), HIERARCHY):
        for category in _categories(record, "category"):
            for dropped in _categories(record, "dropped"):
                if category == dropped or (dropped, category) in pairs:
                    raise record.place.refusal(f"{category} and {dropped} would drop each other. Correct the row.")
                pairs.add((category, dropped))
    job.folder.put(
        "hcc_hierarchy",
        [
            {"model_version": VERSION, "condition_category": category, "dropped_category": dropped}
            for category, dropped in sorted(pairs, key=lambda pair: tuple(map(int, pair)))
        ],
    )


def _plain_records(job: Job, path: Path) -> Iterator[Record]:
    """The lines of CMS's text layout, which has no header. Nothing for any other layout."""
    if sheet_names(path) != [""]:
        return
    count = 0
    for number, cells in read_rows(path):
        place, line = Place(path, row=number), re.fullmatch(PLAIN_LINE, " ".join(cells))
        if not line and not count:
            return
        if not line:
            raise place.refusal("is not a code followed by its category. Correct or delete the line.")
        count += 1
        yield Record(place, MAP.name, {"code": [("", line[1])], "category": [("", line[2])]}, frozenset())
    job.readings.append(f"{path}: {count:,} rows of a code and its category")


@cache
def _payment_categories() -> set[str]:
    return {entry["condition_category"] for entry in shipped("hcc_labels") if entry["model_version"] == VERSION}


def _categories(record: Record, field: str) -> list[str]:
    categories = [re.sub(r"^(H?CC)?\s*0*", "", part.strip().upper()) for part in record.needed(field).split(",")]
    if not set(categories) <= _payment_categories():
        raise record.place.refusal(
            f"'{record[field]}' is not among V12's 70 payment categories. Check that this is the V12 payment table."
        )
    return categories
