"""What the page of one episode shows."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from respiratory_episodes.reporting.grouped_rows import GroupedRows
from respiratory_episodes.reporting.masking import masked_episode, masked_line, unmasked_factors
from respiratory_episodes.warehouse.marts import Marts, Row
from respiratory_episodes.warehouse.problems import Problem

BATCH_SIZE = 2_000
RISK_FACTORS = {
    # A count of conditions would tell that one is not listed.
    "mips": """
        select factors.*, terms.hcc_label as label
        from fct_mips_episode_risk_factors as factors
        join fct_mips_episodes using (episode_id)
        left join fct_mips_risk_coefficients as terms using (stratum, risk_factor)
        where risk_factor not like 'hcc_count%'
    """,
    # An Ohio patient has few factors, so a risk score that those listed do not explain would tell of the other.
    "ohio": """
        select factors.*, terms.coefficient, null::text as label
        from fct_ohio_episode_risk_factors as factors
        join fct_ohio_episodes using (episode_id)
        left join fct_ohio_risk_coefficients as terms using (condition, factor_number)
        qualify not bool_or(factors.is_sensitive and coalesce(terms.coefficient, 0) != 0) over (partition by condition)
    """,
    "abms": """
        select factors.*, terms.coefficient, terms.hcc_label as label
        from fct_abms_episode_risk_factors as factors
        join fct_abms_episodes using (episode_id)
        left join fct_abms_risk_coefficients as terms using (age_stratum, model_number, risk_factor)
    """,
}
NAMED_LINES = """
    select
        lines.*, coalesce(lines.drug_description, services.description) as service_description,
        diagnoses.description as diagnosis_description
    from {ledger} as lines
    left join dim_codes as services on service_code_system = services.code_system and service_code = services.code
    left join dim_codes as diagnoses on diagnosis_system = diagnoses.code_system and diagnosis_code = diagnoses.code
"""


@dataclass
class EpisodeDetails:
    measure: str
    episode: Row
    lines: list[Row]
    risk_factors: list[Row]
    unlisted_count: int = 0  # lines that are not included, and not among `lines`
    unlisted_cost: Decimal = Decimal(0)


def find_episodes(marts: Marts, measures: list[str], given: str) -> list[str]:
    """By a whole id, or by the eight characters that the lists show."""
    episodes = " union all ".join(f"select episode_id from fct_{measure}_episodes" for measure in measures)
    rows = marts.rows(f"from ({episodes}) where ? in (episode_id, left(episode_id, 8))", given)
    if not rows:
        raise Problem(f"No episode has the id {given}. A MIPS episode has a page only in the year that it ends.")
    return [row["episode_id"] for row in rows]


def read_episode_details(
    marts: Marts, measure: str, episode_ids: list[str], show_unrelated: bool = False
) -> Iterator[EpisodeDetails]:
    """Passes over ids that are not this measure's."""
    ledger = f"fct_{measure}_episode_claim_lines"
    all_lines, all_factors = NAMED_LINES.format(ledger=ledger), RISK_FACTORS[measure]
    if not marts.can_show("dim_codes"):  # of an earlier release
        all_lines = f"select columns(lambda name: name != 'is_sensitive') from {ledger}"  # so each is masked
        all_factors = "select '' as episode_id, '' as risk_factor, 0 as coefficient"
    for start in range(0, len(episode_ids), BATCH_SIZE):
        batch = episode_ids[start : start + BATCH_SIZE]
        episodes, lines, factors = (
            GroupedRows(marts, f"from ({rows}) where episode_id in (select unnest(?))", ["episode_id"], order, batch)
            for rows, order in [
                (f"from fct_{measure}_episodes", "person_id"),
                (all_lines, "service_date, claim_id, claim_line_number, line_sequence"),
                (all_factors, "coefficient desc, risk_factor"),
            ]
        )
        for episode_id in batch:
            for episode in episodes.of(episode_id):
                own = lines.of(episode_id)
                unlisted = [line for line in own if not (line["is_included"] or show_unrelated)]
                yield EpisodeDetails(
                    measure,
                    masked_episode(episode),
                    [masked_line(line) for line in own if line["is_included"] or show_unrelated],
                    unmasked_factors(factors.of(episode_id)),
                    len(unlisted),
                    Decimal(sum(line["line_cost"] or 0 for line in unlisted)),
                )
