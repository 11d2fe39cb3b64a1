"""From whatever holds records to what the engine reads."""

import itertools
import json
import os
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple, Protocol, TypeAlias

from .errors import ReadError

PIECE = 1 << 20
SUBFIELD_MARK = "\x1f"


class BinaryFile(Protocol):
    def read(self, size: int, /) -> bytes: ...


class PymarcRecord(Protocol):
    def as_dict(self) -> Any: ...


OneSource: TypeAlias = str | os.PathLike[str] | bytes | bytearray | memoryview | BinaryFile
Source: TypeAlias = OneSource | Iterable[OneSource] | PymarcRecord | Iterable[PymarcRecord | None]
"""A path, bytes or a binary file; several of those; or pymarc's records."""


class Stream(NamedTuple):
    name: str
    pieces: Iterator[bytes]
    is_pymarc: bool = False


def opened(source: Any) -> list[str | Stream]:
    """Each source as a path that exists, or as a stream."""
    if isinstance(source, str | os.PathLike):
        os.stat(source)
        return [os.fsdecode(source)]
    if isinstance(source, bytes | bytearray | memoryview):
        data = bytes(source)
        return [Stream("-", (data[at : at + PIECE] for at in range(0, len(data), PIECE)))]
    if hasattr(source, "read"):
        if isinstance(source.read(0), str):
            raise TypeError('the file is open as text; open it with "rb"')
        name = getattr(source, "name", None)
        pieces = iter(lambda: bytes(source.read(PIECE)), b"")
        return [Stream(printable(name) if isinstance(name, str) and name else "-", pieces)]
    if hasattr(source, "as_dict"):
        source = [source]
    if not isinstance(source, Iterable):
        kinds = "a path, bytes, a binary file or pymarc's records"
        raise TypeError(f"a source is {kinds}, and not {type(source).__name__}")
    items = iter(source)
    first = list(itertools.islice(items, 1))
    if all(item is None or hasattr(item, "as_dict") for item in first):
        return [Stream("pymarc", _json_lines(itertools.chain(first, items), source), True)]
    return [each for item in itertools.chain(first, items) for each in opened(item)]


def printable(name: str) -> str:
    """A file's name may hold bytes that are no text."""
    return name.encode(errors="replace").decode()


def _json_lines(records: Iterable[Any], reader: object) -> Iterator[bytes]:
    piece = bytearray()
    for number, record in enumerate(records, 1):
        try:
            if record is None:
                # That is how pymarc's reader gives a record that it cannot read.
                raise ValueError(getattr(reader, "current_exception", None) or "it is None")
            fields = [
                _field(*pair) for field in record.as_dict()["fields"] for pair in field.items()
            ]
            line = json.dumps({"leader": str(record.leader), "fields": fields}, ensure_ascii=False)
            piece += line.encode() + b"\n"
        except (AttributeError, TypeError, ValueError) as error:
            raise ReadError(f"pymarc, record {number}: {error}") from error
        if len(piece) >= PIECE:
            yield bytes(piece)
            piece.clear()
    yield bytes(piece)


def _field(tag: str, content: Any) -> dict[str, Any]:
    """pymarc takes 000 and 001 for control fields. From ISO 2709, their text still has subfields."""
    if isinstance(content, str) and content[2:3] == SUBFIELD_MARK:
        subfields = [{text[:1]: text[1:]} for text in content[3:].split(SUBFIELD_MARK)]
        return {tag: {"ind1": content[0], "ind2": content[1], "subfields": subfields}}
    return {tag: "" if content is None else content}
