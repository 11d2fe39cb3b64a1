//! The messages of the command line.

/// Those of the commands, and those that are `used_by: command-line`.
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
