//! The code lists, labels, field tables and parsers of COMARC/H, the holdings format of the COBISS
//! library network. The crate is `no_std`, never allocates, and is generated from a spec in YAML.
//!
//! # Codes and labels
//!
//! Each list is an enum, with labels in Slovenian, Bulgarian, Serbian (both scripts) and English.
//!
//! ```
//! use comarc_codes::{Language, PhysicalForm, PhysicalFormGroup};
//!
//! let form: PhysicalForm = "agd".parse()?;
//! assert_eq!(form, PhysicalForm::MicrofilmReel);
//! assert_eq!(form.group(), PhysicalFormGroup::Microform);
//! println!("{}", form.label(Language::Sl)); // kolut mikrofilma
//! println!("{}", form.label_source(Language::Sl)); // manual
//!
//! let language: Language = "sr_RS@latin".parse()?;
//! assert_eq!(language, Language::SrLatn);
//! println!("{}", form.label_source(language)); // model
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The Slovenian and Bulgarian labels of subfield g's codes are the manual's. Most other texts are
//! model-translated, and no librarian has reviewed them; [`Source`] tells which is which.
//!
//! [`CodeList`] serves code that is generic over the enums. [`List`] and [`Code`] do the same for
//! a list that is chosen at run time.
//!
//! # Fields
//!
//! [`FieldKind`] leads to what the standard says about each subfield and element, and [`Rule`] lists
//! what a validator reports. The validator itself is the crate `comarc`.
//!
//! ```
//! use comarc_codes::{FieldKind, Language};
//!
//! let subfield = FieldKind::from_tag("997").and_then(|field| field.subfield('g')).unwrap();
//! assert_eq!(subfield.max_length(), Some(18));
//!
//! let list = subfield.element('r').and_then(|element| element.list()).unwrap();
//! let code = list.get("3").unwrap();
//! println!("{}", code.label(Language::En)); // a sample issue is retained
//! ```
//!
//! # Parsers
//!
//! Each module of [`grammars`] has a parser that reports the parts of a value to a [`Spans`].
//!
//! ```
//! use comarc_codes::grammars::numbering::{self, Part};
//! use comarc_codes::{Language, SpanBuffer};
//!
//! let value = r"št.\1-4,6";
//! let mut spans = SpanBuffer::<Part, 32>::new();
//! numbering::parse(value, &mut spans)?;
//! let numbers = spans.iter().filter(|(part, _)| *part == Part::Number);
//! assert!(numbers.map(|(_, bytes)| &value[bytes]).eq(["1", "4", "6"]));
//!
//! let error = numbering::parse(r"no.\[1", &mut ()).unwrap_err();
//! assert_eq!(error.position(), 6);
//! println!("{}", error.message(Language::Sl)); // pričakovano: …
//! # Ok::<(), comarc_codes::SyntaxError>(())
//! ```
//!
//! A grammar's `Parts` gives the same parts by name, each typed by what it holds.
//!
//! ```
//! use comarc_codes::grammars::date::Parts;
//!
//! let date = Parts::try_from("19950706")?;
//! assert_eq!(date.year().whole(), Some(1995));
//! # Ok::<(), comarc_codes::SyntaxError>(())
//! ```
//!
//! # Features
//!
//! With `serde`, a code serializes as its text, a [`Language`] as its tag, and a [`Rule`],
//! [`Severity`], [`List`] or [`Source`] as its name. Each parses from the same text, and is ordered
//! by it; severities go by weight.
//!
//! # Stability
//!
//! [`EDITION`] is the edition of the manual that the crate follows.
//!
//! The enums grow with the standard, so they are `#[non_exhaustive]`, and a variant's position or
//! number may change in any release: store codes, not numbers. A retired code stays, marked
//! `#[deprecated]`, and so does a former name. A variant keeps its first name, and a later name is a
//! constant: write that with its enum's name before it. Labels may be reworded.
#![no_std]

mod generated;

pub use generated::*;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
