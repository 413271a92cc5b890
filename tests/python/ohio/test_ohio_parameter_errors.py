"""Mistakes in the parameter sheet (3.3) stop the build with a message that names them."""

import pytest
from support.build import try_build

from ohio.histories import emergency, medicaid_claims

MISTAKES = {
    "out_of_order": (
        {"acceptable_threshold": 800, "commendable_threshold": 1200, "gain_sharing_limit": 400},
        ["copd", "acceptable_threshold", "commendable_threshold"],
    ),
    "two_of_three": ({"acceptable_threshold": 1200, "commendable_threshold": 800}, ["copd", "gain_sharing_limit"]),
    "percentiles_out_of_order": ({"acceptable_percentile": 60, "commendable_percentile": 70}, ["copd", "out of order"]),
    "misspelt": ({"high_outlier_treshold": 9000}, ["Unknown parameter 'high_outlier_treshold'"]),
}


@pytest.mark.parametrize(("parameters", "words"), MISTAKES.values(), ids=list(MISTAKES))
def test_3_3_a_mistake_stops_the_build_before_any_model(tmp_path, parameters, words):
    people = medicaid_claims()
    people.add("patient", emergency())
    input_dir = people.write(tmp_path / "input")
    result = try_build(tmp_path, input_dir=input_dir, measures=["ohio"], ohio_parameters={"copd": parameters})
    assert not result.succeeded
    assert "START sql" not in result.output
    assert [word for word in words if word not in result.output] == []


@pytest.mark.parametrize(
    ("start", "words"), [("last year", "must be a date"), ("2023-01-02", "after the period starts")]
)
def test_4_9_a_baseline_that_is_no_date_or_follows_the_period_stops_the_build(tmp_path, start, words):
    result = try_build(tmp_path, input_dir=tmp_path, measures=["ohio"], ohio_baseline_start_date=start)
    assert not result.succeeded
    assert "ohio_baseline_start_date" in result.output
    assert words in result.output
