//! Retired codes, and the codes that take their place.

use std::collections::HashMap;

use super::Checker;
use super::scope::UsedValues;
use crate::files::DeprecationEntry;
use crate::model::{Code, Deprecation, List, ValueType};
use crate::yaml::At;

/// A deprecation whose codes are not checked yet, so that it has no `replaced_by`.
pub(super) fn deprecation(entry: &DeprecationEntry) -> Deprecation {
    let replacements = entry.replacements().iter().map(|code| code.0.clone()).collect();
    Deprecation { since: entry.since.0.clone(), replacements, replaced_by: None }
}

impl Checker {
    /// Checks the codes that the list's `default` and its retired codes name, and decides which
    /// replacements a program may make by itself.
    pub(super) fn code_references(&mut self, list: &mut List, at: At<'_>) {
        let by_code: HashMap<&str, &Code> =
            list.codes.iter().map(|code| (&*code.code, code)).collect();
        if let Some(default) = &list.default {
            self.code_in_use(at.get("default"), default, list, &by_code);
        }
        let mut certain_replacements = Vec::new();
        for (index, (retired, at)) in at.each("codes", &list.codes).enumerate() {
            let Some(Deprecation { since, replacements, .. }) = &retired.deprecated else {
                continue;
            };
            let at = at.get("deprecated");
            if since.trim().is_empty() {
                self.faults.add(at.get("since"), "`since` is empty; name the edition");
            }
            let mut named = UsedValues::default();
            for (code, at) in at.each("replaced_by", replacements) {
                self.check_unique(&mut named, at, "code", code);
                if let Some(replacement) = self.code_in_use(at, code, list, &by_code)
                    && replacements.len() == 1
                    && self.have_same_flags(at, retired, replacement)
                {
                    certain_replacements.push((index, code.clone()));
                }
            }
        }
        for (index, code) in certain_replacements {
            if let Some(deprecation) = &mut list.codes[index].deprecated {
                deprecation.replaced_by = Some(code);
            }
        }
    }

    /// Finds `code`, and checks that a new record may get it.
    fn code_in_use<'a>(
        &mut self,
        at: At<'_>,
        code: &str,
        list: &List,
        by_code: &HashMap<&str, &'a Code>,
    ) -> Option<&'a Code> {
        let Some(&found) = by_code.get(code) else {
            self.unknown(at, "code", code, list.codes.iter().map(|entry| &*entry.code));
            return None;
        };
        if found.deprecated.is_some() {
            let message =
                format!("the code `{code}` is itself deprecated; name one that is in use");
            self.faults.add(at, message);
            return None;
        }
        Some(found)
    }

    /// Programs act on a code's flags, so replacing it by one with other flags would change what a
    /// record says. That is only a warning, since stored specs have such pairs and must still load.
    fn have_same_flags(&mut self, at: At<'_>, retired: &Code, replacement: &Code) -> bool {
        let mut are_same = true;
        for (attribute, old) in retired.attributes.iter() {
            let new = replacement.attributes.value(attribute);
            if attribute.domain.value_type != ValueType::Flag || old == new {
                continue;
            }
            let [old, new] =
                [old, new].map(|flag| flag.map_or("not given".into(), ToString::to_string));
            let (name, retired, replacement) = (&attribute.name, &retired.code, &replacement.code);
            let message = format!(
                "`{name}` is {old} for `{retired}` and {new} for `{replacement}`, so `{retired}` is \
                 never replaced automatically; if they mean the same, make their flags agree"
            );
            self.faults.warn_at(at, message);
            are_same = false;
        }
        are_same
    }
}
