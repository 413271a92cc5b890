"""The demo's Medicaid members, written as the extracts of the DBR's 3.1, get the results of the standard format."""

import duckdb
import pytest
from input.forms import save_text, save_workbook, with_header
from input.marts import assert_same_rows, mart_names
from support.build import build

pytestmark = pytest.mark.xdist_group("input_demo")

MEMBERS = """
    select person_id as "Member ID", enrollment_start_date as "Eligibility Start Date",
        enrollment_end_date as "Eligibility End Date", aid_category as "Aid Category", managed_care_plan as "MCP ID",
        if(managed_care_plan is null, null, enrollment_start_date) as "MCP Start Date",
        if(managed_care_plan is null, null, enrollment_end_date) as "MCP End Date",
        birth_date as "Date Of Birth", death_date as "Date Of Death"
    from eligibility
"""
OTHER_COVERAGE = """
    select person_id as ID_MEDICAID, coverage_start_date as DTE_TPL_EFFECTIVE, coverage_end_date as DTE_TPL_END,
        coverage_type as CDE_COVERAGE
    from other_coverage
"""
CLAIM = """
    claim_id as "Internal Control Number", person_id as "Member ID", claim_line_number as "Detail Line Number",
    if(managed_care_flag = 1, 'E', 'F') as "FFS Or MCP Indicator", if(managed_care_flag = 1, payer, null) as "MCP ID",
    'P' as "Header Paid Status", upper(claim_status[1]) as "Detail Paid Status"
"""
MEDICAL = f"""
    select {CLAIM},
        case when claim_type = 'professional' then 'M' when care_setting = 'snf' then 'L'
            when care_setting in ('inpatient', 'irf', 'ltch') then 'I' else 'O' end as "Claim Type",
        case drg_payment_flag when 1 then 'H' when 0 then 'D' end as "Header Or Detail Indicator",
        billing_provider_id as "Billing Provider ID", billing_provider_type as "Billing Provider Type",
        attending_provider_id as "Attending Provider ID", rendering_npi as "Rendering Provider ID",
        claim_start_date as "Header From Date Of Service", claim_end_date as "Header To Date Of Service",
        claim_line_start_date as "Detail From Date Of Service", claim_line_end_date as "Detail To Date Of Service",
        admission_date as "Admission Date", discharge_date as "Discharge Date",
        discharge_disposition_code as "Patient Status Indicator", diagnosis_code_1 as "Header Diagnosis Code Primary",
        {", ".join(f'diagnosis_code_{number} as "Header Diagnosis Code {number}"' for number in range(2, 11))},
        procedure_code_1 as "Surgical Procedure Code Primary", hcpcs_code as "Detail Procedure Code",
        hcpcs_modifier_1 as "Modifier 1", place_of_service_code as "Place Of Service",
        revenue_center_code as "Revenue Code",
        sum(allowed_amount) over claim as "Header FFS Allowed Amount", allowed_amount as "Detail FFS Allowed Amount",
        sum(paid_amount) over claim as "Header MCP Paid Amount", paid_amount as "Detail MCP Paid Amount",
        sum(third_party_amount) over claim as "Header TPL Amount", drg_code as "APR-DRG",
        drg_severity as "Severity of Illness", drg_base_amount as "DRG Base Payment",
        drg_outlier_amount - 1 as "DRG Outlier Payment A", sign(drg_base_amount) as "DRG Outlier Payment B"
    from medical_claim window claim as (partition by claim_id)
"""
PHARMACY = f"""
    select {CLAIM}, 'P' as CDE_CLM_TYPE, dispensing_date as DTE_FIRST_SVC_H, ndc_code as CDE_NDC,
        allowed_amount as AMT_ALWD_H, paid_amount as AMT_PAID_MCO_H, dispensing_provider_npi as "Billing Provider ID"
    from pharmacy_claim
"""
PROVIDERS = """
    select provider_id as "Provider ID", provider_name as "Provider Name", address_1 as "Practice Address Line 1",
        address_2 as "Practice Address Line 2", city as "Practice City", state as "Practice State",
        zip_code as "Practice Zip Code"
    from provider_directory
"""
BASE_RATES = """
    select provider_id as "Medicaid Provider ID", drg_base_rate as "Base Rate"
    from provider_directory where drg_base_rate is not null
"""
EXTRACTS = {"member": MEMBERS, "member_tpl": OTHER_COVERAGE, "claims": MEDICAL, "claims_rx": PHARMACY}


def own_line(claim, code, amount, **changes):
    row = {"NUM_ICN": claim, "ID_MEDICAID": "own", "CDE_CLM_TYPE": "M", "DTE_FIRST_SVC_H": "01MAR2023"}
    return row | {"CDE_HDR_STATUS": "P", "CDE_PROC_PRIM": code, "AMT_ALWD_H": 100, "AMT_ALWD_D": amount} | changes


# Claims without line numbers, and the amounts that are kept.
OWN = {
    "by_line": ([("85025", 40), ("99213", 60)], [40, 60]),
    "by_header": ([("85025", ""), ("99213", "0.00")], [100, 0]),
    "repeated": ([("85025", ""), ("85025", "")], [100]),
    "unreadable": ([("85025", "ten")], []),
    "voided": ([("85025", 40), ("99213", 60)], []),
}


@pytest.fixture(scope="module")
def extracts(demo_files, tmp_path_factory):
    root = tmp_path_factory.mktemp("ohio_format")
    folder = root / "input"
    with duckdb.connect() as connection:
        for table in ["eligibility", "medical_claim", "pharmacy_claim", "other_coverage"]:
            connection.read_parquet(str(demo_files / f"{table}_0001.parquet")).create(f"all_{table}")
            members = "select person_id from all_eligibility where payer_type = 'medicaid'"
            connection.execute(f"create view {table} as from all_{table} where person_id in ({members})")
        connection.read_parquet(str(demo_files / "provider_directory.parquet")).create("provider_directory")

        def rows(sql):
            result = connection.sql(sql)
            return [result.columns, *result.fetchall()]

        for name, sql in (EXTRACTS | {"provider": PROVIDERS}).items():
            save_text(folder / f"{name}.txt", rows(sql), delimiter="|")
        save_workbook(folder / "APR DRG Base Rates to Plans.xlsx", {"Rates": rows(BASE_RATES)})

    own = [own_line(claim, *row) for claim, (lines, _) in OWN.items() for row in lines]
    own += [own_line("voided", *row, CDE_HDR_STATUS="V") for row in OWN["voided"][0]]
    save_text(folder / "claims_own.csv", with_header(own))
    return build(root, "--exclude-resource-type", "test", input_dir=folder, input_format="ohio", measures=["ohio"])


def test_the_ohio_marts_are_those_of_the_standard_format(extracts, clean_demo):
    assert clean_demo.value("select count(*) from fct_ohio_episodes") > 20
    for mart in (name for name in mart_names(clean_demo) if "ohio" in name):
        # The extracts have no data source, no care setting finer than the claim type, and no name for fee for service.
        columns = [
            f"replace({name}, 'medicaid_ffs', 'FFS')" if name.lower() == "payer" else f'"{name}"'
            for name in clean_demo.column(f"describe {mart}")
            if name not in ("data_source", "care_setting")
        ]
        assert_same_rows(extracts, clean_demo, f"select {', '.join(columns)} from {mart}")


@pytest.mark.parametrize("claim", OWN)
def test_header_and_detail_amounts_count_once(extracts, claim):
    sql = "select allowed_amount from stg_medical_claim_lines where claim_id = ? order by claim_line_number"
    assert extracts.column(sql, claim) == OWN[claim][1]
