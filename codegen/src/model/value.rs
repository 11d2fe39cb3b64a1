//! Typed values: attributes and facts.

use std::collections::BTreeMap;
use std::fmt;

use super::ValueType;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Value {
    Text(String),
    Flag(bool),
    /// Of the type `number` or `size`.
    Number(u32),
    Character(char),
    /// The name of a `CounterpartFit`.
    Fit(&'static str),
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => text.fmt(out),
            Self::Flag(flag) => flag.fmt(out),
            Self::Number(number) => number.fmt(out),
            Self::Character(character) => character.fmt(out),
            Self::Fit(fit) => fit.fmt(out),
        }
    }
}

/// The values that differ from their attribute's default, by its name.
pub(crate) type Attributes = BTreeMap<String, Value>;

/// A property that codes, fields, subfields or elements may have.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Attribute {
    pub(crate) name: String,
    pub(crate) value_type: ValueType,
    pub(crate) default: Option<Value>,
    pub(crate) description: String,
}

impl Attribute {
    /// Its value for the owner of `attributes`.
    pub(crate) fn value<'a>(&'a self, attributes: &'a Attributes) -> Option<&'a Value> {
        attributes.get(&self.name).or(self.default.as_ref())
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Fact {
    pub(crate) name: String,
    pub(crate) value_type: ValueType,
    pub(crate) value: Value,
    pub(crate) description: String,
}
