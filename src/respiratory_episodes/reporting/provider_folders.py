"""Writes providers' folders: the first page, each report, the episodes' pages and their CSV."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import TypeVar

from respiratory_episodes.reporting.episode_details import read_episode_details
from respiratory_episodes.reporting.episode_files import FILE_NAME, episodes_csv
from respiratory_episodes.reporting.episode_lists import EpisodeLists
from respiratory_episodes.reporting.findings import Findings
from respiratory_episodes.reporting.folder import Draft
from respiratory_episodes.reporting.paths import episode_page
from respiratory_episodes.reporting.rendering import Renderer
from respiratory_episodes.reporting.scorecards import Scorecard, ranked_scores
from respiratory_episodes.reporting.small_cells import is_small
from respiratory_episodes.warehouse.marts import Marts, Row
from respiratory_episodes.warehouse.output import with_progress

T = TypeVar("T")


class FolderWriter:
    def __init__(
        self, marts: Marts, renderer: Renderer, cards: list[Scorecard], provider_ids: list[str] | None
    ) -> None:
        """For those providers, or all."""
        self._marts, self._renderer = marts, renderer
        self._providers = grouped(
            (card.provider_id, card) for card in cards if provider_ids is None or card.provider_id in provider_ids
        )
        self._scores = ranked_scores(cards)
        self._clinicians = grouped((card.qualifier, card) for card in cards if card.program == "mips_tin_npi")
        self._findings = Findings(marts, provider_ids)
        measures = renderer.provenance.measures
        self._lists = None if renderer.deidentified else EpisodeLists(marts, measures, provider_ids)

    def write(self, draft: Draft, episode_pages: int | None, show_unrelated: bool) -> None:
        """Explains that many episodes of each report and opportunity, or all."""
        folders = defaultdict(list)
        for cards in with_progress(self._providers.values(), "Providers", len(self._providers)):
            for episode_id in self._write_folder(draft, cards, episode_pages):
                folders[episode_id].append(cards[0].folder)
        pages = render_episodes(self._marts, self._renderer, sorted(folders), show_unrelated, is_in_folder=True)
        for episode_id, html in with_progress(pages, "Episodes", len(folders)):
            for folder in folders[episode_id]:
                draft.write(f"{folder}/{episode_page(episode_id)}", html)

    def _write_folder(self, draft: Draft, cards: list[Scorecard], episode_pages: int | None) -> set[str]:
        """Returns the episodes that its pages link to."""
        reports = [self._report(card) for card in cards]
        lists = [report["episodes"] for report in reports]
        lists += [found["episodes"] for report in reports for found in report["opportunities"] or []]
        linked = {episode["episode_id"] for episodes in lists for episode in episodes[:episode_pages]}
        folder, render = cards[0].folder, self._renderer.render
        for card, report in zip(cards, reports, strict=True):
            template = "withheld" if card.is_withheld else card.measure
            draft.write(f"{folder}/{card.page}", render(template, [card.program], linked=linked, **report))
        programs = [card.program for card in cards]
        draft.write(f"{folder}/index.html", render("provider", programs, linked=linked, **self._first_page(cards)))
        if self._lists:
            listed = [(report["card"], report["episodes"], report["open_episodes"]) for report in reports]
            draft.write(f"{folder}/{FILE_NAME}", episodes_csv(listed))
        return linked

    def _report(self, card: Scorecard) -> Row:
        """A de-identified report gets nothing that `deidentify_scorecards` has not been through."""
        lists, findings = self._lists, self._findings
        period = self._renderer.provenance.periods[card.measure]
        return {
            "card": card,
            "clinicians": self._clinicians.get(card.provider_id, []) if card.program == "mips_tin" else [],
            "peer_scores": self._scores.get((card.program, card.standing.get("peer_group", "")), []),
            "opportunities": self._opportunities([card]),
            "episodes": lists.ended(card) if lists else [],
            "open_episodes": lists.still_open(card) if lists else [],
            "drivers": findings.drivers(card) if lists else {},
            "trend": findings.trend(card, period) if lists and card.standing else [],
            "worklist": findings.worklist(card.provider_id, card) if lists else [],
            "peer_rates": findings.peer_rates(card) if lists else {},
        }

    def _first_page(self, cards: list[Scorecard]) -> Row:
        provider_id = cards[0].provider_id
        # The total less the other reports would be a withheld one.
        has_total = not any(card.is_withheld for card in cards if card.measure == "ohio")
        return {
            "cards": cards,
            "opportunities": self._opportunities(cards),
            "worklist": self._findings.worklist(provider_id) if self._lists else [],
            "total": self._findings.ohio_total(provider_id) if has_total else None,
        }

    def _opportunities(self, cards: list[Scorecard]) -> list[Row] | None:
        periods = self._renderer.provenance.periods
        believed = [card for card in cards if periods[card.measure].get("fitness") != "unfit"]
        found = self._findings.opportunities(believed)
        if found is None or self._lists:
            return found
        return [
            {"card": row["card"], "episodes": [], "title": None if is_small(row["patient_count"]) else row["title"]}
            for row in found
        ]


def render_episodes(
    marts: Marts, renderer: Renderer, episode_ids: list[str], show_unrelated: bool, is_in_folder: bool
) -> Iterator[tuple[str, str]]:
    for measure in renderer.provenance.measures:
        for details in read_episode_details(marts, measure, episode_ids, show_unrelated):
            program = f"ohio_{details.episode['condition']}" if measure == "ohio" else measure
            html = renderer.render("episode", [program], details=details, is_in_folder=is_in_folder)
            yield details.episode["episode_id"], html


def grouped(pairs: Iterable[tuple[str, T]]) -> dict[str, list[T]]:
    groups = defaultdict(list)
    for key, item in pairs:
        groups[key].append(item)
    return dict(groups)
