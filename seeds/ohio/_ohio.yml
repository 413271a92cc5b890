# A seed with required_columns can be replaced from config_dir.
seeds:
  - name: ohio_code_lists
    description: |
      Starter code lists, standing in for Ohio's code sheets. Model-labelled, but for the long-term care bill types,
      discharge status 20 and ICD-9 277.0, which the DBR prints. The hospital provider type and the APR-DRGs are from
      memory, and the APR-DRG ranges span several versions and include unused numbers.

      Triggers. Any asthma or COPD code is specific, with or without an exacerbation. Chronic obstructive asthma is
      COPD, and bronchiolitis obliterans is neither. Wheezing, bronchospasm, acute or unspecified bronchitis and acute
      respiratory failure are contingent, and for COPD so are breathlessness and unspecified respiratory failure; not
      O99.51, which also covers infections in pregnancy. Urgent care (0456) is no emergency visit. A transfer is to any
      hospital, but not to a nursing facility.

      Spend. Readmissions for transplants, cancer, trauma, burns, eye care, births, newborns and surgery outside the
      respiratory system are excluded, in the manner of CMS's bundled payments but not by their list. Other medical
      stays count. Both conditions include pneumonia, influenza and colds, but not COVID-19. Chest x-rays, oral
      steroids, common respiratory antibiotics and biologics always count, and bupropion never.

      Quality. Controllers are inhaled steroids and their combinations, leukotriene modifiers, theophylline, cromolyn
      and biologics; not a long-acting bronchodilator alone. This is not the HEDIS list. Video and health centre visits
      are follow-up; telephone calls and 99211, which needs no physician, are not.

      Comorbidities. Intensive care includes coronary care, but not intermediate or psychiatric units. Intubation
      includes invasive ventilation. Active cancer leaves out common skin cancers, carcinoma in situ, past cancer,
      hormone tablets, and the J9 drugs for myasthenia and type 1 diabetes. Other lung diseases are interstitial,
      dust-related, congenital and systemic ones, and chronic lung disease from birth. Respiratory distress syndrome is
      the newborn's and the adult's, whose ICD-9 code also covers other pulmonary insufficiency. Transplants are of
      organs, marrow and stem cells.

      The DBR's multi-level CCS categories are spelt out as single-level ones. Diagnoses stand in where a category would
      mislead: coma's holds drowsiness, HIV's inconclusive tests, tuberculosis's and respiratory cancer's past disease,
      sickle cell anemia's the trait, diabetes's abnormal glucose tests, and substance abuse's nicotine dependence.
      Injuries leave out category 244, which holds ICD-9's hypoxemia. The rest are AHRQ's, so heart diseases include
      chest pain, and respiratory failure oxygen dependence. A broad risk list leaves out what a narrower one of the
      same condition holds.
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

  - name: ohio_comorbidities
    description: >
      The comorbidities that exclude an episode, each with its list and period (2.3.6). The origin covers the names and
      periods, not the lists' codes.
    config:
      column_types:
        condition: string
        comorbidity: string
        list_role: string
        period: string
        lookback_days: integer
        also_needs_role: string
        is_length_tested: boolean
        origin: string
      meta:
        required_columns: [condition, comorbidity, list_role, period, lookback_days]
        replace_by: condition

  - name: ohio_parameters
    description: The parameter sheet. A blank value is derived from the input.
    config:
      column_types:
        condition: string
        parameter: string
        value: string
        origin: string
        description: string
      meta:
        required_columns: [condition, parameter]
        replace_by: parameter

  - name: ohio_risk_factors
    description: >
      The risk factors, each with its ages and list (2.3.8). The origin covers the names and ages, not the lists' codes.
    config:
      column_types:
        condition: string
        factor_number: integer
        risk_factor: string
        min_age: integer
        max_age: integer
        list_role: string
        lookback_days: integer
        origin: string
      meta:
        required_columns: [condition, factor_number, risk_factor]
        replace_by: condition
