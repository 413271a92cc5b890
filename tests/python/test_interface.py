"""What users program against: marts, variables and input columns. Any of them may gain a name, and none may lose one.

To release a new mart column, add its row to released_columns.csv.
"""

import csv
import re
from collections import Counter
from pathlib import Path

import pytest
from support.build import PROJECT
from support.declarations import SETTINGS, call_macro, declared, model_files


def typed(**names_by_kind):
    return {name: kind for kind, names in names_by_kind.items() for name in names.split()}


def each(template, values):
    return " ".join(template.format(value) for value in values) + " "


def read_rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


MIPS_EXCLUSIONS = (
    "other_primary_payer no_parts_a_b part_c not_enrolled short_window death abroad "
    "cystic_fibrosis sickle_cell_disease prior_lung_cancer prior_lung_surgery"
)
OHIO_EXCLUSIONS = (
    "inconsistent_enrollment multiple_payers third_party_liability dual_eligibility exempt_pap pap_out_of_state no_pap "
    "long_hospitalization long_term_care missing_drg incomplete_episode age left_against_advice death comorbidity "
    "multiple_comorbidities high_outlier"
)
DBR_EXCLUSIONS = (
    "Any Enrollment MultiPayer TPL Dual ExemptPAP OutOfState NoPAP LongHosp LTC NoDRG Incomplete Age AMA Death "
    "Comorbid MultiComorbid HighOutlier"
)
METRICS = (
    "follow_up_visit controller_medication repeat_exacerbation inpatient_trigger smoking_cessation chest_xray "
    "early_follow_up_visit"
)
WINDOWS = {"pre_trigger": "PreTrig", "trigger": "Trig", "post_trigger": "PostTrig"}
CLAIM_TYPES = {
    "inpatient": "IP",
    "outpatient": "OP",
    "long_term_care": "LTC",
    "professional": "Prof",
    "pharmacy": "Pharma",
}
BREAKOUTS = (
    WINDOWS
    | CLAIM_TYPES
    | {f"{window}_{kind}": WINDOWS[window] + CLAIM_TYPES[kind] for window in WINDOWS for kind in CLAIM_TYPES}
)

SCORES = typed(text="tin", whole="episode_count assigned_days", real="cost_ratio", money="score")
LEDGER = typed(text="episode_id claim_id rule", whole="claim_line_number", flag="is_included", money="included_amount")
CHECKS = typed(text="check_name subject status detail", real="value")

