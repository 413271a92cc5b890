"""One set of histories, as CMS delivers it and as CSV conversions beside an eligibility file."""

from datetime import date

import pytest
from support.build import build
from support.files import write_csv, write_tables

from cclf.feed import (
    AUGUST,
    JULY,
    NPI,
    OLD,
    RUN_OUT,
    again,
    beneficiary,
    change,
    deliveries,
    episode,
    members,
    new_id,
    part_a,
    part_b,
    part_d,
    write_zip,
)

pytestmark = pytest.mark.xdist_group("cclf")

VISIT, CHANGED, CLAIM, FILL = part_b(80, 20), part_b(80), part_a(90, lines=[("0450", 50), ("0320", 50)]), part_d()
CANCELLED, STAY = part_b(80), new_id()
STAY_FIELDS = {"clm_type_cd": 60, "clm_bill_clsfctn_cd": 1, "clm_thru_dt": "2023-03-05", "dgns_drg_cd": "0191"}

# Expected: the paid amounts of the lines that stand.
MONEY = {
    # The Information Packet's examples, in 5.3.2: $260 and $707.
    "CMS_PART_A": (
        part_a(200, 0, "2023-07-20")
        + part_a(0, 2, "2023-09-20", month=RUN_OUT)
        + part_a(200, 1, "2023-08-07", month=AUGUST)
        + part_a(210, 2, "2023-09-20", month=RUN_OUT)
        + part_a(0, 2, "2023-08-07", month=AUGUST)
        + part_a(0, 1, "2023-10-07", month=RUN_OUT)
        + part_a(50, clm_thru_dt="2023-03-02"),
        [0, 50, 210],
    ),
    "CMS_PART_B": (part_b(380, 227, 0) + part_b(380, 227, 0, kind=1) + part_b(380, 227, 100), [100, 227, 380]),
    "SAME_AMOUNT": (part_a(70) + part_a(70, 1) + part_a(70, 2), [70]),
    "TWO_FINALS": (part_a(70) + part_a(30, 2, "2023-06-25"), [30, 70]),
    "NEW_THRU": (part_a(70) + part_a(70, 1) + part_a(75, 2, clm_thru_dt="2023-03-02"), [75]),
    "ELSEWHERE": (part_a(71) + part_a(71, 1, prvdr_oscar_num="010002", clm_blg_prvdr_oscar_num="010002"), [71]),
    "NO_PARTNER": (part_b(60) + part_b(55, kind=1), [60]),
    "SHORT_A": (
        part_a(70, month=OLD, clm_blg_prvdr_oscar_num="")
        + part_a(70, 1, clm_blg_prvdr_oscar_num="01S001")
        + part_a(75, 2),
        [75],
    ),
    "SHORT_B": (part_b(65, month=OLD), [65]),
    "TWICE": (VISIT + again(VISIT), [20, 80]),
    "TWICE_A": (CLAIM + again(CLAIM), [45, 45]),
    "RESTATED": (CHANGED + again(CHANGED, RUN_OUT, clm_line_cvrd_pd_amt="85.00"), [85]),
    "TWICE_GONE": (CANCELLED + again(CANCELLED) + part_b(80, kind=1), []),
    "DME": (part_b(40, number="6") + part_b(40, number="6", kind=1) + part_b(45, number="6", kind=2), [45]),
    "DENIED": (
        part_a(10, clm_mdcr_npmt_rsn_cd="N") + part_b(11, clm_carr_pmt_dnl_cd="0") + part_b(12, clm_prcsg_ind_cd="C"),
        [],
    ),
    "ADDS_UP": (part_a(100, lines=[("0450", 100), ("0320", 0), ("0001", 100)]), [0, 0, 100]),
    "SHARED": (part_a(98, lines=[("0450", 90), ("0320", 10), ("0001", 100)]), [9.8, 88.2]),
    "UNPAID": (part_a(0, lines=[("0450", 90)]), [0, 0]),
    "NO_LINES": (part_a(33, lines=[]), [33]),
    "STAY": (
        part_a(9000, lines=[("0120", 0), ("0250", 0)], cur_clm_uniq_id=STAY, prvdr_oscar_num="012001", **STAY_FIELDS)
        + [
            (JULY, "4", {"cur_clm_uniq_id": STAY, "clm_prod_type_cd": kind, "clm_val_sqnc_num": n, "clm_dgns_cd": code})
            for kind, n, code in [("E", 1, "W19XXXA"), ("D", 10, "I10"), ("D", 2, "E119"), ("D", 1, "J449")]
        ]
        + [(JULY, "3", {"cur_clm_uniq_id": STAY, "clm_val_sqnc_num": 1, "clm_prcdr_cd": "5A1935Z"})]
        + [(JULY, "A", {"cur_clm_uniq_id": STAY, "clm_pbp_rdctn_amt": "250.00"})] * 2,
        [4500, 4500],
    ),
    "CHAIN3": (
        part_b(10, bene_mbi_id="CHAIN1")
        + part_b(10, kind=1, bene_mbi_id="CHAIN2")
        + part_b(15, bene_mbi_id="CHAIN1")
        + change("CHAIN1", "CHAIN2", JULY)
        + change("CHAIN2", "CHAIN3")
        + change("CHAIN3", "CHAIN3", RUN_OUT),
        [15],
    ),
    "CIRCLE1": (
        part_b(16, bene_mbi_id="CIRCLE0")
        + part_b(17, bene_mbi_id="CIRCLE2")
        + change("CIRCLE0", "CIRCLE2", JULY)
        + change("CIRCLE1", "CIRCLE2", JULY)
        + change("CIRCLE2", "CIRCLE1"),
        [16, 17],
    ),
    # A run-out file's name sorts before the year's others.
    "REMAPPED": (
        part_b(18, bene_mbi_id="MOVED") + change("MOVED", "WRONG") + change("MOVED", "REMAPPED", RUN_OUT),
        [18],
    ),
}

