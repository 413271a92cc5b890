"""What a provider is shown of one patient."""

import pytest
from mips.histories import ASTHMA, LISINOPRIL
from reports.commands import copy_marts, episodes
from reports.pages import figure, table

from causes.histories import RESCUE, SHARES_THE_BUILD, fill, patient, visit

pytestmark = SHARES_THE_BUILD
TIN = "100000004"
ALCOHOL, HIV, DEPRESSION = "F1020", "B20", "F329"
TELLING = [ALCOHOL, HIV, DEPRESSION, "lcohol", "HIV", "epress", "ubstance", "Second Clinic"]


def add_people(people):
    people.add_provider("B1", provider_name="First Clinic")
    people.add_provider("B2", provider_name="Second Clinic")
    history = patient(
        visit("2022-12-01", diagnoses=f"{ALCOHOL} {HIV}"),
        visit(200, diagnoses=ALCOHOL, amount=70),
        visit(190, diagnoses="M1711", amount=60),
        fill(180, LISINOPRIL, 5),
        fill(170, RESCUE, 40),
        tin=TIN,
        billing_provider_id="B1",
    )
    # The group's own claim is included whole, whatever its first diagnosis.
    own = {"billing_tin": TIN, "billing_provider_id": "B2"}
    people.add("private", history + patient(tin=TIN, diagnoses=f"{DEPRESSION} {ASTHMA}", amount=33, **own)[2:])


def page_of(built, folder, *options):
    episode_id = built.value("select episode_id from fct_mips_episodes where person_id = 'private'")
    episodes(built, "report", "--episode", episode_id, "--output-dir", folder, *options)
    return (folder / "episodes" / f"{episode_id}.html").read_text()


def test_unrelated_care_is_only_a_total(built, tmp_path):
    text = page_of(built, tmp_path)
    assert "3 lines for $135.00" in text
    assert not any(word in text for word in ["M1711", LISINOPRIL, "isinopril", "$60.00", "$70.00", "24 Jun 2023"])
    assert [figure(row[-1]) for row in table(text, "lines")[1:]] == [100, 100, 100, 33, 40]


def test_unrelated_care_on_request(built, tmp_path):
    text = page_of(built, tmp_path, "--show-unrelated")
    assert len(table(text, "lines")[1:]) == 8
    assert "Lisinopril" in text and "M1711" in text


@pytest.mark.parametrize("options", [[], ["--show-unrelated"]])
def test_sensitive_care_is_masked(built, tmp_path, options):
    text = page_of(built, tmp_path, *options)
    assert [word for word in TELLING if word in text.partition("</style>")[2].partition("<script>")[0]] == []
    (masked,) = (row for row in table(text, "lines") if row[-1] == "$33.00")
    assert masked[1:4] == ["Withheld for privacy", "", ""]
    assert masked[5] == "Withheld for privacy"
    assert ["Withheld for privacy", "1", "$33.00"] in table(text, "rules")


def test_lines_have_names_and_billers(built, tmp_path):
    first, *_, inhaler = table(page_of(built, tmp_path), "lines")[1:]
    assert "visit" in first[1].lower() and "asthma" in first[2].lower() and first[3] == "First Clinic"
    assert inhaler[1].startswith("Albuterol")


def test_earlier_marts_show_no_code_since_any_may_be_sensitive(built, tmp_path):
    dropped = [f"alter table fct_mips_episode_{name} drop is_sensitive" for name in ("claim_lines", "risk_factors")]
    text = page_of(copy_marts(built, tmp_path, *dropped, keep="dim_codes".__ne__), tmp_path / "pages")
    assert "Build again" in text and len(table(text, "lines")[1:]) == 5
    assert DEPRESSION not in text and ASTHMA not in text
