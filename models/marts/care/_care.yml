models:
  - name: fct_provider_opportunities
    description: One row per cause that stands out from chance, for a MIPS or ABMS score or an Ohio PAP.
    data_tests:
      - unique_key:
          arguments: {columns: [opportunity_id]}
    columns:
      - name: opportunity_id
        data_type: string
        description: '{{ doc("opportunity_id") }}'
      - name: program
        data_type: string
        description: mips_tin, mips_tin_npi, abms, or ohio for a PAP across conditions and payers.
      - name: provider_id
        data_type: string
        description: '{{ doc("score_provider_id") }}'
      - name: tin
        data_type: string
        description: '{{ doc("score_tin") }}'
      - name: score_id
        data_type: string
        description: The score in fct_provider_scores. Null for ohio.
      - name: cause
        data_type: string
        description: What differs from peers, such as more_admissions, dearer_inhalers or no_follow_up.
      - name: opportunity_rank
        data_type: integer
        description: 1 for the largest amount of the score or PAP.
      - name: kind
        data_type: string
        description: more (events), dearer (events) or missed (follow-up visits).
      - name: title
        data_type: string
        description: The cause in plain words.
      - name: event_name
        data_type: string
        description: What event_count counts.
      - name: amount
        data_type: decimal(18, 2)
        description: >-
          Dollars over all the scored episodes, before risk adjustment: the extra events at peers' cost, or the
          extra cost of the events. For missed visits, the extra ones' share of the returns to hospital that
          followed a missed visit.
      - name: patient_count
        data_type: integer
        description: The patients with such an event.
      - name: event_count
        data_type: integer
        description: The events.
      - name: expected_event_count
        data_type: double
        description: The events expected from peers. Null for dearer.
      - name: cost_per_event
        data_type: decimal(18, 2)
        description: Their mean cost. Null for missed.
      - name: peer_cost_per_event
        data_type: decimal(18, 2)
        description: The same for peers. Null for missed.
      - name: z_score
        data_type: double
        description: The excess in standard errors.
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'

  - name: fct_opportunity_episodes
    description: One row per opportunity and episode with any of its events.
    data_tests:
      - unique_key:
          arguments: {columns: [opportunity_id, episode_id]}
    columns:
      - name: opportunity_id
        data_type: string
        description: '{{ doc("opportunity_id") }}'
      - name: episode_id
        data_type: string
        description: '{{ doc("episode_id") }}'
      - name: person_id
        data_type: string
        description: '{{ doc("person_id") }}'
      - name: event_count
        data_type: integer
        description: The episode's share of the opportunity's events.
      - name: amount
        data_type: decimal(18, 2)
        description: Their included cost. For missed visits, that of the returns to hospital after them.
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'

  - name: fct_worklist
    description: >-
      One row per open MIPS or Ohio episode and thing that its patient's recent claims show. It describes claims,
      and is not medical advice.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, reason]}
    columns:
      - name: episode_id
        data_type: string
        description: '{{ doc("episode_id") }}'
      - name: reason
        data_type: string
        description: no_follow_up, repeated_emergency_visits or rescue_without_controller.
      - name: program
        data_type: string
        description: mips_tin, ohio_asthma or ohio_copd.
      - name: provider_id
        data_type: string
        description: The group's TIN, or the PAP.
      - name: payer
        data_type: string
        description: '{{ doc("score_payer") }}'
      - name: person_id
        data_type: string
        description: '{{ doc("person_id") }}'
      - name: as_of_date
        data_type: date
        description: The last claim date. Care that was not yet billed is missing.
      - name: projected_end_date
        data_type: date
        description: The episode's last day, if no further claim changes it.
      - name: event_count
        data_type: integer
        description: The exacerbations, emergency visits or rescue fills behind the reason.
      - name: last_event_date
        data_type: date
        description: The date of the latest.
      - name: detail
        data_type: string
        description: The same in words.
