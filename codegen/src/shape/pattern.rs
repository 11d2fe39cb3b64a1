//! Regular expressions that mean the same in Perl and, with the flag `u`, in ECMAScript.
//!
//! They avoid `.`, `\d`, `\w` and a bare `$`, on which the two disagree.

use std::collections::BTreeSet;

use crate::Spec;
use crate::model::{Class, Element, Expr, Grammar, Member, Subfield};

const ANY: &str = r"[\s\S]";
/// Matches no text. An empty class would be shorter, but Perl fails on one that is repeated.
const NOTHING: &str = "(?:(?!x)x)";
/// The end of the value. Perl's `$` alone would also match before a last line feed.
const END: &str = r"(?!\n)$";

impl Spec {
    /// Gives each grammar and subfield its `pattern`. The spec must have passed every check.
    pub(crate) fn resolve_patterns(&mut self) {
        for grammar in &mut self.grammars {
            grammar.pattern = of_grammar(grammar);
        }
        let mut fields = std::mem::take(&mut self.fields);
        for subfield in fields.iter_mut().flat_map(|field| &mut field.subfields) {
            subfield.pattern = of_subfield(self, subfield);
        }
        self.fields = fields;
    }
}

/// Matches the values that the grammar's parser accepts.
fn of_grammar(grammar: &Grammar) -> String {
    format!("^{}{END}", write_out(grammar, None).within(Precedence::Sequence))
}

/// Matches the values that have the subfield's length, elements and syntax, if it judges any.
fn of_subfield(spec: &Spec, subfield: &Subfield) -> Option<String> {
    let length = subfield.max_length.map(|most| length(most, ""));
    let shapes = [length, elements(spec, subfield), syntax(spec, subfield)];
    Some(format!("^{}{END}", all_of(shapes, END)?))
}

/// Matches what all of the `shapes` match: the last one directly, and the others by lookahead up
/// to `end`. `None` if there is no shape.
fn all_of(shapes: [Option<String>; 3], end: &str) -> Option<String> {
    let mut shapes: Vec<String> = shapes.into_iter().flatten().collect();
    let last = shapes.pop()?;
    Some(shapes.iter().map(|shape| format!("(?={shape}{end})")).chain([last]).collect())
}

/// Matches at most `most` characters, not counting combining marks. It matches none of `except`,
/// which is written as inside a class.
fn length(most: u32, except: &str) -> String {
    format!(r"\p{{M}}*(?:[^\p{{M}}{except}]\p{{M}}*){{0,{most}}}")
}

fn syntax(spec: &Spec, subfield: &Subfield) -> Option<String> {
    subfield.syntax_rule.as_ref()?;
    let judged = write_out(spec.grammar(subfield.grammar.as_ref()?)?, None);
    Some(match &subfield.judged_prefix {
        Some(prefix) => format!("(?:(?!{}){ANY}*|{})", escape(prefix), judged.text),
        None => judged.within(Precedence::Sequence),
    })
}

/// Elements in any order, each within its own limits.
fn elements(spec: &Spec, subfield: &Subfield) -> Option<String> {
    let separator = subfield.element_separator?;
    let free_text = format!("[^{}]*", escape_in_class(separator));
    // A pattern for each element that is judged, and the letters that start those.
    let mut choices = Vec::new();
    let mut letters = String::new();
    for element in &subfield.elements {
        let value = element_value(spec, element, separator);
        if value.is_some() || subfield.elements_judged {
            choices.push(escape(&element.code.to_string()) + value.as_ref().unwrap_or(&free_text));
            letters += &escape_in_class(element.code);
        }
    }
    let single = subfield.elements.iter().filter(|element| element.repeatable == Some(false));
    let single: String = single.map(|element| escape_in_class(element.code)).collect();
    let separator = escape(&separator.to_string());
    // A lookahead that fails if the letter of an unrepeatable element starts two elements.
    let none_twice = (!single.is_empty())
        .then(|| format!(r"(?!(?:{ANY}*{separator})?([{single}]){ANY}*{separator}\1)"));
    if choices.is_empty() {
        return none_twice.map(|none_twice| format!("{none_twice}{ANY}*"));
    }
    if !subfield.elements_judged {
        choices.push(format!("(?![{letters}]){free_text}"));
    }
    let none_twice = none_twice.unwrap_or_default();
    let one = any_of(choices.into_iter());
    Some(format!("{none_twice}{separator}?{one}(?:{separator}{one})*"))
}

