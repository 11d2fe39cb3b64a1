//! Each inventory book's next and free numbers, or with no scheme the schemes that would fit.

use std::collections::BTreeMap;

use comarc::codes::Grammar;
use comarc::inventory::{Book, Books, Scheme};
use comarc::record::Field;
use comarc::{Holding, holdings};

use crate::error::Result;
use crate::job::Job;
use crate::notice::Level;
use crate::outcome::Outcome;
use crate::output::Format;
use crate::pipeline::{Emitter, Entry, Pipeline, Scope};
use crate::report::row::{Cell, position_of, row};
use crate::wording::say;

row! {
    /// One inventory book. Its free ranges are filled in later, and may take several rows.
    pub(super) BookRow<'a>(book: &'a Book) {
        book: Text | null, ColumnBook = book.book();
        year: Text | null, ColumnYear = book.year();
        count: Number, ColumnCount = book.count();
        first: Text | null, ColumnFirst = book.first();
        last: Text | null, ColumnLast = book.last();
        next: Text | null, ColumnNext = book.numerator().next();
        full: Flag, ColumnFull = is_full(book);
        free: Ranges, ColumnFree = Cell::Empty;
    }
}

row! {
    /// The inventory numbers that have the same count of digits.
    pub(super) LengthRow<'a>(length: Option<usize>, numbers: &'a SameLength) {
        length: Number | null, ColumnLength = length;
        count: Number, ColumnCount = numbers.count;
        example: Text, ColumnExample = &*numbers.first;
        schemes: List, ColumnSchemes = Cell::List(schemes_that_fit(length));
    }
}

pub(super) struct SameLength {
    count: u64,
    first: String,
}

fn is_full(book: &Book) -> bool {
    book.numerator().next().is_none()
}

fn inventory_numbers<'a>(entry: &Entry<'a>) -> impl Iterator<Item = (Field<'a>, &'a str)> {
    holdings(entry.record).flat_map(|holding| {
        holding.inventory_numbers().map(move |number| (holding.field(), number))
    })
}

pub(super) fn report_books(
    job: Job<'_>,
    scheme: Scheme,
    last_issued: &[String],
) -> Result<Outcome> {
    let mut books = Books::new(scheme);
    for number in last_issued {
        books.add_last_issued(number)?;
    }
    let mut misfit_count = 0_u64;
    let mut pipeline = Pipeline::report(job, BookRow::COLUMNS)?;
    pipeline.each_record_in_order(&Scope::holdings(), |entry, out| {
        // A number under a mistyped code may be in use, so it must not be offered. If it does not
        // fit the scheme, nothing is said: its subfield has a warning already.
        for number in holdings(entry.record).flat_map(Holding::mistyped_inventory_numbers) {
            let _ = books.add(number);
        }
        for (field, number) in inventory_numbers(entry) {
            if let Err(misfit) = books.add(number) {
                misfit_count += 1;
                let place = entry.place.of_field(field);
                out.notice_at(Level::Warning, &place, misfit.message().clone())?;
            }
        }
        Ok(())
    })?;

    pipeline.emit(|out| books.iter().try_for_each(|book| write_book(book, out)))?;
    for book in books.iter().filter(|book| is_full(book)) {
        let name: Vec<_> = book.book().into_iter().chain(book.year()).collect();
        let book = if name.is_empty() { scheme.to_string() } else { name.join("/") };
        pipeline.footnote(&say!(BookIsFull { book }));
    }
    if misfit_count > 0 {
        pipeline.footnote(&say!(MisfitTotal { scheme: scheme.to_string(), count: misfit_count }));
    }
    pipeline.footnote(&say!(OnlyFilesRead));
    pipeline.finish()
}

/// JSON has all free ranges in one row. Elsewhere they go on in further rows, a few in each, since
/// a book may have more of them than a cell can hold.
fn write_book(book: &Book, out: &mut Emitter<'_>) -> Result {
    const COUNT_COLUMN: usize = position_of(BookRow::COLUMNS, "count");
    const FREE_COLUMN: usize = position_of(BookRow::COLUMNS, "free");
    let ranges_in_a_row = match out.format() {
        Format::Jsonl => usize::MAX,
        Format::Text => 3,
        Format::Csv | Format::Xlsx => 500,
    };
    let mut free = book.free().peekable();
    let mut cells = BookRow::cells(book);
    loop {
        cells[FREE_COLUMN] = Cell::Ranges(free.by_ref().take(ranges_in_a_row).collect());
        out.row(&cells)?;
        if free.peek().is_none() {
            return Ok(());
        }
        // A further row repeats only the book and the year.
        cells[COUNT_COLUMN..].fill(Cell::Empty);
    }
}

pub(super) fn report_lengths(job: Job<'_>) -> Result<Outcome> {
    let mut lengths: BTreeMap<Option<usize>, SameLength> = BTreeMap::new();
    let mut pipeline = Pipeline::report(job, LengthRow::COLUMNS)?;
    pipeline.each_record_in_order(&Scope::holdings(), |entry, _| {
        for (_, number) in inventory_numbers(entry) {
            let start = || SameLength { count: 0, first: number.into() };
            lengths.entry(digit_count(number)).or_insert_with(start).count += 1;
        }
        Ok(())
    })?;
    pipeline.emit(|out| {
        lengths
            .iter()
            .try_for_each(|(&length, numbers)| out.row(&LengthRow::cells(length, numbers)))
    })?;
    pipeline.footnote(&say!(ChooseAScheme));
    pipeline.finish()
}

/// How many digits stand before any suffix. A number of another shape has none, and fits no scheme.
fn digit_count(number: &str) -> Option<usize> {
    let is_digits = Grammar::InventoryNumber.check(number).is_ok();
    is_digits.then(|| number.bytes().take_while(u8::is_ascii_digit).count())
}

fn schemes_that_fit(length: Option<usize>) -> Vec<String> {
    let Some(length) = length else { return Vec::new() };
    Scheme::named().filter(|scheme| scheme.fits_length(length)).map(|it| it.to_string()).collect()
}
