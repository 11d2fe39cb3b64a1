//! What is kept only for programs written against earlier releases. New programs need none of it.
//!
//! | Kept | Use instead |
//! |---|---|
//! | [`units()`] | [`units_by_field`](crate::units_by_field) |
//! | [`Fix::replacement`] | a [`Patch`](comarc_record::Patch) |
//! | `Finding::message` and other methods that only repeat those of [`Diagnostic`](crate::Diagnostic) | the same call: `Finding`, `Error` and `Remark` dereference to their `Diagnostic` |
//! | `check::{Finding, Validator, check_field, check_record}` | the same names at the crate's root |
//! | `values::{Element, GeneralData, NumberSet}` | the same names at the crate's root |
//! | `numbering::Volume` | `numbering::IssueRange` |

mod views;

use comarc_record::Replacement;

use crate::rules::Fix;
pub use crate::tasks::units::units;

impl Fix<'_> {
    /// The fix as [`Reader::patch`](comarc_record::Reader::patch) takes it.
    pub fn replacement(&self) -> Replacement {
        let field = self.holding().field().index();
        match (self.subfield(), self.new_value().chars().next()) {
            (None, Some(indicator)) => Replacement::indicator(field, self.index(), indicator),
            _ => Replacement::new(field, self.index(), self.new_value()),
        }
    }
}
