//! Whether code that understands certain shapes of a value can read all that a grammar allows.

use std::collections::BTreeMap;
use std::io;
use std::path::Path;

use serde::Deserialize;

use crate::check::notation;
use crate::model::{Expr, Grammar, Production};
use crate::shape::{Count, Detail, Traces};
use crate::{Error, Faults, Spec};

/// What some hand-written code assumes of the grammar whose parts it gives a meaning.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct GrammarReader {
    /// The grammar's name.
    name: String,
    /// The code's path, starting from the file that states these assumptions.
    read_by: String,
    /// The orders of parts and tokens that the code understands, in the notation of grammars.
    /// It skips spaces between them.
    reads: String,
    /// The orders in which the code writes them, if it does.
    writes: Option<String>,
    /// Names for pieces of `reads` and `writes`.
    #[serde(default)]
    patterns: BTreeMap<String, String>,
    /// The parts whose text the code takes whole.
    parts: BTreeMap<String, PartType>,
    /// How many digits a part must have.
    #[serde(default)]
    digits: BTreeMap<String, u32>,
}

/// What a reader takes a part for.
#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
enum PartType {
    /// Any text.
    Text,
    /// Digits alone.
    Digits,
    /// Digits, with the marks that the part's rule names.
    Number,
}

impl Spec {
    /// Checks that `reader` understands every value of its grammar, and that the grammar allows
    /// whatever the reader writes. `stated_in` is the file that `reader` was read from.
    ///
    /// # Errors
    ///
    /// [`Error::Faults`] with a value that shows the mismatch, or [`Error::Io`] if `reader` names
    /// no grammar of this spec or has a faulty pattern.
    pub fn check_reader(&self, reader: &GrammarReader, stated_in: &Path) -> Result<(), Error> {
        let code = stated_in.with_file_name("").join(&reader.read_by);
        let code = code.display();
        let invalid = |problem: String| Error::io(stated_in)(io::Error::other(problem));
        let name = &reader.name;
        let Some(grammar) = self.grammars.iter().find(|grammar| grammar.name.answers_to(name))
        else {
            return Err(invalid(format!("the grammar `{name}` is gone, and {code} reads it")));
        };
        let expand = |text: &String| {
            let expanded = reader.expand(text, grammar, 0);
            expanded.map_err(|problem| invalid(format!("the reader of `{name}`: {problem}")))
        };
        let reads = expand(&reader.reads)?;
        let writes = reader.writes.as_ref().map(expand).transpose()?;

        let mismatch = reader
            .mistyped_part(grammar)
            .or_else(|| reader.misread_value(grammar, &reads))
            .or_else(|| reader.unwritable_value(grammar, writes.as_ref()?));
        let Some(mismatch) = mismatch else { return Ok(()) };
        let message = format!(
            "the grammar `{}` {mismatch}; {code} must follow, and then {}",
            grammar.name,
            stated_in.display()
        );
        let document = self.document(&grammar.file)?;
        let rules = document.at_root().map(|root| root.key("rules").node.span.clone());
        let mut faults = Faults::default();
        faults.add_span(&document, rules.unwrap_or_default(), message);
        Err(faults.into())
    }
}

const TOO_LARGE: &str = "is too large to compare with what the program reads and writes";

// Each of the first three methods returns the end of a sentence that starts "the grammar …".
impl GrammarReader {
    /// A part that the grammar lets hold something else than the reader takes it for.
    fn mistyped_part(&self, grammar: &Grammar) -> Option<String> {
        for (name, wanted) in &self.parts {
            let Some(part) = production(grammar, name) else { continue };
            let name = &part.name;
            match (wanted, grammar.number_shape(part)) {
                (PartType::Text, _) => {}
                (_, Err(why)) => return Some(format!("has no number in `{name}`: {why}")),
                (PartType::Digits, Ok(number)) if number.has_marks => {
                    return Some(format!("allows marks among the digits of `{name}`"));
                }
                (PartType::Digits | PartType::Number, Ok(_)) => {}
            }
        }
        for (name, &length) in &self.digits {
            let number = production(grammar, name).and_then(|rule| grammar.number_shape(rule).ok());
            if number.is_some_and(|number| number.digits != Count::exactly(length.into())) {
                return Some(format!("allows a `{name}` that has not {length} digits"));
            }
        }
        None
    }

    /// A valid value whose parts come in an order that `reads` does not have.
    fn misread_value(&self, grammar: &Grammar, reads: &Expr) -> Option<String> {
        let is_skipped_space = |token: Option<&str>, text: &str| {
            text.trim().is_empty() && reads.rules().all(|name| Some(name) != token)
        };
        let opaque = &self.whole_parts(grammar);
        let allowed =
            Traces::of(grammar, Detail::Parts { opaque, is_passed_over: &is_skipped_space });
        match allowed.first_not_in(&Traces::of_pattern(reads)) {
            Ok(value) => Some(format!("allows `{}`, which would be misread", value?)),
            Err(_) => Some(TOO_LARGE.to_owned()),
        }
    }

    /// An order of parts that `writes` has and the grammar does not allow.
    fn unwritable_value(&self, grammar: &Grammar, writes: &Expr) -> Option<String> {
        let opaque = &self.whole_parts(grammar);
        let allowed = Traces::of(grammar, Detail::Parts { opaque, is_passed_over: &|_, _| false });
        match Traces::of_pattern(writes).first_not_in(&allowed) {
            Ok(parts) => {
                Some(format!("does not allow `{}`, which the program writes", parts?.trim_end()))
            }
            Err(_) => Some(TOO_LARGE.to_owned()),
        }
    }

    /// The present names of the parts whose text the reader takes whole.
    fn whole_parts<'a>(&self, grammar: &'a Grammar) -> Vec<&'a str> {
        let parts = self.parts.keys().filter_map(|name| production(grammar, name));
        parts.map(|part| &*part.name).collect()
    }

    /// Parses `text`, with each of `patterns` written out and each part under its present name.
    fn expand(&self, text: &str, grammar: &Grammar, depth: usize) -> Result<Expr, String> {
        if depth > self.patterns.len() {
            return Err("a pattern holds itself".to_owned());
        }
        let expr = notation::parse(text, &Default::default()).map_err(|(_, problem)| problem)?;
        let mut problem = None;
        let expr = expr.map_leaves(&mut |leaf| {
            self.expand_leaf(leaf, grammar, depth).unwrap_or_else(|found| {
                problem = Some(found);
                leaf.clone()
            })
        });
        problem.map_or(Ok(expr), Err)
    }

    fn expand_leaf(&self, leaf: &Expr, grammar: &Grammar, depth: usize) -> Result<Expr, String> {
        let Expr::Rule(name) = leaf else { return Err(format!("`{leaf}` is no part or pattern")) };
        if let Some(pattern) = self.patterns.get(name) {
            return self.expand(pattern, grammar, depth + 1);
        }
        let renamed = grammar.names().find(|known| known.answers_to(name));
        Ok(Expr::Rule(renamed.map_or(name, |current| &current.current).clone()))
    }
}

/// The production that is or was called `name`.
fn production<'a>(grammar: &'a Grammar, name: &str) -> Option<&'a Production> {
    grammar.productions.iter().find(|production| production.name.answers_to(name))
}