/// What may follow the element's letter, if that is judged.
fn element_value(spec: &Spec, element: &Element, separator: char) -> Option<String> {
    let list = element.list.as_ref().and_then(|name| spec.list(name)).filter(|list| !list.open);
    let codes = list.map(|list| any_of(list.codes.iter().map(|code| escape(&code.code))));
    let syntax = (element.grammar.as_ref().and_then(|name| spec.grammar(name)))
        .map(|grammar| write_out(grammar, Some(separator)).within(Precedence::Sequence));
    let separator = escape_in_class(separator);
    // A list needs no limit on the length, since the checks refuse a code that is too long.
    let most = if codes.is_some() { None } else { element.max_length };
    all_of(
        [most.map(|most| length(most, &separator)), codes, syntax],
        &format!("(?![^{separator}])"),
    )
}

fn any_of(alternatives: impl Iterator<Item = String>) -> String {
    format!("(?:{})", alternatives.collect::<Vec<_>>().join("|"))
}

/// How tightly a fragment holds together, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    Choice,
    Sequence,
    Atom,
}

/// A piece of a regular expression.
struct Fragment {
    text: String,
    precedence: Precedence,
}

impl Fragment {
    /// Its text, in a group if the place needs it to hold together more tightly.
    fn within(self, place: Precedence) -> String {
        if self.precedence < place { format!("(?:{})", self.text) } else { self.text }
    }
}

/// The grammar with each rule replaced by its definition. The checks have bounded its depth and size.
///
/// It matches no `separator`, so that an element's value cannot run on into the next element.
fn write_out(grammar: &Grammar, separator: Option<char>) -> Fragment {
    fragment(grammar, &grammar.productions[0].expr, separator)
}

fn fragment(grammar: &Grammar, expr: &Expr, separator: Option<char>) -> Fragment {
    let inner = |expr: &Expr| fragment(grammar, expr, separator);
    let join = |items: &[Expr], between: &str, precedence: Precedence| {
        let parts = items.iter().map(|item| inner(item).within(precedence));
        Fragment { text: Vec::from_iter(parts).join(between), precedence }
    };
    let repeat = |body: &Expr, times: &str| Fragment {
        text: inner(body).within(Precedence::Atom) + times,
        precedence: Precedence::Sequence,
    };
    let literal = |text: &str| match separator {
        Some(c) if text.contains(c) => {
            Fragment { text: NOTHING.to_owned(), precedence: Precedence::Atom }
        }
        _ => literal(text),
    };
    match expr {
        Expr::Token(name) => literal(grammar.token(name).map_or("", |token| &token.text)),
        Expr::Rule(name) => match grammar.production(name) {
            Some(production) => inner(&production.expr),
            None => literal(""),
        },
        Expr::Literal(text) => literal(text),
        Expr::Class(class) => one_character(class, separator),
        Expr::Sequence(items) => join(items, "", Precedence::Sequence),
        Expr::Choice(items) => join(items, "|", Precedence::Choice),
        Expr::Optional(body) => repeat(body, "?"),
        Expr::ZeroOrMore(body) => repeat(body, "*"),
        Expr::OneOrMore(body) => repeat(body, "+"),
        Expr::Times(count, body) => repeat(body, &format!("{{{count}}}")),
    }
}

fn literal(text: &str) -> Fragment {
    let precedence =
        if text.chars().count() == 1 { Precedence::Atom } else { Precedence::Sequence };
    Fragment { text: escape(text), precedence }
}

fn one_character(class: &Class, separator: Option<char>) -> Fragment {
    let members = in_brackets(&class.members);
    let except = in_brackets(&class.except) + &separator.map(escape_in_class).unwrap_or_default();
    let (text, precedence) = match (class.members.contains(&Member::Any), except.is_empty()) {
        (true, true) => (ANY.to_owned(), Precedence::Atom),
        (true, false) => (format!("[^{except}]"), Precedence::Atom),
        (false, true) => (format!("[{members}]"), Precedence::Atom),
        (false, false) => (format!("(?![{except}])[{members}]"), Precedence::Sequence),
    };
    Fragment { text, precedence }
}

/// What stands between the brackets of a class.
fn in_brackets(members: &[Member]) -> String {
    let spell = |member: &Member| match *member {
        Member::Any => r"\s\S".to_owned(),
        Member::Digit => "0-9".to_owned(),
        Member::Letter => r"\p{L}\p{M}".to_owned(),
        Member::Character(c) | Member::Token(_, c) => escape_in_class(c),
    };
    members.iter().map(spell).collect::<BTreeSet<_>>().into_iter().collect()
}

fn escape_in_class(c: char) -> String {
    if c == '-' { r"\-".to_owned() } else { escape(&c.to_string()) }
}

/// `regex_syntax::escape` would not do: ECMAScript refuses its `\#`, `\&`, `\~` and `\-`.
fn escape(text: &str) -> String {
    let spell = |c: char| match c {
        _ if r"^$\.*+?()[]{}|".contains(c) => format!(r"\{c}"),
        _ if c.is_ascii_control() => format!(r"\x{:02X}", u32::from(c)),
        _ => c.to_string(),
    };
    text.chars().map(spell).collect()
}
