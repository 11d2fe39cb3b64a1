"""Random holdings, as the rows of a table and as the text records that those rows mean."""

import random
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import ROUND_HALF_UP, Decimal

WORDS = ["vrt", "čebela", "življenje", "река", "Сеобе", "R&D", "<nova>", '"Delo"', "1, 2; 3", "ђак"]
# The code of each number format for prices, with the currency and the places that it shows.
PRICE_FORMATS = [
    ("#,##0.00\\ [$EUR]", "EUR", "0.01"),
    ("[$SIT]\\ #,##0", "SIT", "1"),
    ('#,##0.00\\ "лв."', "лв.", "0.01"),
    ("#,##0.00\\ [$€-424]", "€", "0.01"),
]
HEADINGS = [
    "COBISS.SI-ID",
    "Naslov (200a)",
    "997 ind1",
    "997d",
    "Inventarna številka",
    "997k",
    "997 $m",
    "997o",
    "Cena (9973)",
    "Polica",
]
ID_COLUMN, TITLE_COLUMN, PRICE_COLUMN = 0, 1, 8


@dataclass(frozen=True)
class Cell:
    """What a spreadsheet stores, and the subfield's value that this stands for."""

    value: str | int | float | date | None
    meaning: str
    number_format: str = "General"


Row = list[Cell]
EMPTY = Cell(None, "")


def text(value: str) -> Cell:
    return Cell(value, value)


def number(value: int) -> Cell:
    return Cell(value, str(value))


def inventory_number(chance: random.Random, serial: int) -> Cell:
    digits = f"{19_900_000 + serial:09}"
    return chance.choice([text(digits), Cell(int(digits), digits, "000000000")])


def numbering(chance: random.Random) -> Cell:
    gap = chance.randint(3, 10)
    return text("št.\\" + chance.choice(["1-12", f"1-{gap - 1},{gap + 1}-12", f"1-{gap}"]))


def accession_date(chance: random.Random) -> Cell:
    day = date(1880, 1, 1) + timedelta(days=chance.randrange(50_000))
    # Spreadsheets disagree by a day from the end of 1899 to February 1900.
    if date(1899, 12, 29) <= day <= date(1900, 3, 1):
        return EMPTY
    return Cell(day, day.strftime("%Y%m%d"), "yyyy\\-mm\\-dd")


def price(chance: random.Random) -> Cell:
    code, currency, places = chance.choice(PRICE_FORMATS)
    amount = Decimal(chance.randrange(1000, 3_000_000)) / 1000
    shown = amount.quantize(Decimal(places), ROUND_HALF_UP)
    return Cell(float(amount), f"{currency} {comma(shown)}", code)


def comma(amount: Decimal) -> str:
    return str(amount).replace(".", ",")


def random_rows(seed: int, titles: int) -> list[Row]:
    """Each title's rows come in runs of up to three, and the runs are shuffled."""
    chance = random.Random(seed)
    runs: list[list[Row]] = []
    serial = 0
    for index in range(titles):
        title = text(" ".join(chance.choices(WORDS, k=4)) + f" {chance.getrandbits(64):x}")
        rows = []
        for year in sorted(chance.sample(range(2010, 2020), chance.randint(1, 7))):
            serial += 1
            rows.append(
                [
                    number(1000 + index),
                    title,
                    number(chance.choice([0, 2])),
                    text(f"l{chance.choice('PS')}\\n{chance.getrandbits(40)}"),
                    inventory_number(chance, serial),
                    chance.choice([number(year)] * 30 + [EMPTY]),
                    numbering(chance),
                    accession_date(chance),
                    chance.choice([price(chance)] * 9 + [EMPTY]),
                    text(f"{chance.getrandbits(64):x}"),
                ]
            )
        runs += [rows[start : start + 3] for start in range(0, len(rows), 3)]
    chance.shuffle(runs)
    return [row for run in runs for row in run]


def merged_runs(rows: list[Row]) -> list[range]:
    """The indices of the neighbouring rows that have one ID, where they are several."""
    starts = [
        index
        for index, row in enumerate(rows)
        if index == 0 or row[ID_COLUMN] != rows[index - 1][ID_COLUMN]
    ]
    runs = map(range, starts, [*starts[1:], len(rows)])
    return [run for run in runs if len(run) > 1]


def as_text(rows: list[Row]) -> str:
    """The records that the rows mean, in the order of their first rows."""
    records: dict[str, list[str]] = {}
    for row in rows:
        record_id, title, binding, *subfields, _ = (cell.meaning for cell in row)
        fields = records.setdefault(record_id, [f"000 ## $x {record_id}", f"200 ## $a {title}"])
        filled = [
            f"${code} {value}" for code, value in zip("dfkmo3", subfields, strict=True) if value
        ]
        fields.append(f"997 {binding}# {' '.join(filled)}")
    return "\n\n".join("\n".join(fields) for fields in records.values()) + "\n"
