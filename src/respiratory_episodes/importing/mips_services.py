"""The workbook's service assignment rows (4.5), as rules and the lists that they name."""

import re
from collections import Counter, defaultdict
from itertools import product

from respiratory_episodes.importing.code_systems import DIAGNOSES, DIGITS, DRUGS, PROCEDURES, SERVICES, header_pattern
from respiratory_episodes.importing.codes import Code
from respiratory_episodes.importing.coverage import Coverage
from respiratory_episodes.importing.job import Job
from respiratory_episodes.importing.listed_codes import (
    MIPS_MEANINGS,
    list_entries,
    listed_codes,
    plain_codes,
    system_of,
)
from respiratory_episodes.importing.mips_logic import LOGIC_FIELDS, TOGETHER, cannot_carry, check_logic
from respiratory_episodes.importing.mips_rows import REPEATABLE, code_fields, row_codes
from respiratory_episodes.importing.rule_grouping import group_rows
from respiratory_episodes.importing.tables import DESCRIPTIVE, Layout, Record
from respiratory_episodes.importing.text import slug, words
from respiratory_episodes.reference.ndc_routes import OTHER, ROUTE_GROUPS

_SERVICE = r"(high level( service)?|service)( code)?"
_DETAIL = r"((more )?specific|detail(ed)?|low level)( service)?( code)?"
_COMMON = {
    "category": r"(service )?category|(care )?setting",
    "theme": r"(clinical )?theme",
    "action": r"((service )?assignment )?rule|assign(ed|ment)?|action",
    "period": r"((service )?assignment |time )?(window|period)|timing|time ?frame",
}
MEDICAL = Layout(
    "Service_Assignment_AB",
    _COMMON
    | LOGIC_FIELDS
    | {
        "service": rf"{_SERVICE}|code|{header_pattern('any_ccs', 'ccs_services', 'base_drg', 'revenue')}",
        "service_type": rf"({_SERVICE}|code) type",
        "detail": rf"{_DETAIL}|{header_pattern('hcpcs', 'ms_drg', 'icd10pcs')}",
        "detail_type": rf"{_DETAIL} type",
        "diagnosis": rf"({DIGITS} )?{header_pattern('icd10cm', 'diagnosis')}( {DIGITS})?( code)?",
    },
    required=("category", "service|detail"),
    repeatable=("service", "detail", "diagnosis", *LOGIC_FIELDS),
)
PART_D = Layout(
    "Service_Assignment_D",
    _COMMON | code_fields("ndc", "hic3") | {"route": r"route( of administration)?"},
    required=("code",),
    repeatable=REPEATABLE,
    ignored=rf"{DESCRIPTIVE}|(drug|brand|generic|product|(non ?)?proprietary) name|(active )?ingredients?|drug class",
)

CATEGORIES = {
    "outpatient": r"(op|outpatient)( op)?( facility)?( and)?( clinician)?( services)?",
    "emergency": r"ed|er|emergency (department|room)( ed| er)?",
    "inpatient": r"(ip|inpatient)( ip)?( medical| surgical)?",
    "dme": r"dmepos|durable medical equipment( prosthetics orthotics and supplies)?( dme| dmepos)?",
    "home_health": r"hh|home health( hh)?",
    "hospice": r"hospice",
}
# A rule that says anything more, such as "do not assign" or "if newly occurring", cannot be expressed.
ASSIGNS = r"(always )?assign(ed)?( all)?( services?)?|y|yes|any"
WHOLE_EPISODE = r"((during|in|within) )?(the )?((entire|whole|full) )?episode( window)?|all|any"
ROUTES = {route: route for route in (*ROUTE_GROUPS, OTHER)} | {"inhaled": r"(respiratory )?inhalation"}
EVERY = ("all", "any")

# Rows by their category, theme and the parts that they have.
Rows = dict[tuple[str, str, tuple[str, ...]], set[tuple[Code, ...]]]


def import_medical_services(job: Job, records: list[Record]) -> None:
    rows: Rows = defaultdict(set)
    ccs_members = {
        (entry["group_code"], entry["code"])
        for entry in job.folder.in_force("code_groups")
        if entry["grouping"] == "ccs_services"
    }
    for record in records:
        category = record.choice("category", CATEGORIES)
        parts = _services(job, record, category, ccs_members) | {"diagnosis": _diagnoses(job, record)}
        parts = {name: codes for name, codes in parts.items() if codes}
        check_logic(
            job, record, TOGETHER, {code.system for name in parts for code in parts[name] if name != "diagnosis"}
        )
        rows[category, _theme(job, record), tuple(parts)].update(product(*parts.values()))
    if absent := [name for name in CATEGORIES if name != "hospice" and all(key[0] != name for key in rows)]:
        job.warnings.append(f"{MEDICAL.name} has no row for {', '.join(absent)}, so no such service is assigned")
    _put_rules(job, "ab", rows, set(CATEGORIES))


