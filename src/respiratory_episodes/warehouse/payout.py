"""What Ohio's gain and risk sharing pays in all."""

from respiratory_episodes.warehouse.marts import Marts, Row


def read_payouts(marts: Marts) -> list[Row]:
    """By condition. A warehouse without Ohio, or that an earlier release built, has none."""
    return marts.rows("select * from rpt_ohio_payout order by condition") if marts.can_show("rpt_ohio_payout") else []


def payout_sentence(payout: Row) -> str:
    net = payout["net_amount"]
    if net is None:
        return f"Ohio {payout['condition']}: the payout is unknown, since there are no sharing thresholds."
    return (
        f"Ohio {payout['condition']}: gain shares ${payout['gain_amount']:,.2f}, "
        f"risk shares ${abs(payout['risk_amount']):,.2f}, net payout {'-' * (net < 0)}${abs(net):,.2f}"
        f"{', on derived thresholds' if payout['threshold_origin'] == 'derived' else ''}."
    )
