"""The histories as CCW research files, which hold only the final version of a claim."""

from collections import defaultdict
from datetime import date
from decimal import Decimal

import pandas as pd
import pyreadstat
from support.files import write_csv

from medicare.histories import (
    BILL_TYPES,
    CCNS,
    CLAIM_TYPES,
    HOSPITALIST,
    PHARMACY_NPI,
    SUPPLIER_NPI,
    SUPPLIER_TIN,
    frequency,
    standing,
)

STEMS = {"carrier": "bcarrier", "irf": "inpatient"}
SAS_EPOCH = date(1960, 1, 1)


def write(people, folder):
    tables = defaultdict(list)
    for person in people:
        for version in standing(person.claims):
            claim = version.claim
            stem = STEMS.get(claim.kind, claim.kind)
            names = ("base_claims", "revenue_center") if claim.is_institutional else ("claims", "line")
            header, lines = institutional(version) if claim.is_institutional else professional(claim)
            key = {"BENE_ID": person.id, "CLM_ID": version.id, "NCH_CLM_TYPE_CD CLM_TYPE": CLAIM_TYPES[claim.kind]}
            key["CLM_THRU_DT THRU_DT"] = claim.last
            tables[f"{stem}_{names[0]}_k", claim.last.year].append(key | common(version) | header)
            tables[f"{stem}_{names[1]}_k", claim.last.year] += [key | line for line in lines]
        for version in standing(person.fills):
            tables["pde_file", version.claim.last.year].append(event(person, version))
        for year in range(max(2021, person.entitled.year), (person.died.year if person.died else 2023) + 1):
            tables["mbsf_abcd_summary", year].append(summary(person, year))
    for position, stem in enumerate(sorted({stem for stem, _ in tables})):
        for year in (2021, 2022, 2023):
            if rows := tables.get((stem, year)):
                save(folder / str(year) / f"{stem}_res000054321_req009876_{year}", rows, (position + year) % 4)
    return folder


def save(path, rows, style):
    """A row's key is a field's long name, then its short one where that differs. The four styles alternate."""
    is_sas, is_short = divmod(style, 2)
    rows = [{names.split()[-is_short]: value for names, value in row.items()} for row in rows]
    if not is_sas:
        pattern = "%Y%m%d" if is_short else "%d%b%Y"
        rows = [{k: v.strftime(pattern).upper() if isinstance(v, date) else v for k, v in row.items()} for row in rows]
        write_csv(path.with_suffix(".csv"), rows)
        return
    dates = {name: "DATE9." for row in rows for name, value in row.items() if isinstance(value, date)}
    table = pd.DataFrame([{name: sas_value(value) for name, value in row.items()} for row in rows])
    table = table.fillna({name: "" for name in table if not pd.api.types.is_numeric_dtype(table[name])})
    path.parent.mkdir(parents=True, exist_ok=True)
    pyreadstat.write_sas7bdat(table, path.with_suffix(".sas7bdat"), variable_format=dates)


def sas_value(value):
    if isinstance(value, date):
        value = (value - SAS_EPOCH).days
    return float(value) if isinstance(value, int | Decimal) else value


def common(version):
    claim = version.claim
    codes = dict(enumerate(claim.diagnoses, 1))
    return {
        "CLM_FROM_DT FROM_DT": claim.first,
        "NCH_WKLY_PROC_DT WKLY_DT": version.processed,
        "CLM_PMT_AMT PMT_AMT": claim.paid,
        "PRNCPAL_DGNS_CD": codes[1],
    } | {f"ICD_DGNS_CD{n}": codes.get(n) for n in range(1, 26 if claim.is_institutional else 13)}


