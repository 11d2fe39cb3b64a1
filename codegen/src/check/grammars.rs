//! Grammar files: their names, tokens and productions, each by itself.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

use super::lists::MODULES;
use super::productions::Problem;
use super::scope::Scope;
use super::{Checker, notation, productions};
use crate::files::{ExamplesEntry, GrammarFile, ProductionEntry, Scalar};
use crate::load::Folder;
use crate::model::{Examples, Expr, Grammar, List, Meaning, Name, Production, Token};
use crate::names::Case;
use crate::yaml::At;

/// The names that no token or rule may have: those built into the notation, and `ALL` of their enum.
const RESERVED_PARTS: &[&str] = &["ALL", "Any", "Digit", "Letter"];
/// The names that a rule's function would clash with.
const RESERVED_FUNCTIONS: &[&str] = &["c", "is_letter", "p", "parse", "spans", "input"];
/// The most tokens, rules and quoted texts of one grammar. A syntax error keeps the set of expected
/// ones in 128 bits, of which the built-in classes and the end of the text take four.
const MOST_ITEMS: usize = 120;

/// The longest code of a list that a rule names. It bounds how deeply the rule's expression nests.
const LONGEST_CODE: usize = 50;

/// The lists that a rule may name.
struct Lists<'a> {
    lists: &'a [List],
    /// Whether a file of them could not be read, so that a missing list may be in it.
    is_partial: bool,
}

impl<'a> Lists<'a> {
    fn find(&self, checker: &mut Checker, name: &str, at: At<'_>) -> Option<&'a List> {
        let found = self.lists.iter().find(|list| *list.name == *name);
        if found.is_none() && !self.is_partial {
            checker.unknown(at, "list", name, self.lists.iter().map(|list| &*list.name));
        }
        found
    }
}

impl Checker {
    pub(super) fn grammars(&mut self, folder: &Folder, lists: &[List]) -> Vec<Grammar> {
        let lists = Lists { lists, is_partial: folder.lists.is_partial };
        let mut scopes = [Scope::variants(), Scope::new(Case::Snake, MODULES)];
        let mut grammars = Vec::new();
        for (file, at) in folder.grammars.iter() {
            let name = self.name_in_both(&mut scopes, at, &file.name, &file.aliases);
            grammars.push(self.grammar(name, file, at, &lists));
        }
        grammars
    }

    fn grammar(
        &mut self,
        name: Name,
        file: &GrammarFile,
        at: At<'_>,
        lists: &Lists<'_>,
    ) -> Grammar {
        let defaults = self.default_sources(at, &file.sources);
        let mut scopes =
            [Scope::new(Case::Camel, RESERVED_PARTS), Scope::new(Case::Snake, RESERVED_FUNCTIONS)];
        // A token or rule that cannot be read would make the checks of the whole grammar report
        // faults that are only its consequences.
        let mut is_readable = true;
        let faults_before = self.faults.count();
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
        let texts: HashMap<&str, &str> =
            tokens.iter().map(|token| (&*token.name, &*token.text)).collect();
        let mut productions = Vec::new();
        // One more than the limit is enough to have the grammar refused.
        for (entry, at) in at.each("rules", &file.rules).take(MOST_ITEMS + 1) {
            let list = entry.list.as_ref().and_then(|name| lists.find(self, name, at.get("list")));
            let expr = self.definition(entry, at, &texts, list);
            is_readable &= expr.is_some();
            match &entry.split_at {
                Some(token) if !texts.contains_key(token.as_str()) => {
                    self.unknown(
                        at.get("split_at"),
                        "token",
                        token,
                        tokens.iter().map(|token| &*token.name),
                    );
                }
                Some(_) if !entry.report => {
                    self.faults.add(at.key("split_at"), "`split_at` needs `report: true`");
                }
                _ => {}
            }
            let key = format!("production/{name}/{}", entry.name);
            let labels = match &entry.labels {
                Some(labels) => Some(self.text(key, at, (labels, &entry.sources), &defaults)),
                // So a syntax error names the list that was expected.
                None => list.map(|list| list.title.clone()),
            };
            productions.push(Production {
                name: self.name_in_both(&mut scopes, at, &entry.name, &entry.aliases),
                expr: expr.unwrap_or(Expr::Sequence(Vec::new())),
                list: entry.list.clone(),
                report: entry.report,
                split_at: entry.split_at.clone(),
                decimal_mark: entry.decimal_mark.clone(),
                group_mark: entry.group_mark.clone(),
                labels,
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
        if is_readable && self.faults.count() == faults_before {
            self.numbers(&grammar, at);
            self.examples(&grammar, file, at);
        }
        grammar
    }

    /// What the rule at `at` matches; `None` after a fault.
    fn definition(
        &mut self,
        entry: &ProductionEntry,
        at: At<'_>,
        token_texts: &HashMap<&str, &str>,
        list: Option<&List>,
    ) -> Option<Expr> {
        match (&entry.is, &entry.list) {
            (Some(text), None) => match notation::parse(text, token_texts) {
                Ok(expr) => return Some(expr),
                Err((bytes, problem)) => {
                    self.faults.add_span(at.document, locate(at.get("is"), bytes), problem);
                }
            },
            (None, Some(_)) => return self.codes_of(list?, at.get("list")),
            (Some(_), Some(_)) => {
                self.faults.add(at.key("list"), "a rule has `is` or `list`, not both")
            }
            (None, None) => {
                self.faults.add(at, "the key `is` is missing; a rule has `is` or `list`")
            }
        }
        None
    }

    /// An expression for any code of `list`, which a rule names at `at`.
    fn codes_of(&mut self, list: &List, at: At<'_>) -> Option<Expr> {
        if list.open {
            let message =
                "this list is open, so it allows any code; write what they look like in `is`";
            self.faults.add(at, message);
            return None;
        }
        if list.longest_code() > LONGEST_CODE {
            let message = format!("a code of this list is longer than {LONGEST_CODE}, the limit");
            self.faults.add(at, message);
            return None;
        }
        let mut codes: Vec<&str> = list.codes.iter().map(|entry| &*entry.code).collect();
        codes.sort_unstable();
        // Anything else is a fault of the list, and has been reported there.
        let is_valid = |code: &&str| !code.is_empty() && code.is_ascii();
        (!codes.is_empty() && codes.iter().all(is_valid)).then(|| Expr::longest_of(&codes))
    }

    /// Checks the productions together.
    fn analyze(&mut self, grammar: &Grammar, at: At<'_>) {
        let written = grammar.productions.iter().filter(|production| production.list.is_none());
        let exprs = written.flat_map(|production| production.expr.walk());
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
