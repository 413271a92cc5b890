"""Charts of where scores lie."""

from collections import Counter

from markupsafe import Markup

from respiratory_episodes.reporting.chart_parts import Box, Dot, Rule, Scale, draw, round_ticks
from respiratory_episodes.reporting.words import dollars, number
from respiratory_episodes.warehouse.marts import Row

BARS_PER_TICK = 4
OHIO_THRESHOLDS = {
    "gain_sharing_limit": "Gain sharing limit",
    "commendable_threshold": "Commendable",
    "acceptable_threshold": "Acceptable",
}
OHIO_ZONES = [("best", "Largest gain"), ("good", "Gain share"), ("neutral", "No payment"), ("bad", "Risk share")]


def distribution(scores: list[float], standing: Row | None = None, width: int = 900) -> Markup:
    """A histogram of providers, with one of them and its peers marked."""
    rules = [
        Rule(float(standing[name]), row, style, f"{text} {dollars(standing[name])}")
        for row, (name, style, text) in enumerate([("score", "own", "This provider"), ("peer_score", "peers", "Peers")])
        if standing and standing[name] is not None
    ]
    across = _dollar_scale([*scores, *(rule.x for rule in rules)], width // 90)
    count = (len(across.ticks()) - 1) * BARS_PER_TICK
    step = (across.high - across.low) / count
    heights = Counter(min(int((score - across.low) / step), count - 1) for score in scores)
    bars = [
        Box(across.low + step * (index + 0.04), 0, across.low + step * (index + 0.96), height, "bar")
        for index, height in sorted(heights.items())
    ]
    ticks = round_ticks(0, max(heights.values()), 4)
    up = Scale(0, ticks[-1] * (1.3 if rules else 1.05), ticks, number)
    return draw([*bars, *rules], across, up, (width, 190), "Number of providers at each score")


def threshold_position(pap: Row, standing: Row, width: int = 900) -> Markup:
    """An Ohio PAP's average and its interval, over the four zones that the thresholds make."""
    thresholds = [float(pap[name]) for name in OHIO_THRESHOLDS]
    average = float(pap["average_adjusted_spend"])
    interval = [max(float(standing[end]), 0) for end in ("score_low", "score_high") if standing.get(end) is not None]
    # A few episodes give an interval so long that it would squeeze the zones. It then runs off the chart.
    reach = [min(end, 2 * max(thresholds[-1], average)) for end in interval]
    extremes = [thresholds[0] * 0.6, thresholds[-1] * 1.25, average * 0.9, average * 1.1, *reach]
    across = _dollar_scale(extremes, width // 90)
    edges = [across.low, *thresholds, across.high]
    marks: list[Box | Dot | Rule] = [
        Box(edges[index], 0, edges[index + 1], 0.56, style, text) for index, (style, text) in enumerate(OHIO_ZONES)
    ]
    for row, (name, text) in enumerate(OHIO_THRESHOLDS.items()):
        marks.append(Rule(thresholds[row], row, "peers", f"{text} {dollars(pap[name])}"))
    if interval:
        marks.append(Box(interval[0], 0.35, min(interval[1], across.high), 0.37, "own"))
    marks.append(Dot(average, 0.36, 8, "own", f"This provider {dollars(average)}"))
    return draw(marks, across, Scale(0, 1, [], str), (width, 160), "Average adjusted spend against the thresholds")


def trend(periods: list[Row], width: int = 400) -> Markup:
    """A dot for each period's score on the line of its interval, and a ring for the peers'."""
    marks: list[Box | Dot] = []
    for x, period in enumerate(periods):
        if period["score_low"] is not None:
            half = len(periods) / width
            marks.append(Box(x - half, float(period["score_low"]), x + half, float(period["score_high"]), "own"))
        for name, style, shift in (("score", "own", 0), ("peer_score", "left-out", 0.18)):
            if period[name] is not None:
                marks.append(Dot(x + shift, float(period[name]), 5, style, dollars(period[name])))
    heights = [mark[1] for mark in marks] + [mark.top for mark in marks if isinstance(mark, Box)]
    ticks = range(0, len(periods), 1 + len(periods) // 6)
    across = Scale(-0.5, len(periods) - 0.5, ticks, lambda x: f"{periods[x]['period_end_date']:%b %Y}")
    up = _dollar_scale(heights or [0], 4)
    up.high += (up.high - up.low) / 20  # for the top label
    return draw(marks, across, up, (width, 190), "The score in each period")


def _dollar_scale(values: list[float], tick_count: int) -> Scale:
    ticks = round_ticks(min(values) * 0.98, max(values) * 1.02, tick_count)
    return Scale(ticks[0], ticks[-1], ticks, dollars)
