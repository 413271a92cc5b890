"""A state's parameter sheet."""

import re
from decimal import Decimal

from respiratory_episodes.importing.errors import Refusal
from respiratory_episodes.importing.job import Job
from respiratory_episodes.importing.ohio_risk_factors import RiskFactors
from respiratory_episodes.importing.tables import DESCRIPTIVE, Layout, Record
from respiratory_episodes.importing.text import meaning, some, words

LAYOUT = Layout(
    "parameters",
    {
        "episode": r"episode( name| type)?|condition",
        "parameter": r"parameter( name| description)?",
        "value": r"(parameter )?value",
        "unit": r"(parameter )?units?( of measure(ment)?)?",
    },
    required=("parameter", "value"),
    ignored=rf"{DESCRIPTIVE}|design dimension|origin",
)

# Each parameter's kind of value, and its name in words. Its own name is always understood.
PARAMETERS = {
    "configuration_version": ("text", r"(configuration )?version"),
    "home_state": ("text", r"home state"),
    "confirmation_days_before": ("days", r"confirmation days before"),
    "confirmation_days_after": ("days", r"confirmation days after"),
    "pre_trigger_days": ("days", r"(duration of (the )?)?pre trigger window( duration)?"),
    "post_trigger_days": ("days", r"(duration of (the )?)?post trigger window( duration)?"),
    "same_admission_days": ("days", r"same admission days"),
    "long_hospitalization_days": ("days", r"long hospitalization( threshold)?"),
    "icu_days": ("days", r"icu days"),
    "minimum_age": ("years", r"min(imum)? (valid |member )?age"),
    "maximum_age": ("years", r"max(imum)? (valid |member )?age"),
    "max_risk_factors": ("count", r"max(imum)? (number of )?risk factors|multiple other comorbidities( threshold)?"),
    "incomplete_episode_threshold": ("dollars", r"incomplete episodes?( threshold)?"),
    "high_outlier_threshold": ("dollars", r"high outlier( threshold)?"),
    "normalized_base_rate": ("positive dollars", r"normalized base rate"),
    "average_risk_neutral_spend": ("positive dollars", r"average risk neutral (episode )?spend"),
    "controller_lookback_days": ("days", r"controller lookback days"),
    "early_follow_up_days": ("days", r"early follow up days"),
    "quality_metric_01_threshold": ("percent", r"quality metric 0?1( follow up visits?)? threshold"),
    "quality_metric_02_threshold": ("percent", r"quality metric 0?2( asthma controller medication)? threshold"),
    "minimum_valid_episodes": ("count", r"minimum (number of )?(valid )?episodes?( volume| requirement)?"),
    "acceptable_threshold": ("dollars", r"acceptable( threshold)?"),
    "commendable_threshold": ("dollars", r"commendable( threshold)?"),
    "gain_sharing_limit": ("dollars", r"gain sharing limit( threshold)?"),
    "gain_share_proportion": ("share", r"gain shar(e|ing) proportion"),
    "risk_share_proportion": ("share", r"risk shar(e|ing) proportion"),
}
PATTERNS = {name: pattern for name, (_, pattern) in PARAMETERS.items()}
UNITS = {
    "days": r"days?",
    "years": r"years?( old)?",
    "count": r"count|number|episodes?|risk factors?",
    "dollars": r"(us )?dollars?|usd",
    "percent": r"percent(age)?",
    "share": r"percent(age)?|proportion|share|ratio",
}
COEFFICIENT = r"risk coefficient (\d+)( .+)?|risk factors? (\d+)( .+?)??(?: risk)? coefficient"
FACTOR_AGE = r"risk factors? (\d+)( .+)? (min|max)(?:imum)? age"
THRESHOLDS = ("gain_sharing_limit", "commendable_threshold", "acceptable_threshold")


