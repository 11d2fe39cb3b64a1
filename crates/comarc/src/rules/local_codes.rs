//! Values against the library's own lists.

use comarc_codes::Rule;

use super::engine::Checker;
use crate::diagnostic::{Error, Text, characters};
use crate::say;
use crate::settings::LocalList;
use crate::values::codes::SHORT_LIST;

#[inline]
pub(super) fn check_local_codes(checker: &mut Checker<'_>) {
    for list in checker.settings().lists() {
        check_against_list(checker, list);
    }
}

fn check_against_list(checker: &mut Checker<'_>, list: &LocalList) {
    let (holding, settings) = (checker.holding, checker.settings());
    list.scope.visit(holding, |subfield, span| {
        let typed = &subfield.value[span.clone()];
        // Looking for the nearest codes is slow, so a finding that nobody will see is not built.
        if list.contains(typed)
            || settings.ignores_in(Rule::UnknownLocalCode, holding.kind(), subfield.spec.code())
        {
            return;
        }
        checker.move_to_subfield(subfield.index);
        checker.report(unknown(list, typed).within(span.start, span.len()));
    });
}

#[cold]
fn unknown(list: &LocalList, typed: &str) -> Error {
    let message = say!(UnknownLocalCode { list: list.title(), code: Text::excerpt(typed) });
    let mut fault = Error::new(Rule::UnknownLocalCode, None, message);
    let nearest = list.nearest(typed);
    // A look-alike letter must be named, or the value and the suggestion would seem the same.
    if nearest.first().is_some_and(|code| code.is_ascii() && characters::may_spell(typed, code))
        && let Some(intruder) = characters::name_intruder(typed)
    {
        fault = fault.with_help(intruder);
    }
    let codes: Vec<&str> = list.allowed_codes().take(SHORT_LIST + 1).collect();
    if (1..=SHORT_LIST).contains(&codes.len()) {
        fault = fault.with_help(say!(AllowedValues { values: Text::join(codes, ", ") }));
    }
    fault.suggesting(nearest.into_iter().map(|code| match list.label(code) {
        Some(label) => Text::named(code, label.clone()),
        None => code.into(),
    }))
}
