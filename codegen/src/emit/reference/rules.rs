//! The page of rules.

use super::page::Page;
use crate::Spec;
use crate::emit::markdown::{block, code, escape};
use crate::model::Severity;

pub(super) const FILE: &str = "rules.md";

pub(super) fn link(rule: &str) -> String {
    format!("[{}]({FILE}#{})", code(rule), rule.to_lowercase())
}

pub(super) fn page(spec: &Spec) -> Page {
    let mut page = Page::new("Rules");
    let severity = |severity| if severity == Severity::Error { "error" } else { "warning" };
    let rows = spec.rules.iter().map(|rule| {
        vec![link(&rule.name), severity(rule.severity).to_owned(), escape(&rule.labels.english)]
    });
    page.table(&["Rule", "Severity", "Meaning"], rows);
    for rule in &spec.rules {
        page.heading(&code(&rule.name));
        page.paragraph(&format!("Severity: {}.", severity(rule.severity)));
        for alias in &rule.name.aliases {
            page.paragraph(&format!("Formerly {}.", code(alias)));
        }
        page.translations(spec, "Meaning", &rule.labels);
        if let Some(wrong) = &rule.wrong {
            page.paragraph(&format!("Wrong:\n\n{}", block(wrong)));
        }
        page.paragraph(&format!("Right:\n\n{}", block(&rule.right)));
    }
    page
}
