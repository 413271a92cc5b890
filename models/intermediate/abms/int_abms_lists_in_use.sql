-- The code lists that the measure reads: those its SQL names, and those its rule tables name.
{{ config(enabled=measure_is_on('abms'), materialized='view') }}

{% set named_in_sql = [
    'abms_asthma_diagnosis', 'abms_cohort_medication', 'abms_evaluation', 'abms_related_diagnosis',
    'abms_related_stay_diagnosis', 'abms_related_medication', 'abms_related_procedure', 'abms_epinephrine',
    'abms_anaphylaxis', 'abms_oral_steroid', 'abms_major_surgery', 'abms_ungroupable_drg',
    'abms_administered_drug', 'abms_continuing_status', 'abms_inpatient_care',
] %}

{{ lists_named(named_in_sql, [
    ('abms_exclusions', 'list_name'), ('abms_exclusions', 'also_needs_list'), ('abms_short_courses', 'list_name'),
]) }}
