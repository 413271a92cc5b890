"""Decides each listed file's fate: read as one table, left alone, missed with a warning, or a reason to stop."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from respiratory_episodes.reading.contents import Content
from respiratory_episodes.reading.fhir_files import RESOURCE_TYPES, absent_resources, settle_fhir
from respiratory_episodes.reading.file_kinds import FileKind, best_kind
from respiratory_episodes.reading.fixed_records import fixed_kind, prepare_records
from respiratory_episodes.reading.fixed_width import prepare_fixed_width
from respiratory_episodes.reading.headers import column_key
from respiratory_episodes.reading.input_files import (
    READ_ERRORS,
    KindedFiles,
    PreparedFile,
    copy_path,
    empty_file,
    fault_of,
    prepare_file,
    with_sizes,
)
from respiratory_episodes.reading.kept_copies import KeptCopies
from respiratory_episodes.reading.listing import EXCLUDED, Entry, Listing, all_files
from respiratory_episodes.reading.other_formats import OtherFormats
from respiratory_episodes.reading.paths import (
    DOCUMENT_ENDINGS,
    Exclusions,
    folder_values,
    has_ending,
    is_hidden,
    is_named_as_claims,
    is_named_as_document,
)
from respiratory_episodes.reading.previews import Preview, preview
from respiratory_episodes.reading.private_names import blurred, without_ids
from respiratory_episodes.reading.research_files import unread_research_file

__all__ = ["FileKind", "PreparedFile", "account_for_folder", "files_under", "missing_files", "prepare_folder"]

# Content decides how a file is read. These only say that a file claims to be data, so that failing to read it matters.
READ_ENDINGS = "csv|tsv|txt|gz|parquet|xlsx"
# A larger file is not taken for documentation by a word in its name.
LARGEST_DOCUMENT_BYTES = 1_000_000

DOCUMENTATION = "Documentation, not data."
UNRELATED = "Its path names no table."


def files_under(folder: Path, parents: tuple[Path, ...] = ()) -> Iterator[Path]:
    """The files that are not hidden."""
    return (path for path in all_files(folder, parents) if not is_hidden(path.relative_to(folder).as_posix()))


def missing_files(input_dir: str, names: list[str], kinds: list[FileKind]) -> list[str]:
    return absences(input_dir, bool(names), [kind for kind in kinds if not kind.names_among(names, ".*")], kinds)


def absences(input_dir: str, has_files: bool, absent: list[FileKind], kinds: list[FileKind]) -> list[str]:
    if not has_files:
        return [f"input_dir '{input_dir}' does not exist or holds no files. Name your claims, or run `episodes demo`."]
    if resources := [kind for kind in absent if kind.file_kind in RESOURCE_TYPES]:
        return [absent_resources(input_dir, resources)]
    if required := [kind for kind in absent if kind.required_name]:
        return [
            f"No {kind.file_kind} file in input_dir '{input_dir}'. Expected {kind.required_name}, or any file of "
            "data with that name in its path. For another layout, set input_format."
            for kind in required
        ]
    if absent == kinds:
        return [f"No file in input_dir '{input_dir}' has a name that input_format expects. See docs/formats.md."]
    return []


def left_alone(entry: Entry, reason: str) -> KindedFiles:
    return [("", PreparedFile(entry.name, byte_count=entry.byte_count, detail=reason))]


def missed(entry: Entry, remedy: str, kind: FileKind | None = None) -> KindedFiles:
    warning = f"{entry.name} was not read. {remedy}"
    file = PreparedFile(entry.name, warning=warning, byte_count=entry.byte_count, is_missed=True)
    return [(kind.file_kind if kind else "", file)]


def unopened(entry: Entry, fault: str, kinds: list[FileKind]) -> KindedFiles:
    """A file that cannot be opened is judged by its name, and a refused zip by its members' names too."""
    names = [name for name in (entry.name, *entry.members) if not has_ending(name, DOCUMENT_ENDINGS)]
    sure_names = [name for name in names if not is_hidden(name) and not is_named_as_document(name)]
    named = next((kind for name in sure_names for kind in kinds if kind.mention(name)), None)
    if named:
        file = PreparedFile(entry.name, problem=f"{entry.name}: {fault}", byte_count=entry.byte_count, is_missed=True)
        return [(named.file_kind, file)]
    reason = fault[0].upper() + fault[1:]
    may_be_input = any(is_named_as_claims(name) or kind.mention(name) for name in names for kind in kinds)
    # A zip whose members are unknown could hold anything.
    if may_be_input or any(has_ending(name, "zip") for name in entry.members or names):
        return missed(entry, reason)
    return left_alone(entry, reason)


