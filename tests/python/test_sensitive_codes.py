"""The seeds of sensitive codes and of labels, against the public code sets and AHRQ's categories."""

import re

import pytest
from support.code_lists import CCS_STEMS, LISTS, SEEDS, ccs_categories, code_set, matches, read_csv
from support.declarations import call_macro

from respiratory_episodes.reference.diagnosis_codes import icd9_codes, icd10_codes

SENSITIVE = read_csv(SEEDS / "reference" / "sensitive_codes.csv")
LABELS = read_csv(SEEDS / "reference" / "code_labels.csv")
TITLES = read_csv(SEEDS / "reference" / "diagnosis_descriptions.csv")
PATTERNS = {
    "icd10cm": r"[A-Z][0-9A-Z]{2,6}",
    "icd9cm": r"\d{3,5}|[VE]\d{2,4}",
    "hcpcs": r"[0-9A-Z]\d{3}[0-9A-Z]",
    "revenue": r"\d{4}",
}
# Not in the 2019 directory: later drugs, two that it leaves out, and a word that only a drug's name has.
NO_PRODUCT = {
    *("BREXANOLONE", "CABOTEGRAVIR", "ESTETROL", "FOSTEMSAVIR", "GEPIRONE", "LENACAPAVIR", "LUMATEPERONE", "NALMEFENE"),
    *("NIRMATRELVIR", "SEGESTERONE", "SERDEXMETHYLPHENIDATE", "VILOXAZINE", "XANOMELINE", "ZURANOLONE"),
    *("NONOXYNOL", "UROFOLLITROPIN", "PRENATAL"),
}
# Pneumocystis pneumonia points to HIV.
MASKED_PNEUMONIA = {"B59", "1363"}
# AHRQ's single-level CCS.
CCS_OF_CATEGORY = {
    "substance_use": [660, 661],
    "hiv": [5],
    "mental_health": [650, 651, 652, 656, 657, 658, 659, 662],
    "reproductive_care": [9, 174, *range(176, 197)],
}
TOBACCO = ("F17", "3051")
CCS_OF_AIRWAYS = {"56", *map(str, range(122, 135))}


def rows_of(code_system, rows=SENSITIVE):
    return [row for row in rows if row["code_system"] == code_system]


def masker(code_system):
    rows = [row for row in rows_of(code_system) if row["category"] != "not_sensitive"]
    stems = tuple(row["code"] for row in rows if not row["code_end"])
    ranges = [row for row in rows if row["code_end"]]
    return lambda code: code.startswith(stems) or any(matches(row, code_system, code) for row in ranges)


@pytest.fixture(scope="module", params=["icd10cm", "icd9cm"])
def diagnoses(request):
    """A code system, and its billable codes. Of ICD-9's, those that the last release has or has split."""
    return request.param, icd10_codes() if request.param == "icd10cm" else icd9_codes() & code_set("icd9cm")


@pytest.mark.parametrize("rows", [SENSITIVE, LABELS], ids=["sensitive_codes", "code_labels"])
def test_rows_are_well_formed(rows):
    for row in rows:
        assert row["origin"] == "model-labelled", row
        assert row.get("label") or row["description"], row
        for code in filter(None, [row["code"], row["code_end"]]):
            assert re.fullmatch(PATTERNS.get(row["code_system"], r"[\w *-]+"), code), row
        assert not row["code_end"] or (len(row["code"]) == len(row["code_end"]) and row["code"] <= row["code_end"]), row
    assert len({(row.get("category"), row["code_system"], row["code"], row["code_end"]) for row in rows}) == len(rows)


def test_sensitive_diagnoses_exist(diagnoses):
    system, _ = diagnoses
    assert {row[end] for row in rows_of(system) for end in ("code", "code_end")} - {""} - code_set(system) == set()


def test_every_category_serves_every_kind_of_line():
    for category in CCS_OF_CATEGORY:
        systems = {row["code_system"] for row in SENSITIVE if row["category"] == category}
        assert systems >= {"icd10cm", "icd9cm", "hcpcs", "ingredient", "provider_word", "factor_word"}


def test_ingredients_and_classes_are_spelt_as_the_fda_spells_them():
    products = read_csv(SEEDS / "reference" / "ndc_products.csv")
    words = " " + re.sub(r"[^A-Z]+", " ", " ".join(product["ingredients"] for product in products))
    assert {row["code"] for row in rows_of("ingredient") if f" {row['code']}" not in words} == NO_PRODUCT
    classes = read_csv(SEEDS / "reference" / "drug_classes.csv")
    known = {name for row in classes for name in row["drug_class"].split("; ")}
    assert {row["code"] for row in rows_of("drug_class")} <= known


@pytest.mark.parametrize("category", CCS_OF_CATEGORY)
def test_ahrqs_categories_are_masked(diagnoses, category):
    system, codes = diagnoses
    wanted = set(map(str, CCS_OF_CATEGORY[category]))
    assert wanted <= set(CCS_STEMS.values())
    members = {code for code in codes if wanted & set(ccs_categories(system, code)) and not code.startswith(TOBACCO)}
    is_masked = masker(system)
    assert members
    assert {code for code in members if not is_masked(code)} == set()


def test_airway_disease_and_smoking_are_not_masked(diagnoses):
    system, codes = diagnoses
    is_masked = masker(system)
    ordinary = {
        code for code in codes if CCS_OF_AIRWAYS & set(ccs_categories(system, code)) or code.startswith(TOBACCO)
    }
    assert len(ordinary) > 200
    assert {code for code in ordinary if is_masked(code)} <= MASKED_PNEUMONIA


def test_no_service_or_drug_that_a_measure_treats_as_respiratory_is_masked():
    names = [
        name
        for name in LISTS
        if re.match(r"mips_(trigger|confirm)|ohio_.*(included|controller|cessation|follow)", name)
    ]
    listed = [row for name in names for row in LISTS[name]]
    assert len(listed) > 200
    for system in "hcpcs", "revenue", "ingredient":
        is_masked = masker(system)
        assert {row["code"] for row in rows_of(system, listed) if is_masked(row["code"])} == set()


def test_every_diagnosis_has_a_title_or_a_range(diagnoses):
    system, codes = diagnoses
    titled = {row["code"] for row in rows_of(system, TITLES)}
    ranges = rows_of(system, LABELS)
    untitled = {code for code in codes if not any(code[:length] in titled for length in range(3, 8))}
    assert {code for code in untitled if not any(matches(row, system, code) for row in ranges)} == set()
    assert {code for code in codes if code.startswith(("493", "496", "J"))} & untitled == set()


def test_every_procedure_code_that_cms_classifies_has_a_label():
    groups = read_csv(SEEDS / "reference" / "code_groups.csv")
    codes = {row["code"] for row in groups if row["grouping"] == "betos"}
    labels = rows_of("hcpcs", LABELS)
    assert {code for code in codes if not any(matches(row, "hcpcs", code) for row in labels)} == set()


@pytest.mark.parametrize("measure", ["mips", "ohio", "abms"])
def test_labels_and_masks_enter_no_fingerprint(measure):
    tables = [
        table
        for macro in ("model_tables", "result_tables")
        for table in call_macro("configuration/saved_model.sql", macro, measure)
    ]
    assert not {"sensitive_codes", "code_labels", "diagnosis_descriptions"} & set(tables)
