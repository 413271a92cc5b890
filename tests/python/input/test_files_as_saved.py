"""Every way to save a table gives the same rows, or a message with the place and the remedy."""

import bz2
import csv
import gzip
import json
import lzma
import zipfile
from datetime import date, datetime

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pyreadstat
import pytest
from input.forms import save_text, save_workbook

from respiratory_episodes.reading import sas_files
from respiratory_episodes.reading.input_files import prepare_file

HEADER = ["claim_id", "payer", "ssn", "paid_amount"]
WANTED = ["claim_id", "payer", "paid_amount"]
ROWS = [
    ["007", 'Santé "Plus", A|B; C\tD €', "000-00-0000", "1,234.50"],
    ["#2", "two\nlines", "", ""],
    ["c3", "{{ x }} 100% \\", "", "(12.00)"],
]
EXPECTED = [{"claimid": row[0], "payer": row[1], "paidamount": row[3] or None} for row in ROWS]
TITLES = [["Claims by payer, 2023"], [], ["Run on", "3/1/2024"]]
START = b"claim_id,payer,paid_amount\nc1,a,1\n"
SECRET = "MBI1EG4TE5MK73"


def prepared(path):
    return prepare_file(path.name, path, WANTED, path.parent / "copies")


def rows_of(path):
    files = prepared(path)
    assert [file.problem for file in files if file.problem] == []
    return [row for file in files if file.parquet_path for row in pq.read_table(file.parquet_path).to_pylist()]


def problem_of(path):
    (file,) = prepared(path)
    assert file.parquet_path is None
    assert file.problem.startswith(f"{path.name}: ")
    assert SECRET not in file.problem
    return file.problem


def saved(folder, data, name="claims.csv"):
    (folder / name).write_bytes(data)
    return folder / name


@pytest.mark.parametrize("name", ["claims.csv", "claims.txt.gz"])
@pytest.mark.parametrize("delimiter", ",\t|;")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings_delimiters_and_gzip(tmp_path, encoding, delimiter, name):
    assert rows_of(save_text(tmp_path / name, [HEADER, *ROWS], encoding, delimiter)) == EXPECTED


