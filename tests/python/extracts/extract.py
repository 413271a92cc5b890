"""The demo's claims as plain rows, for tests to rewrite and save."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

import pyarrow as pa
import pyarrow.parquet as pq

CLAIM_TABLES = ["medical_claim", "pharmacy_claim"]
TABLES = [*CLAIM_TABLES, "eligibility", "other_coverage", "long_term_care_stay", "provider_directory"]
AMOUNTS = ["allowed_amount", "paid_amount", "standardized_amount"]
ZERO = Decimal("0.00")


@dataclass
class Extract:
    """A claim is a list of rows: its lines, in every version. The other tables are lists of rows."""

    medical_claim: list
    pharmacy_claim: list
    eligibility: list
    other_coverage: list
    long_term_care_stay: list
    provider_directory: list
    other_files: dict = field(default_factory=dict)
    config_files: dict = field(default_factory=dict)

    @classmethod
    def read(cls, folder):
        tables = {table: pq.read_table(sorted(folder.glob(f"{table}*.parquet"))).to_pylist() for table in TABLES}
        claims = {table: list(grouped(tables[table], lambda row: row["claim_id"]).values()) for table in CLAIM_TABLES}
        return cls(**tables | claims)

    @property
    def claims(self):
        return self.medical_claim + self.pharmacy_claim

    @property
    def people(self):
        rows = self.rows(*CLAIM_TABLES, "eligibility", "other_coverage", "long_term_care_stay")
        return sorted({row["person_id"] for row in rows})

    def rows(self, *tables):
        found = []
        for table in tables:
            items = getattr(self, table)
            found += [row for claim in items for row in claim] if table in CLAIM_TABLES else items
        return found

    def keep_claims(self, is_kept):
        """Judges each claim by its first line."""
        for table in CLAIM_TABLES:
            setattr(self, table, [claim for claim in getattr(self, table) if is_kept(claim[0])])

    def save(self, folder):
        for table in TABLES:
            if rows := self.rows(table):
                save_parquet(folder / f"{table}.parquet", rows)
        for name, rows in self.other_files.items():
            save_parquet(folder / name, rows)
        return folder


def grouped(items, key):
    groups = defaultdict(list)
    for item in items:
        groups[key(item)].append(item)
    return groups


def some(random, items, share):
    return [item for item in items if random.random() < share]


def start_date(row):
    return row.get("claim_start_date") or row.get("dispensing_date") or row["enrollment_start_date"]


def is_real_date(value):
    return isinstance(value, date) and 1901 <= value.year <= 2200


def is_institutional(claim):
    return claim[0].get("claim_type") == "institutional"


def is_outpatient(claim):
    return claim[0].get("care_setting") == "outpatient"


def is_stay(claim):
    """Any institutional claim but an outpatient one."""
    return is_institutional(claim) and not is_outpatient(claim)


def is_plain(claim):
    """Billed once and paid: nothing in it is denied, repeated, reversed, replaced or void."""
    return len({row["claim_line_number"] for row in claim}) == len(claim) and all(
        row["claim_status"] == "paid"
        and (row["paid_amount"] or 0) >= 0
        and not row.get("claim_frequency_code")
        and not (row.get("bill_type_code") or "").endswith(("7", "8"))
        for row in claim
    )


def totals(claim):
    return {name: None if claim[0][name] is None else sum(row[name] for row in claim) for name in AMOUNTS}


def scaled(row, factor):
    return row | {name: value * factor for name, value in row.items() if name.endswith("_amount") and value}


def column_names(rows):
    return list(dict.fromkeys(name for names in dict.fromkeys(map(tuple, rows)) for name in names))


def arrow_type(name):
    if name.endswith("_date"):
        return pa.date32()
    if name.endswith(("_amount", "_rate")):
        return pa.decimal128(14, 2)
    return pa.int32() if name.endswith(("_flag", "_number", "quantity", "_supply")) else pa.string()


def save_parquet(path, rows, names=None):
    path.parent.mkdir(parents=True, exist_ok=True)
    schema = pa.schema([(name, arrow_type(name)) for name in names or column_names(rows)])
    pq.write_table(pa.Table.from_pylist(rows, schema), path)
