"""Small inputs shaped as payers send them give the right values that are listed beside them."""

import csv
from decimal import Decimal
from functools import cache

import pytest
from support.build import PUBLIC_DATA, try_build

CASES = PUBLIC_DATA.parent / "cases"
VARIABLES = {
    "extracts": {"measures": ["mips", "ohio"]},
    "ohio_feed": {"measures": ["ohio"], "input_format": "ohio"},
    "rules": {"measures": ["mips", "ohio"]},
    "abms_rules": {"measures": ["abms"]},
}
# Each gives one row where the person's episodes agree.
QUERIES = {
    ("mips", "cost"): "select sum(observed_cost) from fct_mips_episodes",
    ("mips", "excluded"): "select distinct is_excluded from fct_mips_episodes",
    ("mips", "tin"): "select distinct tin from fct_mips_episodes",
    ("mips", "episodes"): "select count(*) from fct_mips_episodes",
    ("mips", "days"): "select sum(assigned_days) from fct_mips_episodes",
    ("abms", "cost"): "select sum(observed_cost) from fct_abms_episodes",
    ("abms", "excluded"): "select is_excluded from fct_abms_episodes",
    ("abms", "episodes"): "select count(*) from fct_abms_episodes",
    ("abms", "providers"): "select npi from fct_abms_episodes join fct_abms_episode_providers using (episode_id)",
    ("ohio", "cost"): "select sum(spend) from fct_ohio_episodes",
    ("ohio", "normalized"): "select sum(normalized_spend) from fct_ohio_episodes",
    ("ohio", "excluded"): "select distinct is_excluded from fct_ohio_episodes",
    ("ohio", "episodes"): "select count(*) from fct_ohio_episodes",
    ("ohio", "rejected"): "select count(*) from fct_rejected_claim_lines",
}
PARSERS = {"excluded": {"True": True, "False": False}.__getitem__, "tin": str, "providers": str}


def cases_of(name):
    path = CASES / f"{name}.csv"
    if not path.is_file():
        return [pytest.param(name, None, id=name, marks=pytest.mark.skip(reason=f"the cases in {path} are absent"))]
    group = pytest.mark.xdist_group(f"extracts_cases_{name}")
    return [
        pytest.param(name, case, id=f"{name}-{case['person_id']}-{case['measure']}-{case['field']}", marks=group)
        for case in csv.DictReader(path.read_text(encoding="utf-8").splitlines())
    ]


@pytest.fixture(scope="session")
def built_cases(tmp_path_factory):
    """Gives the build of a folder, made when it is first asked for."""
    return cache(lambda name: try_build(tmp_path_factory.mktemp(name), input_dir=CASES / name, **VARIABLES[name]))


@pytest.mark.parametrize(("name", "case"), [case for name in VARIABLES for case in cases_of(name)])
def test_the_right_value(built_cases, name, case):
    built = built_cases(name)
    assert built.succeeded, built.output[-3000:]
    found = built.column(f"{QUERIES[case['measure'], case['field']]} where person_id = ?", case["person_id"])
    assert found == [PARSERS.get(case["field"], Decimal)(case["right_value"])], case["case"]
