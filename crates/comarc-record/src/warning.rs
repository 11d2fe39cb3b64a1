//! What a reader has to say about input that it could read.

use crate::damage::excerpt;
use crate::localize::localized;
use crate::wording::write_message;
use crate::{Encoding, MAX_WORKBOOK_BYTES, Position};

/// Something that a program should tell its user, although no record was lost.
///
/// [`Record::warnings`](crate::Record::warnings) has those about one record, and
/// [`Reader::warnings`](crate::Reader::warnings) those about the whole input. The strings quote the
/// input, and are short and safe to print.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Warning {
    /// The numbers of an ISO 2709 record are wrong, and it was read by its terminators.
    MiscountedLengths,
    /// Another character stands for a field's first delimiter in ISO 2709, and was read as that.
    #[non_exhaustive]
    StrayDelimiter {
        /// The field's tag.
        tag: String,
        /// The character.
        character: char,
    },
    /// An ISO 2709 field has three indicators. Only that carrier writes the third back.
    #[non_exhaustive]
    ThirdIndicator {
        /// The field's tag.
        tag: String,
        /// The third indicator.
        character: char,
    },
    /// An indicator in ISO 2709 is not ASCII, so other programs may read it as two.
    #[non_exhaustive]
    WideIndicator {
        /// The field's tag.
        tag: String,
        /// The indicator.
        character: char,
    },
    /// An ISO 2709 control field holds a subfield delimiter, which stays in its value.
    #[non_exhaustive]
    DelimiterInControlField {
        /// The field's tag.
        tag: String,
    },
    /// The encoding that was chosen fits badly, and no other fits better.
    #[non_exhaustive]
    DoubtfulEncoding {
        /// The encoding in which the text was read.
        encoding: Encoding,
        /// The word that fits worst, as it was read.
        word: String,
    },
    /// Another encoding fits some of the text better than the one that was chosen, or as well.
    #[non_exhaustive]
    OtherEncoding {
        /// The encoding in which the text was read.
        encoding: Encoding,
        /// A word as it was read.
        word: String,
        /// The other encoding.
        other: Encoding,
        /// The word in the other encoding.
        other_word: String,
    },
    /// A line or two of text follow the end of an XML document.
    #[non_exhaustive]
    TextAfterDocument {
        /// The start of that text.
        text: String,
    },
    /// Columns of a table name no subfield, and were passed over.
    #[non_exhaustive]
    ColumnsPassedOver {
        /// Their headings, or letters where they have none.
        headings: Vec<String>,
    },
    /// A sheet of a workbook has cells but no known heading, and was passed over.
    #[non_exhaustive]
    SheetPassedOver {
        /// The sheet's name.
        name: String,
    },
    /// A holdings subfield that is no date has date cells, which spreadsheets make of `1-4`.
    #[non_exhaustive]
    DatesInColumn {
        /// The sheet, in a workbook that has records on several.
        sheet: Option<String>,
        /// The column's heading.
        heading: String,
        /// The first row with such a cell, from 1.
        row: u64,
    },
    /// A cell of a table has no value, so its record was read without it. Unlike the other
    /// warnings, this is a fault in the data, which the rule `unreadable-cell` reports.
    #[non_exhaustive]
    UnreadableCell {
        /// The cell's name in a spreadsheet, such as `C3`.
        cell: String,
        /// Its row, from 1.
        row: u64,
        /// Its column's heading.
        heading: String,
        /// What it shows, such as `#N/A`. `None` for a formula with no stored result.
        error_value: Option<String>,
    },
    /// A column that holds no dates or decimal numbers has one, such as `01.apr` or `1.3`.
    #[non_exhaustive]
    ConvertedValue {
        /// The sheet, in a workbook that has records on several.
        sheet: Option<String>,
        /// The column's heading.
        heading: String,
        /// The first row with such a value, from 1.
        row: u64,
        /// That value.
        value: String,
    },
    /// A shelf mark in a table is typed as plain words, and so has no elements.
    #[non_exhaustive]
    ShelfMarkInWords {
        /// The sheet, in a workbook that has records on several.
        sheet: Option<String>,
        /// The first row with such a shelf mark, from 1.
        row: u64,
        /// That shelf mark.
        value: String,
    },
    /// Rows of a table have holdings and no ID, and were added to the record above them.
    #[non_exhaustive]
    RowsWithoutId {
        /// The sheet, in a workbook that has records on several.
        sheet: Option<String>,
        /// The first of them, from 1.
        row: u64,
        /// How many there are.
        count: u64,
    },
    /// Rows of a table sum up other rows, and were passed over.
    #[non_exhaustive]
    TotalsRows {
        /// The sheet, in a workbook that has records on several.
        sheet: Option<String>,
        /// Their numbers, from 1.
        rows: Vec<u64>,
        /// Whether there are more than are listed.
        has_more: bool,
    },
    /// Rows of a sheet are hidden or filtered out, and were read like the others.
    #[non_exhaustive]
    HiddenRows {
        /// The sheet, in a workbook that has records on several.
        sheet: Option<String>,
        /// How many there are.
        count: u64,
    },
    /// A sheet of a workbook is hidden, and was passed over.
    #[non_exhaustive]
    HiddenSheet {
        /// The sheet's name.
        name: String,
    },
    /// A table with IDs is too large to be held at once, so rows that lie far apart may have become
    /// several records with one ID.
    JoinedInParts,
    /// The input is only some pages of an SRU or OAI-PMH result.
    #[non_exhaustive]
    PartialResult {
        /// How many records these pages have, deleted ones included.
        records: u64,
        /// How many the whole result has, where the server says so.
        total: Option<u64>,
    },
    /// An SRU diagnostic or an OAI-PMH error stands before or after the records of its reply.
    #[non_exhaustive]
    ServerDiagnostic {
        /// What the server said.
        message: String,
    },
}

