"""Ordinary least squares per stratum, from the cross-product sums of 0/1 terms.

Gives one row per term: its estimate, or why it was dropped. Self-contained, so that a cluster can run it.
"""

import math
from typing import Any

import numpy as np
import pandas as pd

COLUMN_TYPES = {
    "measure": "string",
    "stratum": "string",
    "term": "string",
    "dropped_reason": "string",
    "coefficient": "double",
    "standard_error": "double",
    "r_squared": "double",
}


def independent_terms(gram: pd.DataFrame, terms: list[str]) -> list[str]:
    """Keep each term, in order, unless those already kept span it."""
    kept: list[str] = []
    for term in terms:
        trial = [*kept, term]
        if np.linalg.matrix_rank(gram.loc[trial, trial].to_numpy(), hermitian=True) == len(trial):
            kept = trial
    return kept


def untenable_terms(gram: pd.DataFrame, diagonal: pd.DataFrame, terms: list[str]) -> dict[str, str]:
    """Drop the tested term with the lowest t statistic and refit, until all are positive and significant."""
    count, square_total, limit = diagonal[["episode_count", "outcome_square_sum", "p_value_limit"]].to_numpy(float)[0]
    kept, reasons = list(terms), {}
    while tested := [term for term in kept if diagonal.loc[term, "is_dropped_if_negative"]]:
        inverse, moments = np.linalg.inv(gram.loc[kept, kept]), diagonal.loc[kept, "outcome_sum"].to_numpy(float)
        coefficients = inverse @ moments
        variance = max(square_total - coefficients @ moments, 1e-12) / (count - len(kept))
        statistics = dict(zip(kept, coefficients.round(8) / np.sqrt(variance * np.diag(inverse)), strict=True))
        weakest = min(tested, key=lambda term: round(statistics[term], 8))
        if statistics[weakest] >= 0 and math.erfc(statistics[weakest] / math.sqrt(2)) <= limit:
            break
        reasons[weakest] = "negative_coefficient" if statistics[weakest] < 0 else "not_significant"
        kept.remove(weakest)
    return reasons


def fit_stratum(sums: pd.DataFrame) -> pd.DataFrame:
    diagonal = sums[sums["term"] == sums["other_term"]].sort_values("term_order").set_index("term")
    terms = list(diagonal.index)
    lower = sums.pivot(index="term", columns="other_term", values="episode_count")
    lower = lower.reindex(index=terms, columns=terms).astype(float)
    gram = lower.fillna(lower.T).fillna(0.0)
    moments = diagonal["outcome_sum"]
    count, total, square_total = diagonal[["episode_count", "outcome_sum", "outcome_square_sum"]].to_numpy(float)[0]

    def solve(chosen: list[str]) -> "pd.Series[float]":
        return pd.Series(np.linalg.solve(gram.loc[chosen, chosen], moments[chosen]), index=chosen)

    kept = independent_terms(gram, terms)
    reasons = {term: "collinear" for term in terms if term not in kept}
    if len(kept) >= count:
        reasons |= dict.fromkeys(kept[1:], "stratum_too_small")
    elif diagonal["p_value_limit"].notna().any():
        reasons |= untenable_terms(gram, diagonal, kept)
    else:
        # Rounding keeps floating-point noise around zero from deciding the sign.
        negative = solve(kept).round(8).lt(0) & diagonal.loc[kept, "is_dropped_if_negative"]
        reasons |= dict.fromkeys(negative[negative].index, "negative_coefficient")
    kept = [term for term in kept if term not in reasons]

    coefficients = solve(kept)
    residual_squares = max(square_total - float(coefficients @ moments[kept]), 0.0)
    total_squares = square_total - total**2 / count
    variance = residual_squares / (count - len(kept)) if count > len(kept) else np.nan
    errors = np.sqrt(variance * np.diag(np.linalg.inv(gram.loc[kept, kept])))
    return pd.DataFrame(
        {
            "measure": diagonal["measure"],
            "stratum": diagonal["stratum"],
            "term": pd.Series(terms, index=terms),
            "dropped_reason": pd.Series(reasons, dtype=object),
            "coefficient": coefficients,
            "standard_error": pd.Series(errors, index=kept),
            "r_squared": 1 - residual_squares / total_squares if total_squares > 1e-12 * square_total else np.nan,
        }
    )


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
    fits = [fit_stratum(stratum_sums) for _, stratum_sums in sums.groupby(["measure", "stratum"])]
    result = pd.concat(fits, ignore_index=True) if fits else pd.DataFrame(columns=list(COLUMN_TYPES))
    return as_relation(result, session)
