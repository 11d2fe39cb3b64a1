//! The messages of the command line.

/// The commands' messages, and those in this crate's folder `messages`.
pub(crate) mod messages {
    pub(crate) use comarc_jobs::wording::messages::*;

    pub(crate) use crate::generated::Phrase::*;
}

comarc::text_from!(crate::generated::Phrase<comarc::Text>);

/// Makes a `Text` from any of the [`messages`]: `say!(ValuesFixed { count })`.
macro_rules! say {
    ($($message:tt)+) => { comarc::say!(@in [crate::wording::messages] $($message)+) };
}
pub(crate) use say;
