//! With serde, a record is its MARC-in-JSON object.
//!
//! Both ways go through the carrier's own writer and reader, so that there is one mapping. A field
//! is a string or an object there, so reading needs a format that describes itself, as JSON does.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use serde_json::Value;

use crate::{Carrier, ReadOptions, Reader, Record};

impl Serialize for Record {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut json = String::new();
        super::write::push_record(&mut json, self).map_err(ser::Error::custom)?;
        let object: Value = serde_json::from_str(&json).map_err(ser::Error::custom)?;
        object.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Record {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let json = Value::Object(Deserialize::deserialize(input)?).to_string();
        let options = ReadOptions::new().carrier(Some(Carrier::Json));
        let mut reader =
            Reader::with_options(json.as_bytes(), options).map_err(de::Error::custom)?;
        match (reader.next(), reader.next()) {
            (Some(record), None) => record.map_err(de::Error::custom),
            _ => Err(de::Error::custom("expected one record in MARC-in-JSON")),
        }
    }
}
