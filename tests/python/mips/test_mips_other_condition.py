"""A diabetes measure of our own invention, from its workbook to its reports."""

import json
import re
from collections import Counter
from hashlib import md5

import pytest
from importing.official import OUTPATIENT, SERVICE_HEADER, Importer
from reports.commands import episodes
from reports.pages import pages_under
from support.build import build, try_build
from support.files import write_tables

from mips.histories import (
    ALBUTEROL,
    ASTHMA,
    LISINOPRIL,
    NPI,
    TIN,
    UNRELATED,
    costing,
    diagnosed,
    elsewhere,
    fill,
    medicare_claims,
    pair,
    spirometry,
    stay,
    visit,
)
from mips.results import Results

pytestmark = pytest.mark.xdist_group("mips_other_condition")

MEASURE = "COST_D_1"
TYPE_1, TYPE_2 = "E109", "E119"
WORKBOOK = {
    "Triggers_HCPCS": [["Code", "Trigger/Confirming"], [99213, "Trigger"], [83036, "Confirming"]],
    "Triggers_DGN": [["Code"], ["E10"], ["E11"]],
    "Sub_Groups_Details": [["Sub-Group", "Code"], ["Type 1", "E10"], ["Type 2", "E11"]],
    "Attribution": [["Specialty"], ["08"], ["46"]],
    "Service_Assignment_AB": [SERVICE_HEADER, [OUTPATIENT, "Tests", 83036], ["IP", "Stays", None, None, 638, "MS-DRG"]],
    "Service_Assignment_D": [["Clinical Theme", "NDC"], ["Medications", LISINOPRIL]],
    "Exclusions_Details": [["Exclusion", "ICD-10-CM", "HCPCS"], ["Pancreas transplant", "Z94.83", 48554]],
    "RA_Details": [["Risk Adjustor", "HCPCS"], ["Insulin pump", "E0784"]],
}
OWN_HCC_MAP = [
    {"model_version": "v24", "code_system": "icd10cm", "code": code, "condition_category": category}
    for code, category in {"M54": 40, "M545": 39}.items()
]
DIABETES = pair(diagnoses=TYPE_2)
# Each service costs its own amount. Asthma's rules would assign the last four.
SERVICES = {
    101: (elsewhere(40, "83036", UNRELATED, 101), True),
    102: (stay(50, 52, TYPE_2, 102, drg="638"), True),
    103: (fill(60, LISINOPRIL, 103, prescriber="1000000009"), True),
    104: (elsewhere(70, "94010", ASTHMA, 104), False),
    105: (stay(80, 82, amount=105), False),
    106: (stay(120, 122, amount=106, drg=None), False),
    107: (fill(130, ALBUTEROL, 107, prescriber="1000000009"), False),
}
PEOPLE = {
    "services": DIABETES + [record for records, _ in SERVICES.values() for record in records],
    "wheezing": pair(),
    "confirmed_by_spirometry": visit(0, TYPE_2) + spirometry(30, TYPE_2),
    "type_1": pair(diagnoses=TYPE_1),
    "either_type": visit(0, TYPE_1) + visit(30, TYPE_2),
    "fibrosis": DIABETES + diagnosed(-10, "E840"),
    "transplant_status": DIABETES + diagnosed(-10, "Z9483"),
    "transplant": DIABETES + elsewhere(-10, "48554", "R69"),
    "adjusted": DIABETES + elsewhere(-10, "E0784", "G4733", rendering_specialty_code="29"),
    "long_parent": DIABETES + diagnosed(-10, "M5450"),
    "short_parent": DIABETES + diagnosed(-10, "M542"),
    "shipped_map_only": DIABETES + diagnosed(-10, "I4201"),
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    importer = Importer(tmp_path_factory.mktemp("diabetes"))
    importer.run(*importer.mips(**WORKBOOK))
    write_tables(importer.config, hcc_diagnosis_map=OWN_HCC_MAP)
    claims = medicare_claims()
    for name, history in PEOPLE.items():
        claims.add(name, history)
    # Six groups above the case minimum, none with a fifth of the episodes.
    for number in range(150):
        provider = {"tin": f"20000000{number % 6}", "npi": f"200000000{number % 6}"}
        claims.add(f"p{number}", costing(1000 + 10 * number, diagnoses=TYPE_2, **provider))
    return build(
        importer.folder / "build",
        input_dir=claims.write(importer.folder / "input"),
        config_dir=importer.config,
        measures=["mips"],
        mips_measure=MEASURE,
        measurement_year=2024,
    )


@pytest.fixture(scope="module")
def results(built):
    return Results(built)


def test_only_its_own_codes_trigger_and_confirm(results):
    assert [name for name in PEOPLE if not results.episodes(name)] == ["wheezing", "confirmed_by_spirometry"]


def test_its_episode_ids_are_not_asthmas(results):
    key = f"mips.{MEASURE}|type_1|{TIN}|2023-07-01|2024-06-29"
    assert results.episode("type_1")["episode_id"] == md5(key.encode()).hexdigest()


def test_only_its_own_rules_assign_services(results):
    lines = [line for line in results.lines("services") if line["line_cost"] > 100]
    assert {line["line_cost"]: line["is_included"] for line in lines} == {
        amount: is_included for amount, (_, is_included) in SERVICES.items()
    }


def test_its_own_sub_groups(results):
    names = ("type_1", "services", "either_type")
    assert [results.episode(name)["sub_group"] for name in names] == ["type_1", "type_2", "other"]


def test_its_own_exclusions_and_adjustors(results):
    reasons = [results.episode(name)["exclusion_reasons"] for name in ("fibrosis", "transplant", "transplant_status")]
    assert reasons == [None, "pancreas_transplant", "pancreas_transplant"]
    assert {term for term in results.adjustors("adjusted") if not term.startswith("age_")} == {"insulin_pump"}


def test_no_clinician_fails_for_not_prescribing_inhalers(built, results):
    assert results.clinicians("services")[NPI]["is_attributed"]
    assert (
        built.value("select status from rpt_rule_coverage where rule = 'attribution.prescribing_check'")
        == "not_evaluated"
    )


def test_what_it_goes_without_is_a_warning(built):
    warnings = {
        row["check_name"]: row["detail"] for row in built.rows("from rpt_output_acceptance where status != 'ok'")
    }
    assert {"shared_method", "no_condition_drugs", "no_specialty_adjustors"} <= warnings.keys()
    assert not {"unknown_measure", "no_sub_groups", "no_exclusions", "no_adjustors", "copied_lists"} & warnings.keys()
    assert "dme, emergency, home_health, inpatient_without_drg." in warnings["no_service_rules"]


@pytest.mark.parametrize("mart", ["fct_mips_tin_scores", "fct_mips_tin_npi_scores"])
def test_asthmas_benchmarks_give_no_points(results, mart):
    scores = [row for row in results.table(mart) if row["has_case_minimum"]]
    assert Counter((row["estimated_points"], row["benchmark_score"], row["points_basis"]) for row in scores) == {
        (None, None, "no_benchmark"): 6
    }


def test_every_mart_with_mips_rows_names_the_measure_and_none_asthma(built):
    unnamed = set()
    for mart in built.column("select table_name from duckdb_tables() where schema_name = 'main'"):
        if mart == "dim_codes":  # the titles of the claims' own codes, one of which is asthma
            continue
        # The configuration also holds the lists of the other programs.
        rows = built.rows(f"from {mart}" + " where name like 'mips%'" * (mart == "rpt_configuration"))
        if rows and MEASURE not in str(rows):
            unnamed.add(mart)
        assert not re.findall(r".{0,40}(?:asthma|controller inhaler).{0,40}", str(rows), re.IGNORECASE), mart
    # These describe the input, whatever the measure.
    assert unnamed <= {"dim_providers", "rpt_input_acceptance", "rpt_input_files", "rpt_spend_reconciliation"}


@pytest.mark.parametrize("options", [[], ["--deidentified"]])
def test_every_page_names_the_measure_and_none_asthma(built, tmp_path, options):
    episodes(built, "report", "--output-dir", tmp_path, *options)
    pages = pages_under(tmp_path)
    assert len(pages) > 12
    for path, text in pages.items():
        assert f"Diabetes ({MEASURE})" in text, path
        assert "Shared method" in text, path
        assert not re.findall(r".{0,40}(?:asthma|copd).{0,40}", text, re.IGNORECASE), path


def test_the_build_its_status_and_its_publication_name_the_measure(built, tmp_path):
    assert re.search(rf"VERDICT.*{MEASURE}", built.output)
    assert f"Diabetes ({MEASURE})" in episodes(built, "status")
    episodes(built, "publish", "--output-dir", tmp_path)
    assert json.loads((tmp_path / "current" / "manifest.json").read_text())["mips_measure"] == MEASURE


def test_4_7_your_own_hcc_map_falls_back_too(results):
    names = ("long_parent", "short_parent", "shipped_map_only")
    found = [{term for term in results.adjustors(name) if re.fullmatch(r"hcc_\d+", term)} for name in names]
    assert found == [{"hcc_39"}, {"hcc_40"}, set()]


def test_a_build_stops_on_all_that_it_would_have_taken_from_asthma(tmp_path):
    own = [{"list_name": "mips_trigger_diagnosis", "code_system": "icd10cm", "code": "E11"}]
    sub_groups = [{"sub_group": "copd", "list_name": "mips_copd_diagnosis"}]
    config = write_tables(tmp_path / "config", mips_code_lists=own, mips_sub_groups=sub_groups)
    result = try_build(tmp_path, config_dir=config, mips_measure=MEASURE, measures=["mips"])
    assert not result.succeeded
    for need in ("the list mips_trigger_service", "mips_service_rules.csv, with", "names: mips_copd_diagnosis"):
        assert need in result.output


def test_the_import_keeps_conditions_apart(tmp_path):
    importer = Importer(tmp_path)
    output = importer.run(*importer.mips(**WORKBOOK))
    assert "Build with mips_measure set" in output
    assert "lists still shipped (1): mips_inpatient_evaluation\n" in output
    assert set(importer.rows("mips_service_rules", "origin") + importer.rows("mips_history_rules", "origin")) == {
        ("user",)
    }
    assert "is of another condition than" in importer.refusal(*importer.groupings(), *importer.mips(), "--replace")