impl Warning {
    /// Whether it only tells how the input was read, and suggests nothing wrong with it.
    pub fn is_note(&self) -> bool {
        matches!(self, Self::TotalsRows { .. } | Self::HiddenRows { .. })
    }

    /// The sheet that it is about, where its message does not name that.
    fn sheet(&self) -> Option<&str> {
        match self {
            Self::DatesInColumn { sheet, .. }
            | Self::ConvertedValue { sheet, .. }
            | Self::ShelfMarkInWords { sheet, .. }
            | Self::RowsWithoutId { sheet, .. }
            | Self::TotalsRows { sheet, .. }
            | Self::HiddenRows { sheet, .. } => sheet.as_deref(),
            _ => None,
        }
    }

    /// Whether the text may have been decoded wrongly. What was read must then not replace the
    /// input, whose bytes are the only copy of the right text.
    pub fn is_about_encoding(&self) -> bool {
        matches!(self, Self::DoubtfulEncoding { .. } | Self::OtherEncoding { .. })
    }
}

localized!(Warning, |warning, out, language| {
    let shown = |character: &char| excerpt(character.to_string().replace(['\r', '\n'], " "));
    if let Some(name) = warning.sheet() {
        write_message!(out, language, InSheet { name })?;
        out.write_str(": ")?;
    }
    match warning {
        Warning::PartialResult { total: None, .. } => write_message!(out, language, PartialResult),
        Warning::PartialResult { records, total: Some(total) } => {
            write_message!(out, language, PartialResultOf { records, total })
        }
        Warning::ServerDiagnostic { message } => {
            write_message!(out, language, ServerDiagnostic { message })
        }
        Warning::MiscountedLengths => write_message!(out, language, MiscountedLengths),
        Warning::StrayDelimiter { tag, character } => {
            write_message!(out, language, StrayDelimiter { tag, character: shown(character) })
        }
        Warning::ThirdIndicator { tag, character } => {
            write_message!(out, language, ThirdIndicator { tag, character: shown(character) })
        }
        Warning::WideIndicator { tag, character } => {
            write_message!(out, language, WideIndicator { tag, character: shown(character) })
        }
        Warning::DelimiterInControlField { tag } => {
            write_message!(out, language, DelimiterInControlField { tag })
        }
        Warning::DoubtfulEncoding { encoding, word } => {
            write_message!(out, language, DoubtfulEncoding { encoding, word })
        }
        Warning::OtherEncoding { encoding, word, other, other_word } => {
            write_message!(out, language, OtherEncoding { encoding, word, other, other_word })
        }
        Warning::TextAfterDocument { text } => {
            write_message!(out, language, TextAfterDocument { text })
        }
        Warning::ColumnsPassedOver { headings } => {
            let headings = format!("`{}`", headings.join("`, `"));
            write_message!(out, language, ColumnsPassedOver { headings })
        }
        Warning::SheetPassedOver { name } => {
            write_message!(out, language, SheetPassedOver { name })
        }
        Warning::DatesInColumn { heading, row, .. } => {
            write_message!(out, language, DatesInColumn { heading, row })
        }
        Warning::UnreadableCell { cell, heading, error_value: Some(value), .. } => {
            write_message!(out, language, CellHasErrorValue { cell, heading, value })
        }
        Warning::UnreadableCell { cell, heading, error_value: None, .. } => {
            write_message!(out, language, CellHasNoResult { cell, heading })
        }
        Warning::ConvertedValue { heading, row, value, .. } => {
            write_message!(out, language, ConvertedValue { heading, value, row })
        }
        Warning::ShelfMarkInWords { row, value, .. } => {
            write_message!(out, language, ShelfMarkInWords { value, row })
        }
        Warning::RowsWithoutId { row, count, .. } => {
            write_message!(out, language, RowsWithoutId { count, row })
        }
        Warning::TotalsRows { rows, has_more, .. } => {
            let mut places = Vec::new();
            for &row in rows {
                places.push(Position::at_row(row).localize(language).to_string());
            }
            places.extend(has_more.then(|| "…".to_owned()));
            write_message!(out, language, TotalsRows { rows: places.join(", ") })
        }
        Warning::HiddenRows { count, .. } => write_message!(out, language, HiddenRows { count }),
        Warning::HiddenSheet { name } => write_message!(out, language, HiddenSheet { name }),
        Warning::JoinedInParts => {
            write_message!(out, language, JoinedInParts { limit: MAX_WORKBOOK_BYTES >> 20 })
        }
    }
});
