# A seed with required_columns can be replaced from config_dir.
seeds:
  - name: mips_bands
    description: Bands of age, HCC count and specialty count (4.7).
    config:
      column_types:
        quantity: string
        band: string
        lowest: integer
        highest: integer
        is_reference: boolean
        origin: string
      meta:
        required_columns: [quantity, band, lowest, is_reference]
        replace_by: quantity

  - name: mips_benchmarks
    description: >-
      The highest Asthma/COPD score that earns each whole number of points, from CMS's qpp-measures-data. Figures
      that are copied from another year are provisional.
    config:
      column_types:
        measurement_year: integer
        points: integer
        highest_score: decimal(18, 2)
        origin: string
        copied_from_year: integer
      meta:
        required_columns: [measurement_year, points, highest_score]
        replace_by: measurement_year

  - name: mips_code_lists
    description: |
      Starter code lists, standing in for CMS's Measure Codes List. Model-labelled.

      All of J44 is COPD, chronic obstructive asthma (493.2) and bronchiolitis obliterans included. Bronchiectasis and
      unspecified bronchitis do not trigger. Condition-related prescriptions are inhalers, oral controllers and
      biologics; not oral steroids or antibiotics, which any specialty prescribes. Specialties 70 and 99 are eligible,
      since they do not say what the clinician practises. Lung cancer is primary, in situ or past; not metastases to the
      lung. Lung surgery is resection, volume reduction, transplant and their status codes; not biopsies or
      bronchoscopic valves.

      The service rules' diagnosis lists hold three-character categories, as the form prescribes. So ICD-9's 786 takes
      in chest pain, which the ICD-10 list leaves out, and R09 foreign body sensation. The remote monitoring codes of
      2026, 99445 and 99470, are known second-hand.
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

  - name: mips_measures
    description: CMS's chronic condition cost measures. The ids are from its qpp-measures-data for 2025.
    config:
      column_types:
        mips_measure: string
        measure_name: string
        origin: string

  - name: mips_history_rules
    description: Measure-specific exclusions and risk adjustors (4.6, 4.7).
    config:
      column_types:
        rule_name: string
        purpose: string
        list_name: string
        lookback_days: integer
        looks_through: string
        origin: string
      meta:
        required_columns: [rule_name, purpose, list_name, lookback_days, looks_through]

  - name: mips_national_averages
    description: Average Asthma/COPD episode costs, from CMS's qpp-measures-data.
    config:
      column_types:
        measurement_year: integer
        score_level: string
        average_cost: decimal(18, 2)
        origin: string
        copied_from_year: integer
      meta:
        required_columns: [measurement_year, score_level, average_cost]
        replace_by: measurement_year

  - name: mips_parameters
    description: The measure's thresholds and periods.
    config:
      column_types:
        parameter: string
        value: string
        origin: string
        description: string
      meta:
        required_columns: [parameter, value]
        replace_by: parameter

  - name: mips_service_rules
    description: |
      Service assignment rules (4.5). Model-labelled. A rule is a service list, optionally with a detail list and a
      diagnosis list.

      Lung function tests are assigned with any diagnosis, and chest imaging with a respiratory one. Hospital and
      emergency care for arrhythmias and sepsis is assigned whatever their cause. Surgical stays, care coded as
      COVID-19, CPAP machines, vaccines and lung cancer screening are not. Fills carry no diagnosis, so oral steroids,
      common respiratory antibiotics and dupilumab always count. Bupropion counts only as Zyban.
    config:
      column_types:
        rule_id: string
        service_category: string
        clinical_theme: string
        service_list: string
        detail_list: string
        diagnosis_list: string
        origin: string
      meta:
        required_columns: [rule_id, service_category, clinical_theme, service_list]

  - name: mips_sub_groups
    description: The diagnosis list of each sub-group. The row without a list takes everyone else.
    config:
      column_types:
        sub_group: string
        list_name: string
        origin: string
      meta:
        required_columns: [sub_group]
