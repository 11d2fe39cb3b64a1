"""Reads what `comarc marc21` writes with pymarc, YAZ and FOLIO's statement parser."""

import io
import itertools
import os
import random
import re
import subprocess
import unittest
from pathlib import Path
from xml.etree import ElementTree

import pymarc
from folio_migration_tools.marc_rules_transformation.holdings_statementsparser import (
    HoldingsStatementsParser,
)

SLIM = "{http://www.loc.gov/MARC21/slim}"
# The tags of captions, coded holdings and text: of the serial, its supplements, its indexes.
FAMILIES = [("853", "863", "866"), ("854", "864", "867"), ("855", "865", "868")]
ITEM_TAGS = ["876", "877", "878"]
# The indicators and subfields that MARC 21 defines, of those fields that are written.
ITEM = ("  ", r"8?a3?[pr]?d?e?c?h?j?t?z*x*")
TEXT = ("[34]1", r"8a?z?x?")
CODED = r"8a?b?c?g?i?o?w?z?x?"
DEFINED = {
    "852": ("[ 8] ", r"ab?k?h?i?m?z*x*"),
    **dict.fromkeys(["853", "854"], ("33", r"8a?b?c?g?i?")),
    "855": ("  ", r"8a?b?c?g?i?"),
    **dict.fromkeys(["863", "864"], ("[34][01]", CODED)),
    "865": ("[ 4]1", CODED),
    **dict.fromkeys(["866", "867", "868"], TEXT),
    **dict.fromkeys(ITEM_TAGS, ITEM),
}
UNTIDY = r"""
997 01 $f 7 $g td $h Kazalo "A & B" $k 1990 $m 1-2<glej \ opombo> $r <interno>
997 11 $f 7 $g ts $h Priloga $m 1--2 $n a{U+0001}b
997 01 $g td $k 1981-1990
998 #1 $b 50001 $g td $k 1990 $k 1992-
"""


def run(command: list[str], given: bytes, status: int = 0) -> bytes:
    done = subprocess.run(command, input=given, capture_output=True, check=False)
    if done.returncode != status:
        raise AssertionError(f"{command}: {done.returncode}\n{done.stderr.decode()}")
    return done.stdout


def convert(records: list[str], *options: str, status: int = 0) -> bytes:
    """Gives each record an ID, from 1."""
    numbered = enumerate(records, 1)
    text = "\n\n".join(f"000 ## $x {n}\n{record.strip()}" for n, record in numbered)
    command = [os.environ["COMARC"], "marc21", "--sigla", "50001", "-"]
    return run([*command, "--date", "2026-12-23", *options], text.encode(), status)


def manual_examples() -> list[str]:
    return Path("samples/manual-examples.txt").read_text("utf-8").split("\n\n")


def from_xml(xml: bytes) -> list[pymarc.Record]:
    return list(pymarc.parse_xml_to_array(io.BytesIO(xml), strict=True))


def fields(records: list[pymarc.Record]) -> list[list[str]]:
    return [[str(field) for field in record.fields] for record in records]


def statements(record: pymarc.Record, family: int = 0) -> list[str]:
    read = HoldingsStatementsParser.get_holdings_statements(
        record, *FAMILIES[family], [record["001"].value()], False
    )
    return [each["statement"] for each in read["statements"]]


def random_serial(rng: random.Random) -> tuple[str, list[tuple[int, int]]]:
    """Its fields, and the volume and number of each issue held."""
    lines, held = [], []
    for volume in range(1, rng.randint(2, 5)):
        numbers = sorted(rng.sample(range(1, 25), rng.randint(1, 24)))
        typed = str(numbers[0])
        for before, number in itertools.pairwise(numbers):
            typed += ("+" if number == before + 1 else rng.choice(",;+")) + str(number)
        # A caption that changes and returns must not put the volumes out of order.
        caption = rng.choice(["v.", "v.", "vol."])
        levels = rf"$j {caption}\{volume} $k {1990 + volume}"
        lines.append(rf"997 01 {levels} $m no.\{typed}")
        held += [(volume, number) for number in numbers]
    rng.shuffle(lines)
    return "\n".join(lines), held


