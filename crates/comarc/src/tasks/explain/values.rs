//! Subfields other than the numbering, in words.

use comarc_codes::{ElementKind, Grammar, SubfieldSpec};

use super::{Explainer, Line, coded, not_read};
use crate::diagnostic::{Error, Text};
use crate::holdings::ValueSpec;
use crate::say;
use crate::settings::Settings;
use crate::values::{CaptionNumber, Date, Element, Funder, SetMark, Years};

impl Explainer<'_> {
    pub(super) fn value(&self, spec: &'static SubfieldSpec, value: &str) -> Line {
        let value = &*self.visible(value);
        let is_judged = spec.syntax_rule(value).is_some();
        match spec.grammar().map(|grammar| in_words(grammar, value, self.settings)) {
            Some(Ok(Some(text))) => return Line::new(spec.labels(), text),
            Some(Err(fault)) if is_judged => {
                return Line::new(spec.labels(), not_read(value, &fault));
            }
            _ => {}
        }
        if Element::split(spec, value).any(|element| element.spec().is_some()) {
            return Line::of_details(
                spec.labels(),
                Element::split(spec, value)
                    .filter_map(|element| self.element(spec, element))
                    .collect(),
            );
        }
        Line::new(spec.labels(), self.listed(ValueSpec { subfield: spec, element: None }, value))
    }

    fn element(&self, subfield: &'static SubfieldSpec, element: Element<'_>) -> Option<Line> {
        let (letter, value) = (element.letter()?, element.value());
        let Some(spec) = element.spec() else {
            return Some(Line::new(say!(UndescribedSubfield), format!("{letter}{value}")));
        };
        let text = match spec.grammar().map(|grammar| in_words(grammar, value, self.settings)) {
            Some(Ok(Some(text))) => text,
            Some(Err(fault)) => not_read(value, &fault),
            _ => self.listed(ValueSpec { subfield, element: Some(spec) }, value),
        };
        Some(Line::new(spec.labels(), text))
    }

    fn listed(&self, spec: ValueSpec, value: &str) -> Text {
        if let Some(label) = self.settings.label_of(spec, value) {
            return labelled(label, value);
        }
        match spec.list().and_then(|list| list.get(value)) {
            Some(code) => coded(code),
            None if spec.has_closed_list() => say!(CodeNotListed { code: value }),
            None => value.into(),
        }
    }
}

/// `None` for a grammar whose values read well as they are.
fn in_words(grammar: Grammar, value: &str, settings: &Settings) -> Result<Option<Text>, Error> {
    Ok(Some(match grammar {
        Grammar::CaptionNumber => CaptionNumber::split(value).to_string().into(),
        Grammar::Date => {
            let date: Date = value.parse()?;
            Text::date(date.year(), date.month(), date.day())
        }
        Grammar::Years => {
            let years: Years = value.parse()?;
            let first = years.first().to_string();
            match years.last() {
                Some(last) if last == years.first() => first.into(),
                Some(last) => say!(YearsFromTo { first, last: last.to_string() }),
                None => say!(YearsOnwards { first }),
            }
        }
        Grammar::Funder => {
            let funder = Funder::parse(value)?;
            let (code, percent) = (funder.name(), funder.percent().to_string());
            let label = settings.label(ElementKind::Funder.name(), code);
            let funder = label.map_or_else(|| code.into(), |label| labelled(label, code));
            say!(FunderPays { funder, percent })
        }
        Grammar::SetMark => {
            let mark = SetMark::parse(value)?;
            say!(UnitOfSet {
                unit: mark.unit(),
                total: mark.total(),
                set: mark.set(),
                lead: mark.lead()
            })
        }
        _ => return Ok(None),
    }))
}

fn labelled(label: &Text, code: &str) -> Text {
    Text::join([label.clone(), format!("[{code}]").into()], " ")
}
