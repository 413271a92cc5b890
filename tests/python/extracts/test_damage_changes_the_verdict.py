"""Sound claims raise no alarm. Damage that cannot be mended still builds, and changes the verdict."""

import csv
import re
from datetime import date
from functools import cache
from random import Random

import pytest
from support.build import PROJECT, build, try_build
from support.files import write_tables

from extracts.damages import DAMAGES, FURTHER_FINDINGS, MEASURES, UNREAD_FILE
from extracts.extract import TABLES, Extract, some, start_date
from respiratory_episodes.demo.generate import generate_demo

VERDICTS = ["ok", "caution", "unfit"]
FINISHED_NODE = re.compile(r"\d+ of \d+ (?:OK created|OK loaded|PASS|WARN|NO-OP) .*")


def in_group(build_name):
    return pytest.mark.xdist_group(f"extracts_{build_name}")


each_build = pytest.mark.parametrize(
    "build_name",
    [pytest.param(name, marks=in_group(name)) for name in dict.fromkeys(damage.build_name for damage in DAMAGES)],
)


def lay_damages(extract, build_name):
    for damage in DAMAGES:
        if damage.build_name == build_name:
            before = [dict(row) for row in extract.rows(*TABLES)], dict(extract.config_files)
            damage.lay(extract, Random(damage.lay.__name__))
            is_changed = (extract.rows(*TABLES), extract.config_files) != before
            assert is_changed, f"{damage.lay.__name__} changed no row"
    return extract


@pytest.fixture(scope="session")
def damaged(sound_claims, tmp_path_factory):
    """Gives the build of a name, made when it is first asked for."""

    @cache
    def damaged_build(build_name):
        folder = tmp_path_factory.mktemp(build_name)
        extract = lay_damages(Extract.read(sound_claims), build_name)
        config_dir = write_tables(folder / "config", **extract.config_files) if extract.config_files else None
        return try_build(folder, input_dir=extract.save(folder / "input"), config_dir=config_dir)

    return damaged_build


def worst_verdicts(built):
    rows = built.rows("select measure, list(verdict) as verdicts from rpt_measure_fitness group by measure")
    return {row["measure"]: max(row["verdicts"], key=VERDICTS.index) for row in rows}


def period_fitness(built):
    return {row["measure"]: row["fitness"] for row in built.rows("from dim_periods")}


@pytest.mark.parametrize(
    "fixture",
    [
        pytest.param("clean_build", marks=in_group("clean")),
        pytest.param("demo", marks=pytest.mark.xdist_group("demo_results")),
    ],
)
def test_sound_claims_raise_no_alarm(request, fixture):
    built = request.getfixturevalue(fixture)
    assert built.rows("from rpt_measure_fitness where verdict != 'ok'") == []
    assert worst_verdicts(built) == period_fitness(built) == dict.fromkeys(MEASURES, "ok")


def test_thirty_people_are_too_few_to_judge(tmp_path):
    generate_demo(tmp_path / "input", people=30)
    built = build(tmp_path, input_dir=tmp_path / "input")
    doubted = built.column("select measure from rpt_measure_fitness where check_name = 'volume' and verdict != 'ok'")
    assert sorted(doubted) == sorted(MEASURES)
    assert period_fitness(built) == worst_verdicts(built)


@each_build
def test_damaged_claims_still_build(damaged, build_name):
    built = damaged(build_name)
    assert built.succeeded, built.output[-6000:]


@pytest.mark.parametrize(
    ("damage", "measure"),
    [
        pytest.param(
            damage,
            measure,
            id=f"{damage.lay.__name__}-{damage.check_name}-{measure}",
            marks=in_group(damage.build_name),
        )
        for damage in DAMAGES + FURTHER_FINDINGS
        for measure in damage.harmed_measures
    ],
)
def test_the_verdict_names_the_damage(damaged, damage, measure):
    sql = "from rpt_measure_fitness where measure = ? and check_name = ?"
    row = damaged(damage.build_name).row(sql, measure, damage.check_name)
    assert row["verdict"] in ("caution", "unfit"), row
    assert row["value"] is not None, row
    assert row["detail"], row
    assert row["remedy"], row


