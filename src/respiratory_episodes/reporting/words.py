"""The marts' names and numbers as a reader would write them."""

from collections.abc import Callable, Mapping
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from functools import cache, wraps
from typing import Any

SUPPRESSED = "*"
NOTHING = "\N{EN DASH}"
MINUS = "\N{MINUS SIGN}"

MEASURES = {"mips": "MIPS", "ohio": "Ohio", "abms": "ABMS"}
PROGRAMS = {
    "mips_tin": "MIPS group",
    "mips_tin_npi": "MIPS clinician",
    "ohio_asthma": "Ohio asthma",
    "ohio_copd": "Ohio COPD",
    "abms": "ABMS asthma",
}
ACRONYMS = "abms apr cms copd dme drg esrd hcc hcpcs hiv icu irf ltch mips ms ndc npi pap snf tin"
SPELLINGS = {word: word.upper() for word in ACRONYMS.split()} | {"ohio": "Ohio", "a": "A", "b": "B", "c": "C", "d": "D"}
PHRASES = {
    "both": "Asthma and COPD",
    "dual": "Dual eligible",
    "no_included_code": "Unrelated care",
    "no_matching_rule": "Unrelated care",
    "no_drug_cost": "The source gives no drug cost",
    "no_part_d": "No Part D for the whole episode",
    "no_follow_up": "No follow-up visit",
    "no_parts_a_b": "No Parts A and B",
    "not_within_window": "Reaches outside the window",
    "rescue_without_controller": "Rescue inhalers, no controller",
    "starts_an_episode": "Starts an episode",
    "trigger_window": "In the trigger window",
    "unrelated": "Unrelated care",
    "withheld": "Withheld for privacy",
}
# Names for CMS's commonest specialties in this care. Any other shows as its code.
SPECIALTIES = {
    "01": "General practice",
    "03": "Allergy and immunology",
    "04": "Otolaryngology",
    "06": "Cardiology",
    "08": "Family practice",
    "11": "Internal medicine",
    "29": "Pulmonary disease",
    "37": "Pediatric medicine",
    "38": "Geriatric medicine",
    "50": "Nurse practitioner",
    "81": "Critical care",
    "93": "Emergency medicine",
    "97": "Physician assistant",
    "A5": "Pharmacy",
    "C6": "Hospitalist",
    "unknown": "Unknown",
}


@cache
def label(name: str) -> str:
    """One of the marts' own snake_case names. Never text from the input."""
    text = ""
    for word in name.replace(".", ":_").split("_"):
        is_range = word.isdigit() and text[-1:].isdigit()
        text += (NOTHING if is_range else " ") + SPELLINGS.get(word, word)
    return PHRASES.get(name) or text[1:2].upper() + text[2:]


def labels(names: str | None) -> str:
    return "; ".join(label(name) for name in names.split(", ")) if names else ""


def status(episode: Mapping[str, Any]) -> str:
    if episode["is_excluded"]:
        return f"Excluded: {labels(episode['exclusion_reasons'])}"
    return "Outlier" if episode.get("is_outlier") else "Included"


def specialty(code: str) -> str:
    return SPECIALTIES.get(code, f"Specialty {code}")


def _of_a_value(write: Callable[..., str]) -> Callable[..., str]:
    @wraps(write)
    def write_any(value: Any, *arguments: Any, **options: Any) -> str:
        if value is SUPPRESSED:
            return SUPPRESSED
        return NOTHING if value is None else write(value, *arguments, **options)

    return write_any


@_of_a_value
def number(value: float | Decimal, places: int = 0, prefix: str = "", signed: bool = False) -> str:
    rounded = Decimal(str(value)).quantize(Decimal(10) ** -places, ROUND_HALF_UP)
    sign = MINUS if rounded < 0 else "+" if signed and rounded > 0 else ""
    return f"{sign}{prefix}{abs(rounded):,f}"


def dollars(value: Any, signed: bool = False) -> str:
    return number(value, 0, "$", signed)


def cents(value: Any, signed: bool = False) -> str:
    return number(value, 2, "$", signed)


@_of_a_value
def percent(value: float, per: int = 1) -> str:
    return number(value * 100 / per, 1) + "%"


@_of_a_value
def day(value: date) -> str:
    return f"{value.day} {value:%b %Y}"


FILTERS = {write.__name__: write for write in (label, labels, status, specialty, number, dollars, cents, percent, day)}
