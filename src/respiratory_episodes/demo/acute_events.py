"""When people go to hospital, why, where, for how long, and what follows. Nothing is billed here."""

from typing import NamedTuple

import numpy as np

from respiratory_episodes.demo import causes
from respiratory_episodes.demo.days import NEVER, has_overlap
from respiratory_episodes.demo.rows import Array, Rows, look_up, stack
from respiratory_episodes.demo.simulation import Simulation


class Reason(NamedTuple):
    diagnoses: dict[str, int]  # with their weights
    ms_drgs: tuple[str, str, str]  # from least to most severe
    apr_drg: str
    drg_weight: float
    procedure: str = ""


# Wheezing, breathlessness and bronchitis are the contingent triggers of Ohio's episodes.
ASTHMA_ATTACK = {"J45901": 45, "J4541": 18, "J4531": 10, "J4521": 8, "J45902": 6, "R062": 6, "J209": 7}
COPD_ATTACK = {"J441": 73, "J440": 14, "J209": 4, "J40": 3, "R0602": 4, "J9601": 2}
REASONS = {
    "asthma": Reason(ASTHMA_ATTACK, ("203", "202", "202"), "141", 0.7),
    "copd": Reason(COPD_ATTACK, ("192", "191", "190"), "140", 0.9),
    "pneumonia": Reason({"J189": 1}, ("195", "194", "193"), "139", 1.0),
    "sepsis": Reason({"A419": 1}, ("872", "872", "871"), "720", 1.5),
    "heart_failure": Reason({"I5023": 1}, ("293", "292", "291"), "194", 1.1),
    "knee": Reason({"M1711": 1}, ("470", "470", "469"), "302", 1.9, "0SRC0J9"),
    "lung_surgery": Reason({"R911": 1}, ("165", "164", "163"), "120", 2.6, "0BTC0ZZ"),
}
FACILITIES = {"hospital": 95.5, "out_of_state_hospital": 1.5, "drg_exempt_hospital": 2, "emergency_clinic": 1}
AFTERCARE = {"": 64, "snf": 13, "home_health": 17, "irf": 3.5, "ltch": 2.5}
REPEAT_SHARE = 0.12


def draw_acute_events(sim: Simulation) -> Rows:
    events = stack([_exacerbations(sim), *_other_admissions(sim)])
    events = events.where((events["first_day"] <= events["start"]) & (events["start"] <= events["last_day"]))
    events = _with_course(sim, _with_facility(sim, events))
    # Nobody arrives twice in a day, or while still in a bed.
    _, first_of_day = np.unique(events["person"] * NEVER + events["start"], return_index=True)
    events = events.where(first_of_day)
    in_bed = events.assign(end=np.where(events["aftercare"] == "home_health", events["end"], events["until"]))
    return events.where(~has_overlap(events, in_bed))


def _events(rows: Rows, reason: Array | str, level: Array | str, is_ventilated: Array | bool = False) -> Rows:
    core = Rows({"person": rows["person"], "start": rows["start"]}, rows.people)
    return core.assign(reason=reason, level=level, is_ventilated=is_ventilated)


def _exacerbations(sim: Simulation) -> Rows:
    dice, patients = sim.dice, sim.patients
    per_year = look_up(patients["disease"], {"asthma": 0.075, "copd": 0.11, "both": 0.125}) * patients["risk"]
    # Medicaid's rate is high so that a small demo gives each hospital enough episodes.
    per_year *= look_up(patients["payer_type"], {"medicare": 1.0, "medicaid": 4.2, "commercial": 1.5})
    first = sim.by_efficiency(dice.occasional(patients, per_year), 1)
    first = first.assign(is_asthma=sim.is_about_asthma(first))
    lacks_follow_up = sim.has_cause(first, causes.NO_FOLLOW_UP)
    repeats = dice.sample(first, np.where(lacks_follow_up, causes.REPEAT_SHARE_WITHOUT_FOLLOW_UP, REPEAT_SHARE))
    attacks = stack([first, repeats.assign(start=repeats["start"] + dice.between(repeats, 3, 30))])
    admission_share = np.where(attacks["is_asthma"], 0.08, 0.15) * np.where(attacks["is_medicare"], 1.6, 1)
    is_admitted = dice.chance(attacks, admission_share * attacks["risk"] ** 0.4)
    level = np.where(is_admitted, "inpatient", dice.pick(attacks, {"emergency": 85, "observation": 15}))
    reason = np.where(attacks["is_asthma"], "asthma", "copd")
    events = _events(attacks, reason, level, is_admitted & dice.chance(attacks, 0.02))
    if causes.MORE_ADMISSIONS not in sim.network["cause"]:
        return events
    added = dice.occasional(patients, per_year * causes.ADMISSIONS_PER_EXACERBATION)
    added = added.where(sim.has_cause(added, causes.MORE_ADMISSIONS))
    return stack([events, _events(added, np.where(sim.is_about_asthma(added), "asthma", "copd"), "inpatient")])


