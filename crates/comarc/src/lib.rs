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
//!     println!("{words}"); // … kolut mikrofilma …
//!     assert!(words.contains("zvezki 1–4 in 6–10; manjka zvezek 5"));
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | read and write files | [`record`], which is the crate `comarc-record` |
//! | look up codes, labels and rules | [`codes`], which is the crate `comarc-codes` |
//! | read a field's values | [`holdings`], [`GeneralData`], [`numbering`], [`values`] |
//! | find the physical form that holds for a field | [`PhysicalForms`], [`record_form()`] |
//! | write a field | [`HoldingBuilder`] |
//! | validate and repair | [`check_record`], [`Validator`], [`fixes`] |
//! | judge a serial over all its fields | [`run`], [`claims`] |
//! | show a serial's holdings to readers in one line | [`statement()`] |
//! | list what can be lent, and what is missing | [`units_by_field`], [`gaps()`] |
//! | rewrite a volume after binding | [`bind()`] |
//! | derive and share 998 | [`Summarizer`], [`SharedLevel`] |
//! | use a library's own codes and settings | [`settings`] |
//! | keep inventory books | [`inventory`] |
//! | write MARC 21 holdings | [`marc21`] |
//!
//! The crate does no I/O. Each message is a [`Text`], which chooses its language when it is shown.

// The spec may deprecate any code that this crate names, and that must not break the build.
#![allow(deprecated)]

pub mod compat;
mod diagnostic;
#[allow(missing_docs)]
mod generated;
mod holdings;
mod rules;
pub mod settings;
mod tasks;
pub mod values;
#[doc(hidden)]
pub mod wording;

pub use comarc_codes as codes;
pub use comarc_record as record;

#[doc(no_inline)]
pub use crate::compat::units;
pub use crate::diagnostic::characters::without_non_sorting_marks;
pub use crate::diagnostic::{Diagnostic, Error, Finding, Localized, Remark, Text};
pub use crate::holdings::run;
pub use crate::holdings::{
    FormOrigin, Holding, PhysicalForms, Rewritten, SerialVolume, Summary, YearsHeld, display_title,
    holdings, record_form, record_form_tags, title,
};
pub use crate::rules::{Fix, Validator, check_field, check_record, fixed, fixes, passed_over};
pub use crate::settings::Settings;
pub use crate::tasks::bind::bind;
pub use crate::tasks::build::HoldingBuilder;
pub use crate::tasks::explain::{Audience, Explanation, Line, explain, explain_with};
pub use crate::tasks::gaps::gaps;
pub use crate::tasks::statement::{Statement, statement};
pub use crate::tasks::summary::{SharedLevel, Summarizer};
pub use crate::tasks::units::{FieldUnits, Unit, units_by_field};
pub use crate::tasks::{claims, inventory, marc21};
pub use crate::values::numbering;
pub use crate::values::open_code::OpenCode;
#[doc(inline)]
pub use crate::values::{Element, GeneralData, NumberSet};

pub mod check {
    //! Validation on several threads.
    //!
    //! A [`Validator`] goes through many records, and also finds inventory numbers that repeat
    //! between them. To use several threads, give each a [`Batch`], and
    //! [merge](Validator::merge) the batches in order.

    pub use crate::rules::{Batch, MAX_FINDINGS_PER_RULE_AND_FIELD, tag_filter};
    // Second paths, kept for old programs: see `compat`.
    #[doc(no_inline)]
    pub use crate::{Finding, Validator, check_field, check_record};
}
