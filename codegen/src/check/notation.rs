//! Reading a production.
//!
//! ```text
//! choice   = sequence { "|" sequence }
//! sequence = term { term }
//! term     = [ count "*" ] primary [ "-" primary ] [ "+" ]
//! primary  = name | quoted text | "(" choice ")" | "[" choice "]" | "{" choice "}"
//! ```

use std::collections::HashMap;
use std::ops::Range;

use crate::model::{Class, Expr, Member};

const MAX_NESTING: usize = 16;
const MAX_LENGTH: usize = 2000;
const MAX_COUNT: u32 = 100;

/// The bytes of the production that are wrong, and why.
pub(crate) type SyntaxFault = (Range<usize>, String);

/// Reads `text`. A name that is neither built in nor in `tokens`, which gives each token's text,
/// is taken for a rule.
pub(crate) fn parse(text: &str, tokens: &HashMap<&str, &str>) -> Result<Expr, SyntaxFault> {
    if text.len() > MAX_LENGTH {
        let message =
            format!("a production is longer than {MAX_LENGTH} bytes, the limit; split it");
        return Err((0..0, message));
    }
    let mut parser = NotationParser { text, position: 0, depth: 0, tokens };
    let expr = parser.choice()?;
    match parser.peek() {
        None => Ok(expr),
        Some(c) => Err(parser.fault_at_next_character(format!("`{c}` closes no bracket"))),
    }
}

struct NotationParser<'a> {
    text: &'a str,
    position: usize,
    depth: usize,
    tokens: &'a HashMap<&'a str, &'a str>,
}

impl<'a> NotationParser<'a> {
    /// The next character after any white space.
    fn peek(&mut self) -> Option<char> {
        self.take_while(char::is_whitespace);
        self.text[self.position..].chars().next()
    }

    fn eat(&mut self, wanted: char) -> bool {
        let found = self.peek() == Some(wanted);
        if found {
            self.position += wanted.len_utf8();
        }
        found
    }

    fn take_while(&mut self, is_wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = &self.text[self.position..];
        let taken = &rest[..rest.find(|c| !is_wanted(c)).unwrap_or(rest.len())];
        self.position += taken.len();
        taken
    }

    fn fault_at_next_character(&mut self, message: String) -> SyntaxFault {
        let width = self.peek().map_or(0, char::len_utf8);
        (self.position..self.position + width, message)
    }

    fn choice(&mut self) -> Result<Expr, SyntaxFault> {
        let mut alternatives = vec![self.sequence()?];
        while self.eat('|') {
            alternatives.push(self.sequence()?);
        }
        Ok(if alternatives.len() == 1 {
            alternatives.remove(0)
        } else {
            Expr::Choice(alternatives)
        })
    }

    fn sequence(&mut self) -> Result<Expr, SyntaxFault> {
        let mut terms = vec![self.term()?];
        while !matches!(self.peek(), None | Some('|' | ')' | ']' | '}')) {
            terms.push(self.term()?);
        }
        Ok(if terms.len() == 1 { terms.remove(0) } else { Expr::Sequence(terms) })
    }

    fn term(&mut self) -> Result<Expr, SyntaxFault> {
        let count = self.count()?;
        let start = self.position;
        let mut expr = self.primary()?;
        if self.eat('-') {
            let except = self.primary()?;
            let class = self.class(&expr, &except).map_err(|why| (start..self.position, why))?;
            expr = Expr::Class(class);
        }
        if self.eat('+') {
            expr = Expr::OneOrMore(Box::new(expr));
        }
        Ok(match count {
            Some(count) => Expr::Times(count, Box::new(expr)),
            None => expr,
        })
    }

    fn count(&mut self) -> Result<Option<u32>, SyntaxFault> {
        if !self.peek().is_some_and(|c| c.is_ascii_digit()) {
            return Ok(None);
        }
        let start = self.position;
        let count = self.take_while(|c| c.is_ascii_digit()).parse();
        match count {
            Ok(count @ 1..=MAX_COUNT) if self.eat('*') => Ok(Some(count)),
            _ => {
                let message = format!("a count is written `4 * digit`, from 1 to {MAX_COUNT}");
                Err((start..self.position, message))
            }
        }
    }

    fn primary(&mut self) -> Result<Expr, SyntaxFault> {
        match self.peek() {
            Some('(') => self.bracketed('(', ')'),
            Some('[') => Ok(Expr::Optional(Box::new(self.bracketed('[', ']')?))),
            Some('{') => Ok(Expr::ZeroOrMore(Box::new(self.bracketed('{', '}')?))),
            Some(quote @ ('"' | '\'')) => self.literal(quote),
            Some(c) if c.is_alphabetic() => Ok(self.name()),
            found => {
                let found = found.map_or("nothing".to_owned(), |c| format!("`{c}`"));
                Err(self.fault_at_next_character(format!(
                    "expected a name, quoted text or a bracket, found {found}"
                )))
            }
        }
    }

    fn bracketed(&mut self, open: char, close: char) -> Result<Expr, SyntaxFault> {
        if self.depth == MAX_NESTING {
            return Err(self.fault_at_next_character(format!(
                "brackets are nested deeper than {MAX_NESTING}, the limit"
            )));
        }
        let start = self.position;
        self.eat(open);
        self.depth += 1;
        let inner = self.choice()?;
        self.depth -= 1;
        if self.eat(close) {
            Ok(inner)
        } else {
            Err((start..start + 1, format!("this `{open}` has no `{close}`")))
        }
    }

    fn literal(&mut self, quote: char) -> Result<Expr, SyntaxFault> {
        let start = self.position;
        self.eat(quote);
        let text = self.take_while(|c| c != quote);
        match self.eat(quote) {
            false => Err((start..start + 1, "this quote is never closed".to_owned())),
            true if text.is_empty() => {
                Err((start..self.position, "the quoted text is empty".into()))
            }
            true => Ok(Expr::Literal(text.to_owned())),
        }
    }

    fn name(&mut self) -> Expr {
        match self.take_while(|c| c.is_alphanumeric() || matches!(c, '-' | '_')) {
            "any" => Expr::Class(Class::of(Member::Any)),
            "digit" => Expr::Class(Class::of(Member::Digit)),
            "letter" => Expr::Class(Class::of(Member::Letter)),
            name if self.tokens.contains_key(name) => Expr::Token(name.to_owned()),
            name => Expr::Rule(name.to_owned()),
        }
    }

    fn class(&self, members: &Expr, except: &Expr) -> Result<Class, String> {
        let class = Class { members: self.members(members)?, except: self.members(except)? };
        if class.characters().ranges().is_empty() {
            return Err(format!("`{class}` leaves no character"));
        }
        Ok(class)
    }

    fn members(&self, expr: &Expr) -> Result<Vec<Member>, String> {
        let member = |expr: &Expr| match expr {
            Expr::Class(Class { members, except }) if except.is_empty() => Ok(members[0].clone()),
            Expr::Token(name) => {
                let first = self.tokens[name.as_str()].chars().next().unwrap_or_default();
                Ok(Member::Token(name.clone(), first))
            }
            Expr::Literal(text) if let Ok(c) = text.parse() => Ok(Member::Character(c)),
            _ => Err(format!(
                "`{expr}` cannot stand beside `-`, which takes tokens, single characters, `digit`, \
                 `letter` and `any`"
            )),
        };
        match expr {
            Expr::Choice(alternatives) => alternatives.iter().map(member).collect(),
            single => Ok(vec![member(single)?]),
        }
    }
}
