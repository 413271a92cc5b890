"""Files that a query tool printed, or that were joined or sorted, lose and shift no row unnoticed."""

import pytest
from input.forms import save_workbook
from input.test_files_as_saved import prepared, problem_of, rows_of, saved

ROWS = [{"claimid": "c1", "payer": "Acme Inc", "paidamount": "1"}, {"claimid": "c2", "payer": "b", "paidamount": "2"}]
HEADER = ["claim_id", "person_id", "paid_date", "payer", "paid_amount"]
RECORD = ["c1", "p1", "2023-01-05", "a", "1"]


@pytest.mark.parametrize("delimiter", "~^¦|")
def test_spaces_that_pad_the_names_are_not_the_delimiter(tmp_path, delimiter):
    text = "claim_id  @payer     @paid_amount\nc1        @Acme Inc  @          1\nc2        @b         @          2\n"
    rows = rows_of(saved(tmp_path, text.replace("@", delimiter).encode()))
    assert [{key: value.strip() for key, value in row.items()} for row in rows] == ROWS


def test_columns_lined_up_with_spaces_are_refused(tmp_path):
    text = b"claim_id  payer    paid_amount\nc12345678 Acme Inc 1\n"
    assert "lined up with spaces" in problem_of(saved(tmp_path, text))


def test_one_space_is_a_delimiter(tmp_path):
    assert rows_of(saved(tmp_path, b'claim_id payer paid_amount\nc1 "Acme Inc" 1\nc2 b 2\n')) == ROWS


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("start", ["\ufeffc2", '\ufeff"c2"', "\fc2"])
def test_the_mark_of_a_new_file_or_page_is_no_part_of_an_id(tmp_path, start, encoding):
    text = f"claim_id,payer,paid_amount\r\nc1,Acme Inc,1\r\n{start},b,2\r\n"
    assert rows_of(saved(tmp_path, text.encode(encoding))) == ROWS


@pytest.mark.parametrize("name", ["claims.csv", "claims.xlsx"])
@pytest.mark.parametrize(("above", "is_data"), [(RECORD, True), (["Run on", "3/1/2024", "", "", ""], False)])
def test_data_above_the_header_gets_a_warning(tmp_path, name, above, is_data):
    rows = [above, above, HEADER, RECORD]
    path = saved(tmp_path, "\n".join(map(",".join, rows)).encode(), name)
    if name.endswith("xlsx"):
        save_workbook(path, {"Claims": rows})
    (file,) = prepared(path)
    assert file.row_count == 1
    assert ("has 2 rows above its header" in (file.warning or "")) == is_data
