"""A CCW delivery of two years, with header and line files in each form that they come in."""

from datetime import date, datetime

import pandas as pd
import pyreadstat
import pytest
from input.ccw import REQUEST, carrier, delimited, facility, fixed_width, summary
from input.folders import write_files
from support.build import build, try_build

pytestmark = pytest.mark.xdist_group("ccw")

SHORT_NAMES = {
    **{"NCH_CLM_TYPE_CD": "CLM_TYPE", "CLM_FROM_DT": "FROM_DT", "CLM_THRU_DT": "THRU_DT", "CLM_PMT_AMT": "PMT_AMT"},
    **{"CLM_LINE_NUM": "CLM_LN", "REV_CNTR_DT": "REV_DT", "REV_CNTR_PMT_AMT_AMT": "REVPMT", "PRVDR_NUM": "PROVIDER"},
}
# A person's primary payer code on a visit within the episode, and whether it excludes the episode.
PAYERS = {"working": ("A", True), "conditional": ("C", False), "override": ("M", False), "plain": ("", False)}
DENIAL_CODES = {"1": True, "9": True, "A": True, "B": True, "0": False, "D": False, "00": False, "12": False}
PEOPLE = [*PAYERS, "denied_stay", "long_ago", "codes", "months", "stays", "halves"]


def visits(day):
    return [carrier(person, f"{person[:6]}{day}", day) for person in [*PAYERS, "denied_stay", "long_ago"]]


def halves(claims):
    return [header for header, _ in claims], [line for _, lines in claims for line in lines]


def save_sas(path, records):
    """Under short names, with dates and amounts as SAS holds them."""
    table = pd.DataFrame(records)
    days = [name for name in table if name.endswith("_DT")]
    for name in days:
        table[name] = [float((datetime.strptime(day, "%d%b%Y") - datetime(1960, 1, 1)).days) for day in table[name]]
    for name in table.filter(like="_AMT"):
        table[name] = pd.to_numeric(table[name])
    formats = {SHORT_NAMES[name]: "DATE9." for name in days}
    pyreadstat.write_sas7bdat(table.rename(columns=SHORT_NAMES), path, variable_format=formats)


def name(stem, year, ending="csv"):
    return f"{year}/{stem}_{REQUEST}_{year}.{ending}"


