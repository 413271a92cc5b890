"""Each mart's key, from its `unique_key` test."""

from respiratory_episodes.warehouse.contracts import declared_marts


def declared_keys() -> dict[str, list[str]]:
    """Of several tests, the first that covers the whole table counts."""
    keys: dict[str, list[str]] = {}
    for name, model in declared_marts().items():
        for test in model.get("data_tests", []):
            if "unique_key" in test and "where" not in test["unique_key"].get("config", {}):
                keys.setdefault(name, test["unique_key"]["arguments"]["columns"])
    return keys
