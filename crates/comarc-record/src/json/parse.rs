//! Reads one record's object.

use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::TAG_KEY;
use super::frame::error_offset;
use super::value::{depth, store_string};
use crate::damage::excerpt;
use crate::read::{Input, Outcome, Part, Sink};
use crate::record::{Extent, only_char};
use crate::{Cause, MAX_NESTING};

/// Reads the record that takes all of the input from `from` on.
pub(crate) fn read_record(
    input: &mut Input<'_>,
    from: usize,
    sink: &mut Sink<'_>,
) -> Option<Outcome> {
    input.bytes.get(from)?;
    let range = from..input.bytes.len();
    let result = parse_frame(input, range.clone(), sink);
    Some(Outcome::new(range, result))
}

pub(crate) fn parse_frame(
    input: &mut Input<'_>,
    range: std::ops::Range<usize>,
    sink: &mut Sink<'_>,
) -> Result<(), Cause> {
    let text = input.decode(range)?;
    let mut parser = Parser { text, sink, index: 0, first: 0, cause: None };
    let mut json = serde_json::Deserializer::from_str(text);
    let result = Level::Record.of(&mut parser).deserialize(&mut json).and_then(|()| json.end());
    result.map_err(|error| match parser.cause {
        _ if depth(text) > MAX_NESTING => Cause::TooDeep,
        Some(cause) => cause,
        None => Cause::BadJson {
            near: excerpt(&text.as_bytes()[error_offset(text.as_bytes(), &error)..]),
        },
    })
}

/// Fills a record from JSON. Keys are decoded into the record's text as values are, so that nothing
/// else is allocated.
struct Parser<'a, 's, 'r> {
    text: &'a str,
    sink: &'s mut Sink<'r>,
    /// Of the field that is being read: its index, and its first row of subfields.
    index: usize,
    first: usize,
    /// Why the JSON is no record, where there is more to say than its place.
    cause: Option<Cause>,
}

/// Which part of a record a JSON value is.
#[derive(Clone, Copy)]
enum Level {
    Record,
    Fields,
    Field,
    /// What follows this tag: a control field's value, or indicators and subfields.
    Content(Extent),
    Subfields,
    Subfield,
}

impl Level {
    fn of<'p, 'a, 's, 'r>(self, parser: &'p mut Parser<'a, 's, 'r>) -> Seed<'p, 'a, 's, 'r> {
        Seed { parser, level: self }
    }
}

struct Seed<'p, 'a, 's, 'r> {
    parser: &'p mut Parser<'a, 's, 'r>,
    level: Level,
}

impl<'a> DeserializeSeed<'a> for Seed<'_, 'a, '_, '_> {
    type Value = ();

    fn deserialize<D: Deserializer<'a>>(self, json: D) -> Result<(), D::Error> {
        json.deserialize_any(self)
    }
}

impl<'a> Visitor<'a> for Seed<'_, 'a, '_, '_> {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("MARC")
    }

    fn visit_map<M: MapAccess<'a>>(self, map: M) -> Result<(), M::Error> {
        match self.level {
            Level::Record => self.parser.record(map),
            Level::Field => self.parser.field(map, None),
            Level::Content(tag) => self.parser.field(map, Some(tag)),
            Level::Subfield => self.parser.subfield(map),
            Level::Fields | Level::Subfields => Err(other_shape()),
        }
    }

    fn visit_seq<S: SeqAccess<'a>>(self, mut items: S) -> Result<(), S::Error> {
        let item = match self.level {
            Level::Fields => Level::Field,
            Level::Subfields => Level::Subfield,
            _ => return Err(other_shape()),
        };
        while items.next_element_seed(item.of(self.parser))?.is_some() {}
        Ok(())
    }

    fn visit_str<E: de::Error>(self, value: &str) -> Result<(), E> {
        let Level::Content(tag) = self.level else { return Err(other_shape()) };
        let value = self.parser.sink.record.store(value);
        self.parser.sink.record.add_control_field(tag, value, self.parser.index);
        self.parser.end_field(tag);
        Ok(())
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<(), E> {
        self.visit_str(&number.to_string())
    }

    fn visit_unit<E: de::Error>(self) -> Result<(), E> {
        self.visit_str("")
    }
}

