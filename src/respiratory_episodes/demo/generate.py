"""Simulates a population chunk by chunk and writes it as standard input."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pyarrow as pa

from respiratory_episodes.demo import claim_tables, enrollment, provider_tables
from respiratory_episodes.demo.acute_events import draw_acute_events
from respiratory_episodes.demo.dice import Dice
from respiratory_episodes.demo.emergency_care import bill_emergency_care
from respiratory_episodes.demo.extended_care import bill_extended_care
from respiratory_episodes.demo.inpatient_care import bill_inpatient_care
from respiratory_episodes.demo.layout import to_table
from respiratory_episodes.demo.office_care import bill_office_care
from respiratory_episodes.demo.output_folder import DemoError, finish_run, start_run, write_table
from respiratory_episodes.demo.people import draw_people
from respiratory_episodes.demo.pharmacy import dispense_routine_drugs
from respiratory_episodes.demo.providers import Network
from respiratory_episodes.demo.rows import Rows
from respiratory_episodes.demo.simulation import Simulation

DEFAULT_PEOPLE = 15_000
DEFAULT_SEED = 1
DEFAULT_YEAR = 2023
DEFAULT_RESPIRATORY_SHARE = 0.9
FILE_FORMATS = ("parquet", "csv")
FIRST_YEAR, LAST_YEAR = 2018, 2100  # from 2018, all three years of claims are in ICD-10
PLANTED_FILE = "planted_efficiency.csv"
CAUSES_FILE = "planted_causes.csv"

CLAIM_TABLES = {"medical_claim": claim_tables.medical_claim, "pharmacy_claim": claim_tables.pharmacy_claim}
COVERAGE_TABLES = {
    "eligibility": enrollment.eligibility,
    "other_coverage": enrollment.other_coverage,
    "long_term_care_stay": enrollment.long_term_care_stay,
}


def generate_demo(
    output_dir: Path,
    *,
    people: int = DEFAULT_PEOPLE,
    seed: int = DEFAULT_SEED,
    year: int = DEFAULT_YEAR,
    file_format: str = "parquet",
    respiratory_share: float = DEFAULT_RESPIRATORY_SHARE,
    chunk_size: int = 10_000,
    plant_causes: bool = False,
) -> dict[str, int]:
    """Writes the demo and returns each table's row count. The same arguments give the same data."""
    requirements = {
        "The number of people must be at least 1.": people >= 1,
        "The chunk size must be at least 1.": chunk_size >= 1,
        "The seed must not be negative.": seed >= 0,
        f"The year must be from {FIRST_YEAR} to {LAST_YEAR}, since the demo has only ICD-10 codes.": (
            FIRST_YEAR <= year <= LAST_YEAR
        ),
        f"The format must be {' or '.join(FILE_FORMATS)}.": file_format in FILE_FORMATS,
        "The respiratory share must be from 0 to 1.": 0 <= respiratory_share <= 1,
    }
    if unmet := [message for message, is_met in requirements.items() if not is_met]:
        raise DemoError(" ".join(unmet))

    def file_of(table: str, chunk: int) -> str:
        return f"{table}_{chunk:04}.{file_format}"

    chunks = dict(enumerate(range(0, people, chunk_size), start=1))
    directory_file = f"provider_directory.{file_format}"
    files = [file_of(table, chunk) for table in (*CLAIM_TABLES, *COVERAGE_TABLES) for chunk in chunks]
    files += [directory_file, PLANTED_FILE] + [CAUSES_FILE] * plant_causes
    start_run(output_dir, files)

    # Providers scale with the respiratory patients, so that each has enough episodes for a score.
    network = Network(Dice(seed, stream=0), people * max(respiratory_share, 0.1), plant_causes)
    directory = to_table("provider_directory", provider_tables.provider_directory(network))
    write_table(directory, output_dir / directory_file)
    planted = to_table("planted_efficiency", provider_tables.planted_efficiency(network))
    write_table(planted, output_dir / PLANTED_FILE)
    if plant_causes:
        write_table(to_table("planted_causes", provider_tables.planted_causes(network)), output_dir / CAUSES_FILE)

    row_counts: Counter[str] = Counter()
    for chunk, people_before in chunks.items():
        dice = Dice(seed, stream=chunk)
        numbers = np.arange(people_before, min(people_before + chunk_size, people)) + 1
        persons = enrollment.with_coverage(dice, draw_people(dice, network, numbers, year, respiratory_share))
        everyone = Rows({"person": np.arange(len(persons))}, persons)
        for name, table in _simulate(Simulation(dice, network, everyone), chunk):
            write_table(table, output_dir / file_of(name, chunk))
            row_counts[name] += len(table)

    rows = {**row_counts, "provider_directory": len(directory)}
    options = {"seed": seed, "people": people, "year": year, "respiratory_share": respiratory_share}
    options |= {"plant_causes": True} if plant_causes else {}
    finish_run(output_dir, files, {**options, "format": file_format, "rows": rows})
    return rows


def _simulate(sim: Simulation, chunk: int) -> Iterator[tuple[str, pa.Table]]:
    bill_office_care(sim)
    dispense_routine_drugs(sim)
    events = draw_acute_events(sim)
    bill_emergency_care(sim, events)
    bill_inpatient_care(sim, events)
    bill_extended_care(sim, events)
    for name, claims_of in CLAIM_TABLES.items():
        yield name, claims_of(sim, chunk)
    for name, columns_of in COVERAGE_TABLES.items():
        yield name, to_table(name, columns_of(sim.everyone))
