"""Other libraries' errors, without the values that they quote. Any value could be a patient's id."""

import re
import traceback

import duckdb

# These are about SQL, files or the machine, and never about a row.
WITHOUT_VALUES = (
    duckdb.BinderException,
    duckdb.CatalogException,
    duckdb.DependencyException,
    duckdb.IOException,
    duckdb.OutOfMemoryException,
    duckdb.ParserException,
    ImportError,
    MemoryError,
)
# A value comes in quotation marks or brackets, or has a digit.
FIRST_VALUE = re.compile(r"""(?<![A-Za-z])'|["(\[{]|[^\s"'(\[{]*\d""")
# What DuckDB says of the place and the cause, further on.
FACTS = re.compile(
    r"""(?m)\bfile ("[^"\n]*"|'[^'\n]*'|= .*)|(?<=Error on )Line: \d+|(?<=source )column \w+$"""
    r"|\b(to|type) (U?INT\d+|DOUBLE|FLOAT|BOOL|DECIMAL\(\d+,\d+\))|^Expected Number of Columns: \d+ Found: \d+"
    r"|not valid UTF8|not utf-8 encoded|unterminated quote|out of range|No space left on device|quota exceeded"
)


def without_values(error: BaseException) -> str:
    """The message as far as its first value, and then only phrases that are known to hold none."""
    message = str(error)
    if isinstance(error, WITHOUT_VALUES):
        return message
    first_line = message.partition("\n")[0]
    opening = FIRST_VALUE.split(first_line)[0]
    facts = dict.fromkeys(fact[0] for fact in FACTS.finditer(message) if fact.end() > len(opening))
    text = opening + "[withheld]" * (opening != first_line) + f" ({'; '.join(facts)})" * bool(facts)
    statement = re.search(r"\n\nLINE \d+: .*\n *\^+\Z", message)
    return text + (statement[0] if statement else "")


def traceback_without_values(error: BaseException) -> str:
    earlier = error.__cause__ or (None if error.__suppress_context__ else error.__context__)
    frames = "".join(traceback.format_tb(error.__traceback__))
    own = f"Traceback (most recent call last):\n{frames}{type(error).__name__}: {without_values(error)}"
    return f"{traceback_without_values(earlier)}\n\nThat led to:\n\n{own}" if earlier else own
