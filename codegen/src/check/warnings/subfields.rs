//! Subfields whose keys have no effect, or contradict each other.

use super::sources_without_labels;
use crate::files::SubfieldEntry;
use crate::yaml::At;
use crate::{Faults, Spec};

pub(super) fn warn(spec: &Spec, entry: &SubfieldEntry, at: At<'_>, faults: &mut Faults) {
    keys_without_effect(entry, at, faults);
    for (_, at) in at.each("elements", &entry.elements) {
        sources_without_labels(at, faults);
    }
    if let Some(max_length) = entry.value.max_length {
        too_short(spec, entry, max_length, at.get("max_length"), faults);
    }
    for (tag, differences) in &entry.overrides {
        if let Some(max_length) = differences.max_length {
            let at = at.get("overrides").get(tag).get("max_length");
            too_short(spec, entry, max_length, at, faults);
        }
    }
}

/// Warns if a value that has each coded element, with its longest code, would be too long.
fn too_short(spec: &Spec, entry: &SubfieldEntry, max_length: u32, at: At<'_>, faults: &mut Faults) {
    let mut elements = Vec::new();
    for element in &entry.elements {
        let list = element.list.as_ref().and_then(|name| spec.list(name));
        let codes = list.into_iter().flat_map(|list| &list.codes);
        if let Some(longest) = codes.rev().max_by_key(|code| code.code.len()) {
            elements.push(format!("{}{}", element.code.0, longest.code));
        }
    }
    let value = elements.join(entry.element_separator.as_deref().unwrap_or_default());
    if value.len() > max_length as usize {
        let message = format!(
            "the subfield is too short for its elements' codes: `{value}` has {} characters, and \
             would be rejected",
            value.len()
        );
        faults.warn_at(at, message);
    }
}

fn keys_without_effect(entry: &SubfieldEntry, at: At<'_>, faults: &mut Faults) {
    sources_without_labels(at, faults);
    if entry.element_separator.is_some() && entry.elements.is_empty() {
        faults.warn_at(
            at.key("element_separator"),
            "`element_separator` has no effect without `elements`",
        );
    }
    if !entry.fields.iter().any(|tag| entry.is_judged_in(tag)) {
        for key in ["judged_if_starts_with", "syntax_rule"] {
            if at.node.entry(key).is_some() {
                faults.warn_at(
                    at.key(key),
                    format_args!("`{key}` has no effect, since no field judges the subfield"),
                );
            }
        }
    }
}
