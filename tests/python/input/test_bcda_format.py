"""Two stacked BCDA exports in one build, each scenario as a person of its own."""

import gzip
import json
from datetime import date

import pytest
from input import fhir
from input.fhir import FEBRUARY, MARCH, amounts, cms, concept, coverage, facility, fill, info, patient, visit
from support.build import PUBLIC_DATA, build, public_data

pytestmark = pytest.mark.xdist_group("bcda")

NOT_FINAL = {"action": "NotFinalAction"}
LATER = {"updated": FEBRUARY}
CANCEL = {"adjustment": "1", "control": "c", **LATER}

# Person: their claims as (writer, amount, elements), and the fate of each.
VERSIONS = {
    "sent_twice": [(visit, 100, {"id": "same"}, "replaced"), (visit, 90, {"id": "same", **LATER}, "kept")],
    "later_in_another_zone": [
        (visit, 100, {"id": "zoned", "updated": "2025-01-01T01:00:00-05:00"}, "kept"),
        (visit, 90, {"id": "zoned", "updated": "2025-01-01T03:00:00Z"}, "replaced"),
    ],
    "same_control_number": [(visit, 100, {"control": "c", **LATER}, "kept"), (visit, 90, {"control": "c"}, "replaced")],
    "names_the_original": [
        (visit, 100, {"control": "c"}, "replaced"),
        (visit, 90, {"original": "c", **LATER}, "replaced"),
        (visit, 80, {"original": "c", "updated": MARCH}, "kept"),
    ],
    "original_not_sent": [(visit, 90, {"original": "c"}, "replaced"), (visit, 80, {"original": "c", **LATER}, "kept")],
    "chain": [
        (visit, 100, {"control": "c", "updated": MARCH}, "replaced"),
        (visit, 90, {"control": "d", "original": "c", **LATER}, "replaced"),
        (visit, 80, {"original": "d"}, "kept"),
    ],
    "original_marked_later": [
        (visit, 100, {"control": "c", "updated": MARCH, **NOT_FINAL}, "replaced"),
        (visit, 90, {"control": "c", "adjustment": "2", **LATER}, "kept"),
    ],
    "last_is_not_final": [
        (visit, 100, {"control": "c"}, "replaced"),
        (visit, 90, {"control": "c", "adjustment": "2", **LATER, **NOT_FINAL}, "replaced"),
    ],
    "cancelled_and_billed_anew": [
        (visit, 100, {"control": "c"}, "replaced"),
        (visit, 100, CANCEL, "void"),
        (visit, 100, {}, "kept"),
    ],
    "cancelled_by_a_negative": [
        (visit, 100, {"control": "c"}, "replaced"),
        (visit, -100, CANCEL, "replaced"),
        (visit, 100, {}, "kept"),
    ],
    "cancelled_and_adjusted_at_once": [
        (visit, 90, CANCEL | {"adjustment": "2"}, "kept"),
        (visit, 100, CANCEL, "replaced"),
    ],
    "cancelled_after_its_rebill_on_one_day": [
        (visit, 100, {"control": "c", "created": "2024-01-05"}, "replaced"),
        (visit, 90, {"control": "c", "created": "2024-06-01"}, "kept"),
        (visit, 100, CANCEL | {"created": "2024-06-01"}, "replaced"),
    ],
    "in_process": [
        (visit, 100, {"control": "c"}, "kept"),
        (visit, 90, {"control": "c", "system": "SharedSystem", **LATER}, "replaced"),
        (visit, 80, {"system": "SharedSystem"}, "pending"),
        (visit, 70, {"outcome": "partial"}, "pending"),
        (visit, 60, {"use": "preauthorization", "billablePeriod": {}, "type": cms("CLM-TYPE", "B")}, "pending"),
    ],
    "denials": [
        (visit, 100, {"infos": [info("CLM_CARR_PMT_DNL_CD", "D")]}, "denied"),
        (visit, 90, {"codes": {"CLM_PRCSG_IND_CD": "N"}}, "denied"),
        (visit, 80, {"infos": [info("CLM_CARR_PMT_DNL_CD", "1")], "codes": {"CLM_PRCSG_IND_CD": "A"}}, "kept"),
    ],
    "unknown_kind": [(visit, 100, {"type": cms("EOB-TYPE", "VISION")}, "rejected")],
    "fill_adjusted": [(fill, 300, {"control": "c"}, "replaced"), (fill, 200, {"control": "c", **LATER}, "kept")],
    "fill_deleted_beside_another": [
        (fill, 300, {"control": "c", "payment": {"date": "2023-07-06"}}, "replaced"),
        (fill, 300, CANCEL | {"payment": {"date": "2023-07-20"}}, "void"),
        (fill, 300, {"payment": {"date": "2023-07-06"}}, "kept"),
    ],
    "fill_of_the_deleted_type": [
        (fill, 300, {"control": "c"}, "replaced"),
        (fill, 300, {"control": "c", "type": cms("CLM-TYPE-CD", "3"), **LATER}, "void"),
    ],
    "refill": [(fill, 300, {"control": "c"}, "kept"), (fill, 300, {"control": "c", "day": "2023-08-05"}, "kept")],
}

