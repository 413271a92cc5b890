"""The two ABMS builds. Each topic's file adds its own people to the first."""

from datetime import date
from importlib import import_module

import pytest
from reference.abms import calculate
from support.build import build
from support.claims import Claims
from support.files import write_tables

from abms import random_histories
from abms.results import Results
from abms.test_abms_prices import CPI_FACTOR, PRICE_TABLES

TOPICS = ["population", "exclusions", "related_care", "prices", "attribution", "risk"]


@pytest.fixture(scope="session")
def boundaries(tmp_path_factory):
    folder = tmp_path_factory.mktemp("abms_boundaries")
    claims = Claims(birth_date=date(1976, 1, 1), sex="female", payer_type="commercial")
    for topic in TOPICS:
        import_module(f"abms.test_abms_{topic}").add_people(claims)
    variables = {
        "input_dir": claims.write(folder / "input"),
        "config_dir": write_tables(folder / "config", **PRICE_TABLES),
        "abms_parameters": {"cpi_factor": CPI_FACTOR},
    }
    return Results(build(folder, measures=["abms"], measurement_year=2007, **variables))


@pytest.fixture(scope="session")
def random_claims():
    return random_histories.random_claims(2400)


@pytest.fixture(scope="session")
def refit(tmp_path_factory, random_claims):
    folder = tmp_path_factory.mktemp("abms_random")
    variables = {"input_dir": random_claims.write(folder / "input"), "period_start_date": random_histories.START}
    return Results(build(folder, measures=["abms"], abms_risk_model="refit", **variables))


@pytest.fixture(scope="session")
def reference(random_claims, refit):
    """The random split is the one thing that the reference takes from the build."""
    development = {row["person_id"] for row in refit.table("fct_abms_episodes") if row["is_development_sample"]}
    return calculate(random_claims.tables, random_histories.START, development)
