//! Puts each holdings field in words.

use comarc::{Audience, Explanation, Line, Text};

use super::Product;
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::outcome::Outcome;
use crate::output::Format;
use crate::pipeline::{Emitter, Entry, Pipeline, Scope};
use crate::report::row::{Cell, Column, columns};
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "explain",
    about: || say!(AboutExplain),
    example: "--field '997 11 $m no.\\1-4+6-10' --lang sl",
    reads_records: true,
    picks_titles: true,
    has_formats: false,
    options: Options::DECLARED,
    reports: &[("explain", COLUMNS)],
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

/// A field's own row has depth 0, and for staff the field's text form as its text.
const COLUMNS: &[Column] = columns![
    file: Text => ColumnFile,
    record: Number => ColumnRecord,
    id: Text | null => ColumnId,
    title: Text | null => ColumnTitle,
    tag: Text => ColumnTag,
    field: Number => ColumnField,
    depth: Number => ColumnDepth,
    subfield: Text | null => ColumnSubfield,
    label: Text => ColumnLabel,
    text: Text | null => ColumnValue,
];

/// Writes indented text, or in another format a row for each of its lines.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let audience = if options.public { Audience::Public } else { Audience::Staff };
    let settings = job.options.settings.clone();
    let is_text = job.output.format == Format::Text;
    let mut pipeline = if is_text { Pipeline::plain(job) } else { Pipeline::report(job, COLUMNS) }?;
    pipeline.each_record(&Scope::holdings().for_audience(audience), |entry, out| {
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
    let (place, holding) = (&entry.place, explanation.holding());
    let mut cells = vec![
        out.file_cell(place),
        place.record.into(),
        place.id.as_deref().into(),
        entry.title().into(),
        holding.kind().tag().into(),
        (holding.field().index() + 1).into(),
        0_u64.into(),
        Cell::Empty,
        holding.kind().label(out.language()).into(),
        (audience == Audience::Staff).then(|| holding.field().to_string()).into(),
    ];
    out.row(&cells)?;
    write_lines(explanation.lines(), 1, &mut cells, out)
}

fn write_lines(
    lines: &[Line],
    depth: u64,
    cells: &mut [Cell<'_>],
    out: &mut Emitter<'_>,
) -> Result {
    for line in lines {
        if let [.., own_depth, subfield, label, text] = cells {
            let words = |text| comarc::without_non_sorting_marks(&out.words(text)).into_owned();
            (*own_depth, *subfield) = (depth.into(), line.subfield().map(String::from).into());
            (*label, *text) = (words(line.label()).into(), line.text().map(words).into());
        }
        out.row(cells)?;
        write_lines(line.details(), depth + 1, cells, out)?;
    }
    Ok(())
}
