//! What is said about data, in any language.

pub(crate) mod characters;
mod error;
pub(crate) mod finding;
mod record_errors;
mod remark;
mod text;

pub use error::Error;
pub use finding::Finding;
pub use remark::Remark;
pub use text::Text;
