"""The whole measure, refitted, against the plain Python reference on random histories."""

from collections import defaultdict

import pytest
from mips.results import exclusions
from pytest import approx
from reference.abms_input import days_in, year_from
from reference.abms_providers import against_peers, comparison_groups, summary
from reference.abms_reports import category_costs, code_tables, cost_summary
from reference.abms_seeds import any_listed

from abms.random_histories import END, START

pytestmark = pytest.mark.xdist_group("abms_random")

CENT = 0.0101
MONEY = ("cost", "residual", "absolute_error")
each_stratum = pytest.mark.parametrize("stratum", ["5-12", "13-50", "51+"])


def assert_agree(episodes, of_person, of_episode):
    pairs = [(episode.id, of_person(episode.id), of_episode(episode)) for episode in episodes]
    different = [pair for pair in pairs if pair[1] != pair[2]]
    assert not different, f"{len(different)} differ. Person, mart, reference: {different[:3]}"


def assert_row(row, expected, label):
    """Money agrees to the cent, and all else to what rounding costs to the cent allows."""
    for column, value in expected.items():
        tolerance = {"abs": CENT} if column.endswith(MONEY) and "share" not in column else {"rel": 1e-4}
        is_exact = not isinstance(value, float)
        assert row[column] == (value if is_exact else approx(value, **tolerance)), (label, column)


def columns_of(refit, *columns):
    return lambda person: tuple(refit.episode(person)[column] for column in columns)


@pytest.fixture(scope="module")
def groups(reference):
    npis = {npi for episode in reference.population for npi in episode.providers}
    return {npi: comparison_groups(npi, reference.population, reference.specialties) for npi in npis}


def test_histories_reach_every_step(reference, groups):
    population, models = reference.population, [m for own in reference.models.values() for m in own.values()]
    assert len({reason for episode in reference.episodes for reason in episode.exclusions}) == 13
    assert {episode.attribution_type for episode in population} == {"single", "multiple", "none"}
    assert {0.3, 0.7} <= {share for episode in population for _, share in episode.providers.values()}
    assert any(episode.winsorized < episode.observed for episode in population)
    # The 2nd percentile is zero, and the 3rd is not.
    assert 0.02 < sum(episode.observed == 0 for episode in population) / len(population) < 0.03
    assert any(model.left_out for model in models)
    assert any(not own["peer"] for own in groups.values())
    assert any(len(table) > 20 for table in code_tables(population).values())


def test_histories_reach_every_ruling(reference):
    care = [item for episode in reference.population for item in episode.priced]
    stays, lines = ([item for item in care if item.kind == kind] for kind in ("stay", "line"))
    assert {item.kind for item in care if not item.paid} == {"line", "fill", "stay"}
    assert {item.priced_by for item in care} == {"service", "unit", "drug", "drg", "group", "own_amount"}
    assert {line.units for line in lines if line.priced_by == "own_amount"} >= {0, 1, 9999}
    assert len({item.rule for e in reference.population for item in e.lines + e.fills}) == 13
    assert any(not any(fill.first < START for fill in episode.fills) for episode in reference.population)
    assert any("hcc_80" in episode.hccs for episode in reference.population)

    transfers = [stay.legs for stay in stays if len(stay.legs) == 2]
    gaps = {(first.status, (second.first - first.last).days) for first, second in transfers}
    assert gaps >= {("02", 1), (None, 0), ("01", -1)}
    assert any(len(stay.legs) == 3 for stay in stays)
    assert any(first.happened != second.happened for first, second in transfers)
    straddling = [stay for e in reference.episodes for stay in e.stays if stay.happened and stay.last >= START]
    assert any(max(stay.days) < START for stay in straddling)

    inpatient = [line for line in lines if line.stay]
    assert any(not line.stay.legs and line.stay.first < line.stay.last for line in inpatient)
    by_diagnosis = [line for line in inpatient if line.is_related and not line.stay.is_related]
    assert any(not any_listed("related_diagnosis", line.diagnoses[:1]) for line in by_diagnosis)
    assert any(any_listed("related_diagnosis", line.diagnoses) for line in inpatient if not line.is_related)


def test_1_inclusion(reference, refit):
    rows = refit.table("fct_abms_episodes")
    assert {row["person_id"] for row in rows} == {episode.id for episode in reference.episodes}
    assert {(row["episode_start_date"], row["episode_end_date"]) for row in rows} == {(START, END)}


def test_1_exclusions(reference, refit):
    assert_agree(reference.episodes, lambda person: exclusions(refit.episode(person)), lambda e: e.exclusions)
    assert_agree(reference.episodes, columns_of(refit, "is_excluded"), lambda e: (bool(e.exclusions),))


def test_2_related_care(reference, refit):
    def included(person):
        rows = refit.of(person, "claim_lines")
        return {(row["claim_id"], row["claim_line_number"]) for row in rows if row["is_included"]}

    def related(episode):
        items = [item for item in episode.priced if item.is_related]
        return {part.key for item in items for part in (item.legs if item.kind == "stay" else [item])}

    assert_agree(reference.population, included, related)


def test_2_rules_of_lines_and_fills(reference, refit):
    def rules(person):
        rows = [row for row in refit.of(person, "claim_lines") if row["cost_category"] != "inpatient_facility"]
        return {(row["claim_id"], row["claim_line_number"]): row["rule"] for row in rows}

    def expected(episode):
        return {item.key: item.rule for item in episode.lines + episode.fills if days_in(item, year_from(START))}

    assert_agree(reference.population, rules, expected)


def test_3_standard_costs(reference, refit):
    def costs(person):
        rows = refit.of(person, "claim_lines")
        return {(row["claim_id"], row["claim_line_number"]): row["line_cost"] for row in rows if row["line_cost"]}

    assert_agree(reference.population, costs, lambda e: {item.key: float(item.cost) for item in e.priced if item.cost})


