"""Writes the package's enums and row types.

usage: generate.py EXPORTS PACKAGE

EXPORTS is a folder with the exported spec, and with what the example `columns` prints.
"""

import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

HEADER = "# Generated from spec/ by `cargo xtask dist wheel`. Do not edit.\n"
TYPES = {
    "rule": "Rule",
    "severity": "Severity",
    "number": "int",
    "flag": "bool",
    "span": "list[int]",
    "list": "list[str]",
    "ranges": "list[list[str]]",
    "text": "str",
    "code": "str",
    "date": "str",
    "decimal": "str",
}


def camel(name: str) -> str:
    return "".join(word.capitalize() for word in name.replace("-", " ").split())


def enums(spec: Any) -> Iterator[str]:
    yield repr("An enum for each list of the standard.")
    yield "\nfrom ._code import Code as _Code\n"
    names = [camel(name) for it in spec["lists"] for name in (it["name"], *it["aliases"])]
    yield f"__all__ = {names!r}"
    for it in spec["lists"]:
        yield f"\n\nclass {camel(it['name'])}(_Code):"
        yield f"    {it['title']['labels']['en']!r}\n"
        yield f"    __list_name__ = {it['name']!r}\n"
        for code in it["codes"]:
            for name in (code["name"], *code["aliases"]):
                yield f"    {name.upper().replace('-', '_')} = {code['code']!r}"
                yield f"    {code['labels']['en']!r}"
        yield from (f"\n\n{camel(alias)} = {camel(it['name'])}" for alias in it["aliases"])


def rows(spec: Any, reports: Any) -> Iterator[str]:
    yield repr("The rows of each report, which have the keys of the program's JSON lines.")
    yield "\nfrom typing import Literal, NotRequired, TypeAlias, TypedDict\n"
    yield f"Rule: TypeAlias = Literal{[rule['name'] for rule in spec['rules']]!r}"
    yield "Severity: TypeAlias = Literal['error', 'warning']"
    for report, columns in reports:
        # A class could not have the key `list` and use the type of that name too.
        name = f"{camel(report)}Row"
        yield f"\n{name} = TypedDict({name!r}, {{"
        for column in columns:
            kind = column["kind"]
            hint = TYPES[kind if isinstance(kind, str) else next(iter(kind))]
            hint += " | None" if column["is_nullable"] else ""
            hint = f"NotRequired[{hint}]" if column["is_optional"] else hint
            yield f"    {column['key']!r}: {hint},"
        yield "})"


def main(exports: str, folder: str) -> None:
    spec = json.loads(Path(exports, "comarc-h.json").read_bytes())
    reports = json.loads(Path(exports, "columns.json").read_bytes())
    modules = {"enums.py": enums(spec), "rows.py": rows(spec, reports)}
    for name, lines in modules.items():
        Path(folder, name).write_text(HEADER + "\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
