"""The options that commands share. They are the program's flags, with `_` for `-`."""

import datetime
import os
from collections.abc import Sequence
from typing import Literal, TypeAlias, TypedDict

Carrier: TypeAlias = Literal["text", "iso2709", "xml", "json"]


class Shared(TypedDict, total=False):
    lang: str
    """The language of messages and labels; by default English."""
    settings: str | os.PathLike[str]
    """A library's `comarc.toml`. Unlike the program, the package looks for none by itself."""


class Reading(Shared, total=False):
    field: str | Sequence[str]
    """Fields in the text form, as one record, in place of a source."""
    from_: Carrier | Literal["table"]
    """The carrier, in place of the one that is detected."""
    encoding: str
    """The encoding, in place of the one that is declared or detected."""
    jobs: int
    """How many threads to use."""


class Rewriting(Reading, total=False):
    allow_loss: bool
    """Give the result even if a record is left out of it or may be garbled."""


# A command's own options are parameters of its function. The classes below are kept for programs
# that gather such options in a dictionary.


class Check(Reading, total=False):
    ignore: Sequence[str]
    select: Sequence[str]
    deny_warnings: bool


class Narrowed(Reading, total=False):
    sublocation: str
    years: str


class Writing(Rewriting, total=False):
    to: Carrier


class Marc21(Writing, total=False):
    sigla: str
    coded: bool
    date: datetime.date | str
