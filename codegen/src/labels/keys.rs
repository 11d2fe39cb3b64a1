//! Finding the text that a sheet's key names, also after something was renamed.

use std::collections::HashMap;

use super::slot::Slot;
use crate::Spec;
use crate::model::{Name, PluralForm, Text};

pub(super) struct Keys<'a> {
    texts: HashMap<&'a str, &'a Text>,
    /// By the key of a form, or of the message that it was.
    forms: HashMap<String, Slot<'a>>,
    /// The start of a key with an alias in it, and the name to put in the alias's place.
    renamed: HashMap<String, &'a str>,
}

impl<'a> Keys<'a> {
    pub(super) fn new(spec: &'a Spec) -> Self {
        let mut renamed = HashMap::new();
        let mut add = |starts: &[&str], name: &'a Name| {
            for start in starts {
                renamed.extend(name.aliases.iter().map(|it| (format!("{start}/{it}"), &**name)));
            }
        };
        for list in &spec.lists {
            add(&["list", "group", "code"], &list.name);
            list.groups.iter().for_each(|it| add(&[&format!("group/{}", list.name)], &it.name));
        }
        for subfield in spec.subfield_kinds() {
            add(&["subfield"], &subfield.name);
            subfield.elements.iter().for_each(|element| add(&["element"], &element.name));
        }
        for grammar in &spec.grammars {
            let [tokens, productions] =
                ["token", "production"].map(|it| format!("{it}/{}", grammar.name));
            add(&["grammar", "token", "production"], &grammar.name);
            grammar.tokens.iter().for_each(|token| add(&[&tokens], &token.name));
            grammar
                .productions
                .iter()
                .for_each(|production| add(&[&productions], &production.name));
        }
        spec.rules.iter().for_each(|rule| add(&["rule"], &rule.name));
        let (texts, mut forms) = (spec.texts(), HashMap::new());
        for &text in texts.iter().filter(|text| text.plural.is_some()) {
            let slot = |form| Slot { text, form: Some(form) };
            forms.extend(PluralForm::NAMES.map(slot).map(|slot| (slot.key(), slot)));
            forms.extend(text.former_keys.iter().map(|(key, form)| (key.clone(), slot(form))));
        }
        Self { texts: texts.into_iter().map(|text| (&*text.key, text)).collect(), forms, renamed }
    }

    pub(super) fn find(&self, key: &str) -> Option<Slot<'a>> {
        // Only the two parts after the kind can be names.
        let mut parts: Vec<&str> = key.splitn(4, '/').collect();
        for last in 1..parts.len().min(3) {
            if let Some(name) = self.renamed.get(&parts[..=last].join("/")) {
                parts[last] = name;
            }
        }
        let whole = self.texts.get(&*parts.join("/")).map(|text| Slot { text, form: None });
        whole.or_else(|| self.forms.get(key).copied())
    }

    /// Ends the message about an unknown `key` with the one that it is a slip for, if that is clear.
    pub(super) fn hint(&self, key: &str) -> String {
        let is_near = |known: &&&str| {
            known.len().abs_diff(key.len()) <= 2 && strsim::osa_distance(known, key) <= 1
        };
        let mut near = self.texts.keys().filter(is_near);
        match (near.next(), near.next()) {
            (Some(only), None) => format!("; did you mean `{only}`?"),
            _ => String::new(),
        }
    }
}
