"""The pages in headless Chromium, against the marts."""

import pytest
from pytest import approx

from reports.commands import SHARES_THE_DEMO, episodes
from reports.pages import figure, table
from reports.small_group import MARKUP_NAME, MARKUP_PAYER

pytestmark = SHARES_THE_DEMO


def open_report(page, site, *words):
    page.goto((site / "index.html").as_uri())
    page.get_by_role("searchbox").fill(" ".join(words))
    page.locator("#providers tbody tr:visible a").first.click()
    page.wait_for_url("**/providers/**")


def column(page, name, heading):
    position = page.locator(f"#{name} thead th").all_inner_texts().index(heading) + 1
    return page.locator(f"#{name} tbody tr:visible > :nth-child({position})").all_inner_texts()


def tile(page, name):
    return figure(page.locator(f".tiles dt:text-is('{name}') + dd").inner_text())


def figures(page, name):
    return {row[0]: list(map(figure, row[1:])) for row in table(page.content(), name)[1:]}


def test_the_provider_list_searches_and_sorts(page, site, demo):
    page.goto((site / "index.html").as_uri())
    page.get_by_role("searchbox").fill("ohio COPD")
    payments = demo.column("select sharing_amount::double from fct_ohio_paps where condition = 'copd' order by 1")
    assert page.locator("output").inner_text().startswith(f"{len(payments)} of ")
    for expected in (payments, payments[::-1]):
        page.get_by_role("button", name="Ohio payment").click()
        assert list(map(figure, column(page, "providers", "Ohio payment"))) == expected

    for _ in range(2):
        page.get_by_role("button", name="Score").click()
        scores = list(map(figure, column(page, "providers", "Score")))
        assert scores[0] is not None and scores[-1] is None

    page.get_by_role("searchbox").fill("no such provider")
    assert column(page, "providers", "ID") == []


def test_the_overview_agrees_with_the_marts(page, site, demo):
    page.goto((site / "index.html").as_uri())
    counts = demo.column("select step_count from rpt_episode_funnel where measure = 'mips' order by step_number, step")
    assert [row[0] for row in figures(page, "funnel-mips").values()] == counts
    assert tile(page, "Ohio gain shares") == demo.value(
        "select sum(greatest(sharing_amount, 0))::double from fct_ohio_paps"
    )
    read, *fates = figures(page, "input")["Medical claim"]
    assert read == sum(fates) == demo.value("select count(*) from stg_medical_claim_rows")
    assert len(column(page, "coverage", "Rule")) == demo.value(
        "select count(*) from rpt_rule_coverage where status != 'evaluated'"
    )
    assert page.locator("svg").count() == 5


@pytest.mark.parametrize("level", [1, 2, 4])
def test_an_ohio_payment_follows_from_the_figures_shown(page, site, demo, level):
    pap = demo.row("from fct_ohio_paps where sharing_level = ? order by abs(sharing_amount) desc limit 1", level)
    open_report(page, site, pap["pap_id"], pap["condition"], pap["payer"])
    *_, difference, average, total, share, payment = (row[0] for row in figures(page, "arithmetic").values() if row)
    assert payment == tile(page, "Payment") == float(pap["sharing_amount"])
    assert difference / average * total * share / 100 == approx(payment, abs=0.5)
    assert ("owes" if level == 4 else "earns") in page.locator(".lead").inner_text()

    counts = figures(page, "counts")
    assert counts["Included"] == [pap["valid_episode_count"]]
    assert counts["Ending in the period"] == [len(column(page, "episodes", "Status"))] == [pap["episode_count"]]
    assert figures(page, "quality")["A follow-up visit"][0] == approx(pap["follow_up_visit_rate"], abs=0.051)
    assert figures(page, "types")["Outpatient"][-1] == float(pap["average_spend_outpatient_a"])
    page.get_by_role("searchbox").last.fill("included")
    assert sum(map(figure, column(page, "episodes", "Spend"))) == approx(total)


@pytest.mark.parametrize("mart, kind", [("fct_mips_tin_scores", "group"), ("fct_mips_tin_npi_scores", "clinician")])
def test_a_mips_report_agrees_with_the_marts(page, site, demo, mart, kind):
    row = demo.row(f"from {mart} where estimated_points between 2 and 9 order by score limit 1")
    open_report(page, site, "mips", kind, row["tin"], row.get("npi", ""))
    score = float(row["score"])
    assert tile(page, "Score") == score
    assert tile(page, "Estimated points") == float(row["estimated_points"])
    assert column(page, "episodes", "Status").count("Included") == row["episode_count"]
    high, low = demo.column(
        "select highest_score from mips_benchmarks "
        "where measurement_year = 2023 and points - ? in (0, 1) order by points",
        int(row["estimated_points"]),
    )
    assert f"above ${low:,} and up to ${high:,}" in page.locator("#benchmark").inner_text()
    for breakdown in ("clinical_theme", "care_setting"):
        *parts, total = figures(page, breakdown).values()
        assert sum(part[0] for part in parts) == approx(score)
        assert sum(part[2] for part in parts) == approx(total[2])