impl<'a> Parser<'a, '_, '_> {
    fn record<M: MapAccess<'a>>(&mut self, mut map: M) -> Result<(), M::Error> {
        let (mut has_leader, mut has_fields) = (false, false);
        while let Some(key) = self.key(&mut map)? {
            match self.sink.record.slice(key) {
                "leader" if std::mem::replace(&mut has_leader, true) => {
                    return Err(self.fail(Cause::RepeatedLeader));
                }
                "leader" => self.sink.record.leader = self.scalar(map.next_value()?, None)?,
                "fields" => {
                    has_fields = true;
                    map.next_value_seed(Level::Fields.of(self))?;
                }
                _ if depth(map.next_value::<&RawValue>()?.get()) >= MAX_NESTING => {
                    return Err(self.fail(Cause::TooDeep));
                }
                _ => {}
            }
        }
        if has_fields {
            Ok(())
        } else {
            Err(self.fail(Cause::BadJson { near: excerpt(self.text) }))
        }
    }

    /// Reads `{"996": …}`, the object after that `tag`, or `{"tag": "996", "subfields": […]}`.
    fn field<M: MapAccess<'a>>(
        &mut self,
        mut map: M,
        mut tag: Option<Extent>,
    ) -> Result<(), M::Error> {
        let (mut indicators, mut value, mut is_begun) = ([None; 2], None, tag.is_some());
        self.first = self.sink.record.subfields.len();
        while let Some(key) = self.key(&mut map)? {
            match self.sink.record.slice(key) {
                TAG_KEY if tag.is_none() => tag = Some(self.scalar(map.next_value()?, None)?),
                "value" | "data" if value.is_none() => {
                    value = Some(self.scalar(map.next_value()?, None)?)
                }
                "subfields" => map.next_value_seed(Level::Subfields.of(self))?,
                name @ ("ind1" | "ind2") => {
                    let which = usize::from(name == "ind2");
                    let given = self.scalar(map.next_value()?, Some(Part::Indicator(which)))?;
                    if indicators[which].replace(given).is_some() {
                        return Err(other_shape());
                    }
                }
                name if name.len() == 3 && !is_begun => {
                    map.next_value_seed(Level::Content(key).of(self))?;
                    continue;
                }
                _ => return Err(other_shape()),
            }
            is_begun = true;
        }
        let has_subfields = self.sink.record.subfields.len() > self.first;
        match (tag.filter(|&tag| self.sink.record.slice(tag).len() == 3), value) {
            (None, _) if !is_begun => return Ok(()),
            (Some(tag), Some(value)) if !has_subfields => {
                self.sink.record.add_control_field(tag, value, self.index);
            }
            (Some(tag), None) => self.add_data_field(tag, indicators)?,
            _ => return Err(other_shape()),
        }
        self.end_field(tag.unwrap_or_default());
        Ok(())
    }

    fn add_data_field<E: de::Error>(
        &mut self,
        tag: Extent,
        given: [Option<Extent>; 2],
    ) -> Result<(), E> {
        let record = &mut *self.sink.record;
        let indicators = given.map(|given| match record.slice(given.unwrap_or_default()) {
            "" => Some(' '),
            given => only_char(given),
        });
        let [Some(first), Some(second)] = indicators else {
            let tag = excerpt(record.slice(tag));
            return Err(self.fail(Cause::BadIndicators { tag }));
        };
        record.add_data_field(tag, [first, second], self.first, self.index);
        Ok(())
    }

    fn end_field(&mut self, tag: Extent) {
        if !self.sink.filter.keeps(self.sink.record.slice(tag)) {
            self.sink.record.fields.pop();
        }
        self.index += 1;
        self.first = self.sink.record.subfields.len();
    }

    /// Reads `{"f": "1"}`, or `{"code": "f", "value": "1"}`.
    fn subfield<M: MapAccess<'a>>(&mut self, mut map: M) -> Result<(), M::Error> {
        let Some(first) = self.member(&mut map)? else { return Ok(()) };
        let Some(second) = self.member(&mut map)? else { return self.add_subfield(first) };
        let name = |(key, _): (Extent, _)| self.sink.record.slice(key);
        let (code, value) = match (name(first), name(second)) {
            ("code", "value" | "data") => (first.1, second.1),
            ("value" | "data", "code") => (second.1, first.1),
            // Several subfields may share an object, if no key could be anything but a code.
            _ => {
                let (mut next, mut second) = (Some(first), Some(second));
                while let Some(member) = next {
                    only_char(self.sink.record.slice(member.0)).ok_or_else(other_shape)?;
                    self.add_subfield(member)?;
                    next = if second.is_some() { second.take() } else { self.member(&mut map)? };
                }
                return Ok(());
            }
        };
        let code = self.scalar(code, None)?;
        self.member(&mut map)?
            .map_or_else(|| self.add_subfield((code, value)), |_| Err(other_shape()))
    }

    fn add_subfield<E: de::Error>(&mut self, (code, value): (Extent, &RawValue)) -> Result<(), E> {
        let part = Part::Subfield(self.sink.record.subfields.len() - self.first);
        let value = self.scalar(value, Some(part))?;
        self.sink.record.add_subfield_with_stored_code(code, value);
        Ok(())
    }

    fn member<M: MapAccess<'a>>(
        &mut self,
        map: &mut M,
    ) -> Result<Option<(Extent, &'a RawValue)>, M::Error> {
        self.key(map)?.map(|key| Ok((key, map.next_value()?))).transpose()
    }

    fn key<M: MapAccess<'a>>(&mut self, map: &mut M) -> Result<Option<Extent>, M::Error> {
        map.next_key()?.map(|key| self.scalar(key, None)).transpose()
    }

    /// Stores a string, or the digits of a number. `null` is empty.
    fn scalar<E: de::Error>(&mut self, value: &RawValue, part: Option<Part>) -> Result<Extent, E> {
        let (spelled, record) = (value.get(), &mut *self.sink.record);
        let stored = match spelled.as_bytes()[0] {
            b'"' => store_string(record, spelled).ok_or_else(other_shape)?,
            b'n' => Extent::default(),
            b'-' | b'0'..=b'9' => record.store(spelled),
            _ => return Err(other_shape()),
        };
        if let Some(part) = part {
            let start = spelled.as_ptr().addr() - self.text.as_ptr().addr();
            self.sink.note(self.index, part, start..start + spelled.len());
        }
        Ok(stored)
    }

    fn fail<E: de::Error>(&mut self, cause: Cause) -> E {
        self.cause = Some(cause);
        other_shape()
    }
}

/// The error for JSON that is not MARC. Users see only its place, so its words do not matter.
fn other_shape<E: de::Error>() -> E {
    E::custom("not MARC")
}
