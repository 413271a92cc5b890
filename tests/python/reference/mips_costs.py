"""Service assignment and observed cost (4.5)."""

from reference.mips_input import days
from reference.mips_regression import percentile
from reference.mips_seeds import any_listed, is_listed, seed_by
from reference.mips_stays import STAY_SETTINGS, claim_shares, find_stays, is_paid


def matches_rule(category, services, details=(), diagnoses=()):
    return any(
        any_listed(rule["service_list"], services)
        and (not rule["detail_list"] or any_listed(rule["detail_list"], details))
        and (not rule["diagnosis_list"] or any_listed(rule["diagnosis_list"], diagnoses))
        for rule in seed_by("mips_service_rules", "service_category")[category,]
    )


def is_emergency(line):
    has_code = any_listed("revenue_emergency", line.codes) or any_listed("hcpcs_emergency", line.codes)
    return has_code or is_listed("place_of_service_emergency", "place_of_service", line.place)


def category(line):
    claim = line.claim
    if claim.setting == "outpatient":
        return "emergency" if any(map(is_emergency, claim.lines)) else "outpatient"
    if claim.setting == "professional":
        return "emergency" if is_emergency(line) else "outpatient"
    return claim.setting


def is_related_stay(stay):
    claim = stay.claims[-1]
    principal = claim.header_diagnoses[:1]
    if claim.drg:
        return matches_rule("inpatient", [("ms_drg", claim.drg)], claim.procedures, principal)
    return matches_rule("inpatient_without_drg", principal)


def included_amounts(episode):
    """Each included line's amount, before the IRF and LTCH caps and whatever the Part D status."""
    window, person = days(episode.first, episode.last), episode.person
    stays = find_stays(person)
    admissions = [stay for stay in stays if stay.setting == "inpatient" and stay.first in window]
    assigned = [stay for stay in admissions if any(map(is_paid, stay.claims)) and is_related_stay(stay)]
    shares = claim_shares(stays, assigned, window)
    qualifying_claims = {line.claim.id for line in episode.qualifying_lines}

    def is_assigned(line):
        is_evaluation = line.claim.setting == "professional" and any_listed("mips_inpatient_evaluation", line.codes)
        return (
            line.claim.id in qualifying_claims
            or (is_evaluation and any(stay.first <= line.day <= stay.last for stay in assigned))
            or matches_rule(category(line), line.codes, line.codes, line.diagnoses[:1])
        )

    amounts = {}
    for claim in person.claims:
        if claim.setting not in STAY_SETTINGS:
            lines = [line for line in claim.lines if line.day in window and line.amount > 0]
            amounts |= {line.key: line.amount for line in lines if is_assigned(line)}
        elif claim.id in shares:
            amounts |= {line.key: line.amount * shares[claim.id] for line in claim.lines}
    for fill in person.fills:
        if fill.day in window and fill.amount > 0 and matches_rule("part_d", fill.codes, fill.codes):
            amounts[fill.key] = fill.amount
    return amounts


def cap(episodes, setting):
    found = []
    for episode in episodes:
        lines = [line for claim in episode.person.claims if claim.setting == setting for line in claim.lines]
        if keys := [line.key for line in lines if line.key in episode.amounts]:
            found.append((episode, keys, sum(episode.amounts[key] for key in keys)))
    limit = percentile([total for *_, total in found], 90)
    for episode, keys, total in found:
        for key in keys:
            episode.amounts[key] *= min(1, limit / total)


def add_costs(episodes):
    for episode in episodes:
        amounts = included_amounts(episode)
        episode.fills_left_out = set() if episode.has_part_d else amounts.keys() & {f.key for f in episode.person.fills}
        episode.amounts = {key: amount for key, amount in amounts.items() if key not in episode.fills_left_out}
    cap(episodes, "irf")
    cap(episodes, "ltch")
    for episode in episodes:
        episode.observed = sum(episode.amounts.values())
        episode.scaled = episode.observed * 365 / len(days(episode.first, episode.last))
