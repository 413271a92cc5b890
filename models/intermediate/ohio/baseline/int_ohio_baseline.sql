-- 4.9: the baseline year, and whether the patients' claims cover each of its months and of the twelve before.
-- A month is covered with a tenth of the claims of the period's average month, so that strays do not pass for history.
{{ config(enabled=measure_is_on('ohio')) }}

with months as (
    select {{ month_number('claim_start_date') }} as month_number, count(distinct claim_key) as claim_count
    from {{ ref('int_ohio_claims') }}
    where not is_other_payer
    group by all
),

period_volume as (
    select coalesce(sum(claim_count), 0) as claim_count from months
    where month_number - {{ month_number(period_start()) }} between 0 and 11
),

baseline as (
    select
        {{ ohio_baseline_start() }} as start_date,
        {{ ohio_baseline_start(12) }} - 1 as end_date
),

covered_months as (
    select months.month_number - {{ month_number('baseline.start_date') }} as months_in
    from months
    cross join period_volume
    cross join baseline
    where months.claim_count * 10 * 12 >= period_volume.claim_count
),

counts as (
    select
        count(*) filter (where months_in between 0 and 11) as month_count,
        count(*) filter (where months_in between -12 and -1) as lookback_month_count
    from covered_months
)

select
    baseline.start_date,
    baseline.end_date,
    counts.month_count,
    counts.lookback_month_count,
    counts.month_count = 12 as is_covered
from baseline
cross join counts
