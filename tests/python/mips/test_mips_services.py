"""Service assignment outside stays (4.5), by the shipped rules and lists."""

import pytest
from support.claims import Record, line, outpatient, professional

from mips.histories import (
    ALBUTEROL,
    ASTHMA,
    COPD,
    LISINOPRIL,
    PAIR_COST,
    PREDNISONE,
    UNRELATED,
    add_cases,
    each_case,
    elsewhere,
    enrolled,
    fill,
    on,
    pair,
    service,
    stay,
)

pytestmark = pytest.mark.xdist_group("mips_boundaries")

VARENICLINE, NASAL_FLUTICASONE, INHALED_FLUTICASONE = "00069046856", "00054327099", "00173071920"
MEDICAID = enrolled(payer="State", payer_type="medicaid", part_a_flag=0, part_b_flag=0)


def emergency(diagnoses, *lines):
    return outpatient(on(50), diagnoses, line("99284", 100, "0450"), *lines)


def home_health(diagnoses):
    return outpatient(on(50), diagnoses, line("G0299", 100, "0551"), bill_type="329")


def equipment(hcpcs, diagnoses):
    return elsewhere(50, hcpcs, diagnoses, place_of_service_code="12")


def named_drug(name, route):
    return fill(50, "99999999999", drug_name=name, drug_route=route)


def twice(records):
    return [Record(table, rows * 2) for table, rows in records]


# One service on day 50 for each of the 14 themes of section 3.0. Expected: its service category.
THEMES = {
    "exacerbation": (emergency("J441"), "emergency"),
    "chronic_care": (elsewhere(50, "99213", COPD), "outpatient"),
    "lung_surgery": (elsewhere(50, "32491", "J439"), "outpatient"),
    "nebulizers_and_home_oxygen": (equipment("E1390", UNRELATED), "dme"),
    "arrhythmias": (stay(50, 52, "I4891", 100, drg="309"), "inpatient"),
    "sepsis": (stay(50, 52, "A419", 100, drg="871"), "inpatient"),
    "non_specific_symptoms": (elsewhere(50, "99213", "R0602"), "outpatient"),
    "pulmonary_imaging": (outpatient(on(50), "R05", line("71250", 100, "0352")), "outpatient"),
    "home_health_and_rehabilitation": (home_health(COPD), "home_health"),
    "other_respiratory_complications": (stay(50, 52, "J189", 100, drg="194"), "inpatient"),
    "other_post_acute_care": (home_health("J189"), "home_health"),
    "chronic_care_medications": (fill(50, INHALED_FLUTICASONE), "part_d"),
    "exacerbation_medications": (fill(50, PREDNISONE), "part_d"),
    "tobacco_cessation_medications": (fill(50, VARENICLINE), "part_d"),
}

# Expected from here on: the cost added to a plain episode. A line costs 100 unless it says otherwise.
COMBINATIONS = {
    "service_alone": (elsewhere(50, "94010", UNRELATED), 100),
    "pulmonary_stress_test": (service(50, "94618", UNRELATED), 100),
    "knee_arthroplasty": (elsewhere(50, "27447", f"M1711 {COPD}"), 0),
    "service_and_diagnosis": (elsewhere(50, "71046", "J189"), 100),
    "service_and_wrong_diagnosis": (elsewhere(50, "71046", UNRELATED), 0),
    "service_and_blank_diagnosis": (elsewhere(50, "71046", ""), 0),
    "service_and_detail": (elsewhere(50, "J0256", UNRELATED), 100),
    "service_and_wrong_detail": (elsewhere(50, "J0897", ASTHMA), 0),
    "service_detail_and_diagnosis": (elsewhere(50, "J2357", ASTHMA), 100),
    "service_detail_and_wrong_diagnosis": (elsewhere(50, "J2357", "L501"), 0),
    "secondary_diagnosis_is_not_read": (elsewhere(50, "71046", f"S2231XA {COPD}"), 0),
    "line_diagnosis_assigns": (elsewhere(50, "71046", UNRELATED, line_diagnosis_code=COPD), 100),
}

