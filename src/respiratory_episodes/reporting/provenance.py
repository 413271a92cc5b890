"""What a build covers and rests on, which every page states."""

from dataclasses import dataclass, field

from respiratory_episodes.reporting.words import MEASURES
from respiratory_episodes.warehouse.fitness import Verdict, read_verdicts
from respiratory_episodes.warehouse.marts import Marts, Row
from respiratory_episodes.warehouse.mips_measure import ASTHMA, MipsMeasure, read_mips_measure

# Without the checks' own details, whose counts may be small.
SAVED_MODEL_FAULTS = {
    "saved_model_basis": "does not record what it was fitted on",
    "saved_model_lists": "was fitted under other lists",
    "saved_model_settings": "was fitted under other settings",
    "saved_model_strata": "lacks a stratum of these episodes",
}


@dataclass
class Provenance:
    build: Row
    periods: dict[str, Row]  # by measure
    settings: dict[str, Row]  # by name
    verdicts: dict[str, Verdict] = field(default_factory=dict)  # by measure
    mips_measure: MipsMeasure | None = ASTHMA
    warnings: list[Row] = field(default_factory=list)  # of rpt_output_acceptance
    knows_sensitive_care: bool = True  # not in the marts of an earlier release
    lacks_notice: str | None = None

    @property
    def measures(self) -> list[str]:
        return [measure for measure in MEASURES if measure in self.periods]

    @property
    def is_all_asthma(self) -> bool:
        """False when the MIPS measure is of another condition."""
        return self.mips_measure is None or self.mips_measure.id == ASTHMA.id

    def mips_measure_of(self, programs: list[str]) -> MipsMeasure | None:
        return self.mips_measure if any(program.startswith("mips") for program in programs) else None

    def setting(self, name: str) -> str | None:
        return self.settings.get(name, {}).get("value")

    def verdicts_of(self, programs: list[str]) -> dict[str, Verdict]:
        measures = {program.partition("_")[0] for program in programs}
        return {measure: verdict for measure, verdict in self.verdicts.items() if measure in measures}

    def notices(self, programs: list[str]) -> list[tuple[str, str]]:
        """For a page about these programs or measures."""
        periods = [self.periods[program.partition("_")[0]] for program in programs]
        derived = [
            name
            for name, row in self.settings.items()
            if row["origin"] == "derived"
            and row["value"] is not None
            and name.endswith("_threshold")
            and name.startswith(tuple(program.replace("_", ".") + "." for program in programs))
        ]
        shares = any(name.endswith((".acceptable_threshold", ".commendable_threshold")) for name in derived)
        warned = {row["check_name"] for row in self.warnings if row["subject"] in {p["measure"] for p in periods}}
        faults = [words for name, words in SAVED_MODEL_FAULTS.items() if name in warned]
        candidates = [
            (self.lacks_notice is not None, "Earlier release", self.lacks_notice or ""),
            (self.setting("is_demo_data") == "true", "Demo data", "Every patient, provider and price is invented."),
            (
                any(period["is_from_starter_lists"] for period in periods),
                "Starter code lists",
                "Some code lists are model-labelled stand-ins for the official ones, so results are estimates.",
            ),
            (
                not self.is_all_asthma and self.mips_measure_of(programs) is not None,
                "Shared method",
                "This measure's lists run on the method of another MIPS measure, and CMS's own may differ. "
                "The overview's warnings say what the lists leave out.",
            ),
            (
                bool(derived),
                "Derived thresholds",
                f"The {'Ohio sharing thresholds were' if shares else 'Ohio outlier threshold was'} derived from these "
                "claims, not set by the payer.",
            ),
            (
                any(period["has_short_history"] for period in periods),
                "Short history",
                "The claims do not cover all the dates that the measure needs, so episodes and costs may be missing.",
            ),
            (bool(faults), "Saved risk model", f"Expected costs come from a model that {', and '.join(faults)}."),
        ]
        return [(title, text) for applies, title, text in candidates if applies]


def read_provenance(marts: Marts) -> Provenance:
    settings = marts.rows("select * from rpt_configuration where item_kind in ('parameter', 'variable')")
    return Provenance(
        marts.build,
        {row["measure"]: row for row in marts.rows("select * from dim_periods")},
        {row["name"]: row for row in settings},
        read_verdicts(marts),
        read_mips_measure(marts),
        marts.rows("select check_name, subject from rpt_output_acceptance where status = 'warning'"),
        marts.can_show("dim_codes"),
        marts.lacks.notice,
    )
