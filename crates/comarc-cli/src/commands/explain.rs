//! `comarc explain`.

use std::io::{self, Write};

use clap::Args;
use comarc::codes::Severity;
use comarc::record::Damage;
use comarc::{Audience, Line, Text, say};

use crate::console::Console;
use crate::failure::Outcome;
use crate::input::{Input, report_damage};
use crate::output::Output;
use crate::place::Place;
use crate::terminal::printable;

#[derive(Debug, Args)]
pub(crate) struct Options {
    #[command(flatten)]
    input: Input,

    /// Leave out internal notes, inventory notes, and whatever might be one
    #[arg(long)]
    public: bool,
}

pub(super) fn run(options: &Options, console: &Console) -> Outcome {
    let audience = if options.public { Audience::Public } else { Audience::Staff };
    let mut output = Output::apart_from(Some(&options.input), console)?;
    let on_damage = |place: Place<'_>, damage: &Damage| {
        // A cause may quote the line that could not be read, notes and all.
        if options.public {
            console.report(Severity::Error, &place.with(say!(RecordWithheld)));
        } else {
            report_damage(console, place, damage);
        }
    };

    let mut separator = "";
    options.input.each_record_or(console, on_damage, |place, record| {
        for (index, explanation) in comarc::explain(record, audience).enumerate() {
            if index == 0 {
                let title = comarc::title(record).map(Text::from);
                let heading = title.map_or_else(|| place.describe(), |title| place.with(title));
                writeln!(
                    output,
                    "{}{}",
                    std::mem::replace(&mut separator, "\n"),
                    console.words(&heading)
                )?;
            }
            let holding = explanation.holding();
            writeln!(
                output,
                "{} {}",
                holding.kind().tag(),
                printable(holding.kind().label(console.language))
            )?;
            write_lines(explanation.lines(), 1, console, &mut output)?;
        }
        Ok(())
    })?;
    output.finish(console)
}

fn write_lines(
    lines: &[Line],
    depth: usize,
    console: &Console,
    output: &mut Output,
) -> io::Result<()> {
    for line in lines {
        let text = line.text().map_or_else(String::new, |text| format!(" {}", console.words(text)));
        writeln!(output, "{}{}:{text}", "  ".repeat(depth), console.words(line.label()))?;
        write_lines(line.details(), depth + 1, console, output)?;
    }
    Ok(())
}