MARTS = {
    "fct_mips_episodes": typed(
        text="episode_id person_id tin sub_group",
        date="episode_start_date episode_end_date",
        whole="episode_days assigned_days",
        money="observed_cost scaled_observed_cost winsorized_observed_cost expected_cost",
        flag=each("is_excluded_{}", MIPS_EXCLUSIONS.split()) + "has_part_d is_excluded is_outlier",
    ),
    "fct_mips_episode_clinicians": typed(
        text="episode_id npi",
        whole="assigned_days",
        real="line_share",
        flag="is_attributed has_minimum_share has_prior_service has_prescribing has_eligible_specialty",
    ),
    "fct_mips_episode_risk_factors": typed(text="episode_id risk_factor"),
    "fct_mips_tin_scores": SCORES,
    "fct_mips_tin_npi_scores": SCORES | typed(text="npi"),
    "fct_mips_episode_claim_lines": LEDGER,
    "fct_ohio_episodes": typed(
        text="episode_id condition payer trigger_claim_id person_id pap_id pap_name rendering_provider_id "
        "rendering_provider_name",
        date=each("{0}_start_date {0}_end_date", ["episode", *WINDOWS]),
        whole=each("claim_count_{}", BREAKOUTS) + "claim_count member_age",
        money=each("spend_{}", BREAKOUTS) + "spend normalized_spend adjusted_spend",
        real="risk_score",
        flag=each("is_excluded_{}", OHIO_EXCLUSIONS.split())
        + each("has_risk_factor_{:03}", range(1, 29))
        + each("has_{}", METRICS.split())
        + "is_excluded",
    ),
    "fct_ohio_paps": typed(
        text="condition payer pap_id pap_name pap_address_1 pap_address_2 pap_city pap_state pap_zip_code",
        whole=each("valid_episodes_with_{}", CLAIM_TYPES) + "episode_count valid_episode_count sharing_level",
        money=each("average_spend_{0}_a average_spend_{0}_b", BREAKOUTS)
        + "average_spend total_spend average_adjusted_spend total_adjusted_spend sharing_amount",
        real=each("{}_rate", METRICS.split()) + "risk_adjustment_ratio",
        flag="has_passed_quality has_minimum_volume",
    ),
    "rpt_ohio_episode_output": typed(
        text="Condition Payer TriggerClaimID MemberID PAPID PAPName RenderingID RenderingName",
        date=each("{0}StartDate {0}EndDate", ["Episode", "PreTriggerWindow", "TriggerWindow", "PostTriggerWindow"]),
        whole=each("Excl{}", DBR_EXCLUSIONS.split())
        + each("EpiClaimCount{}", ["", *BREAKOUTS.values()])
        + each("RF{:03}", range(1, 29))
        + each("EpiQM{:02}", range(1, 8))
        + "MemberAge",
        money=each("EpiSpendNonadjCustom{}", ["", *BREAKOUTS.values()]) + "EpiSpendNonAdjNorm EpiSpendAdjCustom",
        real="EpiRiskScore",
    ),
    "rpt_ohio_pap_output": typed(
        text="Condition Payer PAPID PAPName PAPAddress1 PAPAddress2 PAPCity PAPState PAPZip",
        whole="PAPEpisodesTotal PAPEpisodesValid PAPEpiWithIP PAPEpiWithOP PAPEpiWithLTC PAPepiWithProf "
        "PAPepiWithPharma PAPQMPassOverall PAPSharingLevel MinEpiPass",
        money=each("PAPSpendNonadjCustomAvg{0}A PAPSpendNonadjCustomAvg{0}B", BREAKOUTS.values())
        + each("PAPSpend{0}CustomAvg PAPSpend{0}CustomTotal", ["Nonadj", "Adj"])
        + "PAPGainRiskShare",
        real=each("PAPQM{:02}", range(1, 8)) + "PAPRiskAdjRatioCustom",
    ),
    "fct_ohio_episode_claim_lines": LEDGER,
    "fct_abms_episodes": typed(
        text="episode_id person_id age_stratum",
        money="observed_cost winsorized_observed_cost expected_cost",
        flag="is_excluded",
    ),
    "fct_abms_episode_providers": typed(text="episode_id npi attribution_type"),
    "fct_abms_episode_claim_lines": LEDGER,
    "fct_rejected_claim_lines": typed(text="source_table source_file reason", whole="source_row_number"),
    "rpt_input_acceptance": CHECKS,
    "rpt_output_acceptance": CHECKS,
    "rpt_rule_coverage": typed(text="measure rule status data_element detail"),
    "rpt_episode_funnel": typed(text="measure step unit", whole="step_number step_count"),
    "rpt_configuration": typed(text="item_kind name value origin"),
}
KINDS = {
    "string": "text",
    "date": "date",
    "integer": "whole",
    "bigint": "whole",
    "double": "real",
    "decimal(18,2)": "money",
    "boolean": "flag",
}

# None: unset unless the user sets it.
VARIABLES = {
    "input_dir": "data/demo",
    "input_schema": None,
    "input_database": None,
    "input_format": "standard",
    "measurement_year": 2023,
    "measures": ["mips", "ohio", "abms"],
    "mips_edition": 2023,
    "mips_payer_types": ["medicare"],
    "ohio_payer_types": ["medicaid"],
    "config_dir": None,
    "ohio_parameters": None,
    "max_rejected_share": 0.05,
}

# Metric 2 is asthma's alone.
OHIO_PARAMETERS = typed(
    amount="acceptable_threshold commendable_threshold gain_sharing_limit incomplete_episode_threshold "
    "high_outlier_threshold",
    share="gain_share_proportion risk_share_proportion",
    percent="quality_metric_01_threshold quality_metric_02_threshold",
    whole="max_risk_factors",
)

