//! Typed values: attributes and facts.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use serde::{Serialize, Serializer};

use super::ValueType;

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[serde(untagged)]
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

/// The declaration of a property that codes, fields, subfields or elements may have.
#[derive(Debug, Clone, Serialize)]
pub(crate) struct Attribute {
    pub(crate) name: String,
    #[serde(rename = "type")]
    pub(crate) value_type: ValueType,
    pub(crate) default: Option<Value>,
    pub(crate) description: String,
}

/// The attributes of one code, field, subfield or element.
#[derive(Debug, Clone)]
pub(crate) struct Attributes {
    pub(crate) declared: Arc<[Attribute]>,
    /// The values that differ from their attribute's default, by its name.
    pub(crate) own: BTreeMap<String, Value>,
}

impl Attributes {
    /// Each of `declared` at its default.
    pub(crate) fn defaults(declared: &[Attribute]) -> Self {
        Self { declared: declared.into(), own: BTreeMap::new() }
    }

    /// The value of `attribute`, or else its default.
    pub(crate) fn value<'a>(&'a self, attribute: &'a Attribute) -> Option<&'a Value> {
        self.own.get(&attribute.name).or(attribute.default.as_ref())
    }

    /// Every declared attribute with its value.
    pub(crate) fn iter(&self) -> impl Iterator<Item = (&Attribute, Option<&Value>)> {
        self.declared.iter().map(|attribute| (attribute, self.value(attribute)))
    }
}

/// Writes every declared attribute, with the defaults filled in.
impl Serialize for Attributes {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter().map(|(attribute, value)| (&attribute.name, value)))
    }
}

#[derive(Debug, Serialize)]
pub(crate) struct Fact {
    pub(crate) name: String,
    #[serde(rename = "type")]
    pub(crate) value_type: ValueType,
    pub(crate) value: Value,
    pub(crate) description: String,
}
