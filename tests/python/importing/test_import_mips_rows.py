"""Rows of the Measure Codes List with several code columns, or with conditions."""

import pytest

from importing.official import SERVICE_HEADER

AB = "Service_Assignment_AB"
ONE_CODE = ["Exclusion", "Code Type", "Code"]


def import_exclusions(importer, rows, *arguments):
    output = importer.run(*importer.groupings(), *importer.mips(Exclusions_Details=rows), *arguments)
    return {name: codes for name, codes in importer.lists("mips").items() if "exclusion" in name}, output


def test_codes_in_several_columns_are_alternatives_and_the_report_says_so(importer):
    rows = [
        ["Exclusion", "ICD-10 Diagnosis Code", "CPT/HCPCS Code", "ICD-10-PCS Code", "Timing", "Logic"],
        ["Transplant", "Z94.2", 32851, "0BYK0Z0", 120, None],
        ["Transplant", "Z94.3", 33935, None, 120, "Any of these codes"],
        ["Transplant", None, 32852, None, 120, None],
    ]
    lists, output = import_exclusions(importer, rows)
    assert lists == {
        "mips_exclusion_transplant": [
            *("hcpcs 32851", "hcpcs 32852", "hcpcs 33935", "icd10cm Z942", "icd10cm Z943", "icd10pcs 0BYK0Z0"),
        ]
    }
    (note,) = [line for line in output.splitlines() if "suffices" in line]
    assert "row 6: a code in any one of ICD-10 Diagnosis Code, CPT/HCPCS Code, ICD-10-PCS Code suffices" in note


def test_numbered_columns_have_their_own_types(importer):
    rows = [
        ["Exclusion", "Code Type 1", "Code 1", "Code Type 2", "Code 2", "ICD-10 Diagnosis Code 3"],
        ["Transplant", "CPT", "E0570", "DGN", "E0570", "Z94.2"],
    ]
    lists, _ = import_exclusions(importer, rows)
    assert lists == {"mips_exclusion_transplant": ["hcpcs E0570", "icd10cm E0570", "icd10cm Z942"]}


@pytest.mark.parametrize(
    ("headers", "cells", "expected"),
    [
        (["CCS Category", "HCPCS"], [183, 71046], "hcpcs 71046"),
        (["3-Digit DGN", "Long DGN"], ["Z94", "Z94.2"], "icd10cm Z942"),
        (["Base DRG", "MS-DRG"], [190, 191], "ms_drg 191"),
    ],
)
def test_a_category_beside_its_member_does_not_widen_the_row(importer, headers, cells, expected):
    lists, output = import_exclusions(importer, [["Exclusion", *headers], ["Transplant", *cells]])
    assert lists == {"mips_exclusion_transplant": [expected]}
    assert f"row 6: read by {headers[1]} alone" in output


def test_each_code_of_a_row_gets_its_own_default_period(importer):
    rows = [["Risk Adjustor", "Specialty", "HCPCS"], ["Lung care", "29", "94010"]]
    importer.run(*importer.groupings(), *importer.mips(RA_Details=rows))
    lists = importer.lists("mips")
    rules = importer.rows("mips_history_rules", "rule_name", "list_name", "looks_through")
    assert {through: lists[name] for rule, name, through in rules if rule == "lung_care"} == {
        "start_date": ["specialty 29"],
        "day_before_start": ["hcpcs 94010"],
    }


CONDITIONS = {
    "Exclusions_Details": [
        [*ONE_CODE, "Timing", "Claim Type", "Logic Notes", "Designation"],
        ["Cancer", "DGN", "C34", 120, "All", "OR"],
        ["Cancer", "DGN", "C33", 120, "IP, OP"],
        ["Cancer", "DGN", "C38", 120, "IP, OP", "On two claims"],
        ["Cancer", "ICD-10-PCS", "0BTK0ZZ", 120, "IP"],
        ["Cancer", "DGN", "C39", 120, "IP"],
        ["Cancer", "DGN", "C45", "on the trigger claim"],
        ["Cancer", "DGN", "C37", 120, None, None, "Primary"],
    ],
    "RA_Details": [
        ["Risk Adjustor", "HCPCS", "ICD-10-CM", "Logic"],
        ["Oxygen", "E1390", "Z99.81", "AND"],
        ["HCC111", None, None, "By the hierarchy"],
    ],
    AB: [
        [*SERVICE_HEADER[:3], "3-Digit DGN", "Window", "Logic", "Rule"],
        ["DME", "a", "E0570", "J44", "Episode window", "AND", "Assign"],
        ["DME", "a", "E0571", None, "First 30 days"],
        ["DME", "a", "E0572", "J44", None, "OR"],
        ["DME", "a", "E0574", None, None, None, "Assign if newly occurring"],
    ],
}


def test_every_row_that_cannot_be_carried_is_named_at_once(importer):
    output = importer.refusal(*importer.groupings(), *importer.mips(**CONDITIONS))
    named = [line.partition(", sheet ")[2].partition(". Under")[0] for line in output.splitlines() if "sheet" in line]
    assert sorted(named) == [
        "Exclusions_Details, 2 rows (7-8): the claim_type 'IP, OP'",
        "Exclusions_Details, row 10: the claim_type 'IP'",
        "Exclusions_Details, row 11: the period 'on the trigger claim'",
        "Exclusions_Details, row 12: the logic 'Primary'",
        "Exclusions_Details, row 8: the logic 'On two claims'",
        "RA_Details, row 6: the logic 'AND'",
        f"{AB}, row 7: the period 'First 30 days'",
        f"{AB}, row 8: the logic 'OR'",
        f"{AB}, row 9: the action 'Assign if newly occurring'",
    ]


def test_the_mapping_decides_such_rows_and_the_report_repeats_it(importer):
    mapping = """
        [Exclusions_Details.values]
        claim_type = { "IP, OP" = "any", IP = "any" }
        logic = { "On two claims" = "skip", Primary = "skip" }
        period = { "on the trigger claim" = "skip" }
    """
    lists, output = import_exclusions(importer, CONDITIONS["Exclusions_Details"], *importer.mapping(mapping))
    assert lists == {"mips_exclusion_cancer": ["icd10cm C33", "icd10cm C34", "icd10cm C39", "icd10pcs 0BTK0ZZ"]}
    assert "row 7: widened, since --mapping ignores the claim_type 'IP, OP'" in output
    assert "row 8: left out, since --mapping skips the logic 'On two claims'" in output


def test_a_note_is_shown_since_it_may_hold_a_condition(importer):
    _, output = import_exclusions(importer, [[*ONE_CODE, "Notes"], ["Cancer", "DGN", "C34", "Only if treated"]])
    assert "sheet Exclusions_Details, row 6: the note 'Only if treated' is not applied" in output
