"""The default demo, built once. Tests that use it are in the xdist group `demo_results`."""

import pytest
from support.build import build

from respiratory_episodes.demo.generate import generate_demo


@pytest.fixture(scope="session", autouse=True)
def shared_by_builds(tmp_path_factory, worker_id):
    """A folder of this run's own, in which support/plugin keeps parses and templates for every worker."""
    base = tmp_path_factory.getbasetemp()
    folder = (base if worker_id == "master" else base.parent) / "shared_by_builds"
    folder.mkdir(exist_ok=True)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SHARED_BY_BUILDS", str(folder))
        yield


@pytest.fixture(scope="session")
def demo_claims(tmp_path_factory):
    folder = tmp_path_factory.mktemp("claims")
    generate_demo(folder)
    return folder


@pytest.fixture(scope="session")
def demo(tmp_path_factory, demo_claims):
    return build(tmp_path_factory.mktemp("demo"), input_dir=demo_claims)
