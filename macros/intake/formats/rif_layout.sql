{#
    CMS's research identifiable files. Claim types that share their columns are one kind. CCW sends a claim's header and
    its lines in two files, and the FHIR server's layout has both in each row, so a file's columns decide its kind.
#}
{% macro rif_layout() %}
    {% set numbered = respiratory_episodes.numbered %}
    {% set keys = ['bene_id', 'clm_id'] %}
    {% set claim = keys + ['nch_clm_type_cd', 'clm_from_dt', 'clm_thru_dt'] %}
    {% set header = claim + ['final_action', 'clm_pmt_amt', 'prncpal_dgns_cd', 'prncpal_dgns_vrsn_cd', 'org_npi_num']
        + numbered('icd_dgns_cd', 25) %}
    {% set line = keys + [
        'nch_clm_type_cd', 'clm_thru_dt', 'hcpcs_cd', 'hcpcs_1st_mdfr_cd', 'hcpcs_2nd_mdfr_cd', 'hcpcs_3rd_mdfr_cd',
        'hcpcs_4th_mdfr_cd',
    ] %}
    {% set diagnosis = [['prncpal_dgns_cd', 'icd_dgns_cd1']] %}
    {% set line_amounts = ['line_num', 'line_nch_pmt_amt', 'line_alowd_chrg_amt'] %}

    {% set professional_header = header + ['carr_clm_pmt_dnl_cd', 'carr_clm_blg_npi_num', 'nch_carr_clm_alowd_amt'] %}
    {% set professional_line = line + line_amounts + [
        'line_prcsg_ind_cd', 'line_1st_expns_dt', 'line_last_expns_dt', 'line_icd_dgns_cd', 'line_place_of_srvc_cd',
        'line_srvc_cnt', 'line_bene_prmry_pyr_cd', 'line_bene_prmry_pyr_pd_amt', 'prf_physn_npi', 'org_npi_num',
        'prvdr_npi', 'tax_num', 'prvdr_spclty',
    ] %}
    {% set institutional_header = header + [
        'clm_mdcr_non_pmt_rsn_cd', 'clm_fac_type_cd', 'clm_srvc_clsfctn_type_cd', 'clm_freq_cd', 'prvdr_num',
        'at_physn_npi', 'rndrng_physn_npi', 'clm_admsn_dt', 'nch_bene_dschrg_dt', 'nch_qlfyd_stay_thru_dt',
        'ptnt_dschrg_stus_cd', 'clm_drg_cd', 'icd_prcdr_vrsn_cd1', 'nch_prmry_pyr_cd', 'nch_prmry_pyr_clm_pd_amt',
        'clm_pass_thru_per_diem_amt', 'clm_utlztn_day_cnt', 'nch_bene_ip_ddctbl_amt', 'nch_bene_pta_coinsrnc_lblty_am',
        'nch_bene_blood_ddctbl_lblty_am', 'nch_bene_ptb_ddctbl_amt', 'nch_bene_ptb_coinsrnc_amt', 'finl_std_amt',
    ] + numbered('icd_prcdr_cd', 25) %}
    {% set institutional_line = line + [
        'clm_line_num', 'rev_cntr', 'rev_cntr_dt', 'rev_cntr_unit_cnt', 'rev_cntr_pmt_amt_amt', 'rndrng_physn_npi',
        'rev_cntr_cash_ddctbl_amt', 'rev_cntr_blood_ddctbl_amt', 'rev_cntr_coinsrnc_wge_adjstd_c', 'rev_cntr_rdcd_coinsrnc_amt',
    ] %}
    {% set person = ['bene_id', 'bene_birth_dt', 'rfrnc_yr', 'mdcr_entlmt_buyin_1_ind'] %}
    {% set summary = person + ['death_dt', 'bene_sex_ident_cd', 'bene_entlmt_rsn_orig', 'state_code'] %}
    {% for month in respiratory_episodes.rif_months() %}
        {% do summary.extend([
            'mdcr_entlmt_buyin_%d_ind' % loop.index, 'hmo_%d_ind' % loop.index, 'ptd_cntrct_%s_id' % month,
            'mdcr_stus_%s_cd' % month, 'meta_dual_elgbl_stus_%s_cd' % month,
        ]) %}
    {% endfor %}
    {% set event = ['bene_id', 'pde_id', 'srvc_dt', 'prod_srvc_id', 'tot_rx_cst_amt'] %}
    {% set drug_names = ['bn', 'gnn', 'gcdf_desc'] %}

    {# A short name counts only as a word: README is no DME file. The MBSF's other segments hold no enrolment. #}
    {% set word = '(?<![a-z])(%s)(s|claims?)?(?![a-z])' %}
    {% set beneficiary = 'beneficiar(y|ies)(?!.*history)|mbsf(?!(.*mbsf)?_?(27_|30_)?(cc|chronic|oth|otcc|cost|cu_|ndi))' %}
    {% set professional = 'carriers?|' ~ word % 'dme' %}
    {% set institutional = '((?<![a-z])in_|in|out_?)patients?|hospices?|' ~ word % 'snf|hha' %}
    {% set ccw_names = respiratory_episodes.ccw_names() %}
    {% set kinds = {} %}
    {% for kind, names, required, columns in [
        ('beneficiary', beneficiary, person, summary),
        ('professional_header', professional, claim + diagnosis, professional_header),
        ('professional_line', professional, keys + line_amounts, professional_line),
        ('professional', professional, claim + line_amounts, professional_header + professional_line),
        ('institutional_header', institutional, claim + ['clm_pmt_amt'] + diagnosis, institutional_header),
        ('institutional_line', institutional, keys + ['clm_line_num', 'rev_cntr'], institutional_line),
        ('institutional', institutional, claim + ['clm_line_num', 'clm_pmt_amt'], institutional_header + institutional_line),
        ('drug', word % 'pde', event, event + drug_names + [
            'final_action', 'adjstmt_dltn_cd', 'pd_dt', 'prscrbr_id', 'qty_dspnsd_num', 'days_suply_num', 'ptnt_pay_amt',
            'srvc_prvdr_id', 'srvc_prvdr_id_qlfyr_cd',
        ]),
    ] %}
        {% set aliases = {} %}
        {% for alias, column in ccw_names.items() if column in columns %}
            {% do aliases.update({alias: column}) %}
        {% endfor %}
        {% do kinds.update({'rif_' ~ kind: {
            'pattern': names, 'columns': columns | unique | list, 'required': required, 'aliases': aliases,
            'free_text': drug_names,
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
