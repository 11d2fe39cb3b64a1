"""A running command, and its result as rows or bytes."""

import datetime
import inspect
import json
import os
import warnings
from collections.abc import Generator, Iterator, Mapping
from typing import TYPE_CHECKING, Any, Literal, Self, TypedDict, TypeVar

from . import _engine
from ._frames import data_frame
from ._sources import Source, Stream, opened, printable
from .errors import ComarcWarning, DataError, Notice, OptionError, ReadError

if TYPE_CHECKING:
    import pandas

Row_co = TypeVar("Row_co", covariant=True)
WRITING_RECORDS = ("bind", "fix", "marc21", "shared", "summarize")


class Outcome(TypedDict):
    """How a command ended. The status `errors` is the program's exit status 1."""

    status: Literal["done", "errors"]
    totals: dict[str, int]
    notices: list[Notice]
    is_lossy: bool


class Job:
    """A command that is ready to run."""

    def __init__(
        self, command: str, source: Source | None, options: Mapping[str, Any], format: str
    ) -> None:
        options = {"today": datetime.date.today(), **options}
        fields = options.pop("field", None)
        if fields is not None and source is not None:
            raise TypeError("give a source or `field`, and not both")
        if fields is None and source is None and command not in ("codes", "rules"):
            raise TypeError("give a source, or `field`")
        self._sources = [] if source is None else opened(source)
        is_pymarc = any(isinstance(each, Stream) and each.is_pymarc for each in self._sources)
        if is_pymarc and command in WRITING_RECORDS and not options.get("diff"):
            # They reach the engine as JSON, but what pymarc reads back is ISO 2709.
            options["to"] = options.get("to") or "iso2709"
        inputs: list[str | list[str] | tuple[str]] = [
            (each.name,) if isinstance(each, Stream) else each for each in self._sources
        ]
        if fields is not None:
            inputs.append([fields] if isinstance(fields, str) else list(fields))
        settings = _settings(options.pop("settings", None))
        try:
            running = _engine.Job(command, _as_json(options), settings, inputs, format)
        except ValueError as error:
            raise OptionError(str(error)) from None
        self._running: _engine.Job | None = running
        self.outcome: Outcome | None = None
        self._notices: list[Notice] = []

    def output(self) -> Iterator[bytes]:
        """What it writes, piece by piece."""
        try:
            while self._running and self.outcome is None:
                event, content = self._running.next_event(self._read)
                if event == "output":
                    yield content
                else:
                    self._take(event, json.loads(content))
        finally:
            self.cancel()

    def cancel(self) -> None:
        self._running = None

    def _read(self, index: int) -> bytes:
        source = self._sources[index]
        assert isinstance(source, Stream)
        return next(source.pieces, b"")

    def _take(self, event: str, content: Any) -> None:
        if event in ("refusal", "fault"):
            raise (OptionError if event == "refusal" else DataError)(content)
        for notice in content["notices"] if event == "outcome" else content:
            if notice["level"] == "failure":
                raise ReadError(notice["message"], notice["place"])
            self._notices.append(notice)
            if notice["level"] != "note":
                warning = ComarcWarning(notice["message"], notice["place"])
                warnings.warn(warning, stacklevel=_level_of_caller())
        if event == "outcome":
            self.outcome = content | {"notices": self._notices}


def _level_of_caller() -> int:
    """How far up the stack the first frame outside this package is, for a warning to point at."""
    level = 0
    frame = inspect.currentframe()
    while frame and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    return level


def _settings(path: str | os.PathLike[str] | None) -> tuple[str, bytes] | None:
    if path is None:
        return None
    with open(path, "rb") as file:
        return printable(os.fsdecode(path)), file.read()


def _as_json(options: Mapping[str, Any]) -> str:
    def plain(value: object) -> str:
        if isinstance(value, datetime.date):
            return value.isoformat()[:10]
        raise TypeError(f"an option cannot be {type(value).__name__}")

    return json.dumps({key.removesuffix("_"): it for key, it in options.items()}, default=plain)


class Rows(Iterator[Row_co]):
    """The rows of a report, as they are found. `close` cancels the rest of the work."""

    def __init__(self, command: str, source: Source | None, options: Mapping[str, Any]) -> None:
        self._job = Job(command, source, options, "jsonl")
        self._rows: Generator[Row_co, None, None] = _rows(self._job.output())
        self._command = command
        self._options = options
        self._is_cancelled = False

    def _has_ended(self) -> bool:
        return inspect.getgeneratorstate(self._rows) == inspect.GEN_CLOSED

    def __iter__(self) -> Iterator[Row_co]:  # noqa: PYI034
        # A second pass would be empty, which reads as a report with nothing to say.
        if self._has_ended() and not self._is_cancelled:
            raise RuntimeError("the rows can be gone through once; keep them with list(rows)")
        # Unlike `self`, the generator can be asked for its iterator again when it has ended.
        return self._rows

    def __next__(self) -> Row_co:
        return next(self._rows)

    def to_pandas(self) -> "pandas.DataFrame":
        """The remaining rows, with every column and its type even if there are none."""
        rows: list[Any] = list(self)
        return data_frame(rows, self._command, self._options)

    @property
    def outcome(self) -> Outcome:
        """The status, totals and notices, once the last row is taken."""
        if self._job.outcome is None:
            raise RuntimeError("the outcome is known only after the last row")
        return self._job.outcome

    def close(self) -> None:
        if not self._has_ended():
            self._is_cancelled = True
        self._rows.close()
        self._job.cancel()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def _rows(output: Iterator[bytes]) -> Generator[Any, None, None]:
    rest = b""
    for piece in output:
        lines, _, rest = (rest + piece).rpartition(b"\n")
        yield from json.loads(b"[%b]" % lines.replace(b"\n", b","))


def whole_output(
    command: str, source: Source | None, options: Mapping[str, Any], format: str = "text"
) -> bytes:
    """All that a command writes. A caller may well put it in the place of its source."""
    options = dict(options)
    allows_loss = options.pop("allow_loss", False)
    job = Job(command, source, options, format)
    output = b"".join(job.output())
    if job.outcome and job.outcome["is_lossy"] and not allows_loss:
        causes = [notice for notice in job.outcome["notices"] if notice["level"] != "note"]
        cause, place = (causes[0]["message"], causes[0]["place"]) if causes else (command, None)
        raise DataError(f"{cause}; pass allow_loss=True to take what there is", place)
    return output
