models:
  - name: int_episode_events
    description: One row per scored episode, event, theme and setting.

  - name: int_risk_cells
    description: One row per score and episode in it.

  - name: int_peer_use
    description: One row per score, cell that it has episodes in, and service of its peer group.

  - name: int_score_use
    description: One row per score and service of its peer group.

  - name: int_price_parts
    description: One row per score, breakdown and category with a price to compare.

  - name: int_follow_ups
    description: One row per episode with an exacerbation whose follow-up the claims could show.

  - name: int_cause_evidence
    description: One row per score, episode and cause that the episode bears on.
    config: {materialized: view}

  - name: int_cause_tests
    description: One row per subject and cause that can be tested.