def professional(claim):
    header = {
        "CARR_CLM_PMT_DNL_CD PMTDNLCD": ("0", "D", "12")[claim.number % 3] if claim.denied else "1",
        "NCH_CARR_CLM_ALOWD_AMT ALOWCHRG": sum(line.allowed for line in claim.lines),
        "PRNCPAL_DGNS_VRSN_CD": "0",
    } | {f"ICD_DGNS_VRSN_CD{n}": "0" if n <= len(claim.diagnoses) else None for n in range(1, 13)}
    lines = []
    for number, line in enumerate(claim.lines, 1):
        row = {
            "LINE_NUM": number,
            "LINE_1ST_EXPNS_DT EXPNSDT1": claim.first,
            "LINE_LAST_EXPNS_DT EXPNSDT2": claim.last,
            "LINE_PLACE_OF_SRVC_CD PLCSRVC": claim.place,
            "LINE_SRVC_CNT SRVC_CNT": 1,
            "HCPCS_CD": line.hcpcs,
            "HCPCS_1ST_MDFR_CD MDFR_CD1": None,
            "HCPCS_2ND_MDFR_CD MDFR_CD2": None,
            "LINE_NCH_PMT_AMT LINEPMT": line.paid,
            "LINE_SBMTD_CHRG_AMT LSBMTCHG": line.charge,
            "LINE_ALOWD_CHRG_AMT LALOWCHG": line.allowed,
            "LINE_PRCSG_IND_CD PRCNGIND": "N" if line.denied else "S" if claim.primary_payer == "A" else "A",
            "LINE_BENE_PRMRY_PYR_CD LPRPAYCD": claim.primary_payer,
            "LINE_ICD_DGNS_CD": line.diagnosis,
            "LINE_ICD_DGNS_VRSN_CD": "0",
        }
        if line.clinician:
            row |= zip(("TAX_NUM", "PRF_PHYSN_NPI PRFNPI", "PRVDR_SPCLTY HCFASPCL"), line.clinician, strict=True)
        else:
            row |= {"TAX_NUM": SUPPLIER_TIN, "PRVDR_NPI SUP_NPI": SUPPLIER_NPI, "PRVDR_SPCLTY HCFASPCL": "54"}
        lines.append(row)
    return header, lines


def institutional(version):
    claim = version.claim
    header = {
        "PRVDR_NUM PROVIDER": CCNS[claim.kind],
        "ORG_NPI_NUM ORGNPINM": claim.facility_npi,
        "AT_PHYSN_NPI AT_NPI": HOSPITALIST.npi,
        "CLM_FAC_TYPE_CD FAC_TYPE": BILL_TYPES[claim.kind][0],
        "CLM_SRVC_CLSFCTN_TYPE_CD TYPESRVC": BILL_TYPES[claim.kind][1],
        "CLM_FREQ_CD FREQ_CD": frequency(version),
        "CLM_MDCR_NON_PMT_RSN_CD NOPAY_CD": "N" if claim.denied else None,
        "NCH_PRMRY_PYR_CD PRPAY_CD": claim.primary_payer,
        "NCH_PRMRY_PYR_CLM_PD_AMT PRPAYAMT": 0,
        "PTNT_DSCHRG_STUS_CD STUS_CD": claim.status,
        "CLM_TOT_CHRG_AMT TOT_CHRG": claim.charge,
    }
    if claim.is_stay:
        header |= {
            "CLM_ADMSN_DT ADMSN_DT": claim.admitted,
            "NCH_BENE_DSCHRG_DT DSCHRGDT": claim.discharged,
            "CLM_DRG_CD DRG_CD": claim.drg,
            "ADMTG_DGNS_CD": "R0602",
            "ICD_PRCDR_CD1": claim.procedure,
            "CLM_UTLZTN_DAY_CNT UTIL_DAY": claim.days,
            "NCH_BENE_IP_DDCTBL_AMT DED_AMT": claim.deductible,
            "NCH_BENE_PTA_COINSRNC_LBLTY_AM COIN_AMT": claim.coinsurance,
            "NCH_BENE_BLOOD_DDCTBL_LBLTY_AM BLDDEDAM": 0,
        }
    if claim.kind == "snf":
        names = "NCH_QLFYD_STAY_FROM_DT QLFYFROM", "NCH_QLFYD_STAY_THRU_DT QLFYTHRU"
        header |= zip(names, claim.qualifying_stay, strict=True)
    elif claim.is_stay:
        header["CLM_PASS_THRU_PER_DIEM_AMT PER_DIEM"] = claim.per_diem
    elif claim.kind == "outpatient":
        header |= {"NCH_BENE_PTB_DDCTBL_AMT PTB_DED": 0, "NCH_BENE_PTB_COINSRNC_AMT PTB_COIN": claim.coinsurance}
    lines = []
    for number, line in enumerate(claim.billed_lines, 1):
        row = {"CLM_LINE_NUM CLM_LN": number, "REV_CNTR": line.revenue, "HCPCS_CD": line.hcpcs}
        row |= {"REV_CNTR_UNIT_CNT REV_UNIT": 1, "REV_CNTR_TOT_CHRG_AMT REV_CHRG": line.charge}
        if not claim.is_stay:
            row |= {"REV_CNTR_DT REV_DT": line.hcpcs and claim.first, "REV_CNTR_PMT_AMT_AMT REVPMT": line.paid}
        if claim.kind == "outpatient":
            names = "REV_CNTR_COINSRNC_WGE_ADJSTD_C WAGEADJ", "REV_CNTR_PTNT_RSPNSBLTY_PMT PTNTRESP"
            row |= dict.fromkeys(names, line.allowed - line.paid) | {"REV_CNTR_CASH_DDCTBL_AMT REVDCTBL": 0}
        lines.append(row)
    return header, lines


