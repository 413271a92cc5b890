"""A second build copies no unchanged file again, and notices every change."""

import os
from pathlib import Path

import pyarrow.parquet as pq
import pytest
from input.folders import kinds_of, parquet, table, write_files, zipped

from respiratory_episodes.reading import input_folder, kept_copies, listing
from respiratory_episodes.reading.input_folder import account_for_folder
from respiratory_episodes.reading.kept_copies import remove_unused

CLAIMS, FILLS = table("medical_claim"), table("pharmacy_claim")
FILL_COLUMNS = {name: ["2023-02-10"] for name in FILLS.decode().split("\n")[0].split(",")}
FILES = {
    "medical_claim.csv": CLAIMS,
    "eligibility.csv": b"Members \xe9\n" + table("eligibility") + b"(1 row)\n",
    "more.zip": zipped(
        {"pharmacy_claim.csv": FILLS, "pharmacy_claim_2.parquet": parquet(**FILL_COLUMNS), "old/a.txt": b"x"}
    ),
}


def read(root, exclude=("old",), copies="copies"):
    kinds = list(kinds_of("standard").values())
    files = account_for_folder(str(root / "input"), kinds, root / copies, exclude, "standard")
    remove_unused(root / copies, [file for _, file in files])
    return {file.source_file: file for _, file in files}


def values_of(file):
    return {value for row in pq.read_table(file.parquet_path).to_pylist() for value in row.values()}


@pytest.fixture
def first(tmp_path):
    write_files(tmp_path / "input", FILES)
    return read(tmp_path)


@pytest.fixture
def opened(first, monkeypatch):
    """The names of the files that are opened from now on."""
    names, settle = [], input_folder.settle
    monkeypatch.setattr(input_folder, "settle", lambda entry, *rest: names.append(entry.name) or settle(entry, *rest))
    return names


def test_unchanged_files_are_not_unpacked_or_copied_again(tmp_path, first, opened, monkeypatch):
    monkeypatch.delattr(listing, "unpacked")
    write_files(tmp_path / "input", FILES)
    assert read(tmp_path) == first
    assert opened == []
    assert "Windows-1252" in first["eligibility.csv"].warning
    assert sum(file.row_count or 0 for file in first.values()) == 4


def test_a_file_that_is_replaced_while_it_is_read_is_read_again(tmp_path, monkeypatch):
    write_files(tmp_path / "input", FILES)
    path, settle = tmp_path / "input" / "medical_claim.csv", input_folder.settle
    before = path.stat()

    def settled_and_replaced(entry, *rest):
        files = list(settle(entry, *rest))
        if entry.name == path.name:
            (tmp_path / "new").write_bytes(CLAIMS.replace(b"2023", b"2021"))
            os.utime(tmp_path / "new", ns=(before.st_atime_ns, before.st_mtime_ns))
            (tmp_path / "new").replace(path)
        return files

    with monkeypatch.context() as patch:
        patch.setattr(input_folder, "settle", settled_and_replaced)
        assert "2023-02-10" in values_of(read(tmp_path)[path.name])
    assert "2021-02-10" in values_of(read(tmp_path)[path.name])


def test_a_change_that_keeps_the_size_and_the_date_is_noticed(tmp_path, opened):
    path = tmp_path / "input" / "medical_claim.csv"
    before = path.stat()
    path.write_bytes(CLAIMS.replace(b"2023", b"2024"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert values_of(read(tmp_path)["medical_claim.csv"]) == {"2024-02-10"}
    assert opened == ["medical_claim.csv"]


def test_an_added_file_is_copied_and_a_removed_one_leaves_no_copy(tmp_path, first, opened):
    (tmp_path / "input" / "more.zip").unlink()
    write_files(tmp_path / "input", {"medical_claim_2.csv": CLAIMS})
    files = read(tmp_path, exclude=["old"])
    assert opened == ["medical_claim_2.csv"]
    copies = {Path(file.parquet_path) for file in files.values() if file.parquet_path}
    assert len(copies) == 3
    assert set((tmp_path / "copies").rglob("*.parquet")) == copies
    assert len(list((tmp_path / "copies").glob("*.json"))) == 3


def test_a_file_that_has_become_unreadable_stops_every_build(tmp_path, first):
    write_files(tmp_path / "input", {"medical_claim.csv": CLAIMS + b"1," * 30 + b"\n"})
    for _ in range(2):
        assert "line 3 has 31 values" in read(tmp_path)["medical_claim.csv"].problem
    assert not Path(first["medical_claim.csv"].parquet_path).exists()


@pytest.mark.parametrize("harm", [Path.unlink, lambda path: path.write_bytes(b"PAR1")])
def test_a_lost_or_damaged_copy_is_made_again(tmp_path, first, opened, harm):
    harm(Path(first["medical_claim.csv"].parquet_path))
    assert values_of(read(tmp_path)["medical_claim.csv"]) == {"2023-02-10"}
    assert opened == ["medical_claim.csv"]


@pytest.mark.parametrize("text", ["", "[]", '{"copies": {}}', '{"copies": []}'])
def test_a_damaged_record_is_not_trusted(tmp_path, first, opened, text):
    for record in (tmp_path / "copies").glob("*.json"):
        record.write_text(text)
    assert read(tmp_path) == first
    assert "medical_claim.csv" in opened


def test_a_new_exclusion_reaches_into_a_kept_zip(tmp_path, first):
    files = read(tmp_path, exclude=["old", "pharmacy_claim.csv"])
    assert files["more.zip/pharmacy_claim.csv"].parquet_path is None
    assert not Path(first["more.zip/pharmacy_claim.csv"].parquet_path).exists()


def test_a_new_release_copies_again(tmp_path, opened, monkeypatch):
    monkeypatch.setattr(kept_copies, "reader_version", lambda: ["another"])
    read(tmp_path)
    assert "medical_claim.csv" in opened


def test_copies_inside_the_input_folder_are_not_listed(tmp_path):
    write_files(tmp_path / "input", FILES)
    builds = [read(tmp_path, copies="input/w.duckdb.input_copies") for _ in range(2)]
    assert builds[0] == builds[1]
