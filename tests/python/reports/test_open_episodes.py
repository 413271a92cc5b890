"""Open MIPS episodes against the plain Python reference, on the demo's Medicare claims."""

from collections import defaultdict
from datetime import date

import pytest
from pytest import approx
from reference.mips_costs import included_amounts
from reference.mips_episodes import find_episodes
from reference.mips_input import DAY, read_people

from reports.commands import SHARES_THE_DEMO

pytestmark = SHARES_THE_DEMO
AS_OF = date(2023, 12, 31)


@pytest.fixture(scope="module")
def people(demo, demo_claims):
    """A third of the Medicare patients, less those with rows that the reference does not clean or cap."""
    claims = f"read_parquet('{demo_claims}/*_claim_*.parquet', union_by_name = true)"
    chosen = f"""
        select person_id from {claims} where right(person_id, 6)::integer % 3 = 0 group by person_id
        having bool_and(payer like 'medicare%' and allowed_amount >= 0)
            and count(*) filter (care_setting in ('irf', 'ltch')) = 0
            and count(*) = count(distinct (claim_id, claim_line_number))
    """
    tables = defaultdict(list)
    for table in ("medical_claim", "pharmacy_claim"):
        rows = demo.rows(f"from '{demo_claims}/{table}_*.parquet' where person_id in ({chosen})")
        tables[table] = [row | {"allowed_amount": float(row["standardized_amount"] or 0)} for row in rows]
    return read_people(tables)


def test_open_episodes_and_their_cost_so_far(demo, people):
    expected = {
        (name, episode.tin, episode.first, episode.last): episode
        for name, person in people.items()
        for episode in find_episodes(name, person, 2024)
        if episode.last - episode.assigned_days * DAY <= AS_OF  # its first assigned day is the next, at the latest
    }
    rows = {
        (row["person_id"], row["tin"], row["episode_start_date"], row["projected_end_date"]): row
        for row in demo.rows("from fct_mips_open_episodes")
        if row["person_id"] in people
    }
    assert rows.keys() == expected.keys() and len(rows) > 50
    for key, row in rows.items():
        cost, days = sum(included_amounts(expected[key]).values()), (AS_OF - expected[key].first).days + 1
        assert (row["as_of_date"], row["days_so_far"]) == (AS_OF, days)
        assert float(row["cost_so_far"]) == approx(cost, abs=0.02), key
        pace = approx(float(row["cost_so_far"]) * 365 / days, abs=0.0051) if days else None
        assert (row["scaled_cost_so_far"] and float(row["scaled_cost_so_far"])) == pace


def test_every_window_that_runs_past_the_last_day_has_an_open_episode(demo):
    running = "select person_id, tin from fct_mips_episodes where attribution_end_date > ?"
    assert len(demo.rows(running, AS_OF)) > 1000
    assert not demo.rows(f"{running} except select person_id, tin from fct_mips_open_episodes", AS_OF)
