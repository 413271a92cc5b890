"""The Measure Codes List."""

import random
from itertools import product

import pytest

from importing.official import MIPS, OUTPATIENT, SERVICE_HEADER

RULE_COLUMNS = ("rule_id", "service_category", "clinical_theme", "service_list", "detail_list", "diagnosis_list")


def service_rules(importer):
    lists = importer.lists("mips")
    rules = [rule for rule in importer.rows("mips_service_rules", *RULE_COLUMNS) if rule[0].startswith("cms_")]
    return [(*rule[:3], *(lists[name] if name else [] for name in rule[3:])) for rule in rules]


def test_whole_workbook(importer):
    output = importer.run(*importer.groupings(), *importer.mips())
    lists = {name: codes for name, codes in importer.lists("mips").items() if not name[-4:].isdigit()}
    assert lists == {
        "mips_trigger_service": ["hcpcs 99212-99215"],
        "mips_confirming_service": ["hcpcs 94010", "hcpcs 99212-99215"],
        "mips_trigger_diagnosis": ["icd10cm J449", "icd10cm J4540"],
        "mips_asthma_diagnosis": ["icd10cm J4540"],
        "mips_copd_diagnosis": ["icd10cm J449"],
        "mips_eligible_specialty": ["specialty 08", "specialty 29"],
        "mips_condition_drug": ["ndc 00173068220"],
        "mips_cystic_fibrosis": ["icd10cm E840"],
        "mips_exclusion_lung_transplant": ["hcpcs 32851"],
        "mips_exclusion_lung_transplant__2": ["icd10pcs 0BYK0Z0"],
        "mips_home_oxygen": ["hcpcs E1390"],
    }
    assert service_rules(importer) == [
        ("cms_dme_0001", "dme", "nebulizers", ["hcpcs E0570"], [], []),
        ("cms_emergency_0001", "emergency", "exacerbation", ["hcpcs 99284"], [], ["icd10cm J45"]),
        ("cms_home_health_0001", "home_health", "home_health", ["revenue 055"], [], ["icd10cm J44"]),
        ("cms_inpatient_0001", "inpatient", "exacerbation", ["base_drg 190"], [], []),
        ("cms_inpatient_0002", "inpatient", "ventilation", ["base_drg 189"], ["icd10pcs 5A09357"], []),
        ("cms_outpatient_0001", "outpatient", "chronic_care", ["hcpcs 82785"], ["hcpcs 82785"], []),
        ("cms_outpatient_0002", "outpatient", "imaging", ["ccs_services 183"], [], ["icd10cm J45", "icd10cm R06"]),
        ("cms_part_d_0001", "part_d", "medications", ["ndc 00173068220"], [], []),
    ]
    kept = importer.rows("mips_service_rules", "service_category", "origin")
    assert [rule for rule in kept if rule[1] != "user"] == [("inpatient_without_drg", "model-labelled")] * 6
    history = importer.rows("mips_history_rules", "rule_name", "purpose", "lookback_days", "looks_through")
    assert [rule[0][:10] for rule in history[:8]] == ["specialty_"] * 8
    assert history[8:] == [
        ("cystic_fibrosis", "exclusion", "120", "episode_end"),
        ("lung_transplant", "exclusion", "120", "day_before_start"),
        ("lung_transplant", "exclusion", "365", "day_before_start"),
        ("home_oxygen", "risk_factor", "120", "day_before_start"),
    ]
    for line in [
        "mips.xlsx, sheet Overview: not read",
        "sheet Triggers_DGN: 2 rows under the header in row 4 (title rows: 2). Read ICD-10 Diagnosis Code as code",
        "mips_cystic_fibrosis\n    removed (1): icd9cm 2770\n    now listed in parts (1): icd10cm E84\n",
        "mips_service_rules: 8 added, 92 removed, 6 as shipped",
        "sheet RA_Details, row 6: left out as a standard variable",
        "mips_trigger_diagnosis matches no icd9cm code, unlike the shipped list",
    ]:
        assert line in output
    assert "mips_inpatient_evaluation" in output.partition("lists still shipped")[2].partition("\n")[0]


def test_thousands_of_rows_become_few_rules_that_mean_the_same(importer):
    services, diagnoses = [f"E{number:04}" for number in range(100)], [f"J{number:02}" for number in range(60)]
    regular = {*product(services[:60], diagnoses[:30]), *product(services[60:], diagnoses[20:])}
    ragged = set(random.Random(1).sample(list(product(services, diagnoses[:6])), 300))
    rows = [["DME", "regular", service, None, None, None, diagnosis] for service, diagnosis in regular]
    rows += [["DME", "ragged", service, None, None, None, diagnosis] for service, diagnosis in ragged]
    importer.run(*importer.mips(Service_Assignment_AB=[SERVICE_HEADER, *rows]))
    for theme, expected, count in [("regular", regular, 2), ("ragged", ragged, 6)]:
        rules = [rule for rule in service_rules(importer) if rule[2] == theme]
        pairs = {(a.split()[1], b.split()[1]) for rule in rules for a, b in product(rule[3], rule[5])}
        assert (pairs, len(rules)) == (expected, count)


