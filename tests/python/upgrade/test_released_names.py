"""Whatever could be typed or called in the earlier release still can be. New names are optional."""

import importlib
from operator import attrgetter

import pytest
from support.build import PROJECT

from upgrade import interface
from upgrade.released import released_interface

RELEASED = released_interface()
# A later release put an argument before its last two, and no order suits both releases. Their names still work.
BY_NAME_ONLY = {"respiratory_episodes.importing.job:Job": ["mapped_tables", "_categories"]}


@pytest.mark.parametrize("command", RELEASED["commands"])
def test_commands_take_the_same_options(command):
    before, now = RELEASED["commands"][command], interface.commands()[command]
    for name, option in before.items():
        assert set(option["choices"]) <= set(now[name]["choices"]), name
        assert now[name] | {"choices": option["choices"]} == option, name
    assert [name for name in now if name not in before and now[name]["is_required"]] == []


@pytest.mark.parametrize("kind", RELEASED["dbt"])
def test_the_dbt_project_keeps_its_names(kind):
    assert RELEASED["dbt"][kind]
    assert set(RELEASED["dbt"][kind]) <= set(interface.dbt_names(PROJECT)[kind])


def test_every_config_file_keeps_its_columns_and_needs_no_more():
    now = interface.config_files(PROJECT)
    for name, before in RELEASED["config"].items():
        assert set(before["columns"]) <= set(now[name]["columns"]), name
        assert set(now[name]["required"]) <= set(before["required"]), name


def takes_the_same_calls(before, now, by_name_only):
    if before is None or now is None:
        return before == now
    old, new = before["arguments"], now["arguments"]
    positional = [name for name, argument in old.items() if argument["kind"].startswith("POSITIONAL")]
    positional = [name for name in positional if name not in by_name_only]
    added = [argument for name, argument in new.items() if name not in old]
    return (
        list(new)[: len(positional)] == positional
        and all(name in new and new[name]["kind"] == old[name]["kind"] for name in old)
        and all(old[name]["default"] in (None, new[name]["default"]) for name in old)
        and all(argument["default"] is not None or argument["kind"].startswith("VAR") for argument in added)
        and before["returns"] in (now["returns"], "None")
    )


def still_works(place):
    module, _, name = place.partition(":")
    try:
        value = attrgetter(name)(importlib.import_module(module))
    except (ImportError, AttributeError):
        return False
    return takes_the_same_calls(RELEASED["python"][place], interface.signature(value), BY_NAME_ONLY.get(place, []))


def test_python_functions_and_classes_take_the_same_calls():
    assert len(RELEASED["python"]) > 300
    assert [place for place in RELEASED["python"] if not still_works(place)] == []
