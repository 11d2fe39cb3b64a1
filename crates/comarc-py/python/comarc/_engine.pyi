from collections.abc import Callable
from typing import final

__all__ = [
    "VERSION",
    "Job",
    "format_general_data",
    "label",
    "language_tag",
    "note",
    "parse_general_data",
    "run_program",
]

VERSION: str

@final
class Job:
    def __new__(
        cls,
        command: str,
        options: str,
        settings: tuple[str, bytes] | None,
        inputs: list[str | list[str] | tuple[str]],
        format: str,
    ) -> Job: ...
    def next_event(self, read: Callable[[int], bytes]) -> tuple[str, bytes]: ...

def label(list: str, code: str, lang: str) -> str: ...
def note(list: str, code: str, lang: str) -> str | None: ...
def language_tag(lang: str) -> str: ...
def parse_general_data(text: str, lang: str) -> list[tuple[str, str]]: ...
def format_general_data(elements: list[tuple[str, str]], lang: str) -> str: ...
def run_program(arguments: list[str]) -> int: ...
