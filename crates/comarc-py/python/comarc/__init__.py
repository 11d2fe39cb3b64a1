"""Checks, explains, repairs and converts COMARC/H library holdings."""

from . import _commands, _engine, enums, options, rows
from ._code import Code
from ._commands import *
from ._forms import Entry, entries, format_general_data, language_tag, parse_general_data
from ._job import Outcome, Rows
from ._more_commands import fixes, output
from ._sources import Source
from .enums import *
from .errors import ComarcError, ComarcWarning, DataError, Notice, OptionError, Place, ReadError

__version__ = _engine.VERSION

__all__ = [
    "Code",
    "ComarcError",
    "ComarcWarning",
    "DataError",
    "Entry",
    "Notice",
    "OptionError",
    "Outcome",
    "Place",
    "ReadError",
    "Rows",
    "Source",
    "entries",
    "fixes",
    "format_general_data",
    "language_tag",
    "options",
    "output",
    "parse_general_data",
    "rows",
]
__all__ += _commands.__all__
__all__ += enums.__all__
