//! This crate's messages, from its folder `messages` and the spec's rules. No part of the API.

/// This crate's messages, and those of `comarc-record`.
pub mod messages {
    pub use comarc_record::wording::Phrase::*;

    pub use crate::generated::Phrase::*;
}

crate::text_from!(comarc_record::wording::Phrase<crate::Text>);
