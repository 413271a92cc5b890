"""Every mart of a real build, with its types, keys and descriptions, in DuckDB and in PostgreSQL."""

from collections import Counter

import pytest
from support.declarations import declared

from reports.commands import SHARES_THE_DEMO
from reports.tiny_warehouses import keys, publish

pytestmark = SHARES_THE_DEMO

MARTS = declared("models", "models/marts")
CONTRACT_TYPES = {"string": "text", "double": "double precision"}


@pytest.fixture(scope="module")
def published(demo, postgres):
    """Twice, so that both creating and replacing are covered."""
    with postgres.new_database() as database:
        publish(demo, database)
        publish(demo, database)
        assert database.value("select manifest ->> 'notes' from episodes.episodes_manifest") == "[]"
        yield database


def test_every_value_survives(demo, published):
    names = demo.column("select table_name from duckdb_tables() where schema_name = 'main'")
    assert set(names) >= set(MARTS)
    with demo.connect() as connection:
        for name in names:
            mart = connection.table(name)
            assert published.mart_rows(name, mart.types) == Counter(mart.fetchall()), name


def test_columns_have_the_types_of_their_contracts(published):
    for name, mart in MARTS.items():
        types = {column["name"]: column["data_type"].replace(" ", "") for column in mart["columns"]}
        assert published.rows(
            "select attname::text, format_type(atttypid, atttypmod) from pg_attribute "
            f"where attrelid = 'episodes.{name}'::regclass and attnum > 0 order by attnum"
        ) == [(column, CONTRACT_TYPES.get(kind, kind.replace("decimal", "numeric"))) for column, kind in types.items()]


def test_every_mart_with_a_key_test_has_that_key(published):
    found = keys(published)
    assert set(found) == {name for name, mart in MARTS.items() if "'unique_key'" in str(mart.get("data_tests"))}
    assert found["fct_mips_tin_npi_scores"] == "PRIMARY KEY (tin, npi)"
    assert found["rpt_ohio_pap_output"] == 'PRIMARY KEY ("Condition", "Payer", "PAPID")'


def test_descriptions_are_comments_in_both_databases(demo, published):
    tables = demo.rows("select table_name, comment from duckdb_tables() where schema_name = 'main'")
    columns = demo.rows("select table_name, column_name, comment from duckdb_columns() where schema_name = 'main'")
    in_duckdb = {(row["table_name"], row.get("column_name")): row["comment"] for row in tables + columns}
    in_postgres = {
        (table, column): comment
        for table, column, comment in published.rows(
            "select relname::text, attname::text, description from pg_description "
            "join pg_class on pg_class.oid = objoid left join pg_attribute on attrelid = objoid and attnum = objsubid "
            "where relnamespace = 'episodes'::regnamespace"
        )
    }
    for name, mart in MARTS.items():
        described = {None: mart["description"]} | {column["name"]: column["description"] for column in mart["columns"]}
        for column, description in described.items():
            comment = in_duckdb[name, column]
            assert comment and in_postgres[name, column] == comment
            assert "{{" not in comment if "{{" in description else comment.strip() == description.strip()
