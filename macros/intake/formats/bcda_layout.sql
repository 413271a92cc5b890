{#
    BCDA v3, as reading/fhir_fields.py flattens it: one row per Patient, Coverage, or item of an ExplanationOfBenefit.
    Files are known by their resources. The pattern only says that one which cannot be opened stops the build.
#}
{% macro bcda_layout() %}
    {% set numbered = respiratory_episodes.numbered %}
    {% set kinds = {} %}
    {% for kind, own in {
        'patient': ['birth_date', 'death_date', 'sex', 'replaced_by', 'replaces'],
        'coverage': [
            'patient_id', 'status', 'plan', 'start_date', 'end_date', 'bene_mdcr_stus_cd', 'bene_mdcr_entlmt_rsn_cd',
            'bene_dual_stus_cd',
        ],
        'claim': [
            'patient_id', 'clm_uniq_id', 'clm_cntl_num', 'clm_orig_cntl_num', 'system_type', 'final_action', 'status',
            'claim_use', 'outcome', 'created', 'eob_type', 'clm_type_cd', 'clm_adjstmt_type_cd', 'clm_from_dt',
            'clm_thru_dt', 'clm_pd_dt', 'billing_npi', 'billing_ccn', 'billing_tin', 'attending_npi', 'prescribing_npi',
            'type_of_bill', 'clm_bill_fac_type_cd', 'clm_bill_clsfctn_cd', 'clm_bill_freq_cd', 'admission_date',
            'discharge_date', 'discharge_status', 'clm_qlfy_stay_thru_dt', 'drg', 'days_supply', 'clm_carr_pmt_dnl_cd',
            'clm_mdcr_npmt_rsn_cd', 'clm_nch_prmry_pyr_cd', 'clm_pmt_amt', 'clm_instnl_per_diem_amt',
            'clm_instnl_cvrd_day_cnt', 'clm_mdcr_ip_bene_ddctbl_amt', 'clm_blood_lblty_amt', 'clm_mdcr_coinsrnc_amt',
            'clm_mdcr_ddctbl_amt', 'clm_mdcr_instnl_prmry_pyr_amt', 'clm_finl_stdzd_pymt_amt', 'clm_bene_pmt_amt',
            'tot_rx_cst_amt', 'diagnosis_system', 'procedure_system', 'clm_line_num', 'clm_line_from_dt',
            'clm_line_thru_dt', 'hcpcs_code', 'revenue_code', 'place_of_service', 'quantity', 'ndc_code',
            'ingredient_quantity', 'line_diagnosis_code', 'rendering_npi', 'clinician_specialty', 'clm_prvdr_tax_num',
            'clm_prvdr_spclty_cd', 'clm_prcsg_ind_cd', 'clm_prmry_pyr_cd', 'clm_line_alowd_chrg_amt',
            'clm_line_cvrd_pd_amt', 'clm_line_bene_pmt_amt', 'clm_bene_prmry_pyr_pd_amt', 'line_rx_cst_amt',
            'clm_line_mdcr_ddctbl_amt', 'clm_line_blood_ddctbl_amt', 'clm_line_instnl_adjstd_amt', 'clm_line_instnl_rdcd_amt',
        ] + numbered('diagnosis_code_', 28) + numbered('procedure_code_', 25) + numbered('hcpcs_modifier_', 5),
    }.items() %}
        {% set columns = ['line_number', 'resource_id', 'last_updated'] + own %}
        {% do kinds.update({'bcda_' ~ kind: {'pattern': 'json|_gz$', 'columns': columns, 'required': columns}}) %}
    {% endfor %}
    {% do kinds.update({'eligibility': dict(
        respiratory_episodes.standard_table('eligibility'), is_required=false, free_text=['payer', 'plan', 'managed_care_plan']
    )}) %}
    {{ return(kinds) }}
{% endmacro %}


{# One type's rows, each under its line's number in its file, and with the time when its resource last changed. #}
{% macro bcda_rows(kind) %}
    select
        {{ respiratory_episodes.columns_except('given', ['source_row_number', 'line_number', 'last_updated']) }},
        cast(line_number as bigint) as source_row_number,
        {{ respiratory_episodes.parsed_instant('last_updated') }} as last_updated
    from ({{ respiratory_episodes.read_input(kind, 'bcda') }}) as given
{% endmacro %}


{# The order of a resource's versions, the one that stands first. #}
{% macro bcda_latest_first() -%}
    last_updated desc nulls last, source_file desc, source_row_number desc
{%- endmacro %}
