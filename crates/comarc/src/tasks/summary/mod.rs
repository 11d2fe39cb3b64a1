//! Field 998: one institution's summary, how it is derived, and what of it is shared.

mod completeness;
mod derive;
mod proposal;
mod shared;
mod update;

pub use derive::Summarizer;
pub use shared::SharedLevel;
