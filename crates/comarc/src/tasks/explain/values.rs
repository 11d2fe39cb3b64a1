//! Subfields other than the numbering, in words.

use comarc_codes::{Grammar, List, SubfieldSpec};

use super::{Explainer, Line, coded, not_read};
use crate::diagnostic::{Error, Text};
use crate::say;
use crate::values::{CaptionNumber, Date, Element, Funder, SetMark, Years};

impl Explainer<'_> {
    pub(super) fn value(&self, spec: &'static SubfieldSpec, value: &str) -> Line {
        let value = &*self.visible(value);
        let is_judged = spec.syntax_rule(value).is_some();
        match spec.grammar().map(|grammar| in_words(grammar, value)) {
            Some(Ok(Some(text))) => return Line::new(spec.labels(), text),
            Some(Err(fault)) if is_judged => {
                return Line::new(spec.labels(), not_read(value, &fault));
            }
            _ => {}
        }
        if Element::split(spec, value).any(|element| element.spec().is_some()) {
            return Line::of_details(
                spec.labels(),
                Element::split(spec, value).filter_map(element).collect(),
            );
        }
        Line::new(spec.labels(), listed(spec.list(), value))
    }
}

/// `None` for a grammar whose values read well as they are.
fn in_words(grammar: Grammar, value: &str) -> Result<Option<Text>, Error> {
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
            say!(FunderPays { funder: funder.name(), percent: funder.percent().to_string() })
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

fn element(element: Element<'_>) -> Option<Line> {
    let letter = element.letter()?;
    Some(match element.spec() {
        Some(spec) => Line::new(spec.labels(), listed(spec.list(), element.value())),
        None => Line::new(say!(UndescribedSubfield), format!("{letter}{}", element.value())),
    })
}

fn listed(list: Option<List>, value: &str) -> Text {
    match list.map(|list| (list, list.get(value))) {
        Some((_, Some(code))) => coded(code),
        Some((list, None)) if !list.is_open() => say!(CodeNotListed { code: value }),
        _ => value.into(),
    }
}
