//! This crate's messages, from its folder `messages`. No part of the API.

pub use crate::generated::Phrase;

/// Writes a message to a formatter: `write_message!(out, language, AtByte { offset })`.
macro_rules! write_message {
    ($($arguments:tt)+) => { comarc_codes::write_message!(@in [crate::wording::Phrase] $($arguments)+) };
}
pub(crate) use write_message;
