"""The one screen that a run ends on."""

from collections import defaultdict
from dataclasses import dataclass

from respiratory_episodes.reporting.provenance import read_provenance
from respiratory_episodes.warehouse.fitness import MEANINGS, Verdict, read_verdicts
from respiratory_episodes.warehouse.marts import Marts
from respiratory_episodes.warehouse.payout import payout_sentence, read_payouts

# The funnel's step that counts the episodes in a measure's scores.
SCORED_STEPS = {"mips": "not_outlier", "ohio": "valid", "abms": "attributed"}
PROVIDERS = {"mips_tin": "groups", "mips_tin_npi": "clinicians", "ohio": "PAPs", "abms": "clinicians"}
MOST_FINDINGS = 5
MOST_WARNINGS = 3


@dataclass
class YearResult:
    year: int
    verdicts: dict[str, Verdict]
    scored: dict[str, str]  # by measure, in words
    payouts: list[str]


def read_year(marts: Marts, year: int) -> YearResult:
    verdicts = read_verdicts(marts)
    payouts = [payout_sentence(payout) for payout in read_payouts(marts)]
    return YearResult(year, verdicts, {measure: _scored(marts, measure) for measure in verdicts}, payouts)


def _scored(marts: Marts, measure: str) -> str:
    (episodes,) = marts.rows(
        "select coalesce(sum(step_count), 0) as n from rpt_episode_funnel where starts_with(measure, ?) and step = ?",
        measure,
        SCORED_STEPS[measure],
    )
    counts = [f"{episodes['n']:>9,} episodes"]
    for program, providers in PROVIDERS.items():
        if program.startswith(measure):
            (scored,) = marts.rows(
                "select count(distinct provider_id) as n from fct_provider_scores"
                " where regexp_replace(program, '^ohio_.*', 'ohio') = ? and score is not null",
                program,
            )
            counts.append(f"{scored['n']:,} {providers}")
    return ", ".join(counts)


def summary_lines(marts: Marts, results: list[YearResult]) -> list[str]:
    """`marts` are those of the last of the results."""
    lines = [f"Year  Measure  Verdict  {'Scored':>9}"]
    for result in results:
        for measure, verdict in result.verdicts.items():
            lines.append(f"{result.year}  {measure:<7}  {verdict.fitness:<7}  {result.scored[measure]}")
    if any(verdict.fitness == "unfit" for result in results for verdict in result.verdicts.values()):
        lines.append(f"unfit: {MEANINGS['unfit']}")
    lines += [f"{results[-1].year}, {payout}" for payout in results[-1].payouts]
    return [*lines, "", *_findings(results), *_warnings(marts), *_history(marts)]


def _findings(results: list[YearResult]) -> list[str]:
    """The worst first, and among equals the latest. One that several measures or years share is told once."""
    places = defaultdict(list)
    for result in reversed(results):
        for measure, verdict in result.verdicts.items():
            for row in verdict.findings:
                places[row["verdict"], row["detail"], row["remedy"]].append(f"{measure} {result.year}")
    ordered = sorted(places, key=lambda finding: finding[0] != "unfit")
    lines = []
    for verdict_name, detail, remedy in ordered[:MOST_FINDINGS]:
        lines += [f"{verdict_name} ({', '.join(places[verdict_name, detail, remedy])}): {detail}", f"    {remedy}"]
    if ordered[MOST_FINDINGS:]:
        lines.append(f"The log has all {len(ordered)} findings.")
    return lines


def _warnings(marts: Marts) -> list[str]:
    provenance = read_provenance(marts)
    programs = [row["program"] for row in marts.rows("select distinct program from fct_provider_scores")]
    lines = [f"{title}: {text}" for title, text in provenance.notices(sorted(programs) or provenance.measures)]
    told = [row["detail"] for verdict in provenance.verdicts.values() for row in verdict.findings]
    rows = marts.rows(
        "select detail from (select 1 as place, * from rpt_input_acceptance"
        " union all by name select 2 as place, * from rpt_output_acceptance)"
        " where status = 'warning' order by place, check_name, subject"
    )
    warnings = [row["detail"] for row in rows if not any(detail in row["detail"] for detail in told)]
    lines += [f"warning: {warning}" for warning in warnings[:MOST_WARNINGS]]
    if warnings[MOST_WARNINGS:]:
        lines.append(f"The report and the log have all {len(rows)} warnings.")
    return lines


def _history(marts: Marts) -> list[str]:
    periods = marts.rows(
        "select measure, year(period_start_date) as year, differences from dim_period_history order by year, measure"
    )
    years = sorted({str(period["year"]) for period in periods})
    lines = [f"History: fct_provider_score_history holds {', '.join(years)}."] * (len(years) > 1)
    if apart := [period for period in periods if period["differences"]]:
        names = sorted({name for period in apart for name in period["differences"].split(", ")})
        named = ", ".join(f"{period['measure']} {period['year']}" for period in apart)
        lines.append(
            f"Not comparable with the latest period: {named}."
            f" They differ in {', '.join(names[:4])}{' and more (see dim_period_history)' * (len(names) > 4)}."
        )
    return lines
