"""The verdict stands on every page, and in `episodes status`."""

import re

from reports.commands import SHARES_THE_DEMO, copy_marts, episodes
from reports.pages import pages_under, table

pytestmark = SHARES_THE_DEMO

UNFIT = (
    "update rpt_measure_fitness set verdict = 'ok'",
    "update dim_periods set fitness = if(measure = 'ohio', 'unfit', 'ok')",
    """
    update rpt_measure_fitness set verdict = 'unfit', detail = '7 claims are odd.'
    where measure = 'ohio' and check_name = 'amount_scale'
    """,
)


def verdicts(text):
    return re.findall(r'<p class="verdict (\w+)">', text)


def test_every_page_gives_its_measures_verdict(small, tmp_path):
    marts = copy_marts(small, tmp_path, *UNFIT)
    episodes(marts, "report", "--episode-pages", 1)
    pages = pages_under(tmp_path / "reports")
    overview = pages.pop(tmp_path / "reports" / "index.html")
    assert verdicts(overview) == ["ok", "unfit", "ok"]
    assert table(overview, "fitness")[1][2:4] == ["Unfit", "7 claims are odd."]
    assert all(verdicts(text) for text in pages.values())
    ohio_pages = [text for path, text in pages.items() if "ohio" in path.name]
    assert ohio_pages
    assert all(verdicts(text) == ["unfit"] and "Do not pay" in text for text in ohio_pages)
    assert "ohio: unfit." in episodes(marts, "status")


def test_a_deidentified_page_gives_the_verdict_without_its_figures(small, tmp_path):
    episodes(copy_marts(small, tmp_path, *UNFIT), "report", "--deidentified")
    overview = (tmp_path / "reports-deidentified" / "index.html").read_text()
    assert "unfit" in verdicts(overview)
    assert "7 claims" not in overview