def _other_admissions(sim: Simulation) -> list[Rows]:
    dice, everyone, patients = sim.dice, sim.everyone, sim.patients
    yearly_rates = {
        "pneumonia": 0.005 * everyone["risk"],
        "sepsis": 0.002 * everyone["risk"],
        "heart_failure": 0.08 * everyone["heart_failure"],
        "knee": 0.012 * (everyone["age"] >= 50),
        "lung_surgery": 0.15 * everyone["lung_cancer"] + 0.003 * (everyone["age"] >= 50),
    }
    admissions = [_events(dice.occasional(everyone, rate), why, "inpatient") for why, rate in yearly_rates.items()]

    # Shortly before the measurement year, where the look-back of a calendar-year episode finds most.
    intubated = sim.having("was_intubated")
    intubated = intubated.assign(start=intubated["final_day"] - 365 - dice.between(intubated, 20, 150))
    dying = patients.where(patients["place_of_death"] == "hospital")
    dying = dying.assign(start=dying["death_day"] - dice.between(dying, 1, 5))
    for rows, is_ventilated in ((intubated, True), (dying, False)):
        reason = np.where(sim.is_about_asthma(rows), "asthma", "copd")
        admissions.append(_events(rows, reason, "inpatient", is_ventilated))
    return admissions


def _with_facility(sim: Simulation, events: Rows) -> Rows:
    kind = sim.dice.pick(events, FACILITIES)
    kind = np.where((kind == "emergency_clinic") & (events["level"] != "emergency"), "hospital", kind)
    anywhere = look_up(kind, {each: sim.network.choose(sim.dice, events, each) for each in FACILITIES})
    is_usual = (kind == "hospital") & sim.dice.chance(events, 0.9)
    return events.assign(
        provider=np.where(is_usual, events["hospital"], anywhere),
        hides_provider=events["is_medicaid"] & sim.dice.chance(events, 0.005),
    )


def _with_course(sim: Simulation, events: Rows) -> Rows:
    dice = sim.dice
    is_inpatient = events["level"] == "inpatient"
    stay = np.ceil(2.6 * events["risk"] ** 0.3 * dice.noise(events, 0.5)) + 4 * events["is_ventilated"]
    stay = np.where(dice.chance(events, 0.015), dice.between(events, 31, 50), stay.astype(int))
    nights = np.select([is_inpatient, events["level"] == "observation"], [stay, 1], 0)
    end = np.minimum(events["start"] + nights, events["death_day"])

    left_early = dice.chance(events, 0.01)
    needs_care = is_inpatient & ~events["is_child"] & ~left_early & (end < events["death_day"])
    needs_care &= events["is_medicare"] | dice.chance(events, 0.2)
    aftercare = np.where(needs_care, dice.pick(events, AFTERCARE), "")
    aftercare = np.where((aftercare == "snf") & (nights < 3), "home_health", aftercare)  # the three-day rule
    typical_days = look_up(aftercare, {"snf": 24, "home_health": 35, "irf": 12, "ltch": 24})
    status = look_up(aftercare, {"": "01", "snf": "03", "home_health": "06", "irf": "62", "ltch": "63"})
    diagnoses = {name: dice.pick(events, reason.diagnoses) for name, reason in REASONS.items()}
    return events.assign(
        end=end,
        diagnosis=look_up(events["reason"], diagnoses),
        is_exacerbation=np.isin(events["reason"], ["asthma", "copd"]),
        status=np.where(left_early, "07", status),
        aftercare=aftercare,
        until=np.minimum(end + np.ceil(typical_days * dice.noise(events, 0.5)).astype(int), events["death_day"]),
    )
