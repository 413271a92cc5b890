"""Standardized prices (section 3)."""

from collections import Counter, defaultdict
from fractions import Fraction
from math import floor
from statistics import median

from reference.abms_input import days_in, starts_in
from reference.abms_seeds import any_listed, group_of

# The shortest stay of each group of table F.
STAY_GROUPS = [1, 2, 3, 5, 7, 9, 16]


def amount_per_unit(item):
    if item.kind == "line" and item.units > 0 and any_listed("administered_drug", item.codes):
        return (item.allowed or item.paid) / item.units
    return 0


def unit_medians(items):
    amounts = defaultdict(list)
    for item in items:
        if amount_per_unit(item) > 0:
            amounts[item.code].append(amount_per_unit(item))
    return {code: median(own) for code, own in amounts.items()}


def line_basis(line, medians):
    if line.code not in medians:
        return [("service", line.code, line.modifier)], 1, 1
    if medians[line.code] / 10 <= amount_per_unit(line) <= medians[line.code] * 10:
        return [("unit", line.code, line.modifier)], line.units, line.units
    return [], 1, 1


def stay_keys(stay, person):
    has_surgery = any(starts_in(line, stay) and any_listed("major_surgery", line.codes) for line in person.lines)
    length = max(days for days in STAY_GROUPS if days <= len(stay.days))
    by_group = [("group", stay.setting, group_of("ccs", *stay.primary_diagnoses[-1]), length, has_surgery)]
    return [("drg", stay.setting, stay.drg), *by_group] if stay.drg else by_group


def days_counted(item, year):
    """Section 3 takes paid claims for care in the year, so an unpaid leg does not bring a stay into it."""
    if item.kind == "stay":
        return sum(year.first <= day <= year.last for day in item.days)
    return days_in(item, year)


def basis(item, person, year, medians):
    """The prices that suit the item, the best first; its days or units; and those that count in the year."""
    if item.kind == "line":
        return line_basis(item, medians)
    if item.kind == "fill":
        return ([("drug", item.code)], item.supply, days_counted(item, year)) if item.supply else ([], 1, 1)
    return stay_keys(item, person), len(item.days), days_counted(item, year)


def add_prices(people, year):
    """Gives each person the care that happened and reaches into the year, with its cost."""
    for person in people:
        care = person.lines + person.fills + person.stays
        person.priced = [item for item in care if item.happened and days_counted(item, year)]
    medians = unit_medians(item for person in people for item in person.priced)
    bases = [(item, *basis(item, person, year, medians)) for person in people for item in person.priced]

    payments, quantities = Counter(), Counter()
    for item, keys, quantity, _ in bases:
        for key in keys if item.paid > 0 else []:
            payments[key] += item.paid
            quantities[key] += quantity
    for item, keys, quantity, counted in bases:
        key = next((key for key in keys if key in payments), None)
        price = payments[key] / quantities[key] if key else (item.paid if item.paid > 0 else item.allowed) / quantity
        item.priced_by = key[0] if key else "own_amount"
        item.cost = Fraction(floor(100 * price * counted + Fraction(1, 2)), 100)