def read_parameters(job: Job, records: list[Record], factors: RiskFactors) -> dict[str, str]:
    values: dict[str, str] = {}
    for record in records:
        plain = words(record.needed("parameter"))
        target = values
        if name := meaning(plain, PATTERNS):
            value = _value(record, PARAMETERS[name][0])
        elif found := re.fullmatch(COEFFICIENT, plain):
            number = int(found[1] or found[3])
            factors.get(record, number, found[2] or found[4] or "").has_coefficient = True
            name, value = f"risk_coefficient_{number:03}", _value(record, "signed dollars")
        elif found := re.fullmatch(FACTOR_AGE, plain):
            target = factors.get(record, int(found[1]), found[2] or "").ages
            name, value = f"{found[3]}_age", _value(record, "years")
        else:
            kinds = '"Risk Coefficient 001", "Risk Factor 001 Minimum Age" (or Maximum)'
            raise record.unknown("parameter", f"{kinds}, one of {some(PATTERNS, None)}")
        if name == "pre_trigger_days":
            if value != "0":
                raise record.place.refusal("sets a pre-trigger window, which these episodes lack. Check the file.")
            job.note(record.place, "left out, since these episodes have no pre-trigger window")
        elif target.setdefault(name, value) != value:
            raise record.place.refusal(f"sets {name} to {value}, after {target[name]} in an earlier row. Keep one.")
    return values


def store_parameters(job: Job, condition: str, values: dict[str, str], *, replaces_coefficients: bool) -> None:
    if replaces_coefficients:
        # The factors may have been renumbered, so no earlier coefficient or intercept can stay.
        job.folder.put(
            "ohio_parameters",
            [],
            instead_of=lambda entry: (
                entry["condition"] == condition and entry["parameter"].startswith(("risk_coefficient_", "average_risk"))
            ),
        )
    job.folder.put(
        "ohio_parameters",
        [{"condition": condition, "parameter": name, "value": value} for name, value in values.items()],
    )
    given = {
        entry["parameter"]: entry["value"]
        for entry in job.folder.in_force("ohio_parameters")
        if entry["condition"] == condition and entry["value"]
    }
    if problem := _inconsistency(given):
        raise Refusal(f"The parameters of --ohio-{condition} do not fit together: {problem}. Correct the sheet.")


def _inconsistency(given: dict[str, str]) -> str | None:
    try:
        thresholds = [float(given[name]) for name in THRESHOLDS if name in given]
        youngest, oldest = float(given.get("minimum_age", 0)), float(given.get("maximum_age", "inf"))
    except ValueError as error:
        return f"the folder holds a value that is not a number ({error})"
    if (THRESHOLDS[0] in given) != (THRESHOLDS[-1] in given) or thresholds != sorted(thresholds):
        return f"give all or none of {' <= '.join(THRESHOLDS)}, in that order of size, or the second alone"
    if any(name.startswith("risk_coefficient_") for name in given) and "average_risk_neutral_spend" not in given:
        return "risk coefficients need average_risk_neutral_spend"
    return "minimum_age is above maximum_age" if youngest > oldest else None


def _value(record: Record, kind: str) -> str:
    if kind == "text":
        return str(record.needed("value"))
    measure = kind.split()[-1]
    text = record.needed("value").replace("\N{MINUS SIGN}", "-")
    text = re.sub(r"^(\$?)\((.*)\)$", r"-\1\2", text).replace("$-", "-$")
    found = re.fullmatch(r"(-?)(\$?) ?((?:[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.\d+)?)(?<=\d) ?(%|[A-Za-z ]*)", text)
    if not found:
        raise record.unknown("value", "a number")
    number = Decimal(found[1] + found[3].replace(",", ""))
    units = [words({"%": "percent", "$": "dollars"}.get(unit, unit)) for unit in (found[2], found[4], record["unit"])]
    if wrong := [unit for unit in units if unit and not re.fullmatch(UNITS[measure], unit)]:
        raise record.place.refusal(f"is in {wrong[0]}, but this parameter is in {measure}. Convert it.")
    is_percent = any(unit.startswith("percent") for unit in units)
    if (measure == "percent" or is_percent) and 0 < number <= 1 and found[4] != "%":
        raise record.place.refusal(f"{text} could be a share or a percentage. Write it with a % sign.")
    if measure == "share" and is_percent:
        number /= 100
    highest = {"share": 1, "percent": 100, "dollars": 10**11}.get(measure, 10**6)
    if (
        abs(number) > highest
        or (number < 0 and not kind.startswith("signed"))
        or (number == 0 and kind.startswith("positive"))
        or (measure in ("days", "years", "count") and number % 1)
    ):
        raise record.place.refusal(f"'{record['value']}' is not a possible value ({kind}). Correct it.")
    return f"{number.normalize():f}"
