-- The suspect rows whose payment comes more than once. Only these can be copies.
with repeated as (
    select payment from {{ ref('stg_suspect_rows') }}
    group by payment
    having count(*) > 1
)

select suspect_key, source_table, source_file, person_id, claim_id, service, content
from {{ ref('stg_suspect_rows') }}
where payment in (select repeated.payment from repeated)
