"""The episodes that each provider report lists: those in the score first, then by cost."""

from respiratory_episodes.reporting.grouped_rows import rows_of_providers
from respiratory_episodes.reporting.masking import masked_episode
from respiratory_episodes.reporting.scorecards import KEY, Scorecard
from respiratory_episodes.reporting.small_cells import LARGEST_SMALL_COUNT
from respiratory_episodes.warehouse.marts import Marts, Row

SHARED = "episode_id, person_id, episode_start_date, episode_end_date, is_excluded, exclusion_reasons"
MIPS = f"{SHARED}, sub_group, is_outlier, winsorized_observed_cost, expected_cost, cost_ratio, observed_cost as cost"
EPISODES = {
    "mips": f"""
        select 'mips_tin' as program, tin as provider_id, '' as qualifier, {MIPS}, assigned_days
        from fct_mips_episodes
        union all
        select 'mips_tin_npi', npi, tin, {MIPS}, clinicians.assigned_days
        from fct_mips_episodes join fct_mips_episode_clinicians as clinicians using (episode_id, tin)
        where is_attributed
    """,
    "ohio": f"""
        select
            'ohio_' || condition as program, pap_id as provider_id, coalesce(payer, '') as qualifier, {SHARED},
            false as is_outlier, spend as cost, risk_score, adjusted_spend, has_follow_up_visit
        from fct_ohio_episodes
        where is_in_period and pap_id is not null
    """,
    "abms": f"""
        select
            'abms' as program, npi as provider_id, '' as qualifier, {SHARED}, false as is_outlier, age_stratum,
            winsorized_observed_cost, expected_cost, cost_ratio, observed_cost as cost, visit_share
        from fct_abms_episodes join fct_abms_episode_providers using (episode_id)
    """,
}
OPEN = "select 'mips_tin' as program, tin as provider_id, '' as qualifier, * from fct_mips_open_episodes"


class EpisodeLists:
    def __init__(self, marts: Marts, measures: list[str], provider_ids: list[str] | None = None) -> None:
        order = "is_excluded or is_outlier, cost desc, episode_id"
        self._ended = {name: rows_of_providers(marts, EPISODES[name], KEY, order, provider_ids) for name in measures}
        order = "cost_so_far desc, episode_id"
        self._open = rows_of_providers(marts, OPEN, KEY, order, provider_ids) if "mips" in measures else None

    def ended(self, card: Scorecard) -> list[Row]:
        return [masked_episode(episode) for episode in self._ended[card.measure].of(*card.key)]

    def still_open(self, card: Scorecard) -> list[Row]:
        return self._open.of(*card.key) if self._open else []

    def scored_people(self, card: Scorecard) -> dict[str, str]:
        """The patient of each episode in the score."""
        episodes = self._ended[card.measure].of(*card.key)
        return {
            row["episode_id"]: row["person_id"] for row in episodes if not (row["is_excluded"] or row["is_outlier"])
        }


def read_category_people(marts: Marts, measures: list[str], breakdown: str) -> dict[tuple[str, ...], set[str]]:
    """By report and category, the patients with any cost there, or one more than would be few."""
    people = {}
    for measure in measures if marts.can_show("fct_episode_categories") else []:
        for row in marts.rows(
            f"""
            select {", ".join(KEY)}, category, list(distinct person_id)[:{LARGEST_SMALL_COUNT + 1}] as people
            from ({EPISODES[measure]}) join fct_episode_categories using (episode_id)
            where breakdown = ? and amount != 0 group by all
            """,
            breakdown,
        ):
            people[*(row[name] for name in KEY), row["category"]] = set(row["people"])
    return people
