//! The sheet that is sent to a supplier. It has only what that supplier owes, and none of the
//! library's own numbers and notes.

use comarc::claims::Owed;
use comarc::codes::SubfieldKind;
use comarc::{NumberSet, Text};

use super::Title;
use super::line::ClaimLine;
use crate::commands::cells;
use crate::error::Result;
use crate::pipeline::{Emitter, Entry};
use crate::report::document::Document;
use crate::report::row::row;
use crate::wording::say;

row! {
    /// What a supplier is asked for of one copy, or of a break of whole volumes.
    pub(super) SupplierRow<'a>(
        entry: &'a Entry<'_>,
        title: &Title<'a>,
        line: &ClaimLine<'_, '_, 'a>,
        owed: &Owed,
        out: &Emitter<'_>,
    ) {
        title: Text | null, ColumnTitle = entry.title();
        unit_title: Text | null, ColumnUnitTitle = line.unit_title(out);
        issn: Text | null, ColumnIssn = title.issn;
        volume: Text | null, ColumnVolume = line.volume();
        year: Text | null, ColumnYear = line.year();
        sublocation: Text | null, ColumnSublocation = cells::sublocation(line.first().sublocation(), out);
        request: Text, ColumnRequest = out.words(&request(owed, line.has_several_volumes()));
    }
}

pub(super) fn document() -> Document {
    Document::new(say!(ClaimsList)).with_details([say!(ClaimOpening)])
}

/// Adds a line to the sheet of its supplier, if that supplier owes any of it.
pub(super) fn write<'a>(
    entry: &'a Entry<'_>,
    title: &Title<'a>,
    line: &ClaimLine<'_, '_, 'a>,
    out: &mut Emitter<'_>,
) -> Result {
    let Some(owed) = line.first().owed() else { return Ok(()) };
    let sheet = match title.supplier_of(line) {
        Some(supplier) => sheet_name(supplier, out),
        None => out.words(&say!(NoSupplier)),
    };
    out.row_in_sheet(&sheet, &SupplierRow::cells(entry, title, line, &owed, out))
}

/// The library's label for a supplier, whatever the letter case of its code; else the code.
fn sheet_name(supplier: &str, out: &Emitter<'_>) -> String {
    let in_any_case = || {
        let mut codes = out.settings().list(SubfieldKind::Supplier.name())?.codes();
        codes.find(|(code, _)| code.to_lowercase() == supplier.to_lowercase())?.1
    };
    match out.settings().label(SubfieldKind::Supplier.name(), supplier).or_else(in_any_case) {
        Some(label) => out.words(label),
        None => supplier.split_whitespace().collect::<Vec<_>>().join(" "),
    }
}

/// What is certainly lacking is stated, and what is only inferred is asked about.
fn request(owed: &Owed, has_several_volumes: bool) -> Text {
    let listed = |numbers: &NumberSet| Text::from(numbers.to_string()).counted(numbers.count());
    let mut sentences = Vec::new();
    if owed.is_wanted_whole {
        sentences.push(if has_several_volumes { say!(ClaimVolumes) } else { say!(ClaimVolume) });
    }
    if owed.is_inferred_whole {
        sentences.push(if has_several_volumes { say!(AskVolumes) } else { say!(AskVolume) });
    }
    if !owed.certain.is_empty() {
        sentences.push(say!(ClaimIssues { issues: listed(&owed.certain) }));
    }
    if owed.has_unnumbered_gap {
        sentences.push(say!(AskUnnumbered));
    }
    if !owed.inferred.is_empty() {
        sentences.push(say!(AskIssues { issues: listed(&owed.inferred) }));
    }
    Text::join(sentences, " ")
}
