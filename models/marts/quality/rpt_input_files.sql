-- Every file under input_dir, read or not. A row without a size is a remark on the folder, not a file.
select
    source_file,
    nullif(file_kind, '') as source_table,
    row_count is not null as is_read,
    row_count,
    nullif(concat_ws(' ', problem, warning, detail), '') as detail,
    byte_count,
    is_missed,
    dropped_row_count,
    input_path
from {{ ref('stg_input_files') }}
where byte_count is not null
