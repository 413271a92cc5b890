"""One stratum's regression and expected costs (4.7)."""

from collections import Counter
from statistics import fmean
from types import SimpleNamespace

import numpy as np
import statsmodels.api as sm

# From each end towards the reference, 65 to 69.
YOUNGER = [(0, 34), (35, 44), (45, 54), (55, 59), (60, 64)]
OLDER = [(95, 999), (90, 94), (85, 89), (80, 84), (75, 79), (70, 74)]


def percentile(values, percent):
    return float(np.percentile(values, percent, method="averaged_inverted_cdf"))


def add_age_terms(episodes):
    for bands in (YOUNGER, OLDER):
        ends = []
        for band in bands:
            ends += band
            low, high = min(ends), max(ends)
            members = [episode for episode in episodes if low <= episode.age <= high]
            if len(members) >= 15:
                ends = []
                for episode in members:
                    episode.adjustors.add((0, f"age_{low}_{'plus' if high == 999 else high}"))


def design(episodes, terms):
    return np.array([[1.0, *(term in episode.adjustors for term in terms)] for episode in episodes])


def independent_terms(episodes, candidates):
    terms = []
    for term in sorted(candidates):
        if np.linalg.matrix_rank(design(episodes, [*terms, term])) == len(terms) + 2:
            terms.append(term)
    return terms


def fit(episodes, candidates):
    costs, terms = np.array([episode.winsorized for episode in episodes]), independent_terms(episodes, candidates)
    result = sm.OLS(costs, design(episodes, terms)).fit()
    if terms and terms[-1][1] == "dual" and result.params[-1] < 0:
        terms.pop()
        result = sm.OLS(costs, design(episodes, terms)).fit()
    names = ["intercept", *(name for _, name in terms)]
    floor = percentile(result.fittedvalues, 0.5)
    expected = np.maximum(result.fittedvalues, floor)
    return SimpleNamespace(
        terms=terms,
        coefficients=dict(zip(names, result.params, strict=True)),
        standard_errors=dict(zip(names, result.bse, strict=True)),
        r_squared=result.rsquared,
        has_low_floor=floor < expected.mean() / 10,
        mean_ratio=(costs / expected).mean(),
    )


def fit_for_volume(episodes):
    """The form's fit, less its rarest terms where the lowest expected cost is too low."""
    counts = Counter(term for episode in episodes for term in episode.adjustors)
    candidates, dropped = {term for term, count in counts.items() if count >= 15}, set()
    model = fit(episodes, candidates)
    while model.terms and (model.has_low_floor or (dropped and model.mean_ratio > 1.05)):
        dropped.add(min(reversed(model.terms), key=counts.get))
        model = fit(episodes, candidates - dropped)
    model.dropped_for_volume = {name for _, name in dropped}
    return model


def rescale(episodes, target):
    factor = target / fmean(episode.expected for episode in episodes)
    for episode in episodes:
        episode.expected *= factor


def add_expected_costs(episodes):
    add_age_terms(episodes)
    cap = percentile([episode.scaled for episode in episodes], 98)
    for episode in episodes:
        episode.winsorized = min(episode.scaled, cap)
    model = fit_for_volume(episodes)
    for episode in episodes:
        episode.risk_factors = {name for _, name in episode.adjustors if name in model.coefficients}
        episode.expected = sum(model.coefficients[name] for name in ["intercept", *sorted(episode.risk_factors)])

    predicted = [episode.expected for episode in episodes]
    model.cap, model.floor = cap, percentile(predicted, 0.5)
    model.bottom_coded = sum(value < model.floor for value in predicted)
    for episode in episodes:
        episode.expected = max(episode.expected, model.floor)
    rescale(episodes, fmean(predicted))

    residuals = [episode.expected - episode.winsorized for episode in episodes]
    low, high = percentile(residuals, 1), percentile(residuals, 99)
    for episode, residual in zip(episodes, residuals, strict=True):
        if not low <= residual <= high:
            episode.is_outlier, episode.expected = True, None
    kept = [episode for episode in episodes if not episode.is_outlier]
    rescale(kept, fmean(episode.winsorized for episode in kept))
    return model
