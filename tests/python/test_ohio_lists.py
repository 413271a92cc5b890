"""What Ohio's lists hold, and its comorbidity and risk factor tables against the DBR."""

from bisect import bisect_left
from collections import Counter, defaultdict

import pytest
from support.code_lists import (
    DIAGNOSIS_SYSTEMS,
    LISTS,
    SEEDS,
    ccs_categories,
    code_set,
    ms_drgs,
    on_list,
    read_csv,
    systems,
)

from respiratory_episodes.demo.acute_events import REASONS

CONDITIONS = ("asthma", "copd")
COMORBIDITIES = read_csv(SEEDS / "ohio" / "ohio_comorbidities.csv")
RISK_FACTORS = read_csv(SEEDS / "ohio" / "ohio_risk_factors.csv")
# The code systems of each role that the models name.
SHARED_ROLES = {
    "trigger_specific": DIAGNOSIS_SYSTEMS,
    "trigger_contingent": DIAGNOSIS_SYSTEMS,
    "location_ed": {"revenue", "hcpcs"},
    "location_observation": {"revenue", "hcpcs"},
    "interim_billing": {"discharge_status"},
    "reserved_status": {"discharge_status"},
    "transfer_status": {"discharge_status"},
    "long_term_care_bill_type": {"bill_type"},
    "excluded_drg": {"apr_drg", "ms_drg"},
    "valid_drg": {"apr_drg", "ms_drg"},
    "included_diagnoses": DIAGNOSIS_SYSTEMS,
    "included_procedures": {"hcpcs"},
    "included_medications": {"ingredient"},
    "excluded_transportation": {"hcpcs"},
    "full_medicaid": {"aid_category"},
    "dual_aid_category": {"aid_category"},
    "tpl_coverage": {"coverage_type"},
    "fqhc_rhc": {"place_of_service"},
    "hospital_provider_type": {"provider_type"},
    "left_against_advice": {"discharge_status"},
    "expired": {"discharge_status"},
    "follow_up_visit": {"hcpcs"},
    "smoking_cessation": {"hcpcs"},
}
ASTHMA_ROLES = {"controller_medication": {"ingredient"}, "chest_xray": {"hcpcs", "icd10pcs", "icd9pcs"}}
ROLES = {"asthma": SHARED_ROLES | ASTHMA_ROLES, "copd": SHARED_ROLES}


def resolve(condition, role):
    own = f"ohio_{condition}_{role}"
    return own if own in LISTS else f"ohio_{role}"


def rows_of(table, condition):
    return [row for row in table if row["condition"] == condition]


def history_lists(table, condition):
    roles = {row.get(column) for row in rows_of(table, condition) for column in ("list_role", "also_needs_role")}
    return {resolve(condition, role) for role in roles if role}


def diagnoses_on(list_name):
    """The list's codes among those of the respiratory and symptom chapters."""
    return {
        (code_system, code)
        for code_system in DIAGNOSIS_SYSTEMS
        for code in code_set(code_system)
        if code.startswith(("J", "R0", "46", "48", "49", "51", "786")) and on_list(list_name, **{code_system: code})
    }


def numbers_on(list_name, code_system, digits=3):
    codes = (f"{number:0{digits}}" for number in range(10**digits))
    return {code for code in codes if on_list(list_name, **{code_system: code})}


def test_roles_resolve_to_codes_that_they_can_match_and_every_list_is_used():
    used = set()
    for condition, roles in ROLES.items():
        assert {role: systems(resolve(condition, role)) for role in roles} == roles
        for name in history_lists(RISK_FACTORS, condition):
            assert systems(name) <= DIAGNOSIS_SYSTEMS | {"ccs"}, name
        for name in history_lists(COMORBIDITIES, condition):
            assert systems(name) <= DIAGNOSIS_SYSTEMS | {"ccs", "hcpcs", "icd10pcs", "icd9pcs", "revenue"}, name
        used |= {resolve(condition, role) for role in roles}
        used |= history_lists(COMORBIDITIES + RISK_FACTORS, condition)
    assert used == {name for name, rows in LISTS.items() if name.startswith("ohio_") and rows}


def test_the_conditions_share_no_specific_trigger():
    assert not diagnoses_on("ohio_asthma_trigger_specific") & diagnoses_on("ohio_copd_trigger_specific")


