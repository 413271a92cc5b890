"""One build of claims that end on 31 December 2023, to which each test file adds its people."""

from importlib import import_module

import pytest
from mips.histories import medicare_claims
from support.build import build

from causes.histories import visit


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    folder, claims = tmp_path_factory.mktemp("causes"), medicare_claims()
    claims.add_provider("H1", provider_name="First Hospital", provider_type="01", state="OH")
    for number in range(100):  # a thin last month would be taken for strays
        claims.add(f"last_day_{number}", visit("2023-12-31"))
    for topic in ("events", "worklist", "episode_pages", "chance"):
        import_module(f"causes.test_{topic}").add_people(claims)
    return build(folder, input_dir=claims.write(folder / "input"), measures=["mips", "ohio"])
