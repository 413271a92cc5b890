"""Past periods cannot be rebuilt, so PostgreSQL keeps those that the warehouse lacks."""

from respiratory_episodes.publishing.postgres.connection import Session
from respiratory_episodes.publishing.postgres.quoting import literal
from respiratory_episodes.publishing.postgres.tables import Table
from respiratory_episodes.warehouse.marts import Marts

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
    """Nulls are left out, so that a new column changes no period that lacks it."""
    return {
        (table.name, period): fingerprint
        for table in filter(is_history, tables)
        for period, fingerprint in session.rows(
            "select period_id::text, sum(hashtextextended(jsonb_strip_nulls(to_jsonb(held.*))::text, 0))::text "
            f"from {session.qualified(table.name)} as held where period_id is not null group by 1"
        )
    }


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
