"""Risk coefficients, scores and the high outlier (4.8 and 4.6)."""

from collections import Counter
from statistics import NormalDist, fmean, stdev

import numpy as np
import statsmodels.api as sm

from reference.ohio_input import Item
from reference.ohio_spend import cents


def design(episodes, factors):
    return np.array([[1.0, *(factor in episode.factors for factor in factors)] for episode in episodes])


def offer(sheet, episodes):
    """The factors to fit, and why each other is left out."""
    counts = Counter(factor for episode in episodes for factor in episode.factors)
    factors, dropped = [], {}
    for factor in sorted(counts):
        if counts[factor] < sheet["minimum_factor_episodes"]:
            continue
        if np.linalg.matrix_rank(design(episodes, [*factors, factor])) == len(factors) + 2:
            factors.append(factor)
        else:
            dropped[factor] = "collinear"
    return factors if len(episodes) > len(factors) + 1 else [], dropped


def fit(sheet, episodes):
    """Coefficients, standard errors and reasons for dropping, by factor number. Factor 0 is the risk-neutral spend."""
    clinical = {int(row["factor_number"]) for row in sheet.risk_factors if row["list_role"]}
    factors, dropped = offer(sheet, episodes)
    while True:
        model = sm.OLS([episode.fields["normalized_spend"] for episode in episodes], design(episodes, factors)).fit()
        values, errors = (dict(zip([0, *factors], x.tolist(), strict=True)) for x in (model.params, model.bse))
        t, weakest = min(((round(values[n] / errors[n], 8), n) for n in factors if n in clinical), default=(0, None))
        if weakest is None or (t >= 0 and 2 * NormalDist().cdf(-t) <= sheet["p_value_limit"]):
            return Item(coefficients={n: round(x, 10) for n, x in values.items()}, errors=errors, dropped=dropped)
        factors.remove(weakest)
        dropped[weakest] = "negative_coefficient" if t < 0 else "not_significant"


def own_coefficients(sheet):
    given = {n: sheet[f"risk_coefficient_{n:03}"] for n in range(1, len(sheet.risk_factors) + 1)}
    return {0: sheet["average_risk_neutral_spend"]} | {n: value for n, value in given.items() if value is not None}


def otherwise_valid(episodes, year):
    return [episode for episode in episodes if episode.last in year and not any(episode.flags.values())]


def adjust(sheet, episodes, basis):
    """Completes each episode's fields, and returns the model. What is not given comes from `basis`."""
    can_derive = len(basis) >= sheet["minimum_episodes_to_derive"]
    model = Item(coefficients={}, errors={}, dropped={})
    if sheet["average_risk_neutral_spend"]:
        model.coefficients = own_coefficients(sheet)
    elif can_derive:
        model = fit(sheet, basis)
    for episode in episodes:
        predicted = sum(model.coefficients.get(factor, 0) for factor in (0, *episode.factors))
        score = model.coefficients[0] / predicted if predicted > 0 else 1
        episode.fields |= {"risk_score": score, "is_risk_adjusted": predicted > 0}
        episode.fields["adjusted_spend"] = cents(episode.fields["spend"] * score)
    limit = sheet["high_outlier_threshold"]
    if limit is None and can_derive:
        spends = [episode.fields["adjusted_spend"] for episode in basis]
        limit = round(fmean(spends) + sheet["high_outlier_deviations"] * stdev(spends), 6)
    model.high_outlier_threshold = limit
    for episode in episodes:
        episode.flags["high_outlier"] = limit is not None and episode.fields["adjusted_spend"] > limit
        episode.fields |= {f"is_excluded_{name}": value for name, value in episode.flags.items()}
        episode.fields["is_excluded"] = any(episode.flags.values())
    return model
