"""What a warehouse lacks of this release's marts, and which parts of the results go with that."""

from collections.abc import Mapping, Set

from respiratory_episodes.warehouse.contracts import declared_marts

# The parts that can be left out. Each needs some columns, or marts in their present shape.
PARTS = {
    "the verdict on the claims": ["rpt_measure_fitness.verdict", "dim_periods.fitness"],
    "MIPS points": ["fct_mips_tin_scores.points_basis"],
    "Ohio's net payout": ["rpt_ohio_payout.net_amount"],
    "Ohio's totals and peers' quality": ["fct_ohio_pap_totals", "fct_ohio_pap_quality"],
    "scores that allow for chance": ["fct_provider_scores.shrunken_score"],
    "trends": ["fct_provider_score_history"],
    "cost drivers": ["fct_provider_cost_drivers"],
    "cost categories in de-identified reports": ["fct_episode_categories.amount"],
    "opportunities": ["fct_provider_opportunities", "fct_opportunity_episodes"],
    "the worklist": ["fct_worklist"],
    "episodes' codes and risk factors": ["dim_codes.description"],
}
# It only repeats what dim_periods says, so a mart without it is still in shape.
LABEL = "mips_measure"


class Lacks:
    def __init__(self, columns: Mapping[str, Set[str]]) -> None:
        """From the columns of each of a warehouse's marts. A measure that it has no mart of was not built."""
        self.names: list[str] = []  # as mart, or mart.column
        built = {None, *map(_measure_of, columns)}
        for mart, entry in sorted(declared_marts().items()):
            if mart in columns:
                self.names += [f"{mart}.{it['name']}" for it in entry["columns"] if it["name"] not in columns[mart]]
            elif _measure_of(mart) in built:
                self.names.append(mart)
        self.parts = [part for part, needs in PARTS.items() if any(map(self._is_unmet, needs))]
        self.unusable_marts = {need.partition(".")[0] for part in self.parts for need in PARTS[part]}

    def _is_unmet(self, need: str) -> bool:
        return any(
            name in (need, need.partition(".")[0]) or (name.startswith(f"{need}.") and name != f"{need}.{LABEL}")
            for name in self.names
        )

    @property
    def notice(self) -> str | None:
        if not self.names:
            return None
        left_out = f" Left out: {'; '.join(self.parts)}." if self.parts else ""
        return (
            "The warehouse lacks some of what this release builds. Its figures follow the rules of the release that "
            f"built it, and may change when it is built again.{left_out}"
        )


def _measure_of(mart: str) -> str | None:
    word = mart.split("_")[1]
    return word if word in ("mips", "ohio", "abms") else None
