"""What record_release.py packed: the earlier release's warehouse, config_dir, saved model, publication and names."""

import csv
import hashlib
import json
import tarfile

import pytest
from support.build import Build

from upgrade.record_release import ARCHIVE, WAREHOUSE

SHARES_THE_REBUILD = pytest.mark.xdist_group("upgrade")


def unpack(folder):
    with tarfile.open(ARCHIVE) as archive:
        archive.extractall(folder, filter="data")
    return Build(folder / WAREHOUSE, True, "")


def released_interface():
    with tarfile.open(ARCHIVE) as archive:
        return json.load(archive.extractfile("interface.json"))


def config_rows(build, name):
    with (build.database.parents[1] / "config" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def manifest(build, name):
    return json.loads((build.database.parent / "published" / name / "manifest.json").read_text())


def mart_names(build):
    return build.column("select table_name from duckdb_tables() where schema_name = 'main' order by all")


def digest(path):
    return hashlib.sha256(path.read_bytes()).hexdigest()
