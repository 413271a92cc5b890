"""Which pages there are, whose patients they hold, and what a rerun does."""

import re
from collections import defaultdict

import pytest

from reports.commands import SHARES_THE_DEMO, alter, copy_marts, episodes, refusal
from reports.pages import links, pages_under, people, table
from reports.small_group import PATH_IDS
from respiratory_episodes.reporting.paths import safe_name

pytestmark = SHARES_THE_DEMO

PATIENTS = """
    select tin as provider_id, person_id from fct_mips_episodes
    union select tin, person_id from fct_mips_open_episodes
    union select npi, person_id from fct_mips_episodes join fct_mips_episode_clinicians using (episode_id, tin)
        where is_attributed and (tin, npi) in (select (tin, npi) from fct_mips_tin_npi_scores)
    union select pap_id, person_id from fct_ohio_episodes where is_in_period and pap_id is not null
    union select provider_id, person_id from fct_worklist where provider_id in (select pap_id from fct_ohio_paps)
    union select npi, person_id from fct_abms_episodes join fct_abms_episode_providers using (episode_id)
"""


def only(measure, source, folder, *statements):
    others = [other for other in ("mips", "ohio", "abms") if other != measure]
    return copy_marts(
        source,
        folder,
        f"delete from dim_periods where measure != '{measure}'",
        f"delete from rpt_episode_funnel where measure not like '{measure}%'",
        *statements,
        keep=lambda name: name.split("_")[1] not in others,
    )


@pytest.fixture
def ohio(small, tmp_path):
    return only("ohio", small, tmp_path)


def notices(text):
    return set(re.findall(r"<li><b>(.*?)\.</b>", text))


def test_a_folder_holds_its_providers_patients_and_links_only_within_itself(site, demo):
    patients = defaultdict(set)
    for row in demo.rows(PATIENTS):
        patients[row["provider_id"]].add(row["person_id"])
    assert {folder.name for folder in (site / "providers").iterdir()} == patients.keys()
    for provider_id, own in patients.items():
        folder = site / "providers" / provider_id
        pages = pages_under(folder)
        assert people(" ".join(pages.values())) == own
        assert people((folder / "episodes.csv").read_text()) <= own
        linked = {(path.parent / link).resolve() for path, text in pages.items() for link in links(text)}
        assert linked == {*pages, folder / "episodes.csv"}
        if not provider_id.startswith("0"):  # a group's report names its own clinicians
            assert set(re.findall(r"\b9000000\d{3}\b", " ".join(pages.values()))) == {provider_id}
    assert not people((site / "index.html").read_text())


def test_every_page_says_what_it_rests_on(site):
    for path, text in pages_under(site).items():
        is_about_ohio = "Ohio" in re.sub(r"#?Ohio payment|<li>.*</li>", "", text)
        assert notices(text) == {"Demo data", "Starter code lists"} | (
            {"Derived thresholds"} if is_about_ohio else set()
        ), path


def test_notices_follow_the_build(ohio, tmp_path):
    alter(ohio, "update dim_periods set has_short_history = true, is_from_starter_lists = false")
    episodes(ohio, "report", "--episode-pages", 1)
    pages = pages_under(tmp_path / "reports")
    assert all("Short history" in notices(text) for text in pages.values())
    assert all(notices(text) == {"Short history"} for path, text in pages.items() if "ohio-asthma" in path.name)


def test_ids_never_become_unsafe_paths(small, small_site):
    assert set(PATH_IDS.values()) <= set(small.column("select pap_id from fct_ohio_paps"))
    for path in (small_site / "providers").rglob("*"):
        assert re.fullmatch(r"[a-z0-9-]+(\.html|\.csv)?", path.name)
    assert not list(small_site.parent.glob("OUTSIDE*"))
    assert all((small_site / link).is_file() for link in links((small_site / "index.html").read_text()))
    awkward = ["", ".", "..", "a", "A", "CON", "nul", "a/b", "a\\b", "é", "x" * 999, "1\n"]
    names = {safe_name(identifier) for identifier in awkward}
    assert len(names) == len(awkward)
    assert all(re.fullmatch(r"[a-z0-9-]{1,45}", name) for name in names) and not names & {"con", "nul"}


