"""Inpatient, SNF, IRF and LTCH stays (4.5), from their claims to their cost."""

import pytest
from support.claims import inpatient, line

from mips.histories import PAIR_COST, UNRELATED, add_cases, each_case, elsewhere, on, pair, post_acute, snf, stay

pytestmark = pytest.mark.xdist_group("mips_boundaries")

# Expected: the cost added to a plain episode. An assigned stay adds 5,000.
ASSIGNED = stay(45, 50)
STILL_THERE = {"discharge_disposition_code": "30", "discharge_date": None}


def rounds(day, hcpcs="99232", diagnoses=UNRELATED):
    return elsewhere(day, hcpcs, diagnoses, place_of_service_code="21")


INPATIENT = {
    "drg_alone": (stay(45, 50, UNRELATED), 5000),
    "surgical_drg": (stay(45, 50, drg="164"), 0),
    "drg_and_diagnosis": (stay(45, 50, "J690", drg="177"), 5000),
    "drg_and_wrong_diagnosis": (stay(45, 50, "U071 J189", drg="177"), 0),
    "drg_and_procedure": (stay(45, 50, UNRELATED, drg="205", procedures="5A09357"), 5000),
    "drg_without_procedure": (stay(45, 50, UNRELATED, drg="205"), 0),
    "no_drg_related": (stay(45, 50, drg=None), 5000),
    "no_drg_unrelated": (stay(45, 50, f"{UNRELATED} J441", drg=None), 0),
    "apr_drg_is_not_ms_drg": (stay(45, 50, UNRELATED, drg_code_type="apr-drg"), 0),
    "stay_with_a_credit_line": (
        inpatient(on(45), on(50), "J441", line(None, 5000, "0120"), line(None, -300, "0250"), drg="190"),
        4700,
    ),
    "stay_billed_in_two_claims": (stay(360, 366, **STILL_THERE) + stay(367, 370, admission_date=on(360)), 10000),
}

EVALUATIONS = {
    "rounds_on_admission": (ASSIGNED + rounds(45), 5100),
    "rounds_in_stay_before_window": (stay(-1, 5) + rounds(2), 0),
    "rounds_that_a_rule_also_assigns": (ASSIGNED + rounds(47, diagnoses="J441"), 5100),
    "other_service_during_stay": (ASSIGNED + rounds(47, "11720"), 5000),
}

# A stay from day 50 to day 80 has 30 paid days.
SNF = {
    "snf_of_31_days": (ASSIGNED + snf(50, 81, 3100), 8000),
    "snf_of_31_days_without_discharge": (ASSIGNED + snf(50, 80, 3100, **STILL_THERE), 8000),
    # 20 days at 300, then 10 of 20 days at 100.
    "snf_cap_spans_its_claims": (
        ASSIGNED + snf(50, 69, 6000, **STILL_THERE) + snf(70, 90, 2000, admission_date=on(50)),
        12000,
    ),
    "snf_cap_is_per_stay": (ASSIGNED + snf(50, 74, 2500) + stay(195, 200) + snf(200, 224, 2500), 15000),
    "snf_after_stay_before_window": (stay(-1, 5) + snf(5, 14, 1000), 0),
    "snf_names_a_distant_stay": (ASSIGNED + snf(100, 109, 1000, qualifying_stay_end_date=on(50)), 6000),
}

# Every such stay costs 1,000, so that the 90th percentile caps none.
IRF_AND_LTCH = {
    f"{setting}_{name}": (before + post_acute(setting, first, first + 12), cost)
    for setting in ("irf", "ltch")
    for name, (before, first, cost) in {
        "7_days_after": (ASSIGNED, 57, 6000),
        "after_stay_before_window": (stay(-1, 5), 5, 0),
    }.items()
} | {
    "irf_by_revenue_code": (ASSIGNED + inpatient(on(50), on(60), UNRELATED, line(None, 1000, "0024")), 6000),
    "ltch_with_a_copd_drg_alone": (stay(50, 80, amount=1000, care_setting="ltch"), 0),
}


def add_people(claims):
    add_cases(claims, INPATIENT, EVALUATIONS, SNF, IRF_AND_LTCH, base=pair())


def added_cost(results, person):
    return results.episode(person)["observed_cost"] - PAIR_COST


@each_case(INPATIENT)
def test_4_5_inpatient_stay(boundaries, person, expected):
    assert added_cost(boundaries, person) == expected


@each_case(EVALUATIONS)
def test_4_5_inpatient_evaluation(boundaries, person, expected):
    assert added_cost(boundaries, person) == expected


@each_case(SNF)
def test_4_5_snf_stay(boundaries, person, expected):
    assert added_cost(boundaries, person) == expected


@each_case(IRF_AND_LTCH)
def test_4_5_irf_and_ltch_stay(boundaries, person, expected):
    assert added_cost(boundaries, person) == expected
