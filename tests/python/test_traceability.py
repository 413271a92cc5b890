"""docs/traceability.md names only what exists, and every unit test of a measure."""

import fnmatch
import re
from collections import Counter

import pytest
from support.build import PROJECT
from support.declarations import SETTINGS, declared, files, model_files

PAGE = (PROJECT / "docs" / "traceability.md").read_text(encoding="utf-8")
HEADER = "| Section | Models and seeds | Tests |"
SPECIFICATIONS = ["MIPS 2023", "MIPS 2020 field test", "Ohio", "ABMS"]
CHAPTERS = dict(chapter.split("\n", 1) for chapter in PAGE.split("\n## ")[1:])


def rows(text):
    lines = [line for line in text.splitlines() if line.startswith("|") and line not in (HEADER, "|---|---|---|")]
    return [[cell.strip() for cell in line.strip("|").split("|")] for line in lines]


def names(text):
    return re.findall(r"`([^`\n]+)`", text)


def named_tests():
    return [pattern for _, _, tests in rows(PAGE) for pattern in names(tests)]


@pytest.fixture(scope="module")
def models_and_seeds():
    return {path.stem for path in model_files() + files(["seeds"], "*.csv")}


@pytest.fixture(scope="module")
def known_tests():
    """A pytest function goes by its bare name only while no other file has one of that name."""
    functions = [
        (path.stem, name)
        for path in files(["tests/python"], "test_*.py")
        for name in re.findall(r"^def (test_\w+)", path.read_text(encoding="utf-8"), re.MULTILINE)
    ]
    counts = Counter(name for _, name in functions)
    return {
        *(f"{file}::{name}" for file, name in functions),
        *(name for name, count in counts.items() if count == 1),
        *(path.stem for path in files(SETTINGS["test-paths"], "*.sql")),
        *declared("unit_tests"),
    }


@pytest.mark.parametrize("specification", SPECIFICATIONS)
def test_each_specification_has_a_table(specification):
    assert HEADER in CHAPTERS[specification]
    assert rows(CHAPTERS[specification])


def test_every_row_names_a_model_or_seed_and_a_test():
    assert [section for section, models, tests in rows(PAGE) if not (names(models) and names(tests))] == []


def test_the_named_models_and_seeds_exist(models_and_seeds):
    assert {name for _, models, _ in rows(PAGE) for name in names(models)} - models_and_seeds == set()


def test_the_named_tests_exist(known_tests):
    unknown = [pattern for pattern in named_tests() if not fnmatch.filter(known_tests, pattern)]
    assert not unknown, "gone, or in two files and in need of the form test_file::test_name"


def test_every_unit_test_of_a_measure_is_traced_and_described():
    tests = {name: test for name, test in declared("unit_tests").items() if re.match("mips_|ohio_|abms_", name)}
    traced = {name for pattern in named_tests() for name in fnmatch.filter(tests, pattern)}
    assert set(tests) - traced == set()
    assert [name for name, test in tests.items() if not test.get("description")] == []


def test_the_expected_rows_of_a_unit_test_name_their_columns_in_one_order():
    """dbt stacks them by position, so a row in another order has its values swapped."""
    expected = {name: test["expect"].get("rows") for name, test in declared("unit_tests").items()}
    assert [name for name, rows in expected.items() if isinstance(rows, list) and len(set(map(tuple, rows))) > 1] == []


def test_the_example_commands_name_tests(known_tests):
    patterns = re.findall(r"(?:-k|--select) '?([\w*]+)", PAGE)
    assert [bool(fnmatch.filter(known_tests, pattern)) for pattern in patterns] == [True, True]
