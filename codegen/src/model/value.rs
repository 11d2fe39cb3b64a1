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

/// The values that an attribute or a fact may have.
#[derive(Debug, Clone, Serialize)]
pub(crate) struct Domain {
    #[serde(rename = "type")]
    pub(crate) value_type: ValueType,
    pub(crate) values: Option<Vec<Value>>,
    /// A regular expression for the whole value.
    pub(crate) pattern: Option<String>,
    /// `pattern`, compiled.
    #[serde(skip)]
    pub(crate) matcher: Option<regex_lite::Regex>,
}

impl Domain {
    /// Whether `value`, which is of the right type, keeps to `values` and `pattern`.
    pub(crate) fn allows(&self, value: &Value) -> bool {
        self.values.as_ref().is_none_or(|values| values.contains(value))
            && self.matcher.as_ref().is_none_or(|matcher| matcher.is_match(&value.to_string()))
    }

    pub(crate) fn is_restricted(&self) -> bool {
        self.values.is_some() || self.pattern.is_some()
    }
}

/// Ends the sentence "it must be …".
impl fmt::Display for Domain {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.values, &self.pattern) {
            (Some(values), _) => {
                let values: Vec<String> = values.iter().map(ToString::to_string).collect();
                write!(out, "one of `{}`", values.join("`, `"))
            }
            (None, Some(pattern)) => write!(out, "a match of the pattern `{pattern}`"),
            (None, None) => out.write_str("any value of its type"),
        }
    }
}

/// The declaration of a property that codes, fields, subfields or elements may have.
#[derive(Debug, Clone, Serialize)]
pub(crate) struct Attribute {
    pub(crate) name: String,
    #[serde(flatten)]
    pub(crate) domain: Domain,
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
    #[serde(flatten)]
    pub(crate) domain: Domain,
    pub(crate) value: Value,
    pub(crate) description: String,
}
