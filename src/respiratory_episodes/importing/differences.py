"""Says how a folder differs from the shipped seeds."""

from collections import defaultdict
from collections.abc import Collection, Iterator

from respiratory_episodes.importing.coverage import Coverage
from respiratory_episodes.importing.folder import REPLACED_BY, Entry, Folder, part_of, shipped
from respiratory_episodes.importing.listed_codes import codes_by_list
from respiratory_episodes.importing.lists_in_use import lists_in_use, shipped_counterpart
from respiratory_episodes.importing.text import some

LIST_TABLES = ("mips_code_lists", "ohio_code_lists")
RULE_TABLES = ("mips_service_rules", "mips_history_rules", "ohio_comorbidities", "ohio_risk_factors")
UNREAD_COLUMNS = ("origin", "label", "description")


def facts(table: str, entries: list[Entry]) -> dict[str, set[str]]:
    """What each replaceable part of a table says, in a form that can be compared and printed."""
    found: dict[str, set[str]] = defaultdict(set)
    hidden = (*UNREAD_COLUMNS, *REPLACED_BY[table])
    for entry in entries:
        part = " ".join((table, *part_of(table, entry)))
        if table in ("ndc_products", "ndc_additions"):
            found[part] |= {
                f"{code} {entry['ingredients']} ({entry['route']})" for code in entry["product_codes"].split("|")
            }
        elif table in RULE_TABLES:
            cells = [f"{column}={value}" for column, value in entry.items() if value and column not in hidden]
            found[part].add(" ".join(cells))
        else:
            found[part].add(" ".join(value for column, value in entry.items() if value and column not in hidden))
    return dict(found)


def differences(folder: Folder, limit: int | None) -> Iterator[str]:
    for table in REPLACED_BY:
        if not folder.tables[table]:
            continue
        if table in LIST_TABLES:
            yield from _list_differences(folder, table, limit)
        elif table == "ohio_parameters":
            yield from _parameter_differences(folder)
        else:
            yield from _table_differences(folder, table, limit)


def _list_differences(folder: Folder, table: str, limit: int | None) -> Iterator[str]:
    starters, lists = codes_by_list(folder.shipped(table)), codes_by_list(folder.tables[table])
    new = []
    for name, codes in sorted(lists.items()):
        counterpart = shipped_counterpart(name)
        if counterpart is None or counterpart not in starters:
            new.append(f"{name} ({len(codes):,})")
            continue
        before, after = Coverage(starters[counterpart]), Coverage(codes)
        lost = [code for code in sorted(before.codes) if not after.holds(code)]
        changes = {
            "added": [code for code in sorted(codes) if not before.holds(code)],
            "removed": [code for code in lost if not after.touches(code)],
            "now listed in parts": [code for code in lost if after.touches(code)],
        }
        yield name + ("" if any(changes.values()) else ": as shipped")
        for label, changed in changes.items():
            yield from _counted(f"  {label}", changed, limit)
    yield from _counted(f"{table}, new lists", new, limit)
    still = (starters.keys() - lists.keys()) & lists_in_use(folder.in_force)
    yield from _counted(f"{table}, lists still shipped", sorted(still), None)


def _parameter_differences(folder: Folder) -> Iterator[str]:
    def values(entries: list[Entry]) -> dict[tuple[str, str], str]:
        return {(entry["condition"], entry["parameter"]): entry["value"] for entry in entries}

    before, after = values(shipped("ohio_parameters")), values(folder.tables["ohio_parameters"])
    for condition in sorted({condition for condition, _ in after}):
        yield f"ohio_parameters {condition}"
        for key, value in after.items():
            if key[0] == condition and value:
                old = before.get(key) or "derived"
                yield f"  {key[1]}: " + (f"{value}, as shipped" if value == old else f"{old} -> {value}")
        still = [key[1] for key in before if key[0] == condition and not after.get(key)]
        yield from _counted("  still shipped or derived", still, None)


def _table_differences(folder: Folder, table: str, limit: int | None) -> Iterator[str]:
    starters = facts(table, folder.shipped(table))
    for part, after in sorted(facts(table, folder.tables[table]).items()):
        before = starters.get(part, set())
        added, removed, kept = sorted(after - before), sorted(before - after), sorted(after & before)
        yield f"{part}: {len(added):,} added, {len(removed):,} removed, {len(kept):,} as shipped"
        # Rules decide payments, so the small tables of them are shown whole.
        shown = None if table in RULE_TABLES[1:] or limit is None else 3
        for sign, lines in (("+", added), ("-", removed), ("=", kept if table in RULE_TABLES[:2] else [])):
            yield from (f"  {sign} {line}" for line in lines[: None if sign == "=" else shown])
            if shown and sign != "=" and len(lines) > shown:
                yield f"  {sign} and {len(lines) - shown:,} more"


def _counted(label: str, items: Collection[object], limit: int | None) -> Iterator[str]:
    if items:
        yield f"{label} ({len(items):,}): {some(items, limit)}"
