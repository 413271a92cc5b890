"""Exclusions (4.6) and risk adjustors (4.7)."""

from collections import defaultdict

from reference.mips_hccs import ranked_categories
from reference.mips_input import DAY, days, overlaps
from reference.mips_seeds import any_listed, is_listed, seed, seed_by

LOOKBACK = 120 * DAY


def claims_between(episode, first, last):
    return [claim for claim in episode.person.claims if overlaps(claim, first, last)]


def values_between(spans, column, first, last):
    return {span.get(column) for span in spans if overlaps(span, first, last)}


def is_covered(episode, flag, first):
    missing = days(first, episode.last)
    for span in episode.person.spans:
        if span.get(flag) == 1:
            missing -= days(max(span.first, first), min(span.last, episode.last))
    return not missing


def lines_between(episode, first, last):
    lines = [line for claim in episode.person.claims for line in claim.lines]
    return [line for line in lines if line.day <= last and line.last >= first]


def codes_between(episode, first, last):
    """Diagnoses and ICD procedures are dated by their claim, and services by their line."""
    codes = [code for c in claims_between(episode, first, last) for code in [*c.diagnoses, *c.procedures]]
    for line in lines_between(episode, first, last):
        codes += [*line.codes, ("specialty", line.specialty)]
    return codes


def history_findings(episode, purpose):
    ends = {"day_before_start": episode.first - DAY, "start_date": episode.first, "episode_end": episode.last}
    found = set()
    for rule in seed_by("mips_history_rules", "purpose")[purpose,]:
        first, last = episode.first - int(rule["lookback_days"]) * DAY, ends[rule["looks_through"]]
        if any_listed(rule["list_name"], codes_between(episode, first, last)):
            found.add(rule["rule_name"])
    return found


def exclusions(episode):
    person, first, last = episode.person, episode.first - LOOKBACK, episode.last
    deaths = [span.get("death_date") for span in person.spans if span.get("death_date")]
    checks = {
        "other_primary_payer": 1 in values_between(person.other_coverage, "primary_payer_flag", first, last),
        "no_parts_a_b": not all(is_covered(episode, flag, first) for flag in ("part_a_flag", "part_b_flag")),
        "part_c": 1 in values_between(person.spans, "part_c_flag", first, last),
        "not_enrolled": not person.spans,
        "death": any(death < last for death in deaths),
        "abroad": 1 in values_between(person.spans, "lives_abroad_flag", episode.first, last),
    }
    return {name for name, applies in checks.items() if applies} | history_findings(episode, "exclusion")


def age(episode):
    born, day = episode.person.spans[0].get("birth_date"), episode.first
    return day.year - born.year - ((day.month, day.day) < (born.month, born.day))


def hccs(episode):
    claims = claims_between(episode, episode.first - LOOKBACK, episode.first - DAY)
    diagnoses = {code for claim in claims for code in claim.diagnoses}
    return ranked_categories("v24", diagnoses, age(episode), episode.person.spans[0].get("sex"))


def interactions(found):
    sides = defaultdict(set)
    for row in seed("hcc_interactions"):
        if row["condition_category"] in found:
            sides[row["interaction"]].add(row["side"])
    return {name for name in sides if len(sides[name]) == 2}


def count_band(quantity, count):
    return {
        band["band"]
        for band in seed_by("mips_bands", "quantity")[quantity,]
        if band["is_reference"] == "false" and int(band["lowest"]) <= count <= int(band["highest"] or 999)
    }


def is_long_term_resident(episode):
    inside = sorted({day for stay in episode.person.long_term_care for day in days(stay.first, stay.last)})
    residences = []
    for day in inside:
        if not residences or (day - residences[-1][-1]).days - 1 >= 14:
            residences.append([])
        residences[-1].append(day)
    return any(len(stay) >= 90 and stay[0] <= episode.first <= stay[-1] for stay in residences)


def adjustors(episode):
    """Pairs of a term's kind, numbered in the order of entry, and its name. Age is kind 0."""
    spans, start, lookback = episode.person.spans, episode.first, episode.first - LOOKBACK

    def has_status(list_name, system, column, first, last):
        return any(is_listed(list_name, system, code) for code in values_between(spans, column, first, last))

    statuses = {
        "originally_disabled": any(span.get("original_reason_entitlement_code") in ("1", "3") for span in spans),
        "esrd": has_status("medicare_status_esrd", "medicare_status", "medicare_status_code", lookback, start - DAY),
        "long_term_care": is_long_term_resident(episode),
    }
    is_dual = has_status("dual_status_full_or_partial", "dual_status", "dual_status_code", start, start)
    seen = {line.specialty for line in lines_between(episode, lookback, start)}
    specialties = {code for code in seen if is_listed("mips_eligible_specialty", "specialty", code)}
    found = hccs(episode)
    kinds = [
        {name for name, applies in statuses.items() if applies},
        {f"hcc_{category}" for category in found},
        interactions(found),
        count_band("hcc_count", len(found)) | count_band("specialty_count", len(specialties)),
        history_findings(episode, "risk_factor"),
        {"dual"} if is_dual else set(),
    ]
    return {(kind, name) for kind, names in enumerate(kinds, 1) for name in names}
