//! The `comarc` program, which checks, explains, repairs and converts COMARC/H library holdings.
//!
//! ```text
//! cargo install comarc-cli
//! comarc check export.mrc
//! ```
//!
//! To do the same from Rust, use the crate `comarc-jobs`. This one has no API.

mod arguments;
mod console;
mod execute;
#[allow(unreachable_pub)]
mod generated;
mod input;
mod locale;
mod output;
mod settings;
mod wording;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::Parser;

use crate::arguments::Arguments;

/// Runs the program on the process's arguments.
#[doc(hidden)]
pub fn run() -> ExitCode {
    // Windows' shells leave wildcards to the program.
    #[cfg(windows)]
    let arguments = wild::args_os();
    #[cfg(not(windows))]
    let arguments = std::env::args_os();
    run_with(arguments).into()
}

/// Runs the program on these arguments, of which the first is its name, and gives the exit status.
#[doc(hidden)]
pub fn run_with(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    match Arguments::try_parse_from(arguments) {
        Ok(arguments) => {
            let language = arguments.lang.unwrap_or_else(locale::language);
            execute::execute(arguments, language) as u8
        }
        Err(error) => {
            let _ = error.print();
            error.exit_code() as u8
        }
    }
}
