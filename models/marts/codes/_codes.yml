models:
  - name: dim_codes
    description: One row per code system and code in the ledgers, whether a service code or a diagnosis.
    data_tests:
      - unique_key:
          arguments: {columns: [code_system, code]}
    columns:
      - name: code_system
        data_type: string
        description: hcpcs, revenue, ndc, icd10cm or icd9cm.
      - name: code
        data_type: string
        description: The code as the ledgers hold it.
      - name: description
        data_type: string
        description: >-
          Words for the code, or for the stem or range that it belongs to. Never null. Those of procedure and revenue
          codes are our own labels, unless config_dir gives others.
      - name: description_origin
        data_type: string
        description: public, model-labelled or user.
      - name: sensitive_category
        data_type: string
        description: >-
          substance_use, hiv, mental_health or reproductive_care; unidentified for an NDC whose drug is not known; else
          null. A ledger's is_sensitive decides a line, since it also weighs the claim and the biller.
