"""The three shared Ohio builds. Each test file adds its own people to the one that it reads."""

from importlib import import_module

import pytest
from support.build import build
from support.files import write_tables

from ohio import own_sheet
from ohio.histories import medicaid_claims
from ohio.random_histories import random_claims
from ohio.results import Results

BOUNDARY_TOPICS = "triggers hospitalizations windows inclusion spend exclusions comorbidities metrics risk sharing"


def build_ohio(folder, people, config_files=None, **variables):
    if config_files:
        variables["config_dir"] = write_tables(folder / "config", **config_files)
    return Results(
        build(folder, input_dir=people.write(folder / "input"), measures=["ohio"], **variables), people.tables
    )


@pytest.fixture(scope="session")
def boundaries(tmp_path_factory):
    people = medicaid_claims()
    for topic in BOUNDARY_TOPICS.split():
        import_module(f"ohio.test_ohio_{topic}").add_people(people)
    folder = tmp_path_factory.mktemp("ohio_boundaries")
    return build_ohio(
        folder, people, own_sheet.CONFIG_FILES, measurement_year=2023, ohio_parameters=own_sheet.PARAMETERS
    )


@pytest.fixture(scope="session")
def thin(tmp_path_factory):
    topic = import_module("ohio.test_ohio_thin_input")
    return build_ohio(tmp_path_factory.mktemp("ohio_thin"), topic.thin_claims(), topic.CONFIG_FILES, **topic.VARIABLES)


@pytest.fixture(scope="session")
def random_build(tmp_path_factory):
    return build_ohio(tmp_path_factory.mktemp("ohio_random"), random_claims(), measurement_year=2023)
