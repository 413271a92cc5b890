"""Where falling back to a parent would give a diagnosis the wrong category, or none."""

from respiratory_episodes.reference.diagnosis_codes import icd10_codes
from respiratory_episodes.reference.seed import MODEL_LABELLED, PUBLIC, Seed

# ICD-10 codes of October 2026 that have no mapped parent, each with the code that it was taken out of.
# They are known second-hand, since no pinned package carries that release.
PREDECESSORS = {
    "C7831": "C7839",
    "C7832": "C7839",
    "C7983": "C7989",
    **{f"T528{solvent}2{encounter}": f"T528X2{encounter}" for solvent in "129" for encounter in "ADS"},
}


def with_new_codes(diagnosis_map: Seed) -> Seed:
    """Give each new code its predecessor's categories, in every model that does not map it yet."""
    known = {tuple(row[:3]) for row in diagnosis_map.rows}
    added = [
        (version, system, new_code, category, MODEL_LABELLED)
        for version, system, code, category, _ in diagnosis_map.rows
        for new_code, predecessor in PREDECESSORS.items()
        if (system, code) == ("icd10cm", predecessor) and (version, system, new_code) not in known
    ]
    return diagnosis_map.followed_by(added)


def unmapped_seed(diagnosis_map: Seed) -> Seed:
    """The billable codes that a model's maps leave out while holding a parent, as they do eosinophilic asthma."""
    mapped = {(version, code) for version, system, code, *_ in diagnosis_map.rows if system == "icd10cm"}
    codes = sorted(icd10_codes())
    return Seed(
        "hcc_unmapped_codes",
        ("model_version", "code_system", "code", "origin"),
        [
            (version, "icd10cm", code, PUBLIC if _is_published(diagnosis_map, version) else MODEL_LABELLED)
            for version in sorted({str(version) for version, _ in mapped})
            for code in codes
            if (version, code) not in mapped and any((version, code[:end]) in mapped for end in range(3, len(code)))
        ],
    )


def _is_published(diagnosis_map: Seed, version: str) -> bool:
    return any(row[0] == version and row[-1] == PUBLIC for row in diagnosis_map.rows)
