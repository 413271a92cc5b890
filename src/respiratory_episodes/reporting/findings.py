"""What a provider can act on: opportunities, the worklist, the trend and peers' quality. Older marts lack them."""

from respiratory_episodes.reporting.grouped_rows import rows_of_providers
from respiratory_episodes.reporting.scorecards import KEY, Scorecard
from respiratory_episodes.warehouse.marts import Marts, Row

OPPORTUNITIES_SHOWN = 3
# By mart: the query, and its rows' key and order.
QUERIES = {
    "fct_provider_cost_drivers": (
        "from fct_provider_cost_drivers join dim_cost_categories using (cost_category_id, breakdown) "
        "join (select score_id, provider_id from fct_provider_scores) using (score_id)",
        ["score_id"],
        "gap_amount desc, category",
    ),
    "fct_provider_opportunities": ("from fct_provider_opportunities", ["provider_id"], "amount desc, cause, score_id"),
    "fct_opportunity_episodes": (
        "from fct_opportunity_episodes "
        "join (select opportunity_id, provider_id from fct_provider_opportunities) using (opportunity_id)",
        ["opportunity_id"],
        "amount desc, event_count desc, episode_id",
    ),
    "fct_provider_score_history": ("from fct_provider_score_history", ["score_id"], "period_start_date"),
    "fct_worklist": ("from fct_worklist", ["provider_id"], "reason, last_event_date desc, person_id, episode_id"),
    "fct_ohio_pap_quality": (
        "select 'ohio_' || condition as program, pap_id as provider_id, coalesce(payer, '') as qualifier, * "
        "from fct_ohio_pap_quality",
        list(KEY),
        "metric",
    ),
    "fct_ohio_pap_totals": ("select pap_id as provider_id, * from fct_ohio_pap_totals", ["provider_id"], "pap_id"),
}


class Findings:
    def __init__(self, marts: Marts, provider_ids: list[str] | None = None) -> None:
        self._rows = {
            mart: rows_of_providers(marts, *query, provider_ids)
            for mart, query in QUERIES.items()
            if marts.can_show(mart)
        }

    def _of(self, mart: str, *key: str) -> list[Row]:
        return self._rows[mart].of(*key) if mart in self._rows else []

    def opportunities(self, cards: list[Scorecard]) -> list[Row] | None:
        """The largest in one provider's reports, each with its `card` and `episodes`. None if none could be sought."""
        # Ohio's are of no one score, but of all the PAP's.
        compared = {
            None if card.measure == "ohio" else card.standing["score_id"]: card
            for card in cards
            if card.standing.get("peer_score") is not None
        }
        if not compared or "fct_provider_opportunities" not in self._rows:
            return None
        found = [
            row for row in self._of("fct_provider_opportunities", cards[0].provider_id) if row["score_id"] in compared
        ]
        return [
            row
            | {
                "card": compared[row["score_id"]],
                "episodes": self._of("fct_opportunity_episodes", row["opportunity_id"]),
            }
            for row in found[:OPPORTUNITIES_SHOWN]
        ]

    def drivers(self, card: Scorecard) -> dict[str, Row]:
        rows = self._of("fct_provider_cost_drivers", card.standing.get("score_id", ""))
        return {row["cost_category_id"]: row for row in rows}

    def trend(self, card: Scorecard, period: Row) -> list[Row]:
        """The history may have kept other figures for this very period, so the build's own stand in."""
        kept = {row["period_id"]: row for row in self._of("fct_provider_score_history", card.standing["score_id"])}
        own = kept.get(period["period_id"], {})
        is_kept = own.get("score") == card.standing["score"]
        kept[period["period_id"]] = period | card.standing
        # Comparable with this period, which need not be the latest.
        return [
            row | {"is_alike": row is kept[period["period_id"]] or (is_kept and _has_same_settings(row, own))}
            for row in sorted(kept.values(), key=lambda row: row["period_start_date"])
        ]

    def worklist(self, provider_id: str, card: Scorecard | None = None) -> list[Row]:
        rows = self._of("fct_worklist", provider_id)
        return [row for row in rows if not card or (row["program"], provider_id, row["payer"] or "") == card.key]

    def peer_rates(self, card: Scorecard) -> dict[str, float]:
        return {row["metric"]: row["peer_rate"] for row in self._of("fct_ohio_pap_quality", *card.key)}

    def ohio_total(self, provider_id: str) -> Row | None:
        return next(iter(self._of("fct_ohio_pap_totals", provider_id)), None)


def _has_same_settings(period: Row, other: Row) -> bool:
    return bool(period["configuration_hash"] == other["configuration_hash"])
