-- A list that nothing reads is most likely a misspelt replacement, which would leave the shipped list in force.
{% set unbuilt = measure_names() | reject('in', var('measures')) | list %}

with lists_in_use as (
    {{ union_measures('lists_in_use', columns='list_name') }}
)

select list_name from {{ ref('int_code_lists') }}
where
    origin = 'user'
    and split_part(list_name, '_', 1) not in ({{ text_list(unbuilt + ['']) }})
except
select list_name from lists_in_use
{% for seed_name in code_list_seeds() %}
    except
    select list_name from {{ shipped_rows(seed_name) }}
{% endfor %}