@pytest.mark.parametrize("condition", CONDITIONS)
def test_triggers_are_included_diagnoses_and_of_one_kind(condition):
    specific, contingent, included = (
        diagnoses_on(resolve(condition, role))
        for role in ("trigger_specific", "trigger_contingent", "included_diagnoses")
    )
    assert not specific & contingent
    assert specific | contingent <= included
    assert {("icd10cm", code) for code in REASONS[condition].diagnoses} <= specific | contingent


@pytest.mark.parametrize("condition", CONDITIONS)
def test_a_trigger_is_not_its_own_comorbidity_or_risk_factor(condition):
    specific, contingent = (
        diagnoses_on(resolve(condition, role)) for role in ("trigger_specific", "trigger_contingent")
    )
    for table, triggers in ((COMORBIDITIES, specific | contingent), (RISK_FACTORS, specific)):
        for name in history_lists(table, condition):
            assert [code for system, code in triggers if on_list(name, **{system: code})] == [], name


@pytest.mark.parametrize("condition", CONDITIONS)
@pytest.mark.parametrize("code_system", sorted(DIAGNOSIS_SYSTEMS))
def test_no_diagnosis_is_on_two_risk_lists(condition, code_system):
    codes = code_set(code_system)
    full_codes = sorted(codes - {code[:-1] for code in codes})
    categories = defaultdict(set)
    for code in full_codes:
        for category in ccs_categories(code_system, code):
            categories[category].add(code)
    counts = Counter()
    for name in history_lists(RISK_FACTORS, condition):
        members = set()
        for row in LISTS[name]:
            if row["code_system"] == "ccs":
                members |= categories[row["code"]]
            elif row["code_system"] == code_system:
                first, last = row["code"], (row["code_end"] or row["code"]) + "~"
                members.update(full_codes[bisect_left(full_codes, first) : bisect_left(full_codes, last)])
        counts.update(members)
    assert len(counts) > 500
    assert sorted(code for code, count in counts.items() if count > 1) == []


def test_comorbidities():
    asthma, copd = ({row["comorbidity"] for row in rows_of(COMORBIDITIES, each)} for each in CONDITIONS)
    assert (len(asthma), len(copd), len(COMORBIDITIES)) == (15, 18, 33)
    assert asthma - copd == {"multiple_sclerosis", "oxygen"}
    assert copd - asthma == {
        "coma_and_brain_damage",
        "combined_immunodeficiency",
        "encephalitis",
        "respiratory_distress_syndrome",
        "sickle_cell_anemia",
    }
    periods = {
        "active_cancer": ("episode", "90"),
        "icu_stay": ("episode", "0"),
        "intubation": ("trigger", "0"),
        "oxygen": ("post_trigger", "0"),
    }
    for row in COMORBIDITIES:
        name = row["comorbidity"]
        assert (row["period"], row["lookback_days"]) == periods.get(name, ("episode", "365")), row
        assert bool(row["also_needs_role"]) == (name == "active_cancer"), row
        assert row["is_length_tested"] == ("true" if name == "icu_stay" else "false"), row
    assert systems("ohio_comorbidity_icu_stay") == {"revenue"}


@pytest.mark.parametrize(
    ("condition", "count", "ages"),
    [
        (
            "asthma",
            28,
            {1: "-9", 2: "10-17", 3: "40-49", 4: "50-59", 5: "60-", 19: "-17", 20: "-17", 21: "-17"},
        ),
        ("copd", 18, {1: "18-34", 2: "35-44", 3: "55-59", 4: "60-", 16: "18-34"}),
    ],
)
def test_risk_factors(condition, count, ages):
    factors = rows_of(RISK_FACTORS, condition)
    assert len({row["risk_factor"] for row in factors}) == len(factors) == count
    for number, row in enumerate(factors, start=1):
        assert row["factor_number"] == str(number), row
        assert f"{row['min_age']}-{row['max_age']}" == ages.get(number, "-"), row
        assert bool(row["list_role"]) != row["risk_factor"].startswith("age_"), row
        assert row["lookback_days"] == ("365" if row["list_role"] else ""), row


def test_urgent_care_is_no_emergency_visit():
    assert numbers_on("revenue_emergency", "revenue", digits=4) == {"0450", "0451", "0452", "0459", "0981"}


def test_a_discharge_status_has_one_meaning():
    roles = [role for role, code_systems in SHARED_ROLES.items() if code_systems == {"discharge_status"}]
    statuses = [code for role in roles for code in numbers_on(f"ohio_{role}", "discharge_status", digits=2)]
    assert len(statuses) == len(set(statuses))
    assert not {"01", "03", "06"} & set(statuses)


