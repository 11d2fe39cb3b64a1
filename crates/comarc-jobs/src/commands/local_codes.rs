//! A library's own lists, as `codes` shows them.

use comarc::codes::{Language, List, label_contains};
use comarc::settings::LocalList;
use comarc::{Settings, Text};

use super::codes::{CodeRow, Options};
use crate::error::Result;
use crate::names;
use crate::output::Format;
use crate::pipeline::Emitter;
use crate::wording::say;

pub(super) type LocalCode<'s> = (&'s LocalList, &'s str, Option<&'s Text>);

/// The local codes that the options ask for. `standard` is the list that they name, if any.
pub(super) fn chosen<'s>(
    options: &Options,
    standard: Option<List>,
    settings: &'s Settings,
) -> Vec<LocalCode<'s>> {
    let is_named = |list: &&LocalList| match standard {
        Some(_) => list.standard() == standard,
        None => options.list.as_deref().is_none_or(|name| name == list.name()),
    };
    let has_text = |label: &Text, text| {
        Language::ALL.iter().any(|&it| label_contains(&label.localize(it).to_string(), text))
    };
    let lists = settings.lists().iter().filter(is_named);
    lists
        .flat_map(|list| list.codes().map(move |(code, label)| (list, code, label)))
        .filter(|(_, code, _)| options.code.as_deref().is_none_or(|wanted| wanted == *code))
        .filter(|(_, _, label)| {
            options.find.as_deref().is_none_or(|text| label.is_some_and(|it| has_text(it, text)))
        })
        .collect()
}

/// Refuses a code that a list of the library's alone lacks.
pub(super) fn ensure_has(list: &LocalList, code: Option<&str>) -> Result {
    let Some(code) = code.filter(|code| !list.contains(code)) else { return Ok(()) };
    let refusal = comarc::say!(UnknownCode { list: list.name(), code });
    Err(names::with_nearest(refusal, code, list.codes().map(|(code, _)| code)).into())
}

pub(super) fn write(codes: &[LocalCode<'_>], out: &mut Emitter<'_>) -> Result {
    for codes in codes.chunk_by(|one, next| one.0.name() == next.0.name()) {
        let (list, is_text) = (codes[0].0, out.format() == Format::Text);
        if is_text {
            out.start_paragraph();
            let heading = [list.name().into(), list.title().into(), say!(SourceLocal)];
            out.say(0, &Text::join(heading, " – "))?;
        }
        let width = codes.iter().map(|(_, code, _)| code.chars().count()).max().unwrap_or(0);
        for &(_, code, label) in codes {
            let label = label.map(|label| out.words(label)).unwrap_or_default();
            if is_text {
                out.say(2, &format!("{code:width$}  {label}").trim_end().into())?;
            } else {
                out.row(&CodeRow::cells(list.name(), code, &label, None, out.language()))?;
            }
        }
    }
    Ok(())
}
