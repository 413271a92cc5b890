models:
  - name: int_model_basis
    description: One row per measure and list, rule table, setting or stratum.
    data_tests:
      - unique_key:
          arguments: {columns: [measure, stratum, item_kind, item]}

  - name: int_saved_model_checks
    description: One row per measure that applies a saved model, and one for each way in which it does not suit.
