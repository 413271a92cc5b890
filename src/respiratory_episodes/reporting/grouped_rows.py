"""A query's rows by key, kept as Arrow so that millions of them fit in memory."""

from collections.abc import Sequence
from itertools import groupby

from respiratory_episodes.warehouse.marts import Marts, Row


class GroupedRows:
    def __init__(self, marts: Marts, sql: str, keys: Sequence[str], order: str, *parameters: object) -> None:
        ordered = f"select * from ({sql}) order by {', '.join(keys)}, {order}"
        self._table = marts.connection.sql(ordered, params=parameters).to_arrow_table()
        self._slices: dict[tuple[str, ...], tuple[int, int]] = {}
        offset = 0
        for key, rows in groupby(zip(*(self._table[name].to_pylist() for name in keys), strict=True)):
            length = sum(1 for _ in rows)
            self._slices[key] = (offset, length)
            offset += length

    def of(self, *key: str) -> list[Row]:
        rows: list[Row] = self._table.slice(*self._slices.get(key, (0, 0))).to_pylist()
        return rows


def rows_of_providers(
    marts: Marts, sql: str, keys: Sequence[str], order: str, provider_ids: list[str] | None
) -> GroupedRows:
    """Of a query with a provider_id. None stands for every provider."""
    if provider_ids is None:
        return GroupedRows(marts, sql, keys, order)
    return GroupedRows(marts, f"from ({sql}) where provider_id in (select unnest(?))", keys, order, provider_ids)
