seeds:
  - name: care_code_lists
    description: >
      Codes that tell kinds of care apart for cost drivers and the worklist. No score depends on them. Model-labelled.
      Nebulizer solutions from a pharmacy count as inhalers.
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

  - name: care_parameters
    description: One row with the days and counts behind follow-up visits and the worklist.
    config:
      column_types:
        follow_up_days: integer
        recent_days: integer
        emergency_days: integer
        emergency_visits: integer
        rescue_days: integer
        rescue_fills: integer
        origin: string

  - name: opportunity_causes
    description: What a provider may be told of. More office visits and more controllers are left out on purpose.
    config:
      column_types:
        cause: string
        kind: string
        category: string
        title: string
        event_name: string
        origin: string
