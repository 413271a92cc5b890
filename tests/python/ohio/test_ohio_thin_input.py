"""A Kentucky plan's small input, without revenue codes, pharmacy claims, aid categories or APR-DRGs.

The period is July 2022 to June 2023, days -243 to 121. The last claim is on day 130.
"""

import pytest
from support import claims

from ohio import histories as h
from ohio.histories import ASTHMA, COPD, PLAN, each_case, enrolled, on
from ohio.results import exclusions, pick

pytestmark = pytest.mark.xdist_group("ohio_thin")

VARIABLES = {
    "period_start_date": "2022-07-01",
    "ohio_reporting_payers": [PLAN],
    "ohio_parameters": {
        "asthma": {
            "home_state": "KY",
            "acceptable_threshold": 1200,
            "commendable_threshold": 800,
            "gain_sharing_limit": 400,
            "quality_metric_02_threshold": 0,
        },
        "copd": {"home_state": "KY"},
    },
}
CONFIG_FILES = {
    "ohio_code_lists": [{"list_name": "ohio_asthma_trigger_specific", "code_system": "airways", "code": "1"}],
    "code_groups": [
        {"grouping": "airways", "group_code": group, "code_system": "icd10cm", "code": code}
        for group, code in (("1", "J459"), ("1", "J683"), ("10", "J452"))
    ],
}


def visit(day=0, diagnoses=ASTHMA, hcpcs="99284", amount=500, pap="KY", payer=PLAN):
    return claims.outpatient(on(day), diagnoses, claims.line(hcpcs, amount), billing_npi=pap, payer=payer)


def stay(first, last, diagnoses=ASTHMA, drg="202"):
    lines = claims.line(None, 2000), claims.line(None, 500)
    return claims.inpatient(on(first), on(last), diagnoses, *lines, drg=drg, billing_npi="KY", payer=PLAN)


def follow_up():
    return claims.professional(on(5), h.UNRELATED, claims.line(h.OFFICE_VISIT), payer=PLAN)


PLAIN = [(0, 0, 30)]
WINDOWS = {
    "emergency_hcpcs": (visit(), PLAIN),
    "observation_hcpcs": (visit(hcpcs="G0378"), PLAIN),
    "clinic_hcpcs": (visit(hcpcs="G0463"), []),
    "emergency_physician": (claims.professional(on(0), ASTHMA, claims.line("99284"), payer=PLAN), []),
    "in_the_users_group": (visit(diagnoses="J683"), PLAIN),
    "in_another_group": (visit(diagnoses="J4521"), []),
    "only_on_the_shipped_list": (visit(diagnoses="J4541"), []),
    "shipped_copd_list": (visit(diagnoses=COPD), PLAIN),
    "another_plans_trigger": (visit(payer="Plan B"), []),
    "another_plans_episode_blocks": (visit(-10, payer="Plan B") + visit(0) + visit(21), [(21, 21, 51)]),
    "ends_with_the_last_claim": (visit(100) + visit(130, h.UNRELATED), [(100, 100, 130)]),
    "ends_after_the_last_claim": (visit(101), []),
}

EXCLUSIONS = {
    "nothing_absent_excludes": (visit(), ""),
    "in_ohio": (visit(pap="OH"), "pap_out_of_state"),
    "dual_on_day_30": (visit() + h.enrolled_except(30, 30, dual_status_code="02"), "dual_eligibility"),
    "dual_on_day_31": (visit() + h.enrolled_except(31, 31, dual_status_code="02"), ""),
    "not_dual": (visit() + enrolled(dual_status_code="00"), ""),
    "gap": (visit() + enrolled(last=29), "inconsistent_enrollment"),
    "ms_drg_without_severity": (stay(0, 2), ""),
    "ungroupable": (stay(0, 2, drg="999"), "missing_drg"),
    "detail_paid": (stay(0, 2, drg=None), "exempt_pap"),
    "no_outlier_threshold": (visit(amount=1000000), ""),
}

SPEND = {
    "line_amounts": (stay(0, 2), 2500),
    "related_ms_drg": (visit() + stay(5, 6, h.UNRELATED, "193"), 3000),
    "excluded_ms_drg": (visit() + stay(5, 6, h.COLD, "470"), 500),
    "another_plans_claim_costs": (visit() + visit(5, payer="Plan B"), 1000),
}

PANELS = {
    "cheap": [visit(pap="cheap", amount=600) + follow_up()] * 5,
    "dear": [visit(pap="dear", amount=2000)] * 5,
    "copd": [visit(pap="copd", diagnoses=COPD) + follow_up()] * 5,
    "edges": [
        visit(day, pap="edges", amount=amount) for day, amount in ((-274, 100), (-273, 200), (91, 400), (92, 800))
    ],
}

COVERAGE = {
    "trigger.location": "fallback",
    "hospitalization.ms_drg": "fallback",
    "spend.drg_payment": "fallback",
    "spend.managed_care": "fallback",
    "exclusion.aid_categories": "fallback",
    "exclusion.multiple_payers.plan": "fallback",
    "spend.normalized": "not_evaluated",
    "spend.pharmacy": "not_evaluated",
    "quality_metric.controller_medication": "not_evaluated",
    "exclusion.third_party_liability.amount": "not_evaluated",
    "exclusion.third_party_liability.coverage": "not_evaluated",
    "exclusion.exempt_pap.provider_type": "not_evaluated",
    "exclusion.missing_drg.severity": "not_evaluated",
    "exclusion.death.date": "not_evaluated",
    "exclusion.multiple_payers": "evaluated",
    "exclusion.dual_eligibility": "evaluated",
    "exclusion.pap_out_of_state": "evaluated",
    "exclusion.missing_drg": "evaluated",
    "quality_metric.follow_up_visit": "evaluated",
}


