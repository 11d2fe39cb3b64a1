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
mod help;
mod input;
mod locale;
mod misuse;
mod output;
mod settings;
mod wording;

use std::ffi::OsString;
use std::io::Write;
use std::process::ExitCode;

use crate::wording::say;
use clap::error::ErrorKind;
use comarc_jobs::Status;

use crate::arguments::Arguments;
use crate::console::Console;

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
    let arguments: Vec<_> = arguments.into_iter().collect();
    let language = locale::asked_for(&arguments).unwrap_or_else(locale::of_environment);
    // Translating all the help is most of the start-up time, so it is done only where the command
    // line asks for help or is wrong.
    let matches = Arguments::command().try_get_matches_from(&arguments);
    if let Ok(parsed) = matches.and_then(|matches| Arguments::from_matches(&matches)) {
        return execute::execute(parsed, language) as u8;
    }
    let mut command = help::command(language);
    let matches = command.try_get_matches_from_mut(&arguments);
    let error = match matches.and_then(|matches| Arguments::from_matches(&matches)) {
        Ok(parsed) => return execute::execute(parsed, language) as u8,
        Err(error) => error,
    };
    let help = || help::translated(&error.render().ansi().to_string(), language);
    // Where these cannot be written, there is nowhere to say so.
    let _ = match error.kind() {
        ErrorKind::DisplayHelp | ErrorKind::DisplayVersion => {
            write!(anstream::stdout(), "{}", help())
        }
        ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => {
            write!(anstream::stderr(), "{}", help())
        }
        _ => {
            Console::new(language).error(&misuse::message(&error));
            let named = arguments.iter().skip(1).find_map(|name| command.find_subcommand(name));
            let command = named.and_then(clap::Command::get_bin_name).unwrap_or("comarc");
            writeln!(anstream::stderr(), "{}", say!(SeeHelp { command }).localize(language))
        }
    };
    (if error.use_stderr() { Status::Failed } else { Status::Done }) as u8
}
