"""The shortcuts that the tests' builds take leave dbt with the project that a user's has."""

import json
import os
import subprocess

from support.build import DBT, PROJECT, PYTHONPATH
from support.files import write_tables


def parsed_nodes(folder, python_path, **variables):
    folder.mkdir()
    environment = os.environ | {"EPISODES_DUCKDB": ":memory:", "PYTHONPATH": python_path}
    places = ("--profiles-dir", "profiles", "--target-path", folder, "--log-path", folder)
    arguments = [*DBT, "parse", *places, "--vars", json.dumps(variables, default=str)]
    result = subprocess.run(arguments, cwd=PROJECT, env=environment, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout[-3000:]
    nodes = json.loads((folder / "manifest.json").read_text())["nodes"]
    return {name: (node["config"], node["depends_on"].get("nodes")) for name, node in nodes.items()}


def test_a_shared_parse_gives_the_graph_that_dbt_would_find(tmp_path):
    own_list = [{"list_name": "mips_sickle_cell_disease", "code_system": "icd10cm", "code": "D56"}]
    variables = {
        "input_dir": tmp_path,
        "input_exclude": ["old"],
        "config_dir": write_tables(tmp_path / "config", mips_code_lists=own_list),
        "max_rejected_share": 1,
        "measurement_year": 2009,
    }
    shared = parsed_nodes(tmp_path / "shared", PYTHONPATH)
    assert shared == parsed_nodes(tmp_path / "plain", str(PROJECT / "src"), **variables)
