"""What the enums of all code lists share."""

from enum import StrEnum
from typing import ClassVar, Self

from . import _engine


class Code(StrEnum):
    """A code of one of the standard's lists. It is equal to its text, as rows have it.

    An open list, such as `Status`, also takes a library's own code: `Status("x")`.
    """

    __list_name__: ClassVar[str]
    __is_open__: ClassVar[bool]

    @classmethod
    def _missing_(cls, value: object) -> Self | None:
        if not cls.__is_open__ or not isinstance(value, str) or not value.strip():
            return None
        # It does not join the enum's members, so a loop over the list gives only the standard's.
        unknown = str.__new__(cls, value)
        unknown._name_ = "UNKNOWN"
        unknown._value_ = value
        return unknown

    def __reduce_ex__(self, protocol: object) -> tuple[type[Self], tuple[str]]:
        # Python 3.11 pickles a member by its name, and an unknown code has none of its own.
        return type(self), (self.value,)

    @property
    def is_known(self) -> bool:
        """Whether the standard has this code."""
        return type(self).__members__.get(self.name) is self

    def label(self, lang: str = "en") -> str:
        """Its label, in a language such as `sl` or `sr-Latn`. An unknown code is its own label."""
        tag = _engine.language_tag(lang)
        return _engine.label(self.__list_name__, self.value, tag) if self.is_known else self.value

    def note(self, lang: str = "en") -> str | None:
        """What the standard says about its use."""
        tag = _engine.language_tag(lang)
        return _engine.note(self.__list_name__, self.value, tag) if self.is_known else None
