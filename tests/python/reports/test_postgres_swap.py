"""Readers see one whole publication, whatever happens to the publisher, and what users built on it stays."""

import signal
import subprocess
from contextlib import contextmanager

import pytest

from reports.commands import start
from reports.tiny_warehouses import (
    BUILDS_SEEN,
    IMPATIENT,
    SHARES_A_SERVER,
    builds_seen,
    publish,
    refused,
    wait_until_blocked,
    warehouse,
)
from respiratory_episodes.publishing.postgres import connection

pytestmark = SHARES_A_SERVER

NEW_COLUMN = "alter table fct_mips_tin_scores add points integer default 7"
NEW_TYPE = [
    "alter table fct_mips_tin_scores alter score type decimal(20, 4)",
    "update fct_mips_tin_scores set score = 1.2345",
]
VIEW = "create view public.scores as select tin, score from episodes.fct_mips_tin_scores"


@pytest.fixture(autouse=True)
def old_publication(database, tmp_path):
    publish(warehouse(tmp_path, "old"), database)


@contextmanager
def stalled_publisher(database, build):
    """Has replaced dim_providers, and waits at the next mart until the block ends."""
    with database.session() as obstacle:
        obstacle.executescript("begin; lock episodes.fct_mips_tin_scores in share mode")
        process = start(build, "episodes", "publish", "--database-url", database.url())
        wait_until_blocked(database, [process])
        yield process


def succeeds(process):
    output, _ = process.communicate(timeout=60)
    return process.returncode == 0 and "Published" in output


def test_views_grants_indexes_and_other_tables_outlive_a_new_release(database, tmp_path):
    database.run(
        VIEW,
        "grant usage on schema episodes to dashboard",
        "grant select on public.scores, episodes.dim_providers to dashboard",
        "create unique index by_score on episodes.fct_mips_tin_scores (score)",
        "create table episodes.fct_budget as select 5 as amount",
    )
    publish(warehouse(tmp_path, "new", NEW_COLUMN), database)
    assert database.rows("select * from public.scores", "dashboard") == [("new", "12.50")]
    assert database.column("select provider_name from episodes.dim_providers", "dashboard") == ["new"]
    assert database.column("select points from episodes.fct_mips_tin_scores") == [7]
    assert database.value("select to_regclass('episodes.by_score') is not null")
    assert database.column("select amount from episodes.fct_budget") == [5]


def test_a_reader_sees_all_of_the_old_until_it_ends(database, tmp_path):
    with database.session() as reader:
        with stalled_publisher(database, warehouse(tmp_path, "new")) as publisher:
            reader.executescript("set lock_timeout = '1s'; begin isolation level repeatable read")
            assert reader.execute(BUILDS_SEEN).fetchall() == [("old",)]
        assert succeeds(publisher)
        assert reader.execute(BUILDS_SEEN).fetchall() == [("old",)]
        assert builds_seen(database) == ["new"]


def test_a_reader_that_comes_to_a_table_late_still_sees_the_old(database, tmp_path):
    with database.session() as reader:
        reader.executescript("begin isolation level repeatable read; select 1")
        publish(warehouse(tmp_path, "new", NEW_COLUMN), database)
        assert reader.execute(BUILDS_SEEN).fetchall() == [("old",)]


@pytest.mark.parametrize("ending", [signal.SIGKILL, signal.SIGINT])
def test_a_publisher_stopped_half_way_leaves_the_old(database, tmp_path, ending):
    build = warehouse(tmp_path, "new")
    with stalled_publisher(database, build) as publisher:
        publisher.send_signal(ending)
        output, _ = publisher.communicate(timeout=20)
        assert publisher.returncode != 0 and "Traceback" not in output
    assert builds_seen(database) == ["old"]
    publish(build, database)
    assert builds_seen(database) == ["new"]


def test_a_lost_connection_leaves_the_old(database, tmp_path):
    with stalled_publisher(database, warehouse(tmp_path, "new")) as publisher:
        database.run(
            "select pg_terminate_backend(pid) from pg_stat_activity "
            "where datname = current_database() and application_name = 'episodes'"
        )
        output, _ = publisher.communicate(timeout=20)
    assert publisher.returncode == 1 and "Nothing was changed" in output and "Traceback" not in output
    assert builds_seen(database) == ["old"]


def test_publishers_take_turns(database, tmp_path):
    database.run(f"alter database {database.name} set default_transaction_isolation = 'repeatable read'")
    with stalled_publisher(database, warehouse(tmp_path, "first")) as first:
        build = warehouse(tmp_path, "second")
        assert "Another `episodes publish`" in refused(build, database.url(parameters=IMPATIENT))
        second = start(build, "episodes", "publish", "--database-url", database.url())
        wait_until_blocked(database, [first, second])
    assert succeeds(first) and succeeds(second)
    assert builds_seen(database) == ["second"]


