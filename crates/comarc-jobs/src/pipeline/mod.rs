//! The one way from sources to a result: a chunk at a time, on several threads.
//!
//! [`feed`] reads chunks in order, any thread parses one into a [`Batch`], a command puts what it
//! makes of that into an [`Emitter`], and the [`sink`] writes the emitted pieces in order.

mod batch;
pub(crate) mod derive;
mod emitter;
mod feed;
mod partial_results;
mod print;
mod repeated_ids;
pub(crate) mod rewrite;
mod schedule;
mod sink;
mod source_notes;

use std::cell::OnceCell;
use std::sync::atomic::{AtomicBool, Ordering};

use comarc::codes::{FieldKind, facts};
use comarc::record::TagFilter;
use comarc::{Audience, Text};

pub(crate) use self::batch::{Batch, Entry};
pub(crate) use self::emitter::Emitter;
use self::emitter::{Emitted, Layout};
use self::feed::Feed;
use self::schedule::{Stages, WriteEarly};
use self::sink::Sink;
use self::source_notes::SourceNotes;
use crate::error::Result;
use crate::job::Job;
use crate::notice::Level;
use crate::options::JobOptions;
use crate::outcome::{Outcome, Status, Totals};
use crate::output::Format;
use crate::report::row::Column;
use crate::source::Source;
use crate::titles::TitleFilter;
use crate::wording::say;

/// What a command reads of each record.
pub(crate) struct Scope {
    filter: TagFilter,
    /// Whether it says so when a source has no holdings, or a holdings subfield is passed over.
    is_about_holdings: bool,
    /// Whether it warns of an ID that comes again.
    judges_whole_titles: bool,
    /// Whether it reads only the titles that the options pick.
    picks_titles: bool,
    /// Whether it makes findings of a table's unreadable cells, which are otherwise notices.
    reports_unreadable_cells: bool,
    audience: Audience,
}

impl Scope {
    /// The holdings, and the record's ID, level and title.
    pub(crate) fn holdings() -> Self {
        Self::holdings_and([])
    }

    pub(crate) fn holdings_and(tags: impl IntoIterator<Item = &'static str>) -> Self {
        let holdings = FieldKind::ALL.iter().map(|kind| kind.tag());
        let tags = holdings.chain(["000", facts::RECORD_LEVEL_TAG, facts::TITLE_TAG]).chain(tags);
        Self { filter: TagFilter::only(tags), picks_titles: true, ..Self::whole_records() }
    }

    /// What the rules read.
    pub(crate) fn of_rules() -> Self {
        Self {
            filter: comarc::check::tag_filter(),
            picks_titles: true,
            reports_unreadable_cells: true,
            ..Self::whole_records()
        }
    }

    pub(crate) fn whole_records() -> Self {
        Self {
            filter: TagFilter::all(),
            is_about_holdings: true,
            judges_whole_titles: false,
            picks_titles: false,
            reports_unreadable_cells: false,
            audience: Audience::Staff,
        }
    }

    /// For a command whose answer about a title is wrong if some of the title's holdings stand in
    /// another record. It gets a warning for each ID that comes again.
    pub(crate) fn judging_whole_titles(self) -> Self {
        Self { judges_whole_titles: true, ..self }
    }

    /// Who is told why a record cannot be read.
    pub(crate) fn for_audience(self, audience: Audience) -> Self {
        Self { audience, ..self }
    }

    /// Visits the sound records of a batch, and reports what is not read.
    fn visit(
        &self,
        batch: &Batch,
        out: &mut Emitter<'_>,
        mut visit: impl FnMut(&Entry<'_>, &mut Emitter<'_>) -> Result,
    ) -> Result {
        for index in (0..batch.len()).filter(|&index| batch.is_picked(index)) {
            let place = batch.place(index);
            match batch.get(index) {
                Ok(record) => {
                    if self.is_about_holdings {
                        comarc::passed_over(record).try_for_each(|it| out.remark(&place, &it))?;
                    }
                    let bounds = batch.bounds(index);
                    visit(&Entry { place, record, bounds, title: OnceCell::new() }, out)?;
                }
                Err(damage) => out.remark(&place, &self.audience.damage(damage))?,
            }
        }
        Ok(())
    }
}

type Step<'a, P> = dyn Fn(&Batch, &mut P, &mut Emitter<'_>) -> Result + Sync + 'a;
type OrderedStep<'a, P> = dyn FnMut(&Batch, &mut P, &mut Emitter<'_>) -> Result + Send + 'a;

/// What a command does with each batch. `P` is what one step leaves for the next.
pub(crate) struct Steps<'a, P> {
    /// On any thread, before the records' numbers are known.
    /// If it goes through the holdings fields, it gives their number, which saves counting them.
    pub(crate) prepare: &'a (dyn Fn(&Batch, &mut P) -> Option<usize> + Sync),
    /// For one batch at a time, in order.
    pub(crate) merge: &'a mut OrderedStep<'a, P>,
    /// On any thread.
    pub(crate) render: &'a Step<'a, P>,
}

/// A running job.
pub(crate) struct Pipeline<'a> {
    sources: Vec<Source<'a>>,
    pub(crate) options: JobOptions,
    layout: Layout,
    sink: Sink<'a>,
}

