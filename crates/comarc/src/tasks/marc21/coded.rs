//! Statements as captions (853 to 855) and coded holdings (863 to 865).

use std::fmt;

use super::category::Category;
use super::issues::{Break, Issues};
use super::notes;
use super::statement::{Caption, Segment, Statement};
use super::writer::{RecordWriter, TooLong};
use crate::values::Years;

const NO_CAPTION: &str = "(*)";

/// Subfield 8 of a coded field: the number of its captions field, and its place among those that
/// share that.
#[derive(Debug, Clone, Copy)]
pub(super) struct FieldLink {
    number: usize,
    sequence: usize,
}

impl fmt::Display for FieldLink {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}.{}", self.number, self.sequence)
    }
}

/// How one statement is written.
enum Form {
    /// A field for each segment. They all have the same captions, and this is the first one's link.
    Coded(FieldLink),
    /// As text, since it cannot be coded. The link number 0 would say that the text replaces
    /// every coded field, so it has a number of its own.
    Textual(usize),
    /// Not at all, since it says nothing.
    Omitted,
}

/// The statements of one record, with their links.
pub(super) struct CodedStatements<'s> {
    statements: &'s [Statement<'s>],
    /// One for each statement.
    forms: Vec<Form>,
}

/// The links given so far in one category.
#[derive(Default)]
struct LinkCounter<'s> {
    number: usize,
    sequence: usize,
    /// The last statement, if it was coded.
    previous: Option<&'s Statement<'s>>,
}

impl<'s> LinkCounter<'s> {
    /// Readers put volumes in the order of their links. So each change of captions starts a new
    /// captions field, even where an earlier one has the same captions.
    fn next(&mut self, statement: &'s Statement<'s>) -> Form {
        if statement.is_empty() {
            return Form::Omitted;
        }
        if !can_be_coded(statement) {
            self.previous = None;
            self.number += 1;
            return Form::Textual(self.number);
        }
        if !self.previous.is_some_and(|previous| captions(previous).eq(captions(statement))) {
            self.number += 1;
            self.sequence = 0;
        }
        self.previous = Some(statement);
        let first = FieldLink { number: self.number, sequence: self.sequence + 1 };
        self.sequence += statement.segments.len();
        Form::Coded(first)
    }
}

impl<'s> CodedStatements<'s> {
    pub(super) fn new(statements: &'s [Statement<'s>]) -> Self {
        let mut counters = Category::ALL.map(|_| LinkCounter::default());
        let forms = statements
            .iter()
            .map(|statement| counters[statement.heading.category as usize].next(statement))
            .collect();
        Self { statements, forms }
    }

    /// The link of a statement's segment, both given by their indexes, if it is coded.
    pub(super) fn link(&self, statement: usize, segment: usize) -> Option<FieldLink> {
        match self.forms[statement] {
            Form::Coded(first) => Some(FieldLink { sequence: first.sequence + segment, ..first }),
            Form::Textual(_) | Form::Omitted => None,
        }
    }

    /// Writes all fields in the order of their tags.
    pub(super) fn write(&self, writer: &mut RecordWriter<'_>) -> Result<(), TooLong> {
        for (statement, form) in self.by_category() {
            if let Form::Coded(FieldLink { number, sequence: 1 }) = form {
                write_captions(statement, *number, writer)?;
            }
        }
        for (statement, form) in self.by_category() {
            if let Form::Coded(first) = form {
                for (sequence, segment) in (first.sequence..).zip(&statement.segments) {
                    write_segment(statement, segment, FieldLink { sequence, ..*first }, writer)?;
                }
            }
        }
        for (statement, form) in self.by_category() {
            if let Form::Textual(number) = form {
                statement.write_textual(*number, writer)?;
            }
        }
        Ok(())
    }

    fn by_category(&self) -> impl Iterator<Item = (&Statement<'s>, &Form)> {
        Category::ALL.into_iter().flat_map(|category| {
            let all = self.statements.iter().zip(&self.forms);
            all.filter(move |(statement, _)| statement.heading.category == category)
        })
    }
}

