"""The driver's errors in plain words. Its own text can repeat a URL's password or a row's values."""

import re

from adbc_driver_manager import Error

URL_FORM = (
    "Write it as postgresql://user@host:5432/database, percent-encoding any @ / ? & = % or space in a name or password."
)
PASSWORD_REMEDY = "Set PGPASSWORD, or add a line to ~/.pgpass."
CONNECTION_FAULTS = {
    "no password supplied": f"PostgreSQL asks for a password. {PASSWORD_REMEDY}",
    "authentication failed": f"PostgreSQL refused the user or password. Check the URL's user. {PASSWORD_REMEDY}",
    'role ".*" does not exist': "PostgreSQL has no such user. Check the URL's user.",
    'database ".*" does not exist': "PostgreSQL has no such database. Create it, or check the URL's database.",
    "permission denied for database": "The user may not connect to this database. Grant it CONNECT.",
    "pg_hba.conf": "PostgreSQL does not admit this user from here. Check the URL's sslmode, and pg_hba.conf.",
    "could not translate host name|Is the server running|timeout expired": (
        "No PostgreSQL server answers. Check that it is running, and the URL's host and port."
    ),
}

LOCK_TIMEOUT = "55P03"
IN_USE = "Another session, such as a dashboard's open transaction, holds a lock. End it, or publish again later."
DEPENDED_ON = "Drop what depends on it, publish, and create that again."
# By SQLSTATE.
REMEDIES = {
    LOCK_TIMEOUT: IN_USE,
    "40P01": IN_USE,
    "42501": "The user needs CREATE on the database, or USAGE and CREATE on the schema, and must own the tables.",
    "25006": "Publish to the primary server, as a user that may write.",
    "57014": "Raise the user's statement_timeout, if that is the cause.",
    "53100": "Free some disk space on the server. Until it commits, it holds both publications.",
    "0A000": DEPENDED_ON,
    "2BP01": DEPENDED_ON,
    "22021": "PostgreSQL's text cannot hold a NUL character. Remove it from the input, and build again.",
    "22P05": "The database's encoding lacks one of the characters. Publish to a UTF8 database.",
}
# Messages of these SQLSTATE classes name objects only. Others, as of bad data or from a trigger, may quote a value.
CLASSES_WITHOUT_VALUES = ("08", "0A", "23", "25", "2B", "3F", "40", "42", "53", "54", "55", "57", "58")


def connection_fault(error: Error) -> str:
    """libpq quotes whatever it takes from the URL, so nothing from the first quotation mark on is repeated."""
    text = str(error).partition("Failed to connect: ")[2]
    for pattern, words in CONNECTION_FAULTS.items():
        if re.search(pattern, text):
            return words
    if text.startswith("connection to server"):
        return f"Cannot connect to PostgreSQL: {_before_quotes(text.partition(' failed: ')[2])}."
    return f"--database-url cannot be used: {_before_quotes(text)}. {URL_FORM}"


def statement_fault(error: Error) -> str:
    state = error.sqlstate
    if not state:
        return "the connection was lost, or the rows could not be sent. Check the server's log, and publish again."
    fields = {_text(key): _text(value) for key, value in error.details or []}
    # A trigger's own message may come under any SQLSTATE.
    if state.startswith(CLASSES_WITHOUT_VALUES) and "RAISE" not in fields.get("PG_DIAG_CONTEXT", ""):
        reason = fields.get("PG_DIAG_MESSAGE_PRIMARY", "the server refused")
        if REMEDIES.get(state) == DEPENDED_ON and "PG_DIAG_MESSAGE_DETAIL" in fields:
            reason += f": {fields['PG_DIAG_MESSAGE_DETAIL']}"
    else:
        column = re.match(r"COPY \w+, line \d+, (column \w+)", fields.get("PG_DIAG_CONTEXT", ""))
        reason = f"the server refused a value of {column[1]}" if column else "the server refused a row"
    remedy = REMEDIES.get(state, "The server's log has the details.")
    return f"{reason} (SQLSTATE {state}). {remedy}"


def _text(field: str | bytes) -> str:
    return field if isinstance(field, str) else field.decode(errors="replace")


def _before_quotes(text: str) -> str:
    return " ".join(re.split("[\"'«»\n]", text)[0].split()).removeprefix("FATAL: ").rstrip(":. ")