def is_documentation(entry: Entry, top: Preview, columns: dict[FileKind, set[str]]) -> bool:
    """A name can mislead, so it never sets aside a file with records under a table's header."""
    is_table = any(kind.is_nearly_met(names) and top.has_table(kind.wanted) for kind, names in columns.items())
    if top.content == Content.DOCUMENT or has_ending(entry.name, DOCUMENT_ENDINGS):
        return not (is_table and top.has_records)
    if is_table or top.has_records or top.content in (Content.PARQUET, Content.SAS):
        return False
    is_dictionary = any(top.is_dictionary(kind.wanted) for kind in columns)
    return is_dictionary or (is_named_as_document(entry.name) and entry.byte_count < LARGEST_DOCUMENT_BYTES)


def read_as(kind: FileKind, entry: Entry, copies: Path) -> KindedFiles:
    assert entry.path
    if entry.layout:
        files = [prepare_fixed_width(entry.name, entry.path, entry.layout, kind.wanted, copies)]
    else:
        files = prepare_file(entry.name, entry.path, kind.wanted_columns.split("|"), copies)
    kinded = []
    for file in files:
        file = replace(file, is_missed=file.is_missed or bool(file.problem))
        if entry.is_temporary and file.parquet_path == str(entry.path):
            file = replace(file, parquet_path=str(entry.path.replace(copy_path(copies, entry.name))))
        if file.column_types:
            lacking = kind.wanted - set(map(column_key, json.loads(file.column_types)))
            supplied = {key: value for key, value in sorted(folder_values(entry.name).items()) if key in lacking}
            file = replace(file, folder_values=json.dumps(supplied))
        kinded.append((kind.file_kind, file))
    return with_sizes(kinded, entry.byte_count)


def settle(entry: Entry, kinds: list[FileKind], copies: Path, others: OtherFormats | None = None) -> KindedFiles:
    if entry.note:
        return left_alone(entry, entry.note)
    if entry.fault or not entry.path:
        return unopened(entry, entry.fault or "", kinds)
    if fhir_kinds := [kind for kind in kinds if kind.file_kind in RESOURCE_TYPES]:
        if files := settle_fhir(entry, fhir_kinds, copies):
            return files
        kinds = [kind for kind in kinds if kind not in fhir_kinds]
    try:
        if fixed := fixed_kind(entry.name, entry.path, kinds):
            file = prepare_records(entry.name, entry.path, fixed, copies / fixed.file_kind)
            file = replace(file, byte_count=entry.byte_count, is_missed=bool(file.problem), folder_values="{}")
            return [(fixed.file_kind, file)]
        top = preview(entry.path, entry.layout)
    except READ_ERRORS as error:
        return unopened(entry, fault_of(error), kinds)

    name = entry.name
    columns = {kind: top.names(kind.wanted) | (folder_values(name).keys() & kind.wanted) for kind in kinds}
    named = {kind: names for kind, names in columns.items() if kind.is_named(name, names)}
    if unread := unread_research_file(entry, top, columns):
        return [("", unread)]
    if is_documentation(entry, top, columns):
        return left_alone(entry, DOCUMENTATION if named else UNRELATED)

    is_ours = any(kind.is_met(names) for kind, names in named.items())
    if others and not is_ours and not is_hidden(name) and (remedy := others.remedy(entry, top)):
        return missed(entry, remedy)

    if not named or is_hidden(name):
        resembles = any(kind.is_resembled(names) for kind, names in columns.items())
        if top.is_empty or not (named or resembles or is_named_as_claims(name)):
            return left_alone(entry, "Hidden." if named else UNRELATED)
        remedy = "take the leading . _ or ~ out of its path" if named else "put its table's name in its path"
        return missed(entry, f"If it is input, {remedy}. If not, name it in input_exclude.")

    kind = best_kind(name, named)
    if top.is_empty and not kind.is_met(named[kind]):
        return [(kind.file_kind, replace(empty_file(name), byte_count=entry.byte_count))]
    claims_to_be_data = kind.is_plainly_named(name) and has_ending(name, READ_ENDINGS)
    if kind.is_nearly_met(named[kind]) or ((claims_to_be_data or top.is_headerless) and not is_named_as_document(name)):
        return read_as(kind, entry, copies / kind.file_kind)
    if not top.rows:
        return missed(entry, "If it is input, save it as CSV, xlsx or Parquet.", kind)
    return missed(
        entry, f"It lacks the columns of {kind.file_kind}. If it is no input, name it in input_exclude.", kind
    )


