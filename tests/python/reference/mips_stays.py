"""Facility stays, and the share of each of their claims that an episode is assigned (4.5)."""

from collections import defaultdict
from types import SimpleNamespace

from reference.mips_input import days
from reference.mips_seeds import is_listed

STAY_SETTINGS = ("inpatient", "snf", "irf", "ltch")


def is_paid(claim):
    return sum(line.amount for line in claim.lines) > 0


def find_stays(person):
    """A stay is the claims of one setting, facility and day of admission."""
    groups = defaultdict(list)
    for claim in sorted(person.claims, key=lambda claim: (claim.first, claim.last)):
        if claim.setting in STAY_SETTINGS:
            groups[claim.setting, claim.facility, claim.admitted].append(claim)
    return [
        SimpleNamespace(setting=setting, first=admitted, last=max(c.discharged for c in claims), claims=claims)
        for (setting, _, admitted), claims in groups.items()
    ]


def follows(stay, earlier, most_days):
    return 0 <= (stay.first - earlier.last).days <= most_days


def ends_in_discharge(claim, stay):
    if is_listed("discharge_status_still_patient", "discharge_status", claim.status) or claim.discharged > claim.last:
        return False
    return bool(claim.status) or claim is stay.claims[-1]


def paid_days(claim, stay):
    billed = days(claim.first, claim.last)
    return billed - {claim.last} if ends_in_discharge(claim, stay) and len(billed) > 1 else billed


def snf_shares(stay, window):
    """The stay is assigned as a whole, so a claim past the cap is included at nothing."""
    paid = {claim.id: paid_days(claim, stay) for claim in stay.claims if is_paid(claim)}
    counted = window.intersection(sorted(set().union(*paid.values()))[:30])
    return {name: len(own & counted) / len(own) for name, own in paid.items()}


def qualifying_discharge(stay, stays):
    named = [claim.qualifying_stay_end for claim in stay.claims if claim.qualifying_stay_end]
    recent = [other.last for other in stays if other.setting == "inpatient" and follows(stay, other, 30)]
    return max(named or recent, default=None)


def claim_shares(stays, assigned, window):
    """By claim id. `assigned` are the episode's inpatient stays."""
    whole, shares = list(assigned), {}
    for stay in (stay for stay in stays if stay.first in window):
        if stay.setting == "snf" and qualifying_discharge(stay, stays) in {other.last for other in assigned}:
            shares |= snf_shares(stay, window)
        elif stay.setting in ("irf", "ltch") and any(follows(stay, other, 7) for other in assigned):
            whole.append(stay)
    return shares | {claim.id: 1 for stay in whole for claim in stay.claims if is_paid(claim)}
