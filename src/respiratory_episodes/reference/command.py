"""The `rebuild-seeds` command."""

from pathlib import Path

import click

from respiratory_episodes.reference import (
    betos,
    code_groups,
    diagnosis_descriptions,
    drug_brands,
    drug_classes,
    hcc_diagnoses,
    hcc_edits,
    hcc_model,
    hcc_new_codes,
    hcc_v12_diagnoses,
    hcc_v12_model,
    ndc_products,
)
from respiratory_episodes.reference.packages import ReferenceDataError


@click.command("rebuild-seeds")
@click.option(
    "--seeds-dir",
    type=click.Path(file_okay=False, path_type=Path),
    default="seeds",
    show_default=True,
    help="The dbt seeds folder. The files go in its reference/ folder.",
)
def rebuild_seeds(seeds_dir: Path) -> None:
    """Rebuild the CCS, BETOS, CMS-HCC, diagnosis and drug seeds from the pinned packages."""
    # Build everything first, so that a missing package leaves the existing seeds alone.
    try:
        diagnosis_map = hcc_new_codes.with_new_codes(
            hcc_diagnoses.diagnosis_map_seed().followed_by(hcc_v12_diagnoses.map_rows())
        )
        seeds = [
            code_groups.groups_seed().followed_by(betos.group_rows()),
            diagnosis_descriptions.descriptions_seed(),
            drug_brands.brands_seed(),
            drug_classes.classes_seed().followed_by(drug_classes.LATER_CLASSES),
            diagnosis_map,
            hcc_new_codes.unmapped_seed(diagnosis_map),
            hcc_edits.edits_seed().followed_by(hcc_v12_diagnoses.edit_rows()),
            hcc_model.hierarchy_seed().followed_by(hcc_v12_model.hierarchy_rows()),
            hcc_model.interactions_seed(),
            hcc_model.labels_seed().followed_by(hcc_v12_model.label_rows()),
            ndc_products.products_seed(),
        ]
    except ReferenceDataError as error:
        raise click.ClickException(str(error)) from error
    folder = seeds_dir / "reference"
    folder.mkdir(parents=True, exist_ok=True)
    for seed in seeds:
        click.echo(f"{seed.write(folder)}: {len(seed.rows):,} rows")
