"""A function for each command. An option that is `None` has its default."""

from collections.abc import Sequence
from typing import Any, Literal, Unpack, overload

from . import options as taking
from . import rows
from ._job import Rows, whole_output
from ._sources import Source


@overload
def check(
    source: Source | None = None,
    *,
    statistics: Literal[False] = False,
    **options: Unpack[taking.Check],
) -> Rows[rows.CheckRow]: ...
@overload
def check(
    source: Source | None = None, *, statistics: Literal[True], **options: Unpack[taking.Check]
) -> Rows[rows.CheckStatisticsRow]: ...
def check(source: Source | None = None, **options: Any) -> Rows[Any]:
    """Every fault, or their counts by rule and subfield."""
    return Rows("check", source, options)


def units(source: Source | None = None, **options: Unpack[taking.Narrowed]) -> Rows[rows.UnitsRow]:
    """The loanable units."""
    return Rows("units", source, options)


def gaps(source: Source | None = None, **options: Unpack[taking.Narrowed]) -> Rows[rows.GapsRow]:
    """What each volume lacks, and its completeness."""
    return Rows("gaps", source, options)


def claims(
    source: Source | None = None,
    *,
    issues_per_volume: int | None = None,
    **options: Unpack[taking.Narrowed],
) -> Rows[rows.ClaimsRow]:
    """What the serials lack, over each title's whole run."""
    return Rows("claims", source, {"issues_per_volume": issues_per_volume, **options})


@overload
def inventory(
    source: Source | None = None,
    *,
    list: Literal[True],
    status: str | None = None,
    **options: Unpack[taking.Narrowed],
) -> Rows[rows.InventoryListRow]: ...
@overload
def inventory(
    source: Source | None = None,
    *,
    scheme: str,
    last_issued: Sequence[str] = (),
    **options: Unpack[taking.Reading],
) -> Rows[rows.InventorySchemeRow]: ...
@overload
def inventory(
    source: Source | None = None, **options: Unpack[taking.Reading]
) -> Rows[rows.InventoryRow]: ...
def inventory(source: Source | None = None, **options: Any) -> Rows[Any]:
    """The inventory book; each book's numbers under a scheme; or else the numbers' shapes."""
    return Rows("inventory", source, options)


def codes(
    list: str | None = None,
    code: str | None = None,
    *,
    find: str | None = None,
    **options: Unpack[taking.Shared],
) -> Rows[rows.CodesRow]:
    """The codes of every list, or of one, such as `physical-form` or `996q`."""
    return Rows("codes", None, {"list": list, "code": code, "find": find, **options})


def rules(rule: str | None = None, **options: Unpack[taking.Shared]) -> Rows[rows.RulesRow]:
    """What `check` looks for."""
    return Rows("rules", None, {"rule": rule, **options})


def explain(
    source: Source | None = None, *, public: bool = False, **options: Unpack[taking.Reading]
) -> str:
    """Each holdings field in words."""
    return whole_output("explain", source, {"public": public, **options}).decode()


def explanations(
    source: Source | None = None, *, public: bool = False, **options: Unpack[taking.Reading]
) -> Rows[rows.ExplainRow]:
    """A row for each line of `explain`."""
    return Rows("explain", source, {"public": public, **options})


def fix(source: Source | None = None, **options: Unpack[taking.Writing]) -> bytes:
    """The records with the certain fixes made."""
    return whole_output("fix", source, options)


def fixes(source: Source | None = None, **options: Unpack[taking.Reading]) -> Rows[rows.FixDiffRow]:
    """Each value that `fix` would change, before and after."""
    return Rows("fix", source, {"diff": True, **options})


def convert(source: Source | None = None, **options: Unpack[taking.Writing]) -> bytes:
    """The records in the carrier `to`."""
    return whole_output("convert", source, options)


def bind(
    source: Source | None = None,
    *,
    volume: Sequence[str] = (),
    inventory: str | None = None,
    **options: Unpack[taking.Writing],
) -> bytes:
    """The records with a 997 rewritten after binding."""
    return whole_output("bind", source, {"volume": volume, "inventory": inventory, **options})


def summarize(
    source: Source | None = None,
    *,
    sigla: str | None = None,
    years: bool = False,
    **options: Unpack[taking.Writing],
) -> bytes:
    """The records with the library's 998 derived."""
    return whole_output("summarize", source, {"sigla": sigla, "years": years, **options})


def shared(
    source: Source | None = None,
    *,
    subscribed_mark: str | None = None,
    year: int | None = None,
    **options: Unpack[taking.Writing],
) -> bytes:
    """The records as the union catalogue gets them."""
    own = {"subscribed_mark": subscribed_mark, "year": year}
    return whole_output("shared", source, {**own, **options})


def marc21(source: Source | None = None, **options: Unpack[taking.Marc21]) -> bytes:
    """MARC 21 holdings records."""
    return whole_output("marc21", source, options)


def settings(source: Source | None = None, **options: Unpack[taking.Reading]) -> str:
    """A first draft of `comarc.toml`, from the values that the records use."""
    return whole_output("settings", source, options).decode()


def output(
    command: str,
    source: Source | None = None,
    *,
    format: Literal["text", "jsonl", "csv", "xlsx"] = "text",
    **options: Any,
) -> bytes:
    """What any command of the program writes, such as a report as a workbook."""
    return whole_output(command, source, options, format)
