"""Awkward values, names and keys on their way to PostgreSQL, and the record of a publication."""

import json
import random
from decimal import Decimal

import pytest

from reports.commands import episodes, refusal
from reports.tiny_warehouses import SHARES_A_SERVER, builds_seen, keys, publish, refused, warehouse

pytestmark = SHARES_A_SERVER

ODD_TEXT = ["", " ", "007", "\\N", "NULL", "a\tb\r\nc", 'O\'Hara "Ltd" \\ $1 %s', "Zoë 医院 🫁", "x" * 100_000]


@pytest.mark.parametrize(
    ("kind", "postgres_type", "values"),
    [
        ("decimal(18, 2)", "numeric(18,2)", ["9999999999999999.99", "-0.01", "0.00", "10000.00", "100000000.10"]),
        ("decimal(3, 1)", "numeric(3,1)", ["10.0", "-99.9"]),
        ("double", "double precision", ["NaN", "Infinity", "-Infinity", "0.30000000000000004", "5e-324", "1e+308"]),
        ("date", "date", ["0001-01-01", "1969-12-31", "2024-02-29", "9999-12-31"]),
        ("boolean", "boolean", ["true", "false"]),
        ("integer", "integer", ["-2147483648", "2147483647"]),
        ("bigint", "bigint", ["9007199254740993", "-9223372036854775808"]),
        ("hugeint", "numeric(38,0)", ["9" * 38]),
        ("ubigint", "numeric(20,0)", ["18446744073709551615"]),
        ("float", "real", ["1.5"]),
        ("timestamp", "timestamp without time zone", ["2024-03-10 02:30:00.000001"]),
        ("timestamptz", "timestamp with time zone", ["2024-03-10 02:30:00+00"]),
        ("varchar", "text", ODD_TEXT),
        ("integer[]", "text", ["[1, 2]"]),
    ],
)
def test_a_type_and_its_extremes_arrive_unchanged(database, tmp_path, kind, postgres_type, values):
    literals = ", ".join(f"({index}, $text${value}$text$)" for index, value in enumerate(values))
    build = warehouse(
        tmp_path,
        "a",
        f"create table fct_values (position integer, value {kind})",
        f"insert into fct_values values {literals}, (99, null)",
    )
    publish(build, database)
    database.run(f"alter database {database.name} set timezone = 'UTC'")
    assert database.column("select value::text from episodes.fct_values order by position") == [*values, None]
    kinds = "select format_type(atttypid, atttypmod) from pg_attribute where attrelid = 'episodes.fct_values'::regclass"
    assert database.value(f"{kinds} and attname = 'value'") == postgres_type


def test_amounts_are_exact_over_many_batches(database, tmp_path):
    """Runs of zeros are where a conversion to PostgreSQL's base 10,000 goes wrong."""
    dice = random.Random(1)
    cents = [dice.choice([1, -1]) * int("".join(dice.choices("00019", k=dice.randint(1, 18)))) for _ in range(50_000)]
    amounts = [Decimal(number).scaleb(-2) for number in cents]
    (tmp_path / "amounts.csv").write_text("\n".join(map(str, amounts)))
    source = f"read_csv('{tmp_path}/amounts.csv', header = false, columns = {{amount: 'decimal(18, 2)'}})"
    publish(warehouse(tmp_path, "a", f"create table fct_amounts as from {source}"), database)
    found = database.column("select amount::text as text from episodes.fct_amounts order by amount")
    assert found == list(map(str, sorted(amounts)))


def test_text_is_converted_to_the_databases_encoding_or_refused(postgres, tmp_path):
    with postgres.new_database("encoding 'LATIN1' template template0") as database:
        publish(warehouse(tmp_path, "a", "update dim_providers set provider_name = 'Zoë'"), database)
        message = refused(warehouse(tmp_path, "b", "update dim_providers set provider_name = '医院'"), database.url())
        assert "column provider_name" in message and "Publish to a UTF8 database" in message
        assert database.rows("select provider_name, length(provider_name) from episodes.dim_providers") == [("Zoë", 3)]


def test_text_with_a_nul_is_refused_by_column(database, tmp_path):
    build = warehouse(tmp_path, "a", "update dim_providers set provider_name = 'Jane' || chr(0)")
    message = refused(build, database.url())
    assert all(words in message for words in ("dim_providers", "column provider_name", "NUL")) and "Jane" not in message
    assert database.value("select to_regnamespace('episodes') is null")


