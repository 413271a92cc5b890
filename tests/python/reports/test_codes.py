"""The names, billers and sensitive flags of the ledgers and risk factors, in one build of all three measures.

One patient is in all three. Each case is one more claim of theirs, known by its claim id. Expected titles are CDC's and
CMS's, and ingredients the FDA's.
"""

from datetime import date

import pytest
from support import claims
from support.build import build
from support.claims import Claims, line
from support.code_lists import SEEDS, read_csv
from support.files import write_tables

pytestmark = pytest.mark.xdist_group("codes")

MEASURES = ["mips", "ohio", "abms"]
DAY = date(2023, 3, 10)
ASTHMA, BACK_PAIN = "J4540", "M5450"
TIN, NAMELESS_TIN, NPI = "100000001", "100000002", "1000000001"
ALBUTEROL, ZYBAN, WELLBUTRIN, TRUVADA = "00173068220", "00173055601", "00173013555", "61958070101"
SUBOXONE, ZOLOFT, LISINOPRIL, UNKNOWN, SHARED = (
    "12496120803",
    "00049490066",
    "00006001954",
    "77777000101",
    "77777000201",
)
LISTED_UNKNOWN, USERS_SECRET = "77777000301", "77777000401"
PROVIDERS = {
    "H1": "First Hospital",
    TIN: "Main Street Practice",
    NPI: "Dr Hively",
    "1000000002": "Lakeside Behavioral Health",
    "1000000003": "Acme Hearing Aids",
    "1000000004": "Corner Pharmacy",
    "1000000005": "HIV/AIDS Specialty Pharmacy",
    "100000003": "Valley Psychiatry, LLC",
}


def office(diagnoses=BACK_PAIN, hcpcs="99213", day=DAY, line_diagnosis=None, **columns):
    return claims.professional(day, diagnoses, line(hcpcs, line_diagnosis_code=line_diagnosis), **columns)


def facility(diagnoses=BACK_PAIN, hcpcs=None, revenue="0250", day=DAY):
    columns = {"billing_provider_id": "H1", "discharge_disposition_code": "01"}
    return claims.outpatient(day, diagnoses, line(hcpcs, revenue=revenue), **columns)


def fill(ndc, day=DAY, **columns):
    return claims.fill(day, ndc, days_supply=30, **columns)


def icd9(diagnoses):
    return office(diagnoses, diagnosis_code_type="icd-9-cm")


SENSITIVE = {
    "alcoholic_cirrhosis": office("K7030"),
    "fentanyl_overdose": office("T40411A"),
    "self_harm_by_paracetamol": office("T391X2A"),
    "hiv_status": office("Z21"),
    "hiv_in_pregnancy": office("O98713"),
    "depression": office("F329"),
    "newer_than_our_tables": office("F32Z9"),
    "icd9_pregnancy": icd9("V221"),
    "line_diagnosis": office(ASTHMA, line_diagnosis="B20"),
    "principal_diagnosis": office("F1120", line_diagnosis=ASTHMA),
    "psychiatrist": office(ASTHMA, rendering_specialty_code="26"),
    "in_residential_treatment": office(ASTHMA, place_of_service_code="55"),
    "drug_screen": office(ASTHMA, "80307"),
    "department_behind_a_plain_code": facility(hcpcs="G0463", revenue="0914"),
    "biller": office(billing_npi="1000000002"),
    "group": office(tin="100000003"),
    "pharmacy": fill(LISINOPRIL, dispensing_provider_npi="1000000005"),
    "prep": fill(TRUVADA),
    "buprenorphine": fill(SUBOXONE),
    "antidepressant": fill(ZOLOFT),
    "bupropion": fill(WELLBUTRIN),
    "by_name_alone": fill(None, drug_name="SERTRALINE 50MG TAB"),
    "later_drug": fill(None, drug_name="cabotegravir er inj"),
    "other_drug_of_a_shared_ndc": fill(SHARED, drug_name="ZIDOVUDINE TAB"),
    "unidentified": fill(UNKNOWN),
    "no_code_or_name": fill(None),
    "users_own": fill(USERS_SECRET, drug_name="LISINOPRIL TAB"),
}
ORDINARY = {
    "asthma": office(ASTHMA, billing_npi="H1", tin=TIN, npi=NPI),
    "smoking": office("F17210", "99406", tin=TIN, npi=NPI),
    "icd9_smoking": icd9("3051"),
    "icd9_fracture": icd9("82100"),
    "accidental_poisoning": office("T391X1A"),
    "secondary_diagnosis": office(f"{ASTHMA} F329", npi=NPI),
    "nameless_biller": office(billing_npi="1999999992", tin=TIN),
    "nameless_group": office(tin=NAMELESS_TIN, npi=NPI),
    "hearing_aids": office(billing_npi="1000000003"),
    "no_biller": office("J4599Z", "W1234"),
    "tracking_code": office("U999", "0042T"),
    "quality_code": office(hcpcs="1036F"),
    "users_label": office(hcpcs="94010"),
    "rare_operation": office(hcpcs="26055"),
    "revenue_only": facility(),
    "no_code": facility(revenue=None),
    "albuterol": fill(ALBUTEROL, dispensing_provider_npi="1000000004"),
    "albuterol_by_name": fill(None, drug_name="ALBUTEROL HFA INHALER"),
    "shared_ndc": fill(SHARED, drug_name="PREDNISONE TAB"),
    "zyban": fill(ZYBAN),
    "users_exception": office("Z3009"),
}
CASES = SENSITIVE | ORDINARY | {"listed_unknown": fill(LISTED_UNKNOWN)}
CASES["lines_disagree"] = claims.professional(DAY, "F1120", line("99213"), line("94010", diagnosis_code_1=ASTHMA))

