"""What can go wrong, and where."""

from typing import Literal, TypedDict


class Place(TypedDict):
    """Where a record or a field stands. Numbers count from 1."""

    file: str
    record: int
    id: str | None
    line: int | None
    offset: int | None
    field: int | None
    sheet: str | None
    column: str | None


class Notice(TypedDict):
    """What the program says on standard error. The message starts with the place."""

    level: Literal["note", "warning", "error", "failure"]
    message: str
    place: Place | None


class _Placed(Exception):
    def __init__(self, message: str, place: Place | None = None) -> None:
        super().__init__(message)
        self.place = place


class ComarcError(_Placed):
    """The command could not do its work. `place` is set where one record is the cause."""


class OptionError(ComarcError, ValueError):
    """The command cannot do what the options ask."""


class ReadError(ComarcError):
    """A source could not be read."""


class DataError(ComarcError):
    """A fault in the data keeps the command from giving a whole result."""


class ComarcWarning(_Placed, UserWarning):
    """Something looks wrong or was passed over, and the work went on."""
