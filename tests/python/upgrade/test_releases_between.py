"""A later release's warehouse lacks other marts and columns. Each is today's, with some taken away."""

import re

import pytest
from reports.commands import copy_marts, episodes
from reports.pages import pages_under

from upgrade.released import SHARES_THE_REBUILD

pytestmark = SHARES_THE_REBUILD

SECTIONS = {
    "verdict": 'class="verdict',
    "payout": 'id="payout"',
    "totals": "across conditions and payers",
    "drivers": 'id="service"',
    "opportunities": 'id="opportunities"',
    "codes": 'id="factors"',
}
# What the warehouse lacks, the words for it, and the section that goes.
CASES = [
    ("dim_periods.fitness", "the verdict on the claims", "verdict"),
    ("rpt_ohio_payout", "Ohio's net payout", "payout"),
    ("fct_ohio_pap_quality.peer_rate", "Ohio's totals and peers' quality", "totals"),
    ("fct_provider_cost_drivers.price_amount", "cost drivers", "drivers"),
    ("fct_provider_opportunities.opportunity_id", "opportunities", "opportunities"),
    ("fct_opportunity_episodes", "opportunities", "opportunities"),
    ("dim_codes", "episodes' codes and risk factors", "codes"),
    ("fct_opportunity_episodes.mips_measure", None, None),
    ("rpt_measure_fitness.mips_measure", None, None),
    ("rpt_input_files", None, None),
]


@pytest.mark.parametrize(("lacking", "words", "section"), CASES)
def test_only_the_part_that_needs_it_is_left_out(rebuilt, tmp_path, lacking, words, section):
    mart, _, column = lacking.partition(".")
    earlier = copy_marts(rebuilt, tmp_path, f"alter table {mart} drop {column}" if column else f"drop table {mart}")
    for output in (episodes(earlier, "status"), episodes(earlier, "report", "--episode-pages", 1)):
        assert "lacks some of what this release builds" in output
        assert re.findall(r"Left out: (.*)\.", output) == ([words] if words else [])
    pages = pages_under(tmp_path / "reports").values()
    assert all("<b>Earlier release.</b>" in text for text in pages)
    assert {name for name, mark in SECTIONS.items() if any(mark in text for text in pages)} == SECTIONS.keys() - {
        section
    }


def test_a_measure_that_was_not_built_is_not_lacking(rebuilt, tmp_path):
    assert "lacks some" not in episodes(copy_marts(rebuilt, tmp_path, keep=lambda name: "_ohio_" not in name), "status")
