"""The `episodes report` command."""

from pathlib import Path

import click

from respiratory_episodes.reporting.site import add_episode_pages, write_providers, write_site
from respiratory_episodes.warehouse.command import say_what_is_lacking, warehouse_option
from respiratory_episodes.warehouse.marts import passed_marts

DEFAULT_EPISODE_PAGES = 5


@click.command()
@warehouse_option
@click.option(
    "--output-dir",
    type=click.Path(path_type=Path),
    help="[default: reports/ or reports-deidentified/ beside the warehouse]",
)
@click.option(
    "--episode-pages",
    type=click.IntRange(min=0),
    help=f"How many of each report's costliest episodes get a page.  [default: {DEFAULT_EPISODE_PAGES}]",
)
@click.option("--all-episodes", is_flag=True, help="Give every listed episode a page.")
@click.option("--episode", "episode_ids", metavar="ID", multiple=True, help="Only add this episode's page. Repeatable.")
@click.option("--provider", "provider_ids", metavar="ID", multiple=True, help="Only this one's folder. Repeatable.")
@click.option("--show-unrelated", is_flag=True, help="List the care that an episode leaves out, not just its total.")
@click.option("--deidentified", is_flag=True, help="Drop patients, and suppress what rests on 1 to 10 of them.")
def report(
    warehouse: Path,
    output_dir: Path | None,
    episode_pages: int | None,
    all_episodes: bool,
    episode_ids: tuple[str, ...],
    deidentified: bool,
    provider_ids: tuple[str, ...] = (),
    show_unrelated: bool = False,
) -> None:
    """Write HTML reports on a build that passed."""
    if sum([episode_pages is not None, all_episodes, bool(episode_ids), deidentified]) > 1:
        raise click.UsageError("Give only one of --episode-pages, --all-episodes, --episode and --deidentified.")
    if episode_ids and provider_ids:
        raise click.UsageError("Give only one of --episode and --provider.")
    if show_unrelated and deidentified:
        raise click.UsageError("De-identified reports show no patient's care, so --show-unrelated does not apply.")
    if episode_pages is None and not all_episodes:
        episode_pages = DEFAULT_EPISODE_PAGES
    root = output_dir or warehouse.parent / ("reports-deidentified" if deidentified else "reports")
    with passed_marts(warehouse) as marts:
        if episode_ids:
            for page in add_episode_pages(marts, root, episode_ids, show_unrelated):
                click.echo(f"Wrote {root / page}")
        elif provider_ids:
            for folder in write_providers(marts, root, provider_ids, episode_pages, deidentified, show_unrelated):
                click.echo(f"Wrote {root / folder}. Open its index.html")
        else:
            count = write_site(marts, root, episode_pages, deidentified, show_unrelated)
            click.echo(f"Wrote {count:,} pages. Open {root / 'index.html'}")
        say_what_is_lacking(marts)
