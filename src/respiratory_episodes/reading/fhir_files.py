"""BCDA's exports. A file is known by the resources in it, whatever its name, and its used fields go to Parquet."""

import glob
import json
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import duckdb

from respiratory_episodes.reading import limits
from respiratory_episodes.reading.contents import Content, compression, content_of
from respiratory_episodes.reading.fhir_fields import ELEMENTS, MACROS, QUERIES
from respiratory_episodes.reading.fhir_lines import (
    DOWNLOAD_AGAIN,
    V2_TYPES,
    checked_lines,
    old_version,
    plain_file,
    refusal,
    top_of,
)
from respiratory_episodes.reading.file_kinds import FileKind
from respiratory_episodes.reading.input_files import (
    READ_ERRORS,
    KindedFiles,
    PreparedFile,
    copy_path,
    described,
    empty_file,
    fault_of,
    with_sizes,
)
from respiratory_episodes.reading.limits import UnreadableFile
from respiratory_episodes.reading.listing import Entry
from respiratory_episodes.reading.paths import has_ending, is_hidden

RESOURCE_TYPES = {"bcda_claim": "ExplanationOfBenefit", "bcda_patient": "Patient", "bcda_coverage": "Coverage"}
NDJSON_ENDINGS = "(ndjson|jsonl)([.](gz|bz2|xz))?"


def holds_resources(top: str) -> bool:
    return top.startswith(("{", "[")) and bool(re.search(r'"resourceType"\s*:', top))


def unread_resources(name: str, resource_type: str, count: int) -> PreparedFile:
    if resource_type == "OperationOutcome":
        warning = (
            f"{name} is BCDA's report of {count} errors or notices, so some people's data may be missing from the "
            "export. Read it, and export again if a request failed."
        )
        return PreparedFile(name, warning=warning)
    if resource_type == "Bundle":
        warning = f"{name} was not read. It holds FHIR bundles. If it is input, put each resource on a line of its own."
        return PreparedFile(name, warning=warning, is_missed=True)
    return PreparedFile(name, detail=f"{count} {resource_type} resources, which no measure uses.")


def manifest_file(entry: Entry, top: str) -> PreparedFile:
    """A job's manifest lists its files. If none is beside it, they were renamed or moved, and nothing can be told."""
    assert entry.path
    try:
        listed = {re.split("[.?]", output["url"].rpartition("/")[2])[0] for output in json.loads(top)["output"]}
    except (ValueError, LookupError, TypeError, AttributeError):
        listed = set()
    beside = " ".join(path.name for path in entry.path.parent.rglob("*"))
    absent = sorted(name for name in listed if name not in beside)
    if 0 < len(absent) < len(listed):
        warning = (
            f"{entry.name} lists {len(listed)} files, of which {len(absent)} are not beside it, such as {absent[0]}. "
            "Download them, or name the manifest in input_exclude."
        )
        return PreparedFile(entry.name, warning=warning, is_missed=True)
    return PreparedFile(entry.name, detail="An export job's manifest, not data.")


def copy_resources(name: str, path: Path, kinds: Sequence[FileKind], copies: Path) -> KindedFiles:
    """A file of several types is listed once for each, as a workbook is for each sheet."""
    lines = checked_lines(path)
    layout = "array" if lines.is_array else "unstructured" if lines.is_spread else "newline_delimited"
    copies.mkdir(parents=True, exist_ok=True)
    with duckdb.connect(
        config={"memory_limit": "2GB", "autoinstall_known_extensions": False, "temp_directory": str(copies / "spill")}
    ) as connection:
        try:
            connection.execute(
                f"""
                create table given as
                select row_number() over () as line_number, *
                from read_json(
                    ?, format = '{layout}', records = true, columns = {ELEMENTS}, compression = ?,
                    maximum_object_size = {limits.MAX_RESOURCE_BYTES}, hive_partitioning = false
                )
                """.replace(r"\n", " "),
                [glob.escape(str(path)), "gzip" if compression(path) == "gzip" else "uncompressed"],
            )
        except duckdb.InvalidInputException as error:
            raise refusal(path, lines, str(error)) from None
        # DuckDB skips blank lines. Resources that have no one line are known by their position.
        if lines.blanks and not lines.is_spread:
            connection.register("numbers", lines.numbers())
            connection.execute(
                "update given set line_number = numbers.line_number from numbers where given.line_number = position"
            )
        types = connection.sql("select resourceType, count(*), min(line_number) from given group by 1 order by 3")
        found = types.fetchall()
        connection.execute(MACROS)
        by_type = {RESOURCE_TYPES[kind.file_kind]: kind for kind in kinds}
        files = []
        for resource_type, count, first_line in found:
            if not re.fullmatch("[A-Za-z]+", resource_type or ""):
                raise UnreadableFile(f"line {first_line} has no resourceType. {DOWNLOAD_AGAIN}")
            if resource_type in V2_TYPES:
                raise old_version(first_line, "v2")
            if resource_type == "ExplanationOfBenefit" and not lines.has_v3_url:
                raise UnreadableFile("its claims have none of CMS's codes, so it is not from BCDA v3. Move it away.")
            part_name = name if len(found) == 1 else f"{name}#{resource_type}"
            if kind := by_type.get(resource_type):
                target = copy_path(copies / kind.file_kind, part_name)
                resources = f"with resources as (from given where resourceType = '{resource_type}')"
                connection.sql(f"{resources} {QUERIES[resource_type]}").to_parquet(str(target))
                file = replace(described(part_name, target, kind.wanted), row_count=count, folder_values="{}")
                files.append((kind.file_kind, file))
            else:
                files.append(("", unread_resources(part_name, resource_type, count)))
    return files


def fhir_fates(entry: Entry, kinds: Sequence[FileKind], copies: Path) -> KindedFiles:
    assert entry.path
    name, content = entry.name, content_of(entry.path)
    is_named = has_ending(name, NDJSON_ENDINGS)
    if content == Content.EMPTY and is_named:
        return [("", empty_file(name))]
    top = top_of(entry.path) if content in (Content.TEXT, Content.OTHER) else ""
    if not holds_resources(top) and top.startswith("{") and '"transactionTime"' in top and '"output"' in top:
        return [("", manifest_file(entry, top))]
    if not (is_named or holds_resources(top)):
        return []
    if is_hidden(name):
        warning = f"{name} was not read. If it is input, take the leading . _ or ~ out of its path."
        return [("", PreparedFile(name, warning=f"{warning} If not, name it in input_exclude.", is_missed=True))]
    if not top.startswith(("{", "[")):
        raise UnreadableFile(f"line 1 is not a FHIR resource, as when a download has failed. {DOWNLOAD_AGAIN}")
    with plain_file(entry.path, copies) as path:
        return copy_resources(name, path, kinds, copies) or [("", empty_file(name))]


def settle_fhir(entry: Entry, kinds: Sequence[FileKind], copies: Path) -> KindedFiles:
    """The fate of a file from an export, and nothing for any other file."""
    try:
        files = fhir_fates(entry, kinds, copies)
    except READ_ERRORS as error:
        files = [("", PreparedFile(entry.name, problem=f"{entry.name}: {fault_of(error)}", is_missed=True))]
    return with_sizes(files, entry.byte_count)


def absent_resources(input_dir: str, kinds: Sequence[FileKind]) -> str:
    names = " or ".join(RESOURCE_TYPES[kind.file_kind] for kind in kinds)
    return (
        f"No {names} resources were read from input_dir '{input_dir}'. Export ExplanationOfBenefit, Patient and "
        "Coverage from BCDA v3, without _since the first time. For another layout, set input_format."
    )
