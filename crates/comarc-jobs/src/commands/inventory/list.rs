//! The inventory book: a row for each number, in order.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use comarc::codes::{FieldKind, SubfieldKind};
use comarc::run::Designation;
use comarc::values::Date;
use comarc::{Holding, Text, holdings};

use super::Options;
use super::choice::{Choice, Verdict};
use super::price::{Amount, Cost};
use super::sorted_rows::PackedRow;
use crate::commands::cells;
use crate::error::Result;
use crate::job::Job;
use crate::notice::Level;
use crate::outcome::Outcome;
use crate::output::Format;
use crate::pipeline::{Emitter, Entry, Pipeline, Scope};
use crate::report::document::Document;
use crate::report::row::{Cell, position_of, row};
use crate::wording::say;

row! {
    /// One inventory number.
    pub(super) EntryRow<'a>(
        number: &'a str,
        entry: &'a Entry<'_>,
        holding: Holding<'a>,
        values: &Values<'_>,
        out: &Emitter<'_>,
    ) {
        inventory_number: Text, ColumnInventoryNumber = number;
        accession_date: Date | null, ColumnAccessionDate =
            values.accession_date.map(|date| date_cell(date, out));
        id: Text | null, ColumnId = entry.place.id.as_deref();
        title: Text | null, ColumnTitle = entry.title();
        unit_title: Text | null, ColumnUnitTitle = cells::unit_title(holding, out);
        volume: Text | null, ColumnVolume = values.volume.and_then(|volume| volume.levels());
        year: Text | null, ColumnYear = values.volume.and_then(|volume| volume.year()).map(String::from);
        shelf_mark: Text | null, ColumnShelfMark = cells::shelf_mark(holding, out);
        acquisition_method: Code("acquisition-method") | null, ColumnAcquisitionMethod =
            labelled(holding, SubfieldKind::AcquisitionMethod, out);
        supplier: Text | null, ColumnSupplier = labelled(holding, SubfieldKind::Supplier, out);
        currency: Text | null, ColumnCurrency = values.cost.map(|cost| cost.currency);
        price: Decimal | null, ColumnPrice = values.cost.map(|cost| amount_cell(cost.amount, out));
        status: Code("status") | null, ColumnStatus = labelled(holding, SubfieldKind::Status, out);
        status_date: Date | null, ColumnStatusDate =
            values.status_date.map(|date| date_cell(date, out));
        note: Text | null, ColumnNote = values.note(out);
    }
}

const TITLE_COLUMN: usize = position_of(EntryRow::COLUMNS, "title");
const CURRENCY_COLUMN: usize = position_of(EntryRow::COLUMNS, "currency");
const PRICE_COLUMN: usize = position_of(EntryRow::COLUMNS, "price");

fn labelled<'a>(holding: Holding<'a>, kind: SubfieldKind, out: &Emitter<'_>) -> Cell<'a> {
    cells::labelled(kind, holding.filled(kind), out).into()
}

/// Text has a date as the language writes it. A workbook makes a real date of the plain form.
fn date_cell(date: Date, out: &Emitter<'_>) -> String {
    if out.format() == Format::Text {
        out.words(&Text::date(date.year(), date.month(), date.day()))
    } else {
        format!("{:04}-{:02}-{:02}", date.year(), date.month(), date.day())
    }
}

/// The same for an amount.
fn amount_cell(amount: Amount, out: &Emitter<'_>) -> String {
    if out.format() == Format::Text { out.words(&amount.for_people()) } else { amount.plain() }
}

/// The values of a field that have to be parsed.
pub(super) struct Values<'a> {
    volume: Option<Designation<'a>>,
    accession_date: Option<Date>,
    status_date: Option<Date>,
    cost: Option<Cost>,
    /// The name of each subfield that cannot be read, and its value as it was typed.
    unreadable: Vec<(Text, &'a str)>,
}

impl<'a> Values<'a> {
    fn read(holding: Holding<'a>) -> Self {
        let mut unreadable = Vec::new();
        let mut read_date = |kind| {
            let typed = holding.filled(kind)?;
            typed.parse().map_err(|_| unreadable.push((subfield_name(holding, kind), typed))).ok()
        };
        let accession_date = read_date(SubfieldKind::AccessionDate);
        let status_date = read_date(SubfieldKind::StatusDate);

        // Only the first price counts.
        let prices = holding.get_all(SubfieldKind::Price).map(str::trim);
        let mut prices = prices.filter(|price| !price.is_empty()).peekable();
        let cost = prices.peek().and_then(|typed| Cost::read(typed));
        for typed in prices.skip(usize::from(cost.is_some())) {
            unreadable.push((subfield_name(holding, SubfieldKind::Price), typed));
        }
        let volume = holding.as_serial_volume().map(Designation::of);
        Self { volume, accession_date, status_date, cost, unreadable }
    }

    fn note(&self, out: &Emitter<'_>) -> String {
        let notes =
            self.unreadable.iter().map(|(name, typed)| format!("{}: {typed}", out.words(name)));
        notes.collect::<Vec<_>>().join("; ")
    }
}

fn subfield_name(holding: Holding<'_>, kind: SubfieldKind) -> Text {
    holding.kind().find(kind).map_or_else(|| kind.name().into(), |spec| spec.labels().into())
}

