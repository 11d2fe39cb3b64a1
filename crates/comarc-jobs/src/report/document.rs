//! How a workbook is laid out when it is meant to be printed or handed over.

use comarc::Text;

/// The layout of a sheet that is a document. Its texts wrap to fit A4, and its empty columns are
/// hidden. Other formats take no notice of it.
#[derive(Debug, Clone)]
#[cfg_attr(not(feature = "xlsx"), allow(dead_code))]
pub(crate) struct Document {
    pub(super) title: Text,
    /// Lines under the title.
    pub(super) details: Vec<Text>,
    /// Lines under the table.
    pub(super) closing: Vec<Text>,
    pub(super) has_heading_rows: bool,
    pub(super) has_tick_column: bool,
    pub(super) has_signature_line: bool,
    pub(super) first_unprinted: Option<&'static str>,
    pub(super) grouping: Option<Grouping>,
    pub(super) marking: Option<Marking>,
}

/// Columns are named by their keys.
#[derive(Debug, Clone, Copy)]
#[cfg_attr(not(feature = "xlsx"), allow(dead_code))]
pub(crate) struct Grouping {
    /// A new group starts under a line wherever one of these columns changes.
    pub(crate) by: &'static [&'static str],
    /// These columns describe the group, and are grey after its first row.
    pub(crate) described_in: &'static [&'static str],
}

/// Highlights a piece of a text. Columns are named by their keys.
#[derive(Debug, Clone, Copy)]
#[cfg_attr(not(feature = "xlsx"), allow(dead_code))]
pub(crate) struct Marking {
    pub(crate) text: &'static str,
    /// The column that says which characters. It is hidden.
    pub(crate) span: &'static str,
}

impl Document {
    pub(crate) fn new(title: Text) -> Self {
        Self {
            title,
            details: Vec::new(),
            closing: Vec::new(),
            has_heading_rows: true,
            has_tick_column: false,
            has_signature_line: false,
            first_unprinted: None,
            grouping: None,
            marking: None,
        }
    }

    /// Adds lines under the title, such as the years that the document is of.
    pub(crate) fn with_details(mut self, lines: impl IntoIterator<Item = Text>) -> Self {
        self.details.extend(lines);
        self
    }

    pub(crate) fn with_first_detail(mut self, line: Text) -> Self {
        self.details.insert(0, line);
        self
    }

    /// Adds lines under the table.
    pub(crate) fn with_closing(mut self, lines: impl IntoIterator<Item = Text>) -> Self {
        self.closing.extend(lines);
        self
    }

    /// Puts the heading only at the top of each printed page, so that the table starts in row 1.
    pub(crate) fn without_heading_rows(self) -> Self {
        Self { has_heading_rows: false, ..self }
    }

    /// Adds an empty column to tick, after the last one that is printed.
    pub(crate) fn with_tick_column(self) -> Self {
        Self { has_tick_column: true, ..self }
    }

    pub(crate) fn with_signature_line(self) -> Self {
        Self { has_signature_line: true, ..self }
    }

    /// Keeps the column with this key, and all after it, off the paper.
    pub(crate) fn unprinted_from(self, key: &'static str) -> Self {
        Self { first_unprinted: Some(key), ..self }
    }

    pub(crate) fn with_grouping(self, grouping: Grouping) -> Self {
        Self { grouping: Some(grouping), ..self }
    }

    pub(crate) fn with_marking(self, marking: Marking) -> Self {
        Self { marking: Some(marking), ..self }
    }
}

/// A document with only a title.
impl From<&Text> for Document {
    fn from(title: &Text) -> Self {
        Self::new(title.clone())
    }
}
