unit_tests:
  - name: comparison_scores_equal_to_the_cent_share_a_rank_and_the_next_is_skipped
    description: A rank is one more than the number of ranked peers who cost less.
    model: fct_provider_scores
    given:
      - input: ref('dim_periods')
        rows: [{measure: mips}]
      - input: ref('int_score_noise')
        rows: []
      - input: ref('int_peer_signals')
        rows: []
      - input: ref('int_score_moments')
        format: csv
        rows: |
          score_id,measure,program,peer_group,is_ranked,score
          unranked,mips,mips_tin,all,false,50
          tied,mips,mips_tin,all,true,100.001
          also_tied,mips,mips_tin,all,true,100.002
          dearest,mips,mips_tin,all,true,100.01
    expect:
      format: csv
      rows: |
        score_id,cost_rank,ranked_count,cost_percentile
        unranked,,,
        tied,1,3,0
        also_tied,1,3,0
        dearest,3,3,100