LAYOUTS = {
    "title rows": [*TITLES, HEADER, *ROWS],
    "Excel's separator line": [["sep=", ""], HEADER, *ROWS],
    "blank rows": [HEADER, [], ROWS[0], ["", "", "", ""], ROWS[1], [" "], ROWS[2], [], []],
    "rows of delimiters": [HEADER, ["", "", "", ""], *ROWS],
    "trailing delimiters": [[*row, "", ""] for row in [HEADER, *ROWS]],
    "trailing delimiters on the rows": [HEADER, *([*row, ""] for row in ROWS)],
    "a trailing delimiter on the header": [[*HEADER, ""], *ROWS],
    "an unnamed first column": [["", *HEADER], *([number, *row] for number, row in enumerate(ROWS))],
    "case and spaces": [[" Claim ID ", "PAYER", "SSN", "Paid-Amount ($)"], *ROWS],
    "a wrapped name": [["claim_id", "payer", "ssn", "Paid\nAmount"], *ROWS],
    "another order": [row[::-1] for row in [HEADER, *ROWS]],
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts_of_text(tmp_path, layout, encoding):
    path = save_text(tmp_path / "claims.csv", LAYOUTS[layout], encoding)
    assert rows_of(path) == EXPECTED
    assert prepared(path)[0].warning is None


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts_of_a_sheet(tmp_path, layout):
    assert rows_of(save_workbook(tmp_path / "claims.xlsx", {"Claims": LAYOUTS[layout]})) == EXPECTED


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_line_endings(tmp_path, ending):
    path = save_text(tmp_path / "claims.csv", [HEADER, *ROWS], lineterminator=ending, quoting=csv.QUOTE_ALL)
    assert rows_of(path) == EXPECTED


def test_mixed_line_endings_and_none_at_the_end(tmp_path):
    rows = rows_of(saved(tmp_path, START + b"c2,b,2\r\nc3,c,3"))
    assert [row["paidamount"] for row in rows] == ["1", "2", "3"]


@pytest.mark.parametrize("title", [b"", b"Claims\n"])
def test_nul_padding_is_no_part_of_a_value(tmp_path, title):
    rows = rows_of(saved(tmp_path, title + START + b"c2\0\0,\0,2\n"))
    assert rows[1] == {"claimid": "c2", "payer": None, "paidamount": "2"}


def test_a_header_alone_is_an_empty_table(tmp_path):
    assert rows_of(save_text(tmp_path / "claims.csv", [HEADER])) == []


def test_windows_1252_is_noticed_on_the_last_line_and_reported(tmp_path):
    path = saved(tmp_path, START + b"c2,b,2\n" * 30_000 + b"c3,Sant\xe9,3\n")
    rows = rows_of(path)
    assert (len(rows), rows[-1]["payer"]) == (30_002, "Santé")
    assert prepared(path)[0].warning == "claims.csv is not UTF-8, and was read as Windows-1252."


def test_short_rows_are_filled_and_reported(tmp_path):
    path = saved(tmp_path, START + b"c2,b\n")
    assert rows_of(path)[1] == {"claimid": "c2", "payer": "b", "paidamount": None}
    assert "1 rows with fewer values than columns, the first on line 3" in prepared(path)[0].warning


@pytest.mark.parametrize("name", ["claims.csv", "claims.csv.gz", "O'Brien's [1] *.csv"])
@pytest.mark.parametrize("rows", [[HEADER, *ROWS], LAYOUTS["trailing delimiters"]])
def test_a_name_is_never_taken_for_a_pattern(tmp_path, name, rows):
    save_text(tmp_path / "O'Brien's 1 decoy.csv", rows)
    assert rows_of(save_text(tmp_path / name, rows)) == EXPECTED


def test_parquet_is_read_in_place(tmp_path):
    path = tmp_path / "claims.parquet"
    pq.write_table(pa.table({"Claim\nID": ["c1"], "ssn": ["0"], "paid_amount": [1.5]}), path)
    (file,) = prepared(path)
    assert file.parquet_path == str(path)
    assert json.loads(file.column_types) == {"Claim\nID": "string", "paid_amount": "double"}


def test_every_sheet_of_the_table_is_read_and_others_are_reported(tmp_path):
    sheets = {"Notes": [["Sent by", "payer"]], "Jan": [HEADER, ROWS[0]], "Empty": [], "Feb": [HEADER, *ROWS[1:]]}
    path = save_workbook(tmp_path / "claims.xlsx", sheets)
    assert rows_of(path) == EXPECTED
    assert [file.warning for file in prepared(path) if file.warning] == [
        "claims.xlsx#Notes has no header of this table, and was not read."
    ]


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        (1200, "1200"),
        (0, "0"),
        (0.1 + 0.2, "0.3"),
        (-12.5, "-12.5"),
        (123456789012345, "123456789012345"),
        (12345678901234567, "1.23456789012346E+16"),
        (date(2014, 7, 10), "2014-07-10T00:00:00"),
        (datetime(2014, 7, 10, 23, 30), "2014-07-10T23:30:00"),
        (True, "True"),
    ],
)
def test_typed_cells(tmp_path, cell, text):
    (row,) = rows_of(save_workbook(tmp_path / "claims.xlsx", {"Claims": [WANTED, [cell]]}))
    assert row["claimid"] == text