def unlisted_folder(error: OSError, input_dir: Path) -> str:
    """The user gave `input_dir`, so only what lies below it may hold an id."""
    path = Path(error.filename or input_dir)
    if input_dir not in path.parents:
        return str(path)
    return str(input_dir / blurred(f"{path.relative_to(input_dir).as_posix()}/"))


def account_for_folder(
    input_dir: str, kinds: list[FileKind], copies: Path, exclude: Sequence[str] = (), input_format: str = ""
) -> KindedFiles:
    """Every file, with its kind if it has one. A remark on the whole folder has no `byte_count`."""
    folder = Path(input_dir).expanduser()
    exclusions, others = Exclusions(list(exclude)), OtherFormats(input_format)
    listing = Listing(exclusions, copies)
    kept = KeptCopies(copies, repr((sorted(map(repr, kinds)), sorted(exclude), input_format)), exclusions)

    def settled(whole: Entry) -> Iterator[tuple[str, PreparedFile]]:
        for entry in listing.contents(whole):
            for kind, file in settle(entry, kinds, copies, others):
                is_excluded_sheet = file.source_file != entry.name and exclusions.covers(file.source_file)
                sheet = Entry(file.source_file, file.byte_count or 0)
                yield from left_alone(sheet, EXCLUDED) if is_excluded_sheet else [(kind, file)]

    files: KindedFiles = []
    try:
        for whole in listing.unopened_entries(folder) if folder.is_dir() else []:
            files += kept.reused(whole) or kept.recorded(whole, settled(whole))
    except OSError as error:
        return [("", PreparedFile("", problem=f"{unlisted_folder(error, folder)} cannot be listed: {error.strerror}."))]

    files = without_ids(files, copies)
    found = {kind for kind, file in files if file.parquet_path or file.problem}
    has_own_claims = any(re.match(f"medical_claim|{input_format}_(?!provider)", kind) for kind in found)
    if others.first_files and not has_own_claims:
        return [("", PreparedFile("", problem=problem)) for problem in others.problems()]
    problems = absences(input_dir, bool(files), [kind for kind in kinds if kind.file_kind not in found], kinds)
    # The build stops before it prints warnings, and one of them may name the file that is wanted.
    hints = [file.warning for _, file in files if file.is_missed and file.warning][:3]
    files += [("", PreparedFile("", problem=" ".join([problem, *hints]))) for problem in problems]
    for pattern in sorted(set(exclude) - exclusions.used):
        warning = f"The input_exclude pattern '{pattern}' matches no file. Correct it or remove it."
        files.append(("", PreparedFile(f"input_exclude {pattern}", warning=warning)))
    return files


def prepare_folder(input_dir: str, kinds: list[FileKind], copies: Path) -> KindedFiles:
    """Each file of some kind, with that kind, or else the problems of the whole folder, which have none."""
    files = account_for_folder(input_dir, kinds, copies)
    return [(kind, file) for kind, file in files if file.problem and not kind] or [pair for pair in files if pair[0]]
