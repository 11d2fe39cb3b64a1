"""Counts what examples/unimarc counts, with none of its code and none of its spec.

usage: count_unimarc.py FILE
"""

import re
import sys
from collections import Counter
from pathlib import Path

CHARACTER_SET = "0[1-9]|11|50"
# What each position of 100 a allows, with its length.
POSITIONS = [
    (8, "[0-9]+"),
    (1, "[a-ju]"),
    *2 * [(4, "[0-9 ]+")],
    *3 * [(1, "[a-ekmu ]")],
    (1, "[a-huyz ]"),
    (1, "[01 ]"),
    (3, r"[^\W\d_]+"),
    (1, "[abcy ]"),
    (2, CHARACTER_SET),
    *3 * [(2, CHARACTER_SET + "|  ")],
    (2, "[b-m]a|d[bc]|mb|zz|  "),
]


def processing_data(record: bytes) -> str:
    """Subfield a of the first field 100 of an ISO 2709 record."""
    base = int(record[12:17])
    for entry in range(24, base - 1, 12):
        if record[entry : entry + 3] == b"100":
            field = record[base + int(record[entry + 7 : entry + 12]) :].split(b"\x1e")[0]
            subfields = field.decode().split("\x1f")[1:]
            return next((text[1:] for text in subfields if text.startswith("a")), "")
    return ""


def verdict(value: str) -> str:
    start = 0
    for length, pattern in POSITIONS:
        text = value[start : start + length]
        if len(text) < length or not re.fullmatch(pattern, text):
            return f"invalid at position {start}"
        start += length
    return f"valid of type {value[8]}" if len(value) == start else f"invalid at position {start}"


def main(path: str) -> None:
    records = [record for record in Path(path).read_bytes().split(b"\x1d") if record.strip()]
    for outcome, count in Counter(verdict(processing_data(record)) for record in records).items():
        print(count, outcome)


if __name__ == "__main__":
    main(*sys.argv[1:])
