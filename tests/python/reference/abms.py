"""The ABMS measure from end to end, with its default parameters and refitted risk models."""

from collections import defaultdict
from types import SimpleNamespace

from reference.abms_costs import add_prices
from reference.abms_input import read_people, year_from
from reference.abms_population import age_on, exclusions, hccs, is_identified, stratum
from reference.abms_providers import attribution
from reference.abms_regression import refit
from reference.abms_related import add_relatedness
from reference.mips_regression import percentile


def describe(person, before, year):
    add_relatedness(person, year)
    person.age = age_on(person, before.first)
    person.stratum = stratum(age_on(person, year.first))
    person.exclusions = exclusions(person, before, year)
    person.hccs = hccs(person, before)
    person.observed = float(sum(item.cost for item in person.priced if item.is_related))
    person.attribution_type, person.providers = attribution(person, year)
    person.winsorized = person.expected = person.ratio = None


def calculate(tables, start, development):
    """`development` names the people that the models are fitted on."""
    before, year = year_from(start.replace(year=start.year - 1)), year_from(start)
    people = read_people(tables)
    add_prices(people, year)
    episodes = [person for person in people if is_identified(person, before)]
    for episode in episodes:
        describe(episode, before, year)

    population, strata = [episode for episode in episodes if not episode.exclusions], defaultdict(list)
    low, high = (percentile([episode.observed for episode in population], percent) for percent in (2, 98))
    for episode in population:
        episode.winsorized = min(max(episode.observed, low), high)
        episode.sample = "development" if episode.id in development else "evaluation"
        strata[episode.stratum].append(episode)
    return SimpleNamespace(
        episodes=episodes,
        population=population,
        strata=strata,
        models={name: refit(members) for name, members in strata.items()},
        specialties={line.npi: line.specialty or "unknown" for person in people for line in person.lines},
    )
