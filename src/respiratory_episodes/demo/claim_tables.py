"""Turns the ledger into the medical_claim and pharmacy_claim tables."""

import numpy as np
import pyarrow as pa

from respiratory_episodes.demo.conditions import CONDITIONS
from respiratory_episodes.demo.days import NEVER, has_overlap, is_during
from respiratory_episodes.demo.enrollment import is_changed, payer_columns
from respiratory_episodes.demo.layout import DIAGNOSIS_COLUMNS, to_arrow, to_table
from respiratory_episodes.demo.payment import payment_columns, with_flaws, with_payment_terms
from respiratory_episodes.demo.providers import NOBODY, PHARMACIES
from respiratory_episodes.demo.rows import Array, Rows, numbered, rank_in_group, stack
from respiratory_episodes.demo.simulation import Simulation

BED_SETTINGS = ["inpatient", "irf", "ltch"]


def medical_claim(sim: Simulation, chunk: int) -> pa.Table:
    claims = _ended_by_death(stack(sim.ledger.claims))
    in_bed = has_overlap(claims, claims.where(np.isin(claims["setting"], BED_SETTINGS)))
    is_billed = _is_covered(claims) & (claims["end"] <= claims["final_day"])
    kept = _in_order(claims, is_billed & ~(in_bed & (claims["place"] == "11")))
    lines = _lines_of(stack(sim.ledger.lines), kept, len(claims))
    claims = claims.where(kept)

    has_other_payer = (claims["other_coverage"] == "medical") & is_during(claims, "other")
    has_third_party = sim.dice.chance(claims, np.where(has_other_payer, 0.5, 0.001 * claims["is_medicaid"]))
    claims = with_payment_terms(claims, sim.network["wage_index"][claims["provider"]], has_third_party)
    is_professional = claims["bill_type"] == ""
    lines = with_flaws(sim.dice, lines, is_professional[lines["claim"]])
    last_day = claims["end"][lines["claim"]]
    line_columns = payment_columns(claims, lines) | {
        "claim_line_start_date": lines["start"],
        "claim_line_end_date": np.minimum(lines["end"], last_day),
        "hcpcs_code": lines["hcpcs"],
        "hcpcs_modifier_1": lines["modifier"],
        "revenue_center_code": lines["revenue"],
        "service_unit_quantity": lines["units"],
    }
    header = _identity(claims, f"M{chunk:04}") | _header(sim, claims) | _providers(sim, claims)
    header |= _diagnoses(sim, claims)
    return to_table("medical_claim", line_columns | _on_each_line(header, lines))


def pharmacy_claim(sim: Simulation, chunk: int) -> pa.Table:
    fills = stack(sim.ledger.fills)
    has_benefit = fills["has_drug_benefit"] & ~is_changed(fills, "no_drugs")
    fills = with_payment_terms(fills.where(_in_order(fills, _is_covered(fills) & has_benefit)), 1.0, False)
    lines = Rows({"claim": np.arange(len(fills))}).assign(price=fills["price"], units=fills["quantity"], number=1)
    lines = with_flaws(sim.dice, lines)
    header = _identity(fills, f"R{chunk:04}") | {
        "dispensing_date": fills["start"],
        "ndc_code": fills["ndc"],
        "days_supply": fills["days_supply"],
        "prescribing_provider_npi": sim.network["npi"][fills["clinician"]],
        "dispensing_provider_npi": PHARMACIES[fills["person"] % len(PHARMACIES)],
    }
    line_columns = payment_columns(fills, lines) | {"quantity": lines["units"]}
    return to_table("pharmacy_claim", line_columns | _on_each_line(header, lines))


def _ended_by_death(claims: Rows) -> Rows:
    died_in_care = (claims["end"] >= claims["death_day"]) & ~np.isin(claims["status"], ["", "40"])
    return claims.assign(
        end=np.minimum(claims["end"], claims["death_day"]),
        status=np.where(died_in_care, "20", claims["status"]),
    )


def _is_covered(claims: Rows) -> Array:
    """The payer sees no claims from a gap in coverage, from Medicare Advantage or from abroad."""
    in_data = (claims["first_day"] <= claims["start"]) & (claims["start"] <= claims["last_day"])
    return in_data & ~is_changed(claims, "gap", "part_c", "abroad")


def _in_order(claims: Rows, is_kept: Array) -> Array:
    """The positions of the kept claims, by person and date."""
    order = np.lexsort((claims["start"], claims["person"]))
    kept: Array = order[is_kept[order]]
    return kept


