"""The marts as this release declares them."""

from functools import cache
from typing import Any

import yaml

from respiratory_episodes.dbt_files import dbt_project_folder

# PyYAML's own parser takes ten times as long, and is the only one in some builds.
LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@cache
def declared_marts() -> dict[str, dict[str, Any]]:
    """Each mart's entry in the dbt project's YAML, by name."""
    return {
        model["name"]: model
        for path in sorted((dbt_project_folder() / "models" / "marts").rglob("*.yml"))
        for model in yaml.load(path.read_text(encoding="utf-8"), LOADER).get("models", [])
    }
