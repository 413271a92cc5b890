"""Text that is read in blocks gives what Python's csv module gives line by line, and seldom needs that module."""

import csv
import errno
import random
from itertools import count, islice

import pyarrow.parquet as pq
import pytest

from respiratory_episodes.reading import text_blocks
from respiratory_episodes.reading.filler_rows import without_filler
from respiratory_episodes.reading.headers import Header
from respiratory_episodes.reading.input_files import prepare_file
from respiratory_episodes.reading.limits import UnreadableFile
from respiratory_episodes.reading.parquet_copies import copy_rows, copy_with_duckdb
from respiratory_episodes.reading.plain_lines import Dialect
from respiratory_episodes.reading.text_files import delimited_rows, text_lines, unquoted_rows

NAMES = ["claim_id", "note", "payer", "paid_amount"]
WANTED = {"claimid", "payer", "paidamount"}
PLAIN = ["c1", "12.50", "", "Santé", "a b", '"q"', '""', "-3"]
AWKWARD = [
    *('"a@b"', '"say ""x"""', '"two\nlines"', '"a\r\n@@@\nb"', '"@""@"', '5"', 'a"b"', ' "spaced"', ' "a@ ""b"', " x "),
    *("\0", "a\0", "\x1a", "\x1f", "\ufeffc", "payer", " ", "\t", "--", '"', '"open', '"a"b', '"a" ', "(3 rows)"),
    *('"a@b"  ', ' "two\n"" @lines" ', '"a"" @b"'),
]
WRAPPED = ['"1 Elm St\nApt 2"', '"\n"', '"a\r\n\r\n""b"""', '"x@\n@y"', '"\n--\n--\n"', '"a@@@\n@@@b"', ' "a"b']
FILLER = ["", " ", "@@@", "---@---@---@---", "(1,200 rows affected)", "\x1a", "@".join(NAMES), "@".join(NAMES[::-1])]
FILLER += ['""@""@""@""', 'claim_id@note@payer@"paid\namount"']


def random_text(chance, delimiter):
    lines = ["Claims", "@".join(NAMES)]
    ending = chance.choice(["", "", "", "@", "@@", '@""'])
    usual, fillers = chance.choice([PLAIN, PLAIN * 2 + WRAPPED]), chance.sample(FILLER, 2)
    filler_share = chance.choice([0.1, 0.5])
    for _ in range(chance.randint(0, 8)):
        width = chance.choices([4, 3, 1, 5], [30, 2, 1, 1])[0]
        cells = [chance.choice(AWKWARD if chance.random() < 0.1 else usual) for _ in range(width)]
        lines.append(chance.choice(fillers) if chance.random() < filler_share else "@".join(cells) + ending)
    breaks = chance.choice([["\n"], ["\r\n"], ["\r"], ["\n", "\r\n", "\r\r\n"]])
    text = "".join(line + chance.choice(breaks) for line in lines).replace("@", delimiter)
    return text if chance.random() < 0.8 else text.rstrip("\r\n")


def outcome(copy, target):
    """Cleaning trims every value, so spaces before one do not count."""
    try:
        found = copy()
    except UnreadableFile:
        return "refused"
    rows = pq.read_table(target).to_pylist()
    return found, [[(value or "").lstrip(" ") for value in row.values()] for row in rows]


def both_readings(path, header, quote, is_quoted):
    target = path.with_suffix(".parquet")

    def line_by_line():
        lines, dropped = islice(text_lines(path, "utf-8"), 2, None), []
        rows = (
            delimited_rows(lines, header.delimiter, 2, 4, is_quoted)
            if quote
            else unquoted_rows(lines, header.delimiter, 2)
        )
        short = copy_rows(without_filler(rows, header, WANTED, dropped), header, WANTED, target)
        return len(short), short[:1], dropped

    def in_blocks():
        text = text_blocks.TextCopy(Dialect(header, WANTED, quote), is_quoted)
        text.write(path, "utf-8", target)
        return text.short_count, [text.first_short_line] if text.short_count else [], text.dropped

    return outcome(in_blocks, target), outcome(line_by_line, target)


