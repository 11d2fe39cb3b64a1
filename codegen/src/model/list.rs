//! Code lists.

use super::{Attribute, Attributes, Name, Text};

#[derive(Debug)]
pub(crate) struct List {
    pub(crate) name: Name,
    /// The file's path inside the spec folder.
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

#[derive(Debug)]
pub(crate) struct Group {
    pub(crate) name: Name,
    pub(crate) labels: Text,
}

#[derive(Debug)]
pub(crate) struct Code {
    /// Printable ASCII without spaces.
    pub(crate) code: String,
    pub(crate) name: Name,
    pub(crate) group: Option<String>,
    pub(crate) labels: Text,
    pub(crate) note: Option<Text>,
    pub(crate) attributes: Attributes,
    pub(crate) deprecated: Option<Deprecation>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Deprecation {
    pub(crate) since: String,
    /// A code of the same list that is not deprecated.
    pub(crate) replaced_by: Option<String>,
}