STAY = {
    "adjudication": [
        *amounts(CLM_INSTNL_PER_DIEM_AMT=5, CLM_MDCR_IP_BENE_DDCTBL_AMT=1600, CLM_FINL_STDZD_PYMT_AMT=7000),
        {"category": cms("Adjudication", "CLM_INSTNL_CVRD_DAY_CNT"), "value": 4},
    ],
    "total": amounts(CLM_MDCR_COINSRNC_AMT=400, CLM_MDCR_DDCTBL_AMT=2000),
    "infos": [
        info("drg", "190"),
        info("discharge-status", "06"),
        {"category": concept("C4BB", "typeofbill"), "code": concept("https://www.nubc.org/TypeOfBill", "0117")},
        {"category": concept("C4BB", "admissionperiod"), "timingPeriod": {"start": "2023-07-28", "end": "2023-08-01"}},
    ],
}
PART_B_SHARES = {"total": amounts(CLM_MDCR_COINSRNC_AMT=40, CLM_MDCR_DDCTBL_AMT=60)}
FACILITIES = [
    facility("facility", "stay", "INPATIENT", 8000, {"0001": 0, "0120": 0, "0250": 0}, **STAY),
    facility("facility", "clinic", "OUTPATIENT", 400, {"0450": 300, "0300": 100, "0001": 400}, **PART_B_SHARES),
    facility("facility", "no_items", "HOSPICE", 70, {}),
    facility("facility", "irf", "INPATIENT", 10, {"0120": 0}, ccn="22T002"),
    facility("facility", "ltch", "INPATIENT", 20, {"0120": 0}, ccn="222000"),
    facility("facility", "snf", "SNF", 30, {"0120": 0}),
    facility("facility", "home_health", "HHA", 40, {"0551": 0}),
    facility("facility", "unpaid", "SNF", 50, {"0120": 0}, infos=[info("CLM_MDCR_NPMT_RSN_CD", "N")]),
]
# A test within the deductible, and a scan with coinsurance.
LINE_SHARES = facility(
    "plain",
    "shares",
    "OUTPATIENT",
    400,
    {"0460": 0, "0610": 400},
    total=amounts(CLM_MDCR_COINSRNC_AMT=100, CLM_MDCR_DDCTBL_AMT=150),
)
LINE_SHARES["item"][0]["adjudication"] += amounts(CLM_LINE_MDCR_DDCTBL_AMT=150)
LINE_SHARES["item"][1]["adjudication"] += amounts(CLM_LINE_INSTNL_ADJSTD_AMT=100)

# Person: the elements of a third visit, and whether it shows another primary payer.
PAYERS = {
    "plain": ({}, False),
    "line_payer": ({"codes": {"CLM_PRMRY_PYR_CD": "A"}}, True),
    "claim_payer": ({"infos": [info("CLM_NCH_PRMRY_PYR_CD", "E")]}, True),
    "medicare_first": ({"codes": {"CLM_PRMRY_PYR_CD": "M"}}, False),
    "payer_in_process": ({"codes": {"CLM_PRMRY_PYR_CD": "A"}, "system": "SharedSystem"}, False),
}

