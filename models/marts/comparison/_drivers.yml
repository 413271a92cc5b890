models:
  - name: fct_provider_cost_drivers
    description: >-
      One row per score and cost category, with its gap split into how often and how dear. The rows of any one
      breakdown add up to the score's gap. Only the service breakdown
      has counts and prices.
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
        description: '{{ doc("driver_breakdown") }}'
      - name: event_count
        data_type: integer
        description: '{{ doc("event_count") }}'
      - name: events_per_100
        data_type: double
        description: The same for every 100 of the score's episodes.
      - name: expected_events_per_100
        data_type: double
        description: What peers' episodes of the same strata, risk and length have. Null without peers.
      - name: cost_per_event
        data_type: decimal(18, 2)
        description: The mean included cost of those events, before risk adjustment.
      - name: peer_cost_per_event
        data_type: decimal(18, 2)
        description: The same at peers' prices, for as many days of a controller inhaler. With no events, the peers' own mean.
      - name: gap_amount
        data_type: decimal(18, 2)
        description: '{{ doc("gap_gap_amount") }}'
      - name: frequency_amount
        data_type: decimal(18, 2)
        description: The part of the gap that comes from how often care was given.
      - name: price_amount
        data_type: decimal(18, 2)
        description: The rest, which comes from what each event cost.
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'

  - name: fct_episode_categories
    description: >-
      One row per scored episode and category with included care. The rows of any one breakdown add up to the
      episode's cost.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, cost_category_id]}
    columns:
      - name: episode_id
        data_type: string
        description: '{{ doc("episode_id") }}'
      - name: cost_category_id
        data_type: string
        description: '{{ doc("cost_category_id") }}'
      - name: breakdown
        data_type: string
        description: '{{ doc("driver_breakdown") }}'
      - name: category
        data_type: string
        description: The category, as dim_cost_categories names it.
      - name: event_count
        data_type: integer
        description: '{{ doc("event_count") }}'
      - name: priced_days
        data_type: integer
        description: What prices are compared by. A controller inhaler counts its days of supply, and any other event 30.
      - name: amount
        data_type: decimal(18, 2)
        description: The included cost, before risk adjustment.
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'
