{{ history_of_table('kept_cost_gaps') }}
