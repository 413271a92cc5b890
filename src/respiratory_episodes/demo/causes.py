"""Causes of cost that can be planted in some of a set of practices that are otherwise alike."""

import numpy as np

from respiratory_episodes.demo.rows import Array

# As fct_provider_opportunities names them. Every other practice gets the next one.
MORE_ADMISSIONS, DEARER_INHALERS, NO_FOLLOW_UP = CAUSES = ("more_admissions", "dearer_inhalers", "no_follow_up")

PRACTICE_PATIENTS = 720
FOLLOW_UP_RATE = 0.8
ADMISSIONS_PER_EXACERBATION = 1.0  # on top of the usual 0.1 to 0.3
INHALER_PRICE_MULTIPLIER = 1.5
REPEAT_SHARE_WITHOUT_FOLLOW_UP = 0.2


def planted_causes(is_practice: Array) -> Array:
    """Each organisation's cause, or a blank."""
    number = np.cumsum(is_practice) - 1
    return np.where(is_practice & (number % 2 == 0), np.array(CAUSES)[number // 2 % len(CAUSES)], "")