def test_a_column_for_each_kind_of_code(importer):
    services = [
        ["Service Category", "CCS Category", "Base DRG", "CPT/HCPCS Code", "3-Digit DGN", "Long DGN", "Rule"],
        ["OP", 183, None, 71046, "J45", "J45.41", "Assign"],
        ["OP", 183, None, 71250, "J45", "J45.41", "Assign"],
        ["IP Medical", None, "190-203", None, "All", None, "Assign"],
    ]
    triggers = [["HCPCS", "Trigger Code", "Confirming Code"], [99213, "X", "X"], [94010, None, "Yes"]]
    output = importer.run(
        *importer.groupings(), *importer.mips(Service_Assignment_AB=services, Triggers_HCPCS=triggers)
    )
    codes = ["hcpcs 71046", "hcpcs 71250"]
    assert [rule[3:] for rule in service_rules(importer)[:2]] == [
        (["base_drg 190", "base_drg 202"], [], []),
        (codes, codes, ["icd10cm J4541"]),
    ]
    assert importer.lists("mips")["mips_trigger_service"] == ["hcpcs 99213"]
    assert "row 7: assigned by its HCPCS code, which the loaded CCS does not have in that category" in output
    assert "has no row for emergency, dme, home_health" in output


def test_mapping(importer):
    triggers = [["Proc", "Reviewer", "Kind"], [99213, "AB", "T"], [99214, "AB", "old"]]
    arguments = [*importer.groupings(), *importer.mips(Triggers_HCPCS=None, Visits=triggers, Attribution=None)]
    mapping = """
        [Triggers_HCPCS]
        sheet = "Visits"
        columns = { Proc = "code", Reviewer = "ignore", Kind = "purpose" }
        values.purpose = { T = "trigger", old = "skip" }
        [Attribution]
        sheet = "skip"
    """
    assert "has 0 sheets called Triggers_HCPCS" in importer.refusal(*arguments)
    assert "no table of this import: Typo" in importer.refusal(*arguments, *importer.mapping(mapping + "[Typo]"))
    assert "may hold only" in importer.refusal(*arguments, *importer.mapping(mapping + "column = 1"))
    output = importer.run(*arguments, *importer.mapping(mapping))
    assert importer.lists("mips")["mips_trigger_service"] == ["hcpcs 99213"]
    assert "sheet Visits, row 7: left out, since --mapping skips the purpose 'old'" in output


AB = "Service_Assignment_AB"
HISTORY = MIPS["RA_Details"][0]


@pytest.mark.parametrize(
    ("tab", "rows", "message"),
    [
        ("Triggers_HCPCS", [["Code"], [99213]], "has no purpose"),
        ("Triggers_DGN", [["Code"], ["J45 except J45.99"]], "is not a code of icd10cm"),
        ("Triggers_DGN", [["Code"], ["J45", "J44"]], "column D holds a value but has no header"),
        ("Triggers_DGN", [["Code", "Description"], [None, "asthma"]], "has no code"),
        ("Triggers_DGN", [["Code", "Code Type"], [99213, "CPT"]], "a code of hcpcs could never match here"),
        ("Sub_Groups_Details", [["Sub-Group", "Code"], ["Both", "J44"]], "the sub_group 'Both' is not understood"),
        ("Attribution", [["HCPCS"], [99281]], "hcpcs 99281 is not on the trigger tabs"),
        (AB, [[*SERVICE_HEADER[:3], "Modifier"], ["DME", "a", "E0570", "RR"]], "the column 'Modifier', which holds"),
        (AB, [[*SERVICE_HEADER[:3], "Rule"], ["DME", "a", "E0570", "Do not assign"]], "the action 'Do not assign'"),
        (AB, [SERVICE_HEADER, ["SNF", "a", 190]], "the category 'SNF' is not understood"),
        (AB, [SERVICE_HEADER, [OUTPATIENT, "a", 184]], "ccs_services 184 is not in the loaded grouping"),
        (AB, [SERVICE_HEADER, ["IP", "a", 191]], "base_drg 191 is not in the loaded grouping"),
        (AB, [SERVICE_HEADER, ["DME", "a", "E0570", *[None] * 3, "=A1"]], "is a formula with no saved result"),
        ("RA_Details", [HISTORY, ["Apnea", "DGN", "G47", "twice in a year"]], "the period 'twice in a year'"),
        ("RA_Details", [HISTORY, ["Frailty", "HCC", 21, 120]], "the code_type 'HCC' is not understood"),
        ("RA_Details", [HISTORY, ["ESRD", "DGN", "N18.6", 120]], "which the build computes itself"),
    ],
)
def test_refusals_name_the_row(importer, tab, rows, message):
    output = importer.refusal(*importer.groupings(), *importer.mips(**{tab: rows}))
    assert f"mips.xlsx, sheet {tab}, row 6: " in output
    assert message in output


def test_a_row_after_the_end_is_refused(importer):
    arguments = importer.mips(lambda book: book["Triggers_DGN"].append([None, 3, "J43"]))
    assert "sheet Triggers_DGN, row 9: follows the end-of-worksheet row" in importer.refusal(*arguments)


def test_a_grouping_must_be_loaded(importer):
    assert "row 6: names the grouping ccs_services, which is not loaded. Add --ccs-services" in importer.refusal(
        *importer.mips()
    )
