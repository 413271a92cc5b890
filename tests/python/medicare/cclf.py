"""The histories as CCLF deliveries, each of which holds what was processed in the month before."""

from collections import defaultdict
from datetime import date, timedelta
from decimal import Decimal
from zipfile import ZIP_DEFLATED, ZipFile

from support.files import write_csv

from medicare.cclf_layout import LENGTHS_BEFORE_2022, WIDTHS
from medicare.histories import (
    ADJUSTMENT,
    BILL_TYPES,
    CANCELLATION,
    CCNS,
    CLAIM_TYPES,
    GIVEN_NAME,
    HOSPITALIST,
    ORIGINAL,
    PHARMACY_NPI,
    STREET,
    SUPPLIER_NPI,
    SURNAME,
    TOWN,
    ZERO,
    Version,
    frequency,
    month_end,
    versions,
)

CONVERTED_TO_CSV = date(2022, 10, 12)
REDELIVERED = {date(2021, 12, 12): date(2022, 1, 12), date(2023, 3, 12): date(2023, 6, 12)}
NO_DATE = "1000-01-01"


def write(people, folder):
    deliveries = defaultdict(lambda: defaultdict(list))
    for person in people:
        sent = [(version, claim_rows) for claim in person.claims for version in debits_and_credits(claim)]
        sent += [(version, fill_rows) for fill in person.fills for version in versions(fill)]
        for version, rows in sent:
            first = delivery_day(version.processed)
            for day in filter(None, [first, REDELIVERED.get(first)]):
                is_run_out = version.claim.last.year < day.year and 2 <= day.month <= 4
                for file, row in rows(version):
                    deliveries[day, is_run_out][file].append(identity(person, version, day) | row)
    folder.mkdir(parents=True)
    for (day, is_run_out), files in deliveries.items():
        files["8"] = [beneficiary(person, day) for person in people if person.entitled <= day]
        files["9"] = [row for person in people for row in changed_mbis(person, day)]
        deliver(folder, day, is_run_out, files)
    return folder


def delivery_day(processed):
    return month_end(processed) + timedelta(12)


def debits_and_credits(claim):
    """An adjustment comes with its original's cancellation, a month early or late. In Part B it is a new original."""
    original, *later = versions(claim)
    yield original
    for version in later:
        if version.type == ADJUSTMENT:
            day = min(version.processed + timedelta(31 * (claim.number % 3 - 1)), date(2024, 3, 31))
            yield Version(f"{claim.number}5", CANCELLATION, max(day, original.processed), original.claim)
            yield version if claim.is_institutional else version._replace(type=ORIGINAL)
        else:
            yield version


def deliver(folder, day, is_run_out, files):
    def name(file):
        year = f"R{day.year - 1 - 2000}" if is_run_out else f"Y{(day - timedelta(12)).year - 2000}"
        return f"P.A1234.ACO.ZC{file}{year}.D{day:%y%m%d}.T1015300"

    if day == CONVERTED_TO_CSV:
        for file, rows in files.items():
            rows = [{field: row.get(field) for field in WIDTHS[file]} for row in rows]
            write_csv(folder / "converted" / f"{name(file)}.csv", rows, WIDTHS[file])
        return
    summary = ["File Number  |File Description    |Total Records Count |Record Length"]
    with ZipFile(folder / name(""), "w", ZIP_DEFLATED) as archive:
        for file, widths in WIDTHS.items():
            length = sum(widths.values())
            if day.year < 2022:
                length = LENGTHS_BEFORE_2022.get(file, length)
            records = ["".join(padded(row.get(field), width) for field, width in widths.items()) for row in files[file]]
            archive.writestr(name(file), "".join(f"{record[:length]}\n" for record in records))
            summary.append(f"CCLF{file}  |{'File ' + file:43}|{len(records):11}|{length:5}")
        archive.writestr(name("0"), "\n".join(summary) + "\n")


def padded(value, width):
    text = "" if value is None else str(value)
    assert len(text) <= width, text
    if isinstance(value, int):
        return text.zfill(width)
    return text.rjust(width) if isinstance(value, Decimal) else text.ljust(width)