impl<'a> Pipeline<'a> {
    /// For a result that is rows, in the format that the job asks for.
    pub(crate) fn report(job: Job<'a>, columns: &'static [Column]) -> Result<Self> {
        let Job { sources, output, options, observer } = job;
        let layout = Layout::new(&output, columns, &options, sources.len());
        let sink = Sink::new(output, &layout, observer)?;
        Ok(Self { sources, options, layout, sink })
    }

    /// For a result that is text or records.
    pub(crate) fn plain(mut job: Job<'a>) -> Result<Self> {
        if job.output.take_row.is_some() || job.output.format == Format::Xlsx {
            return Err(say!(ResultHasNoRows).into());
        }
        job.output.format = Format::Text;
        job.output.has_labels = true;
        Self::report(job, &[])
    }

    pub(crate) fn format(&self) -> Format {
        self.layout.format
    }

    /// What is counted so far.
    pub(crate) fn totals(&self) -> Totals {
        self.sink.outcome.totals
    }

    /// Whether a source could not be read.
    pub(crate) fn has_failed(&self) -> bool {
        self.sink.outcome.status == Status::Failed
    }

    /// Visits each sound record on any thread. What it emits comes out in the records' order.
    pub(crate) fn each_record(
        &mut self,
        scope: &Scope,
        visit: impl Fn(&Entry<'_>, &mut Emitter<'_>) -> Result + Sync,
    ) -> Result {
        let render =
            &|batch: &Batch, (): &mut (), out: &mut Emitter<'_>| scope.visit(batch, out, &visit);
        self.run(scope, Steps { prepare: &|_, _| None, merge: &mut |_, _, _| Ok(()), render })
    }

    /// Visits each sound record in order, for a command that gathers. Only parsing is spread.
    pub(crate) fn each_record_in_order(
        &mut self,
        scope: &Scope,
        mut visit: impl FnMut(&Entry<'_>, &mut Emitter<'_>) -> Result + Send,
    ) -> Result {
        let merge = &mut |batch: &Batch, (): &mut (), out: &mut Emitter<'_>| {
            scope.visit(batch, out, &mut visit)
        };
        self.run(scope, Steps { prepare: &|_, _| None, merge, render: &|_, _, _| Ok(()) })
    }

    /// Takes every batch of every source through the steps.
    pub(crate) fn run<P: Default + Send>(&mut self, scope: &Scope, steps: Steps<'_, P>) -> Result {
        if self.sources.is_empty() {
            return Err(say!(NoInput).into());
        }
        let titles = Some(&self.options.titles).filter(|it| scope.picks_titles && it.is_given());
        titles.map_or(Ok(()), TitleFilter::refuse_empty_values)?;
        let has_picked_any = AtomicBool::new(false);
        // Picking a title may need fields that the command itself does not read.
        let tags = if titles.is_some() { &TagFilter::all() } else { &scope.filter };
        let mut feed = Feed::new(std::mem::take(&mut self.sources), self.options.reading());
        let layout = &self.layout;
        let mut notes = SourceNotes::default();
        let stages = Stages::<(Batch, P), Emitted> {
            read: &mut |(batch, _)| feed.fill(batch).then(|| batch.chunk.len()),
            parse: &|(batch, part)| {
                batch.parse(tags);
                if titles.is_some_and(|titles| batch.pick(titles)) {
                    has_picked_any.store(true, Ordering::Relaxed);
                }
                let counted = (steps.prepare)(batch, part);
                batch.totals.fields =
                    counted.unwrap_or_else(|| batch.count_holdings_fields()) as u64;
            },
            merge: &mut |(batch, part), emitted, write_early| {
                if batch.starts_source {
                    notes.start_source(batch);
                }
                batch.records_before = notes.totals.records;
                emitted.start(batch);
                let out = &mut Emitter::new(emitted, layout, write_early);
                notes.take(batch, scope, out)?;
                (steps.merge)(batch, part, out)
            },
            render: &|(batch, part), emitted, write_early| {
                (steps.render)(batch, part, &mut Emitter::new(emitted, layout, write_early))
            },
            write: &mut |emitted| self.sink.write(emitted),
        };
        schedule::run(self.options.threads(), stages)?;
        for warning in notes.partial_results.warnings() {
            self.sink.add_closing(Level::Warning, &warning);
        }
        if let Some(titles) = titles.filter(|_| !has_picked_any.into_inner()) {
            self.sink.add_closing(Level::Warning, &titles.nothing_picked());
        }
        Ok(())
    }

    /// Emits what belongs to no record, before the records are read or after.
    pub(crate) fn emit(&mut self, emit: impl FnOnce(&mut Emitter<'_>) -> Result) -> Result {
        let (mut emitted, sink) = (Emitted::default(), std::cell::RefCell::new(&mut self.sink));
        let write: WriteEarly<'_, Emitted> = &|emitted| sink.borrow_mut().write(emitted);
        emit(&mut Emitter::new(&mut emitted, &self.layout, write))?;
        write(&mut emitted)
    }

    /// Adds a notice to the outcome, to be shown once the result is complete.
    pub(crate) fn closing(&mut self, level: Level, message: &Text) {
        self.sink.add_closing(level, message);
    }

    /// Says something about the whole report: below a text, and else as a closing notice.
    pub(crate) fn footnote(&mut self, message: &Text) {
        self.sink.add_footnote(message);
    }

    pub(crate) fn finish(self) -> Result<Outcome> {
        self.sink.finish()
    }
}
