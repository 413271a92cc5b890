{{ history_of_table('kept_paps') }}
