//! Shows what a rule means, with a wrong and a right example.

use comarc::Text;
use comarc::codes::Rule;

use super::Product;
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::names;
use crate::notice::severity_label;
use crate::outcome::Outcome;
use crate::output::Format;
use crate::pipeline::{Emitter, Pipeline};
use crate::report::row::row;
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "rules",
    about: || say!(AboutRules),
    example: "binding-mismatch",
    reads_records: false,
    picks_titles: false,
    has_formats: false,
    options: Options::DECLARED,
    reports: &[("rules", RuleRow::COLUMNS)],
};

options! {
    /// The rule to show, in place of all.
    #[help(FlagRule)]
    pub rule: Option<String>,
}

impl Options {
    pub(super) fn product(&self) -> Product {
        Product::Text
    }
}

row! {
    RuleRow<'a>(rule: Rule, out: &Emitter<'_>) {
        rule: Rule, ColumnRule = rule.name();
        severity: Severity, ColumnSeverity = out.severity_cell(rule.severity());
        label: Text, ColumnLabel = out.words(&rule.labels().into());
        wrong: Text | null, WrongExample = rule.wrong_example();
        right: Text, RightExample = rule.right_example();
    }
}

/// Writes text, or in another format a row for each rule.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let chosen = options.rule.as_deref().map(names::rule).transpose()?;
    let mut rules = Rule::ALL.iter().copied().filter(|&rule| chosen.is_none_or(|it| it == rule));
    let is_text = job.output.format == Format::Text;
    let mut pipeline =
        if is_text { Pipeline::plain(job) } else { Pipeline::report(job, RuleRow::COLUMNS) }?;
    let write = if is_text { write_text } else { write_row };
    pipeline.emit(|out| rules.try_for_each(|rule| write(rule, out)))?;
    pipeline.finish()
}

fn write_text(rule: Rule, out: &mut Emitter<'_>) -> Result {
    out.start_paragraph();
    out.line(format_args!("{rule} ({})", out.words(&severity_label(rule.severity()).0)))?;
    out.say(2, &rule.labels().into())?;
    let wrong = rule.wrong_example().map(|example| (say!(WrongExample), example));
    for (heading, example) in wrong.into_iter().chain([(say!(RightExample), rule.right_example())])
    {
        out.say(2, &Text::join([heading, ":".into()], ""))?;
        example.lines().try_for_each(|line| out.say(4, &line.into()))?;
    }
    Ok(())
}

fn write_row(rule: Rule, out: &mut Emitter<'_>) -> Result {
    out.row(&RuleRow::cells(rule, out))
}