# Expected: the days of supply of the fills that stand.
FILLS = {
    "ADJUSTED": (part_d() + part_d("02", "2023-07-20", AUGUST, clm_line_days_suply_qty=60), [60]),
    "DELETED": (FILL + part_d("03", month=AUGUST) + again(FILL, RUN_OUT), []),
    "RESENT": (part_d() + part_d("03", "2023-06-21") + part_d("04", "2023-06-22", clm_line_days_suply_qty=9), [9]),
    "OTHER_RX": (
        part_d(clm_line_rx_srvc_rfrnc_num=78) + part_d("03", "2023-06-21", clm_line_ndc_cd="00173068220"),
        [30],
    ),
}

# Expected: the episode's exclusions, by the feed alone.
EPISODES = {
    "PLAIN": (episode() + part_d(day="2023-04-05"), None),
    "RENAMED": (again(episode(), JULY, bene_mbi_id="NAMED") + change("NAMED", "RENAMED"), None),
    "WORKING_B": (episode() + part_b(5, clm_line_prmry_pyr_cd="A"), "other_primary_payer"),
    "WORKING_A": (episode() + part_a(5, clm_nch_prmry_pyr_cd="A"), "other_primary_payer"),
    "PRIMARY": (episode() + part_a(5, clm_nch_prmry_pyr_cd="N"), None),
    "LATE_B": (episode() + beneficiary(bene_part_b_enrlmt_bgn_dt="2022-08-01"), "no_parts_a_b"),
    "DROPPED_B": (episode() + beneficiary(JULY) + beneficiary(AUGUST, bene_entlmt_buyin_ind=1), "no_parts_a_b"),
    "DIED_LATER": (episode() + beneficiary(bene_death_dt="2024-01-05", bene_entlmt_buyin_ind=0) * 2, None),
    "NOT_DEAD": (episode() + beneficiary(JULY, bene_death_dt="2022-07-02") + beneficiary(), None),
    "LEFT": (episode() + beneficiary(JULY), None),
}
OTHERS = {
    "BAD_ROWS": part_b("12.3.4") + part_b(5, kind=7) + part_a(5)[1:],
    "NEW_DUAL": beneficiary(JULY) + beneficiary(AUGUST, bene_dual_stus_cd="02") + beneficiary(bene_dual_stus_cd="02"),
    "LATEST": part_b(1, day="2023-12-31", month=RUN_OUT, effective="2024-01-20"),
}
HISTORIES = {name: case[0] for table in (MONEY, FILLS, EPISODES) for name, case in table.items()} | OTHERS
VARIABLES = {"input_format": "cclf", "max_rejected_share": 0.2}


