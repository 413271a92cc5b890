{# CCW's names for the columns of rif_layout: the short SAS names, and the MBSF's long ones. #}
{% macro ccw_names() %}
    {% set names = {
        'adjdelcd': 'adjstmt_dltn_cd', 'at_npi': 'at_physn_npi', 'pmtdnlcd': 'carr_clm_pmt_dnl_cd',
        'admsn_dt': 'clm_admsn_dt', 'drg_cd': 'clm_drg_cd', 'fac_type': 'clm_fac_type_cd', 'freq_cd': 'clm_freq_cd',
        'from_dt': 'clm_from_dt', 'clm_ln': 'clm_line_num', 'nopay_cd': 'clm_mdcr_non_pmt_rsn_cd',
        'per_diem': 'clm_pass_thru_per_diem_amt', 'pmt_amt': 'clm_pmt_amt', 'typesrvc': 'clm_srvc_clsfctn_type_cd',
        'thru_dt': 'clm_thru_dt', 'util_day': 'clm_utlztn_day_cnt', 'dayssply': 'days_suply_num',
        'mdfr_cd1': 'hcpcs_1st_mdfr_cd', 'mdfr_cd2': 'hcpcs_2nd_mdfr_cd', 'mdfr_cd3': 'hcpcs_3rd_mdfr_cd',
        'mdfr_cd4': 'hcpcs_4th_mdfr_cd', 'expnsdt1': 'line_1st_expns_dt', 'lalowchg': 'line_alowd_chrg_amt',
        'lprpaycd': 'line_bene_prmry_pyr_cd', 'lprpdamt': 'line_bene_prmry_pyr_pd_amt',
        'expnsdt2': 'line_last_expns_dt', 'linepmt': 'line_nch_pmt_amt', 'plcsrvc': 'line_place_of_srvc_cd',
        'prcngind': 'line_prcsg_ind_cd', 'srvc_cnt': 'line_srvc_cnt', 'blddedam': 'nch_bene_blood_ddctbl_lblty_am',
        'dschrgdt': 'nch_bene_dschrg_dt', 'ded_amt': 'nch_bene_ip_ddctbl_amt',
        'coin_amt': 'nch_bene_pta_coinsrnc_lblty_am', 'ptb_coin': 'nch_bene_ptb_coinsrnc_amt',
        'ptb_ded': 'nch_bene_ptb_ddctbl_amt', 'alowchrg': 'nch_carr_clm_alowd_amt', 'clm_type': 'nch_clm_type_cd',
        'prpay_cd': 'nch_prmry_pyr_cd', 'prpayamt': 'nch_prmry_pyr_clm_pd_amt', 'qlfythru': 'nch_qlfyd_stay_thru_dt',
        'orgnpinm': 'org_npi_num', 'prfnpi': 'prf_physn_npi', 'prdsrvid': 'prod_srvc_id', 'sup_npi': 'prvdr_npi',
        'provider': 'prvdr_num', 'hcfaspcl': 'prvdr_spclty', 'stus_cd': 'ptnt_dschrg_stus_cd',
        'ptpayamt': 'ptnt_pay_amt', 'qtydspns': 'qty_dspnsd_num', 'rev_dt': 'rev_cntr_dt',
        'revpmt': 'rev_cntr_pmt_amt_amt', 'rev_unit': 'rev_cntr_unit_cnt', 'totalcst': 'tot_rx_cst_amt',
        'revdctbl': 'rev_cntr_cash_ddctbl_amt', 'revblood': 'rev_cntr_blood_ddctbl_amt',
        'wageadj': 'rev_cntr_coinsrnc_wge_adjstd_c', 'rdcdcoin': 'rev_cntr_rdcd_coinsrnc_amt',

        'bene_dob': 'bene_birth_dt', 'bene_death_dt': 'death_dt', 'bene_enrollmt_ref_yr': 'rfrnc_yr',
        'sex_ident_cd': 'bene_sex_ident_cd', 'sex': 'bene_sex_ident_cd', 'state_cd': 'state_code',
        'entlmt_rsn_orig': 'bene_entlmt_rsn_orig', 'orec': 'bene_entlmt_rsn_orig',
    } %}
    {% for month in respiratory_episodes.rif_months() %}
        {% set number = '%02d' % loop.index %}
        {% for long, short, column in [
            ('mdcr_entlmt_buyin_ind_', 'buyin', 'mdcr_entlmt_buyin_%d_ind' % loop.index),
            ('hmo_ind_', 'hmoind', 'hmo_%d_ind' % loop.index),
            ('ptd_cntrct_id_', 'ptdcntrct', 'ptd_cntrct_%s_id' % month),
            ('mdcr_status_code_', 'mdcr_stus_cd_', 'mdcr_stus_%s_cd' % month),
            ('dual_stus_cd_', 'dual_', 'meta_dual_elgbl_stus_%s_cd' % month),
        ] %}
            {% do names.update({long ~ number: column, short ~ number: column}) %}
        {% endfor %}
    {% endfor %}
    {{ return(names) }}
{% endmacro %}
