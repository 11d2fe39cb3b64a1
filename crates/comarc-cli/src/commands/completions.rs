//! `comarc completions`.

use std::io::Write;

use clap::{Args, CommandFactory};
use clap_complete::Shell;

use crate::arguments::Arguments;
use crate::console::Console;
use crate::failure::Outcome;
use crate::output::Output;

#[derive(Debug, Args)]
pub(crate) struct Options {
    /// The shell to write the script for
    shell: Shell,
}

pub(super) fn run(options: &Options, console: &Console) -> Outcome {
    // The generator panics where it cannot write, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(options.shell, &mut Arguments::command(), "comarc", &mut script);
    let mut output = Output::apart_from(None, console)?;
    output.write_all(&script)?;
    output.finish(console)
}
