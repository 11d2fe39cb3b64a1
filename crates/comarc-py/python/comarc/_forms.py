"""What a form needs: the entries of a drop-down, and subfield g by its elements."""

from collections.abc import Mapping
from typing import TypedDict

from . import _engine
from ._commands import codes


class Entry(TypedDict):
    """A code as a drop-down shows it."""

    code: str
    label: str
    group: str | None
    group_label: str | None
    deprecated: bool
    """Whether the code is retired. Records may still have it, but a form should not offer it."""


def entries(list_name: str, lang: str = "en") -> list[Entry]:
    """The codes of a list such as `physical-form`, in the standard's order."""
    return [
        Entry(
            code=row["code"],
            label=row["label"],
            group=row["group"],
            group_label=row["group_label"],
            deprecated=row["deprecated"],
        )
        for row in codes(list_name, lang=lang)
    ]


def language_tag(lang: str) -> str:
    """The tag of the language that a tag, a locale or a MARC code names: `sl` for `slv`."""
    return _engine.language_tag(lang)


def parse_general_data(text: str, lang: str = "en") -> dict[str, str]:
    """A value of subfield g as each element's name and code. A fault is a `ValueError`."""
    return dict(_engine.parse_general_data(text, lang))


def format_general_data(elements: Mapping[str, str | None], lang: str = "en") -> str:
    """The value of subfield g with these elements, leaving out those that are empty or `None`."""
    pairs = [(name, "" if code is None else code) for name, code in elements.items()]
    return _engine.format_general_data(pairs, lang)
