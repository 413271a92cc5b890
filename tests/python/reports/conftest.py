import os
import shutil

import pytest
from playwright.sync_api import sync_playwright
from support.build import build
from support.postgres import running_server

from reports import small_group
from reports.commands import copy_marts, episodes

QUIET_CHROMIUM = ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"]


@pytest.fixture(scope="session")
def saved_model(demo, tmp_path_factory):
    folder = tmp_path_factory.mktemp("saved") / "config"
    episodes(demo, "save-model", "--config-dir", folder)
    return folder


@pytest.fixture(scope="session")
def small(tmp_path_factory, demo_claims, saved_model):
    """The only other build: a small group, scored by the demo's saved model."""
    return build(
        tmp_path_factory.mktemp("small"),
        input_dir=small_group.write_claims(demo_claims, tmp_path_factory.mktemp("small_claims")),
        config_dir=saved_model,
        ohio_parameters={"asthma": small_group.ASTHMA_THRESHOLDS},
    )


@pytest.fixture
def few_marts(small, tmp_path):
    """Quick to publish, and the test's own to alter."""
    kept = ("rpt_build_status", "rpt_saved_risk_model", "dim_providers", "fct_mips_tin_scores", "fct_ohio_paps")
    return copy_marts(small, tmp_path, keep=kept.__contains__)


@pytest.fixture(scope="session")
def site(demo):
    episodes(demo, "report", "--episode-pages", 1)
    return demo.database.parent / "reports"


@pytest.fixture(scope="session")
def small_site(small):
    episodes(small, "report", "--episode-pages", 1)
    return small.database.parent / "reports"


@pytest.fixture(scope="session")
def postgres():
    with running_server() as server:
        yield server


@pytest.fixture
def database(postgres, monkeypatch):
    """An empty database of the test's own. No setting of the developer's leads anywhere else."""
    monkeypatch.setenv("PGHOST", str(postgres.folder))
    monkeypatch.setenv("PGPASSFILE", str(postgres.folder / "no_passwords"))
    with postgres.new_database() as database:
        yield database


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if not path:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("the browser tests need Chromium on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET_CHROMIUM)


@pytest.fixture
def page(browser):
    """Fails its test on any console message, script error or request for more than the page itself."""
    with browser.new_context(offline=True) as context:
        page, faults = context.new_page(), []
        page.on("console", lambda message: faults.append(message.text))
        page.on("pageerror", faults.append)
        page.on("request", lambda sent: faults.append(sent.url) if not is_local_page(sent) else None)
        yield page
        assert faults == []


def is_local_page(request):
    return request.is_navigation_request() and request.url.startswith("file:")
