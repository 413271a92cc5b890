models:
  - name: int_compared_episodes
    description: One row per score and episode in it.

  - name: int_score_moments
    description: One row per score.

  - name: int_score_parts
    description: One row per score, stratum, breakdown and category.

  - name: int_expected_parts
    description: One row per score, breakdown and category with any cost in its strata.

  - name: int_episode_spreads
    description: One row per score and episode in it.
    config: {materialized: view}

  - name: int_program_noise
    description: One row per program with enough episodes to measure chance.

  - name: int_score_noise
    description: One row per score of such a program.

  - name: int_peer_signals
    description: One row per such program with two ranked scores in some peer group.

  - name: int_score_gaps
    description: One row per score, breakdown and category of its peer group.
