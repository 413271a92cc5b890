"""A day is a date, or a number of days before the last claim date."""

from datetime import date, timedelta

import pytest
from mips import histories as mips
from support import claims
from support.claims import line

SHARES_THE_BUILD = pytest.mark.xdist_group("causes")
AS_OF = date(2023, 12, 31)
ATTACK, CONTROLLER, RESCUE, MONTELUKAST = "J441", "00173060200", mips.ALBUTEROL, "00054025913"


def on(day):
    return AS_OF - timedelta(day) if isinstance(day, int) else mips.on(day)


def patient(*histories, **columns):
    """With an episode that ends on the last claim date, and one that is open. The last of three visits is on 2 July."""
    return mips.visits("2023-01-01", "2023-01-02", "2023-07-02", **columns) + [
        each for part in histories for each in part
    ]


def visit(day, hcpcs="99213", diagnoses=mips.UNRELATED, **columns):
    return mips.elsewhere(on(day), hcpcs, diagnoses, **columns)


def emergency(day, diagnoses=ATTACK, amount=500, **columns):
    return claims.outpatient(on(day), diagnoses, line("99284", amount, "0450"), billing_provider_id="H1", **columns)


def emergency_clinician(day, diagnoses=ATTACK, amount=100):
    return mips.elsewhere(on(day), "99284", diagnoses, amount, place_of_service_code="23")


def stay(first, last, **columns):
    return mips.stay(on(first), on(last), **columns)


def fill(day, ndc, amount=100, **columns):
    return claims.fill(on(day), ndc, amount, **columns)
