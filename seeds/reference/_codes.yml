seeds:
  - name: diagnosis_descriptions
    description: The official titles of ICD-10-CM and ICD-9-CM codes and stems, in full detail only where it matters.
    config:
      column_types: {code_system: string, code: string, description: string, origin: string}

  - name: code_labels
    description: >
      Our own words for procedure and revenue codes, and for diagnoses without an official title, by code or range.
      A file in config_dir adds to these rows and stands before them.
    config:
      meta: {required_columns: [code_system, code, description]}
      column_types: {code_system: string, code: string, code_end: string, description: string, origin: string}

  - name: sensitive_codes
    description: >
      The codes, stems, ranges, drugs and words that tell of substance use, HIV, mental health or reproductive care.
      The category not_sensitive holds exceptions. No result depends on it.
    config:
      meta: {required_columns: [category, code_system, code], replace_by: category}
      column_types: {category: string, code_system: string, code: string, code_end: string, origin: string, label: string}
