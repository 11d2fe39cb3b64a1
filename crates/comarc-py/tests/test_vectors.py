"""tests/data/vectors.json, which Rust and the npm package run too."""

import copy
import json
import pickle
import subprocess
import sys

import comarc
import pytest
from conftest import ROOT, program

VECTORS = json.loads((ROOT / "tests/data/vectors.json").read_bytes())


@pytest.mark.parametrize("vector", VECTORS["languages"])
def test_languages(vector):
    if vector["tag"] is None:
        with pytest.raises(ValueError, match="unknown language"):
            comarc.language_tag(vector["given"])
    else:
        assert comarc.language_tag(vector["given"]) == vector["tag"]
        assert comarc.entries("status", vector["given"]) == comarc.entries("status", vector["tag"])


@pytest.mark.parametrize("vector", VECTORS["entries"])
def test_entries(vector):
    [entry] = [it for it in comarc.entries(vector["list"], "sl") if it["code"] == vector["code"]]
    assert entry["group"] == vector["group"]
    assert (entry["group_label"] is None) == (vector["group"] is None)


@pytest.mark.parametrize("vector", VECTORS["general_data"])
def test_general_data(vector):
    assert comarc.parse_general_data(vector["text"]) == vector["elements"]
    with_empty = {"retention": None, "unit-type": ""} | vector["elements"]
    assert comarc.format_general_data(with_empty) == vector.get("written", vector["text"])


def test_faulty_general_data():
    for text in VECTORS["faulty_general_data"]:
        with pytest.raises(ValueError, match=r"\w"):
            comarc.parse_general_data(text)
    for elements in VECTORS["faulty_elements"]:
        with pytest.raises(ValueError, match=r"\w"):
            comarc.format_general_data(elements)


@pytest.mark.parametrize("vector", VECTORS["open_codes"])
def test_open_codes(vector):
    status = comarc.Status(vector["code"])
    assert (status, status.is_known) == (vector["code"], vector["is_known"])
    assert (status.label("sl") == vector["code"]) != vector["is_known"]
    assert (status in list(comarc.Status)) == vector["is_known"]
    assert {pickle.loads(pickle.dumps(status)), copy.deepcopy(status)} == {vector["code"]}


def test_a_closed_list_refuses_an_unknown_code():
    with pytest.raises(ValueError, match="PhysicalForm"):
        comarc.PhysicalForm("x")


@pytest.mark.parametrize("vector", VECTORS["statements"])
def test_statements(vector):
    [row] = comarc.statement(vector["record"].encode(), lang=vector["lang"])
    assert row["statement"] == vector["statement"]


def test_the_edition_is_the_programs():
    assert comarc.EDITION
    assert comarc.EDITION in program("--version").stdout.decode()


@pytest.mark.parametrize("page", ["forms.md", "python.md"])
def test_the_docs_first_example_passes_mypy_and_runs(page, export):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    folder = export.rename(export.with_name("export.mrc")).parent
    (folder / "example.py").write_text(text.split("```python\n")[1].split("```")[0], "utf-8")
    for arguments in (["-m", "mypy", "--strict"], []):
        subprocess.run([sys.executable, *arguments, "example.py"], cwd=folder, check=True)
