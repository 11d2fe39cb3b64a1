"""A program written against this release's Python package. It must type-check and run."""

import datetime
import json
from pathlib import Path

import comarc
from comarc import options, rows

interface = json.loads(Path(__file__).with_name("interface.json").read_bytes())
assert set(interface["python"]) <= set(comarc.__all__)

data = b"997 01 $d lP $f 100000001 $g oar $j Let.\\7 $k 2020 $m 1-4+6 $o 20200105 $q 3"
narrowed: options.Narrowed = {"sublocation": "P", "years": "2020", "lang": "sl"}
checking: options.Check = {"ignore": ["unusual-syntax:996o"], "select": (), "deny_warnings": True}
writing: options.Writing = {"to": "xml", "allow_loss": True, "from_": "text", "jobs": 1}
marc21: options.Marc21 = {"sigla": "50300", "coded": True, "date": datetime.date(2024, 1, 3)}

findings: list[rows.CheckRow] = list(comarc.check(b"996 #1 $g ozz", **checking))
counts: list[rows.CheckStatisticsRow] = list(comarc.check(b"996 #1 $g ozz", statistics=True))
units: list[rows.UnitsRow] = list(comarc.units(data, **narrowed))
gaps: list[rows.GapsRow] = list(comarc.gaps(data, **narrowed))
claims: list[rows.ClaimsRow] = list(comarc.claims(data, issues_per_volume=6, **narrowed))
shapes: list[rows.InventoryRow] = list(comarc.inventory(data))
entries: list[rows.InventoryListRow] = list(comarc.inventory(data, list=True, status="3"))
books: list[rows.InventorySchemeRow] = list(
    comarc.inventory(data, scheme="1+8", last_issued=["100000009"])
)
codes: list[rows.CodesRow] = list(comarc.codes("physical-form", "agd", find=None, lang="bg"))
rules: list[rows.RulesRow] = list(comarc.rules("unknown-code"))
lines: list[rows.ExplainRow] = list(comarc.explanations(data, public=True))
fixes: list[rows.FixDiffRow] = list(comarc.fixes(field="996 #1 $g oAR"))
assert all([findings, counts, units, gaps, claims, shapes, entries, books, codes, rules, lines])
assert fixes

texts: list[str] = [comarc.explain(data, public=True), comarc.settings(data)]
records: list[bytes] = [
    comarc.fix(data, **writing),
    comarc.convert(data, **writing),
    comarc.bind(b"997 01 $f 1 $m 1-4", volume=["1-2", "3-4"], inventory="1", **writing),
    comarc.summarize(data, sigla="50300", years=True, **writing),
    comarc.shared(b"998 #1 $b 50300", subscribed_mark=None, year=2020, **writing),
    comarc.marc21(b"000 ## $x 1\n" + data, **marc21),
    comarc.output("units", data, format="csv", years="2020"),
]
assert all(texts)
assert all(records)
