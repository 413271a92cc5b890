"""Periods that only PostgreSQL still holds are kept, and the publisher says so."""

import pytest

from reports.tiny_warehouses import SHARES_A_SERVER, publish, refused, warehouse

pytestmark = SHARES_A_SERVER


def with_history(folder, build_id, amounts, *statements):
    """A period whose amount is None was built, and has no payments."""
    rows = ", ".join(f"('{period}', {amount or 'null'})" for period, amount in amounts.items())
    return warehouse(
        folder,
        build_id,
        f"create table built as from (values {rows}) as built (period_id, amount)",
        "create table dim_period_history as select period_id from built",
        "create table fct_payment_history as select period_id, amount::decimal(18, 2) as amount from built "
        "where amount is not null",
        *statements,
    )


def payments(database):
    return database.rows("select period_id, amount from episodes.fct_payment_history order by period_id")


@pytest.fixture(autouse=True)
def two_years(database, tmp_path):
    publish(with_history(tmp_path, "old", {"ohio.2022": 1.25, "ohio.2023": 2}), database)


def test_a_growing_history_needs_no_note(database, tmp_path):
    output = publish(with_history(tmp_path, "new", {"ohio.2022": 1.25, "ohio.2023": 2, "ohio.2024": 3}), database)
    assert "history" not in output
    assert payments(database) == [("ohio.2022", "1.25"), ("ohio.2023", "2.00"), ("ohio.2024", "3.00")]


def test_another_warehouse_replaces_only_its_own_periods(database, tmp_path):
    output = publish(with_history(tmp_path, "new", {"ohio.2023": 5, "ohio.2024": 3}), database)
    assert "keeps periods that this warehouse lacks: ohio.2022." in output
    assert "replaces it, for: ohio.2023." in output
    assert payments(database) == [("ohio.2022", "1.25"), ("ohio.2023", "5.00"), ("ohio.2024", "3.00")]
    assert database.value("select count(*) from episodes.dim_period_history") == 3
    counted = "select manifest #>> '{tables,fct_payment_history,row_count}' from episodes.episodes_manifest"
    assert database.value(counted) == "3"


def test_a_period_rebuilt_without_payments_loses_its_old_ones(database, tmp_path):
    assert "replaces it, for: ohio.2023." in publish(with_history(tmp_path, "new", {"ohio.2023": None}), database)
    assert payments(database) == [("ohio.2022", "1.25")]


def test_a_warehouse_without_history_leaves_it(database, tmp_path):
    output = publish(warehouse(tmp_path, "new"), database)
    assert "stay as they were: dim_period_history, fct_payment_history." in output
    assert payments(database) == [("ohio.2022", "1.25"), ("ohio.2023", "2.00")]


def test_a_new_type_may_not_round_the_periods_that_are_kept(database, tmp_path):
    retype = "alter table fct_payment_history alter amount type decimal(18, {})"
    narrower = with_history(tmp_path, "narrower", {"ohio.2023": 5}, retype.format(1))
    assert "would alter the periods" in refused(narrower, database.url())
    publish(with_history(tmp_path, "wider", {"ohio.2023": 5}, retype.format(3)), database)
    assert payments(database) == [("ohio.2022", "1.250"), ("ohio.2023", "5.000")]


def test_periods_of_two_warehouses_are_compared_with_each_other(database, tmp_path):
    def publish_year(year, configuration_hash, is_demo=False):
        period = (
            f"select 'abms.{year}' as period_id, 'abms' as measure, null::text as mips_measure, "
            f"date '{year}-01-01' as period_start_date, '{configuration_hash}' as configuration_hash, "
            f"{is_demo} as is_demo_data, true as is_comparable, null::text as differences"
        )
        statements = [f"create table {name} as {period}" for name in ("dim_period_history", "fct_score_history")]
        publish(warehouse(tmp_path, f"{year}{configuration_hash}", *statements), database, "--schema", "years")
        return [
            database.column(f"select period_id from years.{name} where not is_comparable order by 1")
            for name in ("dim_period_history", "fct_score_history")
        ]

    assert publish_year(2022, "a") == [[], []]
    assert publish_year(2023, "b") == [["abms.2022"]] * 2
    assert publish_year(2021, "a") == [["abms.2021", "abms.2022"]] * 2
    assert publish_year(2023, "a") == [[], []]
    assert publish_year(2024, "b", is_demo=True) == [["abms.2024"]] * 2
