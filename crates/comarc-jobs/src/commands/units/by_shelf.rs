//! Gathers the rows of all records, to write them in the order of their shelf marks.

use comarc::record::Record;
use comarc::run::Designation;
use comarc::{Holding, Unit};

use super::issue::WantedIssue;
use super::write_rows;
use crate::error::Result;
use crate::pipeline::Emitter;
use crate::report::row::Cell;

#[derive(Default)]
pub(super) struct ShelfList {
    fields: Vec<ShelvedField>,
}

struct ShelvedField {
    shelf_key: Vec<u32>,
    /// Orders the volumes of a serial that share a shelf mark.
    first_year: Option<u16>,
    /// The row of each of its units, but for their issues.
    cells: Vec<Cell<'static>>,
    /// A copy of the field, whose issues are listed again for writing. Kept as rows, `1-9999` would
    /// take a megabyte.
    field: Record,
}

impl ShelfList {
    pub(super) fn add(&mut self, holding: Holding<'_>, cells: &[Cell<'_>]) {
        let mut field = Record::new();
        field.push_field(holding.field());
        let years = holding.as_serial_volume().and_then(|volume| Designation::of(volume).years());
        self.fields.push(ShelvedField {
            shelf_key: holding.shelf_key(),
            first_year: years.map(|years| *years.calendar_years().start()),
            cells: cells.iter().map(Cell::to_static).collect(),
            field,
        });
    }

    /// Fields that stand in the same place keep the order of the input.
    pub(super) fn write(
        mut self,
        issue: Option<&WantedIssue<'_>>,
        issues_column: usize,
        out: &mut Emitter<'_>,
    ) -> Result {
        self.fields.sort_by(|a, b| (&a.shelf_key, a.first_year).cmp(&(&b.shelf_key, b.first_year)));
        for mut shelved in self.fields {
            let fields = comarc::units_by_field(&shelved.field);
            let mut units: Vec<Unit<'_>> =
                fields.flat_map(|it| it.units.unwrap_or_default()).collect();
            if let Some(issue) = issue {
                units.retain(|unit| issue.is_in(unit));
            }
            write_rows(&mut shelved.cells, issues_column, &units, out)?;
        }
        Ok(())
    }
}
