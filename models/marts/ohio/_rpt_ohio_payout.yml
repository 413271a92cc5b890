models:
  - name: rpt_ohio_payout
    description: One row per condition, with the programme's gain shares, risk shares and net payout.
    data_tests:
      - unique_key:
          arguments: {columns: [condition]}
    columns:
      - name: condition
        data_type: string
        description: '{{ doc("pap_condition") }}'
      - name: period_start_date
        data_type: date
        description: The first day of the period.
      - name: period_end_date
        data_type: date
        description: '{{ doc("period_period_end_date") }}'
      - name: gain_pap_count
        data_type: integer
        description: Rows of fct_ohio_paps that earn a gain share.
      - name: risk_pap_count
        data_type: integer
        description: Rows of fct_ohio_paps that owe a risk share.
      - name: gain_amount
        data_type: decimal(18, 2)
        description: The gain shares in fct_ohio_paps. Null without thresholds, as are the other amounts and counts.
      - name: risk_amount
        data_type: decimal(18, 2)
        description: The risk shares, which are negative.
      - name: net_amount
        data_type: decimal(18, 2)
        description: Gain plus risk shares. Positive when the payer pays out more than it recovers.
      - name: baseline_gain_amount
        data_type: decimal(18, 2)
        description: The gain shares that these thresholds give every payer's PAPs in the baseline year. Null without one.
      - name: baseline_risk_amount
        data_type: decimal(18, 2)
        description: The same for risk shares.
      - name: acceptable_threshold
        data_type: decimal(18, 2)
        description: '{{ doc("pap_acceptable_threshold") }}'
      - name: commendable_threshold
        data_type: decimal(18, 2)
        description: A lower average earns a gain share.
      - name: gain_sharing_limit
        data_type: decimal(18, 2)
        description: A still lower average earns no more.
      - name: threshold_origin
        data_type: string
        description: '{{ doc("pap_threshold_origin") }}'
      - name: commendable_method
        data_type: string
        description: user, percentile or break_even.
      - name: threshold_start_date
        data_type: date
        description: The first day of the twelve months that thresholds were derived from. Null if none was.
