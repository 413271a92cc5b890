"""Takes patients' ids out of the names of input files, since names reach messages, compiled SQL and logs."""

import csv
import json
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from urllib.parse import unquote

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from respiratory_episodes.reading.headers import column_key
from respiratory_episodes.reading.input_files import (
    READ_ERRORS,
    KindedFiles,
    PreparedFile,
    copy_path,
    described,
    fault_of,
)
from respiratory_episodes.reading.parquet_copies import copy_columns
from respiratory_episodes.reading.paths import folder_values

KEY_FILE = "file_names.csv"
# The columns that hold a patient's id, in any format.
ID_COLUMNS = {
    *("personid", "patientid", "memberid", "idmedicaid", "desynpufid", "beneid"),
    *("benembiid", "crntnum", "prvsnum", "resourceid"),
}
PRIVATE_FOLDER = re.compile(
    "(person|patient|member|subscriber|bene(ficiary)?|claim|clm)(id)?|mbi|hicn|mrn|ssn|(bene)?(dob|birthdate|birthdt)"
    f"|dateofbirth|{'|'.join(ID_COLUMNS)}"
)
SHORTEST_ID = 5
SHORTEST_ID_OF_LETTERS = 12
MOST_WORDS = 6
# A file that is named for a patient has that patient near its top.
ROWS_SEARCHED = 100_000
MONTH_OR_DAY = re.compile(r"(19|20)\d\d[-_.]?(0[1-9]|1[0-2])([-_.]?[0-3]\d)?")
# An MBI, a HICN and a social security number.
NATIONAL_ID = re.compile(r"[1-9][a-z][a-z\d]\d-?[a-z][a-z\d]\d-?[a-z]{2}\d\d|\d{9}[a-z][a-z\d]?|\d{3}-\d\d-\d{4}")
LABELLED_ID = re.compile(r"(?i)(?:patient|person|member|bene(?:ficiary)?|mrn)[-_ ]?(?:id)?[-_ ]*((?!00)[a-z]?\d{5,})")

Span = tuple[int, int]


def possible_ids(name: str) -> Iterator[tuple[Span, str]]:
    """Each run of words that is long enough and is no date or plain word, with its text in lower case."""
    words = [word.span() for word in re.finditer("[A-Za-z0-9]+", name)]
    runs = [(start, end) for at, (start, _) in enumerate(words) for _, end in words[at : at + MOST_WORDS]]
    for start, end in [*runs, *(labelled.span(1) for labelled in LABELLED_ID.finditer(name))]:
        text = name[start:end].lower()
        is_code = re.search(r"\d", text) or (text.isalpha() and len(text) >= SHORTEST_ID_OF_LETTERS)
        if is_code and len(text) >= SHORTEST_ID and "/" not in text and not MONTH_OR_DAY.fullmatch(text):
            yield (start, end), text


def private_folders(name: str) -> Iterator[Span]:
    """The value of each folder such as `person_id=7`."""
    for folder in re.finditer("([^/=]+)=([^/]+)(?=/)", name):
        if PRIVATE_FOLDER.fullmatch(column_key(unquote(folder[1]))):
            yield folder.span(2)


def blurred(name: str) -> str:
    """For a message that comes before any file is read: a star in place of whatever has the look of an id."""
    for start, end in reversed(list(private_folders(name))):
        name = f"{name[:start]}*{name[end:]}"

    def shown(word: re.Match[str]) -> str:
        is_short = len(word[0]) < SHORTEST_ID or sum(map(str.isdigit, word[0])) < 3
        return word[0] if is_short or re.fullmatch(rf"[A-Za-z-]*({MONTH_OR_DAY.pattern}|20\d\d)", word[0]) else "*"

    # CCLF's names are CMS's own, and say which delivery is meant.
    return name if re.search(r"ZC[0-9AB][YR]\d\d\.D\d{6}", name) else re.sub("[A-Za-z0-9-]+", shown, name)


def ids_among(texts: set[str], files: list[PreparedFile]) -> set[str]:
    """The texts that some file gives as a patient's id. BCDA's ids may start with a minus."""
    found: set[str] = set()
    for file in files:
        columns = [name for name in json.loads(file.column_types or "{}") if column_key(name) in ID_COLUMNS]
        if not columns or found == texts:
            continue
        try:
            with pq.ParquetFile(file.parquet_path) as parquet:
                top = next(parquet.iter_batches(ROWS_SEARCHED, columns=columns), None)
            for column in top.columns if top else []:
                ids = pc.utf8_lower(pc.utf8_trim(pc.unique(column).cast(pa.string()), " -"))
                found |= texts.intersection(ids.to_pylist())
        except READ_ERRORS:
            # The build finds the damage when it reads the rows.
            continue
    return found


