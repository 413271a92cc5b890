"""The MIPS 2023 measure from end to end, with its default parameters."""

from collections import defaultdict
from types import SimpleNamespace

from reference import mips_patients as patients
from reference.mips_costs import add_costs
from reference.mips_episodes import clinician_checks, find_episodes, prescribers
from reference.mips_input import read_people
from reference.mips_regression import add_expected_costs
from reference.mips_scores import scores


def attributed_clinicians(episode):
    return [(episode.tin, npi) for npi, checks in episode.clinicians.items() if all(checks)]


def calculate(tables, year, fitness):
    """`fitness` is the verdict on the input."""
    people = read_people(tables)
    episodes = [episode for name, person in people.items() for episode in find_episodes(name, person, year)]
    prescribing, strata = prescribers(people, year), defaultdict(list)
    for episode in episodes:
        episode.clinicians = clinician_checks(episode, prescribing)
        episode.has_part_d = patients.is_covered(episode, "part_d_flag", episode.first)
        episode.exclusions = patients.exclusions(episode)
        episode.winsorized = episode.expected = None
        episode.is_outlier, episode.adjustors, episode.risk_factors = False, set(), set()
        if not episode.exclusions:
            episode.age, episode.adjustors = patients.age(episode), patients.adjustors(episode)
            strata[episode.sub_group, episode.has_part_d].append(episode)
    add_costs(episodes)
    models = {stratum: add_expected_costs(members) for stratum, members in strata.items()}
    return SimpleNamespace(
        episodes=episodes,
        models=models,
        tin_scores=scores(episodes, lambda episode: [(episode.tin,)], year, "tin", fitness),
        tin_npi_scores=scores(episodes, attributed_clinicians, year, "tin_npi", fitness),
    )
