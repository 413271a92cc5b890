"""De-identified reports, read as someone would who subtracts and multiplies what they show."""

import re
from collections import defaultdict
from itertools import combinations

import pytest

from reports.commands import SHARES_THE_DEMO, copy_marts, episodes
from reports.pages import figure, pages_under, people, table
from respiratory_episodes.reporting.scorecards import Scorecard
from respiratory_episodes.reporting.small_cells import cells_to_hide, steps_to_hide
from respiratory_episodes.reporting.withholding import cards_to_withhold

pytestmark = SHARES_THE_DEMO
SMALL = range(1, 11)


@pytest.fixture(scope="module", params=["demo", "small"])
def build(request):
    return request.getfixturevalue(request.param)


@pytest.fixture(scope="module")
def pages(build):
    episodes(build, "report", "--deidentified")
    root = build.database.parent / "reports-deidentified"
    return {str(path.relative_to(root)): text for path, text in pages_under(root).items()}


@pytest.fixture(scope="module")
def listed(pages):
    """Each measure's rows of the provider list."""
    rows = defaultdict(list)
    for _, provider_id, measure, scope, count, *others in table(pages["index.html"], "providers")[1:]:
        rows[measure].append({"id": provider_id, "scope": scope, "count": figure(count), "others": others})
    return rows


def left_over(total, rows):
    return total - sum(row["count"] or 0 for row in rows)


def test_no_page_has_a_person_an_episode_or_a_claim(pages):
    for name, text in pages.items():
        assert "De-identified." in text
        assert not people(text) and not re.search(r"\b([0-9a-f]{32}|[MR]\d{12})\b", text), name
        assert not any(table(text, kind) for kind in ("episodes", "open", "counts", "lines", "input")), name


def test_a_small_score_is_withheld_whole(pages, listed):
    rows = [row for rows in listed.values() for row in rows]
    assert not any(row["count"] in SMALL for row in rows)
    withheld = [row for row in rows if row["count"] is None]
    assert 0 < len(withheld) < len(rows)
    assert all(figure(text) is None for row in withheld for text in row["others"])
    notes = [text.partition("</main>")[0] for text in pages.values() if "figures are withheld" in text]
    assert len(notes) == len(withheld) and not any("$" in text for text in notes)


def test_no_small_count_follows_from_a_total(build, listed):
    for measure, program in [("MIPS group", "mips_tin"), ("Ohio asthma", "ohio_asthma"), ("Ohio COPD", "ohio_copd")]:
        total = build.value("select sum(episode_count) from fct_provider_scores where program = ?", program)
        assert left_over(total, listed[measure]) not in SMALL
    for group in listed["MIPS group"]:
        own = [row for row in listed["MIPS clinician"] if row["scope"] == f"TIN {group['id']}"]
        if group["count"] is None:
            assert all(row["count"] is None for row in own)
        else:
            assert all(left_over(group["count"], rows) not in SMALL for rows in [own, *([row] for row in own)])
    specialties = build.rows(
        "select list(npi) as npis, any_value(summaries.episode_count) as total from fct_abms_providers "
        "join fct_abms_specialty_summaries as summaries using (specialty_code) group by specialty_code"
    )
    for specialty in specialties:
        own = [row for row in listed["ABMS asthma"] if row["id"] in specialty["npis"]]
        assert not any(row["count"] for row in own) or left_over(specialty["total"], own) not in SMALL


def test_a_group_that_is_withheld_to_hide_another_takes_its_clinicians_along():
    """The total less `large` would be `tiny`, so `middle` goes too. Its two clinicians would add up to it."""
    patients = {
        ("mips_tin", "tiny", ""): range(3),
        ("mips_tin", "middle", ""): range(100, 140),
        ("mips_tin", "large", ""): range(200, 300),
        ("mips_tin_npi", "first", "middle"): range(100, 120),
        ("mips_tin_npi", "second", "middle"): range(120, 140),
    }
    scored = {
        Scorecard("mips", *key, {}, {"scored_count": len(own)}, {}, []): {f"e{n}": f"p{n}" for n in own}
        for key, own in patients.items()
    }
    withheld = cards_to_withhold(list(scored), scored)
    assert {card.provider_id for card in withheld} == {"tiny", "middle", "first", "second"}


