"""Rows as a pandas DataFrame. pandas is imported only when one is asked for."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ._columns import COLUMNS

if TYPE_CHECKING:
    import pandas


def columns_of(command: str, options: Mapping[str, Any]) -> Mapping[str, str]:
    """The key and the kind of each column of the report that these options choose."""
    reports = COLUMNS[command]
    for option, columns in reports.items():
        if option is not None and options.get(option):
            return columns
    return reports[None]


def data_frame(
    rows: Sequence[Mapping[str, Any]], command: str, options: Mapping[str, Any]
) -> "pandas.DataFrame":
    import pandas

    columns = columns_of(command, options)
    if rows and not rows[0].keys() <= columns.keys():
        # The settings chose another report, as a `scheme` does for `inventory`.
        columns = next(it for it in COLUMNS[command].values() if rows[0].keys() <= it.keys())
    series = {key: _series([row.get(key) for row in rows], kind) for key, kind in columns.items()}
    return pandas.DataFrame(series)


def _series(values: list[Any], kind: str) -> "pandas.Series[Any]":
    import pandas

    if kind in ("span", "list", "ranges"):
        return pandas.Series(values, dtype="object")
    if kind == "number":
        return pandas.Series(values, dtype="Int64")
    if kind == "flag":
        return pandas.Series(values, dtype="boolean")
    text = pandas.Series(values, dtype="string")
    try:
        if kind == "decimal":
            return text.astype("Float64")
        if kind == "date":
            return pandas.to_datetime(text, format="%Y-%m-%d")
    except ValueError:
        # A value that could not be read stands as it was typed, and must not be lost.
        return text
    return text