@each_build
def test_a_period_has_its_measures_worst_verdict(damaged, build_name):
    built = damaged(build_name)
    assert period_fitness(built).keys() == set(MEASURES)
    assert period_fitness(built) == worst_verdicts(built)


@each_build
def test_the_build_ends_by_naming_each_verdict(damaged, build_name):
    built = damaged(build_name)
    ending = FINISHED_NODE.split(built.output)[-1]
    alarms = {measure: verdict for measure, verdict in worst_verdicts(built).items() if verdict != "ok"}
    assert alarms
    for measure, verdict in alarms.items():
        assert any(measure in line and verdict in line for line in ending.lower().splitlines()), ending


@in_group("codes")
def test_an_unread_claims_file_is_named(damaged):
    built = damaged("codes")
    (unread,) = built.column("select source_file from rpt_input_files where not is_read")
    assert unread.endswith(UNREAD_FILE)
    assert UNREAD_FILE in built.output


@in_group("cclf")
def test_copays_from_tuvas_connector_are_no_drug_cost(damaged):
    built = damaged("cclf")
    verdicts = built.rows("select measure, verdict from rpt_measure_fitness where check_name = 'missing_drug_cost'")
    assert dict(row.values() for row in verdicts) == {"mips": "caution", "ohio": "unfit", "abms": "unfit"}
    assert built.column("select distinct has_part_d from fct_mips_episodes") == [False]
    assert built.value("select count(*) from int_mips_prescribers") > 0
    fates = dict(
        row.values()
        for row in built.rows("select fate, amount from rpt_spend_reconciliation where source_table = 'pharmacy_claim'")
    )
    assert fates["kept"] == 0 < fates["copay_alone"]


def test_every_check_is_set_off_by_some_damage():
    checks = csv.DictReader((PROJECT / "seeds" / "reference" / "fitness_checks.csv").read_text().splitlines())
    tried = {damage.check_name for damage in DAMAGES + FURTHER_FINDINGS}
    assert {check["check_name"] for check in checks} == tried | {"volume"}


def test_a_plan_that_grows_raises_no_alarm(sound_claims, tmp_path):
    extract, joined = Extract.read(sound_claims), date(2022, 1, 1)
    joiners = set(some(Random(1), extract.people, 0.6))
    extract.keep_claims(lambda row: row["person_id"] not in joiners or start_date(row) >= joined)
    for span in extract.eligibility:
        if span["person_id"] in joiners and (span["enrollment_end_date"] or joined) >= joined:
            span["enrollment_start_date"] = max(span["enrollment_start_date"], joined)
    built = build(tmp_path, input_dir=extract.save(tmp_path / "input"), measures=["mips", "ohio"])
    assert built.rows("from rpt_measure_fitness where verdict != 'ok'") == []


def test_a_finding_about_a_small_payer_does_not_read_as_one_about_everyone(sound_claims, tmp_path):
    extract = Extract.read(sound_claims)
    members = sorted({span["person_id"] for span in extract.eligibility if span["payer"] == "medicaid_plan_a"})
    moved = set(members[:60])
    for row in extract.rows(*TABLES):
        if row.get("person_id") in moved and "payer" in row:
            row["payer"] = "small_plan"
    for row in extract.rows("medical_claim"):
        if row["person_id"] in moved:
            row.update(allowed_amount=0, paid_amount=0)
    built = build(tmp_path, input_dir=extract.save(tmp_path / "input"), measures=["ohio"])
    row = built.row("from rpt_measure_fitness where check_name = 'zero_amounts'")
    assert row["verdict"] == "unfit"
    assert "claims outside the main payers cost nothing" in row["detail"]