def _lines_of(lines: Rows, kept: Array, claim_count: int) -> Rows:
    """The lines of the kept claims, numbered, and pointing at their claim's new position."""
    position = np.full(claim_count, -1)
    position[kept] = np.arange(len(kept))
    claim = position[lines["claim"]]
    order = np.argsort(claim, kind="stable")
    lines = lines.assign(claim=claim).where(order[claim[order] >= 0])
    return lines.assign(number=rank_in_group(lines["claim"]) + 1)


def _on_each_line(header: dict[str, Array], lines: Rows) -> dict[str, pa.Array]:
    return {name: to_arrow(name, values).take(lines["claim"]) for name, values in header.items()}


def _identity(claims: Rows, id_prefix: str) -> dict[str, Array]:
    return payer_columns(claims) | {
        "claim_id": numbered(id_prefix, np.arange(len(claims)) + 1, 8),
        "data_source": np.full(len(claims), "demo"),
    }


def _header(sim: Simulation, claims: Rows) -> dict[str, Array]:
    is_professional = claims["bill_type"] == ""
    is_discharged = (claims["admitted"] != NEVER) & (claims["status"] != "30")
    is_drg_paid = ~np.isnan(claims["drg_base"])
    drg_system = np.where(claims["is_medicaid"], "apr-drg", "ms-drg")
    return {
        "claim_type": np.where(is_professional, "professional", "institutional"),
        "care_setting": claims["setting"],
        "claim_start_date": claims["start"],
        "claim_end_date": claims["end"],
        "admission_date": claims["admitted"],
        "discharge_date": np.where(is_discharged, claims["end"], NEVER),
        "qualifying_stay_end_date": claims["qualifying_stay_end"],
        "paid_date": claims["end"] + sim.dice.between(claims, 10, 45),
        "discharge_disposition_code": claims["status"],
        "place_of_service_code": claims["place"],
        "bill_type_code": claims["bill_type"],
        "drg_code_type": np.where(claims["drg"] == "", "", drg_system),
        "drg_code": claims["drg"],
        "drg_severity": claims["drg_severity"],
        "drg_payment_flag": np.where(np.isin(claims["setting"], BED_SETTINGS), is_drg_paid, np.nan),
        "drg_base_amount": claims["drg_base"] * claims["price_level"],
        "drg_outlier_amount": claims["drg_outlier"] * claims["price_level"],
        "procedure_code_type": np.where(claims["procedure"] == "", "", "icd-10-pcs"),
        "procedure_code_1": claims["procedure"],
        "diagnosis_code_type": np.full(len(claims), "icd-10-cm"),
        "line_diagnosis_code": np.where(is_professional, claims["diagnosis"], ""),
    }


def _providers(sim: Simulation, claims: Rows) -> dict[str, Array]:
    network = sim.network
    biller = np.where(claims["hides_provider"], NOBODY, claims["provider"])
    facility = np.where(claims["bill_type"] == "", NOBODY, biller)
    renderer = np.where(claims["bill_type"] == "", claims["clinician"], NOBODY)
    return {
        "billing_npi": network["npi"][biller],
        "billing_tin": network["tin"][biller],
        "billing_provider_id": network["npi"][biller],
        "billing_provider_type": network["provider_type"][biller],
        "facility_npi": network["npi"][facility],
        "attending_provider_id": network["npi"][claims["clinician"]],
        "rendering_npi": network["npi"][renderer],
        "rendering_tin": network["tin"][renderer],
        "rendering_specialty_code": network["specialty"][renderer],
    }


def _diagnoses(sim: Simulation, claims: Rows) -> dict[str, Array]:
    """The claim's own diagnoses, then as many of the person's conditions as are coded and fit."""
    has_condition = np.column_stack([sim.everyone[name] for name in CONDITIONS])
    claim, condition = np.nonzero(has_condition[claims["person"]])
    code = np.array([each.diagnosis for each in CONDITIONS.values()])[condition]
    is_coded = sim.dice.chance(claim, claims["coding_rate"][claim]) & (code != claims["diagnosis"][claim])
    claim, code = claim[is_coded], code[is_coded]
    column = rank_in_group(claim) + 1 + (claims["second_diagnosis"] != "")[claim]
    fits = column < len(DIAGNOSIS_COLUMNS)

    listed = np.zeros((len(DIAGNOSIS_COLUMNS), len(claims)), "U7")
    listed[0], listed[1] = claims["diagnosis"], claims["second_diagnosis"]
    listed[column[fits], claim[fits]] = code[fits]
    return dict(zip(DIAGNOSIS_COLUMNS, listed, strict=True))
