"""Scores (4.8) and points (42 CFR 414.1380(b)(2))."""

from collections import Counter, defaultdict
from statistics import fmean

from reference.mips_seeds import seed_by


def points(score, year):
    """Whole points for the range, and the way through it as a fraction of at most 0.9."""
    rows = seed_by("mips_benchmarks", "measurement_year")[str(year),]
    highest = {int(row["points"]): float(row["highest_score"]) for row in rows}
    whole = max((level for level in highest if score <= highest[level]), default=None)
    if whole in (None, 10):
        return whole or 1
    place = (highest[whole] - score) / (highest[whole] - highest[whole + 1])
    return round(whole + min(place, 0.9), 1)


def dominant_tins(episodes):
    """Those with over a fifth of the episodes that were fitted, or on average over half of their own strata."""
    fitted = [(episode.tin, (episode.sub_group, episode.has_part_d)) for episode in episodes if not episode.exclusions]
    own, strata, shares = Counter(fitted), Counter(stratum for _, stratum in fitted), defaultdict(list)
    for tin, stratum in fitted:
        shares[tin].append(own[tin, stratum] / strata[stratum])
    return {tin for tin, each in shares.items() if 5 * len(each) > len(fitted) or fmean(each) > 0.5}


def points_columns(row, is_dominant, year, level, fitness):
    published = seed_by("mips_national_averages", "measurement_year", "score_level")[str(year), level]
    obstacles = {
        "below_case_minimum": row["episode_count"] - row["episodes_without_ratio"] < 20,
        "no_benchmark": not published,
        "compared_with_itself": is_dominant,
        "unfit_data": fitness == "unfit",
    }
    if any(obstacles.values()):
        return {"points_basis": next(filter(obstacles.get, obstacles)), "estimated_points": None}
    (average,) = published
    return {
        "points_basis": "published_average_provisional" if average["copied_from_year"] else "published_average",
        "estimated_points": points(round(row["cost_ratio"] * float(average["average_cost"]), 2), year),
    }


def scores(episodes, owners_of, year, level, fitness):
    """`owners_of` lists the groups or clinicians that an episode is attributed to, each with its TIN first."""
    counted = [episode for episode in episodes if episode.expected is not None and owners_of(episode)]
    average, dominant = fmean(episode.winsorized for episode in counted), dominant_tins(episodes)
    by_owner = defaultdict(list)
    for episode in counted:
        for owner in owners_of(episode):
            by_owner[owner].append(episode)
    rows = {owner: score_row(own, average) for owner, own in by_owner.items()}
    return {owner: row | points_columns(row, owner[0] in dominant, year, level, fitness) for owner, row in rows.items()}


def score_row(episodes, average):
    rated = [episode for episode in episodes if episode.expected > 0]
    ratio = fmean([e.winsorized / e.expected for e in rated], [e.assigned_days for e in rated])
    return {
        "episode_count": len(episodes),
        "episodes_without_ratio": len(episodes) - len(rated),
        "assigned_days": sum(episode.assigned_days for episode in episodes),
        "mean_observed_cost": fmean(episode.winsorized for episode in episodes),
        "mean_expected_cost": fmean(episode.expected for episode in episodes),
        "cost_ratio": ratio,
        "national_average_cost": average,
        "score": ratio * average,
    }
