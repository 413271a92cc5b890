"""Writes every mart and the manifest, as one publication."""

import json
from pathlib import Path

from respiratory_episodes.publishing.flat_files import write_csv, write_parquet
from respiratory_episodes.publishing.manifest import build_manifest
from respiratory_episodes.publishing.swap import new_publication
from respiratory_episodes.publishing.workbooks import write_workbook
from respiratory_episodes.warehouse.marts import Marts, Row
from respiratory_episodes.warehouse.output import sole_writer, with_progress

MANIFEST = "manifest.json"
WRITERS = {"parquet": write_parquet, "csv": write_csv, "xlsx": write_workbook}


def publish_marts(marts: Marts, root: Path, formats: list[str]) -> Path:
    """Returns the stable path. Publishing one build twice does not push out the build before it."""
    current = root / "current"
    with sole_writer(root), new_publication(root, _build_id(current) == marts.build["invocation_id"]) as folder:
        names = with_progress(marts.names, "Marts", len(marts.names))
        tables = {name: _write_table(marts, name, folder, formats) for name in names}
        manifest = build_manifest(marts, tables)
        (folder / MANIFEST).write_text(json.dumps(manifest, indent=2) + "\n", encoding="utf-8")
    return current


def _write_table(marts: Marts, name: str, folder: Path, formats: list[str]) -> Row:
    for file_format in formats:
        WRITERS[file_format](marts.connection.table(name), folder.absolute() / f"{name}.{file_format}")
    return {"row_count": len(marts.connection.table(name)), "files": [f"{name}.{ending}" for ending in formats]}


def _build_id(publication: Path) -> object:
    try:
        return json.loads((publication / MANIFEST).read_text(encoding="utf-8"))["build"]["invocation_id"]
    except (OSError, ValueError, KeyError, TypeError):
        return None