def thin_claims():
    people = claims.Claims(birth_date=on("1993-01-01"), payer=PLAN, payer_type="medicaid")
    h.add_cases(people, WINDOWS, EXCLUSIONS, SPEND)
    people.add_provider("KY", state="KY")
    people.add_provider("OH", state="OH")
    for pap, patients in PANELS.items():
        for number, history in enumerate(patients):
            people.add(f"{pap}_{number}", history)
    return people


def coverage(results):
    return {row["rule"]: row["status"] for row in results.grouped("rpt_rule_coverage", "measure")["ohio"]}


@each_case(WINDOWS)
def test_4_1_and_3_1_reported_episodes(thin, person, expected):
    assert thin.windows(person) == expected


@each_case(EXCLUSIONS)
def test_4_6_exclusions_on_thin_input(thin, person, expected):
    assert exclusions(thin.episode(person)) == set(expected.split())


@each_case(SPEND)
def test_4_4_spend_falls_back_to_line_amounts(thin, person, expected):
    episode = thin.episode(person)
    assert (episode["spend"], episode["normalized_spend"]) == (expected, expected)


@pytest.mark.parametrize("table", ["rpt_ohio_episode_output", "rpt_ohio_pap_output"])
def test_3_1_only_the_reporting_payer_is_shown(thin, table):
    assert {row["Payer"] for row in thin.table(table)} == {PLAN}


def test_3_1_details_belong_to_reported_episodes(thin):
    reported = set(thin.grouped("fct_ohio_episodes", "episode_id"))
    for table in ("fct_ohio_episode_claim_lines", "fct_ohio_episode_risk_factors"):
        assert {row["episode_id"] for row in thin.table(table)} <= reported


def test_3_1_a_short_history_is_flagged(thin):
    assert all(row["has_short_history"] for row in thin.table("fct_ohio_paps"))


def test_4_9_the_period_is_twelve_months_from_its_start(thin):
    expected = {"period_start_date": on("2022-07-01"), "period_end_date": on("2023-06-30"), "total_spend": 600}
    assert pick(thin.pap("edges", PLAN), expected) == expected


def test_4_8_too_few_episodes_leave_spend_unadjusted(thin):
    for episode in thin.table("fct_ohio_episodes"):
        assert (episode["risk_score"], episode["is_risk_adjusted"]) == (1, False)
        assert episode["adjusted_spend"] == episode["spend"]
    for condition in ("asthma", "copd"):
        assert thin.coefficients(condition) == {}
        assert thin.coefficients(condition, "missing_reason")[0] == "too_few_episodes"


def test_4_9_too_few_paps_leave_the_payment_unknown(thin):
    expected = dict.fromkeys(["acceptable_threshold", "commendable_threshold", "gain_sharing_limit"])
    expected |= {"sharing_level": None, "sharing_amount": None, "threshold_origin": "too_few_paps"}
    expected |= {"has_minimum_volume": True, "has_passed_quality": True}
    assert pick(thin.pap("copd", PLAN), expected) == expected


def test_4_9_without_thresholds_the_payout_is_unknown(thin):
    payouts = {row["condition"]: row["net_amount"] for row in thin.table("rpt_ohio_payout")}
    asthma = sum(row["sharing_amount"] for row in thin.grouped("fct_ohio_paps", "condition")["asthma"])
    assert payouts == {"asthma": asthma, "copd": None}


def test_4_9_an_input_without_a_baseline_year_gets_a_caution(thin):
    (finding,) = thin.grouped("rpt_measure_fitness", "check_name")["baseline"]
    assert finding["verdict"] == "caution"
    assert "of the 12 months of the baseline year from 2021-07-01" in finding["detail"]


def test_4_9_a_metric_without_data_earns_no_gain_even_at_a_threshold_of_zero(thin):
    expected = {"follow_up_visit_rate": 100, "controller_medication_rate": None, "has_passed_quality": False}
    expected |= {"sharing_level": 2, "sharing_amount": 0}
    assert pick(thin.pap("cheap", PLAN), expected) == expected
    assert thin.episode("cheap_0")["has_controller_medication"] is None


def test_4_9_a_risk_share_needs_no_metrics(thin):
    assert thin.pap("dear", PLAN)["sharing_amount"] == -2000  # 10000 * 0.5 * (1200 - 2000) / 2000


def test_3_coverage_names_what_was_skipped(thin):
    assert pick(coverage(thin), COVERAGE) == COVERAGE


def test_3_coverage_says_that_icu_stays_cannot_be_found(thin):
    assert {status for rule, status in coverage(thin).items() if "icu" in rule} == {"not_evaluated"}


def test_3_3_the_users_list_is_reported_as_theirs(thin):
    origins = {row["name"]: row["origin"] for row in thin.table("rpt_configuration")}
    assert origins["ohio_asthma_trigger_specific"] == "user"
    assert origins["ohio_copd_trigger_specific"] == "model-labelled"
