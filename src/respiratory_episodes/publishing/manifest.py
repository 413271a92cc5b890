"""The record of a publication: which build it came from, and what it holds."""

import json
from datetime import UTC, datetime
from importlib.metadata import version

from respiratory_episodes.warehouse.marts import Marts, Row
from respiratory_episodes.warehouse.mips_measure import read_mips_measure

FORMAT_VERSION = 1


def build_manifest(marts: Marts, tables: dict[str, Row]) -> Row:
    mips_measure = read_mips_measure(marts)
    return {
        "format_version": FORMAT_VERSION,
        "published_at": datetime.now(UTC).isoformat(timespec="seconds"),
        "build": {key: marts.build[key] for key in ("invocation_id", "started_at", "status")},
        "versions": {
            "respiratory_episodes": version("respiratory-episodes"),
            "dbt": marts.build["dbt_version"],
            "duckdb": version("duckdb"),
        },
        "mips_measure": mips_measure.id if mips_measure else None,
        "variables": json.loads(marts.build["variables"]),
        "tables": tables,
        "lacks": marts.lacks.names,
    }
