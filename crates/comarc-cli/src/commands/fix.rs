//! `comarc fix`.

use clap::Args;
use comarc::check::tag_filter;
use comarc::codes::Severity;
use comarc::record::{PatchError, Record};
use comarc::{Fix, Text, say};

use crate::console::Console;
use crate::failure::{Failure, Outcome};
use crate::input::{Input, place_of, report_damage};
use crate::output::Output;
use crate::place::Place;
use crate::rewrite::{Destination, Rewrite, write_diff};

#[derive(Debug, Args)]
pub(crate) struct Options {
    #[command(flatten)]
    input: Input,

    #[command(flatten)]
    destination: Destination,

    /// Show the changes, and make none
    #[arg(long, conflicts_with = "to")]
    diff: bool,
}

pub(super) fn run(options: &Options, console: &Console) -> Outcome {
    let Options { input, destination: Destination { to }, diff } = options;
    if *diff {
        return show(input, console);
    }
    let output = Output::apart_from(None, console)?;
    let mut count = 0;
    // Another carrier, or several files joined into one, cannot keep the input's bytes.
    if to.is_some() || input.is_several() {
        Rewrite::run(input, *to, output, console, |place, record| {
            count += listed_fixes(place, record, console).len();
            Ok(Some(comarc::fixed(record)))
        })?
        .finish(console)?;
    } else {
        count = patch(input, output, console)?;
    }
    if !console.has_failed() {
        console.note(&say!(ValuesFixed { count }));
    }
    Ok(())
}

fn show(input: &Input, console: &Console) -> Outcome {
    let mut output = Output::apart_from(Some(input), console)?;
    let mut count = 0;
    input.each_record(console, |place, record| {
        let fixes = comarc::fixes(record).count();
        if fixes > 0 {
            count += fixes;
            write_diff(&mut output, console, place, record, &comarc::fixed(record))?;
        }
        Ok(())
    })?;
    output.finish(console)?;
    console.note(&say!(ValuesToFix { count }));
    Ok(())
}

/// Copies the input with only the fixed values changed, and gives their number.
fn patch(input: &Input, output: Output, console: &Console) -> Outcome<usize> {
    let mut output = output.for_records()?;
    // Each changed record's number, with its number of fixes.
    let mut changed: Vec<(u64, usize)> = Vec::new();
    input.each_reader(console, |file, reader| {
        let mut number = 0;
        let patched = reader.patch(&mut output, &tag_filter(), |read| {
            number += 1;
            let place = place_of(file, number, read);
            let read = read.inspect_err(|damage| report_damage(console, place, damage));
            let fixes = read.map(|record| listed_fixes(place, record, console)).unwrap_or_default();
            changed.extend((!fixes.is_empty()).then_some((number, fixes.len())));
            fixes.iter().map(Fix::replacement).collect()
        });
        for refusal in patched.map_err(failure)? {
            if let Ok(index) =
                changed.binary_search_by_key(&refusal.record(), |&(number, _)| number)
            {
                changed[index].1 = 0;
            }
            let place = Place::at(file, refusal.record(), Some(refusal.position()));
            console.report(
                Severity::Error,
                &place.with(say!(FixNotMade { cause: refusal.obstacle() })),
            );
        }
        Ok(())
    })?;
    output.finish(console)?;
    Ok(changed.iter().map(|(_, fixes)| fixes).sum())
}

fn failure(error: PatchError) -> Failure {
    match error {
        PatchError::Read(error) => Failure::Read(error),
        PatchError::Write(error) => Failure::Write(error),
        other => Failure::Refused(other.to_string().into()),
    }
}

/// A record's fixes, each of them listed on standard error.
fn listed_fixes<'r>(place: Place<'_>, record: &'r Record, console: &Console) -> Vec<Fix<'r>> {
    let list = |fix: &Fix<'_>| {
        let field = fix.holding().field();
        let subfield = fix.subfield().map_or_else(String::new, |code| format!(" ${code}"));
        let change = format!("{}{subfield} {} → {}", field.tag(), fix.old_value(), fix.new_value());
        console.note(&place.in_field(field.index(), field.line()).with(Text::from(change)));
    };
    comarc::fixes(record).inspect(list).collect()
}
