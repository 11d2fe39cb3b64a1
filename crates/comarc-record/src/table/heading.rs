//! What a column's heading names.

use comarc_codes::FieldKind;

use crate::record::{ID_CODE, ID_TAG, only_char};

/// The characters that stand for the subfield delimiter in a cell or a heading.
pub(super) const DELIMITERS: [char; 5] = ['$', '?', '^', '‡', '\u{1F}'];

/// The columns of one table, as its records are read by.
#[derive(Debug)]
pub(crate) struct Columns {
    pub(super) separator: u8,
    pub(super) headings: Vec<(String, Option<Heading>)>,
    /// The sheet's name, in a workbook that has records on several.
    pub(crate) sheet: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Heading {
    Id,
    Part(String, Content),
}

/// What a column holds of its field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Content {
    Field,
    Indicator(usize),
    Subfield(char),
}

impl Heading {
    pub(super) fn parse(heading: &str) -> Option<Self> {
        let heading = heading.to_lowercase();
        if heading == "id" || heading.starts_with("cobiss") && heading.ends_with("id") {
            return Some(Self::Id);
        }
        let bracketed = heading.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
        let name = bracketed.map_or(heading.as_str(), |(_, name)| name.trim());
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
                // `2026` is a year, and `996м` a slip that the rules report.
                let is_code = code.is_ascii_lowercase()
                    || code.is_alphanumeric() && (is_holdings || rest.starts_with(DELIMITERS));
                Content::Subfield(is_code.then_some(code)?)
            }
        };
        let is_id = tag == ID_TAG && content == Content::Subfield(ID_CODE);
        Some(if is_id { Self::Id } else { Self::Part(tag.into(), content) })
    }

    /// Whether a row that has this cell is a header. A number alone may be anything.
    pub(super) fn is_telling(&self) -> bool {
        match self {
            Self::Id => false,
            Self::Part(tag, Content::Field) => FieldKind::from_tag(tag).is_some(),
            Self::Part(..) => true,
        }
    }
}
