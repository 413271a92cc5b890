{{ history_of_table('kept_scores') }}
