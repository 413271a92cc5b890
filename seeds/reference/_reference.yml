# A seed with required_columns can be replaced from config_dir.
seeds:
  - name: claims_code_lists
    description: Codes that decide care setting and enrolment status.
    config:
      column_types:
        list_name: string
        code_system: string
        code: string
        code_end: string
        route: string
        origin: string
        label: string
      meta:
        required_columns: [list_name, code_system, code]
        replace_by: list_name

  - name: hcc_diagnosis_map
    description: Diagnosis codes and their condition categories.
    config:
      column_types:
        model_version: string
        code_system: string
        code: string
        condition_category: integer
        origin: string
      meta:
        required_columns: [model_version, code_system, code, condition_category]
        replace_by: model_version

  - name: hcc_unmapped_codes
    description: Valid diagnoses that a model leaves without a category, although it maps a parent of theirs.
    config:
      column_types:
        model_version: string
        code_system: string
        code: string
        origin: string
      meta:
        required_columns: [model_version, code_system, code]
        replace_by: model_version

  - name: hcc_edits
    description: Ages and sexes for which a code takes another category, or none.
    config:
      column_types:
        model_version: string
        code_system: string
        code: string
        sex: string
        min_age: integer
        max_age: integer
        condition_category: integer
        origin: string
      meta:
        required_columns: [model_version, code_system, code]
        replace_by: model_version

  - name: hcc_hierarchy
    description: The categories that each category removes.
    config:
      column_types:
        model_version: string
        condition_category: integer
        dropped_category: integer
        origin: string
      meta:
        required_columns: [model_version, condition_category, dropped_category]
        replace_by: model_version

  - name: hcc_interactions
    description: The categories on each side of an interaction.
    config:
      column_types:
        model_version: string
        interaction: string
        side: integer
        condition_category: integer
        origin: string
      meta:
        required_columns: [model_version, interaction, side, condition_category]
        replace_by: model_version

  - name: hcc_labels
    description: CMS's name for each category.
    config:
      column_types:
        model_version: string
        condition_category: integer
        label: string
        origin: string

  - name: ndc_products
    description: FDA's product codes, by ingredients and route.
    config:
      column_types:
        ingredients: string
        route: string
        product_codes: string
        origin: string
      meta:
        required_columns: [ingredients, route, product_codes]

  - name: rule_data_needs
    description: The input data that each rule needs, and what follows without it.
    config:
      column_types:
        measure: string
        rule: string
        data_element: string
        need: string
        consequence: string
        origin: string

  - name: code_groups
    description: The codes and stems in each category of a grouping, such as CCS.
    config:
      column_types:
        grouping: string
        group_code: string
        code_system: string
        code: string
        origin: string
      meta:
        required_columns: [grouping, group_code, code_system, code]
        replace_by: grouping

  - name: drug_classes
    description: FDA's pharmacologic classes for each set of ingredients.
    config:
      column_types:
        ingredients: string
        drug_class: string
        origin: string
      meta:
        required_columns: [ingredients, drug_class]

  - name: saved_risk_model
    description: A risk model saved from another build. Empty as shipped.
    config:
      column_types:
        format_version: integer
        measure: string
        stratum: string
        item_kind: string
        item: string
        value: double
        detail: string
        origin: string
      meta:
        required_columns: [format_version, measure, stratum, item_kind, item, value]