def test_4_strata(reference, refit):
    assert_agree(reference.population, columns_of(refit, "age", "age_stratum"), lambda e: (e.age, e.stratum))


def test_5_episode_costs(reference, refit):
    costs = columns_of(refit, "observed_cost", "winsorized_observed_cost")
    assert_agree(reference.population, costs, lambda e: approx((e.observed, e.winsorized), abs=CENT))
    assert_agree(reference.population, refit.category_costs, lambda e: approx(category_costs(e), abs=CENT))


def test_6_condition_categories(reference, refit):
    assert_agree(reference.population, refit.hccs, lambda e: e.hccs)


@each_stratum
def test_6_three_quarters_develop_the_models(reference, stratum):
    samples = [episode.sample for episode in reference.strata[stratum]]
    assert abs(samples.count("development") - 0.75 * len(samples)) < 1


@each_stratum
@pytest.mark.parametrize("number", range(1, 13))
def test_6_coefficients(reference, refit, stratum, number):
    rows = refit.grouped("fct_abms_risk_coefficients", "age_stratum")[stratum]
    for column in ("coefficient", "standard_error", "p_value"):
        found = {row["risk_factor"]: row[column] for row in rows if row["model_number"] == number}
        assert found == approx(getattr(reference.models[stratum][number], column), rel=1e-4, abs=1e-5), column


@each_stratum
def test_6_model_comparison(reference, refit, stratum):
    rows = refit.keyed("fct_abms_risk_models", "age_stratum", "model_number", "sample")
    for number, model in reference.models[stratum].items():
        facts = {"family": model.family, "term_count": len(model.coefficient)}
        facts |= {"fitted_episodes": model.fitted, "left_out_episodes": model.left_out}
        for sample, performance in model.performance.items():
            assert_row(rows[stratum, number, sample], facts | performance, (number, sample))


@each_stratum
def test_6_model_selection(reference, refit, stratum):
    rows = refit.grouped("fct_abms_risk_models", "age_stratum")[stratum]
    (selected,) = {row["model_number"] for row in rows if row["is_selected"]}
    assert selected in {number for number, model in reference.models[stratum].items() if model.is_best}
    assert {refit.episode(episode.id)["model_number"] for episode in reference.strata[stratum]} == {selected}


def test_6_expected_costs(reference, refit):
    assert_agree(reference.population, columns_of(refit, "expected_cost"), lambda e: approx((e.expected,), abs=CENT))
    assert_agree(reference.population, columns_of(refit, "cost_ratio"), lambda e: approx((e.ratio,), rel=1e-4))


def test_7_attribution(reference, refit):
    def providers(person):
        return {row["npi"]: (row["visit_count"], row["visit_share"]) for row in refit.of(person, "providers")}

    assert_agree(reference.population, providers, lambda e: e.providers)
    assert_agree(reference.population, columns_of(refit, "attribution_type"), lambda e: (e.attribution_type,))


def test_8_provider_summaries(groups, refit):
    rows = refit.keyed("fct_abms_provider_summaries", "npi", "comparison_group")
    expected = {(npi, name): episodes for npi, own in groups.items() for name, episodes in own.items() if episodes}
    assert {key for key, row in rows.items() if row["episode_count"]} == expected.keys()
    for key, episodes in expected.items():
        assert_row(rows[key], summary(episodes), key)


def test_8_step_4_specialty_summaries(reference, refit):
    expected = defaultdict(list, all=reference.population)
    for episode in reference.population:
        for specialty in {reference.specialties[npi] for npi in episode.providers}:
            expected[specialty].append(episode)
    rows = {row["specialty_code"]: row for row in refit.table("fct_abms_specialty_summaries")}
    assert rows.keys() == expected.keys()
    for specialty, episodes in expected.items():
        assert_row(rows[specialty], summary(episodes), specialty)


def test_8_step_7_share_above_peers(reference, groups, refit):
    rows = {row["npi"]: row for row in refit.table("fct_abms_providers")}
    assert rows.keys() == groups.keys()
    for npi, own in groups.items():
        expected = {column: value for column, value in summary(own["provider"]).items() if column in rows[npi]}
        expected |= against_peers(own["provider"], own["peer"]) | {"specialty_code": reference.specialties[npi]}
        assert_row(rows[npi], expected, npi)


def test_9_cost_summary(reference, refit):
    strata = reference.strata | {"all": reference.population}
    expected = {(stratum, name): row for stratum in strata for name, row in cost_summary(strata[stratum]).items()}
    rows = refit.keyed("rpt_abms_cost_summary", "age_stratum", "cost_category")
    assert rows.keys() == expected.keys()
    for key, row in expected.items():
        assert_row(rows[key], row, key)


@pytest.mark.parametrize(("ranked_by", "column"), [("frequency", "episode_count"), ("cost", "cost")])
def test_9_top_codes(reference, refit, ranked_by, column):
    expected, tables = code_tables(reference.population), defaultdict(list)
    for row in sorted(refit.grouped("rpt_abms_top_codes", "ranked_by")[ranked_by], key=lambda row: row["code_rank"]):
        tables[row["cost_category"], row["is_related"], row["code_kind"]].append(row)
    assert tables.keys() == expected.keys()
    for table, rows in tables.items():
        top = sorted((row[column] for row in expected[table].values()), reverse=True)[:20]
        assert [row["code_rank"] for row in rows] == list(range(1, len(top) + 1)), table
        assert [row[column] for row in rows] == approx(top, abs=CENT), table
        for row in rows:
            assert_row(row, expected[table][row["code"]], (table, row["code"]))