CHANGING = [
    coverage("changing", "A", "2010-01-01"),
    coverage("changing", "A", "2015-01-01", updated=FEBRUARY, BENE_MDCR_STUS_CD="11", BENE_MDCR_ENTLMT_RSN_CD="1"),
    coverage("changing", "B", "2016-01-01"),
    coverage("changing", "C", "2018-01-01"),
    coverage("changing", "C", "2018-01-01", "2018-12-31", FEBRUARY, "cancelled"),
    coverage("changing", "D", "2018-01-01"),
    coverage("changing", "D", "2024-01-01", updated=FEBRUARY),
    coverage("changing", "DUAL", "2020-01-01", "2020-06-30", BENE_DUAL_STUS_CD="02"),
    coverage("changing", "DUAL", "2024-01-01", "9999-12-31", FEBRUARY, BENE_DUAL_STUS_CD="01"),
]
FAULTY = [coverage("faulty", "A", "soon"), coverage("faulty", "B", status="cancelled"), coverage("faulty", "E")]


def episode(person, second_person=None):
    return [visit(person, f"{person}-a"), visit(second_person or person, f"{person}-b", day="2023-07-31")]


@pytest.fixture(scope="module")
def bcda(tmp_path_factory):
    root = tmp_path_factory.mktemp("bcda")
    folder = root / "input"
    claims = [
        write(person, f"{person}-{number}", amount, **elements)
        for person, versions in VERSIONS.items()
        for number, (write, amount, elements, _) in enumerate(versions)
    ]
    for person, (elements, _) in PAYERS.items():
        claims += [*episode(person), visit(person, f"{person}-c", day="2023-09-01", **elements)]
    claims += [*FACILITIES, LINE_SHARES, *episode("merged", "old_id"), fill("plain", "plain-fill")]
    claims += [visit(person, f"{person}-visit") for person in VERSIONS if VERSIONS[person][0][0] is fill]
    people = [*VERSIONS, *PAYERS, "facility", "merged"]
    patients = [patient(person) for person in [*people, "changing", "faulty", "uncovered"]]
    patients.append(patient("old_id", link=[{"type": "replaced-by", "other": {"reference": "Patient/merged"}}]))
    fhir.save(folder / "1" / "0b1f.ndjson", claims[::2])
    fhir.save(folder / "2" / "0b1f.ndjson.gz", claims[1::2])
    fhir.save(folder / "2" / "again.ndjson", [*FACILITIES[:2], fill("plain", "plain-fill")])
    fhir.save(folder / "0" / "9a", [patient("changing", FEBRUARY, deceasedDateTime="2024-12-30T23:00:00-06:00")])
    fhir.save(folder / "1" / "9a", patients)
    fhir.save(folder / "1" / "7c", [*FAULTY, *CHANGING, *(coverage(one, part) for one in people for part in "ABD")])
    (folder / "other_coverage.csv").write_text("person_id,coverage_start_date\nchanging,2020-01-01\n")
    # CMS's samples share one claim id and control number, so each is given its own.
    for path in (PUBLIC_DATA / "bcda_v3").glob("*.json"):
        text = path.read_text().replace("NON-UNIQUE-ID-HERE", path.stem).replace("DOOPITY-DOOP-DOOP", path.stem)
        fhir.save(folder / "samples" / f"{path.stem}.ndjson", [json.loads(text)])
    return build(
        root,
        *("--select", "+fct_mips_episodes +rpt_spend_reconciliation +fct_rejected_claim_lines rpt_input_files"),
        *("--indirect-selection", "cautious"),
        input_dir=folder,
        input_format="bcda",
        measures=["mips"],
        measurement_year=2024,
        max_rejected_share=0.5,
    )


def fates(bcda, person):
    rows = [
        row
        for table, key in {"medical_claim": "row_key", "pharmacy_claim": "rowid + 1"}.items()
        for row in bcda.rows(
            f"""
            select claim_id, coalesce(fate, 'kept') as fate
            from (select *, {key} as key from stg_{table}_rows) as claim_rows
            left join stg_rows_set_aside as aside on aside.source_table = '{table}' and aside.row_key = claim_rows.key
            where person_id = ?
            """,
            person,
        )
    ]
    return {row["claim_id"]: row["fate"] for row in rows}


