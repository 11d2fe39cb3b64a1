//! Parses, validates and explains COMARC/H, the holdings format of the COBISS library network:
//! field 996 (a unit of a monograph), 997 (a volume of a serial) and 998 (the summary).
//!
//! Validate a field:
//!
//! ```
//! use comarc::codes::{Language, Rule};
//!
//! let record = "996 #1 $f 100000001 $g oAR".parse()?;
//! let findings = comarc::check_record(&record);
//! assert_eq!(findings[0].rule(), Rule::UnknownCode);
//! assert_eq!(findings[0].fix(), Some("oar"));
//! println!("{}", findings[0].message().localize(Language::Bg));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Show it in a language:
//!
//! ```
//! use comarc::Audience;
//! use comarc::codes::Language;
//!
//! let record = r"997 01 $g oagd $m št.\1-4,6-10".parse()?;
//! for explanation in comarc::explain(&record, Audience::Public) {
//!     let words = explanation.localize(Language::Sl).to_string();
//!     assert!(words.contains("kolut mikrofilma"));
//!     assert!(words.contains("zvezki 1–4 in 6–10; manjka 5"));
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | read and write files | [`record`], which is the crate `comarc-record` |
//! | look up codes, labels and rules | [`codes`], which is the crate `comarc-codes` |
//! | read a field's values | [`holdings`], [`GeneralData`], [`numbering`], [`values`] |
//! | validate and repair | [`check_record`], [`Validator`], [`fixes`] |
//! | list what can be lent, and what is missing | [`units()`], [`gaps()`] |
//! | rewrite a volume after binding | [`bind()`] |
//! | derive and share 998 | [`Summarizer`], [`SharedLevel`] |
//! | keep inventory books | [`inventory`] |
//!
//! The crate does no I/O. Each message is a [`Text`], which chooses its language when it is shown.

// The spec may deprecate any code that this crate names, and that must not break the build.
#![allow(deprecated)]

mod bind;
mod characters;
pub mod check;
mod elements;
mod error;
mod explain;
mod fix;
mod gaps;
mod general_data;
mod holding;
mod internal_notes;
pub mod inventory;
mod number_set;
pub mod numbering;
mod record_errors;
mod remark;
mod rewritten;
mod summary;
mod text;
mod units;
pub mod values;

pub use comarc_codes as codes;
pub use comarc_record as record;

pub use crate::bind::bind;
pub use crate::check::{Finding, Validator, check_field, check_record};
pub use crate::elements::Element;
pub use crate::error::Error;
pub use crate::explain::{Audience, Explanation, Line, explain};
pub use crate::fix::{Fix, fixed, fixes};
pub use crate::gaps::gaps;
pub use crate::general_data::GeneralData;
pub use crate::holding::{Holding, SerialVolume, holdings, title};
pub use crate::number_set::NumberSet;
pub use crate::remark::Remark;
pub use crate::rewritten::Rewritten;
pub use crate::summary::{SharedLevel, Summarizer, Summary, YearsHeld};
pub use crate::text::Text;
pub use crate::units::{Unit, units};
