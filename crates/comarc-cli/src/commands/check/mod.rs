//! `comarc check`.

mod entry;
mod pipeline;
mod relay;
mod selection;
mod sink;
mod snippet;

use std::num::NonZeroUsize;

use clap::Args;
use comarc::codes::Severity;
use comarc::{Validator, say};

use self::pipeline::Pipeline;
use self::selection::Selection;
use self::sink::Sink;
use crate::console::Console;
use crate::failure::Outcome;
use crate::input::{Input, no_holdings};
use crate::report::FormatOption;

/// Beyond this many threads, reading the file in order is the limit.
const DEFAULT_THREADS: usize = 8;
const MOST_THREADS: usize = 64;

#[derive(Debug, Args)]
pub(crate) struct Options {
    #[command(flatten)]
    input: Input,

    #[command(flatten)]
    format: FormatOption,

    /// Leave out a rule's findings, everywhere or in one field or subfield
    #[arg(long, value_name = "RULE[:997m]", value_delimiter = ',')]
    ignore: Vec<String>,

    /// Report only these rules
    #[arg(long, value_name = "RULE[:997m]", value_delimiter = ',')]
    select: Vec<String>,

    /// Exit with 1 for warnings too
    #[arg(long)]
    deny_warnings: bool,

    /// Count findings and affected records by rule and subfield, in place of listing them
    #[arg(long)]
    statistics: bool,

    /// How many threads to use; the output is the same for any [default: one for each core, up to 8]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

pub(super) fn run(options: &Options, console: &Console) -> Outcome {
    let selection = Selection::new(&options.select, &options.ignore)?;
    let mut sink = Sink::new(options, console)?;
    let cores =
        || std::thread::available_parallelism().map_or(1, |cores| cores.get().min(DEFAULT_THREADS));
    let threads = options.jobs.map_or_else(cores, NonZeroUsize::get).min(MOST_THREADS);

    let (filter, mut validator) = (comarc::check::tag_filter(), Validator::new());
    let (mut records, mut fields, mut hidden_damage, mut files) = (0, 0, 0, 0);
    let mut notes = Vec::new();
    options.input.each_reader(console, |file, reader| {
        validator.start_file(file);
        let pipeline =
            Pipeline { file, filter: &filter, selection: &selection, detail: sink.detail() };
        let counts = pipeline.run(threads, reader, &mut validator, &mut sink)?;
        notes.extend(
            (counts.fields == 0 && counts.damaged == 0).then(|| no_holdings(file, counts.records)),
        );
        records += counts.records;
        fields += counts.fields;
        hidden_damage += if selection.hides_damage() { counts.damaged } else { 0 };
        files += 1;
        Ok(())
    })?;
    let totals = sink.finish()?;

    notes.iter().for_each(|note| console.note(note));
    if hidden_damage > 0 {
        console.report(Severity::Warning, &say!(UnreadableHidden { count: hidden_damage }));
    }
    if files > 0 {
        console.note(&say!(CheckTotals {
            records,
            fields,
            errors: totals.errors,
            warnings: totals.warnings
        }));
    }
    if totals.fixable > 0 {
        console.note(&say!(FixableTotal { count: totals.fixable }));
    }
    Ok(())
}
