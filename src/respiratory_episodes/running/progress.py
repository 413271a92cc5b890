"""A step's progress on standard error: a bar on a terminal, and one growing line in a log."""

import sys
import time

from tqdm import tqdm


class Progress:
    def __init__(self, label: str) -> None:
        self.label = label
        self.started = time.monotonic()
        self.quarters_shown = 0
        self.is_on_terminal = sys.stderr.isatty()
        self.bar = tqdm(
            desc=label, total=1, leave=False, disable=not self.is_on_terminal, bar_format="{l_bar}{bar}| {elapsed}"
        )

    def __enter__(self) -> "Progress":
        if not self.is_on_terminal:
            self._write(f"{self.label}:")
        return self

    def show(self, done: int, total: int) -> None:
        self.bar.update(done / total - self.bar.n)
        if not self.is_on_terminal and self.quarters_shown < (quarters := 4 * done // total) < 4:
            self.quarters_shown = quarters
            self._write(f" {25 * quarters}%")

    def __exit__(self, error_type: type | None, *_: object) -> None:
        self.bar.close()
        outcome = "stopped" if error_type else f"done in {time.monotonic() - self.started:.0f} s"
        self._write(f"{self.label}:" * self.is_on_terminal + f" {outcome}\n")

    def _write(self, text: str) -> None:
        print(text, end="", file=sys.stderr, flush=True)
