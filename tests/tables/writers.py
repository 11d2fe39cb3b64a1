"""Writes rows as a table with each program, as its users would."""

import subprocess
from datetime import date, datetime
from pathlib import Path

import openpyxl
import pandas as pd
import xlsxwriter
from openpyxl.utils import get_column_letter
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from holdings import HEADINGS, ID_COLUMN, PRICE_COLUMN, TITLE_COLUMN, Cell, Row, merged_runs

# A title and an empty row stand above the header. Rows count from 0 here.
HEADER_ROW = 2
FIRST_ROW = 3
HIDDEN_ROWS = range(10, 20)
HIDDEN_SHEET = "Arhiv"
MERGED_COLUMNS = (ID_COLUMN, TITLE_COLUMN)


def sum_of_prices(rows: list[Row]) -> str:
    column = get_column_letter(PRICE_COLUMN + 1)
    return f"=SUM({column}{FIRST_ROW + 1}:{column}{FIRST_ROW + len(rows)})"


def with_openpyxl(rows: list[Row], path: Path, *, counts_from_1904: bool = False) -> None:
    """Only a formula tells its last row from a copy."""
    book = openpyxl.Workbook()
    if counts_from_1904:
        book.epoch = CALENDAR_MAC_1904
    sheet = book.worksheets[0]
    for values in (["Zaloga revij"], [], HEADINGS):
        sheet.append(values)
    for index, row in enumerate(rows, FIRST_ROW + 1):
        for column, cell in enumerate(row, 1):
            sheet.cell(index, column, cell.value).number_format = cell.number_format
    for run in merged_runs(rows):
        for column in MERGED_COLUMNS:
            letter = get_column_letter(column + 1)
            sheet.merge_cells(f"{letter}{FIRST_ROW + run[0] + 1}:{letter}{FIRST_ROW + run[-1] + 1}")
    for index in HIDDEN_ROWS:
        sheet.row_dimensions[index + 1].hidden = True
    sheet.cell(FIRST_ROW + len(rows) + 1, PRICE_COLUMN + 1, sum_of_prices(rows))

    hidden = book.create_sheet(HIDDEN_SHEET)
    hidden.sheet_state = "hidden"
    hidden.append(["id", "997f"])
    hidden.append([1000, "1"])
    book.save(path)


def with_xlsxwriter(rows: list[Row], path: Path, *, in_constant_memory: bool = False) -> None:
    """In constant memory it stores each text in its cell, and cannot merge rows."""
    book = xlsxwriter.Workbook(path, {"constant_memory": in_constant_memory})
    codes = sorted({cell.number_format for row in rows for cell in row})
    formats = {code: book.add_format({"num_format": code}) for code in codes}
    sheet = book.add_worksheet()
    sheet.write(0, 0, "Zaloga revij")
    sheet.write_row(HEADER_ROW, 0, HEADINGS)
    for index in HIDDEN_ROWS:
        sheet.set_row(index, options={"hidden": True})
    for index, row in enumerate(rows, FIRST_ROW):
        for column, cell in enumerate(row):
            sheet.write(index, column, xlsxwriter_value(cell), formats[cell.number_format])
    for run in [] if in_constant_memory else merged_runs(rows):
        for column in MERGED_COLUMNS:
            value = rows[run[0]][column].value
            sheet.merge_range(FIRST_ROW + run[0], column, FIRST_ROW + run[-1], column, value)
    sheet.write(FIRST_ROW + len(rows), ID_COLUMN, "Skupaj:")
    sheet.write(FIRST_ROW + len(rows), PRICE_COLUMN, sum_of_prices(rows))

    hidden = book.add_worksheet(HIDDEN_SHEET)
    hidden.hide()
    hidden.write_row(0, 0, ["id", "997f"])
    hidden.write_row(1, 0, [1000, "1"])
    book.close()


def xlsxwriter_value(cell: Cell) -> object:
    """XlsxWriter has no dates before 1900, so they are given as the days that LibreOffice counts."""
    if isinstance(cell.value, date) and cell.value.year < 1900:
        return (cell.value - date(1899, 12, 30)).days
    return cell.value


def data_frame(rows: list[Row], *, has_early_dates: bool) -> pd.DataFrame:
    """pandas has no number formats, so what needs one is text. A gap makes the years floats."""

    def value(cell: Cell) -> object:
        if isinstance(cell.value, date) and (has_early_dates or cell.value.year >= 1900):
            return datetime.combine(cell.value, datetime.min.time())
        return cell.value if cell.number_format == "General" else cell.meaning

    return pd.DataFrame([[value(cell) for cell in row] for row in rows], columns=HEADINGS)


def with_pandas(rows: list[Row], path: Path, engine: str) -> None:
    """It merges the neighbouring cells of an index that have one value."""
    frame = data_frame(rows, has_early_dates=engine != "xlsxwriter")
    frame.set_index(HEADINGS[:3]).to_excel(path, engine=engine)


def with_pandas_as_csv(rows: list[Row], path: Path, separator: str) -> None:
    data_frame(rows, has_early_dates=True).to_csv(path, sep=separator)


def with_libreoffice(source: Path, folder: Path, target: str) -> Path:
    """Opens a workbook and saves it as `target`: an extension, with any filter after a colon."""
    profile = (folder.parent / "profile").as_uri()
    command = ["soffice", f"-env:UserInstallation={profile}", "--headless"]
    command += ["--convert-to", target, "--outdir", str(folder), str(source)]
    subprocess.run(command, check=True, capture_output=True)
    return folder / f"{source.stem}.{target.split(':')[0]}"