@pytest.fixture(scope="module")
def delivered(tmp_path_factory):
    """Zips, and one month unzipped."""
    folder = tmp_path_factory.mktemp("cclf")
    for month, files in deliveries(HISTORIES).items():
        if month == AUGUST:
            (folder / "input" / "august").mkdir(parents=True)
            for name, data in members(month, files).items():
                (folder / "input" / "august" / name).write_bytes(data)
        else:
            write_zip(folder / "input", month, members(month, files))
    return build(folder, input_dir=folder / "input", measures=["mips"], **VARIABLES)


@pytest.fixture(scope="module")
def converted(tmp_path_factory):
    """One CSV for all months of a file, with ids that lost their zeros in one of them."""
    folder = tmp_path_factory.mktemp("cclf_csv")
    for number in "123456789A":
        rows = [
            {name.upper(): value for name, value in row.items()} | {"FILE_NAME": f"P.A1234.ACO.ZC{number}{month}.T1"}
            for month, files in sorted(deliveries(HISTORIES).items())
            for row in files[number]
        ]
        if number == "2":
            rows = [row | {"CUR_CLM_UNIQ_ID": int(row["CUR_CLM_UNIQ_ID"])} for row in rows]
        write_csv(folder / "input" / ("partb_physicians.csv" if number == "5" else f"cclf{number}.csv"), rows)
    span = {"birth_date": "1950-01-01", "enrollment_start_date": "2020-01-01", "part_d_flag": 1}
    write_tables(
        folder / "input",
        eligibility=[
            span | {"person_id": "NAMED" if name == "RENAMED" else name, "part_c_flag": int(name == "LEFT")}
            for name in HISTORIES
        ],
        other_coverage=[{"person_id": "NAMED", "coverage_start_date": "2023-01-01", "primary_payer_flag": 1}],
    )
    return build(folder, input_dir=folder / "input", measures=["mips"], **VARIABLES)


@pytest.fixture(params=["delivered", "converted"])
def built(request):
    return request.getfixturevalue(request.param)


def verdict(built, check_name):
    return built.value("select verdict from rpt_measure_fitness where check_name = ?", check_name)


def exclusions(built, person):
    return built.value("select nullif(exclusion_reasons, '') from fct_mips_episodes where person_id = ?", person)


@pytest.mark.parametrize("person", MONEY)
def test_what_stands(built, person):
    sql = "select cast(coalesce(paid_amount, 0) as double) from stg_medical_claim_lines where person_id = ? order by 1"
    assert built.column(sql, person) == MONEY[person][1]


@pytest.mark.parametrize(("person", "total"), [("CMS_PART_A", 260), ("CMS_PART_B", 707)])
def test_debits_and_credits_add_up_to_what_stands(built, person, total):
    assert built.value("select sum(paid_amount) from stg_medical_claim_rows where person_id = ?", person) == total


@pytest.mark.parametrize("person", FILLS)
def test_part_d_is_final_action(built, person):
    sql = "select days_supply from stg_pharmacy_claim_lines where person_id = ?"
    assert built.column(sql, person) == FILLS[person][1]


