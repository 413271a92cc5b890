"""The lists that the rules in force name, and the shipped list that each stands in for."""

from collections.abc import Callable

from respiratory_episodes.importing.folder import Entry, shipped
from respiratory_episodes.importing.ohio_names import ROLES

CONDITIONS = ("asthma", "copd")
MIPS_NAMED_IN_SQL = {
    *("mips_trigger_diagnosis", "mips_trigger_service", "mips_confirming_service"),
    *("mips_inpatient_evaluation", "mips_eligible_specialty", "mips_condition_drug"),
}


def lists_in_use(table: Callable[[str], list[Entry]]) -> set[str]:
    """Follows int_mips_lists_in_use and int_ohio_lists_in_use."""
    names = set(MIPS_NAMED_IN_SQL)
    for rule in table("mips_service_rules") + table("mips_history_rules") + table("mips_sub_groups"):
        names |= {value for column, value in rule.items() if column.endswith("_list") or column == "list_name"}
    roles = {(condition, role) for condition in CONDITIONS for role in ROLES}
    for rule in table("ohio_comorbidities") + table("ohio_risk_factors"):
        roles |= {(rule["condition"], value) for column, value in rule.items() if column.endswith("_role") and value}
    existing = {entry["list_name"] for entry in table("ohio_code_lists")}
    for condition, role in roles:
        own, shared = f"ohio_{condition}_{role}", f"ohio_{role}"
        names.add(own if own in existing else shared)
        if role.startswith("risk_") and shared in existing and _rows_of(own, table) == _rows_of(own, shipped):
            names.add(shared)
    return names - {""}


def _rows_of(name: str, table: Callable[[str], list[Entry]]) -> list[Entry]:
    return [entry for entry in table("ohio_code_lists") if entry["list_name"] == name]


def shipped_counterpart(name: str) -> str | None:
    measure = name.partition("_")[0]
    names = {entry["list_name"] for entry in shipped(f"{measure}_code_lists")} if measure in ("mips", "ohio") else set()
    candidates = [name, *(name.replace(f"ohio_{condition}_", "ohio_", 1) for condition in CONDITIONS)]
    return next((candidate for candidate in candidates if candidate in names), None)
