//! Holdings fields in words.

mod numbering;
mod values;

use std::fmt;

use comarc_codes::grammars::numbering::Token;
use comarc_codes::{Code, Language, Rule, SubfieldKind, SubfieldSpec};
use comarc_record::{Damage, Record};

use crate::diagnostic::{Diagnostic, Error, Text};
use crate::holdings::run::{Part, RunOptions, TitleRun};
use crate::holdings::{FormOrigin, Holding, PhysicalForms, holdings};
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
    pub fn text_lines(&self, language: Language) -> impl Iterator<Item = impl fmt::Display> {
        // The heading is `None`, and each line comes with its depth.
        let mut lines = vec![None];
        flatten(&self.lines, 1, &mut lines);
        let kind = self.holding.kind();
        lines.into_iter().map(move |line| {
            fmt::from_fn(move |out| {
                let Some((depth, line)) = line else {
                    return write!(out, "{} {}", kind.tag(), kind.label(language));
                };
                (0..depth).try_for_each(|_| out.write_str("  "))?;
                fmt::Display::fmt(&line.label.localize(language), out)?;
                let Some(text) = &line.text else { return out.write_str(":") };
                out.write_str(": ")?;
                fmt::Display::fmt(&text.localize(language), out)
            })
        })
    }

    /// Its [lines of text](Self::text_lines) together.
    pub fn localize(&self, language: Language) -> impl fmt::Display + '_ {
        fmt::from_fn(move |out| {
            let mut lines = self.text_lines(language).enumerate();
            lines.try_for_each(|(index, line)| {
                write!(out, "{}{line}", if index == 0 { "" } else { "\n" })
            })
        })
    }
}

/// Lists each line with its depth, followed by its details.
fn flatten<'l>(lines: &'l [Line], depth: usize, flat: &mut Vec<Option<(usize, &'l Line)>>) {
    for line in lines {
        flat.push(Some((depth, line)));
        flatten(&line.details, depth + 1, flat);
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

/// Like [`explain`], with a library's labels for its own codes and its issues per volume.
pub fn explain_with<'a>(
    record: &'a Record,
    audience: Audience,
    settings: &Settings,
) -> impl Iterator<Item = Explanation<'a>> + use<'a> {
    let settings = settings.clone();
    let run = TitleRun::of_with(record, RunOptions::from_settings(&settings, record));
    let mut parts = run.into_parts().into_iter().peekable();
    let forms = PhysicalForms::of(record);
    holdings(record).filter_map(move |holding| {
        let is_own =
            |part: &Part<'_>| part.field().holding().field().index() == holding.field().index();
        let own: Vec<_> = std::iter::from_fn(|| parts.next_if(is_own)).collect();
        let mut lines = Explainer { holding, audience, settings: &settings }.lines(&own);
        if !lines.is_empty() && holding.ensure_readable().is_ok() {
            lines.extend(inherited_form(holding, &forms));
        }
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
        let holding = self.holding;
        let mut parts = parts.iter();
        if let Err(fault) = holding.ensure_readable() {
            return vec![Line::new(holding.kind().tag(), fault.message().clone())];
        }
        let mut lines = Vec::with_capacity(holding.field().subfields().len() + 1);
        lines.extend((0..2).filter_map(|position| self.indicator(position)));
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

/// The physical form of a unit that names none itself, and where that comes from.
fn inherited_form(holding: Holding<'_>, forms: &PhysicalForms<'_>) -> Option<Line> {
    if holding.as_summary().is_some() {
        return None;
    }
    let (form, origin) = forms.of_field(holding)?;
    let code = Code::from(form);
    let text = match origin {
        FormOrigin::Field => return None,
        FormOrigin::Set => say!(FormFromSet { form: coded(code) }),
        FormOrigin::Record => say!(FormFromRecord { form: coded(code) }),
    };
    Some(Line::new(code.list().labels(), text))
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
    let [open, code_itself, close] = [" [", code.code(), "]"].map(Text::literal);
    Text::join([code.labels().into(), open, code_itself, close], "")
}

fn not_read(value: &str, fault: &Error) -> Text {
    say!(ValueNotRead { value, cause: fault.message().clone() })
}
