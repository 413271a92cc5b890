"""Windows, episodes, sub-groups and attribution (4.1 to 4.4)."""

from collections import Counter, defaultdict
from datetime import date
from types import SimpleNamespace

from reference.mips_input import DAY, overlaps
from reference.mips_seeds import any_listed, is_listed

REST_OF_YEAR = 364 * DAY


def is_trigger(line):
    return any_listed("mips_trigger_service", line.codes)


def qualifying_lines(person):
    by_tin = defaultdict(list)
    for claim in person.claims:
        for line in claim.lines if claim.setting == "professional" and claim.tin else []:
            has_code = is_trigger(line) or any_listed("mips_confirming_service", line.codes)
            if has_code and line.amount > 0 and any_listed("mips_trigger_diagnosis", line.diagnoses):
                by_tin[claim.tin].append(line)
    return by_tin


def attribution_windows(lines):
    end = date.min
    dates = sorted({line.day for line in lines})
    for start in dates:
        confirmations = [
            other.day
            for trigger in lines
            if trigger.day == start and is_trigger(trigger)
            for other in lines
            if other.claim is not trigger.claim and 1 <= (other.day - start).days <= 180
        ]
        if start > end and confirmations:
            end = start + REST_OF_YEAR
            for day in dates:
                if min(confirmations) < day <= end:
                    end = day + REST_OF_YEAR
            yield start, end


def pieces(start, end):
    """The first and last day of each stretch that is assessed together."""
    for year in range(start.year, end.year + 1):
        close = min(date(year, 12, 31), end)
        if (close - start).days + 1 == 730:
            yield start, start + REST_OF_YEAR
            start += 365 * DAY
        if close == end or close - start >= REST_OF_YEAR:
            yield start, close
            start = close + DAY


def find_episodes(person_id, person, year):
    episodes = [
        SimpleNamespace(
            person_id=person_id,
            person=person,
            tin=tin,
            window=window,
            first=min(first, last - REST_OF_YEAR),
            last=last,
            assigned_days=(last - first).days + 1,
            qualifying_lines=lines,
        )
        for tin, lines in qualifying_lines(person).items()
        for window in attribution_windows(lines)
        for first, last in pieces(*window)
        if last.year == year
    ]
    for episode in episodes:
        episode.sub_group = sub_group(person, min(e.first for e in episodes), max(e.last for e in episodes))
    return episodes


def sub_group(person, first, last):
    codes = [code for claim in person.claims if overlaps(claim, first, last) for code in claim.diagnoses]
    counts = {name: sum(is_listed(f"mips_{name}_diagnosis", *code) for code in codes) for name in ("asthma", "copd")}
    return next((name for name, count in counts.items() if 100 * count >= 85 * sum(counts.values())), "both")


def prescribers(people, year):
    patients, dates = defaultdict(set), defaultdict(set)
    for person_id, person in people.items():
        for fill in person.fills:
            if fill.day.year in (year - 1, year) and any_listed("mips_condition_drug", fill.codes):
                patients[fill.prescriber].add(person_id)
                dates[fill.prescriber].add(fill.day)
    return {npi for npi in patients if len(patients[npi]) >= 2 and len(dates[npi]) >= 2}


def clinician_checks(episode, prescribing):
    """For each NPI: the share, check 1, check 2 and the specialty."""
    inside = [line for line in episode.qualifying_lines if episode.first <= line.day <= episode.last]
    earlier = {line.npi for line in episode.qualifying_lines if 0 <= (episode.first - line.day).days <= 365}
    checks = {}
    for npi, count in Counter(line.npi for line in inside if line.npi).items():
        known = [("specialty", line.specialty) for line in inside if line.npi == npi and line.specialty]
        is_eligible = not known or any_listed("mips_eligible_specialty", known)
        checks[npi] = (10 * count >= 3 * len(inside), npi in earlier, npi in prescribing, is_eligible)
    return checks
