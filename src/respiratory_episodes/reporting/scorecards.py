"""What each provider report shows about its score."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from respiratory_episodes.reporting.grouped_rows import rows_of_providers
from respiratory_episodes.reporting.paths import provider_folder, safe_name
from respiratory_episodes.warehouse.marts import Marts, Row
from respiratory_episodes.warehouse.problems import Problem

# A report is one program's view of a provider. The qualifier is a clinician's TIN or a PAP's payer, else blank.
KEY = ("program", "provider_id", "qualifier")

FACTS = {
    "mips": """
        select 'mips_tin' as program, tin as provider_id, '' as qualifier, coalesce(episode_count, 0) as scored_count, *
        from (select tin from fct_mips_episodes union select tin from fct_mips_open_episodes)
        left join fct_mips_tin_scores using (tin)
        union all by name
        select 'mips_tin_npi' as program, npi as provider_id, tin as qualifier, episode_count as scored_count, *
        from fct_mips_tin_npi_scores
    """,
    "ohio": """
        select
            'ohio_' || condition as program, pap_id as provider_id, coalesce(payer, '') as qualifier,
            valid_episode_count as scored_count, *
        from fct_ohio_paps
    """,
    "abms": """
        select 'abms' as program, npi as provider_id, '' as qualifier, episode_count as scored_count, *
        from fct_abms_providers
    """,
}
STANDINGS = """
    select *, coalesce(case when program = 'mips_tin_npi' then tin else payer end, '') as qualifier
    from fct_provider_scores
"""
GAPS = """
    from fct_provider_cost_gaps join dim_cost_categories using (cost_category_id, breakdown)
    join (select score_id, provider_id from fct_provider_scores) using (score_id)
"""


@dataclass(eq=False)
class Scorecard:
    measure: str
    program: str
    provider_id: str
    qualifier: str
    provider: Row  # of dim_providers
    facts: Row  # of the measure's own mart
    standing: Row  # of fct_provider_scores, or empty
    gaps: list[Row]
    summaries: dict[str, Row] = field(default_factory=dict)  # ABMS's comparison groups
    is_withheld: bool = False

    @property
    def key(self) -> tuple[str, str, str]:
        return self.program, self.provider_id, self.qualifier

    @property
    def name(self) -> str:
        kind = "Group" if self.program == "mips_tin" else "Provider"
        return self.provider.get("provider_name") or f"{kind} {self.provider_id}"

    @property
    def folder(self) -> str:
        return provider_folder(self.provider_id)

    @property
    def page(self) -> str:
        suffix = f"-{safe_name(self.qualifier)}" if self.qualifier else ""
        return f"{self.program.replace('_', '-')}{suffix}.html"


def read_scorecards(marts: Marts, measures: list[str], provider_ids: list[str] | None = None) -> list[Scorecard]:
    """Every provider's, since each is shown among its peers. Only those of `provider_ids`, if given, have gaps."""
    providers = {row["provider_id"]: row for row in marts.rows("select * from dim_providers")}
    standings = {_key(row): row for row in marts.rows(STANDINGS)}
    gaps = rows_of_providers(marts, GAPS, ["score_id"], "gap_amount desc, provider_amount desc, category", provider_ids)
    summaries: dict[str, dict[str, Row]] = defaultdict(dict)
    for row in marts.rows("select * from fct_abms_provider_summaries") if "abms" in measures else []:
        summaries[row["npi"]][row["comparison_group"]] = row

    cards = []
    for measure in measures:
        for facts in sorted(marts.rows(FACTS[measure]), key=_key):
            if measure == "mips" and "points_basis" not in facts:
                facts["estimated_points"] = None  # an earlier release's, from local dollars against national cut-offs
            provider_id = facts["provider_id"]
            standing = standings.get(_key(facts), {})
            cards.append(
                Scorecard(
                    measure,
                    *_key(facts),
                    provider=providers.get(provider_id, {}),
                    facts=facts,
                    standing=standing,
                    gaps=gaps.of(standing.get("score_id", "")),
                    summaries=summaries[provider_id] if measure == "abms" else {},
                )
            )
    return cards


def find_providers(marts: Marts, measures: list[str], given: Iterable[str]) -> list[str]:
    """By their ids. A TIN may have its dash, or have lost its zeros."""
    ids = " union ".join(f"select provider_id from ({FACTS[measure]})" for measure in measures)
    known = {row["provider_id"] for row in marts.rows(ids)}
    found = set()
    for text in given:
        spellings = [text, text.strip().upper(), text.strip().replace("-", "").zfill(9)]
        if not (matches := [spelling for spelling in spellings if spelling in known]):
            raise Problem(
                f"No provider with a report has the id {text}. Give a group's TIN, a clinician's NPI or a PAP's id, "
                "as the overview lists them. A provider with no episode in the period has no report."
            )
        found.add(matches[0])
    return sorted(found)


def ranked_scores(cards: list[Scorecard]) -> dict[tuple[str, str], list[float]]:
    """By program and peer group."""
    scores = defaultdict(list)
    for card in cards:
        if card.standing.get("cost_rank") and card.standing["score"] is not None:
            scores[card.program, card.standing["peer_group"]].append(float(card.standing["score"]))
    return dict(scores)


def _key(row: Row) -> tuple[str, str, str]:
    return row["program"], row["provider_id"], row["qualifier"]
