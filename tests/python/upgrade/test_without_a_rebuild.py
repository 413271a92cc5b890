"""Reports, publications and the status of the earlier release's warehouse, as it is."""

import json
import re
from collections import Counter

import pytest
from pytest import approx
from reports.commands import episodes
from reports.pages import figure, links, pages_under, people, table
from support.postgres import running_server

from upgrade.released import manifest, mart_names

LEFT_OUT = (
    "Left out: the verdict on the claims; MIPS points; Ohio's net payout; Ohio's totals and peers' quality; scores "
    "that allow for chance; trends; cost drivers; cost categories in de-identified reports; opportunities; the "
    "worklist; episodes' codes and risk factors."
)
# What rests on marts and columns that the warehouse lacks.
NEVER_COMPUTED = re.compile(
    r'class="verdict|id="(benchmark|payout|opportunities|service|trend|worklist|total-quality|factors)"'
    r"|Nothing stands out|Ohio net payout|How often|best estimate of the true score|same mix of patients"
)
PROGRAMS = {
    "MIPS group": "mips_tin",
    "MIPS clinician": "mips_tin_npi",
    "Ohio asthma": "ohio_asthma",
    "Ohio COPD": "ohio_copd",
    "ABMS asthma": "abms",
}


def report(old, *options):
    """The pages, each of which must say what it lacks and show none of it."""
    root = old.database.parent / "site"
    assert LEFT_OUT in episodes(old, "report", "--output-dir", root, *options)
    pages = {path.relative_to(root).as_posix(): text for path, text in pages_under(root).items()}
    assert pages
    for name, text in pages.items():
        assert LEFT_OUT in text.replace("&#39;", "'"), name
        assert not NEVER_COMPUTED.search(text), name
        assert all(((root / name).parent / link).is_file() for link in links(text)), name
    return pages


def test_the_status_gives_no_verdict_and_says_why(old):
    passed, lacks, measure = episodes(old, "status").splitlines()
    assert passed.endswith(f"{old.value('select started_at from rpt_build_status')} passed.")
    assert lacks.endswith(LEFT_OUT)
    assert measure == "Its MIPS measure is Asthma/COPD (COST_ACOPD_1)."


def test_reports_give_the_warehouses_own_scores_and_payments_but_not_its_points(old):
    pages = report(old, "--episode-pages", 0)
    rows = table(pages["index.html"], "providers")[1:]
    shown = {
        (PROGRAMS[program], provider_id, scope.removeprefix("TIN ")): (figure(count), figure(score), figure(payment))
        for _, provider_id, program, scope, count, score, *_, payment in rows
    }
    held = old.rows("""
        select
            'mips_tin' as program, tin as provider_id, '' as scope, episode_count, round(score)::double as score,
            null::double as payment
        from fct_mips_tin_scores
        union all select 'mips_tin_npi', npi, tin, episode_count, round(score), null from fct_mips_tin_npi_scores
        union all
        select 'ohio_' || condition, pap_id, payer, valid_episode_count, round(average_adjusted_spend), sharing_amount
        from fct_ohio_paps
        union all
        select program, provider_id, '', episode_count, round(score), null from fct_provider_scores
        where program = 'abms'
    """)
    assert {row["program"] for row in held} == set(PROGRAMS.values())
    assert any(row["payment"] for row in held)
    for values in (tuple(row.values()) for row in held):
        assert shown[values[:3]] == values[3:]

    tiles = dict(re.findall(r"<dt>Ohio (gain|risk) shares</dt><dd><span[^>]*>(.*?)<", pages["index.html"]))
    payments = [row["payment"] or 0 for row in held]
    assert figure(tiles["gain"]) == approx(sum(payment for payment in payments if payment > 0))
    assert figure(tiles["risk"]) == approx(-sum(payment for payment in payments if payment < 0))

    # That release set local dollars against national cut-offs.
    with_points = old.column("select tin from fct_mips_tin_scores where estimated_points is not null")
    assert with_points
    assert {figure(row[-2]) for row in rows} == {None}
    assert all(
        "Left out until the warehouse is built" in pages[f"providers/{tin}/mips-tin.html"] for tin in with_points
    )


