from collections.abc import Callable
from typing import final

__all__ = ["VERSION", "Job", "label", "note", "run_program"]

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
def run_program(arguments: list[str]) -> int: ...
