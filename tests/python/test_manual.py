"""Every pointer to a page of the manual leads somewhere."""

import re

from support.build import PROJECT
from support.declarations import files

README = PROJECT / "README.md"
PAGES = [README, *files(["docs"], "*.md")]
CODE_FOLDERS = ["analyses", "benchmarks", "macros", "models", "profiles", "python_models", "seeds", "src", "tests"]
CODE = [
    *files(CODE_FOLDERS, "*.sql", "*.py", "*.yml", "*.md", "*.csv", "*.html"),
    *(PROJECT / name for name in ("Makefile", "dbt_project.yml", "pyproject.toml", "selectors.yml")),
]


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(encoding="utf-8"), flags=re.MULTILINE | re.DOTALL)


def links(page):
    return re.findall(r"\]\((?!https?:)([^)]+)\)", prose(page))


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.+)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def resolves(link, page):
    path, _, anchor = link.partition("#")
    target = page.parent / path if path else page
    return target.exists() and (not anchor or anchor in anchors(target))


def test_every_link_in_the_manual_resolves():
    assert [(page.name, link) for page in PAGES for link in links(page) if not resolves(link, page)] == []


def test_every_page_that_the_code_names_exists():
    pointers = [
        (path.name, pointer)
        for path in CODE
        for pointer in re.findall(r"\bdocs/[\w-]+\.md(?:#[\w-]+)?", path.read_text(encoding="utf-8", errors="replace"))
    ]
    assert pointers
    assert [(name, pointer) for name, pointer in pointers if not resolves(pointer, README)] == []


def test_the_readme_lists_every_page():
    assert {f"docs/{page.name}" for page in PAGES if page != README} <= set(links(README))
