//! The chart of each title's run: its headings and legend, or its rows.

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use comarc::claims::{ChartLine, IssueState, chart};
use comarc::codes::{Completeness, SubfieldKind, UnitType};
use comarc::{Text, without_non_sorting_marks};

use super::{Options, drawing};
use crate::commands::cells::{self, RecordRow};
use crate::commands::filter::Filter;
use crate::commands::title_runs::TitleRuns;
use crate::error::Result;
use crate::job::Job;
use crate::outcome::Outcome;
use crate::output::Format;
use crate::pipeline::{Emitter, Entry, Pipeline};
use crate::report::row::{Cell, row};
use crate::wording::say;

row! {
    /// A line of the chart: a copy of a volume, or a volume that is lacking whole.
    pub(super) ChartRow<'a>(entry: &'a Entry<'_>, line: &'a ChartLine, out: &Emitter<'_>) {
        ..RecordRow(entry, out);
        unit_type: Code("unit-type") | null, ColumnUnitType =
            cells::code(line.unit_type.and_then(UnitType::from_code), out);
        unit_title: Text | null, ColumnUnitTitle =
            line.unit_title.as_deref().map(without_non_sorting_marks);
        sublocation: Text | null, ColumnSublocation = cells::sublocation(line.sublocation.as_deref(), out);
        volume: Text | null, ColumnVolume = line.volume.as_deref();
        year: Text | null, ColumnYear = line.year.as_deref();
        inventory_numbers: List, ColumnInventoryNumbers = Cell::List(line.inventory_numbers.clone());
        held: Ranges, ColumnHeld = ranges_in(line, IssueState::Held);
        missing: Ranges, ColumnMissing = ranges_in(line, IssueState::Missing);
        unexplained: Ranges, ColumnUnexplained = ranges_in(line, IssueState::Unexplained);
        inferred: Ranges, ColumnInferred = ranges_in(line, IssueState::Inferred);
        unpublished: Ranges, ColumnUnpublished = ranges_in(line, IssueState::Unpublished);
        bound: Ranges, ColumnBound = ranges(line.bound.iter().copied());
        names: List, ColumnNames = Cell::List(line.names.clone());
        whole_volume: Flag, ColumnWholeVolume = line.whole_volume;
        unnumbered_gap: Flag, ColumnUnnumberedGap = line.unnumbered_gap;
        unreadable: Flag, ColumnUnreadable = line.unreadable;
        more_expected: Flag, ColumnMoreExpected = line.more_expected;
        completeness: Code("completeness") | null, ColumnCompleteness =
            cells::code(line.completeness.and_then(Completeness::from_code), out);
        status: Code("status") | null, ColumnStatus = cells::labelled(SubfieldKind::Status, line.status, out);
        not_held: Ranges, ColumnNotHeld = ranges_in(line, IssueState::NotHeld);
        counts_carriers: Flag, ColumnCountsCarriers = line.counts_carriers;
    }
}

pub(super) fn run(job: Job<'_>, filter: Filter, options: &Options) -> Result<Outcome> {
    let is_text = job.output.format == Format::Text;
    let has_drawn = AtomicBool::new(false);
    let runs = TitleRuns::new(&job, options.issues_per_volume);
    let mut pipeline =
        if is_text { Pipeline::plain(job)? } else { Pipeline::report(job, ChartRow::COLUMNS)? };
    pipeline.each_record(&TitleRuns::scope([]), |entry, out| {
        if options.passes_over(entry) {
            return Ok(());
        }
        let run = runs.judge(entry, out)?;
        filter.report_on(&run, entry, out)?;
        let mut lines = chart(&run, None);
        lines.retain(|line| {
            filter.takes_row(line.sublocations.iter().map(Option::as_deref), line.years)
        });
        if is_text && !lines.is_empty() {
            has_drawn.store(true, Relaxed);
            return draw_title(entry, &lines, out);
        }
        lines.iter().try_for_each(|line| out.row(&ChartRow::cells(entry, line, out)))
    })?;
    if has_drawn.into_inner() {
        drawing::legend().iter().for_each(|line| pipeline.footnote(line));
    }
    filter.close(&mut pipeline);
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

fn ranges_in(line: &ChartLine, state: IssueState) -> Cell<'static> {
    ranges(drawing::numbers_in(line, state))
}

fn ranges(ranges: impl Iterator<Item = (u64, u64)>) -> Cell<'static> {
    Cell::Ranges(ranges.map(|(first, last)| (first.to_string(), last.to_string())).collect())
}
