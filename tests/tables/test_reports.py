"""Every report on a table equals the report on the same records as text."""

import json
import os
import subprocess
import tempfile
import unittest
from dataclasses import replace
from pathlib import Path

import openpyxl

import writers
from holdings import PRICE_COLUMN, Row, as_text, random_rows

SEED = int(os.environ.get("SEED", "1"))
TITLES = 330
RECORDS = ["convert --to text", "summarize --sigla 50300 --to text"]
REPORTS = ["check", "claims", "gaps", "units", "inventory --list"]
# Where a row stands differs between the two inputs.
PLACE_KEYS = {"file", "line", "sheet", "column"}


def comarc(command: str, path: Path) -> subprocess.CompletedProcess[str]:
    arguments = [os.environ["COMARC"], *command.split(), "--lang", "en", str(path)]
    return subprocess.run(arguments, capture_output=True, encoding="utf-8", check=False)


def results(path: Path) -> dict[str, list[object]]:
    """For each command, its exit status and then its lines or rows."""
    found: dict[str, list[object]] = {}
    for command in RECORDS:
        ran = comarc(command, path)
        found[command] = [ran.returncode, *ran.stdout.splitlines()]
    for command in REPORTS:
        ran = comarc(f"{command} --format jsonl", path)
        rows = [json.loads(line) for line in ran.stdout.splitlines()]
        placeless = [{key: row[key] for key in row.keys() - PLACE_KEYS} for row in rows]
        found[command] = [ran.returncode, *placeless]
    return found


class Tables(unittest.TestCase):
    folder: Path
    rows: list[Row]
    expected: dict[str, list[object]]

    @classmethod
    def setUpClass(cls) -> None:
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.rows = random_rows(SEED, TITLES)
        path = cls.folder / "records.txt"
        path.write_text(as_text(cls.rows), encoding="utf-8")
        cls.expected = results(path)

    def assert_reads(self, path: Path) -> None:
        with self.subTest(f"{path.relative_to(self.folder)}, seed {SEED}"):
            self.assertGreater(path.stat().st_size, 64 << 10, "it fits in the reader's first chunk")
            for command, found in results(path).items():
                wanted = self.expected[command]
                # A difference between two whole reports would take minutes to print.
                for line, wanted_line in zip(found, wanted, strict=False):
                    self.assertEqual(line, wanted_line, command)
                self.assertEqual(len(found), len(wanted), command)

    def assert_names_what_is_hidden(self, path: Path) -> None:
        with self.subTest(str(path.relative_to(self.folder))):
            notes = comarc("convert --to text", path).stderr
            self.assertIn(f"`{writers.HIDDEN_SHEET}`", notes)
            self.assertIn(f": {len(writers.HIDDEN_ROWS)}\n", notes)
            self.assertIn(f"row {writers.FIRST_ROW + len(self.rows) + 1}\n", notes)

    def test_the_text_gives_something_to_compare(self) -> None:
        for command in [*RECORDS, "claims", "gaps", "units", "inventory --list"]:
            status, *lines = self.expected[command]
            self.assertEqual(status, 0, command)
            self.assertGreater(len(lines), TITLES, command)

    def test_openpyxl(self) -> None:
        for year in (1900, 1904):
            path = self.folder / f"openpyxl-{year}.xlsx"
            writers.with_openpyxl(self.rows, path, counts_from_1904=year == 1904)
            self.assert_reads(path)
            self.assert_names_what_is_hidden(path)

    def test_xlsxwriter(self) -> None:
        for mode in ("usual", "constant-memory"):
            path = self.folder / f"xlsxwriter-{mode}.xlsx"
            writers.with_xlsxwriter(self.rows, path, in_constant_memory=mode != "usual")
            self.assert_reads(path)
            self.assert_names_what_is_hidden(path)

    def test_pandas(self) -> None:
        for engine, extension in (("openpyxl", "xlsx"), ("xlsxwriter", "xlsx"), ("odf", "ods")):
            path = self.folder / f"pandas-{engine}.{extension}"
            writers.with_pandas(self.rows, path, engine)
            self.assert_reads(path)
        for separator, extension in ((",", "csv"), ("\t", "tsv")):
            path = self.folder / f"pandas.{extension}"
            writers.with_pandas_as_csv(self.rows, path, separator)
            self.assert_reads(path)

    def test_libreoffice(self) -> None:
        source = self.folder / "source.xlsx"
        writers.with_openpyxl(self.rows, source)
        for extension in ("xlsx", "xls", "ods"):
            path = writers.with_libreoffice(source, self.folder / "libreoffice", extension)
            self.assert_reads(path)
            self.assert_names_what_is_hidden(path)

    def test_libreoffice_csv(self) -> None:
        """CSV has a merged ID only in its first row, and a price as the text that was shown."""
        rows = [list(row) for row in self.rows]
        for row in rows:
            row[PRICE_COLUMN] = replace(row[PRICE_COLUMN], value=row[PRICE_COLUMN].meaning)
        source = self.folder / "shown.xlsx"
        writers.with_xlsxwriter(rows, source)
        semicolons_in_utf8 = "csv:Text - txt - csv (StarCalc):59,34,76"
        self.assert_reads(
            writers.with_libreoffice(source, self.folder / "libreoffice", semicolons_in_utf8)
        )

    def test_each_format_of_libreoffice_names_a_failed_formula(self) -> None:
        book = openpyxl.Workbook()
        for row in (["id", "996f", "996n"], ["=NA()", "=1+1", '=""'], [7, "=1/0", '="a"&"b"']):
            book.worksheets[0].append(row)
        source = self.folder / "formulas.xlsx"
        book.save(source)
        for extension in ("xlsx", "xls", "ods", "csv"):
            with self.subTest(extension):
                path = writers.with_libreoffice(source, self.folder / "libreoffice", extension)
                ran = comarc("convert --to text", path)
                self.assertEqual(ran.stdout.strip(), "996 ## $f 2\n\n000 ## $x 7\n996 ## $n ab")
                self.assertEqual(ran.returncode, 1)
                self.assertRegex(ran.stderr, r"^.*A2.*#N/A.*\n.*B3.*#DIV/0!.*\n$")

    def test_a_table_saved_as_markup_is_told_how_to_be_saved(self) -> None:
        source = self.folder / "markup.xlsx"
        writers.with_openpyxl(self.rows[:5], source)
        for target in ("html", "fods"):
            with self.subTest(target):
                path = writers.with_libreoffice(source, self.folder / "libreoffice", target)
                ran = comarc("check", path.rename(path.with_suffix(".xls")))
                self.assertEqual(ran.returncode, 2)
                self.assertIn("xlsx", ran.stderr)
