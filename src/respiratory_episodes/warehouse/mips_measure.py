"""Which MIPS measure a warehouse holds."""

from dataclasses import dataclass

from respiratory_episodes.warehouse.marts import Marts


@dataclass(frozen=True)
class MipsMeasure:
    id: str
    name: str | None

    def __str__(self) -> str:
        return f"{self.name} ({self.id})" if self.name else self.id


ASTHMA = MipsMeasure("COST_ACOPD_1", "Asthma/COPD")


def read_mips_measure(marts: Marts) -> MipsMeasure | None:
    """None when MIPS was not built. Earlier releases built only asthma and COPD."""
    for period in (
        marts.rows("select * from dim_periods where measure = 'mips'") if "dim_periods" in marts.names else []
    ):
        return MipsMeasure(period["mips_measure"], period["mips_measure_name"]) if "mips_measure" in period else ASTHMA
    return None
