"""Each PAP's averages, metrics and payment (4.4, 4.7 and 4.9)."""

from collections import defaultdict

from reference.ohio_spend import BREAKOUTS, CLAIM_TYPES, cents

METRICS = (
    "follow_up_visit",
    "controller_medication",
    "repeat_exacerbation",
    "inpatient_trigger",
    "smoking_cessation",
    "chest_xray",
    "early_follow_up_visit",
)


def mean(values):
    return cents(sum(values)) / len(values) if values else None


def summarize(sheet, episodes):
    valid = [episode for episode in episodes if not episode["is_excluded"]]

    def values(column):
        return [episode[column] for episode in valid]

    pap = {"episode_count": len(episodes), "valid_episode_count": len(valid)}
    pap["has_minimum_volume"] = len(valid) >= sheet["minimum_valid_episodes"]
    for column in ("spend", "adjusted_spend"):
        pap |= {f"total_{column}": cents(sum(values(column))), f"average_{column}": mean(values(column))}
    pap["risk_adjustment_ratio"] = pap["average_adjusted_spend"] / pap["average_spend"] if valid else None
    for kind in CLAIM_TYPES:
        pap[f"valid_episodes_with_{kind}"] = sum(value > 0 for value in values(f"spend_{kind}"))
    for suffix in filter(None, BREAKOUTS):
        pap[f"average_spend{suffix}_a"] = mean(values(f"spend{suffix}"))
        pap[f"average_spend{suffix}_b"] = mean([value for value in values(f"spend{suffix}") if value > 0])
    for metric in METRICS:
        pap[f"{metric}_rate"] = mean([100 * value for value in values(f"has_{metric}") if value is not None])
    gates = [(pap["follow_up_visit_rate"], sheet["quality_metric_01_threshold"])]
    if sheet.condition == "asthma":
        gates.append((pap["controller_medication_rate"], sheet["quality_metric_02_threshold"]))
    pap["has_passed_quality"] = all(rate is not None and rate >= needed for rate, needed in gates)
    return pap


def gain_share(sheet, pap, limit, commendable):
    average = round(pap["average_adjusted_spend"], 6)
    saved = max(commendable - max(average, limit), 0) if pap["has_passed_quality"] else 0
    return pap["total_spend"] * sheet["gain_share_proportion"] * saved / average


def risk_share(sheet, pap, acceptable):
    average = round(pap["average_adjusted_spend"], 6)
    return pap["total_spend"] * sheet["risk_share_proportion"] * min(acceptable - average, 0) / average


def share(sheet, pap, limit, commendable, acceptable):
    if pap["average_adjusted_spend"] is None or limit is None:
        return {"sharing_level": None, "sharing_amount": 0}
    average = round(pap["average_adjusted_spend"], 6)
    level = 1 + (average >= limit) + (average >= commendable) + (average > acceptable)
    amount = gain_share(sheet, pap, limit, commendable) + risk_share(sheet, pap, acceptable)
    return {"sharing_level": level, "sharing_amount": cents(amount) if pap["has_minimum_volume"] else 0}


def payout(sheet, paps, thresholds):
    amounts = [share(sheet, pap, *thresholds.values())["sharing_amount"] for pap in paps]
    return cents(sum(max(amount, 0) for amount in amounts)), cents(sum(min(amount, 0) for amount in amounts))


def paps_of(sheet, episodes, year):
    groups = defaultdict(list)
    for episode in episodes:
        if episode.last in year and episode.claim.provider:
            groups[sheet.condition, episode.claim.payer, episode.claim.provider].append(episode.fields)
    return {key: summarize(sheet, group) for key, group in groups.items()}


def score_paps(sheet, paps, thresholds, providers):
    for (condition, payer, pap_id), pap in paps.items():
        provider = providers.get(pap_id, {})
        pap |= {"condition": condition, "payer": payer, "pap_id": pap_id, "pap_name": provider.get("provider_name")}
        pap |= {f"pap_{name}": provider.get(name) for name in ("address_1", "address_2", "city", "state", "zip_code")}
        pap |= thresholds | share(sheet, pap, *thresholds.values())
    return paps
