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
        description: mips_tin, mips_tin_npi, ohio_asthma, ohio_copd or abms.
      - name: period_id
        data_type: string
        description: '{{ doc("period_id") }}'
      - name: provider_id
        data_type: string
        description: The TIN, NPI or PAP. Joins to dim_providers.
      - name: tin
        data_type: string
        description: The group, for MIPS.
      - name: payer
        data_type: string
        description: The payer, for Ohio.
      - name: peer_group
        data_type: string
        description: The specialty for ABMS, and otherwise all.
      - name: episode_count
        data_type: integer
        description: Episodes in the score.
      - name: score
        data_type: decimal(18, 2)
        description: >-
          The MIPS score, Ohio's average adjusted spend, or the mean ABMS ratio times the population's mean
          cost.
      - name: score_low
        data_type: decimal(18, 2)
        description: Lower end of the score's 95% interval. Null under five episodes, or with too few in the program.
      - name: score_high
        data_type: decimal(18, 2)
        description: Upper end of that interval.
      - name: reliability
        data_type: double
        description: From 0 to 1, how much of the score's distance from others is not sampling noise.
      - name: peer_score
        data_type: decimal(18, 2)
        description: The same mean over the other providers' episodes in the peer group.
      - name: gap_to_peers
        data_type: decimal(18, 2)
        description: Score minus peer score.
      - name: cost_rank
        data_type: integer
        description: >-
          1 for the lowest score among those that meet the measure's minimum volume. Null below that volume.
      - name: ranked_count
        data_type: integer
        description: How many are ranked in the peer group.
      - name: cost_percentile
        data_type: double
        description: From 0 for the lowest score to 100 for the highest.
      - name: shrunken_score
        data_type: decimal(18, 2)
        description: >-
          The best estimate of the true score: the peer group's mean, plus reliability times the score's distance from
          it. Null where reliability is.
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
        description: clinical_theme or care_setting.
      - name: provider_amount
        data_type: decimal(18, 2)
        description: The category's part of the score.
      - name: peer_amount
        data_type: decimal(18, 2)
        description: Its part of the peer score, had the peers the same mix of risk strata.
      - name: gap_amount
        data_type: decimal(18, 2)
        description: The difference.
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
        description: mips, ohio or abms.
      - name: breakdown
        data_type: string
        description: >-
          clinical_theme or care_setting. Ohio's themes are its inclusion rules, and ABMS's its cost
          categories.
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
        description: mips, ohio or abms.
      - name: period_start_date
        data_type: date
        description: First day of the period scored.
      - name: period_end_date
        data_type: date
        description: Its last day.
      - name: has_short_history
        data_type: boolean
        description: '{{ doc("has_short_history") }}'
      - name: is_from_starter_lists
        data_type: boolean
        description: '{{ doc("is_from_starter_lists") }}'
      - name: fitness
        data_type: string
        description: The measure's worst verdict in rpt_measure_fitness.
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'
      - name: mips_measure_name
        data_type: string
        description: That measure's condition in words. Null for an id that mips_measures lacks.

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
        description: The name in provider_directory.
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
