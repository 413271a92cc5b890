"""Cost categories, their distributions and the tables of codes (section 9)."""

from collections import Counter, defaultdict
from statistics import fmean, stdev, variance

from reference.abms_seeds import drug_class, group_of, product
from reference.mips_regression import percentile

BETOS = {
    "M": "evaluation_and_management",
    "P": "procedures",
    "I": "imaging",
    "T": "tests",
    "D": "durable_medical_equipment",
    "O": "other",
}
CATEGORIES = [*BETOS.values(), "unclassified", "inpatient_facility", "pharmacy"]
PERCENTILES = {"p05_cost": 5, "p25_cost": 25, "median_cost": 50, "p75_cost": 75, "p95_cost": 95}


def category(item):
    if item.kind == "line":
        return BETOS.get(group_of("betos", "hcpcs", item.code), "unclassified")
    return "pharmacy" if item.kind == "fill" else "inpatient_facility"


def category_costs(episode):
    costs = Counter()
    for item in episode.priced:
        if item.is_related:
            costs[category(item)] += float(item.cost)
    return dict(costs)


def distribution(costs, total):
    return {column: percentile(costs, percent) for column, percent in PERCENTILES.items()} | {
        "episode_count": len(costs),
        "episodes_with_cost": sum(cost > 0 for cost in costs),
        "total_cost": sum(costs),
        "min_cost": min(costs),
        "max_cost": max(costs),
        "mean_cost": fmean(costs),
        "variance": variance(costs),
        "standard_deviation": stdev(costs),
        "share_of_total": sum(costs) / total,
    }


def cost_summary(episodes):
    costs = [category_costs(episode) | {"total": episode.observed} for episode in episodes]
    total = sum(episode.observed for episode in episodes)
    return {name: distribution([own.get(name, 0) for own in costs], total) for name in [*CATEGORIES, "total"]}


def reported_codes(item):
    if item.kind == "stay":
        return {"drg": item.drg, "diagnosis": item.primary_diagnoses[-1][1]}
    if item.kind == "fill":
        return {"drug": product(item.code)["ingredients"], "drug_class": drug_class(item.code)}
    return {"procedure": dict(item.codes)["hcpcs"]}


def code_tables(population):
    """Every code's row, by category, relatedness and kind of code."""
    uses, tables = defaultdict(lambda: defaultdict(list)), defaultdict(dict)
    for episode in population:
        for item in episode.priced:
            for kind, code in reported_codes(item).items():
                uses[category(item), item.is_related, kind][code or "unknown"].append((episode.id, float(item.cost)))
    for table, by_code in uses.items():
        total = sum(cost for own in by_code.values() for _, cost in own)
        for code, own in by_code.items():
            people, costs = zip(*own, strict=True)
            counts = {"episode_count": len(set(people)), "service_count": len(own)}
            tables[table][code] = counts | {"cost": sum(costs), "share_of_cost": sum(costs) / total}
    return tables
