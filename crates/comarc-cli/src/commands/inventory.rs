//! `comarc inventory`.

use std::collections::BTreeMap;
use std::io::Write;

use clap::Args;
use comarc::codes::{Severity, SubfieldKind};
use comarc::inventory::{Book, Books, Scheme, digits_of};
use comarc::{Text, holdings, say};

use crate::console::Console;
use crate::failure::Outcome;
use crate::input::Input;
use crate::place::Place;
use crate::report::{Cell, Format, FormatOption, Table, columns};

#[derive(Debug, Args)]
pub(crate) struct Options {
    #[command(flatten)]
    input: Input,

    /// running, or the widths of book, year and running number, such as 1+8 or 1+4+6
    /// [default: show the schemes that would fit]
    #[arg(long)]
    scheme: Option<String>,

    /// A book's last number given out, which may since have been deleted; repeat it for each book
    #[arg(long, value_name = "N", requires = "scheme")]
    last_issued: Vec<String>,

    #[command(flatten)]
    format: FormatOption,
}

pub(super) fn run(options: &Options, console: &Console) -> Outcome {
    match &options.scheme {
        Some(scheme) => list_books(scheme.parse()?, options, console),
        None => list_lengths(options, console),
    }
}

fn each_number(
    input: &Input,
    console: &Console,
    mut visit: impl FnMut(Place<'_>, &str),
) -> Outcome {
    input.each_record(console, |place, record| {
        for holding in holdings(record) {
            let place = place.in_field(holding.field().index(), holding.field().line());
            holding.get_all(SubfieldKind::InventoryNumber).for_each(|number| visit(place, number));
        }
        Ok(())
    })
}

fn list_books(scheme: Scheme, options: &Options, console: &Console) -> Outcome {
    let mut books = Books::new(scheme);
    options.last_issued.iter().try_for_each(|number| books.add_last_issued(number))?;
    let columns = columns![
        "book": ColumnBook,
        "year": ColumnYear,
        "count": ColumnCount,
        "first": ColumnFirst,
        "last": ColumnLast,
        "next": ColumnNext,
        "full": ColumnFull,
        "free": ColumnFree,
    ];
    let mut table =
        Table::new(columns, options.format.get(console), Some(&options.input), console)?;

    let mut misfits = 0_u64;
    each_number(&options.input, console, |place, number| {
        if let Err(misfit) = books.add(number) {
            misfits += 1;
            console.report(Severity::Warning, &place.with(misfit.message().clone()));
        }
    })?;

    let mut notes = Vec::new();
    for book in books.iter() {
        if book.numerator().next().is_none() {
            let name: Vec<_> = book.book().into_iter().chain(book.year()).collect();
            let book = if name.is_empty() { scheme.to_string() } else { name.join("/") };
            notes.push(say!(BookIsFull { book }));
        }
        write_book(book, &mut table)?;
    }
    notes.extend(
        (misfits > 0).then(|| say!(MisfitTotal { scheme: scheme.to_string(), count: misfits })),
    );
    notes.push(say!(OnlyFilesRead));
    finish_with_notes(table, &notes, console)
}

/// JSON has all free ranges in one row. Elsewhere they go on in further rows, a few in each, since
/// a book may have more of them than a cell can hold.
fn write_book(book: &Book, table: &mut Table) -> Outcome {
    let ranges_in_a_row = match table.format() {
        Format::Jsonl => usize::MAX,
        Format::Text => 3,
        Format::Csv | Format::Xlsx => 500,
    };
    let next = book.numerator().next();
    let mut figures: [Cell<'_>; 5] = [
        book.count().into(),
        book.first().into(),
        book.last().into(),
        next.clone().into(),
        next.is_none().into(),
    ];
    let mut free = book.free().peekable();
    loop {
        let ranges = free.by_ref().take(ranges_in_a_row);
        let ranges = if table.format() == Format::Jsonl {
            Cell::Json(ranges.map(|(first, last)| vec![first, last]).collect())
        } else {
            let show = |(first, last): (String, String)| {
                if first == last { first } else { format!("{first}–{last}") }
            };
            ranges.map(show).collect::<Vec<_>>().join(", ").into()
        };
        let figures = std::mem::replace(&mut figures, [const { Cell::Empty }; 5]);
        let row: Vec<_> = [book.book().into(), book.year().into()]
            .into_iter()
            .chain(figures)
            .chain([ranges])
            .collect();
        table.row(&row)?;
        if free.peek().is_none() {
            return Ok(());
        }
    }
}

fn list_lengths(options: &Options, console: &Console) -> Outcome {
    let columns = columns!["length": ColumnLength, "count": ColumnCount, "example": ColumnExample, "schemes": ColumnSchemes];
    let mut table =
        Table::new(columns, options.format.get(console), Some(&options.input), console)?;

    // Numbers that are not digits have no length here, and fit no scheme.
    let mut lengths: BTreeMap<Option<usize>, (u64, String)> = BTreeMap::new();
    each_number(&options.input, console, |_, number| {
        lengths
            .entry(digits_of(number).map(str::len))
            .or_insert_with(|| (0, number.to_owned()))
            .0 += 1;
    })?;

    for (length, (count, example)) in lengths {
        let fitting = Scheme::named()
            .filter(|scheme| length.is_some_and(|length| scheme.fits_length(length)));
        let names: Vec<_> = fitting.map(|scheme| scheme.to_string()).collect();
        let schemes = if table.format() == Format::Jsonl {
            Cell::Json(names.into())
        } else {
            names.join(", ").into()
        };
        table.row(&[length.into(), count.into(), example.into(), schemes])?;
    }
    finish_with_notes(table, &[say!(ChooseAScheme)], console)
}

/// Notes belong to a text report; other formats hold rows only, so they go to standard error.
fn finish_with_notes(table: Table, notes: &[Text], console: &Console) -> Outcome {
    let is_text = table.format() == Format::Text;
    let mut output = table.end()?;
    if is_text {
        writeln!(output)?;
        notes.iter().try_for_each(|note| writeln!(output, "{}", console.words(note)))?;
    } else {
        notes.iter().for_each(|note| console.note(note));
    }
    output.finish(console)
}
