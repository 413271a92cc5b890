"""Warehouses of a few rows, made without dbt, and publishing them to PostgreSQL."""

import time

import pytest
from support.build import Build

from reports.commands import alter, episodes, refusal

SHARES_A_SERVER = pytest.mark.xdist_group("postgres")
IMPATIENT = "&options=-c%20lock_timeout%3D200ms"


def warehouse(folder, build_id, *statements):
    """Two marts, whose rows say which build they are from. dim_providers is published first."""
    return alter(
        Build(folder / f"{build_id}.duckdb", True, ""),
        f"create table rpt_build_status as select 'passed' as status, '{build_id}' as invocation_id, "
        """'2024-01-01T00:00:00+00:00' as started_at, '1.11.0' as dbt_version, '{"measures": ["mips"]}' as variables""",
        f"create table dim_providers as select '1' as provider_id, '{build_id}' as provider_name",
        f"create table fct_mips_tin_scores as select '{build_id}' as tin, 12.50::decimal(18, 2) as score",
        *statements,
    )


def publish(build, database, *options):
    return episodes(build, "publish", "--database-url", database.url(), *options)


def refused(build, url, *options):
    return refusal(build, "publish", "--database-url", url, *options)


BUILDS_SEEN = """
    select provider_name from episodes.dim_providers
    union select tin from episodes.fct_mips_tin_scores
    union select invocation_id from episodes.episodes_manifest
"""


def builds_seen(database):
    return database.column(BUILDS_SEEN)


def keys(database):
    return dict(
        database.rows(
            "select relname::text, pg_get_constraintdef(pg_constraint.oid) from pg_constraint "
            "join pg_class on pg_class.oid = conrelid where connamespace = 'episodes'::regnamespace "
            "and contype in ('p', 'u')"
        )
    )


def wait_until_blocked(database, publishers):
    waiting = "select count(*) from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'"
    deadline = time.monotonic() + 60
    while database.value(waiting, "admin") < len(publishers):
        assert time.monotonic() < deadline
        assert all(process.poll() is None for process in publishers)
        time.sleep(0.02)
