//! Shows each inventory book's count, and its next and free numbers, or lists its entries.

mod list;
mod price;

use std::collections::BTreeMap;

use comarc::inventory::{Book, Books, Scheme};
use comarc::record::Field;
use comarc::{Holding, holdings};

use self::list::COLUMNS as LIST_COLUMNS;
use super::Product;
use super::narrowing::Narrowing;
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::notice::Level;
use crate::outcome::Outcome;
use crate::output::Format;
use crate::pipeline::{Emitter, Entry, Pipeline, Scope};
use crate::report::row::{Cell, Column, columns};
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "inventory",
    about: || say!(AboutInventory),
    example: "export.mrc --scheme 1+4+4",
    reads_records: true,
    picks_titles: true,
    has_formats: true,
    options: Options::DECLARED,
    reports: &[
        ("inventory", LENGTH_COLUMNS),
        ("inventory --list", LIST_COLUMNS),
        ("inventory --scheme", BOOK_COLUMNS),
    ],
};

options! {
    /// `running`, or the widths of book, year and running number, such as `1+8` or `1+4+6`.
    #[help(FlagScheme)]
    #[arg(long)]
    pub scheme: Option<String>,

    /// Each book's last number given out, which may since have been deleted.
    #[help(FlagLastIssued)]
    #[arg(long, value_name = "N")]
    pub last_issued: Vec<String>,

    /// List every inventory number in order, with its title, acquisition, price and status.
    #[help(FlagList)]
    #[arg(long)]
    pub list: bool,

    /// List only the units with this status: 9 gives the write-off list.
    #[help(FlagStatus)]
    #[arg(long, value_name = "CODE")]
    #[serde(deserialize_with = "super::narrowing::text_or_number")]
    pub status: Option<String>,

    /// Only this sublocation, which is element l of the shelf mark.
    #[help(FlagSublocation)]
    #[arg(long, value_name = "L")]
    pub sublocation: Option<String>,

    /// Only the units that were accessioned in this year, or in these years.
    #[help(FlagInventoryYears)]
    #[arg(long, value_name = "FIRST[-LAST]")]
    #[serde(deserialize_with = "super::narrowing::text_or_number")]
    pub years: Option<String>,
}

impl Options {
    pub(super) fn product(&self) -> Product {
        Product::Report
    }
}

const BOOK_COLUMNS: &[Column] = columns![
    book: Text | null => ColumnBook,
    year: Text | null => ColumnYear,
    count: Number => ColumnCount,
    first: Text | null => ColumnFirst,
    last: Text | null => ColumnLast,
    next: Text | null => ColumnNext,
    full: Flag => ColumnFull,
    free: Ranges => ColumnFree,
];

const LENGTH_COLUMNS: &[Column] = columns![
    length: Number | null => ColumnLength,
    count: Number => ColumnCount,
    example: Text => ColumnExample,
    schemes: List => ColumnSchemes,
];

/// Writes the list, or else the books, or with no scheme the schemes that would fit.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let Options { status, sublocation, years, .. } = options;
    if options.list {
        if !options.last_issued.is_empty() {
            return Err(
                say!(OptionsExcludeEachOther { option: "--last-issued", other: "--list" }).into()
            );
        }
        let status = status.as_deref().map(str::trim);
        if status == Some("") {
            return Err(say!(OptionIsEmpty { option: "--status" }).into());
        }
        return list::run(job, Narrowing::new(sublocation.as_deref(), years.as_deref())?, status);
    }
    // The next number of a part of a book would be one that is in use.
    if job.options.titles.is_given()
        || [status, sublocation, years].iter().any(|option| option.is_some())
    {
        return Err(say!(OptionNeeded { option: "--list" }).into());
    }
    match options.scheme.as_deref().map(str::parse).transpose()?.or(job.options.settings.scheme()) {
        Some(scheme) => list_books(job, scheme, &options.last_issued),
        None if options.last_issued.is_empty() => list_lengths(job),
        None => Err(say!(OptionNeeded { option: "--scheme" }).into()),
    }
}

