//! The files of code lists.

use schemars::JsonSchema;
use serde::Deserialize;

use super::{AttributeEntry, Attributes, Labels, Scalar, Sources, TextEntry};

file_types! {
    /// `codes/*.yaml`: a code list.
    struct ListFile {
        /// Gives the Rust name, and names the list in fields.
        name: String,
        /// Former names, the oldest first. They stay usable.
        #[serde(default)] aliases: Vec<String>,
        /// The name of its Rust enum, such as `LanguageCode`, where the one from `name` is taken.
        rust_name: Option<String>,
        /// Where the file's labels come from.
        #[serde(default)] sources: Sources,
        /// What the list is called.
        title: Option<TextEntry>,
        /// How the list is used.
        note: Option<TextEntry>,
        /// Whether codes beyond the listed ones are valid too.
        #[serde(default)] open: bool,
        /// The code that holds where none is given.
        default: Option<Scalar>,
        /// The properties that codes may have.
        #[serde(default)] attributes: Vec<AttributeEntry>,
        /// The headings that codes stand under. If left out, those that the codes name.
        #[serde(default)] groups: Vec<NamedText>,
        /// The codes, in the order to show them.
        codes: Vec<CodeEntry>,
    }

    /// A group of codes.
    struct NamedText {
        /// Gives the Rust name.
        name: String,
        /// Former names, the oldest first. They stay usable.
        #[serde(default)] aliases: Vec<String>,
        /// What it is called in each language.
        labels: Labels,
        /// Where the labels come from, if not as the file says.
        #[serde(default)] sources: Sources,
    }

    /// A code.
    struct CodeEntry {
        /// The code as it stands in a record. One with blanks needs quotes.
        code: Scalar,
        /// Gives the Rust name; never derived from a label or a position.
        name: String,
        /// Former names, the oldest first. They stay usable.
        #[serde(default)] aliases: Vec<String>,
        /// The name of its group.
        group: Option<String>,
        /// What it means in each language.
        labels: Labels,
        /// Where the labels come from, if not as the file says.
        #[serde(default)] sources: Sources,
        /// When to use it.
        note: Option<TextEntry>,
        /// Values of the list's attributes.
        #[serde(default)] attributes: Attributes,
        /// Retires the code. It stays in the list, since old records hold it.
        deprecated: Option<DeprecationEntry>,
    }

    /// When a code was retired, and for which.
    struct DeprecationEntry {
        /// The edition that retired it.
        since: Scalar,
        /// The code to use instead. It is put in automatically only if it has the same flags. For a
        /// code that was split, a list of the codes that a cataloguer chooses from.
        replaced_by: Option<OneOrMore>,
    }
}

/// One code, or a list of them.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(untagged)]
pub(crate) enum OneOrMore {
    One(Scalar),
    More(Vec<Scalar>),
}

impl DeprecationEntry {
    pub(crate) fn replacements(&self) -> &[Scalar] {
        match &self.replaced_by {
            None => &[],
            Some(OneOrMore::One(code)) => std::slice::from_ref(code),
            Some(OneOrMore::More(codes)) => codes,
        }
    }
}
