-- What a measure of another condition goes without, or has kept of the shipped one, in words.
{{ config(enabled=measure_is_on('mips')) }}

with categories as (
    select
        {{ explode_text("'outpatient|emergency|inpatient|inpatient_without_drg|dme|home_health|part_d'") }} as category
    except
    select service_category as category from {{ configured('mips_service_rules') }}
),

history as (
    select
        count(*) filter (where purpose = 'exclusion') as exclusion_count,
        count(*) filter (where purpose = 'risk_factor' and not is_specialty) as adjustor_count,
        count(*) filter (where purpose = 'risk_factor' and is_specialty) as specialty_count
    from (
        select
            purpose,
            list_name in (
                select code_lists.list_name from {{ ref('int_code_lists') }} as code_lists
                where code_lists.code_system = 'specialty'
            ) as is_specialty
        from {{ configured('mips_history_rules') }}
    ) as rules
),

shipped_codes as (
    select list_name, code_system, code from {{ ref('mips_code_lists') }}
    except
    select list_name, code_system, code from {{ shipped_rows('mips_code_lists') }}
),

-- Other conditions may well start from the same visits.
copied_lists as (
    select shipped_codes.list_name
    from shipped_codes
    inner join {{ ref('int_mips_lists_in_use') }} as in_use on shipped_codes.list_name = in_use.list_name
    left join {{ ref('int_code_lists') }} as own
        on
            shipped_codes.list_name = own.list_name
            and shipped_codes.code_system = own.code_system
            and shipped_codes.code = own.code
    where shipped_codes.list_name != 'mips_trigger_service'
    group by shipped_codes.list_name
    having count(own.code) = count(*)
),

gaps as (
    select
        'shared_method' as check_name,
        'is built with the one-year windows and the parameters of the 2023 form. Compare them with its own form' as gap
    union all
    select 'unknown_measure' as check_name, 'is not among the chronic conditions in mips_measures. Check the id' as gap
    from {{ ref('mips_measures') }}
    having count(*) filter (where mips_measure = {{ mips_measure_value() }}) = 0
    union all
    select 'no_sub_groups' as check_name, 'has no mips_sub_groups.csv, so all its patients share one sub-group' as gap
    from {{ configured('mips_sub_groups') }}
    having count(*) = 0
    {% for check_name, list_name, consequence in [
        ('no_confirming_services', 'mips_confirming_service', 'only trigger services confirm and reaffirm'),
        ('no_condition_drugs', 'mips_condition_drug', 'every clinician passes the prescribing check'),
    ] if lacks_mips_list(list_name) %}
        union all
        select
            '{{ check_name }}' as check_name,
            'has no list {{ list_name }} in mips_code_lists.csv, so {{ consequence }}' as gap
    {% endfor %}
    {% for check_name, counted, rule, consequence in [
        ('no_exclusions', 'exclusion_count', 'exclusion', 'only the standard ones apply'),
        ('no_adjustors', 'adjustor_count', 'clinical risk factor', 'only the standard ones apply'),
        ('no_specialty_adjustors', 'specialty_count', 'specialty', 'cost is not adjusted for type of specialty'),
    ] %}
        union all
        select
            '{{ check_name }}' as check_name,
            'has no {{ rule }} in mips_history_rules.csv, so {{ consequence }}' as gap
        from history
        where {{ counted }} = 0
    {% endfor %}
    union all
    select
        'no_service_rules' as check_name,
        concat(
            'has no rule in mips_service_rules.csv for these categories, so their cost is left out: ',
            {{ sorted_text_list('category') }}
        ) as gap
    from categories
    having count(*) > 0
    union all
    select
        'copied_lists' as check_name,
        concat(
            'reads lists that hold every code shipped for COST_ACOPD_1. Check that they suit it: ',
            {{ sorted_text_list('list_name') }}
        ) as gap
    from copied_lists
    having count(*) > 0
)

select
    check_name,
    concat('MIPS ', {{ mips_measure_value() }}, ' ', gap, '.') as detail
from gaps
where not {{ is_asthma_measure() }}
