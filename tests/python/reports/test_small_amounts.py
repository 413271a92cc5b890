"""De-identified amounts, read as someone would who adds and subtracts the pages' figures."""

import random
import re
from collections import defaultdict
from itertools import combinations

import numpy as np
import pytest
from scipy.linalg import null_space

from reports.commands import SHARES_THE_DEMO, copy_marts, episodes
from reports.pages import figure, pages_under, table
from reports.test_comparison_marts import EPISODES, LINES
from respiratory_episodes.reporting.paths import safe_name
from respiratory_episodes.reporting.small_amounts import Cell, amounts_to_hide

pytestmark = SHARES_THE_DEMO
SMALL = range(1, 11)
PATIENTS = " union all ".join(f"select episode_id, person_id from fct_{m}_episodes" for m in ("mips", "ohio", "abms"))


@pytest.fixture(scope="module", params=["demo", "small"])
def reports(request, tmp_path_factory):
    """Each report's page, and from the ledgers its episodes' patients and each setting's."""
    build, root = request.getfixturevalue(request.param), tmp_path_factory.mktemp("deidentified")
    episodes(build, "report", "--deidentified", "--output-dir", root)
    pages, found = pages_under(root), {}
    for row in build.rows(
        f"from ({EPISODES}) join ({PATIENTS}) using (episode_id) left join "
        f"(select episode_id, care_setting from ({LINES}) group by all having sum(included_amount) != 0) "
        "using (episode_id) where value is not null"
    ):
        suffix = "" if row["program"] in ("mips_tin", "abms") else f"-{safe_name(row['scope'])}"
        path = root / "providers" / safe_name(row["provider_id"]) / f"{row['program'].replace('_', '-')}{suffix}.html"
        report = found.setdefault(path, row | {"text": pages[path], "episodes": {}, "people": defaultdict(set)})
        report["episodes"][row["episode_id"]] = row["person_id"]
        report["people"][(row["care_setting"] or "no_cost").replace("_", " ")].add(row["person_id"])
    for report in found.values():
        report["is_shown"] = "figures are withheld" not in report["text"]
        report["rows"] = {name.lower(): cells for name, *cells in table(report["text"], "care_setting")[1:]}
    return list(found.values())


def by_peer_group(reports):
    groups = defaultdict(list)
    for report in reports:
        groups[report["program"], report["peer_group"]].append(report)
    return groups.values()


def hidden_people(report):
    shown = {name for name, cells in report["rows"].items() if cells[0] != "*"}
    return {name: people for name, people in report["people"].items() if name not in shown}


def test_no_amount_shown_rests_on_few_people(reports):
    shown = 0
    for report in (report for report in reports if report["is_shown"]):
        assert len(set(report["episodes"].values())) > 10
        assert not any(table(report["text"], name) for name in ("types", "clinical_theme", "service", "trend"))
        assert all(row[1:] == ["*"] * 4 for row in table(report["text"], "summary") if row[0] == "Median")
        for name, (own, *_) in report["rows"].items():
            if name != "total" and figure(own):
                shown += 1
                assert len(report["people"][name]) > 10
    assert shown > 10


def test_a_total_less_the_amounts_shown_rests_on_many_people(reports):
    left_overs = 0
    for report in (report for report in reports if report["rows"]):
        *parts, total = (figure(cells[0]) or 0 for cells in report["rows"].values())
        if abs(total - sum(parts)) > 0.015:
            left_overs += 1
            assert len(set().union(*hidden_people(report).values())) > 10
    assert left_overs


