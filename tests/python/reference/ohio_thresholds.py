"""The three sharing thresholds (4.9), given or derived from a year's PAPs."""

import numpy as np

from reference.ohio_sharing import gain_share, risk_share

NAMES = ("gain_sharing_limit", "commendable_threshold", "acceptable_threshold")


def break_even(sheet, paps, limit, acceptable):
    """Gains never fall as the threshold rises, so halving finds the lowest that comes nearest."""

    def gains(commendable):
        return sum(gain_share(sheet, pap, limit, commendable) for pap in paps)

    owed = -sum(risk_share(sheet, pap, acceptable) for pap in paps)
    wanted = min(owed, gains(acceptable))
    low, high = limit, acceptable
    for _ in range(100):
        middle = (low + high) / 2
        low, high = (low, middle) if gains(middle) >= wanted else (middle, high)
    return round(high, 6)


def thresholds(sheet, paps):
    """`paps` all have the minimum volume."""

    def percentile(name):
        averages = [round(pap["average_adjusted_spend"], 6) for pap in paps]
        return round(float(np.percentile(averages, sheet[name], method="averaged_inverted_cdf")), 6)

    limit, commendable, acceptable = given = [sheet[name] for name in NAMES]
    if None in given and len(paps) < sheet["minimum_paps_to_derive"]:
        return dict.fromkeys(NAMES)
    are_ends_given = limit is not None
    if not are_ends_given:
        limit, acceptable = percentile("gain_sharing_limit_percentile"), percentile("acceptable_percentile")
    if commendable is None:
        by_rank = sheet["commendable_percentile"] is not None
        commendable = percentile("commendable_percentile") if by_rank else break_even(sheet, paps, limit, acceptable)
    if are_ends_given:
        commendable = min(max(commendable, limit), acceptable)
    return dict(zip(NAMES, (min(limit, commendable), commendable, max(acceptable, commendable)), strict=True))