fn numbers<'a>(entry: &Entry<'a>) -> impl Iterator<Item = (Field<'a>, &'a str)> {
    holdings(entry.record).flat_map(|holding| {
        holding.inventory_numbers().map(move |number| (holding.field(), number))
    })
}

fn list_books(job: Job<'_>, scheme: Scheme, last_issued: &[String]) -> Result<Outcome> {
    let (mut books, mut misfits) = (Books::new(scheme), 0_u64);
    last_issued.iter().try_for_each(|number| books.add_last_issued(number))?;
    let mut pipeline = Pipeline::report(job, BOOK_COLUMNS)?;
    pipeline.each_record_in_order(&Scope::holdings(), |entry, out| {
        // What may be in use must not be offered. Its subfield has a warning already.
        for number in holdings(entry.record).flat_map(Holding::mistyped_inventory_numbers) {
            let _ = books.add(number);
        }
        for (field, number) in numbers(entry) {
            if let Err(misfit) = books.add(number) {
                misfits += 1;
                out.notice_at(
                    Level::Warning,
                    &entry.place.of_field(field),
                    misfit.message().clone(),
                )?;
            }
        }
        Ok(())
    })?;

    pipeline.emit(|out| books.iter().try_for_each(|book| write_book(book, out)))?;
    for book in books.iter().filter(|book| book.numerator().next().is_none()) {
        let name: Vec<_> = book.book().into_iter().chain(book.year()).collect();
        let book = if name.is_empty() { scheme.to_string() } else { name.join("/") };
        pipeline.footnote(&say!(BookIsFull { book }));
    }
    if misfits > 0 {
        pipeline.footnote(&say!(MisfitTotal { scheme: scheme.to_string(), count: misfits }));
    }
    pipeline.footnote(&say!(OnlyFilesRead));
    pipeline.finish()
}

/// JSON has all free ranges in one row. Elsewhere they go on in further rows, a few in each, since
/// a book may have more of them than a cell can hold.
fn write_book(book: &Book, out: &mut Emitter<'_>) -> Result {
    let ranges_in_a_row = match out.format() {
        Format::Jsonl => usize::MAX,
        Format::Text => 3,
        Format::Csv | Format::Xlsx => 500,
    };
    let (next, mut free) = (book.numerator().next(), book.free().peekable());
    let mut cells = vec![
        book.book().into(),
        book.year().into(),
        book.count().into(),
        book.first().into(),
        book.last().into(),
        next.as_deref().into(),
        next.is_none().into(),
    ];
    loop {
        cells.push(Cell::Ranges(free.by_ref().take(ranges_in_a_row).collect()));
        out.row(&cells)?;
        if free.peek().is_none() {
            return Ok(());
        }
        cells.pop();
        cells[2..].fill(Cell::Empty);
    }
}

/// How many digits stand before any suffix; `None` for a number of another shape.
fn digit_count(number: &str) -> Option<usize> {
    let is_digits = comarc::codes::Grammar::InventoryNumber.check(number).is_ok();
    is_digits.then(|| number.bytes().take_while(u8::is_ascii_digit).count())
}

fn list_lengths(job: Job<'_>) -> Result<Outcome> {
    // Numbers that are not digits have no length here, and fit no scheme.
    let mut lengths: BTreeMap<Option<usize>, (u64, String)> = BTreeMap::new();
    let mut pipeline = Pipeline::report(job, LENGTH_COLUMNS)?;
    pipeline.each_record_in_order(&Scope::holdings(), |entry, _| {
        for (_, number) in numbers(entry) {
            lengths.entry(digit_count(number)).or_insert_with(|| (0, number.into())).0 += 1;
        }
        Ok(())
    })?;
    pipeline.emit(|out| {
        lengths.into_iter().try_for_each(|(length, (count, example))| {
            let fits = |scheme: &Scheme| length.is_some_and(|length| scheme.fits_length(length));
            let schemes = Scheme::named().filter(fits).map(|scheme| scheme.to_string());
            out.row(&[length.into(), count.into(), example.into(), Cell::List(schemes.collect())])
        })
    })?;
    pipeline.footnote(&say!(ChooseAScheme));
    pipeline.finish()
}