def test_an_open_dashboard_holds_up_only_a_change_of_columns_and_not_for_ever(database, tmp_path, monkeypatch):
    monkeypatch.setattr(connection, "LOCK_WAIT", "200ms")
    with database.session() as dashboard:
        dashboard.executescript(f"begin; {BUILDS_SEEN}")
        publish(warehouse(tmp_path, "new"), database)
        message = refused(warehouse(tmp_path, "wider", NEW_COLUMN), database.url())
    assert "fct_mips_tin_scores" in message and "holds a lock" in message
    assert builds_seen(database) == ["new"]


def test_a_type_changes_once_no_view_depends_on_it(database, tmp_path):
    build = warehouse(tmp_path, "new", *NEW_TYPE)
    database.run(VIEW)
    assert "view scores depends on column" in refused(build, database.url())
    assert database.rows("select * from public.scores") == [("old", "12.50")]
    database.run("drop view public.scores")
    publish(build, database)
    assert database.column("select score from episodes.fct_mips_tin_scores") == ["1.2345"]


def test_columns_are_matched_by_name_and_one_that_is_gone_is_null(database, tmp_path):
    database.run(VIEW)
    scores = "create or replace table fct_mips_tin_scores as select 'x' as basis, 'new' as tin"
    assert "null in its rows: score." in publish(warehouse(tmp_path, "new", scores), database)
    assert database.rows("select * from public.scores") == [("new", None)]


def test_a_mart_that_the_build_lacks_is_emptied(database, tmp_path):
    database.run(VIEW)
    note = "This build lacks these marts, so they are empty: fct_mips_tin_scores."
    assert note in publish(warehouse(tmp_path, "new", "drop table fct_mips_tin_scores"), database)
    assert database.rows("select * from public.scores") == []
    assert database.value("select manifest -> 'notes' ->> 0 from episodes.episodes_manifest") == note


@pytest.mark.parametrize("name", ["dim_providers", "episodes_manifest"])
@pytest.mark.parametrize("kind", ["table", "view"])
def test_a_users_own_table_of_the_same_name_is_not_touched(database, tmp_path, name, kind):
    database.run(f"drop table episodes.{name}", f"create {kind} episodes.{name} as select 'mine' as owner")
    assert f"holds {name}, which `episodes publish` did not" in refused(warehouse(tmp_path, "new"), database.url())
    assert database.rows(f"select * from episodes.{name}") == [("mine",)]
    assert database.column("select tin from episodes.fct_mips_tin_scores") == ["old"]


def test_a_table_that_a_user_renamed_or_copied_is_theirs(database, tmp_path):
    database.run(
        "alter table episodes.dim_providers rename to dim_providers_2023",
        "create table episodes.dim_copy (like episodes.dim_providers_2023 including all)",
        "insert into episodes.dim_copy table episodes.dim_providers_2023",
    )
    publish(warehouse(tmp_path, "new"), database)
    assert builds_seen(database) == ["new"]
    for name in ("dim_providers_2023", "dim_copy"):
        assert database.column(f"select provider_name from episodes.{name}") == ["old"]


def test_a_restored_dump_can_be_published_to(postgres, database, tmp_path):
    with postgres.new_database() as restored:
        subprocess.run([postgres.programs / "pg_dump", "-Fc", "-f", tmp_path / "dump", database.url()], check=True)
        subprocess.run([postgres.programs / "pg_restore", "-d", restored.url(), tmp_path / "dump"], check=True)
        publish(warehouse(tmp_path, "new"), restored)
        assert builds_seen(restored) == ["new"]


def test_a_users_foreign_key_never_loses_them_rows(database, tmp_path):
    build = warehouse(tmp_path, "new")
    refer = "alter table contracts add constraint signed_by foreign key (id) references episodes.dim_providers"
    database.run("create table contracts as select '1' as id", f"{refer} on delete cascade")
    assert "signed_by of contracts" in refused(build, database.url())
    database.run("alter table contracts drop constraint signed_by", f"{refer} deferrable")
    publish(build, database)
    gone = warehouse(tmp_path, "gone", "update dim_providers set provider_id = '2'")
    assert "violates foreign key" in refused(gone, database.url())
    assert (builds_seen(database), database.column("select id from contracts")) == (["new"], ["1"])


@pytest.mark.parametrize(
    ("obstacle", "words"),
    [
        ("create rule keep as on delete to episodes.fct_mips_tin_scores do instead nothing", "2 rows"),
        ("alter table episodes.fct_mips_tin_scores enable row level security, force row level security", "row-level"),
    ],
)
def test_old_rows_that_cannot_be_deleted_stop_the_publication(database, tmp_path, obstacle, words):
    database.run(obstacle)
    assert words in refused(warehouse(tmp_path, "new"), database.url())
    assert database.column(BUILDS_SEEN, "admin") == ["old"]