def import_drugs(job: Job, records: list[Record]) -> None:
    rows: Rows = defaultdict(set)
    for record in records:
        if record["category"]:
            record.choice("category", {"part_d": r"(part )?d( drugs?)?"})
        for code in row_codes(job, record, DRUGS, "ndc"):
            route = record.choice("route", ROUTES) if code.system == "ingredient" and record["route"] else ""
            rows["part_d", _theme(job, record), ("service",)].add((code._replace(route=route),))
    _put_rules(job, "d", rows, {"part_d"})


def _theme(job: Job, record: Record) -> str:
    for field, pattern in (("action", ASSIGNS), ("period", WHOLE_EPISODE)):
        if record[field] and not re.fullmatch(pattern, words(record[field])):
            cannot_carry(job, record, field, record[field])
    return slug(record["theme"]) or "unspecified"


def _services(job: Job, record: Record, category: str, ccs_members: set[tuple[str, str]]) -> dict[str, list[Code]]:
    """The row's high-level and more specific codes, by the parts of a rule that they fill."""
    is_stay = category == "inpatient"
    allowed = {"base_drg", "ms_drg"} if is_stay else {*SERVICES, "revenue"}
    details: list[Code] = []
    if record["detail"] and record["detail"].lower() not in EVERY:
        system = system_of(record, "detail", MIPS_MEANINGS, None if is_stay else "hcpcs")
        details = listed_codes(job, record, "detail", system, allowed | PROCEDURES)
    if details and details[0].system in allowed and not record["service"]:
        return {"service": details}
    system = system_of(record, "service", MIPS_MEANINGS, _usual_system(record.needed("service"), category))
    if details and (system, details[0].system) == ("ccs_services", "hcpcs"):
        # A code has one CCS category, so the code alone decides. It fills both parts to keep the rule's precedence.
        categories = plain_codes(job, record, "service", system)
        if ccs_members and any(all((ccs.code, code.code) not in ccs_members for ccs in categories) for code in details):
            job.note(record.place, "assigned by its HCPCS code, which the loaded CCS does not have in that category")
        return {"service detail": details}
    return {"service": listed_codes(job, record, "service", system, allowed), "detail": details}


def _usual_system(text: str, category: str) -> str | None:
    if category == "inpatient":
        return "base_drg"
    first = re.split(r"[^0-9A-Za-z]", text)[0]
    if len(first) == 5:
        return "hcpcs"
    if category == "home_health" or re.fullmatch(r"0\d\d[\dxX]", first):
        return "revenue"
    # Elsewhere, 045 could be a revenue stem as well as a category.
    return "ccs_services" if category == "outpatient" or not first.startswith("0") else None


def _diagnoses(job: Job, record: Record) -> list[Code]:
    """Where a row gives both a three-character category and a longer code, the longer one."""
    columns = [
        listed_codes(job, record, "diagnosis", "icd10cm", DIAGNOSES, text)
        for _, text in record.cells.get("diagnosis", [])
        if text.lower() not in EVERY
    ]
    for codes in columns:
        if all(Coverage(other).holds(code) for other in columns for code in codes):
            return codes
    if columns:
        raise record.place.refusal('has diagnoses that disagree. Correct the row, or map one column to "ignore".')
    return []


def _put_rules(job: Job, tab: str, rows: Rows, categories: set[str]) -> None:
    names: dict[frozenset[Code], str] = {}
    lists: Counter[str] = Counter()
    numbers: Counter[str] = Counter()
    rules = []
    for (category, theme, parts), members in sorted(rows.items()):
        for block in group_rows(members):
            numbers[category] += 1
            rule = {"rule_id": f"cms_{category}_{numbers[category]:04}", "service_category": category}
            for filled, codes in zip(parts, block, strict=True):
                for part in filled.split():
                    if codes not in names:
                        lists[part] += 1
                        names[codes] = f"mips_{tab}_{part}_{lists[part]:04}"
                    rule[f"{part}_list"] = names[codes]
            rules.append(rule | {"clinical_theme": theme})
    job.folder.put("mips_code_lists", list_entries({name: codes for codes, name in names.items()}))
    job.folder.put("mips_service_rules", rules, instead_of=lambda rule: rule["service_category"] in categories)
    job.readings.append(f"Service_Assignment_{tab.upper()}: grouped into {len(rules):,} rules on {len(names):,} lists")
