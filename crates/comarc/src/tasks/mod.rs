//! What a library does with its holdings.

pub(crate) mod bind;
pub(crate) mod build;
pub mod claims;
pub(crate) mod explain;
pub(crate) mod gaps;
pub mod inventory;
pub mod marc21;
pub(crate) mod statement;
pub(crate) mod summary;
pub(crate) mod units;
