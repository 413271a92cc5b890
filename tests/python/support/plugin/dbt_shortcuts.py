"""Spares the tests' builds work that dbt repeats or throws away. dbt imports it for its name, and sends the same SQL.

`make test-dbt` and the tests of installing build without it.
"""

import atexit
import gc
import marshal
import os
import shutil
from collections.abc import Mapping
from functools import cache, partial
from pathlib import Path
from pprint import pformat

import jinja2
import parsedatetime
from dbt.clients.jinja import MacroGenerator
from dbt.constants import PARTIAL_PARSE_FILE_NAME
from dbt.context.macros import MacroNamespace
from dbt.context.manifest import ManifestContext
from dbt.contracts.files import FileHash
from dbt.parser.manifest import ManifestLoader
from dbt_common.clients.jinja import MacroFuzzTemplate, NativeSandboxTemplate
from dbt_common.events.base_types import BaseEvent, EventLevel
from dbt_common.events.event_manager import EventManager

import dbt_respiratory_episodes  # noqa: F401  (its patches come first)

# These change no node's configuration or parents. test_shortcuts.py holds the project to that.
OUTSIDE_THE_GRAPH = {"input_dir", "input_exclude", "config_dir", "max_rejected_share", "measurement_year"}


class Package(Mapping):
    """Macros that are bound to a node's context when they are called for."""

    def __init__(self, macros, bind):
        self._macros, self._bind = macros, bind

    def __getitem__(self, name):
        return self._bind(self._macros[name])

    def __contains__(self, name):
        return name in self._macros

    def __iter__(self):
        return iter(self._macros)

    def __len__(self):
        return len(self._macros)


class Context(dict):
    """Looks among the macros for any name that it lacks."""

    def __missing__(self, name):
        return self._namespace[name]

    def __contains__(self, name):
        return super().__contains__(name) or name in self._namespace

    def get(self, name, default=None):
        return self[name] if name in self else default  # noqa: SIM401


def bind_macros_when_called():
    build_namespace, to_dict = ManifestContext._build_namespace, ManifestContext.to_dict

    def build_lazily(self):
        builder = self._get_namespace_builder()
        if getattr(builder.node, "resource_type", None) == "unit_test":  # it may replace macros
            return build_namespace(self)
        self._ctx = Context(self._ctx)
        bind = partial(MacroGenerator, context=self._ctx, node=builder.node, stack=builder.thread_ctx)
        macros, internal = dict(self.manifest.get_macros_by_package()), {}
        for name in reversed(builder.internal_package_names_order):
            internal |= macros.pop(name, {})
        packages = {name: Package(package, bind) for name, package in macros.items()}
        root, local = (packages.get(name, {}) for name in (builder.root_package, builder.search_package))
        self._ctx._namespace = MacroNamespace(root, local, Package(internal, bind), packages)
        return self._ctx._namespace

    def to_lazy_dict(self):
        if not isinstance(self._ctx, Context):
            return to_dict(self)
        context = super(ManifestContext, self).to_dict()
        for macros in reversed(list(self.namespace._search_order())):
            context.update({name: macros[name] for name in dict.keys(context) if name in macros})
        return context

    ManifestContext._build_namespace, ManifestContext.to_dict = build_lazily, to_lazy_dict
    NativeSandboxTemplate.new_context = MacroFuzzTemplate.new_context  # which does not copy the context


def write_whole(path, contents):
    """The other worker's builds may be reading it."""
    draft = path.with_suffix(f".{os.getpid()}")
    draft.write_bytes(contents)
    draft.replace(path)


def share_parses(folder):
    """Hands dbt's partial parsing the result of any earlier build with the same graph."""
    check_state, write = ManifestLoader.build_manifest_state_check, ManifestLoader.write_manifest_for_partial_parse

    def files(loader, state):
        own = Path(loader.root_project.project_target_path, PARTIAL_PARSE_FILE_NAME)
        return own, folder / FileHash.from_contents(repr(state)).checksum

    def check_shared_state(self):
        state, project = check_state(self), self.root_project
        variables = {name: value for name, value in project.cli_vars.items() if name not in OUTSIDE_THE_GRAPH}
        connection = {name: value for name, value in project.credentials.connection_info() if name != "path"}
        state.vars_hash = FileHash.from_contents(pformat([variables, project.target_name, project.project_root]))
        state.profile_hash = FileHash.from_contents(pformat(connection))
        own, shared = files(self, state)
        if shared.exists():
            own.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(shared, own)
        return state

    def write_and_share(self):
        write(self)
        own, shared = files(self, self.manifest.state_check)
        write_whole(shared, own.read_bytes())

    ManifestLoader.build_manifest_state_check = check_shared_state
    ManifestLoader.write_manifest_for_partial_parse = write_and_share


def share_compiled_templates(path):
    compile_now = jinja2.Environment.compile
    compiled = marshal.loads(path.read_bytes()) if path.exists() else {}
    known = len(compiled)

    def compile_once(self, source, *arguments, **options):
        if arguments or options or not isinstance(source, str) or not type(self).__module__.startswith("dbt"):
            return compile_now(self, source, *arguments, **options)
        key = (type(self).__name__, self.undefined is jinja2.Undefined, source)
        if key not in compiled:
            compiled[key] = marshal.dumps(compile_now(self, source))
        return marshal.loads(compiled[key])

    def save():
        if len(compiled) > known:
            write_whole(path, marshal.dumps(compiled))

    jinja2.Environment.compile = compile_once
    atexit.register(save)


def skip_events_that_no_log_takes():
    initialize, get_attribute, fire_event = BaseEvent.__init__, BaseEvent.__getattr__, EventManager.fire_event

    def initialize_later(self, *arguments, **fields):
        vars(self)["initialize"] = partial(initialize, self, *arguments, **fields)

    def get_initialized(self, name):
        vars(self).pop("initialize", lambda: None)()
        return get_attribute(self, name)

    def fire_if_taken(self, e, level=None, *arguments, **options):
        is_debug = (level or e.level_tag()) == EventLevel.DEBUG
        if not is_debug or any(logger.level == EventLevel.DEBUG for logger in self.loggers):
            fire_event(self, e, level, *arguments, **options)

    BaseEvent.__init__, BaseEvent.__getattr__ = initialize_later, get_initialized
    EventManager.fire_event = fire_if_taken


bind_macros_when_called()
skip_events_that_no_log_takes()
if folder := os.environ.get("SHARED_BY_BUILDS"):
    share_parses(Path(folder))
    share_compiled_templates(Path(folder, "templates"))
# agate builds a calendar's patterns for the result of every query.
parsedatetime.Constants = cache(parsedatetime.Constants)
# What is loaded stays, and the process need not tidy its memory before it ends.
gc.freeze()
atexit.register(gc.freeze)