OHIO_FACTORS = {
    "Mood disorders": ("F33", True),
    "Substance-related disorders": ("F17", True),
    "Pregnancy complications": ("O24", True),
    "RF017": ("F1", True),
    "RF018": ("E11", False),
    "Hives": ("L50", False),
}
HISTORY = "F331 F17210 F1020 O24410 E119 L509"
CONFIG = {
    # ABMS would otherwise exclude a patient with HIV.
    "abms_exclusions": [{"exclusion": "esrd", "list_name": "abms_esrd"}],
    "ohio_risk_factors": [
        {"condition": "asthma", "factor_number": number, "risk_factor": name}
        | {"list_role": f"risk_{number}", "lookback_days": 365}
        for number, name in enumerate(OHIO_FACTORS, 1)
    ],
    "ohio_code_lists": [
        *(
            {"list_name": f"ohio_risk_{number}", "code_system": "icd10cm", "code": stem}
            for number, (stem, _) in enumerate(OHIO_FACTORS.values(), 1)
        ),
        {"list_name": "ohio_included_medications", "code_system": "ndc", "code": LISTED_UNKNOWN},
    ],
    "mips_history_rules": [
        {"rule_name": name, "purpose": "risk_factor", "list_name": list_name}
        | {"lookback_days": 120, "looks_through": "day_before_start"}
        for name, list_name in {"anxiety": "mips_own_1", "ra_2": "mips_own_2", "ra_3": "mips_own_1"}.items()
    ],
    "mips_code_lists": [
        {"list_name": "mips_own_1", "code_system": "icd10cm", "code": "E11"},
        {"list_name": "mips_own_2", "code_system": "icd10cm", "code": "B20"},
    ],
    "code_labels": [
        {"code_system": "HCPCS", "code": "94010", "description": 'Our "licensed" text'},
        {"code_system": "icd10cm", "code": "m54.50", "description": "Sore back"},
    ],
    "sensitive_codes": [
        {"category": "not_sensitive", "code_system": "icd10cm", "code": "Z30.09"},
        {"category": "not_sensitive", "code_system": "ndc", "code": ZYBAN},
        {"category": "not_sensitive", "code_system": "provider_word", "code": "hearing aids"},
        {"category": "hiv", "code_system": "ndc", "code": USERS_SECRET},
    ],
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("codes")
    flags = {f"part_{part}_flag": 1 for part in "abd"}
    people = Claims(birth_date=date(1990, 1, 1), sex="female", aid_category="1", **flags)
    for provider_id, name in PROVIDERS.items():
        people.add_provider(provider_id, provider_name=name)
    history = fill(ALBUTEROL, date(2022, 6, 1)) + facility("J45901", "99284", "0450", date(2023, 3, 1))
    for day in date(2021, 1, 4), date(2022, 3, 1), date(2022, 6, 1), date(2022, 7, 1), date(2023, 12, 29):
        history += office(f"{ASTHMA} {HISTORY}", day=day, tin=TIN, npi=NPI)
    for name, [(table, rows)] in CASES.items():
        history.append(claims.Record(table, [row | {"claim_id": name} for row in rows]))
    people.add("patient", history)

    # A file replaces each category that it names, so this one repeats the shipped rows of hiv.
    shipped = [row for row in read_csv(SEEDS / "reference" / "sensitive_codes.csv") if row["category"] == "hiv"]
    config = write_tables(folder / "config", **CONFIG | {"sensitive_codes": CONFIG["sensitive_codes"] + shipped})
    return build(folder, input_dir=people.write(folder / "input"), config_dir=config)


@pytest.fixture(scope="module", params=MEASURES)
def measure(request):
    return request.param


@pytest.fixture(scope="module")
def ledger(built, measure):
    return {row["claim_id"]: row for row in built.rows(f"from fct_{measure}_episode_claim_lines")}


@pytest.fixture(scope="module")
def codes(built):
    return {(row.pop("code_system"), row.pop("code")): tuple(row.values()) for row in built.rows("from dim_codes")}


def view(ledger, names, *columns):
    return {name: tuple(ledger[name][column] for column in columns) for name in names}


def test_sensitive_lines_are_flagged_and_no_others(ledger):
    found = {name: ledger[name]["is_sensitive"] for name in SENSITIVE | ORDINARY}
    assert found == dict.fromkeys(SENSITIVE, True) | dict.fromkeys(ORDINARY, False)


def test_a_line_with_its_own_first_diagnosis_is_sensitive_by_its_claims(built, measure):
    sql = f"select distinct claim_line_number, is_sensitive from fct_{measure}_episode_claim_lines where claim_id = ?"
    assert dict(row.values() for row in built.rows(sql, "lines_disagree")) == {1: True, 2: True}


def test_an_unidentified_drug_is_not_masked_where_a_rule_includes_it(ledger, measure):
    row = ledger["listed_unknown"]
    assert (row["is_included"], row["is_sensitive"]) == (measure == "ohio", measure != "ohio")


def test_the_biller_is_the_billing_provider_then_the_group_then_the_clinician(ledger):
    expected = {
        "asthma": ("H1", "First Hospital"),
        "nameless_biller": ("1999999992", "Main Street Practice"),
        "smoking": (TIN, "Main Street Practice"),
        "nameless_group": (NAMELESS_TIN, None),
        "secondary_diagnosis": (NPI, "Dr Hively"),
        "no_biller": (None, None),
        "albuterol": ("1000000004", "Corner Pharmacy"),
        "zyban": (None, None),
    }
    assert view(ledger, expected, "billing_provider_id", "billing_provider_name") == expected


def test_each_line_says_which_systems_its_codes_are_of(ledger):
    expected = {
        "line_diagnosis": ("hcpcs", "icd10cm", "B20"),
        "icd9_smoking": ("hcpcs", "icd9cm", "3051"),
        "revenue_only": ("revenue", "icd10cm", BACK_PAIN),
        "no_code": (None, "icd10cm", BACK_PAIN),
        "albuterol": ("ndc", None, None),
        "albuterol_by_name": (None, None, None),
    }
    assert view(ledger, expected, "service_code_system", "diagnosis_system", "diagnosis_code") == expected


def test_fills_are_named_with_or_without_an_ndc(ledger):
    expected = {
        "albuterol": ("Albuterol sulfate, inhaled",),
        "albuterol_by_name": ("Albuterol sulfate, inhaled",),
        "prep": ("Emtricitabine + tenofovir disoproxil fumarate, oral",),
        "shared_ndc": ("Prednisone, oral",),
        "no_code_or_name": ("Unidentified drug",),
        "asthma": (None,),
    }
    assert view(ledger, expected, "drug_description") == expected


def test_dim_codes_holds_exactly_the_codes_of_the_ledgers(built, codes):
    lines = [row for measure in MEASURES for row in built.rows(f"from fct_{measure}_episode_claim_lines")]
    used = {(row["service_code_system"], row["service_code"]) for row in lines}
    used |= {(row["diagnosis_system"], row["diagnosis_code"]) for row in lines}
    assert set(codes) == used - {(None, None)}
    assert all(description and code not in description for (_, code), (description, *_) in codes.items())


@pytest.mark.parametrize(
    ("system", "code", "expected"),
    [
        ("icd10cm", ASTHMA, ("Moderate persistent asthma, uncomplicated", "public", None)),
        ("icd10cm", "J4599Z", ("Other asthma", "public", None)),
        ("icd10cm", "K7030", ("Alcoholic cirrhosis of liver", "public", "substance_use")),
        ("icd10cm", "U999", ("Diagnosis with an unknown code", "model-labelled", None)),
        ("icd10cm", BACK_PAIN, ("Sore back", "user", None)),
        ("icd9cm", "3051", ("Tobacco use disorder", "public", None)),
        ("icd9cm", "82100", ("Fracture", "model-labelled", None)),
        ("icd9cm", "V221", ("Supervision of other normal pregnancy", "public", "reproductive_care")),
        ("hcpcs", "99213", ("Office visit", "model-labelled", None)),
        ("hcpcs", "99406", ("Help with quitting tobacco", "model-labelled", None)),
        ("hcpcs", "26055", ("Bone, joint or muscle procedure", "model-labelled", None)),
        ("hcpcs", "0042T", ("New procedure or technology", "model-labelled", None)),
        ("hcpcs", "1036F", ("Quality reporting code", "model-labelled", None)),
        ("hcpcs", "W1234", ("Service with a local or unknown code", "model-labelled", None)),
        ("hcpcs", "94010", ('Our "licensed" text', "user", None)),
        ("revenue", "0250", ("Drugs from the facility", "model-labelled", None)),
        ("ndc", ALBUTEROL, ("Albuterol sulfate, inhaled", "public", None)),
        ("ndc", ZOLOFT, ("Sertraline hydrochloride, oral", "public", "mental_health")),
        ("ndc", UNKNOWN, ("Unidentified drug", "model-labelled", "unidentified")),
        ("ndc", SHARED, ("One of several drugs", "model-labelled", "hiv")),
    ],
)
def test_descriptions(codes, system, code, expected):
    assert codes[system, code] == expected


def test_hiv_stands_before_pregnancy(codes):
    assert codes["icd10cm", "O98713"][2] == "hiv"


def test_a_users_ohio_factors_are_judged_by_name_and_by_codes(built):
    found = {row["risk_factor"]: row["is_sensitive"] for row in built.rows("from fct_ohio_episode_risk_factors")}
    assert found == {name: is_sensitive for name, (_, is_sensitive) in OHIO_FACTORS.items()}


def test_abms_factors_are_judged_by_their_v12_numbers(built):
    """Diabetes is 19, dependence 52 and depression 55. In V24, 52 is dementia."""
    found = {row["risk_factor"]: row["is_sensitive"] for row in built.rows("from fct_abms_episode_risk_factors")}
    assert found == {"hcc_19": False, "hcc_52": True, "hcc_55": True}


@pytest.mark.parametrize(
    ("measure_name", "categories", "others"),
    [
        ("mips", [1, 6, 54, 55, 56, 57, 58, 59, 60], {"substance_use_and_psychiatric_disorder", "anxiety", "ra_2"}),
        ("abms", [1, 5, 51, 52, 54, 55], set()),
    ],
)
def test_the_sensitive_terms_of_each_model(built, measure_name, categories, others):
    """HIV, opportunistic infections, and CMS's groups of substance use and psychiatric categories."""
    found = built.column("select factor_key from int_sensitive_factors where measure = ?", measure_name)
    assert set(found) == {f"hcc_{category}" for category in categories} | others
