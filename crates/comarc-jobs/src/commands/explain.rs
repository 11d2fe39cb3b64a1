//! Puts each holdings field in words.

use comarc::{Audience, Explanation, Holding, Line, Text};

use super::Product;
use super::cells::RecordRow;
use super::title_runs::{TitleRuns, settings_with_today};
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::outcome::Outcome;
use crate::output::Format;
use crate::pipeline::{Emitter, Entry, Pipeline};
use crate::report::row::row;
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "explain",
    about: || say!(AboutExplain),
    example: "--field '997 11 $m no.\\1-4+6-10' --lang sl",
    reads_records: true,
    picks_titles: true,
    has_formats: false,
    options: Options::DECLARED,
    reports: &[("explain", ExplanationRow::COLUMNS)],
};

options! {
    /// Leave out what is not for the public, and whatever might hide it.
    #[help(FlagPublic)]
    #[arg(long)]
    pub public: bool,

    /// Explain only the records with these numbers, from 1 in each source.
    #[arg(skip)]
    pub records: Vec<u64>,
}

impl Options {
    pub(super) fn product(&self) -> Product {
        Product::Text
    }
}

row! {
    /// One line of a field's explanation.
    ExplanationRow<'a>(entry: &'a Entry<'_>, holding: Holding<'_>, line: RowContent, out: &Emitter<'_>) {
        ..RecordRow(entry, out);
        tag: Text, ColumnTag = holding.kind().tag();
        field: Number, ColumnField = holding.field().index() + 1;
        depth: Number, ColumnDepth = line.depth;
        subfield: Text | null, ColumnSubfield = line.subfield.map(String::from);
        label: Text, ColumnLabel = line.label;
        text: Text | null, ColumnValue = line.text;
    }
}

/// A line in the report's language. The field's own has depth 0, and for staff the field's text form.
struct RowContent {
    depth: u64,
    subfield: Option<char>,
    label: String,
    text: Option<String>,
}

/// Writes indented text, or in another format a row for each of its lines.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let audience = if options.public { Audience::Public } else { Audience::Staff };
    let settings = settings_with_today(&job);
    let is_text = job.output.format == Format::Text;
    let mut pipeline = if is_text {
        Pipeline::plain(job)
    } else {
        Pipeline::report(job, ExplanationRow::COLUMNS)
    }?;
    let scope = TitleRuns::scope(comarc::record_form_tags()).for_audience(audience);
    pipeline.each_record(&scope, |entry, out| {
        if !options.records.is_empty() && !options.records.contains(&entry.place.record) {
            return Ok(());
        }
        for (index, explanation) in
            comarc::explain_with(entry.record, audience, &settings).enumerate()
        {
            if is_text {
                write_text(entry, index == 0, &explanation, out)?;
            } else {
                write_rows(entry, audience, &explanation, out)?;
            }
        }
        Ok(())
    })?;
    pipeline.finish()
}

fn write_text(
    entry: &Entry<'_>,
    is_first: bool,
    explanation: &Explanation<'_>,
    out: &mut Emitter<'_>,
) -> Result {
    if is_first {
        out.start_paragraph();
        let title = entry.title().map(|title| Text::from(&*title));
        out.say(0, &Text::join([entry.place.describe()].into_iter().chain(title), ": "))?;
    }
    explanation.text_lines(out.language()).try_for_each(|line| out.say_unmarked(line))
}

fn write_rows(
    entry: &Entry<'_>,
    audience: Audience,
    explanation: &Explanation<'_>,
    out: &mut Emitter<'_>,
) -> Result {
    let holding = explanation.holding();
    let heading = RowContent {
        depth: 0,
        subfield: None,
        label: holding.kind().label(out.language()).into(),
        text: (audience == Audience::Staff).then(|| holding.field().to_string()),
    };
    out.row(&ExplanationRow::cells(entry, holding, heading, out))?;
    write_lines(entry, holding, explanation.lines(), 1, out)
}

fn write_lines(
    entry: &Entry<'_>,
    holding: Holding<'_>,
    lines: &[Line],
    depth: u64,
    out: &mut Emitter<'_>,
) -> Result {
    for line in lines {
        let words = |text| comarc::without_non_sorting_marks(&out.words(text)).into_owned();
        let content = RowContent {
            depth,
            subfield: line.subfield(),
            label: words(line.label()),
            text: line.text().map(words),
        };
        out.row(&ExplanationRow::cells(entry, holding, content, out))?;
        write_lines(entry, holding, line.details(), depth + 1, out)?;
    }
    Ok(())
}
