"""The synthetic practices, facilities and clinicians, with their planted efficiency."""

from collections.abc import Sized
from typing import NamedTuple

import numpy as np

from respiratory_episodes.demo import causes
from respiratory_episodes.demo.dice import Dice
from respiratory_episodes.demo.rows import Array, Rows, numbered, stack

NOBODY = 0  # the position of a provider whose every field is blank
EFFICIENCY_LOG_SD = 0.3
PRACTICE_SIZE = 4
# A5, pharmacy, is a specialty that MIPS does not cover.
PRACTICE_SPECIALTIES = {"08": 30, "11": 30, "29": 17, "03": 5, "50": 10, "97": 5, "A5": 3}
HOSPITAL_STAFF = {"emergency": "93", "hospitalist": "C6", "heart": "06", "joints": "20", "chest": "33"}


class Kind(NamedTuple):
    provider_type: str
    patients_each: int
    staff: int = 0


KINDS = {
    "practice": Kind("21", 240, PRACTICE_SIZE),
    "hospital": Kind("01", 1100, len(HOSPITAL_STAFF)),
    "out_of_state_hospital": Kind("01", 12_000, len(HOSPITAL_STAFF)),
    "drg_exempt_hospital": Kind("01", 12_000, len(HOSPITAL_STAFF)),
    "emergency_clinic": Kind("50", 12_000, len(HOSPITAL_STAFF)),
    "nursing_facility": Kind("86", 1500),
    "rehabilitation_facility": Kind("03", 6000),
    "long_stay_facility": Kind("04", 6000),
    "home_health_agency": Kind("60", 3000),
    "hospice": Kind("44", 6000),
    "equipment_supplier": Kind("76", 3000),
    "ambulance_service": Kind("82", 3000),
}
# They have no cost or staff of their own, so they are in the directory and not in the network.
PHARMACIES = numbered("98", np.arange(8) + 1, 8)
PLANTED_KINDS = ["practice", "hospital"]


class Network:
    """All providers in one table. Claims refer to them by position."""

    def __init__(self, dice: Dice, patients: float, plant_causes: bool = False) -> None:
        kinds = KINDS | {"practice": KINDS["practice"]._replace(patients_each=causes.PRACTICE_PATIENTS)}
        organisations = _organisations(dice, patients, kinds if plant_causes else KINDS)
        if plant_causes:
            cause = causes.planted_causes(organisations["kind"] == "practice")
            alike = {"efficiency": 1.0, "size": 1.0, "follow_up_rate": causes.FOLLOW_UP_RATE}
            organisations = organisations.assign(cause=cause, **alike)
        # Clinicians follow the organisations, so a clinician is `first_clinician` + their place on the staff.
        staff = organisations["staff"]
        organisations = organisations.assign(first_clinician=len(staff) + np.cumsum(staff) - staff)
        everyone = stack([organisations, _clinicians(dice, organisations)])
        position = np.arange(len(everyone))
        # No real NPI starts with 9.
        self.providers = everyone.assign(npi=np.where(position == NOBODY, "", numbered("9", position, 9)))
        self._positions = {kind: np.flatnonzero(everyone["kind"] == kind) for kind in KINDS}

    def __getitem__(self, column: str) -> Array:
        return self.providers[column]

    def choose(self, dice: Dice, rows: Sized, kind: str) -> Array:
        """A provider of this kind for each row, larger ones more often."""
        return dice.choose(rows, self._positions[kind], self["size"][self._positions[kind]])

    def staff_of(self, hospitals: Array, role: str) -> Array:
        clinicians: Array = self["first_clinician"][hospitals] + list(HOSPITAL_STAFF).index(role)
        return clinicians


def _organisations(dice: Dice, patients: float, kinds: dict[str, Kind]) -> Rows:
    nobody = {"kind": "", "name": "", "provider_type": "", "staff": 0, "efficiency": 1.0, "size": 0.0}
    parts = [Rows({name: np.array([value]) for name, value in nobody.items()})]
    for name, kind in kinds.items():
        number = np.arange(max(2 if name in PLANTED_KINDS else 1, round(patients / kind.patients_each))) + 1
        parts.append(
            Rows({"name": numbered(f"Demo {name.replace('_', ' ').title()} ", number, 2)}).assign(
                kind=name,
                provider_type=kind.provider_type,
                staff=kind.staff,
                efficiency=_efficiency(dice, len(number)) if name in PLANTED_KINDS else 1.0,
                size=dice.noise(number, 0.4 if name == "practice" else 0.25),
            )
        )
    rows = stack(parts)
    return rows.assign(
        tin=np.where(rows["kind"] == "", "", numbered("07", np.arange(len(rows)), 7)),  # an unused prefix
        specialty="",
        cause="",
        state=np.where(rows["kind"] == "out_of_state_hospital", "KY", "OH"),
        wage_index=dice.between(rows, 90, 115) / 100,
        follow_up_rate=dice.between(rows, 20, 80) / 100,
    )


def _efficiency(dice: Dice, count: int) -> Array:
    """Standardized draws, so that even a dozen providers have the full spread."""
    draws = dice.generator.normal(size=count)
    efficiency: Array = np.exp(EFFICIENCY_LOG_SD * (draws - draws.mean()) / draws.std()).round(4)
    return efficiency


def _clinicians(dice: Dice, organisations: Rows) -> Rows:
    staff = organisations.repeat(organisations["staff"])
    hospital_specialty = np.array(list(HOSPITAL_STAFF.values()))[staff["nth"]]
    in_practice = staff["kind"] == "practice"
    return staff.assign(
        kind="clinician",
        name=numbered("Demo Clinician ", np.arange(len(staff)) + 1, 4),
        provider_type="20",
        specialty=np.where(in_practice, dice.pick(staff, PRACTICE_SPECIALTIES), hospital_specialty),
    )
