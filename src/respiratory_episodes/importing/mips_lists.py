"""The workbook's plain lists: triggers, sub-groups and attribution (4.1 to 4.4)."""

from collections import defaultdict

from respiratory_episodes.importing.code_systems import DIAGNOSES, DRUGS, SERVICES, header_pattern
from respiratory_episodes.importing.codes import Code
from respiratory_episodes.importing.coverage import Coverage
from respiratory_episodes.importing.job import Job
from respiratory_episodes.importing.listed_codes import codes_by_list, list_entries
from respiratory_episodes.importing.mips_condition import differ_in_condition
from respiratory_episodes.importing.mips_rows import REPEATABLE, code_fields, row_codes
from respiratory_episodes.importing.tables import DESCRIPTIVE, Layout, Record
from respiratory_episodes.importing.text import slug

TRIGGER_SERVICES = Layout(
    "Triggers_HCPCS",
    code_fields("hcpcs")
    | {
        "purpose": r"trigger (or |and )?confirming( codes?| claim)?|(code|trigger) (use|role)|trigger type",
        "is_trigger": r"(is )?trigger( code| claim)?",
        "is_confirming": r"(is )?confirming( code| claim)?",
    },
    required=("code",),
    repeatable=REPEATABLE,
    # A CCS category beside a trigger code only describes it.
    ignored=rf"{DESCRIPTIVE}|{header_pattern('any_ccs')}",
)
TRIGGER_DIAGNOSES = Layout("Triggers_DGN", code_fields(), ("code",), REPEATABLE)
SUB_GROUPS = Layout(
    "Sub_Groups_Details", code_fields() | {"sub_group": r"sub ?group( name)?"}, ("code", "sub_group"), REPEATABLE
)
ATTRIBUTION = Layout("Attribution", code_fields(), ("code",), REPEATABLE)

PURPOSES = {
    "trigger": r"trigger( codes?| claim)?(( and| or)? confirming( codes?| claim)?)?|both",
    "confirming": r"confirming( codes?| claim)?( only)?",
}
ANSWERS = {"yes": r"y|x|1|true", "no": r"n|0|false"}
SUB_GROUP_NAMES = {"asthma": r"(\d )?asthma", "copd": r"(\d )?(copd|chronic obstructive pulmonary disease( copd)?)"}


def import_trigger_services(job: Job, records: list[Record]) -> None:
    triggers: list[Code] = []
    confirming: list[Code] = []
    for record in records:
        codes = row_codes(job, record, SERVICES, "hcpcs")
        confirming += codes  # 4.1: every trigger code also confirms.
        triggers += codes if _is_trigger(record) else []
    if not triggers:
        raise records[0].place.at(0).refusal("marks no code as a trigger. Check which column is read for that.")
    lists = {"mips_trigger_service": triggers, "mips_confirming_service": confirming}
    job.folder.put("mips_code_lists", list_entries(lists))


def import_trigger_diagnoses(job: Job, records: list[Record]) -> None:
    codes = [code for record in records for code in row_codes(job, record, DIAGNOSES, "icd10cm")]
    entries = list_entries({"mips_trigger_diagnosis": codes})
    if differ_in_condition(entries, job.folder.held["mips_code_lists"]):
        sheet = records[0].place.at(0)
        raise sheet.refusal(f"is of another condition than {job.folder.path}. Give each a --config-dir of its own.")
    job.folder.put("mips_code_lists", entries)
    if job.folder.is_other_condition:
        job.warnings.append(
            "The trigger diagnoses are not asthma or COPD, so that measure's lists and rules are left out. "
            "Build with mips_measure set to this measure's id"
        )


def import_sub_groups(job: Job, records: list[Record]) -> None:
    if job.folder.is_other_condition:
        _import_own_sub_groups(job, records)
        return
    lists: dict[str, list[Code]] = {f"mips_{name}_diagnosis": [] for name in SUB_GROUP_NAMES}
    for record in records:
        name = record.choice("sub_group", SUB_GROUP_NAMES)
        lists[f"mips_{name}_diagnosis"] += row_codes(job, record, DIAGNOSES, "icd10cm")
    if not all(lists.values()):
        raise records[0].place.at(0).refusal("has codes for only one sub-group. Give those of asthma and of COPD.")
    job.folder.put("mips_code_lists", list_entries(lists))


def _import_own_sub_groups(job: Job, records: list[Record]) -> None:
    lists: dict[str, list[Code]] = defaultdict(list)
    sub_groups = {}
    for record in records:
        name = slug(record.needed("sub_group"))
        if not name:
            raise record.unknown("sub_group", "a name")
        sub_groups[name] = f"mips_sub_group_{name}"
        lists[sub_groups[name]] += row_codes(job, record, DIAGNOSES, "icd10cm")
    job.folder.put("mips_code_lists", list_entries(lists))
    job.folder.put("mips_sub_groups", [{"sub_group": name, "list_name": own} for name, own in sub_groups.items()])
    job.warnings.append(
        "The build puts a patient in the sub-group that has sub_group_share of their diagnoses, else in 'other'. "
        "Check that the measure's form does the same"
    )


def import_attribution(job: Job, records: list[Record]) -> None:
    """Specialties and drugs make lists. The build attributes by the trigger tabs, so other codes must repeat those."""
    in_force = defaultdict(set, codes_by_list(job.folder.in_force("mips_code_lists")))
    qualifying = in_force["mips_trigger_service"] | in_force["mips_confirming_service"]
    repeated = Coverage(qualifying | in_force["mips_trigger_diagnosis"])
    lists: dict[str, list[Code]] = defaultdict(list)
    services: list[Code] = []
    for record in records:
        for code in row_codes(job, record, {"specialty", "hcpcs", "icd10cm", *DRUGS}):
            if code.system == "specialty":
                lists["mips_eligible_specialty"].append(code)
            elif code.system in DRUGS:
                lists["mips_condition_drug"].append(code)
            elif repeated.holds(code):
                services += [code] if code.system == "hcpcs" else []
                job.note(record.place, "adds nothing, since the trigger tabs hold its code")
            else:
                raise record.place.refusal(
                    f"{code} is not on the trigger tabs, by which the build attributes. "
                    'Add it there, or map it to "skip" under [Attribution.values.code] in --mapping.'
                )
    named = Coverage(services)
    if services and (count := sum(not named.holds(code) for code in qualifying)):
        job.warnings.append(f"Attribution lacks {count} trigger or confirming codes, but the build attributes by all")
    job.folder.put("mips_code_lists", list_entries(lists))


def _is_trigger(record: Record) -> bool:
    if record["purpose"] or "is_trigger" not in record.fields:
        return record.choice("purpose", PURPOSES) == "trigger"
    is_trigger, is_confirming = (
        bool(record[field]) and record.choice(field, ANSWERS) == "yes" for field in ("is_trigger", "is_confirming")
    )
    if not is_trigger and not is_confirming and "is_confirming" in record.fields:
        raise record.place.refusal("is marked as neither a trigger nor a confirming code. Mark it, or delete the row.")
    return is_trigger