class Structure(unittest.TestCase):
    def test_pymarc_and_yaz_read_the_same_from_each_carrier(self) -> None:
        for records, status in [(manual_examples(), 0), ([UNTIDY], 1)]:
            for form in [[], ["--coded"]]:
                xml, iso, lines = (
                    convert(records, "--to", carrier, *form, status=status)
                    for carrier in ["xml", "iso2709", "json"]
                )
                read = from_xml(xml)
                linked = {int(record["004"].value()) for record in read}
                self.assertEqual(linked, set(range(1, len(records) + 1)))
                self.assert_is_marcxml(xml)
                self.assert_is_holdings(read)

                yaz = ["yaz-marcdump", "-o", "marcxml", "/dev/stdin"]
                as_json = b"[" + b",".join(lines.splitlines()) + b"]"
                for other in [
                    list(pymarc.MARCReader(iso)),
                    list(pymarc.JSONReader(as_json.decode())),
                    from_xml(run(yaz, iso)),
                    from_xml(run([yaz[0], "-i", "marcxml", *yaz[1:]], xml)),
                ]:
                    self.assertEqual(fields(other), fields(read))
                # With -n, YAZ prints only its complaints.
                self.assertEqual(run([yaz[0], "-n", "/dev/stdin"], iso), b"")

    def assert_is_marcxml(self, xml: bytes) -> None:
        """What the schema MARC21slim demands of the elements and their order."""
        collection = ElementTree.fromstring(xml)
        self.assertEqual(collection.tag, f"{SLIM}collection")
        for record in collection:
            names = " ".join(part.tag.removeprefix(SLIM) for part in record.iter())
            self.assertRegex(
                names, r"^record leader( controlfield)+( datafield( subfield)+)+$"
            )

    def assert_is_holdings(self, records: list[pymarc.Record]) -> None:
        identifiers = []
        for record in records:
            self.assertRegex(
                str(record.leader), r"^\d{5}n[xvy]  a22\d{5}[234m][in] 4500$"
            )
            self.assertRegex(
                record["008"].value(),
                r"^\d{6}[0-5][peglzu]    [0-8]   [0-4](\d{3}|\|{3})uu   [01]\d{6}$",
            )
            self.assertEqual(len(record.get_fields("852")), 1)
            self.assert_level_and_links(record)
            identifiers.append(("001", record["001"].value()))
            for field in record.fields:
                if field.is_control_field():
                    continue
                indicators, codes = DEFINED[field.tag]
                found = "".join(subfield.code for subfield in field.subfields)
                self.assertRegex(
                    f"{field.indicator1}{field.indicator2}{found}",
                    f"^{indicators}{codes}$",
                )
                if field.tag >= "876":
                    identifiers += [it for it in field.subfields if it.code in "ap"]
        self.assertEqual(len(identifiers), len(set(identifiers)))

    def assert_level_and_links(self, record: pymarc.Record) -> None:
        """Leader/17 follows the statements, and an item's link names a coded field."""
        stated = record.get_fields(*(tag for _, *tags in FAMILIES for tag in tags))
        # A summary of an index has a blank in place of 3.
        levels = {field.indicator1.replace(" ", "3") for field in stated}
        expected = "m" if len(levels) > 1 else next(iter(levels), "2")
        self.assertEqual(str(record.leader)[17], expected)
        for item_tag, (_, coded_tag, _) in zip(ITEM_TAGS, FAMILIES, strict=True):
            links = {field["8"] for field in record.get_fields(coded_tag)}
            for item in record.get_fields(item_tag):
                self.assertLessEqual(set(item.get_subfields("8")), links)


class Folio(unittest.TestCase):
    def test_a_gap_is_read_as_a_gap(self) -> None:
        field = r"997 01 $j Let.\5 $k 1992 $m št.\1-3,5-6"
        [record] = from_xml(convert([field], "--coded", "--to", "xml"))
        expected = ["Let.5:št.1 (1992)-št.3 (1992),", "Let.5:št.5 (1992)-št.6 (1992)"]
        self.assertEqual(statements(record), expected)

    def test_each_statement_of_the_manuals_examples_is_read_once(self) -> None:
        for form in [[], ["--coded"]]:
            read = 0
            for record in from_xml(convert(manual_examples(), "--to", "xml", *form)):
                for family, (_, *tags) in enumerate(FAMILIES):
                    found = statements(record, family)
                    self.assertEqual(len(found), len(record.get_fields(*tags)))
                    self.assertNotIn("", found)
                    read += len(found)
            self.assertGreater(read, 0)

    def test_with_a_location_every_record_has_the_852_b_that_folio_needs(self) -> None:
        xml = convert(manual_examples(), "--to", "xml", "--location", "GL", "--all")
        for record in from_xml(xml):
            self.assertEqual(len(record["852"].get_subfields("b")), 1)

    def test_coded_statements_expand_to_the_issues_held(self) -> None:
        rng = random.Random(997)
        serials = [random_serial(rng) for _ in range(300)]
        xml = convert([typed for typed, _ in serials], "--coded", "--to", "xml")
        shape = r"v(?:ol)?\.(\d+):no\.(\d+) \(\d+\)(?:-no\.(\d+) \(\d+\))?[,;]?"
        for record, (typed, held) in zip(from_xml(xml), serials, strict=True):
            expanded = []
            for statement in statements(record):
                match = re.fullmatch(shape, statement)
                assert match, statement
                numbers = range(int(match[2]), int(match[3] or match[2]) + 1)
                expanded += [(int(match[1]), number) for number in numbers]
            self.assertEqual(expanded, held, typed)