@pytest.mark.parametrize("version", ["36", "37", "38", "39", "40", "41", "42", "43.1"])
def test_ms_drgs_agree_with_the_grouper(version):
    drgs = ms_drgs(version)
    assert drgs.keys() - numbers_on("ohio_valid_drg", "ms_drg") == {"998", "999"}
    respiratory = {code for code, drg in drgs.items() if drg["mdc"] == "04"}
    cancer_and_trauma = {"180", "181", "182", "183", "184", "185"}
    assert respiratory & numbers_on("ohio_excluded_drg", "ms_drg") == cancer_and_trauma


@pytest.mark.parametrize("code_system", ["apr_drg", "ms_drg"])
def test_excluded_drgs_are_valid(code_system):
    assert numbers_on("ohio_excluded_drg", code_system) <= numbers_on("ohio_valid_drg", code_system)


@pytest.mark.parametrize(
    ("name", "code_system", "included", "excluded"),
    [
        ("asthma_trigger_specific", "icd9cm", "49302 49392", "49322 496"),
        ("copd_trigger_specific", "icd10cm", "J42 J439 J441 J4489", "J40 J4481 J479"),
        ("valid_drg", "apr_drg", "120 139 140 141 194 302 326 720", "000 955 956"),
        ("excluded_drg", "apr_drg", "135 302 326 560", "139 140 141 194 720"),
        ("excluded_drg", "ms_drg", "470 775 807", "004 291 831 871"),
        ("asthma_trigger_contingent", "icd10cm", "J9600 J9601 J9602", "J9610"),
        ("included_procedures", "hcpcs", "J0517 J2182 J2356 J2357 J2786 Q5154", "J2355"),
        ("comorbidity_cancer_treatment", "hcpcs", "J9000 J9331 J9333 J9380 J9999", "J9332 J9334 J9381"),
        ("location_ed", "revenue", "0450 0451 0452 0459", "0456"),
        ("location_observation", "revenue", "0762", "0761 0450"),
        ("excluded_transportation", "hcpcs", "A0425 A0427 T2003", "A4614 T1015"),
        ("follow_up_visit", "hcpcs", "99213 99349 99401 99495", "99211 99232 99284 99406"),
        ("full_medicaid", "aid_category", "1 7", "9"),
        ("comorbidity_cancer", "icd10cm", "C3490 C4A0 C50911 C7B00 C9110", "C4491 D0500 Z853"),
        ("comorbidity_icu_stay", "revenue", "0200 0203 0210", "0120 0206 0214"),
        ("comorbidity_coma_and_brain_damage", "icd10cm", "R4020 G931", "R400 R402410"),
        ("comorbidity_organ_transplant", "icd10cm", "Z940 T8611", "Z947 Z524"),
        ("comorbidity_paralysis", "icd10cm", "G8220 G809", "G510"),
        ("comorbidity_sickle_cell_anemia", "icd10cm", "D571", "D573"),
        ("risk_substance_abuse", "icd10cm", "F1020 F1120", "F17210"),
        ("risk_substance_abuse", "icd9cm", "30390 30400", "3051"),
        ("risk_injuries_other_than_fractures", "icd9cm", "84500 920", "8208 79902"),
        ("risk_heart_failure", "icd10cm", "I5022 I110", "I119"),
        ("risk_obesity", "icd10cm", "E6601 E66813", "E663"),
    ],
)
def test_known_codes(name, code_system, included, excluded):
    codes = f"{included} {excluded}".split()
    assert [code for code in codes if on_list(f"ohio_{name}", **{code_system: code})] == included.split()


@pytest.mark.parametrize(
    ("drug", "is_included", "is_controller"),
    [
        (("FLUTICASONE PROPIONATE; SALMETEROL XINAFOATE", "inhaled"), True, True),
        (("MONTELUKAST SODIUM", "oral"), True, True),
        (("SALMETEROL XINAFOATE", "inhaled"), True, False),
        (("ALBUTEROL SULFATE", "inhaled"), True, False),
        (("PREDNISONE", "oral"), True, False),
        (("FLUTICASONE PROPIONATE", "nasal"), False, False),
        (("ATORVASTATIN CALCIUM", "oral"), False, False),
    ],
)
def test_known_drugs(drug, is_included, is_controller):
    assert on_list("ohio_included_medications", ingredient=drug) is is_included
    assert on_list("ohio_asthma_controller_medication", ingredient=drug) is is_controller
