{# CMS's research identifiable files, one row per line. Claim types that share their columns are one kind. #}
{% macro rif_layout() %}
    {% set numbered = respiratory_episodes.numbered %}
    {% set claim = ['bene_id', 'clm_id', 'nch_clm_type_cd', 'clm_from_dt', 'clm_thru_dt'] %}
    {% set coded = [
        'final_action', 'prncpal_dgns_cd', 'prncpal_dgns_vrsn_cd', 'hcpcs_cd', 'hcpcs_1st_mdfr_cd', 'hcpcs_2nd_mdfr_cd',
        'org_npi_num',
    ] + numbered('icd_dgns_cd', 25) %}
    {% set monthly = [] %}
    {% for month in respiratory_episodes.rif_months() %}
        {% do monthly.extend([
            'mdcr_entlmt_buyin_%d_ind' % loop.index, 'hmo_%d_ind' % loop.index, 'ptd_cntrct_%s_id' % month,
            'mdcr_stus_%s_cd' % month, 'meta_dual_elgbl_stus_%s_cd' % month,
        ]) %}
    {% endfor %}

    {# A short name counts only as a word: README is no DME file. #}
    {% set word = '(?<![a-z])(%s)(s|claims?)?(?![a-z])' %}
    {% set kinds = {} %}
    {% for kind, names, required, optional in [
        ('beneficiary', 'beneficiar(y|ies)(?!.*history)',
            ['bene_id', 'bene_birth_dt', 'rfrnc_yr', 'mdcr_entlmt_buyin_1_ind'],
            ['death_dt', 'bene_sex_ident_cd', 'bene_entlmt_rsn_orig', 'state_code'] + monthly[1:]),
        ('professional', 'carriers?|' ~ word % 'dme', claim + ['line_num', 'line_nch_pmt_amt', 'line_alowd_chrg_amt'], coded + [
            'carr_clm_pmt_dnl_cd', 'line_prcsg_ind_cd', 'line_1st_expns_dt', 'line_last_expns_dt', 'line_icd_dgns_cd',
            'line_place_of_srvc_cd', 'line_srvc_cnt', 'line_bene_prmry_pyr_pd_amt', 'prf_physn_npi', 'prvdr_npi',
            'tax_num', 'prvdr_spclty', 'line_bene_prmry_pyr_cd',
        ]),
        ('institutional', '((?<![a-z])in_|in|out_?)patients?|hospices?|' ~ word % 'snf|hha',
            claim + ['clm_line_num', 'clm_pmt_amt'], coded + [
            'clm_mdcr_non_pmt_rsn_cd', 'clm_fac_type_cd', 'clm_srvc_clsfctn_type_cd', 'clm_freq_cd', 'prvdr_num',
            'at_physn_npi', 'rndrng_physn_npi', 'clm_admsn_dt', 'nch_bene_dschrg_dt', 'nch_qlfyd_stay_thru_dt',
            'ptnt_dschrg_stus_cd', 'clm_drg_cd', 'icd_prcdr_vrsn_cd1', 'rev_cntr', 'rev_cntr_dt', 'rev_cntr_unit_cnt',
            'rev_cntr_pmt_amt_amt', 'nch_prmry_pyr_clm_pd_amt', 'clm_pass_thru_per_diem_amt', 'clm_utlztn_day_cnt',
            'nch_bene_ip_ddctbl_amt', 'nch_bene_pta_coinsrnc_lblty_am', 'nch_bene_blood_ddctbl_lblty_am',
            'nch_bene_ptb_ddctbl_amt', 'nch_bene_ptb_coinsrnc_amt', 'nch_prmry_pyr_cd',
        ] + numbered('icd_prcdr_cd', 25)),
        ('drug', word % 'pde', ['bene_id', 'pde_id', 'srvc_dt', 'prod_srvc_id', 'tot_rx_cst_amt'], [
            'final_action', 'adjstmt_dltn_cd', 'pd_dt', 'prscrbr_id', 'qty_dspnsd_num', 'days_suply_num', 'ptnt_pay_amt',
        ]),
    ] %}
        {% do kinds.update({'rif_' ~ kind: {
            'pattern': names, 'columns': required + optional, 'required': required,
        }}) %}
    {% endfor %}
    {{ return(kinds) }}
{% endmacro %}


{% macro rif_months() %}
    {{ return(['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sept', 'oct', 'nov', 'dec']) }}
{% endmacro %}


{# The claim's diagnoses under the standard names, the principal one first. #}
{% macro rif_diagnoses() %}
    case prncpal_dgns_vrsn_cd when '0' then 'icd-10-cm' when '9' then 'icd-9-cm' end as diagnosis_code_type,
    coalesce(prncpal_dgns_cd, icd_dgns_cd1) as diagnosis_code_1
    {%- for position in range(1, 26) %},
    icd_dgns_cd{{ position }} as diagnosis_code_{{ position + 1 }}
    {%- endfor %}
{% endmacro %}
