"""Attribution (section 7) and provider summaries (section 8)."""

from collections import Counter, defaultdict
from statistics import fmean, median

from statsmodels.stats.proportion import proportion_confint

from reference.abms_input import starts_in
from reference.abms_seeds import any_listed
from reference.mips_regression import percentile


def visit_counts(person, year):
    by_visit = defaultdict(Counter)
    for line in person.lines:
        is_evaluation = line.setting == "professional" and any_listed("evaluation", line.codes)
        if is_evaluation and line.rule == "related_diagnosis" and starts_in(line, year):
            by_visit[line.stay.first if line.stay else line.key][line.npi] += 1
    return Counter(min(lines, key=lambda npi: (not npi, -lines[npi], npi)) for lines in by_visit.values())


def attribution(person, year):
    """The type, and each attributed clinician's visits and share."""
    counts = visit_counts(person, year)
    total = counts.total()
    single = {npi: (count, count / total) for npi, count in counts.items() if npi and 10 * count > 7 * total}
    multiple = {npi: (count, count / total) for npi, count in counts.items() if npi and 10 * count >= 3 * total}
    return ("single", single) if single else ("multiple" if multiple else "none", multiple)


def summary(episodes):
    row = {"episode_count": len(episodes)}
    for column, fact in {"observed_cost": "winsorized", "expected_cost": "expected", "cost_ratio": "ratio"}.items():
        values = [getattr(episode, fact) for episode in episodes]
        for name, statistic in {"mean": fmean, "min": min, "median": median, "max": max}.items():
            row[f"{name}_{column}"] = statistic(values)
    row["share_of_ratios_from_2_0"] = fmean(episode.ratio >= 2 for episode in episodes)
    row["share_of_ratios_from_2_5"] = fmean(episode.ratio >= 2.5 for episode in episodes)
    return row


def comparison_groups(npi, population, specialties):
    groups = {"provider": [], "peer": [], "non_peer": [], "all": population}
    for episode in population:
        is_peer = any(specialties[other] == specialties[npi] for other in episode.providers)
        groups["provider" if npi in episode.providers else "peer" if is_peer else "non_peer"].append(episode)
    return groups


def against_peers(own, peers):
    columns = ("peer_ratio_75th_percentile", "share_above_peers", "share_above_peers_low", "share_above_peers_high")
    if not peers:
        return dict.fromkeys(columns)
    limit = percentile([episode.ratio for episode in peers], 75)
    above = sum(episode.ratio > limit for episode in own)
    values = (limit, above / len(own), *proportion_confint(above, len(own), method="wilson"))
    return dict(zip(columns, values, strict=True))
