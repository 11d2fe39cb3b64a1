//! `comarc summarize`.

use clap::Args;
use comarc::record::Record;
use comarc::{Summarizer, say};

use crate::console::Console;
use crate::failure::Outcome;
use crate::input::Input;
use crate::output::Output;
use crate::place::Place;
use crate::rewrite::{Destination, Rewrite, write_diff};

#[derive(Debug, Args)]
pub(crate) struct Options {
    #[command(flatten)]
    input: Input,

    #[command(flatten)]
    destination: Destination,

    /// The library's code
    #[arg(long, value_name = "N")]
    sigla: String,

    /// Also propose years and completeness from the volumes; typed years always stay
    #[arg(long)]
    years: bool,

    /// Show the changes, and make none
    #[arg(long, conflicts_with = "to")]
    diff: bool,
}

pub(super) fn run(options: &Options, console: &Console) -> Outcome {
    let input = &options.input;
    let summarizer = Summarizer::new(&options.sigla)?.with_years(options.years);
    let (mut records, mut changed) = (0_u64, 0_u64);
    let mut summarize = |place: Place<'_>, record: &Record| {
        let summarized = summarizer.summarize(record);
        summarized.remarks.iter().for_each(|remark| console.remark(place, remark));
        records += 1;
        changed += u64::from(summarized.record != *record);
        summarized.record
    };

    let mut output = Output::apart_from(options.diff.then_some(input), console)?;
    if options.diff {
        input.each_record(console, |place, record| {
            let summarized = summarize(place, record);
            if summarized != *record {
                write_diff(&mut output, console, place, record, &summarized)?;
            }
            Ok(())
        })?;
        output.finish(console)?;
    } else {
        let to = options.destination.to;
        Rewrite::run(input, to, output, console, |place, record| {
            Ok(Some(summarize(place, record)))
        })?
        .finish(console)?;
    }
    console.note(&say!(RecordsChanged { records, changed }));
    Ok(())
}
