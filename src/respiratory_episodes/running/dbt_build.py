"""Runs `dbt build` on the installed project, with its output in a log and its progress on the screen."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TextIO

import yaml

from respiratory_episodes.dbt_files import dbt_project_folder
from respiratory_episodes.running.progress import Progress
from respiratory_episodes.warehouse.problems import Problem

Variables = dict[str, Any]

DBT = [sys.executable, "-c", "from dbt.cli.main import cli; cli()"]
RESULT_EVENTS = {"LogModelResult", "LogSeedResult", "LogTestResult"}
ERROR_EVENTS = {"MainEncounteredError", "RunResultError"}
# What dbt adds to an error for a developer.
TRACE = re.compile(r"\s*(> (in|called by) .*|Encountered an error:|Compilation Error( in .*)?|Database Error|)")
MOST_ERROR_LINES = 20


class BuildFailed(Problem):
    def __init__(self, message: str, failed_nodes: list[str]) -> None:
        super().__init__(message)
        self.failed_nodes = failed_nodes


@dataclass
class Dbt:
    warehouse: Path
    work_folder: Path
    log: TextIO
    history_notes: list[str] = field(default_factory=list)  # what the builds said of kept periods

    def arguments(self, variables: Variables) -> list[str]:
        project = dbt_project_folder()
        text = yaml.safe_dump(variables, default_flow_style=True, width=10**9, allow_unicode=True, sort_keys=False)
        return [
            *("build", "--project-dir", str(project), "--profiles-dir", str(project / "profiles")),
            *("--target-path", str(self.work_folder), "--log-path", str(self.work_folder)),
            *("--exclude-resource-type", "unit_test", "--vars", text.strip()),
        ]

    def command_line(self, variables: Variables) -> str:
        """For the user to paste into a shell."""
        beside = Path(sys.executable).with_name("dbt")
        program = "dbt" if shutil.which("dbt") == str(beside) or not beside.exists() else str(beside)
        return f"EPISODES_DUCKDB={shlex.join([str(self.warehouse), program, *self.arguments(variables)])}"

    def build(self, label: str, variables: Variables, *selection: str) -> None:
        self.log.write(f"{label}: {self.command_line(variables)} {shlex.join(selection)}\n")
        errors, failed_nodes = [], []
        with Progress(label) as progress:
            for name, message, data in self._events([*self.arguments(variables), *selection]):
                node = data.get("node_info", {})
                if name in RESULT_EVENTS:
                    progress.show(data.get("index", 0), data.get("total") or data.get("num_models") or 1)
                    if node.get("node_status") in ("error", "fail"):
                        failed_nodes.append(node["node_name"])
                elif name in ERROR_EVENTS:
                    errors.append(self._test_failure(node) if node.get("node_status") == "fail" else message)
                elif message.startswith("History: "):
                    self.history_notes.append(message)
                elif name == "exit" and data["code"]:
                    raise BuildFailed(self._failure(label, errors or [message]), failed_nodes)

    def _events(self, arguments: list[str]) -> Iterator[tuple[str, str, dict[str, Any]]]:
        """Each event's name, message and data. The last is `exit`, with whatever else dbt printed."""
        # The user's own dbt settings are meant for another project.
        environment = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
        environment |= {"EPISODES_DUCKDB": str(self.warehouse), "PYTHONIOENCODING": "utf-8"}
        options = ["--log-format", "json", "--log-level-file", "none", "--no-use-colors"]
        strays = []
        with subprocess.Popen(
            [*DBT, *arguments, *options],
            cwd=self.work_folder,
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        ) as process:
            try:
                for line in process.stdout or []:
                    try:
                        event = json.loads(line)
                        name, message, data = event["info"]["name"], event["info"]["msg"], event["data"]
                    except (ValueError, KeyError, TypeError):
                        name, message, data = "", line.rstrip(), {}
                        strays.append(message)
                    print(message, file=self.log, flush=True)
                    yield name, message, data
                code = process.wait()
            finally:
                process.kill()
        killed = [f"dbt was killed by signal {-code}. If memory ran out, lower EPISODES_MEMORY_LIMIT."] * (code < 0)
        yield "exit", "\n".join(strays[-5:] + killed), {"code": code}

    def _test_failure(self, node: dict[str, Any]) -> str:
        query = next((self.work_folder / "compiled").rglob(f"{node['node_name']}.sql"), None)
        return f"The test {node['node_name']} failed." + (
            f" This query says why, and lists the rows: {query}" * bool(query)
        )

    def _failure(self, label: str, errors: list[str]) -> str:
        lines = [line.strip() for error in errors for line in error.splitlines() if not TRACE.fullmatch(line)]
        shown = list(dict.fromkeys(lines))[:MOST_ERROR_LINES]
        return "\n  ".join([f"{label} failed.", *shown]) + f"\nThe whole log is in {self.log.name}"
