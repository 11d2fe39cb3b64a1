"""Checks, explains, repairs and converts COMARC/H library holdings."""

from . import _engine, enums, options, rows
from ._code import Code
from ._commands import (
    bind,
    check,
    claims,
    codes,
    convert,
    explain,
    explanations,
    fix,
    fixes,
    gaps,
    inventory,
    marc21,
    output,
    rules,
    settings,
    shared,
    summarize,
    units,
)
from ._job import Outcome, Rows
from ._sources import Source
from .enums import *
from .errors import ComarcError, ComarcWarning, DataError, Notice, OptionError, Place, ReadError

__version__ = _engine.VERSION

__all__ = [
    "Code",
    "ComarcError",
    "ComarcWarning",
    "DataError",
    "Notice",
    "OptionError",
    "Outcome",
    "Place",
    "ReadError",
    "Rows",
    "Source",
    "bind",
    "check",
    "claims",
    "codes",
    "convert",
    "explain",
    "explanations",
    "fix",
    "fixes",
    "gaps",
    "inventory",
    "marc21",
    "options",
    "output",
    "rows",
    "rules",
    "settings",
    "shared",
    "summarize",
    "units",
]
__all__ += enums.__all__
