"""What the project declares, read from its files without running dbt."""

from functools import cache

import jinja2
import yaml

from support.build import PROJECT

SETTINGS = yaml.safe_load((PROJECT / "dbt_project.yml").read_text(encoding="utf-8"))


def files(folders, *patterns):
    return sorted(path for folder in folders for pattern in patterns for path in (PROJECT / folder).rglob(pattern))


def model_files(*folders):
    return files(folders or SETTINGS["model-paths"], "*.sql", "*.py")


@cache
def properties(path):
    return yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def declared(section, *folders):
    """The entries of one section of the YAML files, such as `models` or `unit_tests`, by name."""
    paths = files(folders or SETTINGS["model-paths"], "*.yml")
    return {entry["name"]: entry for path in paths for entry in properties(path).get(section, [])}


def call_macro(path, name, *arguments):
    """What a macro returns. Serves for those that need nothing else of dbt."""
    returned = []
    environment = jinja2.Environment(extensions=["jinja2.ext.do"])
    source = (PROJECT / "macros" / path).read_text(encoding="utf-8")
    getattr(environment.from_string(source, {"return": returned.append}).module, name)(*arguments)
    return returned[0]
