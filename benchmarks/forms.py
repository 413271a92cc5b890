"""The benchmark's claims in the forms that payers send them in."""

import shutil
from collections.abc import Callable
from pathlib import Path

import duckdb
from bcda_form import write_bcda
from cclf_form import write_cclf

# A fifth of the medical claims are sent again under a new id, as a replacement that names the first.
WITH_REPLACEMENTS = """
    select *, cast(null as varchar) as replaced_claim_id, '1' as claim_frequency_code from claims
    union all by name
    select
        * replace (claim_id || 'R' as claim_id, paid_date + 30 as paid_date),
        claim_id as replaced_claim_id,
        '7' as claim_frequency_code
    from claims
    where hash(claim_id) % 5 = 0
"""


def write_text_parquet(source: Path, target: Path) -> None:
    duckdb.read_parquet(str(source)).project("cast(columns(*) as varchar)").to_parquet(str(target))


def write_csv(source: Path, target: Path) -> None:
    duckdb.read_parquet(str(source)).to_csv(str(target.with_suffix(".csv")))


def write_titled_csv(source: Path, target: Path) -> None:
    """The dash in the title is a byte that UTF-8 does not allow."""
    write_csv(source, target)
    csv = target.with_suffix(".csv")
    csv.write_text("Claims extract \N{EN DASH} confidential\n" + csv.read_text("utf-8"), "cp1252", newline="\r\n")


def write_adjusted(source: Path, target: Path) -> None:
    rows = WITH_REPLACEMENTS if source.name.startswith("medical_claim") else "from claims"
    duckdb.execute(
        f"copy (with claims as (from read_parquet($source)) {rows}) to $target (format parquet)",
        {"source": str(source), "target": str(target)},
    )


WRITERS: dict[str, Callable[[Path, Path], None]] = {
    "text": write_text_parquet,
    "csv": write_csv,
    "titled_csv": write_titled_csv,
    "adjusted": write_adjusted,
    "cclf": write_cclf,
    "bcda": write_bcda,
}
# DuckDB cannot copy these into tables by itself, so their floor is that of the clean CSV.
FLOOR_FORMS = dict.fromkeys(["titled_csv", "cclf", "bcda"], "csv")
INPUT_FORMATS = {"cclf": "cclf", "bcda": "bcda"}


def copy_beside(claims: Path, name: str, write: Callable[[Path, Path], None]) -> Path:
    """A folder of what `write` makes of each file. It is made once, and has its name only when it is whole."""
    folder = claims.with_name(f"{claims.name}_{name}")
    if folder.exists():
        return folder
    partial = claims.with_name("partial")
    shutil.rmtree(partial, ignore_errors=True)
    partial.mkdir()
    for path in sorted(claims.glob("*.parquet")):
        write(path, partial / path.name)
    return partial.rename(folder)


def in_form(claims: Path, form: str) -> Path:
    return claims if form == "typed" else copy_beside(claims, form, WRITERS[form])
