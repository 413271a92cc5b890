"""How the feed's files are found, read and held to their summary."""

import csv
import gzip
import json
import random
from contextlib import suppress

import pyarrow.parquet as pq
import pytest
from support.build import PUBLIC_DATA, public_data, try_build

from cclf.feed import AUGUST, FILES, JULY, deliveries, members, part_b, record, write_zip
from respiratory_episodes.reading import fixed_records
from respiratory_episodes.reading.input_folder import FileKind, account_for_folder

PEOPLE = FileKind(
    "cclf_8", "zc8", "", "|".join(FILES["8"][1]), "bene_mbi_id|bene_dob",
    json.dumps({"lengths": FILES["8"][0], "fields": FILES["8"][1]}),
)  # fmt: skip
ROWS = [record("8", {"bene_mbi_id": f"MBI{n}", "bene_part_b_enrlmt_bgn_dt": f"201{n}-01-01"}) for n in range(3)]
TEXT = "\n".join(ROWS) + "\n"


def read(folder, data, name="ZC8"):
    (folder / "input").mkdir()
    (folder / "input" / name).write_bytes(data)
    return account_for_folder(str(folder / "input"), [PEOPLE], folder / "copies")[0][1]


def test_positions_and_lengths_are_those_of_cms():
    path = PUBLIC_DATA.parent / "formats" / "cclf_fields.csv"
    if not path.is_file():
        pytest.skip(f"{path} is absent")
    rows = list(csv.DictReader(path.read_text().splitlines()))
    for number, (lengths, fields) in FILES.items():
        own = [row for row in rows if row["file"] == f"CCLF{number}"]
        positions = {row["field"].lower(): (int(row["start"]), int(row["end"])) for row in own}
        assert fields.items() <= positions.items()
        assert max(lengths) == max(last for _, last in positions.values())


@pytest.mark.parametrize(
    "data",
    [
        pytest.param(TEXT.encode("latin-1"), id="as delivered"),
        pytest.param(TEXT.encode("utf-8-sig"), id="saved as UTF-8"),
        pytest.param(TEXT.encode("utf-16"), id="saved as UTF-16"),
        pytest.param(gzip.compress(TEXT.encode("latin-1")), id="gzip"),
        pytest.param(TEXT.replace("\n", "\r\n\r\n").encode("latin-1") + b"\x1a", id="blank lines and Ctrl-Z"),
        pytest.param("\r".join(row.rstrip() for row in ROWS).encode(), id="trimmed, with no last line end"),
        pytest.param(TEXT.replace("\n", "A NEW FIELD\n").encode("latin-1"), id="longer records"),
    ],
)
def test_fields_keep_their_place_and_no_name_is_copied(tmp_path, data):
    rows = pq.read_table(read(tmp_path, data).parquet_path).to_pylist()
    assert [[value for value in row.values() if value] for row in rows] == [
        [f"MBI{n}", f"201{n}-01-01"] for n in range(3)
    ]


def named(name, length):
    """A record with `name` where the first name starts, whose last filled position is `length`."""
    return (" " * 32 + "1950-01-02").ljust(61).encode() + name + b"0C2015-01-012016-01-01".ljust(length - 167) + b"X\n"


@pytest.mark.parametrize(
    "data",
    [
        pytest.param(named("JOSÉ ÁNGEL NÚÑEZ".ljust(105).encode(), 545), id="trimmed by as much as it grew"),
        pytest.param(named("PEÑA".encode().ljust(105), 545), id="padded by the byte, and trimmed"),
        pytest.param(named("PEÑA".encode().ljust(105), 560), id="padded by the byte, with a new field"),
        pytest.param(named("JOSÉ\u2019S".ljust(105).encode("cp1252"), 545), id="Windows-1252 that is UTF-8 by chance"),
        pytest.param((b"\xef\xbb\xbf" + named(b" " * 105, 549)) * 2, id="joined with their byte order marks"),
    ],
)
def test_a_misleading_length_shifts_no_field(tmp_path, data):
    rows = pq.read_table(read(tmp_path, data).parquet_path).to_pylist()
    assert {tuple(filter(None, row.values())) for row in rows} == {("1950-01-02", "0", "C", "2015-01-01", "2016-01-01")}


