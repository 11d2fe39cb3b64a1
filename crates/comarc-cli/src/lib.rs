//! The `comarc` program, which checks, explains, repairs and converts COMARC/H library holdings.
//!
//! ```text
//! cargo install comarc-cli
//! comarc check export.mrc
//! ```
//!
//! To do the same from Rust, use the crate `comarc`. This one has no API.

mod arguments;
mod commands;
mod console;
mod failure;
mod input;
mod locale;
mod names;
mod output;
mod place;
mod report;
mod rewrite;
mod terminal;

use std::process::ExitCode;

use clap::Parser;

use crate::arguments::Arguments;
use crate::console::Console;

/// Runs the program on the process's arguments.
#[doc(hidden)]
pub fn run() -> ExitCode {
    let Arguments { command, lang, output } = Arguments::parse();
    let console = Console::new(lang.unwrap_or_else(locale::language), output);
    if let Err(failure) = commands::run(command, &console) {
        console.fail(failure);
    }
    console.exit_code()
}