/// What is gathered from all records.
#[derive(Default)]
struct Book {
    rows: Vec<PackedRow>,
    /// By the code of each currency.
    totals: BTreeMap<&'static str, Total>,
    unnumbered_count: u64,
    /// The inventory numbers that cannot be placed in or out of the years asked for.
    undated: Vec<String>,
}

#[derive(Default)]
struct Total {
    count: u64,
    sum: Amount,
}

pub(super) fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let choice = Choice::new(options, &job.options.settings)?;
    let mut pipeline = Pipeline::report(job, EntryRow::COLUMNS)?;
    let book = Mutex::new(Book::default());
    pipeline.each_record(&Scope::holdings(), |entry, out| {
        for holding in holdings(entry.record) {
            if holding.kind() != FieldKind::Summary {
                enter(&book, choice.judge(holding), entry, holding, out)?;
            }
        }
        Ok(())
    })?;
    let mut book = book.into_inner().unwrap_or_else(PoisonError::into_inner);
    book.rows.sort_unstable();
    book.undated.sort_unstable();

    let document = Document::new(choice.title())
        .with_details(choice.describe(&pipeline.options.settings))
        .with_closing(book.closing_lines())
        .with_signature_line();
    pipeline.prepare_to_print(document)?;
    pipeline.emit(|out| book.write(out))?;

    if !pipeline.format().is_for_people() {
        for (&currency, total) in &book.totals {
            let currency = (!currency.is_empty()).then(|| Text::from(currency));
            let sum = Text::join(currency.into_iter().chain([total.sum.for_people()]), " ");
            let line = Text::join([say!(PricesTotal { count: total.count }), sum], ": ");
            pipeline.closing(Level::Note, &line);
        }
    }
    for note in book.left_out() {
        pipeline.closing(Level::Note, &note);
    }
    choice.close(&mut pipeline);
    pipeline.finish()
}

/// Adds a field to the book, or reports why it cannot be added.
fn enter(
    book: &Mutex<Book>,
    verdict: Verdict,
    entry: &Entry<'_>,
    holding: Holding<'_>,
    out: &mut Emitter<'_>,
) -> Result {
    let lock_book = || book.lock().unwrap_or_else(PoisonError::into_inner);
    let place = || entry.place.of_field(holding.field());
    let mut numbers = holding.inventory_numbers().filter(|number| !number.is_empty()).peekable();
    match (verdict, numbers.peek()) {
        (Verdict::NotListed, _) => {}
        (_, None) => lock_book().unnumbered_count += 1,
        (Verdict::LacksDate(kind), Some(&number)) => {
            lock_book().undated.push(number.to_owned());
            let name = subfield_name(holding, kind);
            let message = match holding.filled(kind) {
                Some(value) => say!(EntryHasUnreadableDate { number, name, value }),
                None => say!(EntryHasNoDate { number, name }),
            };
            out.notice_at(Level::Warning, &place(), message)?;
        }
        (Verdict::Listed, Some(_)) => {
            let mut values = Values::read(holding);
            for (name, value) in values.unreadable.iter().cloned() {
                out.notice_at(Level::Warning, &place(), say!(NotReadForList { name, value }))?;
            }
            for number in numbers {
                let row = PackedRow::new(&EntryRow::cells(number, entry, holding, &values, out));
                // A field that repeats its number was paid for once.
                lock_book().add(row, values.cost.take());
            }
        }
    }
    Ok(())
}

impl Book {
    fn add(&mut self, row: PackedRow, cost: Option<Cost>) {
        self.rows.push(row);
        if let Some(cost) = cost {
            let total = self.totals.entry(cost.currency).or_default();
            total.count += 1;
            total.sum = total.sum.plus(cost.amount);
        }
    }

    fn write(&self, out: &mut Emitter<'_>) -> Result {
        for row in &self.rows {
            out.row(&row.cells())?;
        }
        for (&currency, total) in &self.totals {
            let mut row = [const { Cell::Empty }; EntryRow::COLUMNS.len()];
            row[TITLE_COLUMN] = out.words(&say!(PricesTotal { count: total.count })).into();
            row[CURRENCY_COLUMN] = currency.into();
            row[PRICE_COLUMN] = amount_cell(total.sum, out).into();
            out.total(&row)?;
        }
        Ok(())
    }

    /// How many fields are left out, and why.
    fn left_out(&self) -> Vec<Text> {
        const NAMED: usize = 5;
        let mut notes = Vec::new();
        if let count @ 1.. = self.unnumbered_count {
            notes.push(say!(UnnumberedLeftOut { count }));
        }
        if let count @ 1.. = self.undated.len() {
            let mut numbers: Vec<_> = self.undated.iter().take(NAMED).map(|it| &**it).collect();
            if count > NAMED {
                numbers.push("…");
            }
            notes.push(Text::join(
                [say!(UndatedLeftOut { count }), numbers.join(", ").into()],
                ": ",
            ));
        }
        notes
    }

    /// What whoever signs the printed book must know.
    fn closing_lines(&self) -> Vec<Text> {
        let mut lines = vec![say!(UnitCount { count: self.rows.len() })];
        let priced_count: u64 = self.totals.values().map(|total| total.count).sum();
        if let count @ 1.. = self.rows.len() as u64 - priced_count {
            lines.push(say!(UnpricedCount { count }));
        }
        lines.extend(self.left_out());
        lines
    }
}
