"""Few episodes must not inflate the cost ratios."""

from support.build import build

from respiratory_episodes.demo.generate import generate_demo


def test_the_mean_cost_ratio_of_2000_people_is_near_one(tmp_path):
    generate_demo(tmp_path / "input", people=2000)
    built = build(tmp_path, input_dir=tmp_path / "input", measures=["mips"])
    assert 1 <= built.value("select avg(cost_ratio) from fct_mips_episodes") <= 1.05
    assert built.value("select min(expected_cost) from fct_mips_episodes") > 0
