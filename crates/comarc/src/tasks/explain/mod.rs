//! Holdings fields in words.

mod numbering;
mod values;

use std::fmt;

use comarc_codes::grammars::numbering::Token;
use comarc_codes::{Code, Language, Rule, SubfieldKind, SubfieldSpec};
use comarc_record::{Damage, Record};

use crate::diagnostic::{Diagnostic, Error, Text};
use crate::holdings::run::{Part, TitleRun};
use crate::holdings::{Holding, holdings};
use crate::say;
use crate::settings::Settings;
use crate::values::internal_notes::without_internal_notes;

/// Who will read an explanation.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Audience {
    /// The library's staff, who see everything.
    Staff,
    /// The public, who see neither internal notes nor the library's dealings, such as prices,
    /// suppliers and orders. A numbering that cannot be read and a subfield that the spec does not
    /// describe might be either, so they are left out too, as is all that has nothing left to show.
    Public,
}

impl Audience {
    /// What this audience may be told of a record that cannot be read. The cause may quote the
    /// record, notes and all, so the public is not told it.
    pub fn damage(self, damage: &Damage) -> Diagnostic {
        match self {
            Self::Staff => damage.into(),
            Self::Public => Diagnostic::new(Rule::UnreadableRecord, say!(RecordWithheld)),
        }
    }
}

/// One holdings field in words.
#[derive(Debug, Clone)]
pub struct Explanation<'a> {
    holding: Holding<'a>,
    lines: Vec<Line>,
}

/// One statement of an explanation: a subfield or indicator, or a detail of one.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Line {
    subfield: Option<char>,
    label: Text,
    text: Option<Text>,
    details: Vec<Line>,
}

impl Line {
    fn new(label: impl Into<Text>, text: impl Into<Text>) -> Self {
        Self { text: Some(text.into()), ..Self::of_details(label, Vec::new()) }
    }

    fn of_details(label: impl Into<Text>, details: Vec<Self>) -> Self {
        Self { subfield: None, label: label.into(), text: None, details }
    }

    /// The line without the details that say nothing, if it says anything itself.
    fn without_blanks(mut self) -> Option<Self> {
        self.details = self.details.into_iter().filter_map(Self::without_blanks).collect();
        let has_text = self.text.as_ref().is_some_and(|text| !text.to_string().trim().is_empty());
        (has_text || !self.details.is_empty()).then_some(self)
    }

    /// The code of the subfield that it explains.
    pub fn subfield(&self) -> Option<char> {
        self.subfield
    }

    /// What it is about.
    pub fn label(&self) -> &Text {
        &self.label
    }

    /// What it says; `None` where its details say everything.
    pub fn text(&self) -> Option<&Text> {
        self.text.as_ref()
    }

    /// The statements under it, such as a subfield's elements.
    pub fn details(&self) -> &[Self] {
        &self.details
    }

    fn write(&self, depth: usize, lines: &mut Vec<Text>) {
        let head = [Text::from("  ".repeat(depth)), self.label.clone(), ":".into()];
        let text = self.text.iter().flat_map(|text| [" ".into(), text.clone()]);
        lines.push(Text::join(head.into_iter().chain(text), ""));
        self.details.iter().for_each(|detail| detail.write(depth + 1, lines));
    }
}

impl<'a> Explanation<'a> {
    /// The field that it explains.
    pub fn holding(&self) -> Holding<'a> {
        self.holding
    }

    /// Its statements, in the field's order.
    pub fn lines(&self) -> &[Line] {
        &self.lines
    }

    /// All of it as indented lines, under the field's tag and name. A line break in a value stays
    /// inside its line, where a terminal's escaping finds it.
    pub fn text_lines(&self) -> Vec<Text> {
        let kind = self.holding.kind();
        let mut lines = vec![Text::join([Text::from(kind.tag()), kind.labels().into()], " ")];
        self.lines.iter().for_each(|line| line.write(1, &mut lines));
        lines
    }

    /// Its [lines of text](Self::text_lines) in a language.
    pub fn localize(&self, language: Language) -> impl fmt::Display + '_ {
        fmt::from_fn(move |out| {
            write!(out, "{}", Text::join(self.text_lines(), "\n").localize(language))
        })
    }
}

