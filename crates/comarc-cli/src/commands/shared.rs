//! `comarc shared`.

use clap::Args;
use clap::builder::NonEmptyStringValueParser;
use comarc::codes::Severity;
use comarc::{SharedLevel, say};
use jiff::Timestamp;
use jiff::tz::TimeZone;

use crate::console::Console;
use crate::failure::Outcome;
use crate::input::Input;
use crate::output::Output;
use crate::rewrite::{Destination, Rewrite};

#[derive(Debug, Args)]
pub(crate) struct Options {
    #[command(flatten)]
    input: Input,

    #[command(flatten)]
    destination: Destination,

    /// Write this as 998 e for each title that is subscribed and has none
    #[arg(long, value_name = "MARK", value_parser = NonEmptyStringValueParser::new())]
    subscribed_mark: Option<String>,

    /// The year in which a title must be subscribed [default: this year]
    #[arg(long, value_parser = clap::value_parser!(u16).range(1..=9999))]
    year: Option<u16>,
}

pub(super) fn run(options: &Options, console: &Console) -> Outcome {
    let mut level = SharedLevel::new();
    if let Some(mark) = &options.subscribed_mark {
        let this_year = || TimeZone::UTC.to_datetime(Timestamp::now()).year().unsigned_abs();
        level = level.with_subscribed_mark(options.year.unwrap_or_else(this_year), mark);
    }
    let output = Output::apart_from(Some(&options.input), console)?;
    Rewrite::run(&options.input, options.destination.to, output, console, |place, record| {
        let shared = level.share(record);
        shared.remarks.iter().for_each(|remark| console.remark(place, remark));
        let is_emptied =
            shared.record.fields().next().is_none() && shared.record.leader().is_none();
        if is_emptied {
            console.report(Severity::Warning, &place.with(say!(NothingToShare)));
        }
        Ok((!is_emptied).then_some(shared.record))
    })?
    .finish(console)
}
