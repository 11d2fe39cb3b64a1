//! Copies an input byte for byte, except for the values that the caller replaces.

mod chunk;
mod difference;
mod error;
mod insert;
mod splice;
mod style;

use std::borrow::Cow;

pub use chunk::{Bounds, Patch};
pub use error::Obstacle;
pub(crate) use splice::Edit;

use crate::read::Part;

/// A new value for a subfield or an indicator of the field with this index.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct NewValue<'a> {
    pub(crate) field: usize,
    pub(crate) part: Part,
    pub(crate) value: Cow<'a, str>,
}