def test_every_delivered_line_has_a_fate(built):
    numbers = [number for history in HISTORIES.values() for _, number, _ in history]
    # TWICE_A, SHARED, UNPAID, NO_LINES and STAY have a row for their header.
    sql = "select sum(row_count) from rpt_spend_reconciliation where source_table = ?"
    assert built.value(sql, "medical_claim") == sum(number in "256" for number in numbers) + 5
    assert built.value(sql, "pharmacy_claim") == numbers.count("7")
    assert built.value("select bool_or(is_missed) from rpt_input_files") is False


def test_a_stay_has_its_codes_in_order(built):
    columns = "care_setting, drg_code, diagnosis_codes, procedure_codes, line_end_date"
    row = built.row(f"select distinct {columns} from stg_medical_claim_lines where person_id = 'STAY'")
    assert list(row.values()) == ["ltch", "191", "J449|E119|I10|W19XXXA", "5A1935Z", date(2023, 3, 5)]


def test_rejected_rows_name_their_file_and_row(delivered):
    files = deliveries(HISTORIES)[JULY]
    rows = delivered.rows("from fct_rejected_claim_lines order by source_file, source_row_number")
    assert [row["reason"] for row in rows] == [
        "the line has no claim in CCLF1",
        "allowed_amount is not an amount",
        "CLM_ADJSMT_TYPE_CD is not 0, 1 or 2",
    ]
    for row, number in zip(rows, "255", strict=True):
        assert f"/P.A1234.ACO.ZC{number}{JULY}" in row["source_file"]
        assert files[number][row["source_row_number"] - 1]["cur_clm_uniq_id"] == row["claim_id"]


@pytest.mark.parametrize(
    ("check_name", "words"),
    [
        ("cclf_lone_cancellations", "2 cancellations, of $126.00,"),
        ("cclf_missing_delivery", "184 days pass between the deliveries of 2023-08-10 and 2024-02-10."),
        ("cclf_circular_mbis", "1 chains"),
        ("cclf_claims_without_lines", "1 institutional claims have no lines"),
        ("cclf_payment_reductions", "1 institutional claims were paid $250.00 less"),
        ("cclf_people_who_left", "2 living people"),
    ],
)
def test_doubts_are_warnings(delivered, check_name, words):
    assert delivered.column("select distinct status from rpt_input_acceptance where check_name = ?", check_name) == [
        "warning"
    ]
    assert f"WARNING: {words}" in delivered.output


@pytest.mark.parametrize("person", EPISODES)
def test_exclusions(delivered, person):
    assert exclusions(delivered, person) == EPISODES[person][1]


def test_missing_deliveries_reach_the_verdict(delivered):
    """Eighteen months lie between those of December 2021 and July 2023."""
    sql = "select value from int_fitness_source_findings where check_name = 'missing_months'"
    assert sorted(delivered.column(sql)) == [5, 18]
    assert verdict(delivered, "missing_months") == "unfit"


def test_a_status_holds_from_its_delivery(delivered):
    sql = "select start_date, is_dual from int_enrolment_spans where person_id = 'NEW_DUAL' order by 1"
    assert [tuple(row.values()) for row in delivered.rows(sql)] == [(date(2015, 1, 1), False), (date(2023, 8, 1), True)]


def test_an_eligibility_file_takes_the_place_of_entitlement_dates(delivered, converted):
    assert (verdict(delivered, "assumed_enrolment"), verdict(converted, "assumed_enrolment")) == ("caution", "ok")
    found = [exclusions(converted, person) for person in ("LATE_B", "LEFT", "RENAMED")]
    assert found == [None, "part_c", "other_primary_payer"]
    assert converted.value("select death_date from int_people where person_id = 'DIED_LATER'") == date(2024, 1, 5)


def test_a_copay_is_no_cost_and_its_fill_still_attributes(built):
    row = built.row("select observed_cost, stratum from fct_mips_episodes where person_id = 'PLAIN'")
    assert row["observed_cost"] == 200
    assert row["stratum"].endswith("_without_part_d")
    assert built.value("select bool_or(has_part_d) from fct_mips_episodes") is False
    assert verdict(built, "missing_drug_cost") == "caution"
    assert built.column("select npi from int_mips_prescribers") == [NPI]
