"""What kind of file something is, by its first bytes and never by its ending."""

import bz2
import gzip
import lzma
import re
import zipfile
import zlib
from collections.abc import Callable
from enum import StrEnum
from pathlib import Path
from typing import IO, Any, cast

import pyarrow as pa

DAMAGE_ERRORS = (
    gzip.BadGzipFile,
    EOFError,
    zlib.error,
    lzma.LZMAError,
    zipfile.BadZipFile,
    pa.ArrowException,
    NotImplementedError,
    UnicodeError,
)

COMPRESSIONS = {"gzip": rb"\x1f\x8b", "bz2": rb"BZh[1-9](1AY&SY|\x17rE8P)", "xz": rb"\xfd7zXZ\0"}
OPENERS: dict[str, Callable[[Path, str], Any]] = {"gzip": gzip.open, "bz2": bz2.open, "xz": lzma.open, "none": open}


class Content(StrEnum):
    PARQUET = "Parquet"
    WORKBOOK = "xlsx"
    SAS = "sas7bdat"
    ZIP = "zip"
    TEXT = "text"
    FIXED_WIDTH = "fixed-width text"  # known by the layout file beside it
    EMPTY = "empty"
    DOCUMENT = "document"
    OTHER = "other"


SIGNATURES = {
    Content.PARQUET: rb"PAR1",
    Content.ZIP: rb"PK(\x03\x04|\x05\x06|\x07\x08)",
    Content.SAS: rb"\0{12}\xc2\xea\x81\x60",
    Content.DOCUMENT: rb"%PDF|\{\\rtf|\x89PNG|\xff\xd8\xff|GIF8[79]a",
    # Old Office files, 7z, rar, zstd, Avro, ORC, SAS transport, SQLite, PGP, tar, JSON and XML.
    Content.OTHER: rb"\xd0\xcf\x11\xe0|7z\xbc\xaf|Rar!|\x28\xb5\x2f\xfd|Obj\x01|ORC[^ -~]|HEADER RECORD\*|SQLite format"
    rb'|-----BEGIN PGP|.{257}ustar[\0 ]|(\xef\xbb\xbf)?\s*((\[\s*)?\{\s*"|<[?!A-Za-z])',
    Content.EMPTY: rb"(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\x1a]{0,500}\Z",
}


def compression(path: Path) -> str:
    with path.open("rb") as file:
        start = file.read(10)
    return next((name for name, signature in COMPRESSIONS.items() if re.match(signature, start)), "none")


def open_bytes(path: Path) -> IO[bytes]:
    return cast(IO[bytes], OPENERS[compression(path)](path, "rb"))


def duckdb_can_open(path: Path) -> bool:
    """It cannot tell a backslash from a folder separator."""
    return compression(path) in ("none", "gzip") and "\\" not in path.as_posix()


def zipped_content(path: Path) -> Content:
    """Office files are zips too."""
    with zipfile.ZipFile(path) as archive:
        names = set(archive.namelist())
    if "xl/workbook.xml" in names:
        return Content.WORKBOOK
    if names & {"word/document.xml", "ppt/presentation.xml"}:
        return Content.DOCUMENT
    return Content.OTHER if names & {"[Content_Types].xml", "META-INF/manifest.xml"} else Content.ZIP


def content_of(path: Path) -> Content:
    """A compressed file has the kind of what it holds."""
    with open_bytes(path) as file:
        start = file.read(512)
    content = next((kind for kind, mark in SIGNATURES.items() if re.match(mark, start, re.DOTALL)), Content.TEXT)
    return zipped_content(path) if content == Content.ZIP and compression(path) == "none" else content