def test_no_small_amount_follows_from_all_the_pages_together(reports):
    """Every hidden amount is an unknown. A row's total is an equation, and so is any peers' figure for a column."""
    for members in by_peer_group([report for report in reports if report["program"] != "mips_tin_npi"]):
        unknowns = [(report, name, people) for report in members for name, people in hidden_people(report).items()]
        columns = {name for report in members for name, cells in report["rows"].items() if cells[1] != "*"} - {"total"}
        if not columns:
            continue
        equations = [[report is own for own, _, _ in unknowns] for report in members if report["is_shown"]]
        equations += [[name == column for _, name, _ in unknowns] for column in columns] + [[True] * len(unknowns)]
        for equation in equations:
            summed = [people for (_, _, people), is_in in zip(unknowns, equation, strict=True) if is_in]
            assert len(set().union(*summed)) not in SMALL
        if unknowns:
            freedom = np.abs(null_space(np.array(equations, float))).sum(axis=1)
            assert all(free > 1e-6 for free, (*_, people) in zip(freedom, unknowns, strict=True) if len(people) <= 10)


def test_no_withheld_patients_follow_from_other_reports(reports):
    def left_over(whole, parts):
        return {whole[episode] for episode in whole.keys() - {key for part in parts for key in part["episodes"]}}

    for members in by_peer_group(reports):
        if shown := [report for report in members if report["is_shown"]]:
            everyone = {key: person for report in members for key, person in report["episodes"].items()}
            assert len(left_over(everyone, shown)) not in SMALL
    mips = [report for report in reports if report["program"].startswith("mips") and report["is_shown"]]
    for group in (report for report in mips if report["program"] == "mips_tin"):
        own = [report for report in mips if report["scope"] == group["scope"] and report is not group]
        assert len(left_over(group["episodes"], own)) not in SMALL
        for first, second in combinations([group, *own], 2):
            assert len({person for _, person in first["episodes"].items() ^ second["episodes"].items()}) not in SMALL


def test_a_few_abms_episodes_with_no_clinician_do_not_follow_from_the_specialties(demo, tmp_path):
    attributed = "(select count(distinct episode_id) from fct_abms_episode_providers)"
    one_specialty = "update fct_abms_providers set specialty_code = '08'"
    three_more = (
        f"update fct_abms_provider_summaries set episode_count = {attributed} + 3 where comparison_group = 'all'"
    )
    npi = demo.value("select arg_max(npi, episode_count) from fct_abms_providers")
    episodes(copy_marts(demo, tmp_path, one_specialty, three_more), "report", "--deidentified", "--provider", npi)
    rows = table((tmp_path / "reports-deidentified" / "providers" / npi / "abms.html").read_text(), "summary")
    averages = [row[1:] for row in rows if row[0] == "Average"]
    assert len(averages) == 3 and all(figure(row[0]) and row[2:] == ["*", "*"] for row in averages)


def test_neither_order_nor_bars_hint_at_a_hidden_amount(reports):
    for report in (report for report in reports if report["rows"]):
        names = list(report["rows"])[:-1]
        assert names == sorted(names)
        assert not re.search(r'\*</td><td class="track"><i', report["text"])


@pytest.mark.parametrize("seed", range(150))
def test_no_choice_of_rows_less_columns_leaves_few_people(seed):
    dice, rows, columns = random.Random(seed), "ABCDE", "wxyz"
    sizes = {(row, column): dice.choice([0, 1, 3, 6, 9, 12, 30]) for row in rows for column in columns}
    sizes |= {(row, dice.choice(columns)): 11 for row in rows}  # a report on few people is withheld before this
    cells = {
        place: Cell(dice.random(), {f"{place[0]}{number}" for number in dice.sample(range(30), size)})
        for place, size in sizes.items()
        if size
    }
    withheld = set(rows[: seed % 3])
    hidden = amounts_to_hide(cells, withheld)
    assert all(len(cells[place].people) > 10 for place in cells.keys() - hidden)
    known = {column for _, column in cells.keys() - hidden}
    totals = [{row} for row in rows if row not in withheld] + [withheld] + [{*column} for column in known]
    totals.append({*columns} - known)
    for choice in range(2 ** len(totals)):
        chosen = set().union(*(total for bit, total in enumerate(totals) if choice >> bit & 1))
        left = [cells[row, column].people for row, column in hidden if (row in chosen) != (column in chosen)]
        assert len(set().union(*left)) not in SMALL