def test_a_hospital_has_a_total_only_if_none_of_its_reports_is_withheld(demo, tmp_path):
    episodes(demo, "report", "--deidentified", "--output-dir", tmp_path)
    seen = set()
    for pap_id in demo.column("select distinct pap_id from fct_ohio_pap_totals"):
        folder = tmp_path / "providers" / pap_id
        withheld = {"figures are withheld" in path.read_text() for path in folder.glob("ohio-*.html")}
        assert ("Total payment" in (folder / "index.html").read_text()) == (withheld == {False})
        seen.add(frozenset(withheld))
    assert {frozenset({False}), frozenset({False, True})} <= seen


@pytest.mark.parametrize(("patients", "is_named"), [(10, False), (11, True)])
def test_an_opportunity_on_few_patients_is_not_named(demo, tmp_path, patients, is_named):
    tin = demo.value("select min(provider_id) from fct_provider_opportunities where program = 'mips_tin'")
    few = f"update fct_provider_opportunities set patient_count = {patients}, title = 'The cause'"
    episodes(copy_marts(demo, tmp_path, few), "report", "--deidentified", "--provider", tin)
    for name in ("index", "mips-tin"):
        text = (tmp_path / "reports-deidentified" / "providers" / tin / f"{name}.html").read_text()
        assert ("The cause" in text, "A finding on few patients is withheld" in text) == (is_named, not is_named)


def test_no_small_count_follows_from_a_rate(pages):
    for name, text in pages.items():
        if quality := table(text, "quality")[1:]:
            whole = figure(re.search(r"Included episodes</dt><dd>(.*?)</dd>", text)[1])
            parts = {row[0]: round(figure(row[1]) * whole / 100) for row in quality if figure(row[1]) is not None}
            assert not any(part in SMALL or whole - part in SMALL for part in parts.values()), name
            if {"A follow-up visit", "An early follow-up visit"} <= parts.keys():
                assert parts["A follow-up visit"] - parts["An early follow-up visit"] not in SMALL, name
        for heading, *cells in table(text, "summary")[1:]:
            if heading == "Episodes":
                assert not any(figure(cell) in SMALL for cell in cells), name
            elif heading in ("Min", "Max") or heading.startswith("%"):
                assert cells[:3] == ["*"] * 3, name


@pytest.mark.parametrize("name", ["mips", "ohio_asthma", "ohio_copd", "abms"])
def test_no_small_count_follows_from_a_funnel(pages, name):
    rows = table(pages["index.html"], f"funnel-{name}")[1:]
    assert not any(figure(row[1]) in SMALL for row in rows)
    steps = [figure(row[1]) for row in rows if row[2] and row[1] != "*"]
    assert not any(abs(first - second) in SMALL for first, second in combinations(steps, 2))


def test_checks_and_fallbacks_lose_their_counts(pages):
    assert {len(row) for name in ("warnings", "passed") for row in table(pages["index.html"], name)} == {3}
    assert "Rows" not in table(pages["index.html"], "coverage")[0]


@pytest.mark.parametrize(
    "counts, total, hidden",
    [
        ([0, 11, 40], 51, set()),
        ([10, 20, 40], 70, {0, 1}),  # one cell would be the total less the rest
        ([2, 3, 20, 40], 65, {0, 1, 2}),  # two would leave 5
        ([6, 7, 20], 33, {0, 1}),
        ([10, 10, 30, 40], 90, {0, 1, 2}),  # two that leave 20 are both 10
        ([20, 30], 55, {0}),  # 5 are in neither
        ([35], 40, {0}),
    ],
)
def test_cells_are_hidden_with_their_complements(counts, total, hidden):
    assert cells_to_hide(dict(enumerate(counts)), total) == hidden


def test_a_funnel_keeps_the_step_that_other_pages_show():
    assert steps_to_hide([100, 52, 48, 48, 7, 0], anchor=2) == {1, 4}
