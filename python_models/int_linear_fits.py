"""Ordinary least squares per stratum, from the cross-product sums of 0/1 terms.

Gives one row per trial and term: its estimate, or why it was dropped. Self-contained, so that a cluster can run it.
"""

import math
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

COLUMN_TYPES = {
    "measure": "string",
    "stratum": "string",
    "trial": "integer",
    "term": "string",
    "dropped_reason": "string",
    "coefficient": "double",
    "standard_error": "double",
    "r_squared": "double",
}


def independent_terms(gram: NDArray[np.float64], terms: list[int]) -> list[int]:
    """Keep each term, in order, unless those already kept span it."""
    left = gram[np.ix_(terms, terms)]
    kept = []
    for place, term in enumerate(terms):
        if left[place, place] > 1e-9 * gram[term, term]:
            kept.append(term)
            left = left - np.outer(left[place], left[place]) / left[place, place]
    return kept


def fit(gram: NDArray[np.float64], terms: list[dict[str, Any]], left_out: list[int]) -> list[dict[str, Any]]:
    """A row per term, the first of which is the intercept."""
    moments = np.array([term["outcome_sum"] for term in terms])
    count, total, square_total = (terms[0][name] for name in ("episode_count", "outcome_sum", "outcome_square_sum"))

    def solve(chosen: list[int]) -> tuple[NDArray[np.float64], NDArray[np.float64], float]:
        """Coefficients, their standard errors, and the residual sum of squares."""
        chosen_gram = gram[np.ix_(chosen, chosen)]
        coefficients = np.linalg.solve(chosen_gram, moments[chosen]).astype(float)
        residual_squares = max(square_total - float(coefficients @ moments[chosen]), 0.0)
        variance = residual_squares / (count - len(chosen)) if count > len(chosen) else np.nan
        return coefficients, np.sqrt(variance * np.diag(np.linalg.inv(chosen_gram))), residual_squares

    offered = [place for place in range(len(terms)) if place not in left_out]
    kept = independent_terms(gram, offered)
    reasons = dict.fromkeys(left_out, "expected_cost_too_low") | {p: "collinear" for p in offered if p not in kept}
    if len(kept) >= count:
        reasons |= dict.fromkeys(kept[1:], "stratum_too_small")
    elif pd.notna(terms[0]["p_value_limit"]):
        # The tested term with the lowest t statistic goes, and the rest are refitted, until that term passes.
        while tested := [place for place in kept if terms[place]["is_dropped_if_negative"]]:
            coefficients, errors, _ = solve(kept)
            statistics = dict(zip(kept, (coefficients.round(8) / errors.clip(1e-8)).round(8), strict=True))
            lowest, weakest = min((statistics[place], place) for place in tested)
            if lowest >= 0 and math.erfc(lowest / math.sqrt(2)) <= terms[0]["p_value_limit"]:
                break
            reasons[weakest] = "negative_coefficient" if lowest < 0 else "not_significant"
            kept.remove(weakest)
    else:
        # Rounding keeps floating-point noise around zero from deciding the sign.
        for place, coefficient in zip(kept, solve(kept)[0].round(8), strict=True):
            if coefficient < 0 and terms[place]["is_dropped_if_negative"]:
                reasons[place] = "negative_coefficient"
    kept = [place for place in kept if place not in reasons]

    coefficients, errors, residual_squares = solve(kept)
    total_squares = square_total - total**2 / count
    r_squared = 1 - residual_squares / total_squares if total_squares > 1e-12 * square_total else None
    return [
        term
        | {
            "trial": len(left_out),
            "dropped_reason": reasons.get(place),
            "coefficient": coefficients[kept.index(place)] if place in kept else None,
            "standard_error": errors[kept.index(place)] if place in kept else None,
            "r_squared": r_squared,
        }
        for place, term in enumerate(terms)
    ]


def fit_stratum(sums: pd.DataFrame) -> list[dict[str, Any]]:
    """Trial 0 has every term. Where trials are asked for, each leaves out the rarest term of the one before."""
    diagonal = sums[sums["term"] == sums["other_term"]].sort_values("term_order")
    lower = sums.pivot(index="term", columns="other_term", values="episode_count")
    lower = lower.reindex(index=diagonal["term"], columns=diagonal["term"]).astype(float)
    gram = lower.fillna(lower.T).fillna(0.0).to_numpy()
    terms = [{str(name): value for name, value in row.items()} for row in diagonal.to_dict("records")]
    rarest_first = sorted(range(1, len(terms)), key=lambda place: (terms[place]["episode_count"], -place))
    trials = range(len(terms) if terms[0]["has_trials"] else 1)
    return [row for trial in trials for row in fit(gram, terms, rarest_first[:trial])]


def as_pandas(relation: Any) -> Any:
    return relation.toPandas() if hasattr(relation, "toPandas") else relation.df()


def as_relation(table: pd.DataFrame, session: Any) -> Any:
    """Typed columns, even when there are no rows."""
    texts = table[list(COLUMN_TYPES)].map(lambda value: None if pd.isna(value) else str(value)).astype(object)
    casts = [f"cast({name} as {sql_type}) as {name}" for name, sql_type in COLUMN_TYPES.items()]
    if hasattr(session, "createDataFrame"):
        rows = texts.where(texts.notna(), None).to_numpy().tolist()
        return session.createDataFrame(rows, ", ".join(f"{name} string" for name in COLUMN_TYPES)).selectExpr(*casts)
    return session.from_df(texts).project(", ".join(casts))


def model(dbt: Any, session: Any) -> Any:
    sums = as_pandas(dbt.ref("int_cross_products"))
    rows = [row for _, stratum_sums in sums.groupby(["measure", "stratum"]) for row in fit_stratum(stratum_sums)]
    return as_relation(pd.DataFrame(rows, columns=list(COLUMN_TYPES), dtype=object), session)
