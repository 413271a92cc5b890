"""Zips are opened within their limits, and leave nothing behind but copies."""

import io
import stat
import zipfile

import pyarrow.parquet as pq
import pytest
from input.folders import accounted, fates, parquet, table, zipped

from respiratory_episodes.reading import limits, listing
from respiratory_episodes.reading.archives import Allowance, unpacked
from respiratory_episodes.reading.kept_copies import intact_record

CLAIMS = table("medical_claim")
PART = parquet(**{name: ["1"] for name in CLAIMS.decode().split()[0].split(",")})


def altered(data=CLAIMS, **stated):
    """A zip of one member, whose directory states something else."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("medical_claim.csv", data)
        for name, value in stated.items():
            setattr(archive.filelist[0], name, value)
    return buffer.getvalue()


def nested(depth):
    return zipped({"inner.zip": nested(depth - 1)} if depth > 1 else {"a.csv": CLAIMS})


def problems(root, files):
    return " ".join(file.problem for _, file in accounted(root, files).values() if file.problem)


def test_members_are_files_like_any_other(tmp_path):
    members = {"medical_claim/a.parquet": PART, "x\\eligibility.csv": table("eligibility"), "claims.csv": CLAIMS}
    members |= {"__MACOSX/medical_claim/._a.parquet": b"\0\5\26\7", "empty/": b""}
    assert fates(tmp_path, {"delivery": zipped(members)}) == {
        "delivery": "left",
        "delivery/medical_claim/a.parquet": "medical_claim",
        "delivery/x/eligibility.csv": "eligibility",
        "delivery/claims.csv": "missed",
        "delivery/__MACOSX/medical_claim/._a.parquet": "left",
    }


def test_sizes_are_the_members(tmp_path):
    found = accounted(tmp_path, {"medical_claim.zip": zipped({"a.csv": CLAIMS})})
    assert [file.byte_count for _, file in found.values()] == [0, len(CLAIMS)]


def test_only_copies_are_left_and_only_in_the_copy_folder(tmp_path):
    root = tmp_path / "a" / "b" / "c"
    names = ["../../up.csv", f"{tmp_path}/absolute.csv", "C:\\drive.csv", "..\\..\\back.csv"]
    found = accounted(root, {"medical_claim.zip": zipped(dict.fromkeys(names, CLAIMS) | {"../../../p": PART})})
    copies = {file.parquet_path for _, file in found.values()} - {None}
    assert [pq.read_metadata(path).num_rows for path in copies] == [1] * 5
    assert all(path.startswith(str(root / "copies")) and ".." not in path for path in copies)
    written = {str(path) for path in tmp_path.rglob("*") if path.is_file()}
    (record,) = filter(intact_record, (root / "copies").iterdir())
    assert written == copies | {str(record), str(root / "input" / "medical_claim.zip")}


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (altered(file_size=100_000_000_001), "unpacks to more than 100,000,000,000 bytes"),
        (altered(file_size=250_000_001), "unpacks to more than 200 times its size"),
        (zipped({f"medical_claim/{number}": b"" for number in range(10_001)}), "more than 10,000 files"),
    ],
    ids=["size", "ratio", "members"],
)
def test_a_zip_past_a_limit_is_refused_before_unpacking(tmp_path, monkeypatch, data, message):
    monkeypatch.delattr(listing, "unpacked")
    assert message in problems(tmp_path, {"delivery.zip": data})


def test_nesting(tmp_path):
    assert problems(tmp_path / "3", {"medical_claim.zip": nested(3)}) == ""
    assert "nested more than 3 deep" in problems(tmp_path / "4", {"medical_claim.zip": nested(4)})


def test_inner_zips_share_the_allowance(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 15_000)
    inner = zipped({"a.csv": CLAIMS.ljust(10_000, b"\n")})
    assert "2.zip: it unpacks to more" in problems(
        tmp_path, {"medical_claim.zip": zipped({"1.zip": inner, "2.zip": inner})}
    )


def test_bytes_are_counted_while_unpacking(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 100)
    with pytest.raises(limits.UnreadableFile), unpacked(io.BytesIO(bytes(101)), tmp_path, Allowance(1)):
        pass
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (altered(CLAIMS * 1000, file_size=len(CLAIMS)), "damaged"),
        (altered(flag_bits=1), "has a password"),
        (altered(compress_type=9), "other than deflate"),
        (altered(b"../elsewhere.csv", external_attr=stat.S_IFLNK << 16), "is a link"),
        (altered()[:-30], "damaged or cut short"),
    ],
    ids=["understated size", "password", "deflate64", "link", "cut short"],
)
def test_a_member_that_cannot_be_unpacked_stops_the_build(tmp_path, data, message):
    assert message in problems(tmp_path, {"medical_claim.zip": data})


@pytest.mark.filterwarnings("ignore:Duplicate name")
@pytest.mark.parametrize("other", [CLAIMS * 2, CLAIMS.replace(b"2023", b"2022")], ids=["longer", "of the same size"])
def test_a_name_that_comes_twice(tmp_path, other):
    same, different = (zipped([("a.csv", CLAIMS), ("a.csv", second)]) for second in (CLAIMS, other))
    assert list(fates(tmp_path / "same", {"medical_claim.zip": same}).values()) == ["left", "medical_claim"]
    assert "different files of this name" in problems(tmp_path / "different", {"medical_claim.zip": different})


def test_a_refused_zip_of_other_things_does_not_stop_the_build(tmp_path):
    data = altered(filename="holiday.mov", file_size=100_000_000_001)
    assert fates(tmp_path, {"films.zip": data}) == {"films.zip": "left"}


def test_a_damaged_zip_of_unknown_things_is_reported(tmp_path):
    assert fates(tmp_path, {"delivery.zip": altered()[:-30]}) == {"delivery.zip": "missed"}
