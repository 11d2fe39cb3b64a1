"""Going through rows, and making a DataFrame of them."""

import itertools

import comarc
import pytest

FAULTY = b"996 #1 $g ozz\n\n" * 3
PRICED = b"996 #1 $f 1 $o 20240103 $3 EUR 12,50\n996 #1 $f 2 $3 EUR 2\n996 #1 $f 3"


def test_a_second_pass_is_refused():
    rows = comarc.check(FAULTY)
    assert len(list(rows)) == 3
    with pytest.raises(RuntimeError, match="once"):
        list(rows)


def test_a_pass_may_go_on_in_steps():
    rows = comarc.check(FAULTY)
    assert next(rows)["record"] == 1
    remaining = iter(rows)
    assert [len(list(itertools.islice(remaining, 2))) for _ in range(3)] == [2, 0, 0]


def test_a_frame_with_no_rows_has_its_columns():
    clean = comarc.check(b"996 #1 $f 100000001").to_pandas()
    assert clean.empty
    assert clean.dtypes.equals(comarc.check(FAULTY).to_pandas().dtypes)
    assert "findings" in comarc.check(b"996 #1 $f 100000001", statistics=True).to_pandas()


def test_prices_are_numbers_and_dates_are_dates():
    book = comarc.inventory(PRICED, list=True).to_pandas()
    assert book["price"].sum() == 14.5
    assert book["accession_date"].dt.year[0] == 2024
    assert list(book["inventory_number"]) == ["1", "2", "3"]
