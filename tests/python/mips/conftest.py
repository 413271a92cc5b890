"""The three MIPS builds. Each test file adds its own people to the one that it reads."""

from importlib import import_module

import pytest
from support.build import build
from support.files import write_tables

from mips.histories import medicare_claims
from mips.results import Results


def build_people_of(topics, folder, **variables):
    claims = medicare_claims()
    for topic in topics.split():
        import_module(f"mips.test_mips_{topic}").add_people(claims)
    return Results(build(folder, input_dir=claims.write(folder / "input"), measures=["mips"], **variables))


@pytest.fixture(scope="session")
def boundaries(tmp_path_factory):
    return build_people_of(
        "windows sub_groups attribution services stays exclusions adjustors hccs",
        tmp_path_factory.mktemp("mips_boundaries"),
        measurement_year=2024,
        mips_national_average=5000,
    )


@pytest.fixture(scope="session")
def options(tmp_path_factory):
    """Every option switched on, and no prescribers in the input. Each regression has a stratum to itself."""
    folder = tmp_path_factory.mktemp("mips_options")
    own_list = [{"list_name": "mips_sickle_cell_disease", "code_system": "icd10cm", "code": "D56"}]
    return build_people_of(
        "options regression exact_fit small_volume",
        folder,
        measurement_year=2024,
        mips_national_average="published",
        mips_parameters={"same_day_confirmation": 1, "diagnosis_in_any_position": 1},
        config_dir=write_tables(folder / "config", mips_code_lists=own_list),
    )


@pytest.fixture(scope="session")
def random_build(tmp_path_factory):
    return build_people_of("reference", tmp_path_factory.mktemp("mips_random"), measurement_year=2024)
