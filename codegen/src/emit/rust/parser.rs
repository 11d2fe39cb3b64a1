//! A grammar's productions as functions, one for each.

use std::collections::HashSet;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::file::{RustFile, doc};
use super::grammars::describe;
use super::values::{self, label};
use crate::model::{Class, Expr, Grammar, Member, Production, Text};
use crate::names::{camel, shouty, snake};

pub(super) struct ParserWriter<'a> {
    grammar: &'a Grammar,
    /// What an error can ask for, tokens and the end aside: the constant for its place, and its row.
    expected: Vec<(Ident, String)>,
    /// Whether an error can name the parts of the production in hand, and not only a rule around it.
    is_audible: bool,
}

impl<'a> ParserWriter<'a> {
    pub(super) fn new(grammar: &'a Grammar) -> Self {
        Self { grammar, expected: Vec::new(), is_audible: false }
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
            self.is_audible = production.labels.is_none() && reached.contains(&*production.name);
            file.items(self.function(production));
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
                pending
                    .extend(production.expr.rules().filter_map(|it| self.grammar.production(it)));
            }
        }
        reached
    }

    fn function(&mut self, production: &Production) -> TokenStream {
        let mut body = self.step(&production.expr);
        if production.report {
            let (part, step) = (camel(&production.name), closure(&production.expr, body));
            body = match production.split_at.as_deref().map(camel) {
                Some(token) => quote! { p.report_split(Part::#part, Token::#token, #step) },
                None => quote! { p.report(Part::#part, #step) },
            };
        }
        if let Some(labels) = &production.labels {
            let place =
                self.place(&format!("expected-{}", production.name), described(&label(labels)));
            let step =
                if production.report { quote!(|p| #body) } else { closure(&production.expr, body) };
            body = quote! { p.expect(#place, #step) };
        }
        let (name, doc) = (snake(&production.name), doc(&describe(production)));
        quote! {
            #doc
            #[inline]
            fn #name(p: &mut Parser<'_, Part, impl Observer<Part>>) -> bool { #body }
        }
    }

    /// An expression that matches `expr` at the parser `p`.
    fn step(&mut self, expr: &Expr) -> TokenStream {
        match expr {
            Expr::Token(name) => {
                let token = camel(name);
                quote! { p.token(Token::#token) }
            }
            Expr::Rule(name) => {
                let rule = snake(name);
                quote! { #rule(p) }
            }
            Expr::Literal(text) => self.expecting(expr, quote! { p.literal(#text) }),
            Expr::Class(class) => {
                let class = predicate(class);
                self.expecting(expr, quote! { p.one(#class) })
            }
            Expr::Sequence(items) => {
                let steps = items.iter().map(|item| match (item, self.step(item)) {
                    (Expr::Choice(_), step) => quote!((#step)),
                    (_, step) => step,
                });
                quote! { #(#steps)&&* }
            }
            Expr::Choice(items) => {
                let steps = items.iter().enumerate().map(|(index, item)| {
                    // These fail without moving, and after the last one the caller goes back.
                    let is_clean =
                        matches!(item, Expr::Token(_) | Expr::Literal(_) | Expr::Class(_));
                    if is_clean || index + 1 == items.len() {
                        return self.step(item);
                    }
                    let step = self.closure(item);
                    quote! { p.attempt(#step) }
                });
                quote! { #(#steps)||* }
            }
            Expr::Optional(body) => {
                let step = self.closure(body);
                quote! { p.optional(#step) }
            }
            Expr::ZeroOrMore(body) => match as_class(body).map(|class| predicate(&class)) {
                Some(class) => quote! { p.run(0, #class) },
                None => {
                    let step = self.closure(body);
                    quote! { p.zero_or_more(#step) }
                }
            },
            Expr::OneOrMore(body) => match as_class(body).map(|class| predicate(&class)) {
                Some(class) => self.expecting(body, quote! { p.run(1, #class) }),
                None => {
                    let step = self.closure(body);
                    quote! { p.one_or_more(#step) }
                }
            },
            Expr::Times(count, body) => {
                let (count, step) = (values::index(*count as usize), self.closure(body));
                quote! { p.times(#count, #step) }
            }
        }
    }

    fn closure(&mut self, expr: &Expr) -> TokenStream {
        closure(expr, self.step(expr))
    }

    /// `step`, which matches the text or class `wanted`, made to say so in an error.
    fn expecting(&mut self, wanted: &Expr, step: TokenStream) -> TokenStream {
        if !self.is_audible {
            return step;
        }
        let place = match wanted {
            Expr::Literal(text) => {
                let own = Text { english: text.clone(), ..self.grammar.title.clone() };
                let own = Text { wordings: vec![None; own.wordings.len()], ..own };
                let name = format!("literal-{}", self.expected.len() + 1);
                self.place(&name, format!("Expected::exactly({text:?}, {})", label(&own)))
            }
            _ => {
                let phrase = match wanted {
                    Expr::Class(class) if class.members == [Member::Digit] => "digit",
                    Expr::Class(class) if class.members == [Member::Letter] => "letter",
                    _ => "character",
                };
                self.place(
                    &format!("any-{phrase}"),
                    described(&format!("phrases::{}", shouty(phrase))),
                )
            }
        };
        quote! { p.expect(#place, |p| #step) }
    }

    /// The constant for the place of `row` in the table of what can be expected.
    fn place(&mut self, name: &str, row: String) -> Ident {
        if let Some((known, _)) = self.expected.iter().find(|(_, known)| *known == row) {
            return known.clone();
        }
        self.expected.push((shouty(name), row));
        shouty(name)
    }
}

fn described(label: &str) -> String {
    format!("Expected::described({label})")
}

/// `step`, which matches `expr`, as a function of the parser.
fn closure(expr: &Expr, step: TokenStream) -> TokenStream {
    match expr {
        Expr::Rule(name) => {
            let rule = snake(name);
            quote!(#rule)
        }
        _ => quote!(|p| #step),
    }
}

/// `expr` as one class, if it matches single characters and reports nothing.
fn as_class(expr: &Expr) -> Option<Class> {
    match expr {
        Expr::Class(class) => Some(class.clone()),
        Expr::Literal(text) => text.parse().ok().map(|c| Class::of(Member::Character(c))),
        Expr::Choice(items) => {
            let plain = |item| as_class(item).filter(|class| class.except.is_empty());
            let classes: Option<Vec<Class>> = items.iter().map(plain).collect();
            let members = classes?.into_iter().flat_map(|class| class.members).collect();
            Some(Class { members, except: Vec::new() })
        }
        _ => None,
    }
}

/// A function that says whether a character is in `class`.
fn predicate(class: &Class) -> TokenStream {
    let (members, except) = (tests(&class.members, true), tests(&class.except, false));
    match (class.members.contains(&Member::Any), members.as_slice(), except.as_slice()) {
        (true, _, []) => quote!(|_| true),
        (true, _, _) => quote!(|c| #(#except)&&*),
        (_, _, []) if class.members == [Member::Letter] => quote!(is_letter),
        (_, _, []) => quote!(|c| #(#members)||*),
        (_, [only], _) => quote!(|c| #only && #(#except)&&*),
        _ => quote!(|c| (#(#members)||*) && #(#except)&&*),
    }
}

/// Tests of the character `c`, one of which holds if it is among `members`; or their negations.
fn tests(members: &[Member], holds: bool) -> Vec<TokenStream> {
    let not = (!holds).then(|| quote!(!));
    let mut characters = Vec::new();
    for member in members {
        if let Member::Character(c) | Member::Token(_, c) = member
            && !characters.contains(c)
        {
            characters.push(*c);
        }
    }
    let listed = match characters.as_slice() {
        [] => None,
        [only] if holds => Some(quote!(c == #only)),
        [only] => Some(quote!(c != #only)),
        several => Some(quote!(#not matches!(c, #(#several)|*))),
    };
    let digit = members.contains(&Member::Digit).then(|| quote!(#not c.is_ascii_digit()));
    let letter = members.contains(&Member::Letter).then(|| quote!(#not is_letter(c)));
    [digit, listed, letter].into_iter().flatten().collect()
}
