"""The report folder. A listing says which files are ours, and no others are overwritten or deleted."""

import json
import re
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from respiratory_episodes.warehouse.output import replace_text, sole_writer
from respiratory_episodes.warehouse.problems import Problem

LISTING = ".report_pages.json"
UNFINISHED = ".report_unfinished"
PAGE_PATH = re.compile(r"([a-z0-9-]+/)*[a-z0-9-]+\.(html|csv)")


class Draft:
    """Pages that wait, out of sight, until all are written."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.pages: set[str] = set()

    def write(self, page: str, html: str) -> None:
        path = self.folder / page
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(html, encoding="utf-8", newline="")
        self.pages.add(page)


@contextmanager
def drafting(root: Path, *, deidentified: bool, keeps_pages: bool, folders: Iterable[str] = ()) -> Iterator[Draft]:
    """If the block ends well its pages move in. The rest of ours go, or with `keeps_pages` those in `folders`."""
    with sole_writer(root):
        earlier, was_deidentified = _read_listing(root)
        if keeps_pages and earlier and was_deidentified != deidentified:
            kind = "de-identified reports" if was_deidentified else "reports that show patients"
            raise Problem(f"{root} holds {kind}, so these pages do not belong there. Give another --output-dir.")
        draft = Draft(root / UNFINISHED)
        shutil.rmtree(draft.folder, ignore_errors=True)
        try:
            yield draft
            _refuse_foreign_files(root, draft.pages - earlier)
            # Listed before they move, so that a killed run's pages are still known as ours.
            _write_listing(root, earlier | draft.pages, deidentified)
            replaced = tuple(f"{folder}/" for folder in folders) if keeps_pages else ("",)
            stale = {page for page in earlier - draft.pages if page.startswith(replaced)}
            for page in stale:
                _remove(root, page)
            for page in draft.pages:
                (root / page).parent.mkdir(parents=True, exist_ok=True)
                (draft.folder / page).replace(root / page)
            _write_listing(root, (earlier | draft.pages) - stale, deidentified)
        finally:
            shutil.rmtree(draft.folder, ignore_errors=True)


def _read_listing(root: Path) -> tuple[set[str], bool]:
    try:
        listing = json.loads((root / LISTING).read_text(encoding="utf-8"))
        return {page for page in listing["pages"] if PAGE_PATH.fullmatch(page)}, listing["deidentified"]
    except FileNotFoundError:
        return set(), False
    except (ValueError, KeyError, TypeError) as error:
        raise Problem(f"{root / LISTING} is damaged. Delete the old reports, or choose another folder.") from error


def _write_listing(root: Path, pages: set[str], deidentified: bool) -> None:
    replace_text(root / LISTING, json.dumps({"deidentified": deidentified, "pages": sorted(pages)}, indent=0))


def _refuse_foreign_files(root: Path, pages: set[str]) -> None:
    for page in sorted(pages):
        if (root / page).exists():
            raise Problem(f"{root / page} was not written by `episodes report`. Move it, or choose another folder.")


def _remove(root: Path, page: str) -> None:
    (root / page).unlink(missing_ok=True)
    with suppress(OSError):  # the first folder that is not empty
        for folder in Path(page).parents[:-1]:
            (root / folder).rmdir()
