"""Tells a MIPS measure's condition by its trigger diagnoses. The shipped rules serve only asthma and COPD."""

from collections.abc import Iterable, Mapping

# As common_mips_lists in the build.
COMMON_LISTS = ("mips_eligible_specialty", "mips_inpatient_evaluation")

Entries = Iterable[Mapping[str, str]]


def differ_in_condition(lists: Entries, others: Entries) -> bool:
    """Whether both have trigger diagnoses, and most of the first's are in three-character categories of their own."""
    categories, known = _categories(lists), set(_categories(others))
    return bool(known) and 2 * sum(category not in known for category in categories) > len(categories)


def serves_any_condition(table: str, entry: Mapping[str, str]) -> bool:
    return not table.startswith("mips_") or entry.get("list_name") in COMMON_LISTS


def _categories(lists: Entries) -> list[str]:
    return [entry["code"][:3].upper() for entry in lists if entry["list_name"] == "mips_trigger_diagnosis"]
