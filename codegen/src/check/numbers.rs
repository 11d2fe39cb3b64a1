//! Checks the rules that name a decimal mark or a group mark, and so claim to be numbers.

use super::Checker;
use crate::model::{Expr, Grammar, Production};
use crate::yaml::At;

impl Checker {
    pub(super) fn numbers(&mut self, grammar: &Grammar, at: At<'_>) {
        for (production, at) in at.each("rules", &grammar.productions) {
            let Production { name, decimal_mark, group_mark, .. } = production;
            if decimal_mark.is_none() && group_mark.is_none() {
                continue;
            }
            let faults_before = self.faults.count();
            for (key, mark) in [("decimal_mark", decimal_mark), ("group_mark", group_mark)] {
                let Some(mark) = mark else { continue };
                if grammar.token(mark).is_none() {
                    let tokens = grammar.tokens.iter().map(|token| &*token.name);
                    self.unknown(at.get(key), "token", mark, tokens);
                } else if let Some(problem) = mark_problem(grammar, production, key, mark) {
                    self.faults.add(at.get(key), problem);
                }
            }
            if self.faults.count() == faults_before
                && let Err(why) = grammar.number_shape(production)
            {
                let message =
                    format!("`{name}` is a number of the grammar `{}`, but {why}", grammar.name);
                self.faults.add(at.get("is"), message);
            }
        }
    }
}

/// Why the token `mark` cannot serve as the production's `key`.
fn mark_problem(
    grammar: &Grammar,
    production: &Production,
    key: &str,
    mark: &str,
) -> Option<String> {
    let text = grammar.token_text(mark);
    let token = Expr::Token(mark.to_owned());
    let decimal_mark = production.decimal_mark.as_ref().map(|name| grammar.token_text(name));
    if !production.report {
        Some(format!("`{key}` needs `report: true`"))
    } else if grammar.leaves(&production.expr).all(|leaf| *leaf != token) {
        Some(format!("the rule `{}` never holds `{mark}`", production.name))
    } else if text.contains(|c: char| c.is_ascii_digit()) {
        Some(format!("the mark `{text}` holds a digit"))
    } else if key == "group_mark" && decimal_mark.is_some_and(|decimal| text.contains(decimal)) {
        Some(format!("the mark `{text}` cannot be told from the decimal mark"))
    } else {
        None
    }
}
