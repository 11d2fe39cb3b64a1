//! The chart of each title's run: its headings and legend, or its rows.

use std::num::NonZeroU64;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use comarc::claims::{ChartLine, IssueState, chart};
use comarc::codes::{Completeness, SubfieldKind, UnitType};
use comarc::run::{TitleRun, YearSpan};
use comarc::{Text, without_non_sorting_marks};

use super::{Options, drawing};
use crate::commands::cells;
use crate::commands::narrowing::Narrowing;
use crate::error::Result;
use crate::job::Job;
use crate::outcome::Outcome;
use crate::output::Format;
use crate::pipeline::{Emitter, Entry, Pipeline, Scope};
use crate::report::row::{Cell, Column, columns};
use crate::wording::say;

pub(super) const COLUMNS: &[Column] = columns![
    file: Text => ColumnFile,
    record: Number => ColumnRecord,
    id: Text | null => ColumnId,
    title: Text | null => ColumnTitle,
    unit_type: Code("unit-type") | null => ColumnUnitType,
    unit_title: Text | null => ColumnUnitTitle,
    sublocation: Text | null => ColumnSublocation,
    volume: Text | null => ColumnVolume,
    year: Text | null => ColumnYear,
    inventory_numbers: List => ColumnInventoryNumbers,
    held: Ranges => ColumnHeld,
    missing: Ranges => ColumnMissing,
    unexplained: Ranges => ColumnUnexplained,
    inferred: Ranges => ColumnInferred,
    unpublished: Ranges => ColumnUnpublished,
    bound: Ranges => ColumnBound,
    names: List => ColumnNames,
    whole_volume: Flag => ColumnWholeVolume,
    unnumbered_gap: Flag => ColumnUnnumberedGap,
    unreadable: Flag => ColumnUnreadable,
    more_expected: Flag => ColumnMoreExpected,
    completeness: Code("completeness") | null => ColumnCompleteness,
    status: Code("status") | null => ColumnStatus,
];

pub(super) fn run(job: Job<'_>, narrowing: Narrowing, options: &Options) -> Result<Outcome> {
    let (is_text, has_drawn) = (job.output.format == Format::Text, AtomicBool::new(false));
    let mut pipeline = if is_text { Pipeline::plain(job) } else { Pipeline::report(job, COLUMNS) }?;
    pipeline.each_record(&Scope::holdings(), |entry, out| {
        if options.passes_over(entry) {
            return Ok(());
        }
        let run = TitleRun::of(entry.record);
        narrowing.report_on(&run, entry, out)?;
        let mut lines = chart(&run, options.issues_per_volume.map(NonZeroU64::get));
        lines.retain(|line| {
            narrowing.is_in_sublocation(line.sublocation.as_deref())
                && narrowing.is_in_years(line.years.map(YearSpan::calendar_years))
        });
        if is_text && !lines.is_empty() {
            has_drawn.store(true, Relaxed);
            return draw_title(entry, &lines, out);
        }
        lines.iter().try_for_each(|line| write_row(entry, line, out))
    })?;
    if has_drawn.into_inner() {
        drawing::legend().iter().for_each(|line| pipeline.footnote(line));
    }
    narrowing.close(&mut pipeline);
    pipeline.finish()
}

fn draw_title(entry: &Entry<'_>, lines: &[ChartLine], out: &mut Emitter<'_>) -> Result {
    out.start_paragraph();
    let title = entry.title().map(|title| Text::from(&*title));
    out.say(0, &Text::join([entry.place.describe()].into_iter().chain(title), ": "))?;
    let shelves = lines.chunk_by(|one, next| {
        (one.unit_type, &one.unit_title, &one.sublocation)
            == (next.unit_type, &next.unit_title, &next.sublocation)
    });
    for shelf in shelves {
        let ChartLine { unit_type, unit_title, sublocation, .. } = &shelf[0];
        let unit = unit_type.and_then(UnitType::from_code).map(|unit_type| {
            let title =
                unit_title.as_deref().map(|title| Text::from(&*without_non_sorting_marks(title)));
            Text::join([unit_type.labels().into()].into_iter().chain(title), ": ")
        });
        let sublocation = cells::sublocation(sublocation.as_deref(), out);
        let sublocation = sublocation.map(|name| say!(ChartSublocation { sublocation: &*name }));
        if unit.is_some() || sublocation.is_some() {
            out.say(0, &Text::join(unit.into_iter().chain(sublocation), "; "))?;
        }
        drawing::draw(shelf, out)?;
    }
    Ok(())
}

fn write_row(entry: &Entry<'_>, line: &ChartLine, out: &mut Emitter<'_>) -> Result {
    use IssueState::{Held, Inferred, Missing, Unexplained, Unpublished};
    let mut row = cells::of_record(entry, out);
    row.extend([
        cells::code(line.unit_type.and_then(UnitType::from_code), out).into(),
        line.unit_title.as_deref().map(without_non_sorting_marks).into(),
        cells::sublocation(line.sublocation.as_deref(), out).into(),
        line.volume.as_deref().into(),
        line.year.as_deref().into(),
        Cell::List(line.inventory_numbers.clone()),
    ]);
    let states = [Held, Missing, Unexplained, Inferred, Unpublished];
    row.extend(states.map(|state| ranges(drawing::numbers_in(line, state))));
    row.extend([ranges(line.bound.iter().copied()), Cell::List(line.names.clone())]);
    row.extend(
        [line.whole_volume, line.unnumbered_gap, line.unreadable, line.more_expected]
            .map(Cell::from),
    );
    row.push(cells::code(line.completeness.and_then(Completeness::from_code), out).into());
    row.push(cells::labelled(SubfieldKind::Status, line.status, out).into());
    out.row(&row)
}

fn ranges(ranges: impl Iterator<Item = (u64, u64)>) -> Cell<'static> {
    Cell::Ranges(ranges.map(|(first, last)| (first.to_string(), last.to_string())).collect())
}
