//! Code lists.

use serde::Serialize;

use super::{Attribute, Attributes, Name, Text};

#[derive(Debug, Serialize)]
pub(crate) struct List {
    #[serde(flatten)]
    pub(crate) name: Name,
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

#[derive(Debug, Serialize)]
pub(crate) struct Group {
    #[serde(flatten)]
    pub(crate) name: Name,
    #[serde(flatten)]
    pub(crate) labels: Text,
}

#[derive(Debug, Serialize)]
pub(crate) struct Code {
    /// Printable ASCII without spaces.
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
    /// A code of the same list that is not deprecated.
    pub(crate) replaced_by: Option<String>,
}
