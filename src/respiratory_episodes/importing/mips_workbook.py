"""CMS's Measure Codes List: finds its tabs and hands each to its reader."""

from pathlib import Path

from respiratory_episodes.importing import mips_history, mips_lists, mips_services
from respiratory_episodes.importing.errors import Place
from respiratory_episodes.importing.job import Job
from respiratory_episodes.importing.mapping import SKIP
from respiratory_episodes.importing.mips_logic import refuse_uncarried_rows
from respiratory_episodes.importing.rows import sheet_names
from respiratory_episodes.importing.tables import read_table
from respiratory_episodes.importing.text import some, words

# In this order, because Attribution is checked against the triggers.
TABS = (
    (mips_lists.TRIGGER_SERVICES, mips_lists.import_trigger_services),
    (mips_lists.TRIGGER_DIAGNOSES, mips_lists.import_trigger_diagnoses),
    (mips_lists.SUB_GROUPS, mips_lists.import_sub_groups),
    (mips_lists.ATTRIBUTION, mips_lists.import_attribution),
    (mips_services.MEDICAL, mips_services.import_medical_services),
    (mips_services.PART_D, mips_services.import_drugs),
    (mips_history.EXCLUSIONS, mips_history.import_exclusions),
    (mips_history.RISK_FACTORS, mips_history.import_risk_factors),
)


def import_mips_workbook(job: Job, path: Path) -> None:
    names = sheet_names(path)
    if names == [""]:
        raise Place(path).refusal("is not a workbook. Give CMS's .xlsx file.")
    unread = list(names)
    for layout, import_tab in TABS:
        wanted = job.mapping_of(layout.name).sheet or layout.name
        if wanted == SKIP:
            job.warnings.append(f"--mapping skips {layout.name}, so its lists and rules stay as they were")
            continue
        found = [name for name in names if words(name) == words(wanted)]
        if len(found) != 1:
            raise Place(path).refusal(
                f"has {len(found)} sheets called {wanted}. Under [{layout.name}] in --mapping, "
                f'set sheet to one of {some(names, None)}, or to "{SKIP}".'
            )
        unread = [name for name in unread if name != found[0]]
        import_tab(job, list(read_table(job, Place(path, found[0]), layout)))
    refuse_uncarried_rows(job)
    job.readings += [f"{Place(path, name)}: not read" for name in unread]
