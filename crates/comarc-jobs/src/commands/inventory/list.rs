//! The inventory book: a row for each number, in order.

use std::borrow::Cow;
use std::collections::BTreeMap;

use comarc::codes::{FieldKind, Status, SubfieldKind};
use comarc::run::Designation;
use comarc::values::Date;
use comarc::{Holding, Text, holdings};

use super::price::{Cost, written};
use crate::commands::cells;
use crate::commands::narrowing::Narrowing;
use crate::error::Result;
use crate::job::Job;
use crate::notice::Level;
use crate::outcome::Outcome;
use crate::pipeline::{Emitter, Entry, Pipeline, Scope};
use crate::report::row::{Cell, Column, columns};
use crate::wording::say;

pub(super) const COLUMNS: &[Column] = columns![
    inventory_number: Text => ColumnInventoryNumber,
    accession_date: Date | null => ColumnAccessionDate,
    id: Text | null => ColumnId,
    title: Text | null => ColumnTitle,
    unit_title: Text | null => ColumnUnitTitle,
    volume: Text | null => ColumnVolume,
    year: Text | null => ColumnYear,
    shelf_mark: Text | null => ColumnShelfMark,
    acquisition_method: Code("acquisition-method") | null => ColumnAcquisitionMethod,
    supplier: Text | null => ColumnSupplier,
    currency: Text | null => ColumnCurrency,
    price: Decimal | null => ColumnPrice,
    status: Code("status") | null => ColumnStatus,
    status_date: Date | null => ColumnStatusDate,
    note: Text | null => ColumnNote,
];

/// A row's cells in one string, since the whole book waits to be sorted. The first is its sort key.
struct Packed {
    text: Box<str>,
    ends: [u32; COLUMNS.len() + 1],
}

impl Packed {
    fn new(number: &str, cells: [&str; COLUMNS.len() - 1]) -> Self {
        let (mut text, mut ends) = (sort_key(number), [0; COLUMNS.len() + 1]);
        for (end, cell) in ends.iter_mut().zip(["", number].into_iter().chain(cells)) {
            text.push_str(cell);
            *end = text.len() as u32;
        }
        Self { text: text.into(), ends }
    }

    /// With the number itself, which tells `01` from `1`.
    fn key(&self) -> (&str, &str) {
        self.text[..self.ends[1] as usize].split_at(self.ends[0] as usize)
    }

    fn cells(&self) -> [Cell<'_>; COLUMNS.len()] {
        std::array::from_fn(|at| {
            match &self.text[self.ends[at] as usize..self.ends[at + 1] as usize] {
                "" => Cell::Empty,
                text => text.into(),
            }
        })
    }
}

/// Sorts 9 before 10, and 625.2 before 625.10: each run of digits follows its length.
fn sort_key(number: &str) -> String {
    let (mut key, mut rest) = (String::new(), number);
    while let Some(start) = rest.find(|character: char| character.is_ascii_digit()) {
        let after = rest[start..].trim_start_matches(|character: char| character.is_ascii_digit());
        let digits = rest[start..rest.len() - after.len()].trim_start_matches('0');
        key.push_str(&rest[..start]);
        key.extend(['0', char::from(digits.len().min(0x7F) as u8)]);
        key.push_str(digits);
        rest = after;
    }
    key + rest
}

#[derive(Default)]
struct List {
    rows: Vec<Packed>,
    /// How many prices there are in each currency, and their sum in millionths.
    totals: BTreeMap<String, (u64, u128)>,
    unnumbered: u64,
}

pub(super) fn run(job: Job<'_>, narrowing: Narrowing, status: Option<&str>) -> Result<Outcome> {
    let mut pipeline = Pipeline::report(job, COLUMNS)?;
    pipeline.prepare_to_print(&heading(status))?;
    let mut list = List::default();
    pipeline.each_record_in_order(&Scope::holdings(), |entry, out| {
        for holding in holdings(entry.record).filter(|holding| holding.kind() != FieldKind::Summary)
        {
            let year =
                || date(holding, SubfieldKind::AccessionDate)?.ok().map(|it| it.year()..=it.year());
            if (status.is_none() || holding.filled(SubfieldKind::Status) == status)
                && narrowing.takes_dated(holding, year)
            {
                list.add(entry, holding, out)?;
            }
        }
        Ok(())
    })?;

    list.rows.sort_by(|one, other| one.key().cmp(&other.key()));
    pipeline.emit(|out| list.write(out))?;
    if !pipeline.format().is_for_people() {
        for (currency, &(count, sum)) in &list.totals {
            let sum = format!("{currency} {}", written(sum));
            let total = Text::join([say!(PricesTotal { count }), sum.trim_start().into()], ": ");
            pipeline.closing(Level::Note, &total);
        }
    }
    if let count @ 1.. = list.unnumbered {
        pipeline.closing(Level::Note, &say!(UnnumberedLeftOut { count }));
    }
    narrowing.close(&mut pipeline);
    pipeline.finish()
}

