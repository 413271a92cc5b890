"""The codes of a workbook row, which may fill several columns."""

import re
from collections.abc import Collection
from dataclasses import replace

from respiratory_episodes.importing.code_systems import DIGITS, NAMES, header_pattern, system_named
from respiratory_episodes.importing.codes import Code
from respiratory_episodes.importing.coverage import Coverage
from respiratory_episodes.importing.job import Job
from respiratory_episodes.importing.listed_codes import MIPS_MEANINGS, listed_codes, system_of
from respiratory_episodes.importing.mips_logic import ALTERNATIVES, LOGIC_FIELDS, check_logic, says_any_code
from respiratory_episodes.importing.tables import Record
from respiratory_episodes.importing.text import some, words

REPEATABLE = ("code", "code_type", *LOGIC_FIELDS)
# Groupings, each with the systems of its members.
MEMBERS = {
    "ccs_services": {"hcpcs"},
    "base_drg": {"ms_drg"},
    "hic3": {"ndc"},
    "ingredient": {"ndc"},
    "ccs": {"icd10cm", "icd9cm"},
    "ccs_multilevel": {"icd10cm", "icd9cm"},
}


def code_fields(*systems: str) -> dict[str, str]:
    """The headers for codes of these systems, or of any. Columns may be numbered: Code 2, Code Type 2."""
    return {
        "code": rf"(codes?|({DIGITS} )?{header_pattern(*systems or NAMES)}( {DIGITS})?( code)?)( \d)?",
        "code_type": r"(code( \d)? (type|system|set)|type of code)( \d)?",
    } | LOGIC_FIELDS


def row_codes(job: Job, record: Record, allowed: Collection[str], default: str | None = None) -> list[Code]:
    """Any of the codes suffices, but a category beside its own member only describes it."""
    if not record.cells.get("code"):
        record.needed("code")
    cells = record.cells["code"]
    columns = [_column(record, header, text) for header, text in cells]
    systems = [system_of(column, "code", MIPS_MEANINGS, default) for column in columns]
    is_any = says_any_code(record)
    found = [
        (header, listed_codes(job, column, "code", system, allowed))
        for (header, _), column, system in zip(cells, columns, systems, strict=True)
        if is_any or not MEMBERS.get(system, set()) & set(systems)
    ]
    kept = [
        (header, codes)
        for header, codes in found
        if is_any or not any(_is_narrower(other, codes) for _, other in found)
    ]
    headers = some((header for header, _ in kept), None)
    if len(kept) < len(cells):
        job.note(record.place, f"read by {headers} alone, and not by the wider category beside it")
    if len(kept) > 1 and not is_any:
        job.note(record.place, f"a code in any one of {headers} suffices. The build cannot require them together")
    codes = [code for _, codes in kept for code in codes]
    check_logic(job, record, ALTERNATIVES, {code.system for code in codes})
    return codes


def _column(record: Record, header: str, text: str) -> Record:
    """The row as if this were its only code column."""
    name = header if system_named(header) else words(re.sub(rf"\b{DIGITS}\b| \d$", "", words(header)))
    types = record.cells.get("code_type", [])
    if any(_number(type_header) for type_header, _ in types):
        types = [cell for cell in types if (_number(cell[0]) or "1") == (_number(header) or "1")]
    elif len(record.cells["code"]) > 1 and system_named(name):
        types = []
    return replace(record, cells=record.cells | {"code": [(name, text)], "code_type": types})


def _number(header: str) -> str:
    found = re.search(r"\b(?:code|type) (\d)\b", words(header))
    return found[1] if found else ""


def _is_narrower(codes: list[Code], than: list[Code]) -> bool:
    return all(map(Coverage(than).holds, codes)) and not all(map(Coverage(codes).holds, than))
