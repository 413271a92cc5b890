models:
  - name: fct_provider_scores
    description: One row per score of any measure, in dollars, with its place among peers.
    data_tests:
      - unique_key:
          arguments: {columns: [score_id]}
    columns:
      - name: score_id
        data_type: string
        description: '{{ doc("score_id") }}'
      - name: program
        data_type: string
        description: '{{ doc("score_program") }}'
      - name: period_id
        data_type: string
        description: '{{ doc("period_id") }}'
      - name: provider_id
        data_type: string
        description: '{{ doc("score_provider_id") }}'
      - name: tin
        data_type: string
        description: '{{ doc("score_tin") }}'
      - name: payer
        data_type: string
        description: '{{ doc("score_payer") }}'
      - name: peer_group
        data_type: string
        description: '{{ doc("score_peer_group") }}'
      - name: episode_count
        data_type: integer
        description: '{{ doc("score_episode_count") }}'
      - name: score
        data_type: decimal(18, 2)
        description: '{{ doc("score_score") }}'
      - name: score_low
        data_type: decimal(18, 2)
        description: '{{ doc("score_score_low") }}'
      - name: score_high
        data_type: decimal(18, 2)
        description: '{{ doc("score_score_high") }}'
      - name: reliability
        data_type: double
        description: '{{ doc("score_reliability") }}'
      - name: peer_score
        data_type: decimal(18, 2)
        description: '{{ doc("score_peer_score") }}'
      - name: gap_to_peers
        data_type: decimal(18, 2)
        description: '{{ doc("score_gap_to_peers") }}'
      - name: cost_rank
        data_type: integer
        description: '{{ doc("score_cost_rank") }}'
      - name: ranked_count
        data_type: integer
        description: '{{ doc("score_ranked_count") }}'
      - name: cost_percentile
        data_type: double
        description: '{{ doc("score_cost_percentile") }}'
      - name: shrunken_score
        data_type: decimal(18, 2)
        description: '{{ doc("score_shrunken_score") }}'
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'

  - name: fct_provider_cost_gaps
    description: >-
      One row per score and cost category. The rows of either breakdown add up to the score and its gap.
    data_tests:
      - unique_key:
          arguments: {columns: [score_id, cost_category_id]}
    columns:
      - name: score_id
        data_type: string
        description: '{{ doc("score_id") }}'
      - name: cost_category_id
        data_type: string
        description: '{{ doc("cost_category_id") }}'
      - name: breakdown
        data_type: string
        description: '{{ doc("gap_breakdown") }}'
      - name: provider_amount
        data_type: decimal(18, 2)
        description: '{{ doc("gap_provider_amount") }}'
      - name: peer_amount
        data_type: decimal(18, 2)
        description: '{{ doc("gap_peer_amount") }}'
      - name: gap_amount
        data_type: decimal(18, 2)
        description: '{{ doc("gap_gap_amount") }}'
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'

  - name: dim_cost_categories
    description: One row per measure, breakdown and category with any cost.
    data_tests:
      - unique_key:
          arguments: {columns: [cost_category_id]}
    columns:
      - name: cost_category_id
        data_type: string
        description: '{{ doc("cost_category_id") }}'
      - name: measure
        data_type: string
        description: '{{ doc("period_measure") }}'
      - name: breakdown
        data_type: string
        description: >-
          clinical_theme, care_setting or service. Ohio's themes are its inclusion rules, and ABMS's its cost
          categories. fct_provider_cost_gaps has the first two.
      - name: category
        data_type: string
        description: The category, as the ledgers name it.
      - name: category_name
        data_type: string
        description: The same in words.
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'

  - name: dim_periods
    description: One row per measure that was built.
    data_tests:
      - unique_key:
          arguments: {columns: [period_id]}
    columns:
      - name: period_id
        data_type: string
        description: '{{ doc("period_id") }}'
      - name: measure
        data_type: string
        description: '{{ doc("period_measure") }}'
      - name: period_start_date
        data_type: date
        description: '{{ doc("period_period_start_date") }}'
      - name: period_end_date
        data_type: date
        description: '{{ doc("period_period_end_date") }}'
      - name: has_short_history
        data_type: boolean
        description: '{{ doc("has_short_history") }}'
      - name: is_from_starter_lists
        data_type: boolean
        description: '{{ doc("is_from_starter_lists") }}'
      - name: fitness
        data_type: string
        description: '{{ doc("period_fitness") }}'
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'
      - name: mips_measure_name
        data_type: string
        description: '{{ doc("period_mips_measure_name") }}'

  - name: dim_providers
    description: >-
      One row per provider in any episode. The marts' tin, npi, pap_id and provider_id all join to it.
    data_tests:
      - unique_key:
          arguments: {columns: [provider_id]}
    columns:
      - name: provider_id
        data_type: string
        description: The TIN, NPI or payer's own id.
      - name: is_tin
        data_type: boolean
        description: Whether it is a MIPS group.
      - name: is_clinician
        data_type: boolean
        description: Whether it is a clinician in an episode.
      - name: is_pap
        data_type: boolean
        description: Whether it is an Ohio PAP.
      - name: provider_name
        data_type: string
        description: '{{ doc("provider_name") }}'
      - name: provider_type
        data_type: string
        description: Its provider type there.
      - name: specialty_code
        data_type: string
        description: Its specialty there.
      - name: city
        data_type: string
        description: Its city there.
      - name: state
        data_type: string
        description: Its state there.
