"""What the overview shows about the build as a whole."""

from dataclasses import dataclass, field

from respiratory_episodes.warehouse.marts import Marts, Row
from respiratory_episodes.warehouse.payout import read_payouts


@dataclass
class Funnel:
    steps: list[Row]
    exclusions: list[Row]
    other_payers: list[Row] = field(default_factory=list)  # people who left, by payer type


@dataclass
class Overview:
    funnels: dict[str, Funnel]
    checks: list[Row]
    rules: list[Row]  # those not evaluated, or with a fallback
    payouts: list[Row] = field(default_factory=list)  # Ohio's, by condition


def read_overview(marts: Marts) -> Overview:
    funnels: dict[str, Funnel] = {}
    for row in marts.rows("select * from rpt_episode_funnel order by measure = 'abms', measure, step_number, step"):
        funnel = funnels.setdefault(row["measure"], Funnel([], []))
        kinds = {"excluded": funnel.exclusions, "left": funnel.other_payers}
        kinds.get(row["step"].partition("_")[0], funnel.steps).append(row)
    checks = """
        select * from (from rpt_input_acceptance union all by name from rpt_output_acceptance)
        order by status = 'ok', check_name, subject
    """
    rules = "select * from rpt_rule_coverage where status != 'evaluated' order by status desc, measure, rule"
    return Overview(funnels, marts.rows(checks), marts.rows(rules), read_payouts(marts))
