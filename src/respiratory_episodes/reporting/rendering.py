"""Fills the templates. Each page is one file, with its style, script and charts inside."""

import base64
import hashlib
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from respiratory_episodes.reporting import score_charts, words
from respiratory_episodes.reporting.paths import episode_page
from respiratory_episodes.reporting.provenance import Provenance
from respiratory_episodes.reporting.timeline import timeline

PACKAGE = "respiratory_episodes.reporting"


class Renderer:
    def __init__(self, provenance: Provenance, deidentified: bool) -> None:
        self.provenance, self.deidentified = provenance, deidentified
        style, script = (
            (files(PACKAGE) / "templates" / name).read_text(encoding="utf-8") for name in ("report.css", "tables.js")
        )
        self._environment = Environment(
            loader=PackageLoader(PACKAGE),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )
        self._environment.filters.update(words.FILTERS, episode_page=episode_page)
        self._environment.globals.update(
            provenance=provenance,
            deidentified=deidentified,
            style=Markup(style),
            script=Markup(script),
            script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
            MEASURES=words.MEASURES,
            PROGRAMS=words.PROGRAMS,
            distribution=score_charts.distribution,
            threshold_position=score_charts.threshold_position,
            trend_chart=score_charts.trend,
            timeline=timeline,
        )

    def render(self, template: str, programs: list[str], **content: object) -> str:
        """`programs` decides the page's notices."""
        return self._environment.get_template(f"{template}.html").render(programs=programs, **content)
