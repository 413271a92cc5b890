anchors:
  - &shipped_lists
    model: int_code_lists
    config: {tags: [abms]}
    overrides:
      macros:
        code_list_seeds: [abms_code_lists]
        respiratory_episodes.code_list_seeds: [abms_code_lists]
        respiratory_episodes.config_files: {}
  - &no_groups {input: ref('code_groups'), rows: []}

unit_tests:
  - name: abms_parameters_ship_with_the_specifications_figures
    description: >-
      Sections 1, 6 and 7, and the outlier methodology. The other ABMS tests set these figures themselves. Those that
      are model-labelled are our own choices.
    model: int_parameters
    config: {tags: [abms]}
    overrides:
      vars: {abms_parameters: {}}
      macros: {measure_names: [abms], respiratory_episodes.config_files: {}}
    given:
      - input: ref('abms_parameters')
    expect:
      format: csv
      rows: |
        parameter,value,origin
        diagnosis_gap_days,60,specification
        minimum_age,5,specification
        enrolled_days,320,specification
        oral_steroid_days,180,specification
        asthma_hospitalizations,3,specification
        low_cost_percentile,2,specification
        high_cost_percentile,98,specification
        reference_cost,1590,specification
        oldest_equation_age,64,specification
        minimum_prevalence,0.01,specification
        p_value_limit,0.1,specification
        development_share,0.75,specification
        single_share,0.7,specification
        multiple_share,0.3,specification
        course_gap_days,7,model-labelled
        cpi_factor,1,model-labelled
        diagnosis_grouping,ccs,model-labelled
        split_seed,1,model-labelled
        minimum_episodes_to_refit,30,model-labelled
        similar_error_share,0.01,model-labelled
        refit_model,0,model-labelled
        minimum_episodes_to_rank,20,model-labelled

  - name: abms_1_tables_a_and_e_ship_as_printed
    description: >-
      Section 1, tables A and E2 to E5. Codes have no dots, and a stem stands for every code that starts with it.
    <<: *shipped_lists
    given:
      - *no_groups
      - input: ref('abms_code_lists')
        format: sql
        rows: |
          select * from {% raw %}{{ this }}{% endraw %}
          where origin = 'specification'
            and not regexp_matches(list_name, 'related|course|epinephrine|evaluation|medication')
    expect:
      format: sql
      rows: |
        select
          'abms_' || list as list_name, code_system, split_part(entry, '-', 1) as code,
          nullif(split_part(entry, '-', 2), '') as code_end, null as route, 'specification' as origin
        from (values
          ('asthma_diagnosis', 'icd9cm', '493'),
          ('cancer', 'icd9cm', '140-171 174-184 187-203 2040 2042 2048 205-208 230-239'),
          ('cancer_treatment', 'hcpcs', '38230 38240-38242 77261-77799 79000-79999 96400-96549'),
          ('cancer_treatment', 'icd9pcs', '410 4191 922'),
          ('cancer_treatment', 'revenue', '028 033 0342 0344 0973'),
          ('esrd', 'hcpcs', '36145 36800-36821 36831-36833 90919-90921 90923-90925 90935 90937 90939 90940 90945 90947
            90989 90993 90997 90999 99512 G0257 G0311-G0319 G0321-G0323 G0325-G0327 G0392 G0393 S9339'),
          ('esrd', 'icd9cm', '5855 5856 V420 V451 V56'),
          ('esrd', 'icd9pcs', '3895 3927 3942 3943 3953 3993 3994 3995 5498'),
          ('esrd', 'revenue', '080 082-085 088'),
          ('esrd', 'bill_type', '72'),
          ('esrd', 'place_of_service', '65'),
          ('organ_transplant', 'hcpcs', '32850-32856 33930-33945 44132-44137 44715-44721 47133-47147 48160 48550-48556
            50300-50380 S2152 S2053-S2055 S2060 S2061 S2065'),
          ('organ_transplant', 'icd9pcs', '335 336 375 4194 4697 505 528 556'),
          ('organ_transplant', 'revenue', '0362 0367 0810-0813 0819'),
          ('hiv', 'icd9cm', '042'),
          ('cystic_fibrosis', 'icd9cm', '2770'),
          ('interstitial_lung_disease', 'icd9cm', '5064 5061 515 5163 71481 7707'),
          ('vocal_cord_dysfunction', 'icd9cm', '4783'),
          ('eosinophilic_esophagitis', 'icd9cm', '53013'),
          ('bronchiectasis', 'icd9cm', '494'),
          ('immune_deficiency', 'icd9cm', '27903 27906'),
          ('heart_failure', 'icd9cm', '39891 40201 40211 40291 40401 40403 40411 40413 40491 40493 428 4280 4281 4282
            42820 42822 4283 42830 42832 4284 42840 42842 4289'),
          ('copd', 'icd9cm', '496'),
          ('chronic_bronchitis', 'icd9cm', '491'),
          ('emphysema', 'icd9cm', '492'),
          ('hypersensitivity_pneumonitis', 'icd9cm', '495')
        ) as printed (list, code_system, entries), unnest(regexp_split_to_array(entries, '\s+')) as listed (entry)

  - name: abms_2_tables_c_and_d_ship_as_printed
    description: >-
      Section 2, tables C and D1 to D3. The misprinted 95086 is read as 95806. 71250 is held by its range.
    <<: *shipped_lists
    given:
      - *no_groups
      - input: ref('abms_code_lists')
        format: sql
        rows: |
          select * from {% raw %}{{ this }}{% endraw %}
          where origin = 'specification' and code_system != 'ingredient'
            and regexp_matches(list_name, 'related|course|epinephrine|evaluation')
    expect:
      format: sql
      rows: |
        select
          'abms_' || list as list_name, code_system, split_part(entry, '-', 1) as code,
          nullif(split_part(entry, '-', 2), '') as code_end, null as route, 'specification' as origin
        from (values
          ('related_stay_diagnosis', 'icd9cm', '493 466'),
          ('related_diagnosis', 'icd9cm', '493 466 490 473 477 53011 53081 78057 7862 78609 78607 78605 51881 51882
            51884 7991 27801'),
          ('related_medication', 'hcpcs', 'J2357 J7602 J7603 J7604 J7605 J7607 J7608 J7609 J7610 J7611 J7612 J7613
            J7614 J7615 J7616 J7617 J7618 J7619 J7620 J7621 J7622 J7624 J7626 J7627 J7628 J7629 J7631 J7632 J7633
            J7634 J7635 J7636 J7637 J7638 J7640 J7641 J7642 J7643 J7644 J7645 J7647 J7648 J7649 J7650 J7657 J7658
            J7659 J7660 J7667 J7668 J7669 J7670 J7674 J7680 J7681 J7683 J7684 J7699 S0107 J1180 J2810'),
          ('course_steroid', 'hcpcs', 'J0702 J0704 J1020 J1030 J1040 J1094 J1100 J1110 J1700 J1710 J1720 J2650 J2920
            J2930 J7506 J7509 J7510'),
          ('course_antibiotic', 'hcpcs', 'J0200 J0278 J0290 J0295 J0456 J0530 J0540 J0550 J0560 J0570 J0580 J0690
            J0692 J0694 J0696 J0697 J0698 J0710 J0713 J0715 J0720 J0744 J1335 J1364 J1580 J1590 J1840 J1850 J1890
            J1956 J2020 J2280 J2460 J2510 J2540 J2543 J2700 J2770 J3243 J3260 J3370 S0021 S0032 S0034 S0039 S0040
            S0073 S0074 S0077 S0081'),
          ('course_proton_pump_inhibitor', 'hcpcs', 'C9113 S0164'),
          ('related_procedure', 'hcpcs', '94010 94014 94015 94016 94060 94070 94150 94200 94240 94250 94260 94350
            94360 94370 94375 94400 94450 94620 94621 71010-71035 71260 71270 70210-70220 70486 70487 70488
            31505-31579 31615-31656 A4627 S8097 S8100 S8101 43200-43272 A4614 S8096 S8110 92511 95004-95078 76075
            76076 91032 91033 92100 95012 95806-95807 83890 83894 83896 83898 83912 86003-86005 92520 92525 92526
            95115 95117 95120 95125 95144 95165 95180 95199 A7015 A7016 A7017 A7018 90660 S9441 85022-85025 92002
            92004 92012 92014 86317 86609 87449 43234-43259 91110-91111 74246-74249 91034-91035 91037-91038 78258
            91010-91012 91030 71250-71270 71550-71552 78264 85025 85027 82274 76700-76705 78596 74150-74170'),
          ('related_procedure', 'icd9pcs', '9394'),
          ('epinephrine', 'hcpcs', 'J0170'),
          ('evaluation', 'hcpcs', '99201-99215 99217-99220 99221-99239 99241-99275 99289-99298 99301-99350 99361-99380
            99381-99429 99450-99456 99354-99357')
        ) as printed (list, code_system, entries), unnest(regexp_split_to_array(entries, '\s+')) as listed (entry)

  - name: abms_2_a_drugs_class_and_route_decide_its_lists
    description: >-
      Sections 1 and 2, tables B, D2 and E1. Mepolizumab is a later asthma biologic. Only systemic steroids count toward
      the exclusion. Doxycycline and lisinopril are in no listed class.
    <<: *shipped_lists
    given:
      - *no_groups
      - input: ref('abms_code_lists')
        format: sql
        rows: |
          select * from {% raw %}{{ this }}{% endraw %}
          where code in (
            'ALBUTEROL', 'FLUTICASONE', 'MEPOLIZUMAB', 'PREDNISONE', 'LORATADINE', 'AMOXICILLIN', 'OMEPRAZOLE',
            'DOXYCYCLINE', 'LISINOPRIL'
          )
    expect:
      format: csv
      rows: |
        code,route,list_name
        ALBUTEROL,inhaled,abms_cohort_medication
        ALBUTEROL,inhaled,abms_related_medication
        ALBUTEROL,oral,abms_related_medication
        FLUTICASONE,inhaled,abms_cohort_medication
        FLUTICASONE,inhaled,abms_related_medication
        FLUTICASONE,nasal,abms_course_intranasal_steroid
        MEPOLIZUMAB,injected,abms_cohort_medication
        MEPOLIZUMAB,injected,abms_related_medication
        PREDNISONE,oral,abms_cohort_medication
        PREDNISONE,oral,abms_related_medication
        PREDNISONE,oral,abms_oral_steroid
        LORATADINE,oral,abms_related_medication
        AMOXICILLIN,oral,abms_course_antibiotic
        OMEPRAZOLE,,abms_course_proton_pump_inhibitor
