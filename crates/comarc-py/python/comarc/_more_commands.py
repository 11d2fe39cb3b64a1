"""The functions that are not simply a command of the program."""

from typing import Any, Literal, Unpack

from . import options as taking
from . import rows
from ._job import Rows, whole_output
from ._sources import Source


def fixes(source: Source | None = None, **options: Unpack[taking.Reading]) -> Rows[rows.FixDiffRow]:
    """Each value that `fix` would change, before and after."""
    return Rows("fix", source, {"diff": True, **options})


def output(
    command: str,
    source: Source | None = None,
    *,
    format: Literal["text", "jsonl", "csv", "xlsx"] = "text",
    **options: Any,
) -> bytes:
    """What any command of the program writes, such as a report as a workbook."""
    return whole_output(command, source, options, format)
