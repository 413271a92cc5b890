"""Lists where a build and the reference differ."""

from math import isclose

from ohio.results import comorbidities


def keyed(rows, *columns):
    by_key = {tuple(row[column] for column in columns): row for row in rows}
    assert len(by_key) == len(rows)
    return by_key


def built_episodes(results):
    return keyed(results.table("fct_ohio_episodes"), "condition", "person_id", "episode_start_date")


def built_paps(results):
    return keyed(results.table("fct_ohio_paps"), "condition", "payer", "pap_id")


def agrees(column, built, expected):
    """Money agrees when the build holds the expected amount, rounded to cents."""
    if not isinstance(expected, float) or built is None:
        return built == expected
    is_ratio = any(word in column.lower() for word in ("score", "_ratio", "adjratio", "_rate", "papqm"))
    return isclose(built, expected, abs_tol=1e-6 if is_ratio else 0.00501)


def differences(built, expected, wanted=lambda column: True):
    """Both map a key to a row. Only the expected columns are compared."""
    assert set(built) == set(expected)
    return [
        (key, column, built[key][column], value)
        for key, row in expected.items()
        for column, value in row.items()
        if wanted(column) and not agrees(column, built[key][column], value)
    ]


def episode_differences(results, reference, wanted=lambda column: True):
    built = {key: row | {"comorbidities": comorbidities(row)} for key, row in built_episodes(results).items()}
    expected = {key: each.fields | {"comorbidities": each.comorbidities} for key, each in reference.episodes.items()}
    return differences(built, expected, wanted)


def derived_differences(results, reference):
    """Compares each condition's base rate, outlier threshold, dropped factors, thresholds and payout."""
    settings = {row["name"]: row["value"] for row in results.table("rpt_configuration")}
    built, expected = keyed(results.table("rpt_ohio_payout"), "condition"), {}
    for condition, model in reference.models.items():
        values = {name: getattr(model, name) for name in ("normalized_base_rate", "high_outlier_threshold")}
        expected[condition,] = values | model.thresholds | model.payout | {"dropped": model.dropped}
        reasons = results.coefficients(condition, "missing_reason")
        found = {name: float(settings[f"ohio.{condition}.{name}"]) for name in values}
        found["dropped"] = {number: reason for number, reason in reasons.items() if reason != "too_few_episodes"}
        built[condition,] = built[condition,] | found
    return differences(built, expected)


def line_differences(results, reference):
    """Compares the lines that are assigned to an episode."""
    built = {
        (*key, row["claim_id"], row["claim_line_number"]): row
        for key, episode in built_episodes(results).items()
        for row in results.of_episode("fct_ohio_episode_claim_lines", episode)
        if row["rule"] != "not_within_window" or row["is_included"]
    }
    expected = {
        (*key, each.claim.id, each.line.number): {
            "claim_type": each.claim.type,
            "episode_window": each.window,
            "rule": each.rule,
            "is_included": each.is_included,
            "included_amount": float(each.amount),
            "normalized_amount": float(each.normalized),
        }
        for key, episode in reference.episodes.items()
        for each in episode.lines
        if each.window
    }
    return differences(built, expected)
