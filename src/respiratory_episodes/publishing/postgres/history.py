"""Past periods cannot be rebuilt, so PostgreSQL keeps those that the warehouse lacks."""

from respiratory_episodes.publishing.postgres.connection import Session
from respiratory_episodes.publishing.postgres.quoting import literal
from respiratory_episodes.publishing.postgres.tables import Table
from respiratory_episodes.warehouse.marts import Marts

PERIODS = "dim_period_history"

# By table and period, a number that changes with any value of the period's rows.
Fingerprints = dict[tuple[str, str], str]


def is_history(table: Table) -> bool:
    return table.name.endswith("_history") and "period_id" in table.columns


def warehouse_periods(marts: Marts, tables: list[Table]) -> set[str]:
    """Of all history marts together: a period that was rebuilt may have no rows left in one of them."""
    return {
        row["period"]
        for table in filter(is_history, tables)
        for row in marts.rows(
            f"select distinct period_id::text as period from {table.name} where period_id is not null"
        )
    }


def replaced_rows(periods: set[str]) -> str:
    return f"period_id is null or period_id::text = any(array[{', '.join(map(literal, sorted(periods)))}]::text[])"


def fingerprints(session: Session, tables: list[Table]) -> Fingerprints:
    """Nulls are left out, so that a new column changes no period that lacks it. So is what other periods decide."""
    row = "jsonb_strip_nulls(to_jsonb(held.*)) - 'is_comparable' - 'differences'"
    return {
        (table.name, period): fingerprint
        for table in filter(is_history, tables)
        for period, fingerprint in session.rows(
            f"select period_id::text, sum(hashtextextended(({row})::text, 0))::text "
            f"from {session.qualified(table.name)} as held where period_id is not null group by 1"
        )
    }


def mark_comparable(session: Session, tables: list[Table], periods: set[str]) -> None:
    """The warehouse has compared only its own periods. Here the rest are compared too, by dim_period_history's rule."""
    marked = {table.name for table in tables if is_history(table) and "is_comparable" in table.columns}
    if PERIODS not in marked:
        return
    dimension = session.qualified(PERIODS)
    session.run(
        f"""
        update {dimension} as held
        set is_comparable = compared.is_same, differences = case when not compared.is_same then 'unknown' end
        from (
            select
                period_id,
                configuration_hash = first_value(configuration_hash) over latest_first as is_same,
                ({replaced_rows(periods)}) and first_value({replaced_rows(periods)}) over latest_first as is_compared
            from {dimension}
            window latest_first as (partition by measure, mips_measure order by is_demo_data, period_start_date desc)
        ) as compared
        where held.period_id = compared.period_id and not compared.is_compared
        """
    )
    for name in marked - {PERIODS}:
        session.run(
            f"update {session.qualified(name)} as held set is_comparable = period.is_comparable from {dimension} "
            "as period where held.period_id = period.period_id and held.is_comparable != period.is_comparable"
        )


def history_notes(before: Fingerprints, after: Fingerprints, periods: set[str]) -> list[str]:
    notes = []
    if kept := sorted({period for _, period in before} - periods):
        notes.append(f"The history keeps periods that this warehouse lacks: {', '.join(kept)}.")
    changed = {period for (table, period), fingerprint in before.items() if after.get((table, period)) != fingerprint}
    if replaced := sorted(changed & periods):
        notes.append(
            f"This warehouse's history differs from the one published, and replaces it, for: {', '.join(replaced)}."
        )
    return notes