impl fmt::Display for Explanation<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.localize(Language::default()).fmt(out)
    }
}

/// Each holdings field of a record in words. What cannot be read is said to be so.
pub fn explain(record: &Record, audience: Audience) -> impl Iterator<Item = Explanation<'_>> {
    explain_with(record, audience, &Settings::default())
}

/// Like [`explain`], with a library's labels for its own codes.
pub fn explain_with<'a>(
    record: &'a Record,
    audience: Audience,
    settings: &Settings,
) -> impl Iterator<Item = Explanation<'a>> + use<'a> {
    let settings = settings.clone();
    let mut parts = TitleRun::of(record).into_parts().into_iter().peekable();
    holdings(record).filter_map(move |holding| {
        let is_own =
            |part: &Part<'_>| part.field().holding().field().index() == holding.field().index();
        let own: Vec<_> = std::iter::from_fn(|| parts.next_if(is_own)).collect();
        let lines = Explainer { holding, audience, settings: &settings }.lines(&own);
        (audience == Audience::Staff || !lines.is_empty()).then_some(Explanation { holding, lines })
    })
}

struct Explainer<'a> {
    holding: Holding<'a>,
    audience: Audience,
    settings: &'a Settings,
}

impl Explainer<'_> {
    /// `parts` are the field's in its title's run, one for each numbering.
    fn lines(&self, parts: &[Part<'_>]) -> Vec<Line> {
        let (holding, mut parts) = (self.holding, parts.iter());
        if let Err(fault) = holding.ensure_readable() {
            return vec![Line::new(holding.kind().tag(), fault.message().clone())];
        }
        let mut lines: Vec<_> = (0..2).filter_map(|position| self.indicator(position)).collect();
        for subfield in holding.field().subfields() {
            let line = match holding.kind().subfield(subfield.code) {
                Some(spec) if self.is_public() && !is_for_the_public(spec, subfield.value) => {
                    continue;
                }
                Some(spec) if spec.kind() == SubfieldKind::Numbering => {
                    self.numbering(spec, subfield.value, parts.next())
                }
                Some(spec) => self.value(spec, subfield.value),
                None if self.is_public() => continue,
                None => {
                    let label = [
                        format!("${}", subfield.code).into(),
                        in_brackets(say!(UndescribedSubfield)),
                    ];
                    Line::new(Text::join(label, " "), subfield.value)
                }
            };
            let line = Line { subfield: Some(subfield.code), ..line };
            lines.extend(if self.is_public() { line.without_blanks() } else { Some(line) });
        }
        let level = holding.as_summary().and_then(|summary| summary.reporting_level());
        lines
            .extend(level.map(Code::from).map(|code| Line::new(code.list().labels(), coded(code))));
        lines
    }

    fn indicator(&self, position: usize) -> Option<Line> {
        let list = self.holding.kind().indicator(position)?;
        let text =
            self.holding.indicator(position)?.map_or_else(|fault| fault.message().clone(), coded);
        Some(Line::new(list.labels(), text))
    }

    fn is_public(&self) -> bool {
        self.audience == Audience::Public
    }

    /// Typed text as this audience may see it.
    fn visible<'t>(&self, text: &'t str) -> std::borrow::Cow<'t, str> {
        if self.is_public() { without_internal_notes(text) } else { text.into() }
    }
}

fn is_for_the_public(spec: &SubfieldSpec, value: &str) -> bool {
    let public = without_internal_notes(value);
    // An internal note whose opening is mistyped may start anywhere before its end.
    let has_stray_end =
        spec.kind() != SubfieldKind::Numbering && public.contains(Token::InternalNoteClose.text());
    !(spec.is_internal() || has_stray_end || public.trim().is_empty())
}

fn in_brackets(text: impl Into<Text>) -> Text {
    Text::join(["(".into(), text.into(), ")".into()], "")
}

fn coded(code: Code) -> Text {
    Text::join([Text::from(code.labels()), format!("[{}]", code.code()).into()], " ")
}

fn not_read(value: &str, fault: &Error) -> Text {
    say!(ValueNotRead { value, cause: fault.message().clone() })
}