def id_spans(files: list[PreparedFile]) -> dict[str, list[Span]]:
    """Where each name holds an id. A file that cannot be read is judged by its neighbours, and by any long number."""
    possible = {file.source_file: list(possible_ids(file.source_file)) for file in files}
    known = ids_among({text for found in possible.values() for _, text in found}, files)
    places = {(name[:start], end) for name, found in possible.items() for (start, end), text in found if text in known}
    spans = {}
    for file in files:
        name = file.source_file
        is_unread = file.row_count is None and bool(file.problem or file.warning)
        found = [*private_folders(name), *(labelled.span(1) for labelled in LABELLED_ID.finditer(name))]
        found = [span for span in found if name[span[0] - 1] == "=" or not MONTH_OR_DAY.fullmatch(name[slice(*span)])]
        for (start, end), text in possible[name]:
            is_like_others = (name[:start], end) in places and bool(re.search(r"\d", text))
            is_long_number = is_unread and bool(re.fullmatch(r"(?!00)\d+", text))
            if text in known or NATIONAL_ID.fullmatch(text) or is_like_others or is_long_number:
                found.append((start, end))
        spans[name] = merged(found)
    return spans


def merged(spans: list[Span]) -> list[Span]:
    apart: list[Span] = []
    for start, end in sorted(spans):
        if apart and start < apart[-1][1]:
            apart[-1] = (apart[-1][0], max(end, apart[-1][1]))
        else:
            apart.append((start, end))
    return apart


def stand_ins(files: list[PreparedFile]) -> dict[str, str]:
    """The new name of each file that needs one. Ids are numbered in order, since a hash of one could be undone."""
    spans = {name: found for name, found in id_spans(files).items() if found}
    ids = sorted({name[start:end] for name, found in spans.items() for start, end in found})
    numbers = {text: f"[id-{number:0{len(str(len(ids)))}}]" for number, text in enumerate(ids, 1)}
    names = {}
    for name, found in spans.items():
        names[name] = name
        for start, end in reversed(found):
            names[name] = names[name][:start] + numbers[name[start:end]] + names[name][end:]
    return names


def recopied(file: PreparedFile, copies: Path) -> PreparedFile:
    """SQL spells out a file's path and its folders' values, so the file moves and an id becomes its column."""
    source, target = Path(file.parquet_path or ""), copy_path(copies, file.source_file)
    columns, supplied = list(json.loads(file.column_types or "{}")), json.loads(file.folder_values or "{}")
    shown = folder_values(file.source_file)
    hidden = {column: supplied.pop(column) for column in list(supplied) if shown.get(column) != supplied[column]}
    try:
        copy_columns(source, columns, target, hidden)
        types = described(file.source_file, target, set(map(column_key, [*columns, *hidden]))).column_types
    except READ_ERRORS as error:
        problem = f"{file.source_file}: {fault_of(error)}"
        return replace(file, parquet_path=None, row_count=None, problem=problem, is_missed=True)
    if source.is_relative_to(copies):
        source.unlink()
    return replace(file, parquet_path=str(target), column_types=types, folder_values=json.dumps(supplied))


def without_ids(files: KindedFiles, copies: Path) -> KindedFiles:
    """The same files, with a stand-in for each id in a name. The real name stays in `input_path` and KEY_FILE."""
    names = stand_ins([file for _, file in files])
    if names:
        copies.mkdir(parents=True, exist_ok=True)
        with (copies / KEY_FILE).open("w", encoding="utf-8", errors="backslashreplace", newline="") as key:
            csv.writer(key).writerows([("source_file", "input_path"), *((new, old) for old, new in names.items())])

    def reworded(text: str | None) -> str | None:
        """A message may name other files than its own."""
        for old in sorted((old for old in names if old in text), key=len, reverse=True) if text else []:
            text = text and text.replace(old, names[old])
        return text

    def with_key(text: str | None) -> str | None:
        return text if (new := reworded(text)) == text else f"{new} The real name is in {copies / KEY_FILE}."

    renamed = []
    for kind, file in files:
        name = file.source_file
        file = replace(file, source_file=names.get(name, name), input_path=name)
        file = replace(file, problem=with_key(file.problem), warning=with_key(file.warning))
        renamed.append((kind, recopied(file, copies) if name in names and file.parquet_path else file))
    return renamed
