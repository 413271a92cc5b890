models:
  - name: int_acute_events
    description: One row per patient and admission or emergency visit.

  - name: int_drug_kinds
    description: One row per product dispensed.

  - name: int_line_services
    description: One row per medical line or fill.

  - name: int_exacerbations
    description: One row per acute event for the lungs after which the patient went home.

  - name: int_open_patients
    description: One row per open episode of a patient who is alive, enrolled and at home.

  - name: int_care_gaps
    description: One row per such patient and reason to be on the worklist.
