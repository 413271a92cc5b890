"""Files that come with CMS's research claims and are not read: code files, bare .dat files, the Limited Data Set."""

import re

from respiratory_episodes.reading.file_kinds import FileKind
from respiratory_episodes.reading.fts_layouts import DATA_NAME
from respiratory_episodes.reading.input_files import PreparedFile
from respiratory_episodes.reading.listing import Entry
from respiratory_episodes.reading.paths import is_hidden, is_named_as_document, words
from respiratory_episodes.reading.previews import Preview

# CCW spells one of these occurrnce.
CODE_FILE_NAME = "(?<![a-z])(condition|occurre?nce|span|value|demo|demonstration)_?codes?(?![a-z])"
CODE_COLUMNS = {
    *("clmrltcondcd", "clmrltocrnccd", "clmspancd", "clmvalcd", "demoidnum"),
    *("rltcond", "ocrnccd", "spancd", "valcd"),
}
LIMITED_KEYS = {"desysortkey", "dsysrtky"}
LIMITED_COLUMNS = {"claimno", "clmthrudt", "thrudt", "referenceyear", "rfrncyr"}

CODE_FILE = "Condition, occurrence, span, value or demonstration codes, which no measure reads."
LIMITED = (
    "it is from CMS's Limited Data Set, which is not read. Its claims have no TIN, from-date or birth date, so MIPS "
    "can neither find nor attribute an episode. Ask for the research identifiable files, or name it in input_exclude."
)
NO_LAYOUT = (
    "it has no header, and no layout that can be read. Put CCW's .fts file of the same name beside it. Or read it "
    "with the SAS program that came with it, save it as sas7bdat or CSV, and name the .dat file in input_exclude."
)


def unread_research_file(entry: Entry, top: Preview, columns: dict[FileKind, set[str]]) -> PreparedFile | None:
    """Why the file is not read, if it is one of those. `columns` has the file's columns of each kind."""
    kinds = [kind for kind in columns if kind.file_kind.startswith("rif_")]
    if not kinds or is_hidden(entry.name) or any(kind.is_met(columns[kind]) for kind in kinds):
        return None

    def refused(fault: str) -> PreparedFile:
        return PreparedFile(entry.name, problem=f"{entry.name}: {fault}", byte_count=entry.byte_count, is_missed=True)

    limited = LIMITED_KEYS | LIMITED_COLUMNS
    if top.names(limited) & LIMITED_KEYS and len(top.names(limited)) > 1 and top.has_table(limited):
        return refused(LIMITED)
    file_name = entry.name.rpartition("/")[2]
    has_dates = any("clmfromdt" in names or "fromdt" in names for names in columns.values())
    has_codes = top.names(CODE_COLUMNS) and top.has_table(CODE_COLUMNS)
    if not has_dates and (has_codes or re.search(CODE_FILE_NAME, words(file_name))):
        return PreparedFile(entry.name, byte_count=entry.byte_count, detail=CODE_FILE)
    is_bare = DATA_NAME.fullmatch(file_name) and not (entry.layout or top.is_empty or any(columns.values()))
    is_document = is_named_as_document(file_name.lower().replace("summary", ""))
    if is_bare and not is_document and any(kind.mention(entry.name) for kind in kinds):
        return refused(NO_LAYOUT)
    return None
