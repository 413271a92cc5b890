"""Takes figures on few people, and those that would give them away, out of the data before any page sees it."""

from collections import defaultdict

from respiratory_episodes.reporting.episode_lists import EpisodeLists, read_category_people
from respiratory_episodes.reporting.overview import Funnel, Overview
from respiratory_episodes.reporting.scorecards import Scorecard
from respiratory_episodes.reporting.small_amounts import Cell, Place, amounts_to_hide
from respiratory_episodes.reporting.small_cells import cells_to_hide, is_small, reveals_small, steps_to_hide
from respiratory_episodes.reporting.withholding import cards_to_withhold, scored_count
from respiratory_episodes.reporting.words import SUPPRESSED
from respiratory_episodes.warehouse.marts import Marts, Row

# The step whose count the provider reports add up to, or print.
SCORED_STEP = {"mips": "not_outlier", "ohio": "valid", "abms": "not_excluded"}
# A rate whose episodes are all among another's, so that their difference is a count too.
WITHIN = {"early_follow_up_visit_rate": "follow_up_visit_rate", "share_of_ratios_from_2_5": "share_of_ratios_from_2_0"}
BREAKDOWN = "care_setting"


def deidentify_overview(overview: Overview) -> None:
    for name, funnel in overview.funnels.items():
        _suppress_funnel(funnel, SCORED_STEP[name.partition("_")[0]])
        # With the steps on either side, these would give further counts by subtraction.
        funnel.other_payers.clear()
    for check in overview.checks:
        check.update(value=None, detail=None)
    for rule in overview.rules:
        rule.update(row_count=None)


def deidentify_scorecards(cards: list[Scorecard], marts: Marts | None = None) -> None:
    """The marts say whom each figure rests on. Without them an episode counts as a person, and no category shows."""
    lists = EpisodeLists(marts, sorted({card.measure for card in cards})) if marts else None
    people = {card: lists.scored_people(card) if lists else {} for card in cards}
    withheld = cards_to_withhold(cards, people)
    _suppress_categories(cards, withheld, marts)
    _suppress_abms_totals([card for card in cards if card.measure == "abms" and card not in withheld], people)
    for card in cards:
        if card in withheld:
            card.facts, card.standing, card.gaps, card.summaries = {"scored_count": SUPPRESSED}, {}, [], {}
            card.is_withheld = True
        elif card.measure == "ohio":
            rates = [name for name in card.facts if name.endswith("_rate")]
            _suppress_rates(card.facts, rates, scored_count(card), per=100)
        elif card.measure == "abms":
            _suppress_abms(card)


def _suppress_categories(cards: list[Scorecard], withheld: set[Scorecard], marts: Marts | None) -> None:
    """Leaves one breakdown, since a category of one less a category of another may be a few people's care.

    A MIPS clinician keeps none, since the same goes for the group's category less its clinicians'.
    """
    people = read_category_people(marts, sorted({card.measure for card in cards}), BREAKDOWN) if marts else {}
    tables: dict[tuple[str, str | None], list[tuple[Scorecard, Row]]] = defaultdict(list)
    for card in cards:
        gaps = [gap for gap in card.gaps if people and gap["breakdown"] == BREAKDOWN and card.program != "mips_tin_npi"]
        card.gaps = sorted(gaps, key=lambda gap: gap["category"])  # the order of the gaps would bound the hidden ones
        tables[card.program, card.standing.get("peer_group")] += [(card, gap) for gap in card.gaps]
    for table in tables.values():
        cells: dict[Place, Cell] = {
            (card, gap["category"]): Cell(gap["provider_amount"], people.get((*card.key, gap["category"]), set()))
            for card, gap in table
            if gap["provider_amount"]
        }
        hidden = amounts_to_hide(cells, withheld)
        with_peers = {category for _, category in cells.keys() - hidden}
        for card, gap in table:
            if (card, gap["category"]) in hidden:
                gap.update(provider_amount=SUPPRESSED)
            if gap["provider_amount"] is SUPPRESSED or gap["category"] not in with_peers:
                gap.update(peer_amount=SUPPRESSED, gap_amount=SUPPRESSED)


def _suppress_rates(row: Row, names: list[str], whole: int, per: int) -> None:
    parts = {name: round(row[name] * whole / per) for name in names if row[name] is not None}
    for name, part in parts.items():
        if reveals_small(part, whole) or is_small(parts.get(WITHIN.get(name, name), part) - part):
            row[name] = SUPPRESSED


def _suppress_abms_totals(shown: list[Scorecard], people: dict[Scorecard, dict[str, str]]) -> None:
    """All episodes less those of the specialties shown leaves the rest, which may be a few that have no clinician."""
    specialties = {card.facts["specialty_code"] for card in shown}
    members = [card for card in people if card.measure == "abms" and card.facts["specialty_code"] in specialties]
    covered = {episode for card in members for episode in people[card]}
    for card in shown if shown and is_small(shown[0].summaries["all"]["episode_count"] - len(covered)) else []:
        for group in ("all", "non_peer"):
            card.summaries[group] = dict.fromkeys(card.summaries[group], SUPPRESSED)


def _suppress_abms(card: Scorecard) -> None:
    _suppress_rates(card.facts, ["share_above_peers"], scored_count(card), per=1)
    for group, row in card.summaries.items():
        if row["episode_count"] is SUPPRESSED:
            continue
        shares = [name for name in row if name.startswith("share_")]
        _suppress_rates(row, shares, row["episode_count"], per=1)
        # An extreme or a median is one person's. The three groups' shares add up to all, across the reports.
        single = [name for name in row if name.startswith(("min_", "median_", "max_"))]
        row.update(dict.fromkeys(single + (shares if group != "all" else []), SUPPRESSED))
    if card.facts["share_above_peers"] is SUPPRESSED:
        card.facts.update(share_above_peers_low=SUPPRESSED, share_above_peers_high=SUPPRESSED)


def _suppress_funnel(funnel: Funnel, scored_step: str) -> None:
    counts = [row["step_count"] for row in funnel.steps]
    anchor = next((position for position, row in enumerate(funnel.steps) if row["step"] == scored_step), 0)
    hidden = [funnel.steps[position] for position in steps_to_hide(counts, anchor)]
    if funnel.exclusions:
        after = sum(row["step_number"] < funnel.exclusions[0]["step_number"] for row in funnel.steps)
        reasons = dict(enumerate(row["step_count"] for row in funnel.exclusions))
        hidden += [funnel.exclusions[key] for key in cells_to_hide(reasons, counts[after - 1] - counts[after])]
    for row in hidden:
        row["step_count"] = SUPPRESSED
