"""Each file under input_dir, as Parquet that SQL can read or with the reason why it was not read.

Unlike the regressions, this needs the respiratory_episodes Python package, and only when the input is files.
"""

import json
from dataclasses import asdict, fields
from pathlib import Path
from typing import Any

import pandas as pd

COLUMN_TYPES = {
    **dict.fromkeys(["file_kind", "source_file", "parquet_path", "column_types", "warning", "problem"], "string"),
    "byte_count": "bigint",
    "is_missed": "boolean",
    "row_count": "bigint",
    "dropped_row_count": "bigint",
    "folder_values": "string",
    "detail": "string",
    "input_path": "string",
}


def prepared_files(kinds: pd.DataFrame) -> list[dict[str, Any]]:
    from respiratory_episodes.reading.input_folder import FileKind, account_for_folder
    from respiratory_episodes.reading.kept_copies import remove_unused

    copies = Path(kinds["copy_folder"].iloc[0])
    file_kinds = [FileKind(*(kind[field.name] for field in fields(FileKind))) for kind in kinds.to_dict("records")]
    excluded = json.loads(kinds["excluded_patterns"].iloc[0])
    files = account_for_folder(kinds["input_dir"].iloc[0], file_kinds, copies, excluded, kinds["input_format"].iloc[0])
    remove_unused(copies, [file for _, file in files])
    return [{"file_kind": file_kind, **asdict(file)} for file_kind, file in files]


def as_pandas(relation: Any) -> Any:
    return relation.toPandas() if hasattr(relation, "toPandas") else relation.df()


def as_relation(table: pd.DataFrame, session: Any) -> Any:
    """Typed columns, even when there are no rows."""
    texts = table[list(COLUMN_TYPES)].map(lambda value: None if pd.isna(value) else str(value)).astype(object)
    casts = [f"cast({name} as {sql_type}) as {name}" for name, sql_type in COLUMN_TYPES.items()]
    if hasattr(session, "createDataFrame"):
        rows = texts.where(texts.notna(), None).to_numpy().tolist()
        return session.createDataFrame(rows, ", ".join(f"{name} string" for name in COLUMN_TYPES)).selectExpr(*casts)
    return session.from_df(texts).project(", ".join(casts))


def model(dbt: Any, session: Any) -> Any:
    kinds = as_pandas(dbt.ref("stg_input_file_kinds"))
    table = pd.DataFrame(prepared_files(kinds) if len(kinds) else [], columns=list(COLUMN_TYPES), dtype=object)
    return as_relation(table, session)