@pytest.mark.parametrize("measure", ["mips", "ohio", "abms"])
def test_one_measure_alone_and_then_with_empty_marts(small, tmp_path, measure):
    build = only(measure, small, tmp_path)
    episodes(build, "report", "--episode-pages", 0)
    rows = table((tmp_path / "reports/index.html").read_text(), "providers")[1:]
    assert {row[2].split()[0].lower() for row in rows} == {measure}

    facts = build.column("select table_name from duckdb_tables() where table_name like 'fct_%'")
    alter(build, *(f"delete from {name}" for name in facts), "update rpt_episode_funnel set step_count = 0")
    for options in ([], ["--deidentified"]):
        assert "Wrote 1 page" in episodes(build, "report", "--output-dir", tmp_path / "reports", *options)
        assert not (tmp_path / "reports/providers").exists()


def test_the_overview_gives_ohios_payout(site, demo):
    paid = demo.column("select sum(sharing_amount) from fct_ohio_paps group by condition order by condition")
    shown = [row[3] for row in table((site / "index.html").read_text(), "payout")[1:]]
    assert [float(re.sub("[^0-9.]", "", text)) for text in shown] == [float(abs(amount)) for amount in paid]


def test_a_pap_without_thresholds_or_peers_gets_a_report(ohio, tmp_path):
    alter(
        ohio,
        "update fct_ohio_paps set sharing_level = null, sharing_amount = null, acceptable_threshold = null, "
        "commendable_threshold = null, gain_sharing_limit = null",
        "update fct_provider_scores set peer_score = null, gap_to_peers = null, reliability = null",
        "update fct_provider_cost_gaps set peer_amount = null, gap_amount = null",
        "update fct_provider_cost_drivers set gap_amount = null, frequency_amount = null, price_amount = null",
    )
    episodes(ohio, "report", "--episode-pages", 0)
    assert any("there are no thresholds" in text for text in pages_under(tmp_path / "reports").values())


def test_a_rerun_removes_our_stale_pages_and_nothing_else(ohio, tmp_path):
    root = tmp_path / "reports"
    assert "Episodes: 100%" in episodes(ohio, "report", "--all-episodes")
    listed = ohio.value("select count(pap_id) from fct_ohio_episodes where is_in_period")
    assert len(list(root.glob("providers/*/episodes/*.html"))) == listed

    folder = root / "providers/9000000059"
    theirs = {root / "notes.txt", folder / "episodes/copy.html"}
    for path in theirs:
        path.write_text((folder / "index.html").read_text())
    alter(ohio, "delete from fct_ohio_paps where pap_id != '9000000060'")
    episodes(ohio, "report", "--episode-pages", 0)
    assert {path for path in root.rglob("[!.]*") if path.is_file()} == theirs | {
        root / "index.html",
        root / "providers/9000000060/episodes.csv",
        *(root / "providers/9000000060").glob("*.html"),
    }


def test_a_file_in_the_way_is_not_overwritten(ohio, tmp_path):
    (tmp_path / "index.html").write_text("mine")
    assert "was not written by" in refusal(ohio, "report", "--output-dir", tmp_path, "--episode-pages", 0)
    assert pages_under(tmp_path) == {tmp_path / "index.html": "mine"}


def test_a_failed_run_leaves_the_last_report(ohio, tmp_path):
    episodes(ohio, "report", "--episode-pages", 0)
    before = pages_under(tmp_path)
    alter(ohio, "drop table fct_ohio_episode_claim_lines")
    assert "Build again" in refusal(ohio, "report")
    assert pages_under(tmp_path) == before


def test_one_episode_on_request(ohio, tmp_path):
    episodes(ohio, "report", "--episode-pages", 0)
    before = pages_under(tmp_path).keys()
    episode_id = ohio.value("select min(episode_id) from fct_ohio_episodes where not is_in_period")
    for given in (episode_id, episode_id[:8]):
        episodes(ohio, "report", "--episode", given)
        assert pages_under(tmp_path).keys() == before | {tmp_path / f"reports/episodes/{episode_id}.html"}
    assert "No episode has the id ../x'" in refusal(ohio, "report", "--episode", "../x'")
    assert "only one of" in refusal(ohio, "report", "--episode", episode_id, "--deidentified")

    episodes(ohio, "report", "--deidentified", "--output-dir", tmp_path / "reports")
    assert not people(" ".join(pages_under(tmp_path).values()))
    assert "de-identified" in refusal(ohio, "report", "--episode", episode_id)
