"""Every shipped code list, against the public code sets."""

import re

import pytest
from support.code_lists import CCS_STEMS, LISTS, ROWS, SEEDS, code_set, matches, read_csv, systems

CODE_PATTERNS = {
    "icd10cm": r"[A-Z]\d[0-9A-Z]{1,5}",
    "icd9cm": r"\d{3,5}|V\d{2,4}|E\d{3,4}",
    "icd10pcs": r"[0-9A-Z]{3,7}",
    "icd9pcs": r"\d{2,4}",
    "hcpcs": r"[0-9A-Z]\d{3}[0-9A-Z]",
    "revenue": r"\d{3,4}",
    "ms_drg": r"\d{3}",
    "apr_drg": r"\d{3}",
    "ccs": r"[1-9]\d{0,3}",
    "provider_type": r"\d\d|HOSPITAL",
    "aid_category": r"[0-9A-Z]",
    "coverage_type": r"[A-Z]+",
    "bill_type": r"[1-9]\d[0-9A-Z]?",
    "place_of_service": r"\d\d",
    "discharge_status": r"\d\d",
    "specialty": r"[0-9A-Z]\d",
    "dual_status": r"\d\d",
    "entitlement_reason": r"\d",
    "medicare_status": r"\d\d",
    "ndc": r"\d{9}|\d{11}",
    "ingredient": r"[A-Z][A-Z0-9 -]+",
}
APPROVED_AFTER_THE_DIRECTORY = {
    ("CEFIDEROCOL", "injected"),
    ("CEFTOBIPROLE", "injected"),
    ("DEPEMOKIMAB", "injected"),
    ("ENSIFENTRINE", "inhaled"),
    ("PIVMECILLINAM", "oral"),
    ("TEZEPELUMAB", "injected"),
}
DISCONTINUED_BEFORE_THE_DIRECTORY = {
    ("DEXAMETHASONE", "nasal"),
    ("DYPHYLLINE", ""),
    ("METAPROTERENOL", "inhaled"),
    ("NEDOCROMIL", "inhaled"),
    ("PIRBUTEROL", "inhaled"),
    ("TRIAMCINOLONE", "inhaled"),
}


def test_rows_are_well_formed():
    for row in ROWS:
        assert list(row) == ["list_name", "code_system", "code", "code_end", "route", "origin", "label"]
        assert row["origin"] in ("specification", "public", "model-labelled"), row
        assert row["label"], row
        assert re.fullmatch(CODE_PATTERNS[row["code_system"]], row["code"]), row
        assert row["code_system"] == "ingredient" or not row["route"], row
        if row["code_end"]:
            assert re.fullmatch(CODE_PATTERNS[row["code_system"]], row["code_end"]), row
            assert len(row["code"]) == len(row["code_end"]) and row["code"] < row["code_end"], row
    assert len({(row["list_name"], row["code_system"], row["code"], row["route"]) for row in ROWS}) == len(ROWS)


@pytest.mark.parametrize("code_system", ["icd10cm", "icd9cm", "icd10pcs", "icd9pcs"])
def test_icd_codes_exist(code_system):
    codes = {row[end] for row in ROWS if row["code_system"] == code_system for end in ("code", "code_end")}
    assert codes - {""} - code_set(code_system) == set()


@pytest.mark.parametrize(("icd10", "icd9"), [("icd10cm", "icd9cm"), ("icd10pcs", "icd9pcs")])
def test_lists_serve_both_icd_revisions(icd10, icd9):
    assert [name for name in LISTS if (icd10 in systems(name)) != (icd9 in systems(name))] == []


def test_ccs_categories_exist_and_are_listed_singly():
    categories = set(CCS_STEMS.values())
    for row in ROWS:
        if row["code_system"] == "ccs":
            assert row["code"] in categories and not row["code_end"], row


def test_drugs_match_a_product():
    products = read_csv(SEEDS / "reference" / "ndc_products.csv")
    drugs = [(product["ingredients"], product["route"]) for product in products]
    unmatched = {
        (row["code"], row["route"])
        for row in ROWS
        if row["code_system"] == "ingredient" and not any(matches(row, "ingredient", drug) for drug in drugs)
    }
    assert unmatched == APPROVED_AFTER_THE_DIRECTORY | DISCONTINUED_BEFORE_THE_DIRECTORY
    product_codes = {code for product in products for code in product["product_codes"].split("|")}
    assert {row["code"][:9] for row in ROWS if row["code_system"] == "ndc"} <= product_codes
