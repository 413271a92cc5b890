"""Whether each measure can be believed on the input of a build."""

from dataclasses import dataclass

from respiratory_episodes.warehouse.marts import Marts, Row

MEANINGS = {
    "ok": "No check of the claims found a fault.",
    "caution": "The claims have faults that may move these results, or are too few to check.",
    "unfit": "The claims cannot support this measure. Do not pay or judge anyone on these results.",
}


@dataclass
class Verdict:
    fitness: str
    findings: list[Row]  # the checks that are not ok, the worst first

    @property
    def meaning(self) -> str:
        return MEANINGS[self.fitness]


def read_verdicts(marts: Marts) -> dict[str, Verdict]:
    """By measure. A warehouse that an earlier release built has none."""
    if not marts.can_show("rpt_measure_fitness"):
        return {}
    findings = marts.rows("select * from rpt_measure_fitness where verdict != 'ok' order by verdict desc, check_name")
    return {
        period["measure"]: Verdict(period["fitness"], [row for row in findings if row["measure"] == period["measure"]])
        for period in marts.rows("select measure, fitness from dim_periods order by measure = 'abms', measure")
    }