@pytest.fixture(scope="module")
def ccw(tmp_path_factory):
    root, day = tmp_path_factory.mktemp("ccw"), "15JUN2023"
    early = [*visits("03OCT2022"), *visits("01NOV2022")]
    early += [carrier("long_ago", "old", "10JAN2022", [{"LINE_BENE_PRMRY_PYR_CD": "A"}], PRNCPAL_DGNS_CD="I10")]
    late = [carrier(who, f"{who}!", "15MAR2023", [{"LINE_BENE_PRMRY_PYR_CD": PAYERS[who][0]}]) for who in PAYERS]
    late += [carrier("codes", f"code{code}", day, CARR_CLM_PMT_DNL_CD=code) for code in DENIAL_CODES]
    late += [carrier("halves", "no_lines", day, []), carrier("halves", "disputed", day)]
    headers, lines = halves(late)
    headers += [headers[0], carrier("halves", "disputed", day, CARR_CLM_PMT_DNL_CD="0")[0]]
    lines += carrier("halves", "no_header", day)[1]
    stays = [
        facility("stays", "first", day, NCH_BENE_IP_DDCTBL_AMT="1600.00", FINL_STD_AMT="2100.00"),
        facility("stays", "adjusted", day, CLM_FREQ_CD="7", CLM_PMT_AMT="500.00"),
        facility("stays", "rehab", "15JUL2023", PRVDR_NUM="36T001"),
        facility("denied_stay", "denied", "15MAR2023", CLM_MDCR_NON_PMT_RSN_CD="B", NCH_PRMRY_PYR_CD="E"),
        facility("halves", "no_revenue", day, []),
    ]
    priced = [("0450", "30.00"), ("0320", "10.00"), ("0001", "40.00")]
    clinic = [facility("stays", "twice", day, priced, NCH_CLM_TYPE_CD="40", CLM_SRVC_CLSFCTN_TYPE_CD="3")]
    single = [("0450", "40.00"), ("0001", "")]
    clinic += [facility("months", f"single{n}", f"{n}MAY2023", single, NCH_CLM_TYPE_CD="40") for n in range(10, 32)]
    # A test within the deductible, and a scan with coinsurance.
    shares = {"CLM_PMT_AMT": "400.00", "NCH_BENE_PTB_DDCTBL_AMT": "150.00", "NCH_BENE_PTB_COINSRNC_AMT": "100.00"}
    clinic += [facility("months", "shares", day, [("0460", "0"), ("0610", "400.00")], NCH_CLM_TYPE_CD="40", **shares)]
    clinic[-1][1][0]["REV_CNTR_CASH_DDCTBL_AMT"] = "150.00"
    clinic[-1][1][1]["REV_CNTR_COINSRNC_WGE_ADJSTD_C"] = "100.00"
    months = {"MDCR_ENTLMT_BUYIN_IND_01": "0", "MDCR_ENTLMT_BUYIN_IND_02": "1", "MDCR_ENTLMT_BUYIN_IND_03": "B"}
    months |= {"HMO_IND_04": "C", "HMO_IND_05": "4", "PTD_CNTRCT_ID_06": "N", "DUAL_STUS_CD_07": "02"}
    months |= {"MDCR_STATUS_CODE_08": "11", "BENE_DEATH_DT": "20DEC2023", "STATE_CODE": "55"}
    event = {"BENE_ID": "plain", "PDE_ID": "1", "SRVC_DT": day, "PROD_SRVC_ID": "98765432101", "TOT_RX_CST_AMT": "9.00"}
    drugs = [
        event | {"BN": "UNHEARDOF", "GNN": "BUDESONIDE/FORMOTEROL FUMARATE", "GCDF_DESC": "HFA AEROSOL WITH ADAPTER"},
        event | {"PDE_ID": "2", "PROD_SRVC_ID": "98765432202", "BN": "SYMBICORT", "GNN": "BUDESONIDE/FORMOTEROL"},
    ]
    tables = {
        name("bcarrier_claims_k", 2023): headers,
        name("bcarrier_line_k", 2023): lines,
        name("mbsf_abcd_summary", 2022): [summary(person, 2022) for person in PEOPLE],
        name("mbsf_abcd_summary", 2023): [summary(who, 2023, **months if who == "months" else {}) for who in PEOPLE],
        name("pde_file", 2023): drugs,
        "other_coverage.csv": [{"person_id": "codes", "coverage_start_date": "2020-01-01", "primary_payer_flag": 1}],
    }
    for stem, claims in [("inpatient", stays), ("outpatient", clinic)]:
        tables[name(f"{stem}_base_claims_k", 2023)], tables[name(f"{stem}_revenue_center_k", 2023)] = halves(claims)
    files = {path: delimited(records) for path, records in tables.items()}
    for stem, records in zip(["bcarrier_claims_k", "bcarrier_line_k"], halves(early), strict=True):
        files[name(stem, 2022, "dat")], files[name(stem, 2022, "fts")] = fixed_width(records)
    folder = write_files(root / "input", files)
    for stem, records in zip(["outpatient_base_claims_k", "outpatient_revenue_center_k"], halves(clinic), strict=True):
        save_sas(folder / name(stem, 2023, "sas7bdat"), records)
    return build(root, input_dir=folder, input_format="rif", measures=["mips"], max_rejected_share=0.2)


def test_another_primary_payer_excludes_the_episode_that_it_touches(ccw):
    expected = {person: is_excluded for person, (_, is_excluded) in PAYERS.items()}
    rows = ccw.rows("select distinct person_id, is_excluded_other_primary_payer from fct_mips_episodes")
    assert sorted(tuple(row.values()) for row in rows) == sorted(
        (expected | {"denied_stay": True, "long_ago": False}).items()
    )


def test_a_file_of_other_coverage_is_read_beside_the_claims(ccw):
    assert ccw.column("select person_id from stg_other_coverage_rows where source_file = 'other_coverage.csv'") == [
        "codes"
    ]


def test_denial_codes(ccw):
    paid = ccw.column("select claim_id from stg_medical_claim_lines where person_id = 'codes'")
    assert set(paid) == {f"code{code}" for code, is_paid in DENIAL_CODES.items() if is_paid}


def test_a_line_takes_its_header_once(ccw):
    assert ccw.row(
        """
        select claim_start_date, principal_diagnosis_code, tin, allowed_amount
        from stg_medical_claim_rows where claim_id = 'working!'
        """
    ) == {
        "claim_start_date": date(2023, 3, 15),
        "principal_diagnosis_code": "J449",
        "tin": "012345678",
        "allowed_amount": 100,
    }


