"""Turns what can go wrong around a warehouse into one clear sentence."""

import errno
from collections.abc import Iterator
from contextlib import contextmanager

import click
import duckdb

from respiratory_episodes.failures import without_values

DISK_FULL = "The disk is full. Free some space, or write somewhere else, and run the command again."


class Problem(click.ClickException):
    """Something that the user can put right. It is printed without a traceback."""


@contextmanager
def explained() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT):
            raise Problem(DISK_FULL) from error
        raise Problem(f"Cannot write {error.filename or 'the output'}: {error.strerror or cause(error)}.") from error
    except (duckdb.CatalogException, duckdb.BinderException) as error:
        raise Problem(f"The marts are incomplete or from another release. Build again. ({cause(error)})") from error
    except duckdb.OutOfMemoryException as error:
        raise Problem(f"Out of memory. Raise EPISODES_MEMORY_LIMIT. ({cause(error)})") from error
    except duckdb.Error as error:
        is_full = "No space left" in str(error) or "quota exceeded" in str(error)
        raise Problem(DISK_FULL if is_full else cause(error)) from error


def cause(error: Exception) -> str:
    return without_values(error).partition("\n")[0]
