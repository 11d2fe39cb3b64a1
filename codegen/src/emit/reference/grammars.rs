//! A page for each grammar.

use super::page::{self, LabelColumns, Page};
use crate::Spec;
use crate::emit::markdown::{block, code, escape};
use crate::model::{Grammar, Meaning};

const NOTATION: &str = "`|` parts alternatives, `[ ]` is optional, `{ }` repeats any number of \
    times, `+` at least once, and `4 *` exactly four times. `digit` is 0 to 9, and `letter` is a \
    letter of any script or a combining mark. `any - x` is any character but x, where a token \
    stands for its first character.";

pub(super) fn file(grammar: &str) -> String {
    format!("grammar-{grammar}.md")
}

pub(super) fn link(grammar: &str) -> String {
    format!("[{}]({})", code(grammar), file(grammar))
}

pub(super) fn page(spec: &Spec, grammar: &Grammar) -> Page {
    let mut page = Page::new(&format!("Grammar {}", page::name(&grammar.name)));
    page.translations(spec, "Title", &grammar.title);
    let mut users = Vec::new();
    for field in &spec.fields {
        let own = field
            .subfields
            .iter()
            .filter(|subfield| subfield.grammar.as_deref() == Some(&grammar.name));
        users.extend(own.map(|subfield| code(&format!("{} {}", field.tag, subfield.code))));
        for subfield in &field.subfields {
            let own = subfield
                .elements
                .iter()
                .filter(|element| element.grammar.as_deref() == Some(&grammar.name));
            users.extend(
                own.map(|element| {
                    code(&format!("{} {}.{}", field.tag, subfield.code, element.code))
                }),
            );
        }
    }
    if !users.is_empty() {
        page.paragraph(&format!("Used in {}.", users.join(", ")));
    }

    let columns = LabelColumns::new(spec, grammar.tokens.iter().map(|token| &token.labels));
    let tokens = (grammar.tokens.iter()).map(|token| {
        columns.row(vec![code(&token.text), page::name(&token.name)], &token.labels, vec![])
    });
    page.section("Tokens", &columns.header(&["Text", "Name"], &[]), tokens);

    page.heading("Productions");
    let width = grammar.productions.iter().map(|rule| rule.name.len()).max().unwrap_or(0);
    let lines: Vec<String> = grammar
        .productions
        .iter()
        .map(|rule| format!("{:width$} = {}", rule.name, rule.definition()))
        .collect();
    page.paragraph(&block(&lines.join("\n")));
    page.paragraph(NOTATION);
    for production in &grammar.productions {
        if let Some(token) = &production.split_at {
            let (rule, token) = (code(&production.name), code(token));
            page.paragraph(&format!("A match of {rule} is cut into several at each {token}."));
        }
        let marks = [
            (&production.decimal_mark, "before the fraction"),
            (&production.group_mark, "between groups of digits"),
        ];
        for (token, place) in marks.iter().filter_map(|(mark, place)| Some((mark.as_ref()?, place)))
        {
            let (rule, mark) = (code(&production.name), code(grammar.token_text(token)));
            page.paragraph(&format!("In the number {rule}, {mark} stands {place}."));
        }
    }

    let explained = grammar.examples.meanings.iter().map(|Meaning { value, parts }| {
        let parts = parts.iter().map(|(name, text)| format!("{} {}", escape(name), code(text)));
        (value, format!("valid: {}", parts.collect::<Vec<_>>().join("; ")))
    });
    let good = grammar.examples.good.iter().map(|example| (example, "valid".to_owned()));
    let bad = grammar.examples.bad.iter().map(|example| (example, "not valid".to_owned()));
    let examples = good.chain(explained).chain(bad);
    page.section("Examples", &["Value", "Is"], examples.map(|(value, is)| vec![code(value), is]));
    page
}