def identity(person, version, day):
    """What every claims file has. A row takes only the fields of its own file."""
    return {
        "CUR_CLM_UNIQ_ID": version.id,
        "BENE_MBI_ID": person.mbi(day),
        "CLM_ADJSMT_TYPE_CD": version.type,
        "CLM_EFCTV_DT": version.processed,
        "CLM_IDR_LD_DT": version.processed + timedelta(3),
    }


def claim_rows(version):
    claim = version.claim
    shared = {"CLM_TYPE_CD": CLAIM_TYPES[claim.kind], "CLM_FROM_DT": claim.first, "CLM_THRU_DT": claim.last}
    shared["DGNS_PRCDR_ICD_IND"] = "0"
    if claim.is_institutional:
        names = "PRVDR_OSCAR_NUM", "CLM_BLG_PRVDR_OSCAR_NUM", "CLM_FAC_PRVDR_OSCAR_NUM"
        shared |= dict.fromkeys(names, CCNS[claim.kind])
    return [(file, shared | row) for file, row in (part_a(version) if claim.is_institutional else part_b(claim))]


def part_a(version):
    claim = version.claim
    header = {
        "CLM_BILL_FAC_TYPE_CD": BILL_TYPES[claim.kind][0],
        "CLM_BILL_CLSFCTN_CD": BILL_TYPES[claim.kind][1],
        "CLM_BILL_FREQ_CD": frequency(version),
        "PRNCPL_DGNS_CD": claim.diagnoses[0],
        "ADMTG_DGNS_CD": "R0602" if claim.is_stay else None,
        "CLM_MDCR_NPMT_RSN_CD": "N" if claim.denied else None,
        "CLM_PMT_AMT": claim.paid,
        "CLM_NCH_PRMRY_PYR_CD": claim.primary_payer,
        "BENE_PTNT_STUS_CD": claim.status,
        "DGNS_DRG_CD": claim.drg and f"0{claim.drg}",
        "FAC_PRVDR_NPI_NUM": claim.facility_npi,
        "CLM_BLG_PRVDR_NPI_NUM": claim.facility_npi,
        "ATNDG_PRVDR_NPI_NUM": HOSPITALIST.npi,
        "CLM_MDCR_INSTNL_TOT_CHRG_AMT": claim.charge,
        "CLM_CNTL_NUM": f"2{version.id}CAA",
        "CLM_ORG_CNTL_NUM": None if version.type == ORIGINAL else f"2{claim.number}7CAA",
    }
    yield "1", header
    for number, line in enumerate(claim.billed_lines, 1):
        names = "CLM_LINE_FROM_DT", "CLM_LINE_THRU_DT", "CLM_LINE_INSTNL_REV_CTR_DT"
        row = dict.fromkeys(names, claim.first if line.hcpcs else NO_DATE)
        row |= {"CLM_LINE_NUM": number, "CLM_LINE_PROD_REV_CTR_CD": line.revenue, "CLM_LINE_HCPCS_CD": line.hcpcs}
        yield "2", row | {"CLM_LINE_SRVC_UNIT_QTY": Decimal("1.0000"), "CLM_LINE_CVRD_PD_AMT": line.paid}
    if claim.procedure:
        yield "3", {"CLM_VAL_SQNC_NUM": 1, "CLM_PRCDR_CD": claim.procedure, "CLM_PRCDR_PRFRM_DT": claim.first}
    for number, code in enumerate(claim.diagnoses, 1):
        yield "4", {"CLM_PROD_TYPE_CD": "D", "CLM_VAL_SQNC_NUM": number, "CLM_DGNS_CD": code}
    if claim.kind == "hha":  # file A covers only some claims: here, ones with no patient's share
        yield "A", {"CLM_ACTV_CARE_FROM_DT": claim.first, "CLM_PBP_RDCTN_AMT": ZERO, "CLM_MDCR_COINSRNC_AMT": ZERO}