/// A coded field needs at least one value, and that of an index takes no range.
fn can_be_coded(statement: &Statement<'_>) -> bool {
    let is_index = statement.heading.category == Category::Index;
    statement.segments.iter().all(|segment| {
        let has_value = parts(statement, segment).next().is_some();
        has_value && !(is_index && has_range(statement, segment))
    })
}

fn write_captions(
    statement: &Statement<'_>,
    link_number: usize,
    writer: &mut RecordWriter<'_>,
) -> Result<(), TooLong> {
    let category = statement.heading.category;
    // 3 is "unknown" for whether it can be compressed, and for whether the captions are verified.
    let indicators = if category == Category::Index { [' ', ' '] } else { ['3', '3'] };
    writer.start_field(category.captions_tag(), indicators);
    writer.formatted("8", link_number)?;
    captions(statement).try_for_each(|(code, caption)| writer.subfield(code, caption))
}

fn write_segment(
    statement: &Statement<'_>,
    segment: &Segment<'_>,
    link: FieldLink,
    writer: &mut RecordWriter<'_>,
) -> Result<(), TooLong> {
    let category = statement.heading.category;
    // 865 has no indicator for a summary.
    let is_index_summary = category == Category::Index && statement.is_summary;
    let level = if is_index_summary { ' ' } else { statement.encoding_level() };
    let compression = if has_range(statement, segment) { '0' } else { '1' };
    writer.start_field(category.coded_tag(), [level, compression]);
    writer.formatted("8", link)?;
    for part in parts(statement, segment) {
        writer.formatted(part.code, part.value)?;
    }
    if let Some(title) = &statement.heading.title {
        writer.subfield("o", title)?;
    }
    match segment.after {
        Break::Gap => writer.subfield("w", "g")?,
        Break::Unpublished => writer.subfield("w", "n")?,
        Break::None | Break::NoGap => {}
    }
    notes::write_joined([&segment.notes].into_iter(), writer)
}

/// A level of numbering or the year. Its caption and its value stand under the same code.
struct CodedPart<'s> {
    code: &'static str,
    caption: &'s str,
    value: CodedValue<'s>,
}

enum CodedValue<'s> {
    Typed(&'s str),
    Issues(Issues<'s>),
    Years(Years),
}

impl fmt::Display for CodedValue<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Typed(text) => text.fmt(out),
            Self::Issues(issues) => issues.fmt(out),
            Self::Years(years) => years.fmt(out),
        }
    }
}

fn parts<'s>(
    statement: &'s Statement<'s>,
    segment: &'s Segment<'s>,
) -> impl Iterator<Item = CodedPart<'s>> {
    let heading = statement.heading;
    let levels = heading.levels.iter().map(|it| (it.caption(), CodedValue::Typed(&it.number)));
    let issues = segment.issues.map(|it| (statement.issue_caption, CodedValue::Issues(it)));
    let enumeration = ["a", "b", "c"].into_iter().zip(levels.chain(issues)).map(
        |(code, (Caption(caption), value))| CodedPart {
            code,
            caption: caption.unwrap_or(NO_CAPTION),
            value,
        },
    );
    let alternative = segment.alternative.map(CodedValue::Issues);
    let alternative = alternative.map(|value| CodedPart { code: "g", caption: NO_CAPTION, value });
    let year =
        segment.years.map(CodedValue::Years).or(heading.year.as_deref().map(CodedValue::Typed));
    let year = year.map(|value| CodedPart { code: "i", caption: "(year)", value });
    enumeration.chain(alternative).chain(year)
}

/// The subfields of a statement's captions field.
fn captions<'s>(statement: &'s Statement<'s>) -> impl Iterator<Item = (&'static str, &'s str)> {
    parts(statement, &statement.segments[0]).map(|part| (part.code, part.caption))
}

fn has_range(statement: &Statement<'_>, segment: &Segment<'_>) -> bool {
    parts(statement, segment).any(|part| match part.value {
        CodedValue::Typed(text) => text.contains('-'),
        CodedValue::Issues(issues) => issues.count > 1,
        CodedValue::Years(years) => years.to_string().contains('-'),
    })
}
