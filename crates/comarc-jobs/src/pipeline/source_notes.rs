//! What there is to say about a source as a whole, and about how its records were read.

use std::collections::HashMap;
use std::mem::{Discriminant, discriminant};

use comarc::codes::FieldKind;
use comarc::record::{Encoding, ReadError, Warning};
use comarc::{Audience, Text};

use super::batch::Ending;
use super::partial_results::PartialResults;
use super::repeated_ids::SeenIds;
use super::{Batch, Emitter, Scope};
use crate::error::{Result, io_cause};
use crate::notice::Level;
use crate::outcome::Totals;
use crate::place::Place;
use crate::wording::say;

/// How many warnings of one kind a source gets. The program that wrote it repeats its mistake in
/// every record.
const MOST_OF_A_KIND: u64 = 10;

/// Follows the sources, a batch at a time and in order. The counts are of the current source.
#[derive(Debug, Default)]
pub(super) struct SourceNotes {
    pub(super) totals: Totals,
    warnings: HashMap<Discriminant<Warning>, u64>,
    repeated_ids: u64,
    doubts_encoding: bool,
    seen_ids: SeenIds,
    pub(super) partial_results: PartialResults,
}

impl SourceNotes {
    pub(super) fn start_source(&mut self, batch: &Batch) {
        let Self { seen_ids, partial_results, .. } = std::mem::take(self);
        *self = Self { seen_ids, partial_results, ..Self::default() };
        self.seen_ids.start_source(batch.origin.file.clone());
    }

    pub(super) fn take(&mut self, batch: &Batch, scope: &Scope, out: &mut Emitter<'_>) -> Result {
        self.totals += batch.totals;
        for index in 0..batch.len() {
            for warning in batch.get(index).map_or(&[][..], |record| record.warnings()) {
                self.report_on_record(warning, batch.place(index), scope, out)?;
            }
            if scope.judges_whole_titles {
                self.warn_of_repeated_id(batch, index, out)?;
            }
        }
        batch.ending.iter().try_for_each(|ending| self.end(batch, ending, scope, out))
    }

    fn report_on_record(
        &mut self,
        warning: &Warning,
        mut place: Place<'_>,
        scope: &Scope,
        out: &mut Emitter<'_>,
    ) -> Result {
        // A value is lost with each such cell, so none goes unnamed.
        if let Warning::UnreadableCell { row, heading, .. } = warning {
            if scope.reports_unreadable_cells {
                return Ok(());
            }
            place.line = Some(*row);
            place.column = Some(heading.clone().into());
            return out.notice_at(Level::Error, &place, warning.into());
        }
        let count = self.warnings.entry(discriminant(warning)).or_default();
        *count += 1;
        if *count <= MOST_OF_A_KIND && self.admit(warning, scope) {
            out.notice_at(level_of(warning), &place, warning.into())?;
        }
        Ok(())
    }

    fn warn_of_repeated_id(
        &mut self,
        batch: &Batch,
        index: usize,
        out: &mut Emitter<'_>,
    ) -> Result {
        let Some(first) = self.seen_ids.add(batch.get(index).ok()) else { return Ok(()) };
        self.repeated_ids += 1;
        if self.repeated_ids > MOST_OF_A_KIND {
            return Ok(());
        }
        let message = say!(RepeatedId { file: first.file, record: first.record });
        out.notice_at(Level::Warning, &batch.place(index), message)
    }

    /// Remembers a doubt about the encoding, and says whether the warning may be shown. The public
    /// gets no such warning, since the word that it quotes may be from an internal note.
    fn admit(&mut self, warning: &Warning, scope: &Scope) -> bool {
        self.doubts_encoding |= warning.is_about_encoding();
        scope.audience == Audience::Staff || !warning.is_about_encoding()
    }

    fn end(
        &mut self,
        batch: &Batch,
        ending: &Ending,
        scope: &Scope,
        out: &mut Emitter<'_>,
    ) -> Result {
        let file = batch.file();
        let counts = self.warnings.values().chain([&self.repeated_ids]);
        let count: u64 = counts.map(|it| it.saturating_sub(MOST_OF_A_KIND)).sum();
        if count > 0 {
            batch.notice(Level::Warning, say!(MoreWarnings { count }), out)?;
        }
        if let Some(encoding) = ending.guess {
            out.notice(Level::Note, &say!(EncodingGuessed { file, encoding: encoding.name() }))?;
            if encoding == Encoding::Ansel {
                out.notice(Level::Note, &say!(OnlyAnsel))?;
            }
        }
        for warning in &ending.warnings {
            if let Warning::PartialResult { records, total: Some(total), .. } = *warning {
                // Later sources may have the other pages.
                self.partial_results.add(file, records, total);
            } else if self.admit(warning, scope) {
                batch.notice(level_of(warning), warning.into(), out)?;
            }
        }
        if self.doubts_encoding {
            out.emitted.outcome.is_lossy = true;
            batch.notice(Level::Warning, say!(NameTheEncoding), out)?;
        }
        let Totals { records, fields, unreadable, .. } = self.totals;
        match &ending.error {
            Some(ReadError::Io(error)) => batch.fail(io_cause(error), out),
            Some(error) => batch.fail(error.into(), out),
            None if scope.is_about_holdings && fields + unreadable == 0 => {
                let tags = Text::join(FieldKind::ALL.iter().map(|kind| kind.tag()), ", ");
                out.notice(Level::Note, &say!(NoHoldings { file, tags, records }))
            }
            None => Ok(()),
        }
    }
}

fn level_of(warning: &Warning) -> Level {
    if warning.is_note() { Level::Note } else { Level::Warning }
}
