//! Code lists.

use serde::Serialize;

use super::{Attribute, Attributes, Name, Text};

#[derive(Debug, Serialize)]
pub(crate) struct List {
    #[serde(flatten)]
    pub(crate) name: Name,
    /// The name of its Rust enum, if that does not come from `name`.
    #[serde(skip)]
    pub(crate) rust_name: Option<String>,
    /// The file's path inside the spec folder.
    #[serde(skip)]
    pub(crate) file: String,
    pub(crate) title: Text,
    pub(crate) note: Option<Text>,
    pub(crate) open: bool,
    /// The code that holds where none is given.
    pub(crate) default: Option<String>,
    pub(crate) attributes: Vec<Attribute>,
    /// If there are any, every code is in one.
    pub(crate) groups: Vec<Group>,
    /// Never empty.
    pub(crate) codes: Vec<Code>,
}

impl List {
    /// The name that its Rust types are made from.
    pub(crate) fn type_name(&self) -> &str {
        self.rust_name.as_deref().unwrap_or(&self.name)
    }

    /// The length of its longest code.
    pub(crate) fn longest_code(&self) -> usize {
        self.codes.iter().map(|entry| entry.code.len()).max().unwrap_or(0)
    }
}

#[derive(Debug, Serialize)]
pub(crate) struct Group {
    #[serde(flatten)]
    pub(crate) name: Name,
    #[serde(flatten)]
    pub(crate) labels: Text,
}

#[derive(Debug, Serialize)]
pub(crate) struct Code {
    /// Printable ASCII.
    pub(crate) code: String,
    #[serde(flatten)]
    pub(crate) name: Name,
    pub(crate) group: Option<String>,
    #[serde(flatten)]
    pub(crate) labels: Text,
    pub(crate) note: Option<Text>,
    pub(crate) attributes: Attributes,
    pub(crate) deprecated: Option<Deprecation>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub(crate) struct Deprecation {
    pub(crate) since: String,
    /// The codes that take its place. They are of the same list, and not deprecated.
    pub(crate) replacements: Vec<String>,
    /// The replacement that a program may make by itself: the only one, if it has the same flags.
    pub(crate) replaced_by: Option<String>,
}

impl Deprecation {
    /// Such as "; use a or b", with each code as `show` writes it; empty with no replacement.
    pub(crate) fn advice(&self, show: impl Fn(&str) -> String) -> String {
        let codes: Vec<String> = self.replacements.iter().map(|code| show(code)).collect();
        if codes.is_empty() { String::new() } else { format!("; use {}", codes.join(" or ")) }
    }
}
