//! `comarc gaps`.

use clap::Args;
use comarc::NumberSet;
use comarc::codes::{Completeness, Severity};
use comarc::numbering::ensure_listable;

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
    let own = columns![
        "missing": ColumnMissing,
        "unpublished": ColumnUnpublished,
        "unexplained": ColumnUnexplained,
        "more_expected": ColumnMoreExpected,
        "completeness": ColumnCompleteness,
    ];
    let format = format.get(console);
    let mut table = Table::new(whereabouts::columns(own), format, Some(input), console)?;
    input.each_record(console, |place, record| {
        let title = comarc::title(record);
        for read in comarc::gaps(record) {
            let Ok((volume, gaps)) = read.inspect_err(|remark| console.remark(place, remark))
            else {
                continue;
            };
            let skipped = [gaps.missing(), gaps.unpublished(), gaps.unexplained()];
            if format == Format::Jsonl
                && let Err(refusal) =
                    ensure_listable(skipped.iter().map(|numbers| numbers.count()).sum())
            {
                let field = volume.holding().field();
                let place = place.in_field(field.index(), field.line());
                console.report(Severity::Error, &place.with(refusal.message().clone()));
                continue;
            }
            let mut cells = whereabouts::cells(input, format, place, title, volume.holding());
            cells.extend(skipped.map(|skipped| numbers(skipped, format)));
            cells.extend([
                gaps.more_expected().into(),
                gaps.completeness().map(Completeness::code).into(),
            ]);
            table.row(&cells)?;
        }
        Ok(())
    })?;
    table.finish(console)
}

/// Each number for a program, and ranges for a person.
fn numbers(set: &NumberSet, format: Format) -> Cell<'static> {
    if format == Format::Jsonl {
        Cell::Json(set.numbers().map(|number| number.to_string()).collect())
    } else {
        set.to_string().into()
    }
}
