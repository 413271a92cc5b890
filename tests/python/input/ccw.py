"""Small CCW files, under the codebooks' long names."""

from input.forms import with_header

REQUEST = "res000012345_req001234"


def carrier(person, claim, day, lines=({},), **header):
    """A header and its lines."""
    keys = {"BENE_ID": person, "CLM_ID": claim, "NCH_CLM_TYPE_CD": "71", "CLM_THRU_DT": day}
    claim_row = {"CLM_FROM_DT": day, "CARR_CLM_PMT_DNL_CD": "1", "PRNCPAL_DGNS_CD": "J449"}
    claim_row |= {"CLM_PMT_AMT": "80.00", "NCH_CARR_CLM_ALOWD_AMT": "100.00"}
    line_row = {"HCPCS_CD": "99213", "LINE_NCH_PMT_AMT": "80.00", "LINE_ALOWD_CHRG_AMT": "100.00"}
    line_row |= {"TAX_NUM": "012345678", "PRF_PHYSN_NPI": "1234567893", "PRVDR_SPCLTY": "29", "LINE_PRCSG_IND_CD": "A"}
    line_row |= {"LINE_1ST_EXPNS_DT": day, "LINE_LAST_EXPNS_DT": day, "LINE_BENE_PRMRY_PYR_CD": ""}
    return keys | claim_row | header, [keys | {"LINE_NUM": n} | line_row | own for n, own in enumerate(lines, 1)]


def facility(person, claim, day, lines=(("0120", ""), ("0001", "")), **header):
    """A header, and a line for each revenue code and payment."""
    keys = {"BENE_ID": person, "CLM_ID": claim, "NCH_CLM_TYPE_CD": "60", "CLM_THRU_DT": day}
    claim_row = {"CLM_FROM_DT": day, "CLM_PMT_AMT": "1000.00", "PRNCPAL_DGNS_CD": "J441", "PRVDR_NUM": "360001"}
    claim_row |= {"CLM_FAC_TYPE_CD": "1", "CLM_SRVC_CLSFCTN_TYPE_CD": "1", "CLM_FREQ_CD": "1"}
    return keys | claim_row | header, [
        keys | {"CLM_LINE_NUM": number, "REV_CNTR": code, "REV_CNTR_DT": day, "REV_CNTR_PMT_AMT_AMT": payment}
        for number, (code, payment) in enumerate(lines, 1)
    ]


def summary(person, year, **changes):
    row = {"BENE_ID": person, "BENE_ENROLLMT_REF_YR": year, "BENE_BIRTH_DT": "05MAR1950", "BENE_DEATH_DT": ""}
    row |= {"SEX_IDENT_CD": "2", "ENTLMT_RSN_ORIG": "0", "STATE_CODE": "36"}
    monthly = {"MDCR_ENTLMT_BUYIN_IND": "3", "HMO_IND": "0", "PTD_CNTRCT_ID": "S1234"}
    monthly |= {"DUAL_STUS_CD": "NA", "MDCR_STATUS_CODE": "10"}
    return row | {f"{name}_{month:02}": value for name, value in monthly.items() for month in range(1, 13)} | changes


def delimited(records):
    rows = with_header(records)
    return "".join(",".join("" if cell is None else str(cell) for cell in row) + "\n" for row in rows).encode()


def fixed_width(records, row_count=None):
    """A .dat file and its .fts, with columns 15 bytes wide."""
    names, *rows = with_header(records)
    data = "".join("".join(f"{'' if cell is None else cell:<15}" for cell in row) + "\r\n" for row in rows)
    lines = [f"Columns in File: {len(names)}", f"Exact File Quantity (Rows): {row_count or len(rows):,}", ""]
    lines += ["No. Long name Short name Type Start Width Label", "--- --------- ---------- ---- ----- ----- -----"]
    for position, name in enumerate(names):
        kind, width = ("NUM", "15.2") if name.endswith("_AMT") else ("CHAR", "15")
        lines.append(f"{position + 1:<4}{name:<33}{name[:8]:<9}{kind:<5}{position * 15 + 1:<6}{width:<6}Label 1")
    return data.encode(), "\r\n".join([*lines, "", "- End of Document -"]).encode()
