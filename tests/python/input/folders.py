"""Input folders, judged by the project's own layouts without a build."""

import io
import re
import zipfile
from functools import cache, partial
from types import SimpleNamespace

import jinja2
import pyarrow as pa
import pyarrow.parquet as pq
from support.declarations import files as project_files

from respiratory_episodes.reading.input_folder import FileKind, account_for_folder


class Returned(Exception):
    pass


def leave(value):
    raise Returned(value)


@cache
def intake_macros():
    paths = project_files(["macros/intake/files", "macros/intake/formats"], "*.sql")
    source = "".join(path.read_text(encoding="utf-8") for path in paths)
    package = {name: partial(call_macro, name) for name in re.findall(r"{%-? macro (\w+)", source)}
    context = {"return": leave, "modules": SimpleNamespace(re=re), "respiratory_episodes": SimpleNamespace(**package)}
    return jinja2.Environment(extensions=["jinja2.ext.do"]).from_string(source, context).module


def call_macro(name, *arguments):
    """What one of the intake's macros returns. It may call the others."""
    try:
        return getattr(intake_macros(), name)(*arguments)
    except Returned as returned:
        return returned.args[0]


@cache
def kinds_of(input_format):
    """No kind is required, so that a test needs only the files that it is about."""
    return {
        name: FileKind(
            name,
            layout["pattern"],
            "",
            "|".join([*layout["columns"], *layout.get("aliases", {})]),
            call_macro("required_names", layout),
        )
        for name, layout in call_macro("file_kinds", input_format).items()
    }


def table(kind, input_format="standard", extra=(), without=()):
    """One row of text under a kind's required columns."""
    names = [names.split(",")[0] for names in kinds_of(input_format)[kind].required_columns.split("|")]
    names = [name for name in [*names, *extra] if name not in without]
    return f"{','.join(names)}\n{','.join(['2023-02-10'] * len(names))}\n".encode()


def parquet(**columns):
    buffer = io.BytesIO()
    pq.write_table(pa.table(columns), buffer)
    return buffer.getvalue()


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items() if isinstance(members, dict) else members:
            archive.writestr(name, data)
    return buffer.getvalue()


def write_files(folder, files):
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
    return folder


def accounted(root, files, input_format="standard", exclude=()):
    """Each file's kind and outcome, by its name."""
    folder = write_files(root / "input", files)
    kinds = list(kinds_of(input_format).values())
    found = account_for_folder(str(folder), kinds, root / "copies", exclude, input_format)
    return {file.source_file: (kind, file) for kind, file in found if file.source_file}


def fates(root, files, **options):
    """Each file's table if it was read, or else stops, missed or left."""

    def fate(kind, file):
        if file.problem:
            return "stops"
        if file.row_count is not None:
            return kind
        assert bool(file.warning) == file.is_missed
        return "missed" if file.is_missed else "left"

    return {name: fate(*found) for name, found in accounted(root, files, **options).items()}
