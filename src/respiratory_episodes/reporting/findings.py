"""What a provider can act on: opportunities, the worklist, the trend and peers' quality. Older marts lack them."""

from respiratory_episodes.reporting.grouped_rows import GroupedRows, rows_of_providers
from respiratory_episodes.reporting.scorecards import KEY, Scorecard
from respiratory_episodes.warehouse.marts import Marts, Row

OPPORTUNITIES_SHOWN = 3
SCORED = "join (select score_id, provider_id from fct_provider_scores) using (score_id)"
# By mart: the rows, their key and their order.
QUERIES = {
    "fct_provider_cost_drivers": (
        f"{SCORED} join dim_cost_categories using (cost_category_id, breakdown)",
        ["score_id"],
        "gap_amount desc, category",
    ),
    "fct_provider_opportunities": ("", ["score_id"], "opportunity_rank"),
    "fct_opportunity_episodes": (SCORED, ["score_id", "cause"], "amount desc, event_count desc, episode_id"),
    "fct_provider_score_history": ("", ["score_id"], "period_start_date"),
    "fct_worklist": ("", ["provider_id"], "reason, last_event_date desc, person_id, episode_id"),
}
PEER_RATES = """
    select 'ohio_' || condition as program, pap_id as provider_id, coalesce(payer, '') as qualifier, metric, peer_rate
    from fct_ohio_pap_quality
"""


class Findings:
    def __init__(self, marts: Marts, provider_ids: list[str] | None = None) -> None:
        self._rows: dict[str, GroupedRows] = {}
        queries = {mart: (f"from {mart} {joins}", keys, order) for mart, (joins, keys, order) in QUERIES.items()}
        queries["fct_ohio_pap_quality"] = (PEER_RATES, list(KEY), "metric")
        queries["fct_ohio_pap_totals"] = ("select pap_id as provider_id, * from fct_ohio_pap_totals", [KEY[1]], "1")
        for mart, (sql, keys, order) in queries.items():
            if mart in marts.names:
                self._rows[mart] = rows_of_providers(marts, sql, keys, order, provider_ids)

    def _of(self, mart: str, *key: str) -> list[Row]:
        return self._rows[mart].of(*key) if mart in self._rows else []

    def opportunities(self, cards: list[Scorecard]) -> list[Row] | None:
        """The largest in any of these reports, each with its `card` and `episodes`. None if none could be sought."""
        compared = [card for card in cards if card.standing.get("peer_score") is not None]
        if not compared or "fct_provider_opportunities" not in self._rows:
            return None
        found = [
            row | {"card": card}
            for card in compared
            for row in self._of("fct_provider_opportunities", card.standing["score_id"])
        ]
        return [
            row | {"episodes": self._of("fct_opportunity_episodes", row["score_id"], row["cause"])}
            for row in sorted(found, key=lambda row: -row["amount"])[:OPPORTUNITIES_SHOWN]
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
