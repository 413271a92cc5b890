"""Writes CCLF deliveries. Each claim function returns (month, file number, fields) records, so histories add up."""

import zipfile
from collections import defaultdict
from itertools import count

from support.declarations import call_macro

# test_cclf_files.py holds these positions to CMS's dictionary.
FILES = {
    number.upper(): (lengths, required | optional)
    for number, _, lengths, required, optional in call_macro("intake/formats/cclf_layout.sql", "cclf_files")
}
OLD, JULY, AUGUST, RUN_OUT = "Y21.D211210", "Y23.D230710", "Y23.D230810", "R23.D240210"
TIN, NPI, COPD, ALBUTEROL = "100000001", "1000000001", "J449", "00173068220"
SURNAME = "MUÑOZ"
claim_numbers = count(1)


def new_id():
    return f"{next(claim_numbers):013}"


def money(amount):
    return amount if isinstance(amount, str) else f"{amount: .2f}"


def beneficiary(month=RUN_OUT, **fields):
    row = {"bene_dob": "1950-01-01", "bene_sex_cd": 2, "bene_mdcr_stus_cd": 10, "bene_entlmt_buyin_ind": 3}
    row |= {"bene_part_a_enrlmt_bgn_dt": "2015-01-01", "bene_part_b_enrlmt_bgn_dt": "2015-01-01"}
    return [(month, "8", row | {"bene_death_dt": "9999-12-31", "bene_dual_stus_cd": "NA"} | fields)]


def change(previous, current, month=AUGUST):
    return [(month, "9", {"prvs_num": previous, "crnt_num": current})]


def part_b(*payments, kind=0, day="2023-03-01", month=JULY, effective="2023-06-20", number="5", **fields):
    row = {"cur_clm_uniq_id": new_id(), "clm_adjsmt_type_cd": kind, "clm_efctv_dt": effective, "clm_cntl_num": day}
    row |= dict.fromkeys(["clm_from_dt", "clm_thru_dt", "clm_line_from_dt", "clm_line_thru_dt"], day)
    row |= {"clm_line_hcpcs_cd": "99213", "clm_carr_pmt_dnl_cd": "01", "clm_prcsg_ind_cd": "A", "clm_pos_cd": 11}
    if number == "5":
        row |= {"clm_dgns_1_cd": COPD, "dgns_prcdr_icd_ind": 0, "clm_rndrg_prvdr_tax_num": TIN}
        row |= {"rndrg_prvdr_npi_num": NPI, "clm_prvdr_spclty_cd": 29, "clm_line_prmry_pyr_cd": "~"}
    amounts = ["clm_line_cvrd_pd_amt", "clm_line_alowd_chrg_amt"]
    return [
        (month, number, row | {"clm_line_num": line} | dict.fromkeys(amounts, money(paid)) | fields)
        for line, paid in enumerate(payments, 1)
    ]


def part_a(paid, kind=0, effective="2023-06-20", lines=None, month=JULY, **fields):
    """`lines` are revenue codes and payments. Without them, one line has the whole payment."""
    claim = {"cur_clm_uniq_id": fields.pop("cur_clm_uniq_id", None) or new_id()}
    header = {"clm_type_cd": 40, "clm_from_dt": "2023-03-01", "clm_thru_dt": "2023-03-01", "prncpl_dgns_cd": COPD}
    header |= {"clm_pmt_amt": money(paid), "clm_adjsmt_type_cd": kind, "clm_efctv_dt": effective}
    header |= {"clm_bill_fac_type_cd": 1, "clm_bill_clsfctn_cd": 3, "clm_bill_freq_cd": {1: 8, 2: 7}.get(kind, 1)}
    header |= dict.fromkeys(["prvdr_oscar_num", "clm_blg_prvdr_oscar_num"], "010001") | {"dgns_prcdr_icd_ind": 0}
    records = [(month, "1", claim | header | {"fac_prvdr_npi_num": "1000000009"} | fields)]
    for number, (revenue, amount) in enumerate([("0450", paid)] if lines is None else lines, 1):
        line = {"clm_line_num": number, "clm_line_prod_rev_ctr_cd": revenue, "clm_line_cvrd_pd_amt": money(amount)}
        dates = ["clm_line_from_dt", "clm_line_thru_dt", "clm_line_instnl_rev_ctr_dt"]
        records.append((month, "2", claim | line | dict.fromkeys(dates, "1000-01-01")))
    return records


def part_d(claim_type="01", effective="2023-06-20", month=JULY, day="2023-03-05", **fields):
    row = {"cur_clm_uniq_id": new_id(), "clm_type_cd": claim_type, "clm_efctv_dt": effective, "clm_line_from_dt": day}
    row |= {"clm_adjsmt_type_cd": {"01": 0, "03": 1}.get(claim_type, 2), "clm_line_rx_srvc_rfrnc_num": 77}
    row |= {"clm_line_days_suply_qty": 30, "prvdr_prsbng_id_qlfyr_cd": "01", "clm_prsbng_prvdr_gnrc_id_num": NPI}
    if claim_type != "03":
        row |= {"clm_line_ndc_cd": ALBUTEROL, "clm_line_bene_pmt_amt": money(47)}
    return [(month, "7", row | fields)]


def again(records, month=AUGUST, **fields):
    return [(month, number, row | fields) for _, number, row in records]


def episode():
    """Two visits of $100 that make an episode of 2023."""
    return part_b(100, day="2022-09-01") + part_b(100, day="2022-10-01")


def record(number, row, is_old=False):
    lengths, fields = FILES[number]
    text = [" "] * max(lengths)
    for name, (first, last) in fields.items():
        value = str(row.get(name, ""))
        assert len(value) <= last - first + 1, name
        text[first - 1 : last] = value.ljust(last - first + 1)
    if number == "8":
        text[126 : 126 + len(SURNAME)] = SURNAME
    return "".join(text)[: min(lengths) if is_old else None]


def deliveries(histories):
    """Each month's rows by file. A history belongs to the MBI that names it, who gets a row in CCLF8."""
    months = defaultdict(lambda: {number: [] for number in FILES})
    for mbi, records in histories.items():
        for month, number, row in records + ([] if any(number == "8" for _, number, _ in records) else beneficiary()):
            months[month][number].append({"bene_mbi_id": mbi} | row)
    return months


def members(month, files):
    summary = ["File Number  |File Description    |Total Records Count |Record Length"]
    summary += [f"CCLF{number}  |A file  |{len(rows):11}|{max(FILES[number][0]):5}" for number, rows in files.items()]
    lines = {"0": summary} | {
        number: [record(number, row, month == OLD) for row in rows] for number, rows in files.items()
    }
    return {
        f"P.A1234.ACO.ZC{number}{month}.T10000{position:02}": "".join(f"{row}\r\n" for row in rows).encode("latin-1")
        for position, (number, rows) in enumerate(lines.items())
    }


def write_zip(folder, month, contents):
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"P.A1234.ACO.ZC{month}.T1000000"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in contents.items():
            archive.writestr(name, data)
    return path
