//! A grammar's productions as functions, one for each.

use std::collections::{BTreeSet, HashSet};

use proc_macro2::Literal;
use quote::quote;

use super::classes::{as_class, predicate};
use super::file::{RustFile, wrap};
use super::grammars::describe;
use super::step::Step;
use super::values::{self, label};
use crate::Spec;
use crate::model::{Expr, Grammar, Member, Production, Text};
use crate::names::{Case, camel, shouty, snake};

/// A function with more nested closures than this is left unformatted, since each level doubles
/// rustfmt's time.
const DEEPEST_FORMATTED: usize = 8;

pub(super) struct ParserWriter<'a> {
    spec: &'a Spec,
    grammar: &'a Grammar,
    /// The rows of the table `EXPECTED` between the tokens and the end, each after the name of the
    /// constant that holds its index.
    expected: Vec<(String, String)>,
    /// Whether a syntax error may name what the current production expects. Inside a rule that has
    /// labels, it names only that rule.
    reports_errors: bool,
}

impl<'a> ParserWriter<'a> {
    pub(super) fn new(spec: &'a Spec, grammar: &'a Grammar) -> Self {
        Self { spec, grammar, expected: Vec::new(), reports_errors: false }
    }

    pub(super) fn write(mut self, file: &mut RustFile) {
        let start = snake(&self.grammar.productions[0].name);
        file.items(quote! {
            /// Reads all of `input`, and reports its parts to `spans`.
            ///
            /// # Errors
            ///
            /// Where `input` leaves the grammar, and what was expected there. Nothing is reported then.
            #[inline]
            pub fn parse(input: &str, spans: &mut impl Spans<Part>) -> Result<(), SyntaxError> {
                if Parser::accepts(input, spans, #start) {
                    Ok(())
                } else {
                    Err(Parser::diagnose(input, EXPECTED, #start))
                }
            }
        });
        let reached = self.reached_unlabelled();
        for production in &self.grammar.productions {
            self.reports_errors =
                production.labels.is_none() && reached.contains(&*production.name);
            file.lines(self.function(production));
        }
        let tokens = &self.grammar.tokens;
        let places = self.expected.iter().zip(tokens.len()..);
        file.lines(places.map(|((name, _), place)| format!("const {name}: usize = {place};")));
        let token_rows = tokens.iter().map(|token| {
            format!("Expected::exactly(Token::{0}.text(), Token::{0}.labels())", camel(&token.name))
        });
        let rows = token_rows.chain(self.expected.iter().map(|(_, row)| row.clone()));
        file.table("static EXPECTED: &[Expected]", rows.chain([described("phrases::END")]));
        let count = values::index(tokens.len());
        file.items(quote! { pub(crate) static TOKENS: &[Expected] = EXPECTED.split_at(#count).0; });
    }

    /// The productions that the first one leads to without passing through one that has labels.
    fn reached_unlabelled(&self) -> HashSet<&'a str> {
        let mut reached = HashSet::new();
        let mut pending = vec![&self.grammar.productions[0]];
        while let Some(production) = pending.pop() {
            if reached.insert(&*production.name) && production.labels.is_none() {
                pending.extend(
                    production.expr.rules().filter_map(|name| self.grammar.production(name)),
                );
            }
        }
        reached
    }

    fn function(&mut self, production: &Production) -> Vec<String> {
        let mut body = match production.list.as_ref().and_then(|name| self.spec.list(name)) {
            Some(list) => {
                let (name, longest) = (camel(&list.name), list.longest_code());
                Step::Plain(format!("p.code(List::{name}, {longest})"))
            }
            None => self.step(&production.expr),
        };
        if production.report {
            let part = format!("Part::{}", camel(&production.name));
            body = match &production.split_at {
                Some(token) => body.inside("report_split", &[part, token_path(token)]),
                None => body.inside("report", &[part]),
            };
        }
        if let Some(labels) = &production.labels {
            let name = format!("expected-{}", production.name);
            body = body.inside("expect", &[self.expected_index(&name, described(&label(labels)))]);
        }
        let name = snake(&production.name);
        let mut lines: Vec<_> =
            wrap(&describe(production)).map(|line| format!("///{line}")).collect();
        if body.depth() > DEEPEST_FORMATTED {
            lines.push("#[rustfmt::skip]".to_owned());
        }
        lines.push("#[inline]".to_owned());
        let parser = "p: &mut Parser<'_, Part, impl Observer<Part>>";
        lines.push(format!("fn {name}({parser}) -> bool {{\n    {body}\n}}"));
        lines
    }

    fn step(&mut self, expr: &Expr) -> Step {
        let call = |method: &str, argument: String| Step::Plain(format!("p.{method}({argument})"));
        match expr {
            Expr::Token(name) => call("token", token_path(name)),
            Expr::Rule(name) => {
                let rule = Step::Rule(snake(name).to_string());
                let Some(bytes) = self.first_bytes(expr) else { return rule };
                let bytes = Literal::byte_string(&Vec::from_iter(bytes));
                Step::All(vec![call("peek", bytes.to_string()), rule])
            }
            Expr::Literal(text) => self.expecting(expr, call("literal", format!("{text:?}"))),
            Expr::Class(class) => self.expecting(expr, call("satisfy", predicate(class))),
            Expr::Sequence(items) => Step::All(items.iter().map(|item| self.step(item)).collect()),
            Expr::Choice(items) => {
                let steps = items.iter().enumerate().map(|(index, item)| match item {
                    // `attempt` restores the position after a failure. These three never move when
                    // they fail, and after the last alternative the caller restores it.
                    Expr::Token(_) | Expr::Literal(_) | Expr::Class(_) => self.step(item),
                    _ if index + 1 == items.len() => self.step(item),
                    _ => self.step(item).inside("attempt", &[]),
                });
                Step::Any(steps.collect())
            }
            Expr::Optional(body) => self.step(body).inside("optional", &[]),
            Expr::ZeroOrMore(body) => match as_class(body) {
                Some(class) => call("take_while", predicate(&class)),
                None => self.step(body).inside("zero_or_more", &[]),
            },
            Expr::OneOrMore(body) => match as_class(body) {
                Some(class) => self.expecting(body, call("take_while1", predicate(&class))),
                None => self.step(body).inside("one_or_more", &[]),
            },
            Expr::Times(count, body) => self.step(body).inside("times", &[count.to_string()]),
        }
    }

    /// The bytes that `expr` can start with, if it always starts with a token or quoted text.
    fn first_bytes(&self, expr: &Expr) -> Option<BTreeSet<u8>> {
        match expr {
            Expr::Token(name) => Some(self.grammar.token(name)?.text.bytes().take(1).collect()),
            Expr::Literal(text) => Some(text.bytes().take(1).collect()),
            Expr::Rule(name) => {
                let production =
                    self.grammar.production(name).filter(|rule| rule.list.is_none())?;
                self.first_bytes(&production.expr)
            }
            Expr::Class(_) | Expr::Optional(_) | Expr::ZeroOrMore(_) => None,
            Expr::Choice(items) => (items.iter())
                .try_fold(BTreeSet::new(), |all, item| Some(&all | &self.first_bytes(item)?)),
            Expr::Sequence(_) | Expr::OneOrMore(_) | Expr::Times(..) => {
                self.first_bytes(expr.children().first()?)
            }
        }
    }

    /// Wraps `step` so that its failure is reported as "expected `wanted`", a text or a class.
    fn expecting(&mut self, wanted: &Expr, step: Step) -> Step {
        if !self.reports_errors {
            return step;
        }
        let phrase = match wanted {
            Expr::Literal(text) => {
                let title = &self.grammar.title;
                let wordings = vec![None; title.wordings.len()];
                let itself = label(&Text { english: text.clone(), wordings, ..title.clone() });
                let name = format!("literal-{}", self.expected.len() + 1);
                let place =
                    self.expected_index(&name, format!("Expected::exactly({text:?}, {itself})"));
                return step.inside("expect", &[place]);
            }
            Expr::Class(class) if class.members == [Member::Digit] => "digit",
            Expr::Class(class) if class.members == [Member::Letter] => "letter",
            _ => "character",
        };
        let row = described(&format!("phrases::{}", shouty(phrase)));
        step.inside("expect", &[self.expected_index(&format!("any-{phrase}"), row)])
    }

    /// Adds `row` to the table `EXPECTED` if it is new, and gives the constant for its index.
    fn expected_index(&mut self, name: &str, row: String) -> String {
        if let Some((known, _)) = self.expected.iter().find(|(_, known)| *known == row) {
            return known.clone();
        }
        let name = Case::Shouty.apply(name);
        self.expected.push((name.clone(), row));
        name
    }
}

fn token_path(name: &str) -> String {
    format!("Token::{}", camel(name))
}

fn described(label: &str) -> String {
    format!("Expected::described({label})")
}
