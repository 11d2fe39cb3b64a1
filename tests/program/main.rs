//! The program, run as a user runs it: a module for each command, and some for what they share.

mod bind;
mod check;
mod claims;
mod codes;
mod convert;
mod docs;
mod explain;
mod files;
mod fix;
mod gaps;
mod help;
mod inventory;
#[cfg(target_os = "linux")]
mod limits;
mod marc21;
mod output;
mod released;
mod reports;
mod rules;
mod settings;
mod shared;
mod statement;
mod summarize;
mod support;
mod tables;
mod titles;
mod units;