@pytest.mark.parametrize("quote", ['"', ""])
@pytest.mark.parametrize("delimiter", [",", "\t", "|", " ", "¦"])
def test_blocks_of_any_size_agree_with_reading_line_by_line(tmp_path, monkeypatch, delimiter, quote):
    chance, path, refusals = random.Random(f"{delimiter}{quote}"), tmp_path / "claims.txt", 0
    for _ in range(150):
        monkeypatch.setattr(text_blocks, "BLOCK_CHARACTERS", chance.choice([7, 40, 1000]))
        monkeypatch.setattr(text_blocks, "MOST_LINES", chance.choice([2, 100]))
        text = random_text(chance, delimiter)
        path.write_bytes(text.encode())
        in_blocks, line_by_line = both_readings(path, Header(2, NAMES, delimiter), quote, chance.random() < 0.5)
        assert in_blocks == line_by_line, repr(text)
        refusals += in_blocks == "refused"
    assert 10 < refusals < 140


@pytest.mark.parametrize(("trailer", "is_plain"), [("", True), ("(2 rows)\n", False)])
def test_duckdb_still_copies_a_plain_file_for_programs_that_ask(tmp_path, trailer, is_plain):
    path, target = tmp_path / "claims.csv", tmp_path / "claims.parquet"
    path.write_text(f'{",".join(NAMES)}\nc1,x,"a, b",1\n\nc2,x,,2\n{trailer}')
    assert copy_with_duckdb(path, Header(1, NAMES, ","), WANTED, target) == is_plain
    if is_plain:
        expected = {"claimid": ["c1", "c2"], "payer": ["a, b", None], "paidamount": ["1", "2"]}
        assert pq.read_table(target).to_pydict() == expected


@pytest.mark.parametrize("delimiter", [",", "\t", "|"])
def test_what_duckdb_can_read_gives_the_same_values(tmp_path, delimiter):
    """DuckDB's parser is an independent one. Its text differs only in the spaces that cleaning trims."""
    chance, path, target, compared = random.Random(delimiter), tmp_path / "claims.txt", tmp_path / "duck.parquet", 0
    values = [*PLAIN, '"a@b"', '"a@b" ', ' "a@b"', '"say ""x"" "  ', '"two\nlines" ', '"a"" @ ""b"', '5"', " x "]
    for _ in range(40):
        rows = [[f"c{number}", *chance.choices(values, k=3)] for number in range(3)]
        path.write_text("".join("@".join(row) + "\n" for row in [NAMES, *rows]).replace("@", delimiter), "utf-8")
        if copy_with_duckdb(path, Header(1, NAMES, delimiter), WANTED, target):
            (file,) = prepare_file(path.name, path, sorted(WANTED), tmp_path / "copies")
            assert outcome(list, file.parquet_path) == outcome(list, target), rows
            compared += 1
    assert compared > 20


def test_a_stray_mark_after_a_quoted_amount_never_shifts_the_columns(tmp_path):
    path = tmp_path / "claims.csv"
    path.write_text('claim_id,paid_amount,payer\nc1,"1,234.50"*,\nc2,"2,500.00"*,\n')
    (file,) = prepare_file(path.name, path, sorted(WANTED), tmp_path / "copies")
    assert "line 2 has a quotation mark" in file.problem


@pytest.mark.parametrize("failing_block", [0, 1, 2])
def test_a_full_disk_at_any_block_stops_the_copy(tmp_path, monkeypatch, failing_block):
    path, blocks, write = tmp_path / "claims.csv", count(), pq.ParquetWriter.write_table
    path.write_text(f"{','.join(NAMES)}\nc1,x,a,1\nc2,x,a,1\nc3,x,a,1\n")

    def write_until_full(writer, table):
        if next(blocks) == failing_block:
            raise OSError(errno.ENOSPC, "No space left on device")
        write(writer, table)

    monkeypatch.setattr(text_blocks, "MOST_LINES", 1)
    monkeypatch.setattr(pq.ParquetWriter, "write_table", write_until_full)
    (file,) = prepare_file(path.name, path, sorted(WANTED), tmp_path / "copies")
    assert "No space left on device" in file.problem
    assert file.parquet_path is None


