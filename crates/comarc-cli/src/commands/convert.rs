//! `comarc convert`.

use clap::Args;

use crate::arguments::CarrierName;
use crate::console::Console;
use crate::failure::Outcome;
use crate::input::Input;
use crate::output::Output;
use crate::rewrite::Rewrite;

#[derive(Debug, Args)]
pub(crate) struct Options {
    #[command(flatten)]
    input: Input,

    /// The carrier to write; json is MARC-in-JSON, a record a line
    #[arg(long, value_name = "CARRIER")]
    to: CarrierName,
}

pub(super) fn run(options: &Options, console: &Console) -> Outcome {
    let output = Output::apart_from(None, console)?;
    Rewrite::run(&options.input, Some(options.to), output, console, |_, record| {
        Ok(Some(record.clone()))
    })?
    .finish(console)
}