INPUT_COLUMNS = {
    "medical_claim": typed(
        text=each("diagnosis_code_{}", range(1, 29))
        + each("procedure_code_{}", range(1, 26))
        + each("hcpcs_modifier_{}", range(1, 6))
        + "claim_id claim_type person_id discharge_disposition_code place_of_service_code bill_type_code drg_code_type "
        "drg_code revenue_center_code hcpcs_code rendering_npi rendering_tin billing_npi billing_tin facility_npi "
        "payer plan data_source diagnosis_code_type procedure_code_type claim_status care_setting line_diagnosis_code "
        "rendering_specialty_code billing_provider_id attending_provider_id billing_provider_type drg_severity",
        date="claim_start_date claim_end_date claim_line_start_date claim_line_end_date admission_date discharge_date "
        "paid_date qualifying_stay_end_date",
        amount="allowed_amount paid_amount standardized_amount third_party_amount drg_base_amount drg_outlier_amount",
        integer="claim_line_number",
        quantity="service_unit_quantity",
        flag="managed_care_flag drg_payment_flag",
    ),
    "pharmacy_claim": typed(
        text="claim_id person_id ndc_code prescribing_provider_npi payer plan data_source claim_status drug_name "
        "drug_route dispensing_provider_npi",
        date="dispensing_date",
        amount="allowed_amount paid_amount standardized_amount",
        integer="claim_line_number days_supply",
        quantity="quantity",
        flag="managed_care_flag",
    ),
    "eligibility": typed(
        text="person_id sex gender payer payer_type plan state original_reason_entitlement_code dual_status_code "
        "medicare_status_code aid_category managed_care_plan",
        date="birth_date death_date enrollment_start_date enrollment_end_date",
        flag=each("part_{}_flag", "abcd")
        + "long_term_institutional_flag lives_abroad_flag medical_benefit_flag pharmacy_benefit_flag",
    ),
    "provider_directory": typed(
        text="provider_id provider_name provider_type specialty_code address_1 address_2 city state zip_code",
        amount="drg_base_rate",
    ),
    "other_coverage": typed(
        text="person_id coverage_type", date="coverage_start_date coverage_end_date", flag="primary_payer_flag"
    ),
    "long_term_care_stay": typed(text="person_id", date="stay_start_date stay_end_date"),
}
# A slash separates columns of which one is enough.
REQUIRED_COLUMNS = {
    "medical_claim": "claim_id claim_line_number claim_type person_id claim_start_date diagnosis_code_1 "
    "allowed_amount/paid_amount",
    "pharmacy_claim": "claim_id person_id dispensing_date ndc_code allowed_amount/paid_amount",
    "eligibility": "person_id birth_date enrollment_start_date",
    "provider_directory": "provider_id",
    "other_coverage": "person_id coverage_start_date",
    "long_term_care_stay": "person_id stay_start_date",
}


@pytest.fixture(scope="module")
def contracts():
    """The type of each column of each mart that has a model."""
    entries = declared("models", "models/marts")
    return {
        path.stem: {column["name"]: column["data_type"].replace(" ", "") for column in entries[path.stem]["columns"]}
        for path in model_files("models/marts")
    }


def standard_table(name):
    return call_macro("intake/formats/standard_layout.sql", "standard_table", name)


def setting_names(settings):
    for name, value in settings.items():
        yield name.removeprefix("+")
        if isinstance(value, dict):
            yield from setting_names(value)


@pytest.mark.parametrize("mart", MARTS)
def test_promised_mart_columns_keep_their_kind(contracts, mart):
    assert {name: KINDS.get(contracts[mart].get(name)) for name in MARTS[mart]} == MARTS[mart]


def test_released_mart_columns_keep_their_type(contracts):
    rows = read_rows(Path(__file__).with_name("released_columns.csv"))
    released = {(row["mart"], row["column"]): row["data_type"] for row in rows}
    assert {(mart, name) for mart in MARTS for name in MARTS[mart]} <= set(released)
    assert {(mart, name): contracts.get(mart, {}).get(name) for mart, name in released} == released


