//! A diagnostic with the keys of the program's JSON lines.

use comarc_codes::{Language, Rule};
use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::{Diagnostic, Error, Finding, Localized, Remark, Text};

/// `field` counts from 1, and `span` is a pair of places in `value`, counted in characters from 0.
impl Serialize for Localized<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { diagnostic, language } = *self;
        let words = |text: &Text| text.localize(language).to_string();
        let mut row = serializer.serialize_struct("Diagnostic", 11)?;
        row.serialize_field("line", &diagnostic.line())?;
        row.serialize_field("tag", &diagnostic.tag())?;
        row.serialize_field("field", &diagnostic.field_index().map(|index| index + 1))?;
        row.serialize_field("subfield", &diagnostic.subfield())?;
        row.serialize_field("rule", &diagnostic.rule().map(Rule::name))?;
        row.serialize_field("severity", diagnostic.severity().as_str())?;
        row.serialize_field("message", &words(diagnostic.message()))?;
        row.serialize_field("help", &diagnostic.help().map(words))?;
        row.serialize_field("value", &diagnostic.value())?;
        row.serialize_field("span", &diagnostic.char_span().map(|span| [span.start, span.end]))?;
        row.serialize_field("fix", &diagnostic.fix())?;
        row.end()
    }
}

impl Serialize for Diagnostic {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.localize(Language::default()).serialize(serializer)
    }
}

macro_rules! serialize_as_diagnostic {
    ($($view:ty),*) => {$(
        impl Serialize for $view {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.diagnostic().serialize(serializer)
            }
        }
    )*};
}

serialize_as_diagnostic!(Error, Finding, Remark);