ID = SECRET.encode()
REFUSED = {
    "a value too many": (START + ID + b",a,1,234.50\n", "line 3 has 4 values under 3 column names. Put quotation"),
    "a shift into a blank": (START + ID + b",Acme, Inc,\n", "line 3 has 4 values under 3 column names"),
    "a shift on the first row": (b"claim_id,payer,paid_amount\n" + ID + b",A, B,\nc,a,1\n", "line 2 has 4 values"),
    "a shift past a trailing delimiter": (b"claim_id,paid_amount,\nc,1,\n" + ID + b",1,234\n", "line 3 has 3 values"),
    "an open quotation mark": (START + ID + b',"a,1\nc3,"a,b",1\n', "line 3 has a quotation mark that is not closed"),
    "no header": (ID + b",a,1\n", "none of its first 50 rows names any expected column. Add a header"),
    "a quoted file cut short": (b'"claim_id","payer"\n"' + ID + b'","Ac', "line 2 has a quotation mark"),
    "a second header": (START + b"payer,claim_id,paid_amount\na," + ID + b",1\n", "line 3 is a second header"),
    "a long delimiter": (b"claim_id~|~payer~|~paid_amount\n" + ID + b"~|~a~|~1\n", "delimiter has several characters"),
    "Parquet cut short": (b"PAR1" + ID, "damaged or cut short"),
    "a zip cut short": (b"PK\x03\x04" + ID, "damaged or cut short"),
    "an old workbook": (b"\xd0\xcf\x11\xe0" + ID, "not delimited text, Parquet, xlsx or sas7bdat"),
    "a column twice": (b"claim_id,payer,Claim ID\n" + ID + b",a,c\n", "row 1 has the column Claim ID twice"),
    "an unknown encoding": (START + ID + b",\x81\x8d,1\n", "Save it as UTF-8"),
    "gzip cut short": (gzip.compress(START + ID + b",a,1\n")[:-9], "damaged or cut short"),
    "a long line": (START + ID + b"," + b"a" * 1_000_000 + b",1\n", "line 3 is longer than 1,000,000 characters"),
    "a long first line": (b"a" * 3_000_000, "line 1 is longer than 1,000,000 characters"),
    "a wide header": (b"claim_id" + b",x" * 2000 + b"\n", "line 1 has more than 2,000 columns"),
    "a wide row": (START + ID + b"," * 2000 + b"\n", "line 3 has more than 2,000 columns"),
}


@pytest.mark.parametrize("fault", REFUSED)
def test_refused_text(tmp_path, fault):
    data, message = REFUSED[fault]
    assert message in problem_of(saved(tmp_path, data))


