"""What every kind of care needs to know about one chunk of people."""

from dataclasses import dataclass, field

import numpy as np

from respiratory_episodes.demo.days import is_during, new_year
from respiratory_episodes.demo.dice import Dice
from respiratory_episodes.demo.ledger import Ledger
from respiratory_episodes.demo.providers import Network
from respiratory_episodes.demo.rows import Array, Rows


@dataclass(frozen=True)
class Simulation:
    dice: Dice
    network: Network
    everyone: Rows
    ledger: Ledger = field(default_factory=Ledger)

    @property
    def patients(self) -> Rows:
        """The people with asthma or COPD."""
        return self.having(self.everyone["disease"] != "")

    def having(self, condition: str | Array) -> Rows:
        return self.everyone.where(self.everyone[condition] if isinstance(condition, str) else condition)

    def at_practice(self, events: Rows) -> Rows:
        """Adds the person's practice on that day, its efficiency, and their usual clinician there."""
        has_switched = events["start"] >= events["switch_day"]
        practice = np.where(has_switched, events["second_practice"], events["first_practice"])
        return events.assign(
            provider=practice,
            efficiency=self.network["efficiency"][practice],
            clinician=self.network["first_clinician"][practice] + events["usual_clinician"],
        )

    def has_cause(self, events: Rows, cause: str) -> Array:
        """Whether that cause is planted in the person's practice on that day."""
        is_planted: Array = self.network["cause"][self.at_practice(events)["provider"]] == cause
        return is_planted

    def by_efficiency(self, events: Rows, power: float) -> Rows:
        """Repeats or drops events, so that their number grows with the practice's efficiency ** power."""
        events = self.at_practice(events)
        expected = events["efficiency"] ** power
        copies = events.repeat(expected.astype(int) + self.dice.chance(events, expected % 1))
        delay = (copies["nth"] > 0) * self.dice.between(copies, 20, 75)
        return self.at_practice(copies.assign(start=copies["start"] + delay))

    def is_about_asthma(self, events: Rows) -> Array:
        """Care for someone with both diseases is about either, half of the time."""
        is_either = (events["disease"] == "both") & self.dice.chance(events, 0.5)
        is_asthma: Array = (events["disease"] == "asthma") | is_either
        return is_asthma


def is_in_care(events: Rows) -> Array:
    """Whether the person is seeing a practice for their lungs at the time."""
    in_care: Array = is_during(events, "care") & ~is_during(events, "pause")
    return in_care


def chest_xray(events: Rows) -> Array:
    return np.where(events["start"] < new_year(2018), "71020", "71046")  # renumbered in 2018