@pytest.mark.parametrize("person", VERSIONS)
def test_which_version_stands(bcda, person):
    found = fates(bcda, person)
    assert [found[f"{person}-{n}"] for n in range(len(VERSIONS[person]))] == [row[-1] for row in VERSIONS[person]]


def test_a_carrier_line_has_its_tin_clinician_and_specialty(bcda):
    expected = {
        "tin": fhir.TIN,
        "rendering_npi": fhir.NPI,
        "rendering_specialty_code": "29",
        "hcpcs_code": "99213",
        "hcpcs_modifiers": "25|GT",
        "place_of_service_code": "11",
        "diagnosis_codes": "J4540|I10",
        "line_diagnosis_code": "J4540",
        "allowed_amount": 100,
        "paid_amount": 80,
    }
    assert bcda.row(f"select {', '.join(expected)} from stg_medical_claim_rows where claim_id = 'plain-a'") == expected


def test_a_line_keeps_its_own_deductible_and_coinsurance(bcda):
    sql = "select allowed_amount from stg_medical_claim_lines where claim_id = 'shares' order by claim_line_number"
    assert bcda.column(sql) == [150, 500]


def test_a_fill_sent_twice_costs_its_gross_amount_once(bcda):
    expected = {"ndc_code": "00173068220", "allowed_amount": 300, "paid_amount": 290, "days_supply": 30}
    expected |= {"quantity": 8.125, "prescribing_provider_npi": fhir.NPI}
    assert bcda.row(f"select {', '.join(expected)} from stg_pharmacy_claim_lines where person_id = 'plain'") == expected


def test_facility_amounts_and_settings(bcda):
    rows = bcda.rows("""
        select claim_id, revenue_center_code, care_setting, paid_amount, allowed_amount, standardized_amount
        from stg_medical_claim_lines where person_id = 'facility' and (paid_amount != 0 or allowed_amount != 0)
    """)
    assert sorted((tuple(row.values()) for row in rows), key=str) == [
        ("clinic", "0300", "outpatient", 100, 125, None),
        ("clinic", "0450", "outpatient", 300, 375, None),
        ("home_health", "0551", "home_health", 40, 40, None),
        ("irf", "0120", "irf", 10, 10, None),
        ("ltch", "0120", "ltch", 20, 20, None),
        ("no_items", None, "hospice", 70, 70, None),
        ("snf", "0120", "snf", 30, 30, None),
        ("stay", "0120", "inpatient", 8000 + 4 * 5, 8020 + 1600 + 400, 7000),
    ]
    assert fates(bcda, "facility")["unpaid"] == "denied"


def test_a_stay(bcda):
    expected = {"drg_code": "190", "discharge_disposition_code": "06", "bill_type_code": "117"}
    expected |= {"admission_date": date(2023, 7, 28), "discharge_date": date(2023, 8, 1)}
    sql = f"select distinct {', '.join(expected)} from stg_medical_claim_lines where claim_id = 'stay'"
    assert bcda.row(sql) == expected


@pytest.mark.parametrize("person", PAYERS)
def test_another_primary_payer_excludes_the_episode(bcda, person):
    excluded = bcda.value("select is_excluded_other_primary_payer from fct_mips_episodes where person_id = ?", person)
    assert excluded == PAYERS[person][1]


def test_claims_under_a_merged_id_make_one_episode(bcda):
    sql = "select person_id from fct_mips_episodes where person_id in ('merged', 'old_id')"
    assert bcda.column(sql) == ["merged"]


