//! Where each 997 stands in its title's run.

use std::collections::HashMap;

use super::issues::SkippedNumbers;
use super::unit_field::UnitField;
use crate::holdings::run::TitleRun;

/// What a field needs to know of the copy that it is a part of.
#[derive(Default)]
pub(super) struct CopyContext {
    pub(super) skipped: SkippedNumbers,
    pub(super) lowest_held: Option<u64>,
}

/// The volume, copy and part of a field, each counted through the whole run. Positions sort in
/// order of publication.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Position {
    pub(super) volume: usize,
    pub(super) copy: usize,
    part: usize,
}

/// The run is that of the whole bibliographic record, so that a statement has the same gaps as
/// every other report.
pub(super) struct PublicationOrder {
    /// By the index of each field in its record.
    positions: HashMap<usize, Position>,
    copies: Vec<CopyContext>,
}

impl PublicationOrder {
    pub(super) fn of(run: &TitleRun<'_>) -> Self {
        let mut order = Self { positions: HashMap::new(), copies: Vec::new() };
        let volumes = run.units().iter().flat_map(|unit| unit.volumes());
        for (volume_index, volume) in volumes.enumerate() {
            for copy in volume.copies() {
                for (part_index, part) in copy.parts().iter().enumerate() {
                    let position = Position {
                        volume: volume_index,
                        copy: order.copies.len(),
                        part: part_index,
                    };
                    // A field that repeats its numbering has several parts, and stands at the first.
                    let field_index = part.field().holding().field().index();
                    order.positions.entry(field_index).or_insert(position);
                }
                let gaps = copy.gaps_as_shown();
                let lowest_held = gaps.held().first();
                order.copies.push(CopyContext { skipped: SkippedNumbers::of(gaps), lowest_held });
            }
        }
        order
    }

    /// `None` for a 996, and for a field that is not held.
    pub(super) fn position(&self, field: &UnitField<'_>) -> Option<Position> {
        self.positions.get(&field.index()).copied()
    }

    pub(super) fn copy_of(&self, field: &UnitField<'_>) -> Option<&CopyContext> {
        Some(&self.copies[self.position(field)?.copy])
    }
}
