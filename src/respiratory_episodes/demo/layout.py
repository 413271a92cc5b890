"""The columns of the tables written, and their types."""

from collections.abc import Mapping

import numpy as np
import pyarrow as pa

from respiratory_episodes.demo.days import NEVER
from respiratory_episodes.demo.rows import Array

DIAGNOSIS_COLUMNS = [f"diagnosis_code_{position}" for position in range(1, 11)]
COLUMNS = {
    "medical_claim": f"""
        claim_id claim_line_number claim_type claim_status care_setting person_id payer plan
        managed_care_flag claim_start_date claim_end_date claim_line_start_date claim_line_end_date
        admission_date discharge_date qualifying_stay_end_date discharge_disposition_code
        place_of_service_code bill_type_code drg_code_type drg_code drg_severity drg_payment_flag
        drg_base_amount drg_outlier_amount revenue_center_code service_unit_quantity hcpcs_code
        hcpcs_modifier_1 rendering_npi rendering_tin rendering_specialty_code billing_npi billing_tin
        billing_provider_id billing_provider_type facility_npi attending_provider_id paid_date
        allowed_amount paid_amount standardized_amount third_party_amount diagnosis_code_type
        line_diagnosis_code {" ".join(DIAGNOSIS_COLUMNS)} procedure_code_type procedure_code_1 data_source
    """,
    "pharmacy_claim": """
        claim_id claim_line_number claim_status person_id payer plan managed_care_flag dispensing_date
        ndc_code days_supply quantity prescribing_provider_npi dispensing_provider_npi allowed_amount
        paid_amount standardized_amount data_source
    """,
    "eligibility": """
        person_id birth_date death_date sex enrollment_start_date enrollment_end_date payer payer_type plan
        state original_reason_entitlement_code dual_status_code medicare_status_code
        long_term_institutional_flag part_a_flag part_b_flag part_c_flag part_d_flag lives_abroad_flag
        medical_benefit_flag pharmacy_benefit_flag aid_category managed_care_plan
    """,
    "other_coverage": "person_id coverage_start_date coverage_end_date coverage_type primary_payer_flag",
    "long_term_care_stay": "person_id stay_start_date stay_end_date",
    "provider_directory": """
        provider_id provider_name provider_type specialty_code address_1 address_2 city state zip_code
        drg_base_rate
    """,
    "planted_efficiency": "provider_kind provider_id efficiency",
    "planted_causes": "tin cause",
}


def to_arrow(column: str, values: Array) -> pa.Array:
    """A column's name gives its type. An empty string, NaN and NEVER become null."""
    if column.endswith("_date"):
        return pa.array(values.astype(np.int32), pa.date32(), mask=values == NEVER)
    if column.endswith(("_amount", "_rate")):
        return pa.array(values.round(2), pa.float64(), from_pandas=True).cast(pa.decimal128(12, 2))
    if column.endswith(("_flag", "_number", "quantity", "_supply")):
        return pa.array(values, from_pandas=True).cast(pa.int32())
    if column == "efficiency":
        return pa.array(values)
    return pa.array(values, pa.string(), mask=values == "")


def to_table(table: str, columns: Mapping[str, Array | pa.Array]) -> pa.Table:
    ordered = {name: columns[name] for name in COLUMNS[table].split()}
    return pa.table(
        {name: to_arrow(name, values) if isinstance(values, np.ndarray) else values for name, values in ordered.items()}
    )