def test_the_abms_summary_has_the_samples_rows_and_columns(page, site, demo):
    npi = demo.value("select arg_max(npi, episode_count) from fct_abms_providers")
    open_report(page, site, "abms", npi)
    headings, *rows = table(page.content(), "summary")
    statistics = ["Average", "Min", "Median", "Max"]
    assert headings[1:] == ["MD", "Peer Group", "Non-Peer Group", "National Avg"]
    assert [row[0] for row in rows] == [
        *("Episodes", "Observed Costs†", *statistics, "Predicted Costs", *statistics),
        *("Observed-to-Expected Ratio", *statistics, "% ≥ 2.0", "% ≥ 2.5"),
    ]
    for position, group in enumerate(["provider", "peer", "non_peer", "all"], 1):
        mart = demo.row("from fct_abms_provider_summaries where npi = ? and comparison_group = ?", npi, group)
        values = list(map(float, list(mart.values())[2:]))
        shown = [figure(row[position]) for row in rows if len(row) > 1]
        assert shown[:9] == approx(values[:9], abs=0.5)
        assert [*shown[9:13], shown[13] / 100, shown[14] / 100] == approx(values[9:], abs=0.005)


@pytest.mark.parametrize("measure, cost", [("mips", "observed_cost"), ("ohio", "spend"), ("abms", "observed_cost")])
def test_an_episode_page_shows_every_included_line_and_its_rule(page, site, demo, measure, cost):
    open_report(page, site, measure)
    page.locator("#episodes a").first.click()
    page.wait_for_url("**/episodes/*")
    episode_id = page.url.rpartition("/")[2].removesuffix(".html")
    lines = demo.frame(f"from fct_{measure}_episode_claim_lines where episode_id = ? and is_included", episode_id)
    rules = page.locator("#lines td[title]").evaluate_all("cells => cells.map(cell => cell.title)")
    assert sorted(rules) == sorted(lines["rule"])
    assert sum(figure(text) or 0 for text in column(page, "lines", "Included")) == approx(
        demo.value(f"select {cost}::double from fct_{measure}_episodes where episode_id = ?", episode_id)
    )
    assert page.locator("svg:visible circle").count() == len(lines.groupby(["service_date", "care_setting"]))
    page.get_by_role("link", name="All reports for this provider").click()
    page.locator("#reports").wait_for()


def test_a_printed_list_is_not_cut_off(page, site):
    page.goto((site / "index.html").as_uri())
    page.emulate_media(media="print")
    assert page.locator(".scroll").evaluate("box => box.scrollHeight <= box.clientHeight + 1")


@pytest.fixture(scope="module")
def every_kind_of_page(site, small_site, demo, tmp_path_factory):
    """The largest of each kind, which has the most to fit."""
    others = tmp_path_factory.mktemp("kinds")
    episodes(demo, "report", "--deidentified", "--output-dir", others / "deidentified")
    episodes(demo, "report", "--provider", "070000001", "--show-unrelated", "--output-dir", others / "unrelated")
    kinds = ["index", "mips-tin", "mips-tin-npi-*", "ohio-asthma-*", "ohio-copd-*", "abms", "episodes/*"]
    patterns = ["index.html", *(f"providers/{ids}/{kind}.html" for kind in kinds for ids in ("0*", "9*"))]
    found = [list(root.glob(pattern)) for root in (site, small_site, *others.iterdir()) for pattern in patterns]
    return [max(paths, key=lambda path: path.stat().st_size) for paths in found if paths]


# What reaches past the page or past a box that would cut it off, and the smallest text of any chart.
FIT = """() => {
    document.querySelectorAll("details").forEach((details) => (details.open = true));
    const shown = (selector) => [...document.querySelectorAll(selector)].filter((node) => node.checkVisibility());
    const edge = document.documentElement.clientWidth + 1;
    return {
        wide: shown("table, svg, h1, p, dd").filter((node) => node.getBoundingClientRect().right > edge)
            .concat(shown("html, main, .scroll, .pair > *, td").filter((box) => box.scrollWidth > box.clientWidth + 1))
            .map((node) => node.outerHTML.slice(0, 90)),
        scale: Math.min(1, ...shown("svg").map((svg) => svg.getBoundingClientRect().width / svg.viewBox.baseVal.width)),
    };
}"""


@pytest.mark.parametrize("media, width", [("screen", 1280), ("screen", 360), ("print", 700)])
def test_every_kind_of_page_fits_a_desktop_a_phone_and_paper(page, every_kind_of_page, media, width):
    assert len(every_kind_of_page) > 25
    page.set_viewport_size({"width": width, "height": 800})
    page.emulate_media(media=media)
    for path in every_kind_of_page:
        page.goto(path.as_uri())
        fit = page.evaluate(FIT)
        assert fit["wide"] == [], path
        assert fit["scale"] >= (0.7 if media == "print" else 0.8), path


def test_a_list_on_a_phone_labels_its_values_and_can_be_searched(page, site):
    page.set_viewport_size({"width": 360, "height": 800})
    page.goto((site / "index.html").as_uri())
    page.get_by_role("searchbox").fill("070000001 group")
    score = page.locator("#providers tbody tr:visible td").nth(5)
    assert score.evaluate("cell => getComputedStyle(cell, '::before').content") == '"Score"'
    assert page.locator("#providers tbody tr:visible").count() == 1


def test_names_from_the_input_stay_text(page, small_site):
    open_report(page, small_site, "onerror", MARKUP_PAYER)
    assert page.locator("h1").inner_text() == MARKUP_NAME
    assert page.title().startswith(MARKUP_NAME)
    assert MARKUP_PAYER in page.locator(".about").inner_text()
    for address in (page.url, page.url.rpartition("/")[0] + "/index.html", (small_site / "index.html").as_uri()):
        page.goto(address)
        assert MARKUP_NAME in page.locator("body").inner_text()
        assert page.locator("img").count() == 0
        assert page.locator("script").count() == 1
        assert page.evaluate("window.injected") is None
