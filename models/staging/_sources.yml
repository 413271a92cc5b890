sources:
  # A parent project's source of the same name would be read instead, so the name is not a common one.
  - name: episodes_input
    description: >
      The claims. Each table is the files of its kind under input_dir, or the table of its name in input_schema.
      Models named in input_models take their place.
    database: "{{ var('input_database', none) or '' }}"
    schema: "{{ var('input_schema', none) or 'input_dir' }}"
    tables:
      - {name: medical_claim, description: One row per line of a professional or institutional claim.}
      - {name: pharmacy_claim, description: One row per fill.}
      - {name: eligibility, description: One row per person and span or month of enrolment.}
      - {name: provider_directory, description: "Providers' names, specialties and addresses."}
      - {name: other_coverage, description: One row per person and span of other insurance.}
      - {name: long_term_care_stay, description: One row per person and stay in long-term care.}

      - name: cclf_0
        description: The summary of a delivery, with its record counts.
        config: &cclf
          enabled: "{{ (var('input_format') == 'cclf' or var('lint_all_formats', false)) | as_bool }}"
      - {name: cclf_1, description: Part A claim headers., config: *cclf}
      - {name: cclf_2, description: Part A revenue center lines., config: *cclf}
      - {name: cclf_3, description: Part A procedures., config: *cclf}
      - {name: cclf_4, description: Part A diagnoses., config: *cclf}
      - {name: cclf_5, description: Part B physician lines., config: *cclf}
      - {name: cclf_6, description: Part B equipment lines., config: *cclf}
      - {name: cclf_7, description: Part D fills., config: *cclf}
      - {name: cclf_8, description: Beneficiaries., config: *cclf}
      - {name: cclf_9, description: Links from earlier MBIs to current ones., config: *cclf}
      - {name: cclf_a, description: Part A payment reductions., config: *cclf}
      - {name: cclf_b, description: Part B payment reductions., config: *cclf}

      - name: bcda_claim
        description: ExplanationOfBenefit resources.
        config: &bcda
          enabled: "{{ (var('input_format') == 'bcda' or var('lint_all_formats', false)) | as_bool }}"
      - {name: bcda_coverage, description: Coverage resources., config: *bcda}
      - {name: bcda_patient, description: Patient resources., config: *bcda}

      - name: rif_beneficiary
        description: Beneficiary summaries.
        config: &rif
          enabled: "{{ (var('input_format') == 'rif' or var('lint_all_formats', false)) | as_bool }}"
      - {name: rif_drug, description: Part D events., config: *rif}
      - {name: rif_institutional, description: Institutional lines that repeat their header., config: *rif}
      - {name: rif_institutional_header, description: Institutional base claims., config: *rif}
      - {name: rif_institutional_line, description: Revenue center lines., config: *rif}
      - {name: rif_professional, description: Carrier and equipment lines that repeat their header., config: *rif}
      - {name: rif_professional_header, description: Carrier and equipment base claims., config: *rif}
      - {name: rif_professional_line, description: Carrier and equipment lines., config: *rif}

      - name: synpuf_beneficiary
        description: Beneficiary summaries.
        config: &synpuf
          enabled: "{{ (var('input_format') == 'synpuf' or var('lint_all_formats', false)) | as_bool }}"
      - {name: synpuf_carrier, description: Carrier claims., config: *synpuf}
      - {name: synpuf_drug, description: Prescription drug events., config: *synpuf}
      - {name: synpuf_inpatient, description: Inpatient claims., config: *synpuf}
      - {name: synpuf_outpatient, description: Outpatient claims., config: *synpuf}

      - name: ohio_base_rate
        description: Hospitals' APR-DRG base rates.
        config: &ohio
          enabled: "{{ (var('input_format') == 'ohio' or var('lint_all_formats', false)) | as_bool }}"
      - {name: ohio_claims, description: "The claims extract, pharmacy included.", config: *ohio}
      - {name: ohio_member, description: The member extract., config: *ohio}
      - {name: ohio_provider, description: The provider extract., config: *ohio}