def part_b(claim):
    for number, line in enumerate(claim.lines, 1):
        row = {
            "CLM_LINE_NUM": number,
            "CLM_CNTL_NUM": f"551{claim.number}",
            "CLM_POS_CD": claim.place,
            "CLM_LINE_FROM_DT": claim.first,
            "CLM_LINE_THRU_DT": claim.last,
            "CLM_LINE_HCPCS_CD": line.hcpcs,
            "CLM_LINE_CVRD_PD_AMT": line.paid,
            "CLM_LINE_ALOWD_CHRG_AMT": line.allowed,
            "CLM_CARR_PMT_DNL_CD": ("0", "D", "12")[claim.number % 3] if claim.denied else "1",
            "CLM_PRCSG_IND_CD": "N" if line.denied else "S" if claim.primary_payer == "A" else "A",
        }
        if claim.kind == "dme":
            yield "6", row | {"PAYTO_PRVDR_NPI_NUM": SUPPLIER_NPI, "CLM_BLG_PRVDR_NPI_NUM": SUPPLIER_NPI}
            continue
        row |= {
            "CLM_LINE_PRMRY_PYR_CD": claim.primary_payer,
            "CLM_LINE_DGNS_CD": line.diagnosis,
            "CLM_LINE_SRVC_UNIT_QTY": Decimal("1.0000"),
            "CLM_RNDRG_PRVDR_TAX_NUM": line.clinician.tin,
            "RNDRG_PRVDR_NPI_NUM": line.clinician.npi,
            "CLM_RNDRG_PRVDR_NPI_NUM": line.clinician.npi,
            "CLM_PRVDR_SPCLTY_CD": line.clinician.specialty,
        }
        yield "5", row | {f"CLM_DGNS_{n}_CD": code for n, code in enumerate(claim.diagnoses, 1)}


def fill_rows(version):
    fill, is_deletion = version.claim, version.type == CANCELLATION
    row = {
        "CLM_TYPE_CD": {ORIGINAL: "01", ADJUSTMENT: "02", CANCELLATION: "03"}[version.type],
        "CLM_LINE_NDC_CD": None if is_deletion else fill.ndc,
        "CLM_LINE_FROM_DT": fill.last,
        "PRVDR_SRVC_ID_QLFYR_CD": "01",
        "CLM_SRVC_PRVDR_GNRC_ID_NUM": PHARMACY_NPI,
        "CLM_LINE_SRVC_UNIT_QTY": Decimal("18.0000"),
        "CLM_LINE_DAYS_SUPLY_QTY": 30,
        "PRVDR_PRSBNG_ID_QLFYR_CD": "01",
        "CLM_PRSBNG_PRVDR_GNRC_ID_NUM": fill.prescriber,
        "CLM_LINE_BENE_PMT_AMT": ZERO if is_deletion else fill.copay,
        "CLM_LINE_RX_SRVC_RFRNC_NUM": fill.number,
        "CLM_LINE_RX_FILL_NUM": "0",
    }
    return [("7", row)]


def beneficiary(person, day):
    return {
        "BENE_MBI_ID": person.mbi(day),
        "BENE_FIPS_STATE_CD": "06",
        "BENE_DOB": person.born,
        "BENE_SEX_CD": person.sex,
        "BENE_MDCR_STUS_CD": person.status,
        "BENE_DUAL_STUS_CD": "02" if person.is_dual else "NA",
        "BENE_DEATH_DT": person.died if person.died and person.died < day else None,
        "BENE_RNG_BGN_DT": NO_DATE,
        "BENE_RNG_END_DT": "9999-12-31",
        "BENE_1ST_NAME": GIVEN_NAME,
        "BENE_LAST_NAME": SURNAME,
        "BENE_ORGNL_ENTLMT_RSN_CD": int(person.is_disabled),
        "BENE_ENTLMT_BUYIN_IND": "C" if person.is_dual else "3",
        "BENE_PART_A_ENRLMT_BGN_DT": person.entitled,
        "BENE_PART_B_ENRLMT_BGN_DT": person.entitled,
        "BENE_LINE_1_ADR": f"{person.number} {STREET} Lane",
        "GEO_ZIP_PLC_NAME": TOWN,
        "GEO_USPS_STATE_CD": "CA",
    }


def changed_mbis(person, day):
    """Only the latest change, so that a first MBI reaches a third through the second."""
    for change in [change for change in person.mbi_changes if change <= day][-1:]:
        before = change - timedelta(1)
        row = {"HICN_MBI_XREF_IND": "M", "CRNT_NUM": person.mbi(change), "PRVS_NUM": person.mbi(before)}
        began = max(start for start in (person.entitled, *person.mbi_changes) if start < change)
        yield row | {"PRVS_ID_EFCTV_DT": began, "PRVS_ID_OBSLT_DT": before}
