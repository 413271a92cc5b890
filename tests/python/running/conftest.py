import pytest

from respiratory_episodes.demo.generate import generate_demo
from running.runs import run


@pytest.fixture(scope="session")
def claims(tmp_path_factory):
    """From 2021 to 2023, in a folder whose name a shell and YAML would both trip on."""
    folder = tmp_path_factory.mktemp("two_years") / "our claims, it's: é"
    generate_demo(folder, people=500)
    return folder


@pytest.fixture(scope="session")
def two_years(claims):
    """Run inside the folder of claims, with the later year first."""
    return run(claims, ".", "--year", 2023, "--year", 2022)


@pytest.fixture(scope="session")
def variables(claims):
    """Those of that run's last build."""
    return {"input_dir": claims, "input_exclude": ["/warehouse"]}
