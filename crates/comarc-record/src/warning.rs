//! What a reader has to say about input that it could read.

use crate::Encoding;
use crate::damage::excerpt;
use crate::localize::localized;
use crate::wording::write_message;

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
        /// The column's heading.
        heading: String,
        /// The first row with such a cell, from 1.
        row: u64,
    },
}

impl Warning {
    /// Whether the text may have been decoded wrongly. What was read must then not replace the
    /// input, whose bytes are the only copy of the right text.
    pub fn is_about_encoding(&self) -> bool {
        matches!(self, Self::DoubtfulEncoding { .. } | Self::OtherEncoding { .. })
    }
}

localized!(Warning, |warning, out, language| {
    let shown = |character: &char| excerpt(character.to_string().replace(['\r', '\n'], " "));
    match warning {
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
        Warning::DatesInColumn { heading, row } => {
            write_message!(out, language, DatesInColumn { heading, row })
        }
    }
});
