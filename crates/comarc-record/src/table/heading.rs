//! What a column's heading names.

use comarc_codes::{FieldKind, Grammar, SubfieldSpec};

use crate::damage::excerpt;
use crate::record::{ID_CODE, ID_TAG, only_char};

/// The characters that stand for the subfield delimiter in a cell or a heading.
pub(super) const DELIMITERS: [char; 5] = ['$', '?', '^', '‡', '\u{1F}'];

/// The columns of one table.
#[derive(Debug)]
pub(super) struct Columns {
    pub(super) separator: u8,
    pub(super) all: Vec<Column>,
}

#[derive(Debug)]
pub(super) struct Column {
    /// The heading as it is typed.
    pub(super) title: String,
    /// `None` for a column that is passed over.
    pub(super) heading: Option<Heading>,
}

impl Columns {
    pub(super) fn heading(&self, column: usize) -> Option<&Heading> {
        self.all.get(column)?.heading.as_ref()
    }

    pub(super) fn id_column(&self) -> Option<usize> {
        self.all.iter().position(|column| column.heading == Some(Heading::Id))
    }

    /// What a message calls a column: its heading, or else its letters.
    pub(super) fn name(&self, column: usize) -> String {
        match self.all.get(column) {
            Some(Column { title, .. }) if !title.is_empty() => excerpt(title),
            _ => column_letters(column),
        }
    }
}

/// A column's name in a spreadsheet: A to Z, then AA.
pub(super) fn column_letters(column: usize) -> String {
    let before = (column / 26).checked_sub(1).map(column_letters).unwrap_or_default();
    let last = char::from(b'A' + (column % 26) as u8);
    format!("{before}{last}")
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Heading {
    Id,
    /// A field's tag, and what the column holds of that field.
    Part(String, Content),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Content {
    Field,
    Indicator(usize),
    Subfield(char),
}

impl Heading {
    /// Reads a heading that names the ID or a tag.
    pub(super) fn parse(title: &str) -> Option<Self> {
        let title = title.to_lowercase();
        if title == "id" || title.starts_with("cobiss") && title.ends_with("id") {
            return Some(Self::Id);
        }
        let bracketed = title.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
        let name = bracketed.map_or(title.as_str(), |(_, name)| name.trim());
        let (tag, rest) = name.split_at_checked(3)?;
        if !tag.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let is_holdings = FieldKind::from_tag(tag).is_some();
        let rest: String = rest.split(|it: char| it.is_whitespace() || it == '_').collect();
        let content = match rest.as_str() {
            "" => Content::Field,
            "ind1" => Content::Indicator(0),
            "ind2" => Content::Indicator(1),
            _ => {
                let code = only_char(rest.strip_prefix(DELIMITERS).unwrap_or(&rest))?;
                // `2026` is a year and no heading. `996м`, with a Cyrillic letter, is taken, so
                // that the rules can report the slip.
                let is_code = code.is_ascii_lowercase()
                    || code.is_alphanumeric() && (is_holdings || rest.starts_with(DELIMITERS));
                Content::Subfield(is_code.then_some(code)?)
            }
        };
        let is_id = tag == ID_TAG && content == Content::Subfield(ID_CODE);
        Some(if is_id { Self::Id } else { Self::Part(tag.into(), content) })
    }

    /// Whether a row that has this cell is a header. `id` or `200` may stand in any table.
    pub(super) fn proves_header(&self) -> bool {
        match self {
            Self::Id => false,
            Self::Part(tag, Content::Field) => FieldKind::from_tag(tag).is_some(),
            Self::Part(..) => true,
        }
    }

    /// The holdings field that the column belongs to, if it does.
    pub(super) fn holdings_field(&self) -> Option<FieldKind> {
        match self {
            Self::Id => None,
            Self::Part(tag, _) => FieldKind::from_tag(tag),
        }
    }

    /// The holdings subfield that the column holds, if the standard describes it.
    pub(super) fn subfield(&self) -> Option<&'static SubfieldSpec> {
        let Self::Part(_, Content::Subfield(code)) = self else { return None };
        self.holdings_field()?.subfield(*code)
    }

    pub(super) fn is_indicator(&self) -> bool {
        matches!(self, Self::Part(_, Content::Indicator(_)))
    }

    pub(super) fn is_date(&self) -> bool {
        self.subfield().and_then(SubfieldSpec::grammar) == Some(Grammar::Date)
    }

    pub(super) fn is_price(&self) -> bool {
        self.subfield().and_then(SubfieldSpec::grammar) == Some(Grammar::Price)
    }

    /// Whether the column holds numbers or codes, and no free text.
    pub(super) fn is_formal(&self) -> bool {
        *self == Self::Id
            || self.is_indicator()
            || self.subfield().is_some_and(|subfield| !subfield.may_hold_spaces())
    }
}
