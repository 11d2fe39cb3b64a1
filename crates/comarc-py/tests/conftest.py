"""The tests run against the installed wheel. COMARC names the program that Cargo built."""

import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[3]
SAMPLES = ROOT / "samples"


def program(*arguments, data=b""):
    command = [os.environ["COMARC"], *map(str, arguments)]
    return subprocess.run(
        command, input=data, check=False, capture_output=True, env={"LANG": "C.UTF-8"}
    )


@pytest.fixture
def export(tmp_path):
    path = tmp_path / "izvoz č.mrc"
    program("convert", "--to", "iso2709", SAMPLES / "library.txt", "-o", path).check_returncode()
    return path
