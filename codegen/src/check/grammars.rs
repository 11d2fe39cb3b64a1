//! Grammar files: their names, tokens and productions, each by itself.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

use super::lists::MODULES;
use super::productions::Problem;
use super::scope::Scope;
use super::{Checker, notation, productions};
use crate::files::{ExamplesEntry, GrammarFile, Scalar};
use crate::load::Loaded;
use crate::model::{Examples, Expr, Grammar, Meaning, Name, Production, Token};
use crate::names::Case;
use crate::yaml::At;

/// The names that the notation has already, and the items of a token's enum.
const PARTS: &[&str] = &["ALL", "Any", "Digit", "Letter"];
/// The names that a rule's function would clash with.
const FUNCTIONS: &[&str] = &["c", "is_letter", "p", "parse", "spans", "input"];
/// A syntax error keeps what was expected in 128 bits; the built-in classes and the end take four.
const MOST_ITEMS: usize = 120;

impl Checker {
    pub(super) fn grammars(&mut self, files: &Loaded<GrammarFile>) -> Vec<Grammar> {
        let mut scopes = [Scope::variants(), Scope::new(Case::Snake, MODULES)];
        let mut grammars = Vec::new();
        for (file, at) in files.iter() {
            let name = self.name_in_both(&mut scopes, at, &file.name, &file.aliases);
            grammars.push(self.grammar(name, file, at));
        }
        grammars
    }

    fn grammar(&mut self, name: Name, file: &GrammarFile, at: At<'_>) -> Grammar {
        let defaults = self.default_sources(at, &file.sources);
        let mut scopes = [Scope::new(Case::Camel, PARTS), Scope::new(Case::Snake, FUNCTIONS)];
        // A token or rule that cannot be read would make the checks of the whole grammar report
        // faults that are only its consequences.
        let mut is_readable = true;
        let before = self.faults.count();
        let mut tokens = Vec::new();
        for (entry, at) in at.each("tokens", &file.tokens) {
            if entry.text.is_empty() {
                self.faults.add(at.get("text"), "the token's text is empty; `#` needs quotes");
                is_readable = false;
            }
            let key = format!("token/{name}/{}", entry.name);
            tokens.push(Token {
                name: self.name(&mut scopes[0], at, &entry.name, &entry.aliases),
                text: entry.text.0.clone(),
                labels: self.text(key, at, (&entry.labels, &entry.sources), &defaults),
            });
        }
        let texts: HashMap<&str, &str> = tokens.iter().map(|it| (&*it.name, &*it.text)).collect();
        let mut productions = Vec::new();
        // One more than the limit is enough to have the grammar refused.
        for (entry, at) in at.each("rules", &file.rules).take(MOST_ITEMS + 1) {
            let expr = notation::parse(&entry.is, &texts).unwrap_or_else(|(bytes, problem)| {
                self.faults.add_span(at.document, locate(at.get("is"), bytes), problem);
                is_readable = false;
                Expr::Sequence(Vec::new())
            });
            match &entry.split_at {
                Some(token) if !texts.contains_key(token.as_str()) => {
                    self.unknown(
                        at.get("split_at"),
                        "token",
                        token,
                        tokens.iter().map(|it| &*it.name),
                    );
                }
                Some(_) if !entry.report => {
                    self.faults.add(at.key("split_at"), "`split_at` needs `report: true`");
                }
                _ => {}
            }
            let key = format!("production/{name}/{}", entry.name);
            let labels = entry.labels.as_ref();
            productions.push(Production {
                name: self.name_in_both(&mut scopes, at, &entry.name, &entry.aliases),
                expr,
                report: entry.report,
                split_at: entry.split_at.clone(),
                decimal_mark: entry.decimal_mark.clone(),
                group_mark: entry.group_mark.clone(),
                labels: labels.map(|it| self.text(key, at, (it, &entry.sources), &defaults)),
            });
        }
        let key = format!("grammar/{name}");
        let title = self.nested_text(&key, (at, "title"), file.title.as_ref(), &defaults);
        let grammar = Grammar {
            file: at.document.name.clone(),
            title: title.unwrap_or_else(|| self.default_text(format!("{key}/title"), &name)),
            examples: file.examples.as_ref().map(examples).unwrap_or_default(),
            pattern: String::new(),
            name,
            tokens,
            productions,
        };
        if is_readable {
            self.analyze(&grammar, at);
        }
        if is_readable && self.faults.count() == before {
            self.numbers(&grammar, at);
            self.examples(&grammar, file, at);
        }
        grammar
    }

    /// Checks the productions together.
    fn analyze(&mut self, grammar: &Grammar, at: At<'_>) {
        let exprs = grammar.productions.iter().flat_map(|production| production.expr.walk());
        let literals = exprs.filter(|expr| matches!(expr, Expr::Literal(_))).count();
        if grammar.productions.is_empty() {
            return self.faults.add(at.get("rules"), "the grammar has no rules");
        }
        if grammar.tokens.len() + grammar.productions.len() + literals > MOST_ITEMS {
            let limit = format!("{MOST_ITEMS} tokens, rules and quoted texts");
            let message = format!("the grammar has more than {limit}, the limit");
            return self.faults.add(at.get("name"), message);
        }
        for (index, message) in productions::unused_tokens(grammar) {
            self.faults.add(at.get("tokens").item(index).get("name"), message);
        }
        let (mut problems, is_sound) = productions::problems(grammar);
        if is_sound {
            problems.extend(productions::conflicts(grammar));
        }
        for Problem { production, part, message } in problems {
            let at = at.get("rules").item(production);
            match part {
                None => self.faults.add(at.get("name"), message),
                Some(part) => {
                    let at = at.get("is");
                    let bytes = find_part(at.node.text(), &part).unwrap_or_default();
                    self.faults.add_span(at.document, locate(at, bytes), message);
                }
            }
        }
    }
}

fn examples(entry: &ExamplesEntry) -> Examples {
    let texts = |examples: &[Scalar]| examples.iter().map(|example| example.0.clone()).collect();
    let meanings = entry.means.iter().map(meaning).collect();
    Examples { good: texts(&entry.good), bad: texts(&entry.bad), meanings }
}

fn meaning((value, parts): (&String, &BTreeMap<String, Scalar>)) -> Meaning {
    let parts = parts.iter().map(|(name, text)| (name.clone(), text.0.clone())).collect();
    Meaning { value: value.clone(), parts }
}

/// The last place where `part` stands in `production` as whole words.
fn find_part(production: &str, part: &str) -> Option<Range<usize>> {
    let is_in_name = |c: char| c.is_alphanumeric() || matches!(c, '-' | '_');
    production.rmatch_indices(part).map(|(start, _)| start..start + part.len()).find(|found| {
        !production[..found.start].ends_with(is_in_name)
            && !production[found.end..].starts_with(is_in_name)
    })
}

/// Where `bytes` of the scalar at `at` are in the file; the whole scalar if it is folded or escaped.
fn locate(at: At<'_>, bytes: Range<usize>) -> Range<usize> {
    let whole = at.node.span.clone();
    let written = at.document.text.get(whole.clone()).unwrap_or_default();
    match written.find(at.node.text()).map(|offset| whole.start + offset) {
        Some(start) if bytes.end > 0 => start + bytes.start..start + bytes.end,
        _ => whole,
    }
}
