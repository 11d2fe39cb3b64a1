//! Checking a YAML tree against the schema of its file type.
//!
//! Serde stops at the first fault and knows no places. So the tree is first fitted to the type's
//! schema, which reports every mismatch and puts a stand-in in its place; what comes out always
//! deserializes, and the later checks can still run on the rest of the file.

use schemars::JsonSchema;
use schemars::generate::SchemaSettings;
use serde_json::Value as Schema;
use serde_yaml::{Mapping, Value as Yaml};

use crate::Faults;
use crate::fault::suggest;
use crate::yaml::{At, Value};

pub(super) enum ExpectedShape {
    Text,
    /// Text, or keys with text.
    TextOrMap,
    /// Text, or a list of texts.
    TextOrList,
    Flag,
    Number,
    OneOf(Vec<String>),
    Sequence(Box<ExpectedShape>),
    /// Any keys, all with values of one shape.
    Map(Box<ExpectedShape>),
    Record(Vec<Key>),
}

pub(super) struct Key {
    name: String,
    shape: ExpectedShape,
    required: bool,
}

impl ExpectedShape {
    pub(super) fn of<T: JsonSchema>() -> Self {
        let settings = SchemaSettings::default().with(|settings| settings.inline_subschemas = true);
        Self::from_schema(settings.into_generator().into_root_schema_for::<T>().as_value())
    }

    fn from_schema(schema: &Schema) -> Self {
        let all = |key: &str| schema[key].as_array().into_iter().flatten();
        let has_type = |name: &str| schema["type"] == name || all("type").any(|kind| kind == name);
        if all("anyOf").skip(1).any(|other| other["type"] == "object") {
            Self::TextOrMap
        } else if all("anyOf").skip(1).any(|other| other["type"] == "array") {
            Self::TextOrList
        } else if let Some(present) = all("anyOf").next() {
            Self::from_schema(present)
        } else if schema["oneOf"].is_array() {
            Self::OneOf(
                all("oneOf")
                    .filter_map(|choice| choice["const"].as_str())
                    .map(From::from)
                    .collect(),
            )
        } else if let Some(properties) = schema["properties"].as_object() {
            let key = |(name, schema): (&String, &Schema)| Key {
                name: name.clone(),
                shape: Self::from_schema(schema),
                required: all("required").any(|required| required == name),
            };
            Self::Record(properties.iter().map(key).collect())
        } else if has_type("object") {
            Self::Map(Box::new(Self::from_schema(&schema["additionalProperties"])))
        } else if has_type("array") {
            Self::Sequence(Box::new(Self::from_schema(&schema["items"])))
        } else if has_type("string") {
            Self::Text
        } else if has_type("boolean") {
            Self::Flag
        } else {
            Self::Number
        }
    }

    /// The value at `at` in this shape.
    pub(super) fn conform(&self, at: At<'_>, faults: &mut Faults) -> Yaml {
        let fitted = match (self, &at.node.value) {
            (Self::TextOrMap, Value::Mapping(entries))
                // A text that starts with a placeholder, and lacks its quotes, has an empty key.
                if entries.iter().any(|(_, value)| !matches!(value.value, Value::Empty)) =>
            {
                Some(Self::Map(Box::new(Self::Text)).conform(at, faults))
            }
            (Self::TextOrList, Value::Sequence(_)) => {
                Some(Self::Sequence(Box::new(Self::Text)).conform(at, faults))
            }
            (Self::TextOrMap | Self::TextOrList, _) => Some(Self::Text.conform(at, faults)),
            (Self::Text, Value::Scalar(text)) => Some(Yaml::from(&**text)),
            (Self::Flag, Value::Scalar(text)) => text.to_lowercase().parse().ok().map(Yaml::Bool),
            (Self::Number, Value::Scalar(text)) => text.parse::<u32>().ok().map(Yaml::from),
            (Self::OneOf(choices), Value::Scalar(text)) => {
                choices.iter().any(|choice| **choice == **text).then(|| Yaml::from(&**text))
            }
            (Self::Sequence(shape), Value::Sequence(items)) => {
                let conform = |item| {
                    let (was_full, before) = (faults.is_full(), faults.count());
                    let value = shape.conform(at.with(item), faults);
                    // Once faults are only counted, a stand-in would just take up memory.
                    (!was_full || faults.count() == before).then_some(value)
                };
                Some(items.iter().filter_map(conform).collect())
            }
            (Self::Map(shape), Value::Mapping(entries)) => Some(Yaml::Mapping(
                entries
                    .iter()
                    .map(|(key, value)| (key.text().into(), shape.conform(at.with(value), faults)))
                    .collect(),
            )),
            (Self::Record(keys), Value::Mapping(_)) => Some(conform_record(keys, at, faults)),
            (Self::Text | Self::Sequence(_) | Self::Map(_), Value::Empty) => Some(self.stand_in()),
            _ => None,
        };
        fitted.unwrap_or_else(|| {
            faults.add_wrong_shape(at, self.describe_mismatch(&at.node.value));
            self.stand_in()
        })
    }

