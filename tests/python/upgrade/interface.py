"""What users of a release can call or name. As a script, it prints that for the release in the working folder."""

import importlib
import inspect
import json
import pkgutil
import re
from pathlib import Path

import yaml

import respiratory_episodes
from respiratory_episodes.cli import main


def commands():
    """Each command's options, under every spelling, and its arguments."""
    return {
        name: {
            spelling: {
                "takes": [info["param_type_name"], info["type"]["param_type"], info.get("is_flag"), info["multiple"]],
                "default": str(info["default"]),
                "envvar": info["envvar"],
                "is_required": info["required"],
                "choices": list(info["type"].get("choices", [])),
            }
            for info in (parameter.to_info_dict() for parameter in command.params)
            for spelling in info["opts"] + info["secondary_opts"]
        }
        for name, command in main.commands.items()
    }


def callables():
    """The signature of each public function, class and method, by the place that it is imported from."""
    modules = [module.name for module in pkgutil.walk_packages(respiratory_episodes.__path__, "respiratory_episodes.")]
    found = {}
    for module in ["dbt_respiratory_episodes", *modules]:
        for name, value in public_members(importlib.import_module(module)):
            if getattr(value, "__module__", None) == module:
                found[f"{module}:{name}"] = signature(value)
                for member, method in public_members(value) if inspect.isclass(value) else []:
                    found[f"{module}:{name}.{member}"] = signature(method)
    return found


def public_members(owner):
    return [
        (name, getattr(owner, name))
        for name, value in vars(owner).items()
        if not name.startswith("_")
        and (inspect.isroutine(value) or inspect.isclass(value) or isinstance(value, property))
    ]


def signature(value):
    """None for a property, or a class that is built as a built-in one is."""
    try:
        found = inspect.signature(value)
    except (TypeError, ValueError):
        return None
    return {
        "arguments": {
            name: {"kind": argument.kind.name, "default": default_of(argument)}
            for name, argument in found.parameters.items()
        },
        # Without the modules of its types, which may move.
        "returns": re.sub(r"\w+\.", "", inspect.formatannotation(found.return_annotation)),
    }


def default_of(argument):
    if argument.default is argument.empty:
        return None
    return repr(argument.default) if isinstance(argument.default, str | int | float | None) else "given"


def dbt_names(project):
    def text(path):
        return (project / path).read_text(encoding="utf-8")

    listed = re.search(r"macro variable_names\(\).*?endmacro", text("macros/configuration/variables.sql"), re.S)[0]
    return {
        "variables": re.findall(r"'(\w+)'", listed),
        "defaults": [f"{name}: {value}" for name, value in yaml.safe_load(text("dbt_project.yml"))["vars"].items()],
        "selectors": [selector["name"] for selector in yaml.safe_load(text("selectors.yml"))["selectors"]],
        "analyses": [path.stem for path in sorted(project.glob("analyses/*.sql"))],
        "analysis_variables": [
            f"{path.stem}: {name}"
            for path in sorted(project.glob("analyses/*.sql"))
            for name in re.findall(r"var\('(\w+)'", text(path))
        ],
        "environment_variables": re.findall(r"env_var\('(\w+)'", text("profiles/profiles.yml")),
        "make_targets": re.search(r"\.PHONY:(.*)", text("Makefile"))[1].split(),
    }


def config_files(project):
    """The columns that each file of a config_dir may have, and those that it must."""
    return {
        seed["name"]: {"columns": list(seed["config"]["column_types"]), "required": required}
        for path in sorted(project.glob("seeds/**/*.yml"))
        for seed in yaml.safe_load(path.read_text(encoding="utf-8")).get("seeds", [])
        if (required := seed.get("config", {}).get("meta", {}).get("required_columns"))
    }


if __name__ == "__main__":
    here = Path.cwd()
    assert Path(respiratory_episodes.__file__).is_relative_to(here)
    print(
        json.dumps(
            {"commands": commands(), "python": callables(), "dbt": dbt_names(here), "config": config_files(here)}
        )
    )
