//! Values against the library's own lists.

use comarc_codes::Rule;

use super::engine::{Check, Checker};
use crate::diagnostic::{Error, Text, characters};
use crate::say;
use crate::settings::LocalList;
use crate::values::codes::SHORT_LIST;
use crate::values::nearest::nearest_values;

pub(super) const CHECKS: &[Check] = &[Check::Field { applies: |_| true, check }];

fn check(checker: &mut Checker<'_>) {
    for list in checker.settings().lists() {
        list.scope.visit(checker.holding, |site, span| {
            let typed = &site.value[span.clone()];
            if !list.contains(typed) {
                checker.report_in(site, unknown(list, typed).within(span.start, span.len()), false);
            }
        });
    }
}

#[cold]
fn unknown(list: &LocalList, typed: &str) -> Error {
    let standard = list.standard().into_iter().flat_map(|list| list.codes());
    let codes = standard.map(|code| code.code()).chain(list.codes().map(|(code, _)| code));
    let message = say!(UnknownLocalCode { list: list.title(), code: Text::excerpt(typed) });
    let mut fault = Error::new(Rule::UnknownLocalCode, None, message);
    let nearest = nearest_values(typed, codes.clone());
    // The two would look the same in the message.
    if nearest.first().is_some_and(|code| code.is_ascii() && characters::may_spell(typed, code))
        && let Some(intruder) = characters::name_intruder(typed)
    {
        fault = fault.with_help(intruder);
    }
    if (1..=SHORT_LIST).contains(&codes.clone().take(SHORT_LIST + 1).count()) {
        fault = fault.with_help(say!(AllowedValues { values: Text::join(codes.clone(), ", ") }));
    }
    fault.suggesting(nearest.into_iter().map(|code| match list.label(code) {
        Some(label) => Text::named(code, label.clone()),
        None => code.into(),
    }))
}
