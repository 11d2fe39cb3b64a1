//! A module for each command.

pub(crate) mod bind;
pub(crate) mod check;
pub(crate) mod codes;
pub(crate) mod completions;
pub(crate) mod convert;
pub(crate) mod explain;
pub(crate) mod fix;
pub(crate) mod gaps;
pub(crate) mod inventory;
pub(crate) mod rules;
pub(crate) mod shared;
pub(crate) mod summarize;
pub(crate) mod units;
mod whereabouts;

use crate::arguments::Command;
use crate::console::Console;
use crate::failure::Outcome;

pub(crate) fn run(command: Command, console: &Console) -> Outcome {
    match &command {
        Command::Check(options) => check::run(options, console),
        Command::Explain(options) => explain::run(options, console),
        Command::Codes(options) => codes::run(options, console),
        Command::Rules(options) => rules::run(options, console),
        Command::Units(options) => units::run(options, console),
        Command::Gaps(options) => gaps::run(options, console),
        Command::Bind(options) => bind::run(options, console),
        Command::Fix(options) => fix::run(options, console),
        Command::Convert(options) => convert::run(options, console),
        Command::Summarize(options) => summarize::run(options, console),
        Command::Shared(options) => shared::run(options, console),
        Command::Inventory(options) => inventory::run(options, console),
        Command::Completions(options) => completions::run(options, console),
    }
}
