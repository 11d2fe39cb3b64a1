//! Makes the fixes that are certain, and leaves every other byte as it is.

use comarc::{Fix, Text};

use super::Product;
use super::cells::RecordRow;
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::notice::Level;
use crate::options::CarrierName;
use crate::outcome::Outcome;
use crate::output::Format;
use crate::pipeline::rewrite::{Change, WriteMode};
use crate::pipeline::{Emitter, Entry, Pipeline, Scope};
use crate::report::row::row;
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "fix",
    about: || say!(AboutFix),
    example: "export.mrc -o fixed.mrc",
    reads_records: true,
    picks_titles: false,
    has_formats: false,
    options: Options::DECLARED,
    reports: &[("fix --diff", FixRow::COLUMNS)],
};

options! {
    /// The carrier to write, in place of the first source's.
    #[help(FlagTo { values })]
    #[arg(long, value_name = "CARRIER")]
    pub to: Option<CarrierName>,

    /// Show the changes, and make none.
    #[help(FlagDiff)]
    #[arg(long, conflicts_with = "to")]
    pub diff: bool,
}

impl Options {
    pub(super) fn product(&self) -> Product {
        if self.diff { Product::Text } else { Product::Records }
    }
}

row! {
    /// A value, and what it is corrected to.
    FixRow<'a>(entry: &'a Entry<'_>, fix: &'a Fix<'_>, out: &Emitter<'_>) {
        ..RecordRow(entry, out);
        tag: Text, ColumnTag = fix.holding().field().tag();
        field: Number, ColumnField = fix.holding().field().index() + 1;
        subfield: Text | null, ColumnSubfield = fix.subfield().map(String::from);
        before: Text, ColumnValue = fix.old_value();
        after: Text, ColumnFix = fix.new_value();
    }
}

/// Writes the records, with a notice for each fix. With `diff` it shows the changes: as text, or
/// as a row for each fix.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let has_rows = options.diff && job.output.format != Format::Text;
    let mut pipeline =
        if has_rows { Pipeline::report(job, FixRow::COLUMNS) } else { Pipeline::plain(job) }?;
    if has_rows {
        pipeline
            .each_record(&Scope::holdings(), |entry, out| fix(entry, out, write_row).map(drop))?;
    } else if options.diff {
        pipeline.diff(|entry, out| fix(entry, out, |_, _, _| Ok(())))?;
    } else {
        let scope = Scope::whole_records();
        pipeline.rewrite(&scope, options.to, WriteMode::PatchOnly, |entry, out| {
            fix(entry, out, announce)
        })?;
    }
    let count = pipeline.totals().fixes;
    if !pipeline.has_failed() {
        let total =
            if options.diff { say!(ValuesToFix { count }) } else { say!(ValuesFixed { count }) };
        pipeline.closing(Level::Note, &total);
    }
    pipeline.finish()
}

/// How a fix is shown to the user.
type Show = fn(&Entry<'_>, &Fix<'_>, &mut Emitter<'_>) -> Result;

/// Shows and counts the fixes of a record, and gives the record with them made.
fn fix(entry: &Entry<'_>, out: &mut Emitter<'_>, show: Show) -> Result<Change> {
    let mut count = 0;
    for fix in comarc::fixes(entry.record) {
        count += 1;
        show(entry, &fix, out)?;
    }
    out.totals().fixes += count;
    Ok(if count == 0 { Change::None } else { Change::To(comarc::fixed(entry.record)) })
}

fn announce(entry: &Entry<'_>, fix: &Fix<'_>, out: &mut Emitter<'_>) -> Result {
    let field = fix.holding().field();
    let subfield = fix.subfield().map_or_else(String::new, |code| format!(" ${code}"));
    let change = format!("{}{subfield} {} → {}", field.tag(), fix.old_value(), fix.new_value());
    out.notice_at(Level::Note, &entry.place.of_field(field), Text::from(change))
}

fn write_row(entry: &Entry<'_>, fix: &Fix<'_>, out: &mut Emitter<'_>) -> Result {
    out.row(&FixRow::cells(entry, fix, out))
}
