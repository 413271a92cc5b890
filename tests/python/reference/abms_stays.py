"""Stays, which transfers continue, and the clinicians' lines that belong to them."""

from datetime import date
from types import SimpleNamespace

from reference.abms_seeds import any_listed, is_listed
from reference.mips_input import DAY, days


def open_until(leg):
    if not leg.status:
        return leg.last
    return leg.last + (DAY if is_listed("continuing_status", "discharge_status", leg.status) else -DAY)


def stay_of(legs):
    paid, allowed = sum(leg.paid for leg in legs), sum(leg.allowed for leg in legs)
    return SimpleNamespace(
        kind="stay",
        key=legs[0].key,
        legs=legs,
        setting=legs[0].setting,
        first=legs[0].first,
        last=max(leg.last for leg in legs),
        days={day for leg in legs if leg.happened for day in days(leg.first, leg.last)},
        paid=paid,
        allowed=allowed,
        happened=paid > 0 or allowed > 0,
        drg=next((leg.drg for leg in reversed(legs) if leg.drg), None),
        primary_diagnoses=[code for leg in legs for code in leg.diagnoses[:1]],
    )


def join_legs(legs):
    acute, until = [], date.min
    in_order = sorted(legs, key=lambda leg: (leg.first, leg.last, leg.last - open_until(leg), leg.key))
    for leg in (leg for leg in in_order if leg.setting == "inpatient"):
        if leg.first > until:
            acute.append([])
        acute[-1].append(leg)
        until = max(until, open_until(leg))
    return [stay_of(own) for own in acute + [[leg] for leg in legs if leg.setting != "inpatient"]]


def looks_inpatient(line):
    """Whether the place says so, and whether the code does."""
    return is_listed("inpatient_care", "place_of_service", line.place), any_listed("inpatient_care", line.codes)


def is_in_stay(line, stay):
    if line.first in (stay.first, stay.last):
        return any(looks_inpatient(line)) or not line.place
    return stay.first < line.first < stay.last


def place_lines(person, year):
    """Gives each clinician's inpatient line its stay, which is made up where the input lacks one."""
    stays, missing = [stay for stay in person.stays if stay.setting != "snf"], None
    for line in sorted(person.lines, key=lambda line: line.first):
        if line.setting != "professional" or not year.first <= line.first <= year.last:
            continue
        around = [stay for stay in stays if is_in_stay(line, stay)]
        by_place, by_code = looks_inpatient(line)
        if around:
            line.stay = max(around, key=lambda stay: (stay.is_related, stay.first))
        elif by_place or (by_code and not line.place):
            if not missing or line.first > missing.last + DAY:
                missing = SimpleNamespace(first=line.first, is_related=False, legs=[])
            line.stay, missing.last = missing, line.first