@pytest.mark.parametrize("schema", ["public", "Cost Scores", "a.b", 'it\'s "odd"; \\ $1 --', "épisodes", "s" * 63])
def test_any_schema_name_is_taken_as_written(database, tmp_path, schema):
    for build_id in "ab":
        publish(warehouse(tmp_path, build_id), database, "--schema", schema)
    assert database.column("select schemaname::text from pg_tables where tablename = 'dim_providers'") == [schema]
    name = schema.replace('"', '""')
    assert database.column(f'select provider_name from "{name}".dim_providers') == ["b"]


@pytest.mark.parametrize("schema", ["", "é" * 32])
def test_a_schema_name_that_postgres_would_cut_is_refused(database, tmp_path, schema):
    assert "1 to 63 bytes" in refused(warehouse(tmp_path, "a"), database.url(), "--schema", schema)


def test_comments_follow_the_warehouse_that_has_them(database, tmp_path):
    table = "'episodes.dim_providers'::regclass"
    comments = f"select obj_description({table}), col_description({table}, 2)"
    for build_id, text in [("a", "The payer's \\ own; ü"), ("b", "Reworded")]:
        statements = [
            f"comment on table dim_providers is $${text}$$",
            f"comment on column dim_providers.provider_name is $${text}!$$",
        ]
        publish(warehouse(tmp_path, build_id, *statements), database)
        assert database.rows(comments) == [(text, f"{text}!")]
    publish(warehouse(tmp_path, "c"), database)
    assert database.rows(comments) == [("Reworded", "Reworded!")]


def test_a_key_admits_nulls_once_it_has_to(database, tmp_path):
    def key_after(build_id, npi):
        scores = f"create table fct_mips_tin_npi_scores as select '1' as tin, {npi}::text as npi"
        publish(warehouse(tmp_path, build_id, scores), database)
        return keys(database)["fct_mips_tin_npi_scores"].replace(" NULLS NOT DISTINCT", "")

    assert key_after("a", "2") == "PRIMARY KEY (tin, npi)"
    assert key_after("b", "null") == "UNIQUE (tin, npi)"
    assert database.rows("select * from episodes.fct_mips_tin_npi_scores") == [("1", None)]
    assert key_after("c", "2") == "UNIQUE (tin, npi)"


@pytest.mark.parametrize(
    "change", ["alter table dim_providers drop provider_id", "insert into dim_providers from dim_providers"]
)
def test_an_earlier_releases_mart_goes_without_a_key_that_does_not_fit(database, tmp_path, change):
    publish(warehouse(tmp_path, "a"), database)
    assert "dim_providers has no key" in publish(warehouse(tmp_path, "b", change), database)
    assert keys(database) == {"fct_mips_tin_scores": "PRIMARY KEY (tin)"}
    assert builds_seen(database) == ["b"]
    publish(warehouse(tmp_path, "c"), database)
    assert keys(database)["dim_providers"] == "PRIMARY KEY (provider_id)"


def test_the_manifest_is_in_the_database_and_files_are_written_only_if_asked(database, tmp_path):
    build = warehouse(tmp_path, "a")
    publish(build, database)
    assert not (tmp_path / "published").exists()
    recorded = json.loads(database.value("select manifest::text from episodes.episodes_manifest"))
    assert recorded["build"] == {"invocation_id": "a", "started_at": "2024-01-01T00:00:00+00:00", "status": "passed"}
    assert (recorded["format_version"], recorded["variables"], recorded["notes"]) == (1, {"measures": ["mips"]}, [])
    assert recorded["tables"] == {
        name: {"row_count": 1} for name in ("dim_providers", "fct_mips_tin_scores", "rpt_build_status")
    }

    publish(build, database, "--format", "parquet")
    assert (tmp_path / "published/current/dim_providers.parquet").exists()


def test_a_forgotten_url_does_not_publish_files_instead(database, tmp_path):
    build = warehouse(tmp_path, "a")
    assert "--schema needs --database-url" in refusal(build, "publish", "--schema", "scores")
    assert "not a PostgreSQL URL" in refused(build, "")
    assert not (tmp_path / "published").exists()
    assert f"Published 3 marts in {tmp_path}/published/current\n" in episodes(build, "publish")


def test_a_build_that_did_not_pass_is_not_published(database, tmp_path):
    assert "failed" in refused(
        warehouse(tmp_path, "a", "update rpt_build_status set status = 'failed'"), database.url()
    )
    assert database.value("select to_regnamespace('episodes') is null")