def test_every_marts_contract_is_enforced():
    settings = dict(SETTINGS["models"]["respiratory_episodes"]["marts"])
    assert settings.pop("+contract") == {"enforced": True}
    assert "contract" not in setting_names(settings)
    entries = declared("models", "models/marts")
    assert [name for name, entry in entries.items() if "contract" in setting_names(entry)] == []
    overriding = re.compile(r"\bcontract\s*=")
    assert [path.stem for path in model_files("models/marts") if overriding.search(path.read_text("utf-8"))] == []


def test_every_mart_column_is_described():
    entries = declared("models", "models/marts")
    columns = [(mart, column) for mart, entry in entries.items() for column in entry["columns"]]
    assert [(mart, column["name"]) for mart, column in columns if not column.get("description")] == []


def test_a_column_that_several_marts_share_is_described_once():
    """In a doc block, or under a YAML anchor, which yields one object."""
    columns = {id(column): column for mart in declared("models", "models/marts").values() for column in mart["columns"]}
    counts = Counter((column["name"], column["description"]) for column in columns.values())
    assert [name for (name, text), count in counts.items() if count > 1 and "doc(" not in text] == []


def test_promised_variables_are_accepted():
    assert set(VARIABLES) - set(call_macro("configuration/variables.sql", "variable_names")) == set()


def test_promised_variables_keep_their_defaults():
    assert {name: SETTINGS["vars"].get(name) or None for name in VARIABLES} == VARIABLES


@pytest.mark.parametrize(("condition", "lacks"), [("asthma", set()), ("copd", {"quality_metric_02_threshold"})])
def test_promised_ohio_parameters_are_on_the_sheet(condition, lacks):
    sheet = read_rows(PROJECT / "seeds" / "ohio" / "ohio_parameters.csv")
    assert set(OHIO_PARAMETERS) - {row["parameter"] for row in sheet if row["condition"] == condition} <= lacks


def test_promised_ohio_parameters_keep_their_kind():
    kinds = call_macro("configuration/parameter_kinds.sql", "parameter_kinds", "ohio")
    assert {name: kinds.get(name) for name in OHIO_PARAMETERS} == OHIO_PARAMETERS


@pytest.mark.parametrize("table", INPUT_COLUMNS)
def test_promised_input_columns_keep_their_kind(table):
    """Every other kind of cleaning leaves text."""
    kinds = {
        name: kind if kind in ("date", "amount", "integer", "quantity", "flag") else "text"
        for name, kind in standard_table(table)["columns"].items()
    }
    assert {name: kinds.get(name) for name in INPUT_COLUMNS[table]} == INPUT_COLUMNS[table]


@pytest.mark.parametrize("table", REQUIRED_COLUMNS)
def test_no_more_input_is_required_than_promised(table):
    layout = standard_table(table)
    required = {entry if isinstance(entry, str) else "/".join(entry) for entry in layout["required"]}
    assert required == set(REQUIRED_COLUMNS[table].split())
    assert layout.get("is_required", False) == (table in ("medical_claim", "eligibility"))
    assert table in call_macro("intake/formats/standard_layout.sql", "standard_table_names")


def test_the_marts_dropped_with_a_measure_are_exactly_the_measures():
    marts = model_files("models/marts/mips", "models/marts/ohio", "models/marts/abms")
    assert sorted(call_macro("build_status/measure_marts.sql", "measure_marts")) == sorted(path.stem for path in marts)


def test_every_model_is_described():
    entries = declared("models")
    assert [path.stem for path in model_files() if not entries.get(path.stem, {}).get("description")] == []


def test_no_model_asks_which_engine_it_runs_on():
    asks = re.compile(r"""\btarget\s*(\.\s*type\b|\[\s*['"]type['"])""")
    assert [path.stem for path in model_files() if asks.search(path.read_text("utf-8"))] == []