def test_a_record_that_was_converted_twice_is_refused(tmp_path):
    name = "PEÑA".ljust(105).encode().decode("latin-1").encode()
    assert "shifted the fields" in read(tmp_path, named(name, 549)).problem


@pytest.mark.parametrize("block", [7, 1000])
def test_accents_in_any_encoding_shift_no_field(tmp_path, monkeypatch, block):
    """A record of a stated length has a byte for each character. Any other is UTF-8 if Python can decode it."""
    monkeypatch.setattr(fixed_records, "BLOCK_CHARACTERS", block)
    chance, layout = random.Random(block), fixed_records.RecordLayout([8, 20], {"id": [1, 1], "rest": [2, 30]})
    pieces = [b"a", *(letter.encode() for letter in "Ñ\u0800€\ud7ff\U00010000\U0010ffff")]
    pieces += [
        b"\xd1",
        b"\xa0",
        b"\xc0\x80",
        b"\xe0\x9f\x80",
        b"\xed\xa0\x80",
        b"\xf0\x8f\x80\x80",
        b"\xf4\x90\x80\x80",
    ]
    records = [b"1" + b"".join(chance.choices(pieces, k=chance.randint(0, 3))) + b"z" for _ in range(500)]
    expected = []
    for data in records:
        text = data.decode("latin-1")
        with suppress(UnicodeError):
            text = text if len(data) == 8 else data.decode()
        expected.append(text[1:].encode("ascii", "replace").decode())
    (tmp_path / "ZC8").write_bytes(b"\r\n".join([*records, b""]))
    fixed_records.copy_records(tmp_path / "ZC8", layout, tmp_path / "copy")
    assert pq.read_table(tmp_path / "copy")["rest"].to_pylist() == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        pytest.param(TEXT[:-400], "cut short", id="cut"),
        pytest.param("".join(ROWS), "one record a line", id="no line ends"),
        pytest.param(TEXT.replace("\n", "", 1), "one record a line", id="one line end lost"),
    ],
)
def test_damaged_records_are_refused(tmp_path, text, words):
    assert words in read(tmp_path, text.encode("latin-1")).problem


def test_notes_on_a_file_are_not_records(tmp_path):
    file = read(tmp_path, b"CCLF8 has 31 fields\n", "ZC8 layout.txt")
    assert (file.row_count, file.problem) == (None, None)


def counted(folder, input_dir, **variables):
    arguments = ("--select", "+stg_cclf__file_counts +rpt_input_files", "--indirect-selection", "empty")
    return try_build(folder, *arguments, input_dir=input_dir, input_format="cclf", measures=["mips"], **variables)


def test_cms_stubs_parse_and_their_mismatch_is_reported(tmp_path):
    built = counted(tmp_path, public_data("cclf"))
    assert not built.succeeded
    assert "ZC8 has 40 rows, but ZC0 says 41." in built.output
    assert "CCLF5 is missing, but ZC0 says 6 rows." in built.output
    assert "ZC9 has" not in built.output


def test_a_cut_file_and_an_empty_zip_stop_the_build_but_an_excluded_file_does_not(tmp_path):
    for month, files in deliveries({"A1": part_b(1, 2, 3) + part_b(4, month=AUGUST)}).items():
        contents = members(month, files)
        for name in contents:
            if f"ZC5{JULY}" in name:
                contents[name] = b"".join(contents[name].splitlines(keepends=True)[:2])
        write_zip(tmp_path / "input", month, contents)
    (tmp_path / "input" / "P.A1234.ACO.ZCY23.D230910.T1000000").touch()
    built = counted(tmp_path, tmp_path / "input", input_exclude=["*ZC8*"])
    assert not built.succeeded
    assert f"ZC5{JULY}.T1000005 has 2 rows, but" in built.output
    assert "D230910.T1000000 is empty" in built.output
    assert f"ZC5{AUGUST}" not in built.output
    assert "is missing" not in built.output


def test_a_cut_zip_stops_the_build(tmp_path):
    path = write_zip(tmp_path / "input", JULY, members(JULY, deliveries({"A1": part_b(1)})[JULY]))
    path.write_bytes(path.read_bytes()[:-200])
    built = counted(tmp_path, tmp_path / "input")
    assert not built.succeeded
    assert f"{path.name}: it is damaged or cut short" in built.output
