//! The rules of validation.

use super::Checker;
use super::scope::Scope;
use crate::load::Folder;
use crate::model::Rule;

impl Checker {
    pub(super) fn rules<'a>(
        &mut self,
        folder: &'a Folder,
        message_names: &mut Scope<'a>,
    ) -> Vec<Rule> {
        let mut rule_names = Scope::variants();
        let mut rules = Vec::new();
        for (file, at) in folder.rules.iter() {
            let defaults = self.default_sources(at, &file.sources);
            for (entry, at) in at.each("rules", &file.rules) {
                let key = format!("rule/{}", entry.name);
                rules.push(Rule {
                    name: self.name(&mut rule_names, at, &entry.name, &entry.aliases),
                    severity: entry.severity,
                    labels: self.text(key, at, (&entry.labels, &entry.sources), &defaults),
                    wrong: entry.wrong.as_ref().map(|text| text.trim_end().to_owned()),
                    right: entry.right.trim_end().to_owned(),
                    messages: self.messages(message_names, at, &entry.messages, &defaults),
                });
            }
        }
        rules
    }
}
