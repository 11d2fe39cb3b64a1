"""What the enums of all code lists share."""

from enum import StrEnum
from typing import ClassVar

from . import _engine


class Code(StrEnum):
    """A code of one of the standard's lists. It is equal to its text, as rows have it."""

    __list_name__: ClassVar[str]

    def label(self, lang: str = "en") -> str:
        """Its label, in a language such as `sl`, `sr-Latn` or `bg_BG`."""
        return _engine.label(self.__list_name__, self.value, lang)

    def note(self, lang: str = "en") -> str | None:
        """What the standard says about its use."""
        return _engine.note(self.__list_name__, self.value, lang)
