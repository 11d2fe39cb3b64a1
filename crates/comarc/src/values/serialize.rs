//! With serde, each value is a string: the text that a record has for it.

use std::fmt::Display;
use std::str::FromStr;

use comarc_codes::CodeList;
use serde::de::{self, Deserialize, Deserializer};
use serde::{Serialize, Serializer};

use super::inventory_number::Scheme;
use super::numbering::Numbering;
use super::open_code::OpenCode;
use super::{
    Date, Funder, FunderBuf, GeneralData, NumberingBuf, Price, PriceBuf, SetMark, SetMarkBuf, Years,
};

fn parsed<'de, D: Deserializer<'de>, T: FromStr<Err: Display>>(input: D) -> Result<T, D::Error> {
    String::deserialize(input)?.parse().map_err(de::Error::custom)
}

macro_rules! serialize_as_text {
    ($($value:ty),*) => {$(
        impl Serialize for $value {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }
    )*};
}

macro_rules! serialize_and_deserialize_as_text {
    ($($value:ty),*) => {$(
        serialize_as_text!($value);

        impl<'de> Deserialize<'de> for $value {
            fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
                parsed(input)
            }
        }
    )*};
}

serialize_and_deserialize_as_text!(Date, GeneralData, Scheme, Years);
serialize_and_deserialize_as_text!(FunderBuf, NumberingBuf, PriceBuf, SetMarkBuf);

// These borrow their text, and JSON cannot lend a string with a backslash. They are read as the
// types above, so that reading does not fail on some values only.
serialize_as_text!(Funder<'_>, Numbering<'_>, Price<'_>, SetMark<'_>);

impl<L: CodeList> Serialize for OpenCode<L> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.code())
    }
}

impl<'de, L: CodeList> Deserialize<'de> for OpenCode<L> {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        parsed(input)
    }
}
