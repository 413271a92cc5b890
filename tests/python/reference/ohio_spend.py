"""Included lines, spend and its breakouts (4.3 and 4.4)."""

from math import floor

from reference.ohio_input import Item
from reference.ohio_windows import claim_window, dated_by, line_window, window

WINDOWS = ("pre_trigger", "trigger", "post_trigger")
CLAIM_TYPES = ("inpatient", "outpatient", "long_term_care", "professional", "pharmacy")
BREAKOUTS = {
    "".join(f"_{part}" for part in (name, kind) if part): (name, kind)
    for name in (None, *WINDOWS)
    for kind in (None, *CLAIM_TYPES)
}
INCLUDING_RULES = {
    "trigger_window",
    "included_hospitalization",
    "included_diagnosis",
    "included_procedure",
    "included_medication",
    "same_dates_as_included_procedure",
}


def cents(amount):
    """Halves round away from zero."""
    return floor(abs(amount) * 100 + 0.500001) / (100 if amount >= 0 else -100)


def is_related(sheet, stay):
    drgs = [claim.drg for claim in stay.claims if claim.is_header_paid]
    if drgs:
        return not sheet.has_any("excluded_drg", drgs)
    return all(sheet.has_any("included_diagnoses", claim.diagnoses[:1]) for claim in stay.claims)


def rule(sheet, episode, claim, line):
    name = line_window(episode, claim, line)
    if not name:
        return "not_within_window"
    if claim.is_other_payer:
        return "other_payer"
    if claim.type == "long_term_care":
        return "long_term_care"
    if claim.type == "professional" and sheet.has("excluded_transportation", "hcpcs", line.hcpcs):
        return "transportation"
    if name == "trigger":
        return "trigger_window"
    if claim.type == "inpatient":
        during = [episode.stay_of[claim]]
    else:
        during = [stay for stay in episode.stays if stay.first <= line.first and line.last <= stay.last]
    verdicts = [is_related(sheet, stay) for stay in during if window(episode, stay)]
    if verdicts:
        return "included_hospitalization" if all(verdicts) else "excluded_hospitalization"
    if during:
        return "hospitalization_outside_episode"
    if sheet.has_any("included_diagnoses", claim.diagnoses[:1]):
        return "included_diagnosis"
    if sheet.has("included_procedures", "hcpcs", line.hcpcs):
        return "included_procedure"
    if sheet.has("included_medications", "ndc", line.ndc):
        return "included_medication"
    same_dates = [("hcpcs", each.hcpcs) for each in claim.lines if (each.first, each.last) == (line.first, line.last)]
    if claim.type == "outpatient" and sheet.has_any("included_procedures", same_dates):
        return "same_dates_as_included_procedure"
    return "no_included_code"


def amounts(claim, line, rate_ratio):
    """Spend and normalized spend."""
    if claim.type != "inpatient" or not claim.is_header_paid or claim.base is None:
        return line.amount, line.amount
    if line is not claim.lines[0]:
        return 0, 0
    return claim.base + claim.outlier, cents(claim.base * rate_ratio + claim.outlier)


def decide_lines(sheet, episode, providers, normalized_rate):
    decided = []
    for claim in episode.person.claims:
        rate = providers.get(claim.provider, {}).get("drg_base_rate")
        for line in claim.lines:
            dates = dated_by(episode, claim, line)
            if dates.first <= episode.last and dates.last >= episode.first:
                each = Item(claim=claim, line=line, window=line_window(episode, claim, line))
                each.rule = rule(sheet, episode, claim, line)
                each.is_included = each.rule in INCLUDING_RULES
                paid = amounts(claim, line, normalized_rate / rate if rate and normalized_rate else 1)
                each.amount, each.normalized = paid if each.is_included else (0, 0)
                decided.append(each)
    return decided


def spend_fields(episode):
    included = [each for each in episode.lines if each.is_included]
    claims = {claim: claim_window(episode, claim) for claim in {each.claim for each in included}}
    fields = {"normalized_spend": cents(sum(each.normalized for each in included))}
    for suffix, (name, kind) in BREAKOUTS.items():
        lines = [each for each in included if name in (None, each.window) and kind in (None, each.claim.type)]
        fields[f"spend{suffix}"] = cents(sum(each.amount for each in lines))
        fields[f"claim_count{suffix}"] = sum(name in (None, w) and kind in (None, c.type) for c, w in claims.items())
    return fields