def test_a_long_gzip_file_cut_short_is_refused(tmp_path):
    data = gzip.compress(START + b"".join(b"c%d,a,1\n" % number for number in range(100_000)))
    assert "damaged or cut short" in problem_of(saved(tmp_path, data[: len(data) // 2]))


@pytest.mark.parametrize("fault", ["a long line", "a value too many"])
def test_a_fault_far_below_the_header_is_refused(tmp_path, fault):
    data, message = REFUSED[fault]
    path = saved(tmp_path, data.replace(START, START + b"c2,a,1\n" * 5000))
    assert message.replace("line 3", "line 5003") in problem_of(path)


def test_a_file_at_the_limits_is_read(tmp_path):
    rows = [["claim_id", *(f"x{number}" for number in range(1999))], ["c" * 990_000, *[""] * 1999]]
    assert rows_of(save_text(tmp_path / "claims.csv", rows, "utf-16")) == [{"claimid": "c" * 990_000}]


@pytest.mark.parametrize("name", ["c.parquet", "c.xlsx", "c.csv", "c.gz", "000001_0"])
@pytest.mark.parametrize("kind", ["text", "workbook", "sas", "gzip", "bz2", "xz"])
def test_content_decides_the_kind(tmp_path, kind, name):
    path = tmp_path / "saved"
    if kind == "workbook":
        save_workbook(path, {"Claims": [WANTED, ["c1", "a", "1"]]})
    elif kind == "sas":
        pyreadstat.write_sas7bdat(pd.DataFrame({"CLAIM_ID": ["c1"], "PAYER": ["a"], "PAID_AMOUNT": [1.0]}), path)
    else:
        path.write_bytes({"text": bytes, "gzip": gzip.compress, "bz2": bz2.compress, "xz": lzma.compress}[kind](START))
    assert rows_of(path.rename(tmp_path / name)) == [{"claimid": "c1", "payer": "a", "paidamount": "1"}]


@pytest.mark.parametrize("data", [b"", b"\r\n", b"\xef\xbb\xbf", gzip.compress(b"", mtime=0)])
def test_an_empty_part_has_no_rows(tmp_path, data):
    (file,) = prepared(saved(tmp_path, data))
    assert (file.row_count, file.problem, file.warning) == (0, None, None)


@pytest.mark.parametrize("title", [[], TITLES])
@pytest.mark.parametrize("delimiter", "~^*: !\x01\x1f¦þ")
def test_any_one_character_delimiter(tmp_path, delimiter, title):
    assert rows_of(save_text(tmp_path / "claims.txt", [*title, HEADER, *ROWS], delimiter=delimiter)) == EXPECTED


STRAY_QUOTES = {
    "a pair that would join three rows": ['"see chart', "none", 'tube 12"'],
    "a pair on neighbouring rows": ['"see chart', 'tube 12"'],
    "never closed": ["none", '"see chart', "none"],
    "text after the pair": ['"Big" Joe', "none"],
    "alone, as ditto marks": ["none", '"', '"'],
    "after a space": [' "see chart', 'tube 12"'],
}


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("position", range(3))
@pytest.mark.parametrize("habit", STRAY_QUOTES)
def test_quotation_marks_in_an_unquoted_file_are_text(tmp_path, habit, position, encoding, ending):
    notes = ["payer", *STRAY_QUOTES[habit]]
    rows = [["claim_id", "paid_amount"], *([f"c{number}", "1"] for number in range(len(notes) - 1))]
    lines = ["|".join([*row[:position], note, *row[position:]]) for row, note in zip(rows, notes, strict=True)]
    path = saved(tmp_path, (ending.join(lines) + ending).encode(encoding))
    assert [row["payer"] for row in rows_of(path)] == STRAY_QUOTES[habit]


def test_quotation_marks_do_not_join_the_values_of_one_row(tmp_path):
    rows = rows_of(saved(tmp_path, b'claim_id|payer|note|paid_amount\nc1|"a|12"|5\n'))
    assert rows == [{"claimid": "c1", "payer": '"a', "paidamount": "5"}]


def test_rows_joined_far_below_the_header_are_noticed(tmp_path):
    rows = rows_of(saved(tmp_path, START + b"c2,a,1\n" * 30_000 + b'c3,"a,1\nc4,b",1\n'))
    assert len(rows) == 30_003


def test_a_file_with_quoted_values_and_joined_rows_is_refused(tmp_path):
    path = saved(tmp_path, START + b'c2,"a, b",1\nc3,"a,1\nc4,b",1\n')
    assert "line 4 has a quotation mark" in problem_of(path)


@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
@pytest.mark.parametrize("text", ["a\nb, c, d, e", "a, b, c\nd", '12" tube\n\n"x"', "a\r\nb"])
def test_quoted_values_keep_their_line_breaks(tmp_path, text, quoting):
    path = save_text(tmp_path / "claims.csv", [WANTED, ["c1", text, "1"], ["c2", "b", "2"]], quoting=quoting)
    assert [row["payer"] for row in rows_of(path)] == [text, "b"]


FILLERS = {
    "a repeated header": (START + START, 2, 1),
    "a repeated header in capitals, after a BOM": (START + b"\xef\xbb\xbfCLAIM ID,PAYER,PAID AMOUNT\nc1,a,1\n", 2, 1),
    "dashes": (START.replace(b"\n", b"\n--------,-----,-----------\n", 1), 1, 1),
    "a count": (START + b"\n(1 rows affected)\n\nCompletion time: 2024-03-01T10:00:00\n", 1, 2),
    "a count with delimiters": (START + b"(1 row affected),,\n", 1, 1),
    "Ctrl-Z": (START + b"\x1a", 1, 1),
    "Ctrl-Z on a count": (START + b"(1 row affected)\x1a", 1, 1),
    "Ctrl-Z on dashes": (START + b"--------,-----,-----------\x1a", 1, 1),
    "Ctrl-Z on the last value": (START[:-1] + b"\x1a", 1, 0),
}


@pytest.mark.parametrize("filler", FILLERS)
def test_filler_rows_are_dropped_and_counted(tmp_path, filler):
    data, kept, dropped = FILLERS[filler]
    path = saved(tmp_path, data)
    assert rows_of(path) == [{"claimid": "c1", "payer": "a", "paidamount": "1"}] * kept
    (file,) = prepared(path)
    assert (file.row_count, file.dropped_row_count, file.warning) == (kept, dropped, None)


def test_a_value_that_is_a_column_name_is_kept(tmp_path):
    assert len(rows_of(saved(tmp_path, START + b"payer,a,-1\n-,a,-1\n"))) == 3


def save_sas(path, count=1):
    # 2023-02-10 is 23,051 days after 1960-01-01.
    columns = {"ID": 123456789012.0, "TIN": 1234.0, "DAY": 23051.0, "TIME": 23051 * 86400 + 80000.0, "PAID": 1.125}
    table = pd.DataFrame([columns | {"LINE": float(line), "NONE": float("nan")} for line in range(count)])
    pyreadstat.write_sas7bdat(table, path, variable_format={"TIN": "Z9.", "DAY": "YYMMDDN8.", "TIME": "DATETIME20."})
    return ["id", "tin", "day", "time", "paid", "line", "none"]


def test_sas_numbers_and_dates_in_chunks(tmp_path, monkeypatch):
    monkeypatch.setattr(sas_files, "CELLS_PER_CHUNK", 7 * 400)
    (file,) = prepare_file("c", tmp_path / "c", save_sas(tmp_path / "c", 1001), tmp_path / "copies")
    same = {"id": "123456789012", "tin": "000001234", "day": "2023-02-10", "time": "2023-02-10", "paid": "1.1250"}
    expected = [same | {"line": str(line), "none": None} for line in range(1001)]
    assert pq.read_table(file.parquet_path).to_pylist() == expected


def test_a_sas_file_cut_short_is_refused(tmp_path):
    path = tmp_path / "c"
    names = save_sas(path, 5000)
    path.write_bytes(path.read_bytes()[:-8192])
    assert "cut short" in prepare_file("c", path, names, tmp_path / "copies")[0].problem


def test_a_broken_link_is_refused(tmp_path):
    (tmp_path / "claims.csv").symlink_to(tmp_path / "gone.csv")
    assert "cannot be read" in problem_of(tmp_path / "claims.csv")


def test_wide_sheets_and_parquet_are_refused(tmp_path):
    names = ["claim_id", *(f"x{number}" for number in range(2000))]
    pq.write_table(pa.table({name: [1] for name in names}), tmp_path / "claims.parquet")
    assert "more than 2,000 columns" in problem_of(tmp_path / "claims.parquet")
    assert "more than 2,000 columns" in problem_of(save_workbook(tmp_path / "claims.xlsx", {"Claims": [names]}))


def test_a_workbook_too_large_is_refused_by_its_stated_size(tmp_path):
    path = save_workbook(tmp_path / "claims.xlsx", {"Claims": [HEADER, *ROWS]})
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("filler", "")
        archive.getinfo("filler").file_size = 2_000_000_001
    assert "unpacks to more than 2,000,000,000 bytes. Save it as CSV" in problem_of(path)


@pytest.mark.parametrize("damage", [ID + b"</v>", b"1</oops>"])
def test_a_damaged_sheet_is_refused(tmp_path, damage):
    whole = save_workbook(tmp_path / "whole.xlsx", {"Claims": [WANTED, ["c1", "a", 424242]]})
    with zipfile.ZipFile(whole) as source, zipfile.ZipFile(tmp_path / "claims.xlsx", "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"424242</v>", damage))
    assert "again" in problem_of(tmp_path / "claims.xlsx")
