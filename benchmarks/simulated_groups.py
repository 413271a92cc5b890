"""Provider groups whose true cost is known, as the episodes that the comparison models read."""

from collections.abc import Callable

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Floats = NDArray[np.float64]

MEAN_COST = 4000
GROUP_SIZES = [5, 20, 50, 200]
GROUPS_PER_SIZE = 15
# The standard deviation of the groups' true costs, as a share of the mean.
SPREADS = {"alike": 0.0, "different": 0.15}
# Only the second stratum buys drugs. Its costs also vary less.
DRUG_SHARES = np.array([0.0, 0.5])
STEADY_SHARES = np.array([0.0, 0.25])


def visits_and_stays(random: np.random.Generator, count: int) -> Floats:
    """One episode in six has a stay, which costs eight times a visit."""
    return random.lognormal(0, 0.6, count) * np.where(random.random(count) < 1 / 6, 8, 1)


SHAPES: dict[str, Callable[[np.random.Generator, int], Floats]] = {
    "gamma": lambda random, count: random.gamma(1.5, 1, count),
    "lognormal": lambda random, count: random.lognormal(0, 1, count),
    "visits and stays": visits_and_stays,
}


def cost_pool(random: np.random.Generator, shape: str) -> Floats:
    """Capped at the 98th percentile, as the measures cap theirs, and with a mean of exactly 1."""
    costs = SHAPES[shape](random, 200_000)
    capped: Floats = np.minimum(costs, np.percentile(costs, 98))
    return capped / float(capped.mean())


def population(random: np.random.Generator, pool: Floats, spread: float) -> pd.DataFrame:
    """One row per episode. Each group has a mix of strata of its own."""
    sizes = np.repeat(GROUP_SIZES, GROUPS_PER_SIZE)
    group = np.repeat(np.arange(len(sizes)), sizes)
    true_score = MEAN_COST * random.lognormal(0, spread, len(sizes))[group]
    stratum = (random.random(len(group)) < random.uniform(0.1, 0.9, len(sizes))[group]).astype(int)
    steady = STEADY_SHARES[stratum]
    return pd.DataFrame(
        {
            "provider_id": group.astype(str),
            "stratum": stratum.astype(str),
            "weight": np.where(random.random(len(group)) < 0.7, 365, random.integers(1, 730, len(group))),
            "value": true_score * (steady + (1 - steady) * random.choice(pool, len(group))),
            "drug_share": DRUG_SHARES[stratum],
            "true_score": true_score,
        }
    )


def simulate(seed: int, populations: int) -> pd.DataFrame:
    """This many populations of each shape and spread. Each is a program, which the models treat on its own."""
    random = np.random.default_rng(seed)
    pools = {shape: cost_pool(random, shape) for shape in SHAPES}
    return pd.concat(
        population(random, pool, spread).assign(shape=shape, truth=truth, program=f"{shape} {truth} {number}")
        for shape, pool in pools.items()
        for truth, spread in SPREADS.items()
        for number in range(populations)
    )