    fn describe_mismatch(&self, found: &Value) -> String {
        let expected = match self {
            Self::Text | Self::TextOrMap | Self::TextOrList => {
                "text (in quotes, if it starts with a bracket or holds `: `)".to_owned()
            }
            Self::Flag => "`true` or `false`".to_owned(),
            Self::Number => format!("a whole number from 0 to {}", u32::MAX),
            Self::OneOf(choices) => format!("one of `{}`", choices.join("`, `")),
            Self::Sequence(_) => "a list".to_owned(),
            Self::Map(_) => "keys with values".to_owned(),
            Self::Record(keys) => {
                let required = keys.iter().filter(|key| key.required).map(|key| &*key.name);
                match required.collect::<Vec<_>>().join("`, `") {
                    names if names.is_empty() => "keys with values".to_owned(),
                    names => format!("the keys `{names}`"),
                }
            }
        };
        match found {
            Value::Empty => format!("expected {expected}, found nothing"),
            Value::Scalar(text) => format!("expected {expected}, found `{text}`"),
            Value::Sequence(_) => format!("expected {expected}, found a list"),
            Value::Mapping(_) => format!("expected {expected}, found keys with values"),
        }
    }

    fn stand_in(&self) -> Yaml {
        match self {
            Self::Text | Self::TextOrMap | Self::TextOrList => "".into(),
            Self::Flag => false.into(),
            Self::Number => u32::MAX.into(),
            Self::OneOf(choices) => choices.first().map_or("", String::as_str).into(),
            Self::Sequence(_) => Yaml::Sequence(Vec::new()),
            Self::Map(_) => Yaml::Mapping(Mapping::new()),
            Self::Record(keys) => {
                let required = keys.iter().filter(|key| key.required);
                Yaml::Mapping(
                    required.map(|key| ((*key.name).into(), key.shape.stand_in())).collect(),
                )
            }
        }
    }
}

fn conform_record(keys: &[Key], at: At<'_>, faults: &mut Faults) -> Yaml {
    let mut record = Mapping::new();
    for (name, value) in at.node.entries() {
        match keys.iter().find(|key| key.name == name.text()) {
            Some(key) if !key.required && matches!(value.value, Value::Empty) => {}
            Some(key) => {
                record.insert(name.text().into(), key.shape.conform(at.with(value), faults));
            }
            None => {
                let known = keys.iter().map(|key| &*key.name);
                let hint =
                    if faults.is_full() { String::new() } else { suggest(name.text(), known) };
                faults.add(at.with(name), format_args!("unknown key `{}`{hint}", name.text()));
            }
        }
    }
    for key in keys.iter().filter(|key| key.required && at.node.entry(&key.name).is_none()) {
        faults.add_wrong_shape(at, format_args!("the key `{}` is missing", key.name));
        record.insert((*key.name).into(), key.shape.stand_in());
    }
    Yaml::Mapping(record)
}
