models:
  - name: fct_abms_providers
    description: One row per attributed clinician.
    data_tests:
      - unique_key:
          arguments: {columns: [npi]}
    columns:
      - name: npi
        data_type: string
        description: '{{ doc("npi") }}'
      - name: provider_name
        data_type: string
        description: '{{ doc("provider_name") }}'
      - name: specialty_code
        data_type: string
        description: The CMS specialty that defines the peer group, or unknown.
      - name: episode_count
        data_type: integer
        description: Attributed episodes.
      - name: mean_observed_cost
        data_type: decimal(18, 2)
        description: '{{ doc("abms_mean_observed_cost") }}'
      - name: mean_expected_cost
        data_type: decimal(18, 2)
        description: Their mean expected cost.
      - name: mean_cost_ratio
        data_type: double
        description: Their mean ratio of observed to expected.
      - name: peer_ratio_75th_percentile
        data_type: double
        description: The 75th percentile of the peers' ratios. Null without peers.
      - name: share_above_peers
        data_type: double
        description: Share of the clinician's ratios above it.
      - name: share_above_peers_low
        data_type: double
        description: Lower end of that share's 95% Wilson interval.
      - name: share_above_peers_high
        data_type: double
        description: Upper end of the interval.
      - name: is_from_starter_lists
        data_type: boolean
        description: '{{ doc("is_from_starter_lists") }}'
      - name: has_short_history
        data_type: boolean
        description: '{{ doc("has_short_history") }}'

  - name: fct_abms_provider_summaries
    description: One row per clinician and column of the provider summary report (section 8).
    data_tests:
      - unique_key:
          arguments: {columns: [npi, comparison_group]}
    columns:
      - name: npi
        data_type: string
        description: '{{ doc("npi") }}'
      - name: comparison_group
        data_type: string
        description: provider, peer (the specialty's other episodes), non_peer (the rest) or all.
      - name: episode_count
        data_type: integer
        description: '{{ doc("abms_summary_episode_count") }}'
      - name: mean_observed_cost
        data_type: decimal(18, 2)
        description: '{{ doc("abms_summary_mean_observed_cost") }}'
      - name: min_observed_cost
        data_type: decimal(18, 2)
        description: '{{ doc("abms_summary_min_observed_cost") }}'
      - name: median_observed_cost
        data_type: decimal(18, 2)
        description: '{{ doc("abms_summary_median_observed_cost") }}'
      - name: max_observed_cost
        data_type: decimal(18, 2)
        description: '{{ doc("abms_summary_max_observed_cost") }}'
      - name: mean_expected_cost
        data_type: decimal(18, 2)
        description: '{{ doc("abms_summary_mean_expected_cost") }}'
      - name: min_expected_cost
        data_type: decimal(18, 2)
        description: '{{ doc("abms_summary_min_expected_cost") }}'
      - name: median_expected_cost
        data_type: decimal(18, 2)
        description: '{{ doc("abms_summary_median_expected_cost") }}'
      - name: max_expected_cost
        data_type: decimal(18, 2)
        description: '{{ doc("abms_summary_max_expected_cost") }}'
      - name: mean_cost_ratio
        data_type: double
        description: '{{ doc("abms_summary_mean_cost_ratio") }}'
      - name: min_cost_ratio
        data_type: double
        description: '{{ doc("abms_summary_min_cost_ratio") }}'
      - name: median_cost_ratio
        data_type: double
        description: '{{ doc("abms_summary_median_cost_ratio") }}'
      - name: max_cost_ratio
        data_type: double
        description: '{{ doc("abms_summary_max_cost_ratio") }}'
      - name: share_of_ratios_from_2_0
        data_type: double
        description: '{{ doc("abms_summary_share_of_ratios_from_2_0") }}'
      - name: share_of_ratios_from_2_5
        data_type: double
        description: '{{ doc("abms_summary_share_of_ratios_from_2_5") }}'

  - name: fct_abms_specialty_summaries
    description: One row per specialty with an attributed episode, and one for all episodes.
    data_tests:
      - unique_key:
          arguments: {columns: [specialty_code]}
    columns:
      - name: specialty_code
        data_type: string
        description: The CMS specialty, unknown or all.
      - name: episode_count
        data_type: integer
        description: '{{ doc("abms_summary_episode_count") }}'
      - name: mean_observed_cost
        data_type: decimal(18, 2)
        description: '{{ doc("abms_summary_mean_observed_cost") }}'
      - name: min_observed_cost
        data_type: decimal(18, 2)
        description: '{{ doc("abms_summary_min_observed_cost") }}'
      - name: median_observed_cost
        data_type: decimal(18, 2)
        description: '{{ doc("abms_summary_median_observed_cost") }}'
      - name: max_observed_cost
        data_type: decimal(18, 2)
        description: '{{ doc("abms_summary_max_observed_cost") }}'
      - name: mean_expected_cost
        data_type: decimal(18, 2)
        description: '{{ doc("abms_summary_mean_expected_cost") }}'
      - name: min_expected_cost
        data_type: decimal(18, 2)
        description: '{{ doc("abms_summary_min_expected_cost") }}'
      - name: median_expected_cost
        data_type: decimal(18, 2)
        description: '{{ doc("abms_summary_median_expected_cost") }}'
      - name: max_expected_cost
        data_type: decimal(18, 2)
        description: '{{ doc("abms_summary_max_expected_cost") }}'
      - name: mean_cost_ratio
        data_type: double
        description: '{{ doc("abms_summary_mean_cost_ratio") }}'
      - name: min_cost_ratio
        data_type: double
        description: '{{ doc("abms_summary_min_cost_ratio") }}'
      - name: median_cost_ratio
        data_type: double
        description: '{{ doc("abms_summary_median_cost_ratio") }}'
      - name: max_cost_ratio
        data_type: double
        description: '{{ doc("abms_summary_max_cost_ratio") }}'
      - name: share_of_ratios_from_2_0
        data_type: double
        description: '{{ doc("abms_summary_share_of_ratios_from_2_0") }}'
      - name: share_of_ratios_from_2_5
        data_type: double
        description: '{{ doc("abms_summary_share_of_ratios_from_2_5") }}'
