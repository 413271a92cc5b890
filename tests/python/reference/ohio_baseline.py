"""The baseline year, and the normalized base rate (2.3.4). A year is a range of days."""

from collections import Counter
from datetime import date
from statistics import fmean


def year_from(first):
    return range(first.toordinal(), first.replace(year=first.year + 1).toordinal())


def month(day):
    on = date.fromordinal(day)
    return 12 * on.year + on.month


def is_covered(sheets, people, baseline, period):
    counts = Counter()
    for person in people:
        claims = [claim for claim in person.claims if claim.type != "pharmacy"]
        if any(sheet.has_any("trigger_specific", claim.diagnoses) for sheet in sheets for claim in claims):
            counts.update(month(claim.first) for claim in claims if not claim.is_other_payer)
    in_baseline, in_period = ([counts[month(year[0]) + n] for n in range(12)] for year in (baseline, period))
    return min(in_baseline) >= max(1, sum(in_period) / 120)


def mean_base_rate(people, providers, years):
    """Over the first of `years` that has a DRG-paid claim with a rate, or else over all."""
    claims = [claim for person in people for claim in person.claims if not claim.is_other_payer]
    paid = [claim for claim in claims if claim.type == "inpatient" and claim.is_header_paid]
    rates = [(claim.discharge, providers.get(claim.provider, {}).get("drg_base_rate") or 0) for claim in paid]
    for year in (*years, range(date.max.toordinal())):
        if found := [rate for day, rate in rates if day in year and rate > 0]:
            return round(fmean(found), 6)
    return None
