models:
  - name: kept_scores
    description: One row per build, period and score.

  - name: kept_cost_gaps
    description: One row per build, period, score and cost category.

  - name: kept_paps
    description: One row per build, period, condition, payer and PAP.

  - name: kept_periods
    description: One row per build that passed and period.
