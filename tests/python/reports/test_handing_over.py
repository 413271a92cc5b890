"""One provider's folder alone, and its episodes as CSV."""

import csv

import pytest

from reports.commands import SHARES_THE_DEMO, copy_marts, episodes, refusal
from reports.pages import pages_under, table
from respiratory_episodes.reporting.episode_files import as_text

pytestmark = SHARES_THE_DEMO
GROUP, HOSPITAL = "070000001", "9000000059"


def files(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("[!.]*") if path.is_file()}


def read_episodes(folder):
    with (folder / "episodes.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("given, provider_id", [("07-0000001", GROUP), ("70000001", GROUP), (HOSPITAL, HOSPITAL)])
def test_one_folder_is_as_in_the_whole_site(demo, site, tmp_path, given, provider_id):
    episodes(demo, "report", "--provider", given, "--episode-pages", 1, "--output-dir", tmp_path)
    folder = f"providers/{provider_id}"
    assert files(tmp_path) == {f"{folder}/{name}": content for name, content in files(site / folder).items()}


def test_a_deidentified_folder_is_suppressed_as_in_the_whole_site(small, tmp_path):
    for name, options in {"all": [], "one": ["--provider", GROUP]}.items():
        episodes(small, "report", "--deidentified", "--output-dir", tmp_path / name, *options)
    assert files(tmp_path / "one" / "providers" / GROUP) == files(tmp_path / "all" / "providers" / GROUP)
    assert not list(tmp_path.rglob("*.csv"))


def test_a_rerun_replaces_that_folder_and_no_other(small, tmp_path):
    episodes(small, "report", "--provider", GROUP, "--provider", HOSPITAL, "--show-unrelated", "--output-dir", tmp_path)
    before = files(tmp_path / "providers" / HOSPITAL)
    episodes(small, "report", "--provider", GROUP, "--episode-pages", 0, "--output-dir", tmp_path)
    assert not (tmp_path / "providers" / GROUP / "episodes").exists()
    assert files(tmp_path / "providers" / HOSPITAL) == before
    assert "show patients" in refusal(small, "report", "--provider", GROUP, "--deidentified", "--output-dir", tmp_path)


@pytest.mark.parametrize(
    "options, message",
    [
        (["--provider", "nobody"], "No provider with a report has the id nobody"),
        (["--provider", GROUP, "--episode", "x"], "only one of"),
        (["--show-unrelated", "--deidentified"], "does not apply"),
    ],
)
def test_what_cannot_be_written_is_refused(small, tmp_path, options, message):
    assert message in refusal(small, "report", "--output-dir", tmp_path, *options)
    assert not files(tmp_path)


def test_the_csv_holds_the_groups_episodes(demo, site):
    rows = read_episodes(site / "providers" / GROUP)
    costs = demo.rows(
        "select episode_id, person_id, observed_cost::text from fct_mips_episodes where tin = $1 "
        "union all select episode_id, person_id, cost_so_far::text from fct_mips_open_episodes where tin = $1",
        GROUP,
    )
    assert sorted((row["episode_id"], row["person_id"], row["cost"]) for row in rows) == sorted(
        tuple(row.values()) for row in costs
    )


def test_ids_in_the_csv_stay_text(small, tmp_path):
    renamed = "update fct_mips_episodes set person_id = if(is_excluded, '=1+1,\"é\"', '00123')"
    episodes(copy_marts(small, tmp_path, renamed), "report", "--provider", GROUP, "--episode-pages", 0)
    rows = read_episodes(tmp_path / "reports" / "providers" / GROUP)
    assert {row["person_id"] for row in rows if row["status"] != "Open"} == {'\'=1+1,"é"', "'00123"}


@pytest.mark.parametrize("text", ["=A1", " +1", "-1", "@A", "\tA", "007", "123456789012", "1E5", "1-2", "MAR1", "1.50"])
def test_text_that_a_spreadsheet_would_change_is_marked(text):
    assert as_text(text) == f"'{text}"


@pytest.mark.parametrize("text", ["", "P00000001", "12345", "1EG4TE5MK73", "TIN 070000001", "Marion Health"])
def test_other_text_is_left_alone(text):
    assert as_text(text) == text


def test_no_list_names_a_diagnosis_that_could_stand_in_for_hiv(demo, site):
    hidden = "is_excluded_hiv or is_excluded_esrd or is_excluded_active_cancer"
    assert demo.rows(f"from fct_abms_episodes where {hidden}")
    assert demo.rows("from fct_ohio_episodes where is_in_period and comorbidities like '%hiv%'")
    for path, text in pages_under(site / "providers").items():
        assert "HIV" not in text, path
        assert not any("cancer" in row[-1] for row in table(text, "episodes")), path