fn heading(status: Option<&str>) -> Text {
    let Some(status) = status else { return say!(InventoryBook) };
    match Status::from_code(status) {
        Some(Status::WrittenOff) => say!(WriteOffList),
        known => {
            let status = known.map_or_else(|| status.into(), |known| known.labels().into());
            Text::join([say!(InventoryBook), status], " – ")
        }
    }
}

fn date(holding: Holding<'_>, kind: SubfieldKind) -> Option<std::result::Result<Date, &str>> {
    let typed = holding.filled(kind)?;
    Some(typed.parse().map_err(|_| typed))
}

impl List {
    fn add(&mut self, entry: &Entry<'_>, holding: Holding<'_>, out: &mut Emitter<'_>) -> Result {
        let mut numbers = holding.inventory_numbers().filter(|number| !number.is_empty());
        let Some(number) = numbers.next() else {
            self.unnumbered += 1;
            return Ok(());
        };
        let mut unread = Vec::new();
        let mut not_read = |kind, value: &str| {
            let name = holding.kind().find(kind).map(|spec| Text::from(spec.labels()));
            unread.extend(name.map(|name| (name, Text::from(value))));
        };
        let [accession_date, status_date] = [SubfieldKind::AccessionDate, SubfieldKind::StatusDate]
            .map(|kind| {
                let date = date(holding, kind)?.map_err(|typed| not_read(kind, typed)).ok()?;
                Some(format!("{:04}-{:02}-{:02}", date.year(), date.month(), date.day()).into())
            });
        let mut prices =
            holding.get_all(SubfieldKind::Price).map(str::trim).filter(|it| !it.is_empty());
        let typed = prices.next();
        let cost = typed.and_then(Cost::read);
        let unused = if cost.is_none() { typed } else { None };
        unused.into_iter().chain(prices).for_each(|typed| not_read(SubfieldKind::Price, typed));
        if let Some(cost) = &cost {
            let (count, sum) = self.totals.entry(cost.currency.clone()).or_default();
            (*count, *sum) = (*count + 1, sum.saturating_add(cost.millionths));
        }
        for (name, value) in unread.iter().cloned() {
            let place = entry.place.of_field(holding.field());
            out.notice_at(Level::Warning, &place, say!(NotReadForList { name, value }))?;
        }
        let unread = unread.into_iter().map(|(name, value)| Text::join([name, value], ": "));

        let volume = holding.as_serial_volume().map(Designation::of);
        let labelled = |kind| cells::labelled(kind, holding.filled(kind), out);
        let row: [Option<Cow<'_, str>>; COLUMNS.len() - 1] = [
            accession_date,
            entry.place.id.clone(),
            entry.title(),
            cells::unit_title(holding, out),
            volume.and_then(|volume| volume.levels()).map(Into::into),
            volume.and_then(|volume| volume.year()).map(Into::into),
            cells::shelf_mark(holding, out),
            labelled(SubfieldKind::AcquisitionMethod),
            labelled(SubfieldKind::Supplier),
            cost.as_ref().map(|cost| cost.currency.as_str().into()),
            cost.as_ref().map(|cost| written(cost.millionths).into()),
            labelled(SubfieldKind::Status),
            status_date,
            Some(out.words(&Text::join(unread, "; ")).into()),
        ];
        let mut row = row.each_ref().map(|cell| cell.as_deref().unwrap_or_default());
        self.rows.push(Packed::new(number, row));
        // A field that repeats its number was paid for once.
        (row[column("currency") - 1], row[column("price") - 1]) = ("", "");
        self.rows.extend(numbers.map(|number| Packed::new(number, row)));
        Ok(())
    }

    fn write(&self, out: &mut Emitter<'_>) -> Result {
        self.rows.iter().try_for_each(|row| out.row(&row.cells()))?;
        for (currency, &(count, sum)) in &self.totals {
            let mut row = [const { Cell::Empty }; COLUMNS.len()];
            row[column("title")] = out.words(&say!(PricesTotal { count })).into();
            row[column("currency")] = currency.as_str().into();
            row[column("price")] = written(sum).into();
            out.total(&row)?;
        }
        Ok(())
    }
}

fn column(key: &str) -> usize {
    COLUMNS.iter().position(|column| column.key == key).unwrap_or_default()
}
