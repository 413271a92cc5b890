import json

import pytest
from support.build import build

from respiratory_episodes.demo.generate import generate_demo
from upgrade.record_release import PEOPLE
from upgrade.released import digest, unpack


@pytest.fixture
def old(tmp_path):
    """The earlier release's warehouse. Its test fails if one byte of it changes."""
    warehouse = unpack(tmp_path)
    before = digest(warehouse.database)
    yield warehouse
    assert digest(warehouse.database) == before


@pytest.fixture(scope="session")
def rebuilt(tmp_path_factory):
    """The only build: today's, over that warehouse, with its variables, config_dir and saved model."""
    folder = tmp_path_factory.mktemp("rebuilt")
    variables = json.loads(unpack(folder).value("select variables from rpt_build_status"))
    generate_demo(folder / "claims", people=PEOPLE)
    return build(
        folder / "warehouse", **variables | {name: folder / variables[name] for name in ("input_dir", "config_dir")}
    )