HABITS = {
    "Windows-1252": ("cp1252", "c{},x,Santé,1\n", "Santé"),
    "UTF-16": ("utf-16", "c{},x,Santé,1\r\n", "Santé"),
    "quoted commas": ("utf-8", '"c{}","x","Smith, ""J""","1"\n', 'Smith, "J"'),
    "a space after each comma": ("utf-8", 'c{}, x, "Smith, J", 1\n', "Smith, J"),
    "spaces after quoted values": ("utf-8", 'c{},"x" ,"Smith, J"  ,"1" \n', "Smith, J"),
    "a value that spells a column's name": ("utf-8", "c{},x,Payer,1\n", "Payer"),
    "two values that spell names": ("utf-8", "c{},Paid amount,Payer,1\n", "Payer"),
    "a line break in a value": ("utf-8", 'c{},x,"1 Elm St\nApt 2",1\n', "1 Elm St\nApt 2"),
    "several line breaks in a row": ("utf-16", 'c{},"\r\n" ,"a,\r\n\r\n""b""",1\r\n', 'a,\r\n\r\n"b"'),
    "a line break after an inch mark": ("utf-8", 'c{},5","a\nb",1\n', "a\nb"),
    "whole rows within a quoted value": ("utf-8", '"c{}","x","a,b\nc,d,e",1\n', "a,b\nc,d,e"),
    "short rows with quoted commas": ("utf-8", '"c{}","x","Smith, J"\n', "Smith, J"),
    "short rows": ("utf-8", "c{},x,a\n", "a"),
    "trailing delimiters": ("utf-8", "c{},x,a,1,\n", "a"),
    "doubled line breaks": ("utf-8", "c{},x,a,1\r\r\n", "a"),
    "NUL padding": ("utf-8", "c{}\0,x,a\0\0,1\n", "a"),
}


@pytest.fixture
def read_alone(monkeypatch):
    """An entry for each row that Python reads by itself."""
    starts = []

    def counted(lines, delimiter, lines_before, *arguments):
        starts.append(lines_before)
        return delimited_rows(lines, delimiter, lines_before, *arguments)

    monkeypatch.setattr(text_blocks, "delimited_rows", counted)
    return starts


def exported(folder, rows, encoding="utf-8"):
    path = folder / "claims.csv"
    path.write_bytes(f"Claims, 2023\n{','.join(NAMES)}\n{rows}(500 rows affected)\n".encode(encoding))
    (file,) = prepare_file(path.name, path, sorted([*WANTED, "note"]), folder / "copies")
    return file


@pytest.mark.parametrize("habit", HABITS)
def test_only_the_trailer_of_an_export_is_read_by_itself(tmp_path, read_alone, habit):
    encoding, row, payer = HABITS[habit]
    file = exported(tmp_path, "".join(map(row.format, range(500))), encoding)
    copied = pq.read_table(file.parquet_path).to_pydict()
    assert copied["claimid"] == [f"c{number}" for number in range(500)]
    assert set(copied["payer"]) == {payer}
    assert (len(read_alone), file.dropped_row_count) == (1, 1)


def test_the_filler_of_every_page_is_read_once(tmp_path, read_alone):
    page = f'c1,x,"a\n--\nb",1\n"","","",""\n--,--,--,--\n{",".join(NAMES)}\n'
    file = exported(tmp_path, page * 500)
    assert pq.read_table(file.parquet_path)["payer"].to_pylist() == ["a\n--\nb"] * 500
    assert file.detail == "Dropped 1001 repeated header, rule or trailer rows, the first on line 7."
    assert len(read_alone) == 4


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        ('c2,"a\nb",1\n', "has a quotation mark"),
        ('c2,x,"a,1\nc3,x,b",1\n', "has a quotation mark"),
        ('c2,x,"a\nb"c,1\n', "has a quotation mark"),
        ('c2,x,"' + ("a" * 600_000 + "\n") * 2 + '",1\n', "has a quotation mark"),
        ('c2,x,"a\nb",1,2\n', "has 5 values"),
        ((",".join(NAMES[::-1]) + "\n") * 2, "is a second header"),
    ],
    ids=["short", "joining two rows", "text after the mark", "too long", "overfull", "a second header twice"],
)
def test_a_fault_below_rows_with_line_breaks_is_named_by_its_line(tmp_path, monkeypatch, row, fault):
    monkeypatch.setattr(csv, "field_size_limit", lambda *_, limit=csv.field_size_limit: limit(1_000_000))
    assert f"line 203 {fault}" in exported(tmp_path, 'c1,x,"a\nb",1\n' * 100 + row).problem


def test_a_row_that_only_python_can_read_loses_none_below_it(tmp_path):
    """Between tabs, marks after a space may be text. The next value ends on a line that seems to start one."""
    path = tmp_path / "claims.txt"
    path.write_text("\t".join(NAMES) + '\nc1\t "a"b\t"x\n--\n--\n"\t1\nc2\tx\t"\ty"\t2\n')
    (file,) = prepare_file(path.name, path, sorted(WANTED), tmp_path / "copies")
    assert pq.read_table(file.parquet_path)["payer"].to_pylist() == ["x\n--\n--\n", "\ty"]
    assert file.dropped_row_count == 0
