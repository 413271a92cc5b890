"""Prescription fills. The NDCs are real; the prices are invented."""

from typing import NamedTuple

import numpy as np

from respiratory_episodes.demo.causes import DEARER_INHALERS, INHALER_PRICE_MULTIPLIER
from respiratory_episodes.demo.rows import Array, Rows, look_up
from respiratory_episodes.demo.simulation import Simulation


class Drug(NamedTuple):
    ndc: str
    days_supply: int
    quantity: int
    price: float


DRUGS = {
    "albuterol": Drug("00173068220", 25, 18, 52),
    "fluticasone": Drug("00173060200", 90, 180, 430),
    "fluticasone_salmeterol": Drug("00173069600", 90, 180, 620),
    "budesonide_formoterol": Drug("00186037020", 90, 31, 590),
    "tiotropium": Drug("00597007541", 90, 90, 680),
    "umeclidinium_vilanterol": Drug("00173086906", 90, 180, 700),
    "triple_inhaler": Drug("00173088710", 90, 180, 900),
    "montelukast": Drug("00054025913", 90, 90, 40),
    "prednisone": Drug("00054001820", 5, 10, 6),
    "daily_prednisone": Drug("00054001720", 90, 90, 18),
    "azithromycin": Drug("00069306030", 5, 6, 14),
    "varenicline": Drug("00069046903", 28, 56, 380),
    "atorvastatin": Drug("00093505898", 90, 90, 22),
    "metformin": Drug("00093104810", 90, 180, 14),
    "furosemide": Drug("00054429725", 90, 90, 9),
}
ASTHMA_CONTROLLERS = {
    "fluticasone": 30,
    "fluticasone_salmeterol": 30,
    "budesonide_formoterol": 25,
    "montelukast": 15,
}
COPD_CONTROLLERS = {
    "tiotropium": 40,
    "umeclidinium_vilanterol": 20,
    "triple_inhaler": 15,
    "budesonide_formoterol": 25,
}
UNRELATED_DRUGS = {"high_cholesterol": "atorvastatin", "diabetes": "metformin", "heart_failure": "furosemide"}


def dispense_routine_drugs(sim: Simulation) -> None:
    dice, patients = sim.dice, sim.patients
    controller = np.where(
        sim.is_about_asthma(patients),
        dice.pick(patients, ASTHMA_CONTROLLERS),
        dice.pick(patients, COPD_CONTROLLERS),
    )
    users = dice.sample(patients.assign(drug=controller), np.where(patients["is_medicare"], 0.92, 0.7))
    refills = sim.at_practice(dice.regular(users, 4, jitter=0.1))
    # An expensive practice's patients refill more often and pay more for each fill.
    refills = dice.sample(refills, 0.62 * refills["efficiency"] ** 0.4 * refills["risk"] ** 0.2)
    is_dearer = sim.has_cause(refills, DEARER_INHALERS) & (refills["drug"] != "montelukast")
    price = refills["efficiency"] ** 0.6 * refills["risk"] ** 0.2 * np.where(is_dearer, INHALER_PRICE_MULTIPLIER, 1)
    _dispense(sim, refills, refills["drug"], price)

    for drug, per_year in (("albuterol", 0.9), ("prednisone", 0.12)):
        fills = dice.occasional(patients, per_year * patients["risk"] ** 0.5)
        _dispense(sim, sim.by_efficiency(fills, 1), drug)
    _dispense(sim, dice.occasional(patients, 0.15 * patients["smoking"]), "varenicline")
    _dispense(sim, dice.regular(dice.sample(patients, 0.008), 4, jitter=0), "daily_prednisone")
    for condition, drug in UNRELATED_DRUGS.items():
        _dispense(sim, dice.regular(dice.sample(sim.having(condition), 0.7), 3), drug)


def dispense_after_exacerbation(sim: Simulation, discharges: Rows) -> None:
    is_asthma = discharges["is_asthma"]
    shares = {
        "prednisone": 0.7,
        "albuterol": 0.35,
        "azithromycin": 0.4 * ~is_asthma,
        "fluticasone": 0.2 * is_asthma,
    }
    for drug, share in shares.items():
        fills = sim.dice.sample(discharges, np.asarray(share))
        _dispense(sim, fills.assign(start=fills["start"] + sim.dice.between(fills, 0, 2)), drug)


def _dispense(sim: Simulation, fills: Rows, drug: Array | str, intensity: Array | float = 1.0) -> None:
    fields = {
        field: look_up(np.asarray(drug), {name: getattr(each, field) for name, each in DRUGS.items()})
        for field in Drug._fields
    }
    fields["price"] = fields["price"] * intensity * sim.dice.noise(fills, 0.08)
    own = {name: fills[name] for name in ("person", "start")}
    sim.ledger.fills.append(Rows(own, fills.people).assign(clinician=sim.at_practice(fills)["clinician"], **fields))
