"""A config_dir: what it holds, what is in force with it, and how it is changed."""

import shutil
import tempfile
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path

from respiratory_episodes.importing.errors import Place, Refusal
from respiratory_episodes.importing.mips_condition import differ_in_condition, serves_any_condition
from respiratory_episodes.importing.rows import read_rows
from respiratory_episodes.importing.shipped import seed_path
from respiratory_episodes.reference.seed import Seed

Entry = dict[str, str]

# The columns by which a file replaces part of its seed. Without any, it replaces the whole.
REPLACED_BY = {
    "mips_code_lists": ("list_name",),
    "mips_service_rules": (),
    "mips_history_rules": (),
    "mips_sub_groups": (),
    "ohio_code_lists": ("list_name",),
    "ohio_comorbidities": ("condition",),
    "ohio_risk_factors": ("condition",),
    "ohio_parameters": ("condition", "parameter"),
    "code_groups": ("grouping",),
    "ndc_products": (),
    "ndc_additions": (),
    "drug_classes": (),
    "hcc_diagnosis_map": ("model_version",),
    "hcc_hierarchy": ("model_version",),
}


@cache
def columns(table: str) -> list[str]:
    return next(read_rows(seed_path(table)))[1]


@cache
def shipped(table: str) -> list[Entry]:
    return _read(seed_path(table), table)


def part_of(table: str, entry: Entry) -> tuple[str, ...]:
    return tuple(entry[column] for column in REPLACED_BY[table])


class Folder:
    """Changes stay in memory until `write`."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.files: dict[str, Path] = {}
        # The build finds files at any depth and in any case.
        for file in sorted(path.rglob("*")):
            if file.suffix.lower() == ".csv" and self.files.setdefault(file.stem.lower(), file) != file:
                raise Refusal(f"{path} holds both {self.files[file.stem.lower()]} and {file}. Keep one.")
        self.held = {table: _read(self.files[table], table) if table in self.files else [] for table in REPLACED_BY}
        self.tables = dict(self.held)

    @property
    def is_other_condition(self) -> bool:
        """Whether its MIPS measure is not asthma and COPD."""
        return differ_in_condition(self.tables["mips_code_lists"], shipped("mips_code_lists"))

    def shipped(self, table: str) -> list[Entry]:
        """The shipped entries that a build on this folder may read."""
        is_other = self.is_other_condition
        return [entry for entry in shipped(table) if not is_other or serves_any_condition(table, entry)]

    def in_force(self, table: str) -> list[Entry]:
        replaced = {part_of(table, entry) for entry in self.tables[table]}
        return self.tables[table] + [entry for entry in self.shipped(table) if part_of(table, entry) not in replaced]

    def put(self, table: str, entries: Iterable[Entry], instead_of: Callable[[Entry], bool] | None = None) -> None:
        """Replace the entries that `instead_of` picks, or else the parts that the new ones name."""
        blank = dict.fromkeys(columns(table), "") | {"origin": "user"}
        new = [blank | entry for entry in entries]
        if instead_of is None:
            parts = {part_of(table, entry) for entry in new}
            kept = [entry for entry in self.tables[table] if part_of(table, entry) not in parts]
        else:
            # Shipped entries in a part that the file takes over would vanish unless they were copied.
            parts = {part_of(table, entry) for entry in self.tables[table] + new}
            kept = [entry for entry in self.in_force(table) if part_of(table, entry) in parts and not instead_of(entry)]
        self.tables[table] = kept + new

    def changed(self) -> list[str]:
        def contents(entries: list[Entry]) -> set[tuple[str, ...]]:
            return {tuple(entry.values()) for entry in entries}

        return [table for table in REPLACED_BY if contents(self.tables[table]) != contents(self.held[table])]

    def write(self) -> list[Path]:
        """Write every changed table, or none."""
        targets = {table: self.files.get(table, self.path / f"{table}.csv") for table in self.changed()}
        is_new = not self.path.exists()
        self.path.mkdir(parents=True, exist_ok=True)
        try:
            with tempfile.TemporaryDirectory(dir=self.path, prefix=".import-") as staging:
                self._swap_in(targets, Path(staging))
        except BaseException:
            if is_new:
                self.path.rmdir()
            raise
        return list(targets.values())

    def _swap_in(self, targets: dict[str, Path], staging: Path) -> None:
        for table, target in targets.items():
            rows = [[entry[column] for column in columns(table)] for entry in self.tables[table]]
            Seed(table, columns(table), rows).write(staging)
            if target.exists():
                shutil.copy2(target, staging / f"{table}.old")
        try:
            for table, target in targets.items():
                (staging / f"{table}.csv").replace(target)
        except BaseException:
            for table, target in targets.items():
                if (staging / f"{table}.csv").exists():
                    continue
                if (old := staging / f"{table}.old").exists():
                    old.replace(target)
                else:
                    target.unlink()
            raise


def _read(path: Path, table: str) -> list[Entry]:
    rows = read_rows(path)
    header = [name.lower() for name in next(rows, (0, list[str]()))[1]]
    blank = dict.fromkeys(columns(table), "")
    if not {*REPLACED_BY.get(table, ())} <= set(header) <= set(blank):
        raise Place(path, row=1).refusal(f"does not have the seed's columns. Use {', '.join(blank)}.")
    entries = []
    for number, cells in rows:
        if len(cells) > len(header):
            raise Place(path, row=number).refusal("has more cells than the header. Quote any text with a comma.")
        entries.append(blank | dict(zip(header, cells, strict=False)))
    return entries