CATEGORIES = {
    "clinic_charge_by_revenue_code": (outpatient(on(50), COPD, line(None, 100, "0510")), 100),
    "only_related_facility_lines": (outpatient(on(50), COPD, line("71046"), line("73560", 70)), 100),
    "whole_emergency_claim": (emergency("J441", line("73560", 70, "0320")), 170),
    "unrelated_emergency": (emergency("S2231XA"), 0),
    "emergency_clinician": (elsewhere(50, "99284", "I4891", place_of_service_code="23"), 100),
    "arrhythmia_in_the_office": (elsewhere(50, "99213", "I4891"), 0),
    "wheelchair": (equipment("K0001", COPD), 0),
    "unrelated_home_health": (home_health(UNRELATED), 0),
    "hospice": (outpatient(on(50), COPD, line("G0299", 100, "0551"), bill_type="811"), 0),
    "reliever": (fill(50, ALBUTEROL), 100),
    "unrelated_fill": (fill(50, LISINOPRIL), 0),
    "right_ingredient_wrong_route": (fill(50, NASAL_FLUTICASONE), 0),
    "drug_named_by_the_input": (named_drug("ensifentrine", "inhaled"), 100),
    "amoxicillin_alone": (named_drug("amoxicillin", "oral"), 0),
    "amoxicillin_with_clavulanate": (named_drug("amoxicillin; clavulanate potassium", "oral"), 100),
}

AMOUNTS = {
    "claim_across_the_start": (outpatient(on(-1), COPD, line("94010", 1, day=on(-1)), line("94010", 2, day=on(0))), 2),
    "other_tins_claim_by_line": (professional(on(30), ASTHMA, line("99213"), line("11720", 70), tin="9"), 100),
    "two_rules_match_one_line": (emergency("J441", line("71046", 70, "0324")), 170),
    "identical_rows": (twice(elsewhere(50, "94010", COPD)) + twice(fill(50)), 200),
    "negative_line": (elsewhere(50, "94010", COPD, -40) + fill(50, amount=-40), 0),
    "reversed_line": (outpatient(on(50), COPD, line("94010", 40), line("94010", -40)), 0),
    "denied_line": (elsewhere(50, "94010", COPD, claim_status="denied") + fill(50, claim_status="denied"), 0),
    "standardized_amount_first": (elsewhere(50, "94010", COPD, standardized_amount=90, paid_amount=80), 90),
    "allowed_amount_second": (elsewhere(50, "94010", COPD, paid_amount=80), 100),
    "paid_amount_last": (elsewhere(50, "94010", COPD, None, paid_amount=80), 80),
    "paid_by_medicaid": (
        elsewhere(50, "94010", COPD, payer="State") + fill(50, payer="State") + enrolled() + MEDICAID,
        0,
    ),
}

# Expected: the rule of a fill on day 50, where it does not count.
PART_D = {
    "never_part_d": (fill(50) + enrolled(part_d_flag=0), "no_part_d"),
    "source_gives_only_copays": (
        fill(50, amount=None, paid_amount=47, copayment_amount=47, data_source="copays"),
        "no_drug_cost",
    ),
    "one_fill_costs_its_copay": (fill(50, amount=None, paid_amount=100, copayment_amount=100), None),
}


def add_people(claims):
    add_cases(claims, THEMES, COMBINATIONS, CATEGORIES, AMOUNTS, PART_D, base=pair())


def added_cost(results, person):
    return pytest.approx(results.episode(person)["observed_cost"] - PAIR_COST)


@each_case(THEMES)
def test_4_5_clinical_theme(boundaries, person, expected):
    (row,) = [row for row in boundaries.lines(person) if row["service_date"] == on(50)]
    assert (row["clinical_theme"], row["service_category"], row["included_amount"]) == (person, expected, 100)


@each_case(COMBINATIONS)
def test_4_5_rule_combinations(boundaries, person, expected):
    assert added_cost(boundaries, person) == expected


@each_case(CATEGORIES)
def test_4_5_service_categories(boundaries, person, expected):
    assert added_cost(boundaries, person) == expected


@each_case(AMOUNTS)
def test_4_5_positive_amounts_in_the_window_count_once(boundaries, person, expected):
    assert added_cost(boundaries, person) == expected


@each_case(PART_D)
def test_4_5_fills_count_only_in_the_part_d_strata(boundaries, person, expected):
    assert added_cost(boundaries, person) == (0 if expected else 100)
    left_out = [row["rule"] for row in boundaries.lines(person) if not row["is_included"]]
    assert left_out == ([expected] if expected else [])


def test_4_5_rule_with_most_parts_is_named(boundaries):
    (row,) = [row for row in boundaries.lines("two_rules_match_one_line") if row["service_code"] == "71046"]
    assert row["rule"] == "emergency_chest_imaging"
