"""Which ingredients and route a fill gets, from its NDC or its name. One build holds every case."""

import csv
from collections import Counter, defaultdict
from datetime import date

import pytest
from support.build import PROJECT, PUBLIC_DATA, build, public_data
from support.claims import Claims, fill, line, professional
from support.files import write_tables

from drugs.names import RECOGNISED, UNRECOGNISED

pytestmark = pytest.mark.xdist_group("drug_recognition")

DAY = date(2023, 3, 1)
CURRENT_CODES = PUBLIC_DATA / "drugs" / "ndc_2025.csv"
PROAIR, GENERIC_ALBUTEROL, GENERIC_SYMBICORT = "59310057922", "69097014260", "00310737020"


def read(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def current_names():
    return sorted({row["name"].upper() for row in read(CURRENT_CODES)}) if CURRENT_CODES.is_file() else []


NAMES = [case[:2] for case in RECOGNISED + UNRECOGNISED] + [(name, None) for name in current_names()]
UNKNOWN_NDC = {name: f"99999{number:04}01" for number, name in enumerate(NAMES, 1)}


def write_config(folder):
    """An ndc_products.csv as import-lists writes it, which is the shipped table and more, with lists and brands."""
    products = [
        *read(PROJECT / "seeds" / "reference" / "ndc_products.csv"),
        {"ingredients": "Their Drug", "route": "Oral", "product_codes": GENERIC_SYMBICORT[:9]},
        # A product listed twice does no harm while nobody takes it.
        {"ingredients": "ONE", "route": "ophthalmic", "product_codes": "888880001"},
        {"ingredients": "ANOTHER", "route": "oral", "product_codes": "888880001"},
    ]
    lists = [
        {"list_name": "by_stem", "code_system": "ingredient", "code": "NEWMOL", "route": "inhaled"},
        {"list_name": "any_route", "code_system": "ingredient", "code": "NICOTINE"},
        {"list_name": "by_ndc", "code_system": "ndc", "code": UNKNOWN_NDC["NICOTINE", None]},
    ]
    brands = [
        {"brand": "OurBrand", "ingredients": "montelukast sodium", "route": "Oral"},
        {"brand": "maxair", "ingredients": "salmeterol xinafoate", "route": "inhaled"},
    ]
    return write_tables(folder, ndc_products=products, mips_code_lists=lists, drug_brands=brands)


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("drugs")
    records = professional(DAY, "J449", line("99213"), tin="900000001")
    for (name, route), ndc in UNKNOWN_NDC.items():
        records += fill(DAY, ndc, drug_name=name, drug_route=route)
    records += fill(DAY, PROAIR, drug_name="PREDNISONE 5 MG TABLET", drug_route="oral")
    records += fill(DAY, GENERIC_ALBUTEROL) + fill(DAY, GENERIC_SYMBICORT)
    records += fill(DAY, None, drug_name="SINGULAIR")
    claims = Claims(payer_type="medicare", birth_date=date(1950, 1, 1))
    claims.add("patient", records)
    folders = {"input_dir": claims.write(folder / "input"), "config_dir": write_config(folder / "config")}
    return build(folder, "--select", "+int_drug_matches", "--indirect-selection", "cautious", **folders)


@pytest.fixture(scope="module")
def drugs(built):
    rows = built.rows(
        "select *, array(select list_name from int_drug_matches where drug_key = int_drugs.drug_key) as lists "
        "from int_drugs"
    )
    return {row["ndc_code"]: row for row in rows}


def first_words(ingredients):
    return " ".join(sorted({name.split()[0] for name in ingredients.split(";")}))


@pytest.mark.parametrize(("name", "given_route", "ingredients", "route"), RECOGNISED)
def test_a_name_gives_ingredients_and_route(drugs, name, given_route, ingredients, route):
    drug = drugs[UNKNOWN_NDC[name, given_route]]
    assert drug["is_recognised"] and not drug["is_in_directory"]
    assert (first_words(drug["ingredients"]), drug["route"]) == (ingredients, route)


@pytest.mark.parametrize(("name", "given_route"), UNRECOGNISED)
def test_a_fill_without_both_is_on_no_ingredient_list(drugs, name, given_route):
    drug = drugs[UNKNOWN_NDC[name, given_route]]
    assert drug["is_recognised"] is False
    assert drug["lists"] == (["by_ndc"] if name == "NICOTINE" else [])


def test_recognised_names_reach_the_lists(drugs):
    assert "any_route" in drugs[UNKNOWN_NDC["NICOTINE 21 MG/24HR PATCH", None]]["lists"]
    assert drugs[UNKNOWN_NDC["newmolecule 5 mg", "inhaled"]]["lists"] == ["by_stem"]
    assert drugs[UNKNOWN_NDC["ALBUTEROL AER HFA", None]]["lists"]
    assert drugs[UNKNOWN_NDC["FLUTICASONE PROP 0.05% CREAM", None]]["lists"] == []


@pytest.mark.parametrize(
    ("name", "ingredients"),
    [
        ("FLUTIC/SALME AER", "FLUTICASONE PROPIONATE; SALMETEROL XINAFOATE"),
        ("FLUTICASONE PROP HFA 110 MCG", "FLUTICASONE PROPIONATE"),
        ("PREDNISOLONE AC 1% EYE DROP", "PREDNISOLONE ACETATE"),
        ("PREDNISOLONE SODIUM PHOSPHATE 15 MG/5 ML SOLN", "PREDNISOLONE SODIUM PHOSPHATE"),
    ],
)
def test_ingredients_have_the_directorys_spelling(drugs, name, ingredients):
    assert drugs[UNKNOWN_NDC[name, None]]["ingredients"] == ingredients


@pytest.mark.parametrize(
    ("ndc", "expected"),
    [
        pytest.param(PROAIR, ("ALBUTEROL SULFATE", "inhaled", True), id="a known NDC stands before the name"),
        pytest.param(GENERIC_ALBUTEROL, ("ALBUTEROL SULFATE", "inhaled", True), id="a user's table gains new codes"),
        pytest.param(GENERIC_SYMBICORT, ("THEIR DRUG", "oral", True), id="a user's table decides what it names"),
        pytest.param(None, ("MONTELUKAST SODIUM", "oral", False), id="a blank NDC is resolved by name"),
    ],
)
def test_the_directory(drugs, ndc, expected):
    assert (drugs[ndc]["ingredients"], drugs[ndc]["route"], drugs[ndc]["is_in_directory"]) == expected


def test_a_product_listed_twice_is_marked(built):
    assert built.column("select product_code from int_ndc_directory where is_listed_twice") == ["888880001"]


def test_every_current_code_is_known(built):
    known = set(built.column("select product_code from int_ndc_directory"))
    assert {row["ndc"][:9] for row in read(public_data("drugs") / "ndc_2025.csv")} <= known


def test_current_names_with_the_ndc_hidden(drugs):
    """Prints the figures in the description of the seed drug_brands."""

    def drug_of(row):
        return first_words(row["ingredients"].replace("CLAVULANIC", "CLAVULANATE")), row["route"]

    outcomes, names = Counter(), defaultdict(set)
    for row in read(public_data("drugs") / "ndc_2025.csv"):
        drug = drugs[UNKNOWN_NDC[row["name"].upper(), None]]
        outcome = "unresolved" if not drug["is_recognised"] else "right" if drug_of(drug) == drug_of(row) else "wrong"
        outcomes[outcome] += 1
        names[outcome].add(row["name"].upper())
    print({outcome: f"{count} NDCs, {len(names[outcome])} names" for outcome, count in outcomes.items()})
    assert outcomes["wrong"] == 0
    assert len(names["right"]) > len(names["unresolved"])
