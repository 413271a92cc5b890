"""Writes the reports: all of them, some providers' folders, or some episodes' pages."""

from collections.abc import Iterable
from pathlib import Path

from respiratory_episodes.reporting.deidentify import deidentify_overview, deidentify_scorecards
from respiratory_episodes.reporting.episode_details import find_episodes
from respiratory_episodes.reporting.folder import drafting
from respiratory_episodes.reporting.overview import read_overview
from respiratory_episodes.reporting.paths import episode_page, provider_folder
from respiratory_episodes.reporting.provenance import read_provenance
from respiratory_episodes.reporting.provider_folders import FolderWriter, grouped, render_episodes
from respiratory_episodes.reporting.rendering import Renderer
from respiratory_episodes.reporting.scorecards import find_providers, ranked_scores, read_scorecards
from respiratory_episodes.warehouse.marts import Marts


def write_site(
    marts: Marts, root: Path, episode_pages: int | None, deidentified: bool, show_unrelated: bool = False
) -> int:
    """Explains that many episodes of each report and opportunity, or all. Returns the number of pages."""
    renderer = Renderer(read_provenance(marts), deidentified)
    measures = renderer.provenance.measures
    cards, overview = read_scorecards(marts, measures), read_overview(marts)
    if deidentified:
        deidentify_scorecards(cards, marts)
        deidentify_overview(overview)
    with drafting(root, deidentified=deidentified, keeps_pages=False) as draft:
        FolderWriter(marts, renderer, cards, None).write(draft, episode_pages, show_unrelated)
        scores = grouped((program, score) for (program, _), group in ranked_scores(cards).items() for score in group)
        draft.write("index.html", renderer.render("overview", measures, cards=cards, overview=overview, scores=scores))
    return sum(page.endswith(".html") for page in draft.pages)


def write_providers(
    marts: Marts, root: Path, given: Iterable[str], episode_pages: int | None, deidentified: bool, show_unrelated: bool
) -> list[str]:
    """Replaces these providers' folders, and returns them."""
    renderer = Renderer(read_provenance(marts), deidentified)
    measures = renderer.provenance.measures
    provider_ids = find_providers(marts, measures, given)
    # What must be suppressed depends on every provider's figures.
    cards = read_scorecards(marts, measures, None if deidentified else provider_ids)
    if deidentified:
        deidentify_scorecards(cards, marts)
    folders = [provider_folder(provider_id) for provider_id in provider_ids]
    with drafting(root, deidentified=deidentified, keeps_pages=True, folders=folders) as draft:
        FolderWriter(marts, renderer, cards, provider_ids).write(draft, episode_pages, show_unrelated)
    return folders


def add_episode_pages(marts: Marts, root: Path, episode_ids: Iterable[str], show_unrelated: bool = False) -> list[str]:
    """Outside any provider's folder, since an episode may have several providers or none."""
    provenance = read_provenance(marts)
    wanted = sorted({found for given in episode_ids for found in find_episodes(marts, provenance.measures, given)})
    pages = render_episodes(marts, Renderer(provenance, False), wanted, show_unrelated, is_in_folder=False)
    with drafting(root, deidentified=False, keeps_pages=True) as draft:
        for episode_id, html in pages:
            draft.write(episode_page(episode_id), html)
    return sorted(draft.pages)
