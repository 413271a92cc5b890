"""Failures name their remedy, and never a password or a row. Every address here is in the test's own folders."""

from urllib.parse import quote

import pytest
from support.postgres import PASSWORD

from reports.commands import episodes, refusal, start
from reports.tiny_warehouses import SHARES_A_SERVER, builds_seen, publish, refused, warehouse

pytestmark = SHARES_A_SERVER

ENCODED = quote(PASSWORD, safe="")


def is_secret_in(text):
    return "hunter" in text or "swordfish" in text


@pytest.fixture
def build(tmp_path):
    return warehouse(tmp_path, "a")


@pytest.mark.parametrize("place", ["user info", "parameter", "PGPASSWORD", "pgpass"])
def test_a_password_works_from_each_place_and_is_recorded_nowhere(database, build, tmp_path, monkeypatch, place):
    urls = {
        "user info": database.url(f"guarded:{ENCODED}"),
        "parameter": database.url("guarded", f"&password={ENCODED}"),
    }
    if place == "PGPASSWORD":
        monkeypatch.setenv("PGPASSWORD", PASSWORD)
    if place == "pgpass":
        (tmp_path / "pgpass").touch(0o600)
        (tmp_path / "pgpass").write_text(f"*:*:*:guarded:{PASSWORD}\n")
        monkeypatch.setenv("PGPASSFILE", str(tmp_path / "pgpass"))
    url = urls.get(place, database.url("guarded"))
    process = start(build, "episodes", "publish", "--database-url", url, "--output-dir", tmp_path / "files")
    output, _ = process.communicate()
    assert process.returncode == 0, output
    recorded = database.value("select episodes_manifest::text from episodes.episodes_manifest", "admin")
    assert not is_secret_in(output + recorded + (tmp_path / "files/current/manifest.json").read_text())


@pytest.mark.parametrize(
    ("url", "words"),
    [
        ("postgresql://guarded:hunter@/{name}?host={host}", "refused the user or password"),
        ("postgres://guarded@/{name}?host={host}&password=hunter%20swordfish", "refused the user or password"),
        ("postgresql://guarded@/{name}?host={host}", "Set PGPASSWORD"),
        ("postgresql://hunter@/{name}?host={host}", "no such user"),
        ("postgresql://barred:hunter@/{name}?host={host}", "pg_hba.conf"),
        ("postgresql://publisher:hunter@/absent?host={host}", "no such database"),
        ("postgresql://publisher:hunter@/{name}?host={host}/absent", "No PostgreSQL server answers"),
        ("postgresql://guarded:hunter%zz@/{name}?host={host}", "invalid percent-encoded token"),
        ('postgresql://guarded:a"hunter"%zz"swordfish@/{name}?host={host}', "invalid percent-encoded token"),
        ("postgresql://guarded:hunter%00@/{name}?host={host}", "percent-encoding"),
        ("postgresql://guarded:hunter swordfish@/{name}?host={host}", "password"),
        ("postgresql://guarded:hunter@[/{name}?host={host}", "percent-encoding"),
        ("postgresql://guarded@/{name}?host={host}&password=hunter&swordfish", "percent-encoding"),
        ("postgresql://guarded@/{name}?host={host}&password=hunter&swordfish=1", "percent-encoding"),
        ("postgresql://guarded:hunter@swordfish@/{name}?host={host}", "not a PostgreSQL URL"),
        ("postgresql://guarded:hunter/swordfish@/{name}?host={host}", "not a PostgreSQL URL"),
        ("postgresql://?password=hunter@swordfish&host={host}", "not a PostgreSQL URL"),
        ("postgresql://guarded:hunter\udcff@/{name}?host={host}", "not a PostgreSQL URL"),
        ("host={host} user=guarded password=hunter swordfish", "not a PostgreSQL URL"),
        ("mysql://guarded:hunter@/{name}?host={host}", "not a PostgreSQL URL"),
    ],
)
def test_a_failure_to_connect_is_explained_without_the_password(database, build, capfd, url, words):
    message = refused(build, url.format(name=database.name, host=database.folder))
    assert words in message
    assert not is_secret_in(message + "".join(capfd.readouterr()))


@pytest.mark.parametrize(
    "arguments",
    [
        ["postgresql://guarded:hunter@/scores"],
        ["--database-url", "user=guarded", "password=hunter"],
        ["user=guarded password=hunter"],
        ["--database-url", "postgresql://guarded:hunter", "swordfish@/scores"],
        ["--database_url=postgresql://guarded:hunter@/scores"],
        ["--format", "postgresql://guarded:hunter@/scores"],
    ],
)
def test_a_misplaced_url_is_not_repeated(database, build, arguments):
    message = refusal(build, "publish", *arguments)
    assert "--database-url" in message and not is_secret_in(message)


def test_a_url_needs_no_parameters(database, build):
    host = quote(str(database.folder), safe="")
    episodes(build, "publish", "--database-url", f"postgres://publisher@{host}/{database.name}")
    assert builds_seen(database) == ["a"]


def test_the_rights_needed_are_named_and_are_enough(database, build):
    assert "needs CREATE on the database" in refused(build, database.url("dashboard"))
    database.run("create schema episodes", "grant usage on schema episodes to dashboard")
    assert "permission denied for schema episodes" in refused(build, database.url("dashboard"))
    database.run("grant create on schema episodes to dashboard")
    assert "Published 3 marts" in episodes(build, "publish", "--database-url", database.url("dashboard"))
    assert "must own the tables" in refused(build, database.url("publisher"))


def test_a_read_only_server_is_explained(database, build):
    database.run(f"alter database {database.name} set default_transaction_read_only = on")
    assert "Publish to the primary server" in refused(build, database.url())


@pytest.mark.parametrize(
    "obstacle",
    [
        "alter table episodes.fct_mips_tin_scores add check (length(tin) < 3)",
        "create index on episodes.fct_mips_tin_scores ((nullif(tin, 'a')::integer))",
        "create function fuss() returns trigger language plpgsql as "
        "$$ begin raise warning '%', new; raise exception '%', new; end $$; "
        "create trigger fuss before insert on episodes.fct_mips_tin_scores for each row execute function fuss()",
        "create function fuss() returns trigger language plpgsql as "
        "$$ begin raise check_violation using message = new::text; end $$; "
        "create trigger fuss before insert on episodes.fct_mips_tin_scores for each row execute function fuss()",
    ],
)
def test_a_refused_row_is_not_shown_and_leaves_the_old(database, build, tmp_path, capfd, obstacle):
    publish(build, database)
    database.run(obstacle)
    message = refused(warehouse(tmp_path, "JaneDoe"), database.url())
    assert "Cannot publish fct_mips_tin_scores" in message
    assert "JaneDoe" not in message + "".join(capfd.readouterr())
    assert builds_seen(database) == ["a"]
