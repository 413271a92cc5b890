"""Causes planted in half of a set of like groups. No method or limit was chosen on this seed."""

import csv

import pytest
from reports.commands import episodes
from support.build import build

from respiratory_episodes.demo.generate import generate_demo

pytestmark = pytest.mark.xdist_group("planted")
TITLES = {
    "more_admissions": "More admissions",
    "dearer_inhalers": "Costlier controller inhalers",
    "no_follow_up": "No follow-up visit after an exacerbation",
}


@pytest.fixture(scope="module")
def told(tmp_path_factory):
    """Each group's planted cause, and the headings of the opportunities on its first page."""
    folder = tmp_path_factory.mktemp("planted")
    generate_demo(folder / "claims", people=24_000, seed=2026, plant_causes=True)
    with (folder / "claims" / "planted_causes.csv").open() as file:
        planted = {row["tin"]: row["cause"] for row in csv.DictReader(file)}
    built = build(folder, input_dir=folder / "claims", measures=["mips"])
    episodes(built, "report", "--episode-pages", 0, *(f"--provider={tin}" for tin in planted))
    pages = {tin: (folder / "reports" / "providers" / tin / "index.html").read_text() for tin in planted}
    assert all(("Nothing stands out" in text) != ("<h3>" in text) for text in pages.values())
    return [(planted[tin], text.split("<h3>")[1:]) for tin, text in pages.items()]


def test_the_first_opportunity_names_the_planted_cause(told):
    named = [bool(found) and found[0].startswith(TITLES[cause]) for cause, found in told if cause]
    assert len(named) == 15
    assert sum(named) >= 0.9 * len(named)


def test_other_groups_are_seldom_told_of_any(told):
    alarms = [bool(found) for cause, found in told if not cause]
    assert len(alarms) == 15
    assert sum(alarms) <= 0.1 * len(alarms)
