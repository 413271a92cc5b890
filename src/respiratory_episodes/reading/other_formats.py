"""Knows a file of another input_format by its marks, so that the build can name the right one."""

import re
from dataclasses import dataclass, field

from respiratory_episodes.reading.contents import Content, open_bytes
from respiratory_episodes.reading.headers import column_key
from respiratory_episodes.reading.listing import Entry
from respiratory_episodes.reading.previews import Preview
from respiratory_episodes.reading.private_names import blurred

TITLES = {
    "standard": "in the standard layout",
    "rif": "a CMS research file",
    "cclf": "part of a CCLF feed",
    "bcda": "a FHIR export",
    "synpuf": "a DE-SynPUF file",
    "ohio": "one of Ohio's extracts",
}
# Columns that only one format's files have together.
COLUMN_MARKS = {
    "standard": ["claim_id claim_line_number claim_start_date", "claim_id dispensing_date ndc_code"],
    "rif": ["bene_id clm_id", "bene_id pde_id", "bene_id rfrnc_yr", "bene_id bene_enrollmt_ref_yr", "desy_sort_key"],
    "cclf": ["cur_clm_uniq_id", "bene_mbi_id bene_dob", "crnt_num prvs_num"],
    "synpuf": ["desynpuf_id"],
    "ohio": ["internal_control_number member_id", "num_icn id_medicaid"],
}
CCLF_NAME = re.compile(r"(^|[./])ZC([0-9AB]$|[0-9AB][YR]\d\d\.D\d{6})", re.IGNORECASE)
FHIR_MARK = re.compile(rb'"resourceType"\s*:\s*"(ExplanationOfBenefit|Coverage|Patient)"')
BYTES_SEARCHED = 1_000_000


def format_of(entry: Entry, top: Preview) -> str | None:
    if top.content == Content.OTHER and entry.path:
        with open_bytes(entry.path) as file:
            return "bcda" if FHIR_MARK.search(file.read(BYTES_SEARCHED)) else None
    for input_format, marks in COLUMN_MARKS.items():
        for mark in marks:
            wanted = set(map(column_key, mark.split()))
            if top.names(wanted) == wanted and any(len(row.cells) > 2 and row.keys >= wanted for row in top.rows):
                return input_format
    return "cclf" if CCLF_NAME.search(entry.name) else None


@dataclass
class OtherFormats:
    """The files seen that `input_format` cannot read. With none given, no file is taken for another format's."""

    input_format: str
    first_files: dict[str, str] = field(default_factory=dict)  # by format

    def remedy(self, entry: Entry, top: Preview) -> str | None:
        found = format_of(entry, top) if self.input_format else None
        if found is None or found == self.input_format:
            return None
        self.first_files.setdefault(found, blurred(entry.name))
        return f"It is {TITLES[found]}, which needs input_format: {found}. If it is no input, name it in input_exclude."

    def problems(self) -> list[str]:
        return [
            f"{name} is {TITLES[found]}, and input_format is {self.input_format}. Set input_format: {found}."
            for found, name in self.first_files.items()
        ]
