"""Cost drivers, opportunities and Ohio's totals on the demo, worked out again and read from the pages."""

import pytest
from pytest import approx

from reports.commands import SHARES_THE_DEMO, copy_marts, episodes
from reports.pages import figure, people, table
from reports.test_comparison_marts import EPISODES, SCORES

pytestmark = SHARES_THE_DEMO
ALBUTEROL = "00173068220"  # the demo's only rescue inhaler
DRIVERS = f"({SCORES}) join fct_provider_cost_drivers using (score_id)"


def page(site, provider_id, name="index"):
    return (site / "providers" / provider_id / f"{name}.html").read_text()


def test_how_often_and_how_dear_add_up_to_every_gap(demo):
    assert not demo.rows(
        "select score_id, cost_category_id, gap_amount from fct_provider_cost_gaps except "
        "select score_id, cost_category_id, frequency_amount + price_amount from fct_provider_cost_drivers"
    )
    assert not demo.rows(
        f"select score_id from {DRIVERS} group by score_id, breakdown, gap_to_peers "
        "having sum(frequency_amount + price_amount) is distinct from gap_to_peers"
    )


def test_every_breakdown_gives_the_same_split(demo):
    totals = f"select score_id, sum(price_amount) as price from {DRIVERS} group by score_id, breakdown"
    assert (
        demo.value(
            f"select max(spread) from (select max(price) - min(price) as spread from ({totals}) group by score_id)"
        )
        < 0.1
    )


def test_rescue_fills_and_their_cost_are_the_ledgers(demo):
    own = demo.rows(
        f"select provider_id, count(*) as fills, avg(included_amount) as cost from ({EPISODES}) "
        "join fct_mips_episode_claim_lines using (episode_id) "
        f"where program = 'mips_tin' and service_code = '{ALBUTEROL}' and is_included group by all order by all"
    )
    rows = demo.rows(
        f"from {DRIVERS} where program = 'mips_tin' and cost_category_id = 'mips.service.rescue_inhalers' "
        "order by provider_id"
    )
    for row, expected in zip(rows, own, strict=True):
        assert row["events_per_100"] == approx(100 * expected["fills"] / row["episode_count"])
        assert float(row["cost_per_event"]) == approx(expected["cost"], abs=0.0051)


def test_a_gap_that_is_all_frequency_or_mostly_price_says_so(demo):
    rows = demo.frame(f"from {DRIVERS} where program = 'mips_tin' and breakdown = 'service'")
    unused = rows[rows["event_count"] == 0]
    assert len(unused) and (unused["frequency_amount"] == unused["gap_amount"]).all()
    dear = rows[(rows["cost_per_event"] > 1.2 * rows["peer_cost_per_event"]) & (rows["gap_amount"] > 0)]
    assert len(dear) > 20 and (dear["price_amount"] > 0).all()


def test_expected_events_are_the_peers_rate_in_the_same_stratum(demo):
    """In the specialties whose strata are too small for bands of risk."""
    uses = demo.frame(
        f"select provider_id, peer_group, stratum, count(claim_id) as fills from ({EPISODES}) left join "
        f"(from fct_abms_episode_claim_lines where service_code = '{ALBUTEROL}' and included_amount > 0) "
        "using (episode_id) where program = 'abms' group by provider_id, peer_group, stratum, episode_id"
    )
    uses = uses.groupby("peer_group").filter(lambda group: group["stratum"].value_counts().max() < 200)
    assert uses["provider_id"].nunique() > 10
    given = demo.frame(f"from {DRIVERS} where cost_category_id = 'abms.service.rescue_inhalers'").set_index(
        "provider_id"
    )
    for (provider_id, specialty), own in uses.groupby(["provider_id", "peer_group"]):
        peers = uses[(uses["peer_group"] == specialty) & (uses["provider_id"] != provider_id)]
        rates = peers.groupby("stratum")["fills"].mean().combine_first(own.groupby("stratum")["fills"].mean())
        if len(peers):
            assert given["expected_events_per_100"][provider_id] == approx(100 * own["stratum"].map(rates).mean())


def test_a_page_leads_with_the_three_largest_opportunities_and_their_episodes(demo, site):
    found = demo.rows("from fct_provider_opportunities where program = 'mips_tin' order by provider_id, amount desc")
    tins = demo.column("select tin from fct_mips_tin_scores")
    assert 0 < len({row["provider_id"] for row in found}) < len(tins)
    for tin in tins:
        own = [row for row in found if row["provider_id"] == tin][:3]
        for name in ("index", "mips-tin"):
            section = page(site, tin, name).partition('<section id="opportunities">')[2].partition("</section>")[0]
            assert ("Nothing stands out" in section) == (not own)
            for row, text in zip(own, section.split("<h3>")[1:], strict=True):
                assert text.startswith(f"{row['title']} <b>${float(row['amount']) + 0.001:,.0f}</b>")
                assert len(people(text)) == row["patient_count"]