def test_one_providers_folder_adds_up_and_shows_no_care_that_may_be_sensitive(old):
    group = old.row("from fct_provider_scores where program = 'mips_tin' order by episode_count desc, tin limit 1")
    folder = f"providers/{group['tin']}"
    pages = report(old, "--provider", group["tin"], "--show-unrelated")
    assert all(name.startswith(folder) for name in pages)
    for breakdown in ("clinical_theme", "care_setting"):
        _, *categories, total = table(pages[f"{folder}/mips-tin.html"], breakdown)
        assert sum(figure(row[1]) for row in categories) == approx(figure(total[1])) == float(group["score"])

    without_ratio = old.value(
        "select count(*) from fct_mips_episodes where tin = ? and expected_cost <= 0", group["tin"]
    )
    assert f"for lack of a positive expected cost: {without_ratio}." in pages[f"{folder}/mips-tin.html"]

    explained = {name: text for name, text in pages.items() if "/episodes/" in name}
    assert len(explained) == 5
    for name, text in explained.items():
        episode_id = name.rpartition("/")[2].removesuffix(".html")
        lines = table(text, "lines")[1:]
        assert len(lines) == old.value(
            "select count(*) from fct_mips_episode_claim_lines where episode_id = ?", episode_id
        )
        assert {tuple(line[1:4]) for line in lines} == {("Withheld for privacy", "", "")}
        cost = old.value("select observed_cost::double from fct_mips_episodes where episode_id = ?", episode_id)
        assert sum(figure(line[-1]) or 0 for line in lines) == approx(cost)


def test_an_episode_of_each_measure_gets_its_page(old):
    ids = [old.value(f"select min(episode_id) from fct_{measure}_episodes") for measure in ("mips", "ohio", "abms")]
    assert set(report(old, *(f"--episode={episode_id}" for episode_id in ids))) == {f"episodes/{it}.html" for it in ids}


def test_deidentified_reports_show_no_patient_small_count_or_unchecked_category(old):
    pages = report(old, "--deidentified")
    assert not people(" ".join(pages.values()))
    assert not any('id="without-ratio"' in text for text in pages.values())
    assert not any(table(text, "care_setting") or table(text, "clinical_theme") for text in pages.values())
    counts = [figure(row[4]) for row in table(pages["index.html"], "providers")[1:]]
    assert None in counts
    assert min(filter(None, counts)) > 10


def published_rows(old, name):
    with old.connect() as connection:
        files = sorted((old.database.parent / "published" / name).glob("*.parquet"))
        read = {path.stem: connection.read_parquet(str(path)) for path in files}
        return {mart: (rows.columns, rows.types, Counter(rows.fetchall())) for mart, rows in read.items()}


def test_publishing_over_the_old_publication_keeps_every_value_and_key(old):
    earlier, rows = manifest(old, "current"), published_rows(old, "current")
    assert LEFT_OUT in episodes(old, "publish")
    later = manifest(old, "current")
    assert sorted(rows) == mart_names(old)
    assert published_rows(old, "current") == rows
    assert later.keys() >= earlier.keys()
    assert later.pop("published_at") > earlier.pop("published_at")
    assert later.pop("versions").keys() == earlier.pop("versions").keys()
    assert {key: later[key] for key in earlier} == earlier
    assert {"rpt_measure_fitness", "dim_periods.fitness", "fct_mips_tin_scores.points_basis"} <= set(later["lacks"])


def test_saving_the_model_gives_the_earlier_format(old, tmp_path):
    episodes(old, "save-model", "--config-dir", tmp_path / "again")
    header, *rows = (tmp_path / "again/saved_risk_model.csv").read_text().splitlines()
    assert header == (tmp_path / "config/saved_risk_model.csv").read_text().splitlines()[0]
    assert len(rows) == old.value("select count(*) from rpt_saved_risk_model")
    assert {row.split(",")[0] for row in rows} == {"1"}


@pytest.fixture
def database():
    with running_server() as server, server.new_database() as database:
        yield database


def test_postgresql_gets_every_value(old, database):
    assert LEFT_OUT in episodes(old, "publish", "--database-url", database.url())
    recorded = json.loads(database.value("select manifest::text from episodes.episodes_manifest"))
    assert sorted(recorded["tables"]) == mart_names(old)
    assert "rpt_measure_fitness" in recorded["lacks"]
    assert recorded["notes"] == []
    with old.connect() as connection:
        for name in recorded["tables"]:
            mart = connection.table(name)
            assert database.mart_rows(name, mart.types) == Counter(mart.fetchall()), name
