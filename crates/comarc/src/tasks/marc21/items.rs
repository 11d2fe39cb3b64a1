//! An item (876 to 878) for each loanable unit.

use std::ops::Range;

use super::category::Category;
use super::coded::{CodedStatements, FieldLink};
use super::issues::{self, SkippedNumbers, Split};
use super::log::Log;
use super::mapping::PendingItems;
use super::notes::{self, Notes};
use super::statement::{Caption, Segment, Statement, StatementText, add_segments};
use super::unit_field::{ItemData, PRICE, UnitField};
use super::writer::{RecordWriter, TooLong, without_control_characters};

/// The items of one field.
pub(super) struct FieldItems<'f> {
    field: &'f UnitField<'f>,
    data: &'f ItemData,
    inventory_number: String,
    /// At least one.
    units: Vec<LoanableUnit<'f>>,
    /// Those of all units, one unit after the other.
    segments: Vec<Segment<'f>>,
    /// The notes that go on every item.
    pub(super) notes: Notes,
    /// Whether the notes on single issues go on their items. A statement has them too.
    pub(super) shows_issue_notes: bool,
}

struct LoanableUnit<'f> {
    issue_caption: Caption<'f>,
    /// Its indexes among the segments of all units.
    segments: Range<usize>,
    /// The statement that has its first issue, as an index among those of the record.
    statement: Option<usize>,
    /// The index of that statement's segment.
    statement_segment: usize,
}

impl<'f> FieldItems<'f> {
    /// `statements` are the field's own, of which the first has the index `first_statement` in its
    /// record. A field has none, one for its volume, or one for each numbering.
    pub(super) fn new(
        field: &'f UnitField<'f>,
        data: &'f ItemData,
        statements: &[Statement<'f>],
        first_statement: usize,
        skipped: &SkippedNumbers,
        log: &mut Log,
    ) -> Self {
        let mut items = Self {
            field,
            data,
            inventory_number: without_control_characters(&data.inventory_number, log).into_owned(),
            units: Vec::new(),
            segments: Vec::new(),
            notes: Notes::default(),
            shows_issue_notes: false,
        };
        let record_index = |index| (index < statements.len()).then_some(first_statement + index);
        let Some(binding) = data.binding else {
            items.segments.push(Segment::default());
            items.end_unit(Caption::default(), record_index(0));
            return items;
        };
        for (index, numbering) in field.numberings.iter().enumerate() {
            let caption = Caption::of(numbering);
            let first_unit = items.units.len();
            if binding.allows_bound_mark() {
                let ranges = issues::ranges(numbering.runs(), Split::ByRun, caption, skipped);
                let mut ranges = ranges.into_iter();
                for runs in numbering.stretches(binding) {
                    let of_unit = issues::joined(ranges.by_ref().take(runs.len()));
                    add_segments(of_unit, &mut items.segments);
                    items.end_unit(caption, record_index(index));
                }
            } else {
                for issue in issues::ranges(numbering.runs(), Split::ByIssue, caption, skipped) {
                    add_segments([issue], &mut items.segments);
                    items.end_unit(caption, record_index(index));
                }
            }
            if let Some(statement) = statements.get(index) {
                items.find_statement_segments(first_unit, statement);
            }
        }
        items
    }

    /// Makes a unit of the segments that were added since the last one.
    fn end_unit(&mut self, issue_caption: Caption<'f>, statement: Option<usize>) {
        let start = self.units.last().map_or(0, |unit| unit.segments.end);
        let segments = start..self.segments.len();
        self.units.push(LoanableUnit { issue_caption, segments, statement, statement_segment: 0 });
    }

    /// Finds the segment of a statement in which each of its units starts. The units and the
    /// statement list the same issues in the same order, so counting issues is enough.
    fn find_statement_segments(&mut self, first_unit: usize, statement: &Statement<'_>) {
        let issue_count = |segment: &Segment<'_>| segment.issues.map_or(0, |issues| issues.count);
        let mut segment_index = 0;
        // How many issues lie between the start of that segment and the start of the unit.
        let mut offset = 0;
        for unit in &mut self.units[first_unit..] {
            while segment_index + 1 < statement.segments.len()
                && offset >= issue_count(&statement.segments[segment_index])
            {
                offset -= issue_count(&statement.segments[segment_index]);
                segment_index += 1;
            }
            unit.statement_segment = segment_index;
            offset += self.segments[unit.segments.clone()].iter().map(issue_count).sum::<u128>();
        }
    }

    pub(super) fn count(&self) -> usize {
        self.units.len()
    }

    pub(super) fn category(&self) -> Category {
        self.field.heading.category
    }

    /// Writes the items without their identifiers, and returns what is needed to add those.
    pub(super) fn write(
        self,
        coded: Option<&CodedStatements<'_>>,
        writer: &mut RecordWriter<'_>,
    ) -> Result<PendingItems, TooLong> {
        for (index, unit) in self.units.iter().enumerate() {
            let link = coded.and_then(|coded| coded.link(unit.statement?, unit.statement_segment));
            self.write_item(unit, link, index == 0, writer)?;
        }
        Ok(PendingItems {
            field_index: self.field.index(),
            count: self.count(),
            inventory_number: self.inventory_number,
            substitute: None,
        })
    }

    fn write_item(
        &self,
        unit: &LoanableUnit<'_>,
        link: Option<FieldLink>,
        is_first: bool,
        writer: &mut RecordWriter<'_>,
    ) -> Result<(), TooLong> {
        writer.start_field(self.category().item_tag(), [' ', ' ']);
        writer.count(self.inventory_number.len())?;
        if let Some(link) = link {
            writer.formatted("8", link)?;
        }
        let heading = &self.field.heading;
        let segments = &self.segments[unit.segments.clone()];
        writer.formatted(
            "3",
            StatementText { heading, issue_caption: unit.issue_caption, segments },
        )?;
        for (code, value) in &self.data.details {
            // The price is of the whole field, and on every item it would be added up many times.
            if is_first || *code != PRICE {
                writer.subfield(code, value)?;
            }
        }
        let noted_segments = if self.shows_issue_notes { segments } else { &[] };
        let issue_notes = noted_segments.iter().map(|segment| &segment.notes);
        notes::write_each([&self.notes].into_iter().chain(issue_notes), writer)
    }
}
