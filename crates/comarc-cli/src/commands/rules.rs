//! `comarc rules`.

use std::io::Write;

use clap::Args;
use comarc::codes::Rule;
use comarc::say;

use crate::console::{Console, severity_label};
use crate::failure::Outcome;
use crate::names;
use crate::output::Output;

#[derive(Debug, Args)]
pub(crate) struct Options {
    /// The rule to show [default: all]
    rule: Option<String>,
}

pub(super) fn run(options: &Options, console: &Console) -> Outcome {
    let chosen = options.rule.as_deref().map(names::rule).transpose()?;
    let mut output = Output::apart_from(None, console)?;
    let rules = Rule::ALL.iter().filter(|&&rule| chosen.is_none_or(|chosen| chosen == rule));
    for (index, rule) in rules.enumerate() {
        let separator = if index == 0 { "" } else { "\n" };
        writeln!(
            output,
            "{separator}{rule} ({})",
            console.words(&severity_label(rule.severity()).0)
        )?;
        writeln!(output, "  {}", console.words(&rule.labels().into()))?;
        let wrong = rule.wrong_example().map(|example| (say!(WrongExample), example));
        for (heading, example) in
            wrong.into_iter().chain([(say!(RightExample), rule.right_example())])
        {
            writeln!(output, "  {}:", console.words(&heading))?;
            for line in example.lines() {
                writeln!(output, "    {}", console.words(&line.into()))?;
            }
        }
    }
    output.finish(console)
}
