"""Checks on the folder as a whole, once every input is read."""

import re

from respiratory_episodes.importing.code_systems import DRUGS, GROUPINGS, NAMES
from respiratory_episodes.importing.codes import Code
from respiratory_episodes.importing.differences import LIST_TABLES, facts
from respiratory_episodes.importing.errors import Refusal
from respiratory_episodes.importing.job import Job
from respiratory_episodes.importing.listed_codes import codes_by_list
from respiratory_episodes.importing.lists_in_use import lists_in_use, shipped_counterpart
from respiratory_episodes.importing.text import some

# Systems that only the enrolment lists use.
OTHER_SYSTEMS = {"dual_status", "entitlement_reason", "medicare_status"}


def drop_lists_of_replaced_rules(job: Job, used_before: set[str]) -> None:
    """The build refuses a list that no rule reads."""
    unused = used_before - lists_in_use(job.folder.in_force)
    for table in LIST_TABLES:
        dropped = unused - {entry["list_name"] for entry in job.folder.shipped(table)}
        # A condition's own risk list goes with its factor, even where a starter list has its name.
        dropped |= {name for name in unused if name.startswith(("ohio_asthma_risk_", "ohio_copd_risk_"))}
        job.folder.tables[table] = [entry for entry in job.folder.tables[table] if entry["list_name"] not in dropped]


def check_mapping_is_used(job: Job) -> None:
    if unused := job.mapping.keys() - job.mapped_tables:
        raise Refusal(
            f"--mapping has sections for no table of this import: {some(sorted(unused))}. "
            f"Remove them, or use {some(sorted(job.mapped_tables), None)}."
        )


def check_lists(job: Job) -> None:
    for table in LIST_TABLES:
        starters = codes_by_list(job.folder.shipped(table))
        for name, codes in codes_by_list(job.folder.tables[table]).items():
            _check_groupings(job, table, name, codes)
            _check_ingredients(job, name, codes)
            starter = starters.get(shipped_counterpart(name) or "", set())
            if lost := _systems(job, starter) - _systems(job, codes):
                job.warnings.append(f"{name} matches no {some(sorted(lost))} code, unlike the shipped list")


def losses(job: Job) -> list[str]:
    """What the folder held that the import would change or remove. Copies of shipped rows are no loss."""
    found = []
    for table in job.folder.changed():
        now, starters = facts(table, job.folder.tables[table]), facts(table, job.folder.shipped(table))
        for part, held in facts(table, job.folder.held[table]).items():
            if table in (*LIST_TABLES, "ohio_parameters"):
                is_lost = held != now.get(part)
            else:
                is_lost = bool(held - now.get(part, set()) - starters.get(part, set()))
            if is_lost:
                found.append(part)
    return found


def _check_groupings(job: Job, table: str, name: str, codes: set[Code]) -> None:
    """The folder's own lists can name a grouping too, and a new edition can lose a category."""
    partial = []
    for code in sorted(codes):
        if code.system in GROUPINGS or code.system not in {*NAMES, *OTHER_SYSTEMS}:
            systems = job.categories(code.system).get(code.code)
            if not systems or code.end:
                raise Refusal(
                    f"{job.folder.files.get(table, table)}: {name} names {code}, which no loaded grouping holds. "
                    f"Load it with {GROUPINGS.get(code.system) or 'code_groups.csv'}, or correct the list."
                )
            if code.system == "ccs_multilevel" and "icd10cm" not in systems:
                partial.append(code.code)
    if partial:
        job.warnings.append(f"{name}: the multi-level CCS categories {some(partial)} hold no ICD-10 code")


def _check_ingredients(job: Job, name: str, codes: set[Code]) -> None:
    def spaced(text: str) -> str:
        return " " + re.sub(r"[-/(),+.;]", " ", text.upper())

    if ingredients := {code.code for code in codes if code.system == "ingredient"}:
        products = job.folder.in_force("ndc_products") + job.folder.in_force("ndc_additions")
        known = "\n".join(spaced(entry["ingredients"]) for entry in products)
        if absent := sorted(ingredient for ingredient in ingredients if spaced(ingredient) not in known):
            job.warnings.append(f"{name}: no product in the NDC directory has the ingredients {some(absent)}")


def _systems(job: Job, codes: set[Code]) -> set[str]:
    systems = set()
    for code in codes:
        if code.system in DRUGS:
            systems.add("drug")
        elif code.system in GROUPINGS:
            systems |= job.categories(code.system).get(code.code, set())
        else:
            systems.add(code.system)
    return systems
