//! Each command of the `comarc` program as a function: sources and options in, rows or records out.
//!
//! A [`Job`] says what to read and where the result goes, and a function of [`commands`] runs it:
//!
//! ```
//! use comarc_jobs::commands::check;
//! use comarc_jobs::{Job, Output, Source, Status};
//!
//! let mut rules = Vec::new();
//! let source = Source::new("export.txt", "996 #1 $f 100000001 $g okas".as_bytes());
//! let output = Output::rows(|row| {
//!     rules.push(row["rule"].to_string());
//!     Ok(())
//! });
//! let outcome = check::run(Job::new([source], output), &check::Options::default())?;
//! assert_eq!(rules, ["unknown-code"]);
//! assert_eq!((outcome.status, outcome.totals.records), (Status::Errors, 1));
//! # Ok::<(), comarc_jobs::Error>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | take a command and its options from JSON | [`Request`] |
//! | write text, JSON lines, CSV, a workbook or records | [`Output::new`] |
//! | get rows as values | [`Output::rows`], [`Row`] |
//! | know a report's keys and types without running it | [`commands::REPORTS`] |
//! | list the commands and their options | [`commands::DECLARATIONS`] |
//! | get warnings and progress as they come, or cancel | [`Observer`] |
//!
//! Every command reads a chunk of records at a time, and gives the same output on any number of
//! threads. Without the features `threads` and `files`, the crate builds for WebAssembly.

// The spec may deprecate any code that this crate names, and that must not break the build.
#![allow(deprecated)]

pub mod commands;
mod declaration;
mod error;
#[allow(missing_docs)]
mod generated;
mod job;
mod names;
mod notice;
mod observer;
mod options;
mod outcome;
mod output;
mod pipeline;
mod place;
mod printable;
mod report;
mod request;
mod source;
mod titles;
#[doc(hidden)]
pub mod wording;

pub use comarc;

pub use crate::commands::{Command, Product};
#[cfg(feature = "clap")]
#[doc(hidden)]
pub use crate::declaration::describe;
pub use crate::declaration::{Declaration, DeclaredOption, ValueType};
pub use crate::error::{Error, Result, WriteFailure, io_cause};
pub use crate::job::Job;
pub use crate::notice::{Level, Notice};
pub use crate::observer::{Observer, Progress};
pub use crate::options::{CarrierName, JobOptions};
pub use crate::outcome::{Outcome, Status, Totals};
pub use crate::output::{Format, Output};
pub use crate::place::Place;
pub use crate::printable::printable;
pub use crate::report::row::{Cell, Column, Kind, Row};
pub use crate::request::Request;
pub use crate::source::Source;
pub use crate::titles::TitleFilter;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
