//! The messages of the commands. No part of the API.

/// The library's messages, and those in this crate's folder `messages`.
pub mod messages {
    pub use comarc::wording::messages::*;

    pub use crate::generated::Phrase::*;
}

comarc::text_from!(crate::generated::Phrase<comarc::Text>);

/// Makes a `Text` from any of the [`messages`]: `say!(ValuesFixed { count })`.
macro_rules! say {
    ($($message:tt)+) => { comarc::say!(@in [crate::wording::messages] $($message)+) };
}
pub(crate) use say;
