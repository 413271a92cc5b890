"""What `episodes run` decides for the user."""

import shutil
from datetime import date

import pytest
from medicare import bcda, cclf, ccw, standard
from medicare.histories import histories

from respiratory_episodes.running.choices import choose
from respiratory_episodes.running.input_format import recognise_format
from respiratory_episodes.warehouse.problems import Problem

WRITERS = {
    "standard": lambda people, folder: standard.write(people, folder, False),
    "rif": ccw.write,
    "cclf": cclf.write,
    "bcda": bcda.write,
}


@pytest.fixture(scope="module")
def people():
    return histories()[:10]


@pytest.mark.parametrize("is_zipped", [False, True])
@pytest.mark.parametrize("name", WRITERS)
def test_a_format_is_recognised(people, tmp_path, name, is_zipped):
    folder = WRITERS[name](people, tmp_path / "delivered")
    if is_zipped:
        folder = tmp_path / "zipped"
        shutil.make_archive(folder / "all", "zip", tmp_path / "delivered")
    assert recognise_format(folder, [], tmp_path)[0] == name


def test_two_formats_are_not_chosen_between(people, tmp_path):
    cclf.write(people, tmp_path / "input" / "new")
    ccw.write(people, tmp_path / "input" / "old")
    with pytest.raises(Problem, match=r"(?s)more than one format.*\(cclf\).*\(rif\).*--format"):
        recognise_format(tmp_path / "input", [], tmp_path)
    assert recognise_format(tmp_path / "input", ["old"], tmp_path)[0] == "cclf"


def survey(**changes):
    row = {"dense_start_date": date(2022, 1, 1), "as_of_date": date(2024, 3, 31), "last_complete_year": 2023}
    row |= {"lack_of_people": None, "lack_of_history": None} | changes
    return {"mips": row | {"lack_of_history": "short"}, "ohio": row | {"lack_of_people": "nobody"}, "abms": row}


@pytest.mark.parametrize(
    ("years", "measures", "expected"),
    [
        ([], [], ([2023], ["abms"])),
        ([2022], [], ([2022], ["mips", "abms"])),
        ([], ["ohio"], ([2023], ["ohio"])),
    ],
)
def test_what_is_given_stands_and_the_rest_is_chosen(years, measures, expected):
    choices = choose(survey(), years, measures)
    assert (choices.years, choices.measures) == expected


def test_claims_that_reach_no_years_end_need_a_year():
    with pytest.raises(Problem, match=r"No year is complete.*--year"):
        choose(survey(as_of_date=date(2022, 9, 30), last_complete_year=2021), [], [])
