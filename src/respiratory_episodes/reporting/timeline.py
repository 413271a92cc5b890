"""The chart of one episode: its windows, and its claims by setting and day."""

import math
from collections import defaultdict
from datetime import date

from markupsafe import Markup

from respiratory_episodes.reporting.chart_parts import Box, Dot, Scale, draw
from respiratory_episodes.reporting.episode_details import EpisodeDetails
from respiratory_episodes.reporting.words import cents, day, label

# Each lane's name, and the prefix of the episode's date columns.
WINDOWS = {
    "mips": {"Attribution window": "attribution", "Episode window": "episode"},
    "ohio": {"Trigger window": "trigger", "Post-trigger window": "post_trigger"},
    "abms": {"Measurement year": "episode"},
}


def timeline(details: EpisodeDetails, width: int = 900) -> Markup:
    episode = details.episode
    amounts: dict[tuple[bool, str, date], float] = defaultdict(float)
    for line in details.lines:
        amount = line["included_amount"] if line["is_included"] else line["line_cost"]
        amounts[line["is_included"], label(line["care_setting"]), line["service_date"]] += float(amount or 0)
    windows = {
        name: (episode[f"{prefix}_start_date"], episode[f"{prefix}_end_date"])
        for name, prefix in WINDOWS[details.measure].items()
        if episode[f"{prefix}_start_date"]
    }
    lanes = [*windows, *sorted({setting for _, setting, _ in amounts})][::-1]

    start, end = episode["episode_start_date"].toordinal(), episode["episode_end_date"].toordinal()
    marks: list[Box | Dot] = [Box(start - 0.5, 0.5, end + 0.5, len(lanes) + 0.5, "span")]
    for name, (first, last) in windows.items():
        y = lanes.index(name) + 1
        text = f"{day(first)} to {day(last)}"
        marks.append(Box(first.toordinal() - 0.5, y - 0.32, last.toordinal() + 0.5, y + 0.32, "window", text))
    largest = max([1, *map(abs, amounts.values())])
    for (is_included, setting, when), amount in sorted(amounts.items(), key=lambda item: -abs(item[1])):
        style, verdict = ("included", "included") if is_included else ("left-out", "not included")
        radius = 3 + 10 * math.sqrt(abs(amount) / largest)
        tooltip = f"{day(when)}: {cents(amount)} {verdict}"
        marks.append(Dot(when.toordinal(), lanes.index(setting) + 1, radius, style, tooltip))

    across = _day_scale([start, end, *(when.toordinal() for _, _, when in amounts)], width // 100)
    up = Scale(0.5, len(lanes) + 0.5, range(1, len(lanes) + 1), lambda y: lanes[y - 1])
    return draw(marks, across, up, (width, 44 + 34 * len(lanes)), "Timeline of the episode's windows and claims")


def _day_scale(days: list[int], tick_count: int) -> Scale:
    first, last = min(days), max(days)
    if last - first <= 90:
        ticks, pattern = list(range(first, last + 1, 7 * math.ceil((last - first + 1) / 7 / tick_count))), "%d %b"
    else:
        months = [number for number in range(first, last + 1) if date.fromordinal(number).day == 1]
        ticks, pattern = months[:: math.ceil(len(months) / tick_count)], "%b %Y"
    margin = 1 + (last - first) / 40
    return Scale(first - margin, last + margin, ticks, lambda at: date.fromordinal(at).strftime(pattern).lstrip("0"))
