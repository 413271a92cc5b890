{#
    CMS's Claim and Claim Line Feed. Each file has its number, its name in Tuva's connector, its record lengths before
    and since 2022, and the first and last position of its required and its other fields. No name or address is among them.
#}
{% macro cclf_files() %}
    {{ return([
        ('1', 'part_?a_claims_header', [292, 437], {
            'cur_clm_uniq_id': (1, 13), 'bene_mbi_id': (20, 30), 'clm_type_cd': (42, 43), 'clm_from_dt': (44, 53),
            'clm_thru_dt': (54, 63), 'prncpl_dgns_cd': (66, 72), 'clm_pmt_amt': (82, 98),
            'clm_adjsmt_type_cd': (149, 150),
        }, {
            'prvdr_oscar_num': (14, 19), 'clm_bill_fac_type_cd': (64, 64), 'clm_bill_clsfctn_cd': (65, 65),
            'clm_mdcr_npmt_rsn_cd': (80, 81), 'clm_nch_prmry_pyr_cd': (99, 99), 'bene_ptnt_stus_cd': (102, 103),
            'dgns_drg_cd': (104, 107), 'fac_prvdr_npi_num': (109, 118), 'atndg_prvdr_npi_num': (129, 138),
            'clm_efctv_dt': (151, 160), 'clm_bill_freq_cd': (186, 186), 'dgns_prcdr_icd_ind': (188, 188),
            'clm_blg_prvdr_oscar_num': (293, 312), 'clm_blg_prvdr_npi_num': (313, 322),
            'clm_atndg_prvdr_npi_num': (333, 342),
        }),
        ('2', 'part_?a_claims_revenue', [179, 199], {
            'cur_clm_uniq_id': (1, 13), 'clm_line_num': (14, 23), 'bene_mbi_id': (24, 34),
            'clm_line_prod_rev_ctr_cd': (68, 71), 'clm_line_cvrd_pd_amt': (148, 164),
        }, {
            'clm_line_from_dt': (48, 57), 'clm_line_thru_dt': (58, 67), 'clm_line_instnl_rev_ctr_dt': (72, 81),
            'clm_line_hcpcs_cd': (82, 86), 'clm_line_srvc_unit_qty': (124, 147), 'hcpcs_1_mdfr_cd': (165, 166),
            'hcpcs_2_mdfr_cd': (167, 168), 'hcpcs_3_mdfr_cd': (169, 170), 'hcpcs_4_mdfr_cd': (171, 172),
            'hcpcs_5_mdfr_cd': (173, 174),
        }),
        ('3', 'part_?a_procedure', [94, 114], {
            'cur_clm_uniq_id': (1, 13), 'clm_val_sqnc_num': (38, 39), 'clm_prcdr_cd': (40, 46),
        }, {}),
        ('4', 'part_?a_diagnosis', [92, 112], {
            'cur_clm_uniq_id': (1, 13), 'clm_val_sqnc_num': (39, 40), 'clm_dgns_cd': (41, 47),
        }, {
            'clm_prod_type_cd': (38, 38),
        }),
        ('5', 'part_?b_physicians?', [363, 388], {
            'cur_clm_uniq_id': (1, 13), 'clm_line_num': (14, 23), 'bene_mbi_id': (24, 34), 'clm_from_dt': (48, 57),
            'clm_line_hcpcs_cd': (98, 102), 'clm_line_cvrd_pd_amt': (103, 117), 'clm_adjsmt_type_cd': (150, 151),
            'clm_cntl_num': (172, 211), 'clm_line_alowd_chrg_amt': (223, 239), 'clm_dgns_1_cd': (276, 282),
        }, {
            'clm_thru_dt': (58, 67), 'clm_prvdr_spclty_cd': (73, 74), 'clm_pos_cd': (76, 77),
            'clm_line_from_dt': (78, 87), 'clm_line_thru_dt': (88, 97), 'clm_line_prmry_pyr_cd': (118, 118),
            'clm_line_dgns_cd': (119, 125), 'clm_rndrg_prvdr_tax_num': (126, 135), 'rndrg_prvdr_npi_num': (136, 145),
            'clm_carr_pmt_dnl_cd': (146, 147), 'clm_prcsg_ind_cd': (148, 149), 'clm_efctv_dt': (152, 161),
            'clm_line_srvc_unit_qty': (240, 263), 'hcpcs_1_mdfr_cd': (264, 265), 'hcpcs_2_mdfr_cd': (266, 267),
            'hcpcs_3_mdfr_cd': (268, 269), 'hcpcs_4_mdfr_cd': (270, 271), 'hcpcs_5_mdfr_cd': (272, 273),
            'clm_dgns_2_cd': (283, 289), 'clm_dgns_3_cd': (290, 296), 'clm_dgns_4_cd': (297, 303),
            'clm_dgns_5_cd': (304, 310), 'clm_dgns_6_cd': (311, 317), 'clm_dgns_7_cd': (318, 324),
            'clm_dgns_8_cd': (325, 331), 'dgns_prcdr_icd_ind': (332, 332), 'clm_dgns_9_cd': (333, 339),
            'clm_dgns_10_cd': (340, 346), 'clm_dgns_11_cd': (347, 353), 'clm_dgns_12_cd': (354, 360),
            'clm_rndrg_prvdr_npi_num': (364, 373),
        }),
        ('6', 'part_?b_dme', [227, 247], {
            'cur_clm_uniq_id': (1, 13), 'clm_line_num': (14, 23), 'bene_mbi_id': (24, 34), 'clm_from_dt': (48, 57),
            'clm_line_hcpcs_cd': (91, 95), 'clm_line_cvrd_pd_amt': (96, 110), 'clm_adjsmt_type_cd': (136, 137),
            'clm_cntl_num': (158, 197), 'clm_line_alowd_chrg_amt': (209, 225),
        }, {
            'clm_thru_dt': (58, 67), 'clm_pos_cd': (69, 70), 'clm_line_from_dt': (71, 80), 'clm_line_thru_dt': (81, 90),
            'clm_prmry_pyr_cd': (111, 111), 'payto_prvdr_npi_num': (112, 121), 'clm_carr_pmt_dnl_cd': (132, 133),
            'clm_prcsg_ind_cd': (134, 135), 'clm_efctv_dt': (138, 147), 'clm_blg_prvdr_npi_num': (228, 237),
        }),
        ('7', 'part_?d_claims', [195], {
            'cur_clm_uniq_id': (1, 13), 'bene_mbi_id': (14, 24), 'clm_line_ndc_cd': (36, 46),
            'clm_line_from_dt': (49, 58), 'clm_adjsmt_type_cd': (151, 152), 'clm_line_rx_srvc_rfrnc_num': (173, 184),
        }, {
            'clm_type_cd': (47, 48), 'prvdr_srvc_id_qlfyr_cd': (59, 60), 'clm_srvc_prvdr_gnrc_id_num': (61, 80),
            'clm_dspnsng_stus_cd': (81, 81), 'clm_line_srvc_unit_qty': (83, 106), 'clm_line_days_suply_qty': (107, 115),
            'prvdr_prsbng_id_qlfyr_cd': (116, 117), 'clm_prsbng_prvdr_gnrc_id_num': (118, 137),
            'clm_line_bene_pmt_amt': (138, 150), 'clm_efctv_dt': (153, 162), 'clm_line_rx_fill_num': (185, 193),
        }),
        ('8', 'beneficiary_demographics', [549], {
            'bene_mbi_id': (1, 11), 'bene_dob': (33, 42),
        }, {
            'bene_sex_cd': (43, 43), 'bene_mdcr_stus_cd': (48, 49), 'bene_dual_stus_cd': (50, 51),
            'bene_death_dt': (52, 61), 'bene_orgnl_entlmt_rsn_cd': (167, 167), 'bene_entlmt_buyin_ind': (168, 168),
            'bene_part_a_enrlmt_bgn_dt': (169, 178), 'bene_part_b_enrlmt_bgn_dt': (179, 188),
        }),
        ('9', 'beneficiary_xref', [55], {
            'crnt_num': (2, 12), 'prvs_num': (13, 23),
        }, {
            'prvs_id_efctv_dt': (24, 33), 'prvs_id_obslt_dt': (34, 43),
        }),
        ('a', 'part_?a_demo', [101, 324], {
            'cur_clm_uniq_id': (1, 13), 'clm_pbp_rdctn_amt': (82, 100),
        }, {}),
        ('b', 'part_?b_demo', [93, 128], {
            'cur_clm_uniq_id': (1, 13), 'clm_line_num': (14, 23), 'clm_pbp_rdctn_amt': (78, 92),
        }, {}),
    ]) }}
{% endmacro %}


{# The feed's files, and the standard tables about people that may lie beside it. #}
{% macro cclf_layout() %}
    {% set numbered = '(?<![a-z])(zc|cclf_?)%s([yr][0-9]{2})?(?![a-z0-9])' %}
    {# The summary answers to the name of the month's zip too, so that a zip that cannot be opened stops the build. #}
    {% set kinds = {'cclf_0': {
        'pattern': numbered % '0' ~ '|(?<![a-z])zc[yr][0-9]{2}(?![a-z0-9])',
        'columns': ['file_number', 'total_records_count'],
        'required': ['file_number', 'total_records_count'],
    }} %}
    {% for number, tuva_name, lengths, required, optional in respiratory_episodes.cclf_files() %}
        {% do kinds.update({'cclf_' ~ number: {
            'pattern': numbered % number ~ '|' ~ tuva_name,
            'columns': required | list + optional | list + ['file_name', 'file_date'],
            'required': required | list,
            'records': {'lengths': lengths, 'fields': dict(required, **optional)},
        }}) %}
    {% endfor %}
    {% for name in ['eligibility', 'other_coverage', 'long_term_care_stay'] %}
        {% do kinds.update({name: dict(
            respiratory_episodes.standard_table(name), is_required=false, free_text=['payer', 'plan', 'managed_care_plan']
        )}) %}
    {% endfor %}
    {{ return(kinds) }}
{% endmacro %}
