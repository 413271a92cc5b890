"""Condition categories from diagnoses, in any model version."""

from reference.mips_seeds import seed_by


def rows(table, version, system, code):
    return seed_by(table, "model_version", "code_system", "code")[version, system, code]


def lineage(version, system, code):
    """The code and its parents, down to the longest that is mapped. Empty when none is."""
    stems = [code[:length] for length in range(len(code), 2, -1)]
    for position, stem in enumerate(stems, 1):
        if rows("hcc_diagnosis_map", version, system, stem):
            return stems[:position]
        if rows("hcc_unmapped_codes", version, system, stem):
            break
    return []


def categories(version, system, code, age, sex):
    stems = lineage(version, system, code)
    if not stems:
        return set()
    for edit in next(filter(None, (rows("hcc_edits", version, system, stem) for stem in stems)), []):
        if edit["sex"] in ("", sex) and int(edit["min_age"] or 0) <= age <= int(edit["max_age"] or 999):
            return {edit["condition_category"]} - {""}
    return {row["condition_category"] for row in rows("hcc_diagnosis_map", version, system, stems[-1])}


def ranked_categories(version, diagnoses, age, sex):
    """Those that the hierarchy leaves."""
    found = {category for code in diagnoses for category in categories(version, *code, age, sex)}
    hierarchy = seed_by("hcc_hierarchy", "model_version")[version,]
    return found - {row["dropped_category"] for row in hierarchy if row["condition_category"] in found}
