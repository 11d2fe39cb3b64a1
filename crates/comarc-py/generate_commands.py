"""Makes a typed function of each command that comarc-jobs declares."""

from collections.abc import Iterator
from typing import Literal, TypedDict


class Column(TypedDict):
    key: str
    kind: str | dict[str, str]
    is_nullable: bool
    is_optional: bool


class Report(TypedDict):
    name: str
    option: str | None
    """The option that asks for this report; `None` for the one that comes by default."""
    columns: list[Column]


class Option(TypedDict):
    key: str
    type: str
    documentation: str
    is_positional: bool
    value_name: str | None


class Command(TypedDict):
    name: str
    about: str
    reads_records: bool
    writes_text: bool
    options: list[Option]
    reports: list[Report]


Result = Literal["rows", "str", "bytes"]

IMPORTS = """
import datetime
from collections.abc import Sequence
from typing import Any, Literal, Unpack, overload

from . import options as taking
from . import rows
from ._job import Rows, whole_output
from ._sources import Source
"""

# For each type of option, its annotation and its default.
OPTION_TYPES = {
    "flag": ("bool", "False"),
    "text": ("str | None", "None"),
    "texts": ("Sequence[str]", "()"),
    "number": ("int | None", "None"),
    "carrier": ("taking.Carrier | None", "None"),
}


def class_name(name: str) -> str:
    return "".join(word.capitalize() for word in name.replace("-", " ").split())


def row_name(report: Report) -> str:
    return f"{class_name(report['name'])}Row"


def module(commands: list[Command]) -> Iterator[str]:
    functions: dict[str, Iterator[str]] = {}
    for command in commands:
        name = command["name"]
        has_rows = any(report["option"] is None for report in command["reports"])
        if name == "explain":
            # Its text is what most people want, so its rows have a function of their own.
            functions[name] = function(name, command, "str")
            functions["explanations"] = function("explanations", command, "rows")
        elif has_rows:
            functions[name] = function(name, command, "rows")
        else:
            functions[name] = function(name, command, "str" if command["writes_text"] else "bytes")
    yield repr("A function for each command. An option that is `None` has its default.")
    yield IMPORTS
    yield f"__all__ = {sorted(functions)!r}"
    for lines in functions.values():
        yield "\n"
        yield from lines


def function(name: str, command: Command, result: Result) -> Iterator[str]:
    parameters = {option["key"]: parameter(option) for option in command["options"]}
    reports = command["reports"]
    if result != "rows":
        returned: str = result
    elif len(reports) == 1:
        returned = f"Rows[rows.{row_name(reports[0])}]"
    else:
        returned = "Rows[Any]"
        for report in reports:
            yield "@overload"
            rows = f"Rows[rows.{row_name(report)}]"
            yield signature(name, command, parameters | choosing(report, command), rows) + " ..."
    yield signature(name, command, parameters, returned)

    documentation = [f"{command['about']}.", ""]
    documentation += [f"{it['key']}: {it['documentation']}" for it in command["options"]]
    yield "    " + repr("\n".join(documentation).strip())

    source = "source" if command["reads_records"] else "None"
    own = "".join(f"{key!r}: {key}, " for key in parameters)
    arguments = f"{command['name']!r}, {source}, {{{own}**options}}"
    calls = {
        "rows": f"Rows({arguments})",
        "str": f"whole_output({arguments}).decode()",
        "bytes": f"whole_output({arguments})",
    }
    yield f"    return {calls[result]}"


def parameter(option: Option) -> str:
    annotation, default = OPTION_TYPES[option["type"]]
    if option["value_name"] == "YYYY-MM-DD":
        annotation = f"datetime.date | {annotation}"
    return f"{option['key']}: {annotation} = {default}"


def choosing(chosen: Report, command: Command) -> dict[str, str]:
    """The parameters that choose among the command's reports, typed so as to choose this one."""
    choosers = {report["option"] for report in command["reports"]}
    parameters = {}
    for option in command["options"]:
        key = option["key"]
        is_flag = option["type"] == "flag"
        if key == chosen["option"]:
            annotation = OPTION_TYPES[option["type"]][0].removesuffix(" | None")
            parameters[key] = f"{key}: {'Literal[True]' if is_flag else annotation}"
        elif key in choosers:
            parameters[key] = f"{key}: {'Literal[False] = False' if is_flag else 'None = None'}"
    return parameters


def signature(name: str, command: Command, parameters: dict[str, str], returned: str) -> str:
    positional = [parameters[it["key"]] for it in command["options"] if it["is_positional"]]
    named = [parameters[it["key"]] for it in command["options"] if not it["is_positional"]]
    if command["reads_records"]:
        positional.insert(0, "source: Source | None = None")
        shared = "Rewriting" if returned == "bytes" else "Reading"
    else:
        shared = "Shared"
    if named:
        named.insert(0, "*")
    listed = [*positional, *named, f"**options: Unpack[taking.{shared}]"]
    lines = "".join(f"    {each},\n" for each in listed)
    return f"def {name}(\n{lines}) -> {returned}:"
