"""A risk model saved in format 1 still scores."""

from support.build import build

from mips.histories import COPD, costing, diagnosed, medicare_claims
from mips.results import Results

FORMAT_1 = """format_version,measure,stratum,item_kind,item,value
1,mips,all,average,tin,3000.0
1,mips,all,average,tin_npi,3000.0
1,mips,asthma_with_part_d,coefficient,intercept,2000.0
1,mips,asthma_with_part_d,coefficient,obstructive_sleep_apnea,500.0
1,mips,asthma_with_part_d,limit,expected_floor,100.0
1,mips,asthma_with_part_d,limit,floor_factor,1.0
1,mips,asthma_with_part_d,limit,high_residual_limit,9000.0
1,mips,asthma_with_part_d,limit,low_residual_limit,-9000.0
1,mips,asthma_with_part_d,limit,observed_cap,5000.0
1,mips,asthma_with_part_d,limit,outlier_factor,1.0
"""


def test_format_1_scores_and_says_what_it_cannot_check(tmp_path):
    claims = medicare_claims()
    claims.add("plain", costing(1000))
    claims.add("capped_with_apnea", costing(8000) + diagnosed(-10, "G4733"))
    claims.add("other_stratum", costing(700, diagnoses=COPD))
    (tmp_path / "config").mkdir()
    (tmp_path / "config" / "saved_risk_model.csv").write_text(FORMAT_1)
    variables = {"config_dir": tmp_path / "config", "measures": ["mips"], "measurement_year": 2024}
    built = build(tmp_path, input_dir=claims.write(tmp_path / "input"), **variables)

    (score,) = Results(built).table("fct_mips_tin_scores")
    assert (score["episode_count"], score["episodes_without_ratio"]) == (3, 1)
    assert score["score"] == (1000 / 2000 + 5000 / 2500) / 2 * 3000
    assert "WARNING: The saved MIPS risk model does not record its lists and parameters" in built.output
    assert "WARNING: The saved MIPS risk model lacks these strata: copd_with_part_d." in built.output
