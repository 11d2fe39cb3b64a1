"""Whatever holds the records, and what goes wrong with it."""

import gzip
import io
import warnings

import comarc
import pymarc
import pytest
from conftest import SAMPLES


def units(source):
    return [row | {"file": None} for row in comarc.units(source)]


def test_every_kind_of_source_gives_the_same_rows(export):
    data, wanted = export.read_bytes(), units(SAMPLES / "library.txt")
    assert wanted
    records = list(pymarc.MARCReader(data, force_utf8=True))
    with export.open("rb") as file:
        sources = [export, str(export), [export], data, bytearray(data), memoryview(data), file]
        sources += [gzip.compress(data), io.BytesIO(data), records, iter(records)]
        for source in sources:
            assert units(source) == wanted, source
    assert units(records[0]) == [row for row in wanted if row["record"] == 1]
    assert units([]) == []


def test_rows_name_their_file(export):
    with export.open("rb") as file:
        assert {row["file"] for row in comarc.units([export, file])} == {str(export)}


def test_pymarc_reads_back_what_is_fixed():
    record = pymarc.Record(force_utf8=True)
    record.add_field(pymarc.Field("997", ["0", "1"], [pymarc.Subfield("m", "št.\\1–4")]))
    (fixed,) = pymarc.MARCReader(comarc.fix(record), force_utf8=True)
    assert fixed["997"]["m"] == "št.\\1-4"


def test_a_record_that_pymarc_could_not_read_is_not_passed_over(export):
    reader = pymarc.MARCReader(export.read_bytes()[:-9], force_utf8=True)
    with pytest.raises(comarc.ReadError, match="pymarc, record 2"):
        list(comarc.check(reader))


def test_a_source_that_cannot_be_read_raises(tmp_path):
    with pytest.raises(FileNotFoundError, match="absent.mrc"):
        comarc.check(tmp_path / "absent.mrc")
    (tmp_path / "a.pdf").write_bytes(b"%PDF-1.7\n")
    with pytest.raises(comarc.ReadError, match="a.pdf"):
        list(comarc.check(tmp_path / "a.pdf"))


def test_a_files_own_exception_comes_through():
    class Failing:
        def read(self, size):
            if size:
                raise ConnectionError("gone")
            return b""

    with pytest.raises(ConnectionError, match="gone"):
        list(comarc.check(Failing()))


@pytest.mark.parametrize(
    ("call", "error", "says"),
    [
        (lambda: comarc.check(), TypeError, "give a source"),
        (lambda: comarc.check(b"", field="996 #1 $f 1"), TypeError, "not both"),
        (lambda: comarc.check(io.StringIO("")), TypeError, '"rb"'),
        (lambda: comarc.check(7), TypeError, "not int"),
        (lambda: comarc.check(b"", lang="xx"), comarc.OptionError, "unknown language"),
        (lambda: comarc.check(b"", ignroe=[]), comarc.OptionError, "ignroe"),
        (lambda: list(comarc.check(b"", ignore=["too-lung"])), comarc.OptionError, "too-long"),
        (lambda: comarc.output("chek", b""), comarc.OptionError, "check"),
    ],
)
def test_a_wrong_call_says_why(call, error, says):
    with pytest.raises(error, match=says):
        call()


def test_a_record_that_is_passed_over_warns_with_its_place(export):
    with pytest.warns(comarc.ComarcWarning, match="record 2") as caught:
        list(comarc.units(export.read_bytes()[:-9]))
    assert (caught[0].message.place["record"], caught[0].filename) == (2, __file__)


def test_bytes_that_lack_a_record_are_given_only_on_request(export):
    cut = export.read_bytes()[:-9]
    with warnings.catch_warnings(action="ignore"):
        with pytest.raises(comarc.DataError, match="record 2") as caught:
            comarc.convert(cut, to="json")
        assert caught.value.place["record"] == 2
        assert comarc.convert(cut, to="json", allow_loss=True).count(b"\n") == 1


def test_settings_are_read_and_their_faults_placed(tmp_path):
    path, field = tmp_path / "comarc.toml", r"996 #1 $d lX\n1"
    path.write_text('[codes.sublocation]\nP = "prosti pristop"\n', "utf-16")
    assert [it["rule"] for it in comarc.check(field=field, settings=path)] == ["unknown-local-code"]
    path.write_text('\nsigal = "50300"\n')
    with pytest.raises(comarc.OptionError, match="comarc.toml:2"):
        comarc.check(field=field, settings=path)
