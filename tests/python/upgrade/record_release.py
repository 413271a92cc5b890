"""Runs an earlier release as a user would, and packs what it made for the tests beside this file.

    python tests/python/upgrade/record_release.py

It needs the repository's history. The tests do not, and build nothing with the earlier release.
"""

import csv
import io
import json
import os
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

COMMIT = "062142d"
HERE = Path(__file__).resolve().parent
ARCHIVE = HERE / f"made_by_{COMMIT}.tar.xz"
WAREHOUSE = "warehouse/episodes.duckdb"
PEOPLE = 400
REFERENCE_PEOPLE = 3000
LARGEST_COPIED_SEED_BYTES = 100_000
THRESHOLDS = {"acceptable_threshold": 1500, "commendable_threshold": 1400, "gain_sharing_limit": 500}
# All that go with standard files in a folder.
VARIABLES = {
    "input_dir": "claims",
    "input_format": "standard",
    "input_date_order": "month_first",
    "input_decimal_mark": "point",
    "config_dir": "config",
    "measurement_year": 2023,
    "period_start_date": "2023-01-01",
    "measures": ["mips", "ohio", "abms"],
    "max_rejected_share": 0.01,
    "mips_edition": 2023,
    "mips_payer_types": ["medicare"],
    "mips_national_average": "population",
    "mips_parameters": {"case_minimum": 15},
    "ohio_payer_types": ["medicaid"],
    "ohio_reporting_payers": ["medicaid_ffs", "medicaid_plan_a", "medicaid_plan_b"],
    "ohio_parameters": {"copd": THRESHOLDS},
    "abms_risk_model": "published",
    "abms_parameters": {"single_share": 0.75},
}
# On that release's own imitations of the official files.
IMPORT_LISTS = """
from pathlib import Path
from importing.official import Importer
importer = Importer(Path())
importer.run(*importer.groupings())
"""


def run(tree, program, *arguments, warehouse=WAREHOUSE):
    """With that release's code, and only relative paths."""
    environment = os.environ | {"PYTHONPATH": f"{tree}/src:{tree}/tests/python", "EPISODES_DUCKDB": warehouse}
    command = [Path(sys.executable).with_name(program), *map(str, arguments)]
    result = subprocess.run(command, cwd=tree, env=environment, stdout=subprocess.PIPE, text=True)
    assert result.returncode == 0, result.stdout[-6000:]
    return result.stdout


def build(tree, variables, warehouse):
    options = ("--profiles-dir", "profiles", "--exclude-resource-type", "unit_test", "--vars", json.dumps(variables))
    run(tree, "dbt", "build", *options, warehouse=warehouse)


def write_config(tree):
    """A copy of each small seed that can be replaced, a price, and the groupings that `import-lists` makes."""
    interface = run(tree, "python", HERE / "interface.py")
    (tree / "interface.json").write_text(interface)
    (tree / "config").mkdir()
    for name in json.loads(interface)["config"]:
        (seed,) = tree.glob(f"seeds/*/{name}.csv")
        if seed.stat().st_size <= LARGEST_COPIED_SEED_BYTES and len(seed.read_bytes().splitlines()) > 1:
            shutil.copy(seed, tree / "config")
    with (tree / "config/abms_service_prices.csv").open("w", newline="") as file:
        csv.writer(file).writerows([["service_code", "modifier", "price"], ["99213", "", "77.77"]])
    run(tree, "python", "-c", IMPORT_LISTS)


def save_model(tree):
    run(tree, "episodes", "demo", "--people", REFERENCE_PEOPLE, "--seed", 2, "--output-dir", "reference")
    build(tree, VARIABLES | {"input_dir": "reference"}, "reference.duckdb")
    run(tree, "episodes", "save-model", "--config-dir", "config", warehouse="reference.duckdb")


def build_and_publish(tree):
    run(tree, "episodes", "demo", "--people", PEOPLE, "--output-dir", "claims")
    build(tree, VARIABLES, WAREHOUSE)
    run(tree, "episodes", "publish")


def empty_the_working_tables(tree):
    """For size. The marts keep their rows, and every other table and view its name and columns."""
    whole = (tree / WAREHOUSE).rename(tree / "whole.duckdb")
    with duckdb.connect(str(tree / WAREHOUSE)) as connection:
        connection.execute(f"set file_search_path = '{tree}'; attach '{whole}' as whole (read_only)")
        connection.execute("copy from database whole to episodes (schema)")
        marts = "select table_name from duckdb_tables() where database_name = 'whole' and schema_name = 'main'"
        for (name,) in connection.execute(marts).fetchall():
            connection.execute(f"insert into {name} from whole.{name}")


def pack(tree):
    def without_owner(member):
        return member.replace(uid=0, gid=0, uname="", gname="", mtime=0, deep=False)

    with tarfile.open(ARCHIVE, "w:xz", preset=9) as archive:
        for name in ("interface.json", "config", WAREHOUSE, "warehouse/published"):
            archive.add(tree / name, name, filter=without_owner)
    with tarfile.open(ARCHIVE) as archive:
        for member in filter(tarfile.TarInfo.isfile, archive):
            assert str(tree).encode() not in archive.extractfile(member).read(), member.name


if __name__ == "__main__":
    source = subprocess.run(["git", "archive", COMMIT], cwd=HERE.parents[2], stdout=subprocess.PIPE, check=True)
    with TemporaryDirectory() as folder, tarfile.open(fileobj=io.BytesIO(source.stdout)) as files:
        files.extractall(folder, filter="data")
        for step in (write_config, save_model, build_and_publish, empty_the_working_tables, pack):
            step(Path(folder).resolve())
