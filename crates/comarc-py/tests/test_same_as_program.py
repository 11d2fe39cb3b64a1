"""The package gives what the program gives."""

import json
import re
import runpy
import subprocess
import sys
import tomllib
from pathlib import Path

import comarc
import pytest
from conftest import ROOT, SAMPLES, program

pytestmark = pytest.mark.filterwarnings("ignore::comarc.ComarcWarning")


def case_inputs():
    files = (ROOT / "tests/data/cases").rglob("*.toml")
    cases = [case for file in files for case in tomllib.loads(file.read_text("utf-8"))["case"]]
    lines = [case["input"] for case in cases if "input" in case]
    texts = {it if isinstance(it, str) else "\n".join(it) for it in lines}
    assert len(texts) > 100
    samples = [file.read_bytes() for file in SAMPLES.glob("*.txt")]
    return samples + [f"{text}\n".encode() for text in sorted(texts)]


@pytest.mark.parametrize(
    ("function", "options", "arguments"),
    [
        (comarc.check, {"lang": "sl"}, "check --lang sl"),
        (comarc.check, {"statistics": True}, "check --statistics"),
        (comarc.units, {}, "units"),
        (comarc.gaps, {"years": "1990-1999"}, "gaps --years 1990-1999"),
        (comarc.claims, {"issues_per_volume": 12}, "claims --issues-per-volume 12"),
        (comarc.inventory, {}, "inventory"),
        (comarc.inventory, {"scheme": "1+8"}, "inventory --scheme 1+8"),
        (comarc.inventory, {"list": True}, "inventory --list"),
    ],
)
def test_rows_and_status(function, options, arguments):
    for data in case_inputs():
        ran = program(*arguments.split(), "--format", "jsonl", "-", data=data)
        rows = function(data, **options)
        assert list(rows) == [json.loads(line) for line in ran.stdout.splitlines()], data
        assert rows.outcome["status"] == ["done", "errors"][ran.returncode], data


@pytest.mark.parametrize(
    ("function", "options", "arguments"),
    [
        (comarc.fix, {}, "fix"),
        (comarc.convert, {"to": "xml"}, "convert --to xml"),
        (comarc.summarize, {"sigla": "50300", "years": True}, "summarize --sigla 50300 --years"),
        (
            comarc.shared,
            {"subscribed_mark": "x", "year": 1992},
            "shared --subscribed-mark x --year 1992",
        ),
        (
            comarc.marc21,
            {"sigla": "50300", "date": "2026-01-02"},
            "marc21 --sigla 50300 --date 2026-01-02",
        ),
        (comarc.explain, {"public": True, "lang": "bg"}, "explain --public --lang bg"),
        (comarc.settings, {}, "settings"),
    ],
)
def test_whole_outputs(function, options, arguments):
    for sample in SAMPLES.glob("*.txt"):
        output = function(sample, **options, allow_loss=True)
        output = output.encode() if isinstance(output, str) else output
        assert output == program(*arguments.split(), sample).stdout, sample


def test_binding():
    field = r"997 01 $f 1 $m št.\1-4"
    bound = program("bind", "--field", field, "--volume", "1-2", "--volume", "3-4")
    assert comarc.bind(field=field, volume=["1-2", "3-4"]) == bound.stdout != b""


def test_every_command_has_a_function():
    listed = program("--help").stdout.decode().split("Commands:\n")[1].split("\n\n")[0]
    commands = set(re.findall(r"^  (\S+)", listed, re.MULTILINE)) - {"help", "completions"}
    assert "check" in commands
    assert commands <= set(comarc.__all__)


def test_the_wheel_installs_the_program():
    installed = Path(sys.executable).with_name("comarc")
    arguments = ["check", "--lang", "sl", SAMPLES / "faulty.txt"]
    ran, wanted = (
        subprocess.run([installed, *arguments], check=False, capture_output=True),
        program(*arguments),
    )
    assert (ran.returncode, ran.stdout, ran.stderr) == (1, wanted.stdout, wanted.stderr)


def test_every_code_is_a_member_with_its_label():
    enums = {enum.__list_name__: enum for enum in comarc.Code.__subclasses__()}
    for row in comarc.codes(lang="sr-Latn"):
        assert enums[row["list"]](row["code"]).label("sr-Latn") == row["label"]
    assert comarc.PhysicalForm.MICROFILM_REEL == "agd"
    with pytest.raises(ValueError, match="unknown language"):
        comarc.PhysicalForm("agd").label("xx")


def test_rows_have_the_declared_keys():
    declared = comarc.rows.CheckRow
    for row in comarc.check(SAMPLES / "faulty.txt"):
        assert declared.__required_keys__ <= set(row) <= set(declared.__annotations__)


@pytest.mark.parametrize("page", ["docs/python.md", "crates/comarc-py/README.md"])
def test_the_manual_runs(page, export, monkeypatch):
    monkeypatch.chdir(export.parent)
    export.rename("export.mrc")
    examples = re.findall(r"```python\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)
    assert examples
    Path("manual.py").write_text("\n".join(examples), "utf-8")
    runpy.run_path("manual.py")