def test_the_worklist_and_the_split_are_the_marts(demo, site):
    tin = demo.value("select mode(provider_id) from fct_worklist where program = 'mips_tin'")
    text = page(site, tin, "mips-tin")
    listed = demo.rows("select person_id, detail from fct_worklist where provider_id = ?", tin)
    assert sorted((row[0], row[2]) for row in table(text, "worklist")[1:]) == sorted(tuple(r.values()) for r in listed)
    row = demo.row(f"from {DRIVERS} where provider_id = ? and cost_category_id = 'mips.service.admissions'", tin)
    (shown,) = (cells[1:] for cells in table(text, "service") if cells[0] == "Admissions")
    columns = "events_per_100 expected_events_per_100 cost_per_event peer_cost_per_event gap_amount"
    expected = [float(row[name]) for name in [*columns.split(), "frequency_amount", "price_amount"]]
    assert list(map(figure, shown)) == approx(expected, abs=0.5)


def test_a_hospital_has_one_total_and_its_quality_beside_peers(demo, site):
    valid = demo.frame("from fct_ohio_episodes where is_in_period and not is_excluded")
    for pap_id, own in valid.groupby("pap_id"):
        text = page(site, pap_id)
        payments = sum(figure(row[-1]) or 0 for row in table(text, "reports")[1:])
        assert figure(text.partition("Total payment</dt>")[2].partition("</dd>")[0].rpartition('">')[2]) == approx(
            payments
        )
        peers = valid[valid["pap_id"] != pap_id].groupby("condition")["has_follow_up_visit"].mean()
        expected = [100 * own["has_follow_up_visit"].mean(), 100 * own["condition"].map(peers).mean()]
        assert list(map(figure, table(text, "total-quality")[1][1:])) == approx(expected, abs=0.051)


@pytest.mark.parametrize("settings, note", [("configuration_hash", ""), ("'other'", "Not comparable")])
def test_the_trend_gives_each_kept_period_with_its_interval(demo, tmp_path, settings, note):
    earlier = f"""
        insert into fct_provider_score_history
        select * replace (
            'earlier' as period_id, date '2022-01-01' as period_start_date, date '2022-12-31' as period_end_date,
            1000 as score, 900 as score_low, 1200 as score_high, {settings} as configuration_hash
        ) from fct_provider_score_history
    """
    now = demo.row("from fct_provider_scores where program = 'mips_tin' order by score_id limit 1")
    episodes(copy_marts(demo, tmp_path, earlier), "report", "--provider", now["provider_id"], "--episode-pages", 0)
    first, second = table(page(tmp_path / "reports", now["provider_id"], "mips-tin"), "trend")[1:]
    assert (first[0], *first[2:4]) == (f"31 Dec 2022{note}", "$1,000", "$900 to $1,200")
    assert list(map(figure, second[3].split(" to "))) == approx(
        [float(now["score_low"]), float(now["score_high"])], abs=0.5
    )


def test_unfit_data_give_no_opportunities(demo, tmp_path):
    tin = demo.value("select min(provider_id) from fct_provider_opportunities where program = 'mips_tin'")
    episodes(copy_marts(demo, tmp_path, "update dim_periods set fitness = 'unfit'"), "report", "--provider", tin)
    assert "Largest opportunities" not in page(tmp_path / "reports", tin) + page(tmp_path / "reports", tin, "mips-tin")


@pytest.mark.parametrize("coefficient, is_listed", [("null", True), (900, False)])
def test_no_ohio_factor_is_listed_where_a_gap_in_the_list_would_tell(demo, tmp_path, coefficient, is_listed):
    episode_id = demo.value("select min(episode_id) from fct_ohio_episode_risk_factors where risk_factor = 'diabetes'")
    weighted = (
        f"update fct_ohio_risk_coefficients set coefficient = {coefficient} where risk_factor = 'substance_abuse'"
    )
    episodes(copy_marts(demo, tmp_path, weighted), "report", "--episode", episode_id)
    text = (tmp_path / "reports" / "episodes" / f"{episode_id}.html").read_text()
    assert (["Diabetes"] in table(text, "factors")) == is_listed


def test_a_mips_page_names_factors_with_nothing_to_add_up(demo, tmp_path):
    factors = demo.row(
        "select episode_id, list(risk_factor) as names from fct_mips_episode_risk_factors group by all "
        "having bool_or(is_sensitive) and bool_or(risk_factor like 'hcc_count%') order by 1 limit 1"
    )
    episodes(demo, "report", "--episode", factors["episode_id"], "--output-dir", tmp_path)
    rows = table((tmp_path / "episodes" / f"{factors['episode_id']}.html").read_text(), "factors")[1:]
    assert 0 < len(rows) <= len(factors["names"]) - 2
    assert all(len(row) == 1 and "HCC count" not in row[0] for row in rows)
