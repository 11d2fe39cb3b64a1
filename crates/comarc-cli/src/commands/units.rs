//! `comarc units`.

use clap::Args;
use comarc::codes::PhysicalForm;
use comarc::numbering::Mark;

use super::whereabouts;
use crate::console::Console;
use crate::failure::Outcome;
use crate::input::Input;
use crate::report::{Cell, Format, FormatOption, Table, columns};

#[derive(Debug, Args)]
pub(crate) struct Options {
    #[command(flatten)]
    input: Input,

    #[command(flatten)]
    format: FormatOption,
}

pub(super) fn run(Options { input, format }: &Options, console: &Console) -> Outcome {
    let own = columns!["issues": ColumnIssues, "physical_form": ColumnPhysicalForm, "set_form": ColumnSetForm];
    let format = format.get(console);
    let mut table = Table::new(whereabouts::columns(own), format, Some(input), console)?;
    input.each_record(console, |place, record| {
        let title = comarc::title(record);
        // The units of one field follow each other, and share these cells.
        let (mut field, mut cells, mut shared) = (None, Vec::new(), 0);
        #[allow(deprecated)]
        for unit in comarc::units(record) {
            let Ok(unit) = unit.inspect_err(|remark| console.remark(place, remark)) else {
                continue;
            };
            let index = unit.holding().field().index();
            if field.replace(index) != Some(index) {
                cells = whereabouts::cells(input, format, place, title, unit.holding());
                shared = cells.len();
            }
            cells.truncate(shared);
            cells.extend([
                issues(unit.issues(), format),
                unit.physical_form().map(PhysicalForm::code).into(),
                unit.set_form().map(PhysicalForm::code).into(),
            ]);
            table.row(&cells)?;
        }
        Ok(())
    })?;
    table.finish(console)
}

/// Each issue for a program, and ranges for a person.
fn issues(marks: &[Mark<'_>], format: Format) -> Cell<'static> {
    if format == Format::Jsonl {
        return Cell::Json(marks.iter().map(Mark::to_string).collect());
    }
    let ranges = marks.chunk_by(|one, next| next.follows(*one)).map(|range| match range {
        [first, .., last] => format!("{first}–{last}"),
        lone => lone.iter().map(Mark::to_string).collect(),
    });
    ranges.collect::<Vec<_>>().join(", ").into()
}