def event(person, version):
    fill = version.claim
    return {
        "PDE_ID": version.id,
        "BENE_ID": person.id,
        "SRVC_DT": fill.last,
        "PD_DT": version.processed,
        "PROD_SRVC_ID PRDSRVID": fill.ndc,
        "PRSCRBR_ID": fill.prescriber,
        "PRSCRBR_ID_QLFYR_CD": "01",
        "SRVC_PRVDR_ID": PHARMACY_NPI,
        "SRVC_PRVDR_ID_QLFYR_CD": "01",
        "QTY_DSPNSD_NUM QTYDSPNS": 18,
        "DAYS_SUPLY_NUM DAYSSPLY": 30,
        "ADJSTMT_DLTN_CD ADJDELCD": fill.change and "A",
        "PTNT_PAY_AMT PTPAYAMT": fill.copay,
        "CVRD_D_PLAN_PD_AMT CPP_AMT": fill.cost - fill.copay,
        "TOT_RX_CST_AMT TOTALCST": fill.cost,
    }


def summary(person, year):
    row = {
        "BENE_ID": person.id,
        "BENE_ENROLLMT_REF_YR RFRNC_YR": year,
        "STATE_CODE STATE_CD": "05",
        "BENE_BIRTH_DT BENE_DOB": person.born,
        "BENE_DEATH_DT DEATH_DT": person.died if person.died and person.died.year == year else None,
        "SEX_IDENT_CD SEX": person.sex,
        "ENTLMT_RSN_ORIG OREC": str(int(person.is_disabled)),
    }
    for month in range(1, 13):
        day = date(year, month, 1)
        is_enrolled = person.entitled <= day <= (person.died or day)
        for long, short, enrolled, otherwise in [
            ("MDCR_ENTLMT_BUYIN_IND_", "BUYIN", "C" if person.is_dual else "3", "0"),
            ("HMO_IND_", "HMOIND", "C" if person.has_part_c(day) else "0", "0"),
            ("PTD_CNTRCT_ID_", "PTDCNTRCT", "S5601" if person.has_part_d(day) else "N", "0"),
            ("DUAL_STUS_CD_", "DUAL_", "02" if person.is_dual else "NA", "00"),
            ("MDCR_STATUS_CODE_", "MDCR_STUS_CD_", person.status, "00"),
        ]:
            row[f"{long}{month:02} {short}{month:02}"] = enrolled if is_enrolled else otherwise
    return row
