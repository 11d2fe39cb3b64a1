//! Finding rules and lists by name, with the nearest name for a misspelt one.

use comarc::Text;
use comarc::codes::{List, Rule};

use crate::wording::say;

pub(crate) fn rule(name: &str) -> Result<Rule, Text> {
    Rule::from_name(name).ok_or_else(|| {
        with_nearest(
            comarc::say!(NoSuchRule { name }),
            name,
            Rule::ALL.iter().map(|rule| rule.name()),
        )
    })
}

pub(crate) fn list(name: &str) -> Result<List, Text> {
    let names = List::ALL.iter().map(|list| list.name());
    List::from_name(name).ok_or_else(|| with_nearest(say!(NoSuchList { name }), name, names))
}

pub(crate) fn with_nearest<'n>(
    refusal: Text,
    typed: &str,
    names: impl Iterator<Item = &'n str>,
) -> Text {
    let typed = typed.to_lowercase();
    let nearest =
        names.min_by_key(|name| (!name.contains(&typed), strsim::osa_distance(&typed, name)));
    Text::join(
        [refusal].into_iter().chain(nearest.map(|values| say!(NearestValues { values }))),
        "; ",
    )
}
