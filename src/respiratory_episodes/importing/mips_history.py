"""The workbook's measure-specific exclusions and risk adjustors (4.6, 4.7)."""

import re
from collections import defaultdict

from respiratory_episodes.importing.code_systems import DIAGNOSES, PROCEDURES, SERVICES
from respiratory_episodes.importing.codes import Code
from respiratory_episodes.importing.job import Job
from respiratory_episodes.importing.listed_codes import list_entries
from respiratory_episodes.importing.mips_logic import cannot_carry
from respiratory_episodes.importing.mips_rows import REPEATABLE, code_fields, row_codes
from respiratory_episodes.importing.periods import parse_period
from respiratory_episodes.importing.tables import Layout, Record
from respiratory_episodes.importing.text import slug, words

_FIELDS = code_fields() | {
    "name": r"(exclusion|risk adjust(or|er|ment)|risk factor|ra)( variable)?( name)?|variable( name)?",
    "period": r"(look ?back|time)( period| window| frame)?( in)?( days)?|window|timing|timeframe",
}
EXCLUSIONS = Layout("Exclusions_Details", _FIELDS, required=("name", "code"), repeatable=REPEATABLE)
RISK_FACTORS = Layout("RA_Details", _FIELDS, required=("name", "code"), repeatable=REPEATABLE)

SEARCHED = {*DIAGNOSES, *PROCEDURES, *SERVICES, "revenue", "ms_drg", "base_drg", "specialty", "place_of_service"}
LOOKS_THROUGH = {"": "day_before_start", "start_date": "start_date", "episode": "episode_end"}
FORM_LOOKBACK_DAYS = 120
# Variables that the build computes itself.
STANDARD = (
    r"hcc ?\d+( .*)?|age( \d.*| category)?|esrd( status)?|(originally )?disab(led|ility)( status)?"
    r"|((full|partial) )?dual( eligib\w+)?( status)?|(hcc|specialty) count.*|(number|count) of .*"
    r"|long term (care|institutional)( .*)?"
)


def import_exclusions(job: Job, records: list[Record]) -> None:
    _import_rules(job, records, "exclusion")


def import_risk_factors(job: Job, records: list[Record]) -> None:
    _import_rules(job, records, "risk_factor")


def _import_rules(job: Job, records: list[Record], purpose: str) -> None:
    rules: dict[str, dict[tuple[int, str], list[Code]]] = defaultdict(lambda: defaultdict(list))
    for record in records:
        name = slug(record.needed("name"))
        if not name:
            raise record.unknown("name", "a name")
        if purpose == "risk_factor" and re.fullmatch(STANDARD, words(name)):
            types = {words(text) for _, text in record.cells.get("code_type", [])}
            if "code" in record.cells and not (types and types <= {"hcc", "cms hcc"}):
                raise record.place.refusal(
                    f"gives codes for '{record['name']}', which the build computes itself. "
                    f'Map it to another name or to "skip" under [{record.table}.values.name] in --mapping.'
                )
            job.note(record.place, "left out as a standard variable, which the build computes itself")
            continue
        for code in row_codes(job, record, SEARCHED):
            rules[name][_period(job, record, code.system)].append(code)
    if not rules:
        raise records[0].place.at(0).refusal("holds no measure-specific rule. Check that it is the right sheet.")

    known = {
        rule["rule_name"]: rule["list_name"]
        for rule in job.folder.shipped("mips_history_rules")
        if rule["purpose"] == purpose
    }
    lists, entries = {}, []
    for name, periods in rules.items():
        for number, ((days, through), codes) in enumerate(sorted(periods.items()), 1):
            list_name = known.get(name, f"mips_{purpose}_{name}") + (f"__{number}" if number > 1 else "")
            lists[list_name] = codes
            rule = {"rule_name": name, "purpose": purpose, "list_name": list_name}
            entries.append(rule | {"lookback_days": str(days), "looks_through": through})
    # The form requires types of specialty, so the earlier ones stay unless the sheet has its own.
    has_specialties = any(code.system == "specialty" for codes in lists.values() for code in codes)
    job.folder.put("mips_code_lists", list_entries(lists))
    job.folder.put(
        "mips_history_rules",
        entries,
        instead_of=lambda rule: (
            rule["purpose"] == purpose
            and (has_specialties or rule["rule_name"] in rules or not rule["rule_name"].startswith("specialty_"))
        ),
    )


def _period(job: Job, record: Record, system: str) -> tuple[int, str]:
    if record["period"]:
        period = parse_period(record["period"])
        # Only a patient's first episode starts at the trigger.
        if period is None or period.window not in LOOKS_THROUGH or "trigger" in words(record["period"]):
            reading = '"120 days before", which may end "and the start date" or "and the episode"'
            cannot_carry(job, record, "period", record["period"], reading)
            return 0, ""
        days, window = period
    else:
        days, window = FORM_LOOKBACK_DAYS, ""
        job.note(record.place, f"has no period, so the form's {days} days before the episode apply")
    # 4.7: specialties are also read on the start date.
    return days, LOOKS_THROUGH[window or ("start_date" if system == "specialty" else "")]