def test_enrolment_follows_each_part(bcda):
    parts = ", ".join(f"if(has_part_{part}, '{part}', '')" for part in "abcd")
    rows = bcda.rows(f"""
        select start_date::text, concat({parts}), is_dual, least(end_date, date '2099-01-01')::text
        from int_enrolment_spans where person_id = 'changing' order by start_date
    """)
    assert [tuple(row.values()) for row in rows] == [
        ("2015-01-01", "a", False, "2015-12-31"),
        ("2016-01-01", "ab", False, "2017-12-31"),
        ("2018-01-01", "abcd", False, "2018-12-31"),
        ("2019-01-01", "abd", False, "2019-12-31"),
        ("2020-01-01", "abd", True, "2020-06-30"),
        ("2020-07-01", "abd", False, "2023-12-31"),
        ("2024-01-01", "abd", True, "2099-01-01"),
    ]
    assert bcda.row("""
        select distinct birth_date, death_date, sex, has_esrd, is_originally_disabled
        from int_enrolment_spans where person_id = 'changing'
    """) == {
        "birth_date": date(1950, 2, 3),
        "death_date": date(2024, 12, 30),
        "sex": "female",
        "has_esrd": True,
        "is_originally_disabled": True,
    }
    assert bcda.column("select distinct is_assumed from stg_eligibility_rows") == [True]


def test_enrolment_that_cannot_be_used_is_rejected_at_its_line(bcda):
    rows = bcda.rows("""
        select person_id, source_file, source_row_number from fct_rejected_claim_lines
        where source_table = 'eligibility' order by all
    """)
    last_line = len(VERSIONS) + len(PAYERS) + 5
    expected = [*(("faulty", "1/7c", line) for line in (1, 2, 3)), ("uncovered", "1/9a", last_line)]
    assert [tuple(row.values()) for row in rows] == expected


def test_every_item_has_a_fate_and_every_file_a_row(bcda):
    folder = bcda.database.parent / "input"
    paths = [path for path in folder.rglob("*") if path.is_file()]
    texts = [gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes() for path in paths]
    resources = [json.loads(line) for text in texts for line in text.splitlines() if line.startswith(b"{")]
    item_count = sum(len(resource["item"]) or 1 for resource in resources if "item" in resource)
    assert bcda.value("select sum(row_count) from rpt_spend_reconciliation") == item_count
    read = bcda.column("select source_file from rpt_input_files where is_read")
    assert sorted(read) == sorted(path.relative_to(folder).as_posix() for path in paths)


def test_cms_samples_reach_the_standard_columns(bcda):
    public_data("bcda_v3")
    settings = bcda.rows(
        "select distinct claim_id, care_setting from stg_bcda__medical_claim where person_id = '12345'"
    )
    assert {row["claim_id"].partition("-")[2]: row["care_setting"] for row in settings} == {
        **{"": "inpatient", "Carrier": "professional", "MCS": "professional", "DME": "dme", "HHA": "home_health"},
        **{"Hospice": "hospice", "Outpatient": "outpatient", "SNF": "snf"},
    }
    drug = bcda.row("select * from stg_pharmacy_claim_rows where person_id = '123456789'")
    assert (drug["ndc_code"], drug["allowed_amount"], drug["quantity"]) == ("00071015523", 45.5, 60)
    span = bcda.row("select * from int_enrolment_spans where person_id = '123456789'")
    assert all(span[flag] for flag in ["has_part_a", "has_part_b", "has_part_c", "has_part_d", "is_dual", "has_esrd"])


def test_a_standard_eligibility_file_takes_the_place_of_coverage(tmp_path):
    resources = [patient("1"), coverage("1", "A", BENE_MDCR_STUS_CD="11"), visit("1", "c")]
    fhir.save(tmp_path / "input" / "all.ndjson", resources)
    (tmp_path / "input" / "eligibility.csv").write_text(
        "person_id,birth_date,enrollment_start_date,enrollment_end_date,part_c_flag\n1,,2022-01-01,2022-06-30,1\n"
    )
    arguments = "--select", "+stg_eligibility_rows rpt_input_files", "--indirect-selection", "cautious"
    built = build(tmp_path, *arguments, input_dir=tmp_path / "input", input_format="bcda", measures=["mips"])
    expected = {"start_date": date(2022, 1, 1), "has_part_c": True, "birth_date": date(1950, 2, 3)}
    expected |= {"medicare_status_code": "11", "payer_type": "medicare"}
    row = built.row("select * from stg_eligibility_rows")
    assert {name: row[name] for name in expected} == expected
    assert not row["is_assumed"]
