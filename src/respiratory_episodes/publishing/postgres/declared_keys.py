"""Each mart's key, from its `unique_key` test."""

import yaml

from respiratory_episodes.dbt_files import dbt_project_folder


def declared_keys() -> dict[str, list[str]]:
    """Of several tests, the first that covers the whole table counts."""
    keys: dict[str, list[str]] = {}
    for path in sorted((dbt_project_folder() / "models" / "marts").rglob("*.yml")):
        for model in yaml.safe_load(path.read_text(encoding="utf-8")).get("models", []):
            for test in model.get("data_tests", []):
                if "unique_key" in test and "where" not in test["unique_key"].get("config", {}):
                    keys.setdefault(model["name"], test["unique_key"]["arguments"]["columns"])
    return keys
