models:
  - name: int_abms_stay_claims
    description: One row per claim of a facility stay.
    data_tests:
      - unique_key:
          arguments: {columns: [claim_key]}

  - name: int_abms_stay_days
    description: One row per stay.

  - name: int_abms_stays
    description: One row per facility stay in the input, with its transfers.

  - name: int_abms_grouped_stays
    description: One row per stay with a positive amount that reaches into the year.

  - name: int_abms_priced_stays
    description: One row per stay with a positive amount that reaches into the year.
    data_tests:
      - unique_key:
          arguments: {columns: [stay_key]}

  - name: int_abms_drug_prices
    description: One row per NDC.

  - name: int_abms_year_services
    description: One row per line of the year outside a stay, for everyone in the input.

  - name: int_abms_unit_limits
    description: One row per code of an administered drug that has units.

  - name: int_abms_service_prices
    description: One row per procedure and first modifier.
