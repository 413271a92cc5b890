"""Which reports to withhold whole: those on few people, and those that would give such a report back."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import combinations

from respiratory_episodes.reporting.scorecards import Scorecard
from respiratory_episodes.reporting.small_cells import LARGEST_SMALL_COUNT, cells_to_hide, is_small

Episodes = Mapping[str, str]  # the patient of each scored episode
Family = tuple[list[Scorecard], int, Episodes]  # reports, and the count and episodes of a total that theirs are in


def cards_to_withhold(cards: list[Scorecard], episodes: Mapping[Scorecard, Episodes]) -> set[Scorecard]:
    groups = {card.provider_id: card for card in cards if card.program == "mips_tin"}
    clinicians = [card for card in cards if card.program == "mips_tin_npi"]
    families = _families(cards, groups, episodes)
    withheld = {card for card in cards if any(is_small(row["episode_count"]) for row in card.summaries.values())}
    withheld |= {card for card in cards if _are_few(episodes[card].values())}
    withheld |= _near_twins(cards, episodes)
    while True:  # hiding a cell for one total can expose it in another
        before = len(withheld)
        withheld |= {card for card in clinicians if groups[card.qualifier] in withheld}
        for members, total, all_episodes in families:
            withheld |= cells_to_hide({card: scored_count(card) for card in members}, total, withheld)
            shown = [card for card in members if card not in withheld and episodes[card]]
            left_over = all_episodes.keys() - {episode for card in shown for episode in episodes[card]}
            if shown and _are_few(all_episodes[episode] for episode in left_over):
                withheld.add(min(shown, key=scored_count))
        if len(withheld) == before:
            return withheld


def scored_count(card: Scorecard) -> int:
    return int(card.facts["scored_count"])


def _are_few(people: Iterable[str]) -> bool:
    return is_small(len(set(people)))


def _near_twins(cards: list[Scorecard], episodes: Mapping[Scorecard, Episodes]) -> set[Scorecard]:
    """The smaller of two reports that share all their episodes but those of a few people."""
    holders = defaultdict(list)
    for card in cards:
        for episode in episodes[card]:
            holders[episode].append(card)
    sizes = {card: len(set(episodes[card].values())) for card in cards}
    pairs = {pair for sharers in holders.values() for pair in combinations(sharers, 2)}
    return {
        min(second, first, key=scored_count)
        for first, second in pairs
        if abs(sizes[first] - sizes[second]) <= LARGEST_SMALL_COUNT
        and _are_few(person for _, person in episodes[first].items() ^ episodes[second].items())
    }


def _families(
    cards: list[Scorecard], groups: dict[str, Scorecard], episodes: Mapping[Scorecard, Episodes]
) -> list[Family]:
    """Each program's reports, each group's clinicians and each ABMS specialty."""
    members: dict[tuple[str, ...], list[Scorecard]] = defaultdict(list)
    totals: dict[tuple[str, ...], int] = defaultdict(int)
    for card in cards:
        members[card.program,].append(card)
        totals[card.program,] += scored_count(card)
        if card.program == "mips_tin_npi":
            key, total = ("tin", card.qualifier), scored_count(groups[card.qualifier])
        elif card.program == "abms":
            key = ("specialty", card.facts["specialty_code"])
            total = scored_count(card) + card.summaries["peer"]["episode_count"]
        else:
            continue
        members[key].append(card)
        totals[key] = total

    def episodes_of(key: tuple[str, ...]) -> Episodes:
        owners = [groups[key[1]]] if key[0] == "tin" else members[key]
        return {episode: person for card in owners for episode, person in episodes[card].items()}

    return [(members[key], totals[key], episodes_of(key)) for key in members]
