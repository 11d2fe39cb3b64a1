//! Codes that differ from the rest of their list in a way that is most likely an oversight.

use std::collections::HashMap;

use crate::Faults;
use crate::files::{CodeEntry, ListFile};
use crate::yaml::At;

pub(super) fn warn(file: &ListFile, at: At<'_>, faults: &mut Faults) {
    stray_blanks(file, at, faults);
    for attribute in &file.attributes {
        missing_attribute(&attribute.name, file, at, faults);
    }
}

/// Blanks fill a code up to the length of a fixed position. Anywhere else they are a typing error.
fn stray_blanks(file: &ListFile, at: At<'_>, faults: &mut Faults) {
    let has_one_length = file.codes.windows(2).all(|pair| pair[0].code.len() == pair[1].code.len());
    for (entry, at) in at.each("codes", &file.codes) {
        if entry.code.contains(' ') && !has_one_length {
            let message = format!(
                "the code `{}` holds a blank, though the list's codes have no fixed length",
                entry.code.0
            );
            faults.warn_at(at.get("code"), message);
        }
    }
}

/// How many codes give an attribute a value, and how many do not.
#[derive(Default)]
struct Usage {
    with_value: usize,
    without_value: usize,
}

impl Usage {
    /// Whether all codes but one have a value, or three quarters of them.
    fn is_usual(&self) -> bool {
        let is_only_exception = self.without_value == 1 && self.with_value >= 2;
        is_only_exception || self.with_value >= 3 * self.without_value
    }
}

fn missing_attribute(name: &str, file: &ListFile, at: At<'_>, faults: &mut Faults) {
    let has_value = |entry: &CodeEntry| entry.attributes.contains_key(name);
    let in_use = || at.each("codes", &file.codes).filter(|(entry, _)| entry.deprecated.is_none());
    // By group, with the whole list under `None`.
    let mut usages: HashMap<Option<&String>, Usage> = HashMap::new();
    for (entry, _) in in_use() {
        for group in [None].into_iter().chain(entry.group.as_ref().map(Some)) {
            let usage = usages.entry(group).or_default();
            if has_value(entry) {
                usage.with_value += 1;
            } else {
                usage.without_value += 1;
            }
        }
    }
    for (entry, at) in in_use().filter(|(entry, _)| !has_value(entry)) {
        if usages[&None].is_usual() || usages[&entry.group.as_ref()].is_usual() {
            let code = &entry.code.0;
            let message =
                format!("the code `{code}` lacks the attribute `{name}`, which its neighbours set");
            faults.warn_at(at.get("code"), message);
        }
    }
}
