"""Streaming, the interpreter's lock, and stopping."""

import itertools
import os
import signal
import subprocess
import sys
import threading
from pathlib import Path

import comarc
import pytest

FAULTY = b"996 #1 $g ozz\n\n"


class Endless:
    def read(self, size):
        return FAULTY * (size // len(FAULTY))


@pytest.fixture
def pipe(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    return tmp_path / "pipe"


def test_rows_come_before_the_input_ends():
    with comarc.check(Endless()) as rows:
        assert [row["record"] for row in itertools.islice(rows, 3)] == [1, 2, 3]
    assert list(rows) == []
    with pytest.raises(RuntimeError, match="last row"):
        _ = rows.outcome


def test_closing_stops_the_reading(pipe):
    rows = comarc.check(pipe)
    with pipe.open("wb", buffering=0) as writer:
        rows.close()
        with pytest.raises(BrokenPipeError):
            writer.writelines(itertools.repeat(b"996 #1 $g oar\n\n" * 1000))


def test_another_thread_runs_while_it_works(pipe):
    writer = threading.Timer(0.2, pipe.write_bytes, [FAULTY])
    writer.start()
    assert [row["rule"] for row in comarc.check(pipe)] == ["unknown-code"]


@pytest.mark.parametrize(
    "command",
    [
        [sys.executable, "-c", "import comarc, sys; list(comarc.check(sys.argv[1]))"],
        [Path(sys.executable).with_name("comarc"), "check"],
    ],
)
def test_ctrl_c_stops_it(command, pipe):
    # A child inherits an ignored signal, which is how a shell starts a job in the background.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    child = subprocess.Popen([*command, pipe], stderr=subprocess.DEVNULL)
    with pipe.open("wb"):
        child.send_signal(signal.SIGINT)
        assert child.wait(timeout=30) == -signal.SIGINT
