"""A PostgreSQL server of the tests' own, which listens on a Unix socket only."""

import os
import pwd
import shutil
import subprocess
from collections import Counter
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import quote
from uuid import uuid4

import pytest
from adbc_driver_postgresql import dbapi

# Only the role `guarded` needs a password.
ACCESS = "local all guarded scram-sha-256\nlocal all barred reject\nlocal all all trust\n"
PASSWORD = "hunter@2/swordfish &x=%"
ROLES = [
    "create role publisher login",
    "create role dashboard login",
    f"create role guarded login password '{PASSWORD}' in role publisher",
]


@dataclass
class Database:
    folder: Path
    name: str

    def url(self, user="publisher", parameters=""):
        return f"postgresql://{user}@/{self.name}?host={quote(str(self.folder))}&port=5432{parameters}"

    @contextmanager
    def session(self, user="publisher"):
        with dbapi.connect(self.url(user, "&client_encoding=UTF8"), autocommit=True) as link, link.cursor() as cursor:
            yield cursor

    def run(self, *statements, user="publisher"):
        with self.session(user) as cursor:
            for statement in statements:
                cursor.executescript(statement)

    def rows(self, sql, user="publisher"):
        with self.session(user) as cursor:
            return cursor.execute(sql).fetchall()

    def column(self, sql, user="publisher"):
        return [row[0] for row in self.rows(sql, user)]

    def value(self, sql, user="publisher"):
        (only,) = self.column(sql, user)
        return only

    def mart_rows(self, name, duckdb_types):
        """Counted, with their values as DuckDB gives them. The driver reads numeric as text."""
        is_decimal = [str(kind).startswith("DECIMAL") for kind in duckdb_types]
        return Counter(
            tuple(Decimal(value) if exact and value else value for value, exact in zip(row, is_decimal, strict=True))
            for row in self.rows(f"select * from episodes.{name}")
        )


@dataclass
class Server:
    folder: Path
    programs: Path

    def run(self, *statements):
        Database(self.folder, "postgres").run(*statements, user="admin")

    @contextmanager
    def new_database(self, options=""):
        name = f"test_{uuid4().hex}"
        self.run(f"create database {name} owner publisher {options}")
        yield Database(self.folder, name)
        # Its hundreds of files are slow to delete once they have reached the disk.
        self.run(f"drop database {name} with (force)")


def find_programs():
    """Debian keeps the server's programs off the PATH."""
    found = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("the PostgreSQL tests need its server installed")
    return Path(found).resolve().parent


@contextmanager
def running_server():
    programs = find_programs()
    # A socket's path must be short, and pytest's own folders are closed to other users.
    with TemporaryDirectory(prefix="episodes-postgres-", dir="/tmp") as name:
        folder, account = Path(name), {}
        if os.geteuid() == 0:  # PostgreSQL refuses to run as root
            nobody = pwd.getpwnam("nobody")
            account = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
            os.chown(folder, nobody.pw_uid, nobody.pw_gid)

        def run(program, *arguments):
            command = [programs / program, "--pgdata", folder / "data", *arguments]
            result = subprocess.run(command, cwd=folder, env={"LC_ALL": "C"}, capture_output=True, text=True, **account)
            assert result.returncode == 0, result.stdout + result.stderr

        run("initdb", "--username", "admin", "--encoding", "UTF8", "--no-locale", "--no-sync")
        (folder / "data/pg_hba.conf").write_text(ACCESS)
        run("pg_ctl", "start", "--log", folder / "log", "-o", f"-c listen_addresses='' -c fsync=off -k {folder}")
        try:
            server = Server(folder, programs)
            with pytest.MonkeyPatch.context() as patch:
                for variable in [variable for variable in os.environ if variable.startswith("PG")]:
                    patch.delenv(variable)
                server.run(*ROLES)
                yield server
        finally:
            run("pg_ctl", "stop", "--mode", "immediate")