def test_a_line_keeps_its_own_deductible_and_coinsurance(ccw):
    sql = "select allowed_amount from stg_medical_claim_lines where claim_id = 'shares' order by claim_line_number"
    assert ccw.column(sql) == [150, 500]


def test_a_stay_has_its_standardized_amount(ccw):
    assert ccw.value("select sum(standardized_amount) from stg_medical_claim_lines where claim_id = 'first'") == 2100


def test_each_final_facility_claim_costs_its_own_total(ccw):
    rows = ccw.rows(
        """
        select claim_id, care_setting, sum(paid_amount), sum(allowed_amount)
        from stg_medical_claim_lines where person_id = 'stays' group by all
        """
    )
    assert {tuple(row.values()) for row in rows} == {
        ("first", "inpatient", 1000, 2600),
        ("adjusted", "inpatient", 500, 500),
        ("rehab", "irf", 1000, 1000),
        ("twice", "outpatient", 1000, 1000),
    }


def test_a_claim_in_both_csv_and_sas_is_shared_out_once(ccw):
    sql = "select revenue_center_code, paid_amount from stg_medical_claim_lines where claim_id = 'twice'"
    assert sorted(tuple(row.values()) for row in ccw.rows(f"{sql} and paid_amount != 0")) == [
        ("0320", 250),
        ("0450", 750),
    ]


def test_a_total_line_does_not_make_one_service_several(ccw):
    sql = "select sum(row_count) from int_fitness_claim_groups where care_setting = 'outpatient' and has_several_lines"
    assert ccw.value(sql) == 2
    assert ccw.value("select verdict from rpt_measure_fitness where check_name = 'first_line_totals'") == "ok"


def test_a_half_without_the_other_is_rejected_at_its_own_row(ccw):
    rows = ccw.rows("select claim_id, source_file, source_row_number, amount, reason from fct_rejected_claim_lines")
    no_lines = "no line file holds the lines of this claim"
    assert {tuple(row.values()) for row in rows} == {
        ("no_lines", name("bcarrier_claims_k", 2023), 13, 100, no_lines),
        ("no_revenue", name("inpatient_base_claims_k", 2023), 5, 1000, no_lines),
        ("no_header", name("bcarrier_line_k", 2023), 14, 100, "no header file holds the claim of this line"),
        ("disputed", name("bcarrier_line_k", 2023), 13, 100, "the claim has several headers, which disagree"),
    }


@pytest.mark.parametrize(
    ("condition", "months"),
    [
        ("not has_part_a", [1, 3]),
        ("not has_part_b", [1, 2]),
        ("has_part_c", [4]),
        ("not has_part_d", [6]),
        ("dual_status_code = '02'", [7]),
        ("medicare_status_code = '11'", [8]),
        ("not is_abroad and death_date = '2023-12-20' and birth_date = '1950-03-05'", list(range(1, 13))),
    ],
)
def test_monthly_enrolment(ccw, condition, months):
    sql = "select month(start_date) from stg_eligibility_rows where person_id = 'months' and year(start_date) = 2023"
    assert ccw.column(f"{sql} and {condition} order by 1") == months


def test_names_resolve_an_unknown_ndc(ccw):
    rows = ccw.rows("select * from int_drugs")
    assert len(rows) == 2
    for row in rows:
        assert row["route"] == "inhaled", row
        assert "budesonide" in str(row["ingredients"]).lower() and "formoterol" in str(row["ingredients"]).lower()


def test_a_file_without_its_other_half_stops_the_build(tmp_path):
    visit, visit_lines = carrier("p", "1", "15JUN2023")
    files = {
        "bcarrier_claims_2023.csv": [visit, carrier("p", "2", "16JUN2023")[0]],
        "bcarrier_line_2023.csv": visit_lines,
        "bcarrier_claims_2022.csv": [carrier("p", "3", "15JUN2022")[0]],
        "snf_revenue_center.csv": facility("p", "4", "15JUN2023")[1],
    }
    folder = write_files(tmp_path / "input", {path: delimited(records) for path, records in files.items()})
    result = try_build(tmp_path, "--select", "+stg_rif__medical_claim", input_dir=folder, input_format="rif")
    assert not result.succeeded
    assert "bcarrier_claims_2022.csv holds claim headers, and no file holds their lines" in result.output
    assert "snf_revenue_center.csv holds claim lines, and no file holds their headers" in result.output
    assert "2023.csv holds" not in result.output
