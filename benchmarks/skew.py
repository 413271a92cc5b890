"""A copy of benchmark claims with one very large patient and one very large TIN."""

import shutil
from pathlib import Path

import duckdb
from forms import copy_beside

# 500 emergency visits for asthma, two days apart, each with 39 office lines: triggers for every measure.
LARGE_PATIENT = """
    select
        'large' as person_id,
        concat('large-', visit, '-', least(line, 1)) as claim_id,
        cast(greatest(line, 1) as integer) as claim_line_number,
        case when line = 0 then 'institutional' else 'professional' end as claim_type,
        date '2021-02-01' + cast(2 * visit + least(line, 1) as integer) as claim_start_date,
        'J45901' as diagnosis_code_1,
        case when line = 0 then '0450' end as revenue_center_code,
        case when line = 0 then '99284' else '99213' end as hcpcs_code,
        '079999999' as billing_tin,
        '9999999999' as rendering_npi,
        cast(100 as decimal(12, 2)) as allowed_amount
    from range(500) as visits (visit), range(40) as lines (line)
"""
# Albuterol. The floor reads CSV by position, so these rows may have no column that the other files lack.
LARGE_PATIENT_FILL = """
    select 'large' as person_id, 'large' as claim_id, date '2022-06-01' as dispensing_date,
        '00173068220' as ndc_code, cast(50 as decimal(12, 2)) as allowed_amount
"""
LARGE_PATIENT_ENROLMENT = """
    select 'large' as person_id, date '1970-01-01' as birth_date, date '2020-01-01' as enrollment_start_date,
        '1' as aid_category, unnest(['medicare', 'medicaid']) as payer_type
"""
LARGE_TIN = """
    * replace (
        case when billing_tin is not null and hash(person_id) % 3 = 0 then '079999999' else billing_tin end
            as billing_tin
    )
"""
ADDED_ROWS = {
    "medical_claim": LARGE_PATIENT,
    "pharmacy_claim": LARGE_PATIENT_FILL,
    "eligibility": LARGE_PATIENT_ENROLMENT,
}


def write_skewed(source: Path, target: Path) -> None:
    """The large patient's rows go in a file of their own, laid out as the table's first."""
    table, _, part = source.stem.rpartition("_")
    if table == "medical_claim":
        duckdb.read_parquet(str(source)).project(LARGE_TIN).to_parquet(str(target))
    else:
        shutil.copy(source, target)
    if part == "0001" and (rows := ADDED_ROWS.get(table)):
        duckdb.execute(
            f"copy ((from read_parquet($layout) limit 0) union all by name ({rows})) to $target (format parquet)",
            {"layout": str(source), "target": str(target.with_stem(f"{table}_large"))},
        )


def add_skew(claims: Path) -> Path:
    return copy_beside(claims, "skewed", write_skewed)
