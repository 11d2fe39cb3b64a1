//! Finding the text that a sheet's key names, also after something was renamed.

use std::collections::HashMap;

use super::text_form::TextForm;
use crate::Spec;
use crate::model::{Name, PluralForm, Text};

pub(super) struct Keys<'a> {
    texts: HashMap<&'a str, &'a Text>,
    /// Each plural form by its key, and also by the key that it had as a message of its own.
    forms: HashMap<String, TextForm<'a>>,
    /// The start of a key with an alias in it, and the name to put in the alias's place.
    renamed: HashMap<String, &'a str>,
}

impl<'a> Keys<'a> {
    pub(super) fn new(spec: &'a Spec) -> Self {
        let texts = spec.texts();
        let mut forms = HashMap::new();
        for &text in texts.iter().filter(|text| text.plural.is_some()) {
            let text_form = |form| TextForm { text, plural: Some(form) };
            forms.extend(
                PluralForm::NAMES.map(text_form).map(|text_form| (text_form.key(), text_form)),
            );
            forms.extend(text.former_keys.iter().map(|(key, form)| (key.clone(), text_form(form))));
        }
        let texts = texts.into_iter().map(|text| (&*text.key, text)).collect();
        Self { texts, forms, renamed: current_names(spec) }
    }

    pub(super) fn find(&self, key: &str) -> Option<TextForm<'a>> {
        // Only the two parts after the kind can be names.
        let mut parts: Vec<&str> = key.splitn(4, '/').collect();
        for last in 1..parts.len().min(3) {
            if let Some(name) = self.renamed.get(&parts[..=last].join("/")) {
                parts[last] = name;
            }
        }
        let whole = self.texts.get(&*parts.join("/")).map(|text| TextForm { text, plural: None });
        whole.or_else(|| self.forms.get(key).copied())
    }

    /// Ends the message about an unknown `key` with the key that was probably meant, if only one is near.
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

/// For each start of a key that ends in an alias, such as `code/old-name`, the current name.
fn current_names<'a>(spec: &'a Spec) -> HashMap<String, &'a str> {
    let mut names = HashMap::new();
    let mut add = |prefixes: &[&str], name: &'a Name| {
        for prefix in prefixes {
            for alias in &name.aliases {
                names.insert(format!("{prefix}/{alias}"), name.current.as_str());
            }
        }
    };
    for list in &spec.lists {
        add(&["list", "group", "code"], &list.name);
        for group in &list.groups {
            add(&[&format!("group/{}", list.name)], &group.name);
        }
    }
    for subfield in spec.subfield_kinds() {
        add(&["subfield"], &subfield.name);
        for element in &subfield.elements {
            add(&["element"], &element.name);
        }
    }
    for grammar in &spec.grammars {
        add(&["grammar", "token", "production"], &grammar.name);
        for token in &grammar.tokens {
            add(&[&format!("token/{}", grammar.name)], &token.name);
        }
        for production in &grammar.productions {
            add(&[&format!("production/{}", grammar.name)], &production.name);
        }
    }
    for rule in &spec.rules {
        add(&["rule"], &rule.name);
    }
    names
}
