//! Regular expressions that mean the same in Perl and, with the flag `u`, in ECMAScript.
//!
//! They avoid `.`, `\d`, `\w` and a bare `$`, on which the two disagree.

use std::collections::BTreeSet;

use super::{grammar_named, list_named};
use crate::Spec;
use crate::model::{Class, Element, Expr, Grammar, Member, Subfield};

const ANY: &str = r"[\s\S]";
/// Perl fails on an empty class that is repeated.
const NOTHING: &str = "(?:(?!x)x)";
/// Perl's `$` would also match before a last line feed.
const END: &str = r"(?!\n)$";

/// Matches the values that the grammar's parser accepts.
pub(super) fn of_grammar(grammar: &Grammar) -> String {
    format!("^{}{END}", write_out(grammar, None).within(Binding::Sequence))
}

/// Matches the values that have the subfield's length, elements and syntax, if it judges any.
pub(super) fn of_subfield(spec: &Spec, subfield: &Subfield) -> Option<String> {
    let length = subfield.max_length.map(|most| length(most, ""));
    let shapes = [length, elements(spec, subfield), syntax(spec, subfield)];
    Some(format!("^{}{END}", all_of(shapes, END)?))
}

/// Matches what each of the shapes matches, where `end` is known to follow.
fn all_of(shapes: [Option<String>; 3], end: &str) -> Option<String> {
    let mut shapes: Vec<String> = shapes.into_iter().flatten().collect();
    let last = shapes.pop()?;
    Some(shapes.iter().map(|shape| format!("(?={shape}{end})")).chain([last]).collect())
}

/// A combining mark adds nothing to a length. `except` is the inside of a class.
fn length(most: u32, except: &str) -> String {
    format!(r"\p{{M}}*(?:[^\p{{M}}{except}]\p{{M}}*){{0,{most}}}")
}

fn syntax(spec: &Spec, subfield: &Subfield) -> Option<String> {
    subfield.syntax_rule.as_ref()?;
    let judged = write_out(grammar_named(spec, subfield.grammar.as_deref())?, None);
    Some(match &subfield.judged_prefix {
        Some(prefix) => format!("(?:(?!{}){ANY}*|{})", escape(prefix), judged.text),
        None => judged.within(Binding::Sequence),
    })
}

/// Elements in any order, each within its own limits.
fn elements(spec: &Spec, subfield: &Subfield) -> Option<String> {
    let separator = subfield.element_separator?;
    let free_text = format!("[^{}]*", escape_in_class(separator));
    let (mut choices, mut letters) = (Vec::new(), String::new());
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
    let none_twice = (!single.is_empty())
        .then(|| format!(r"(?!(?:{ANY}*{separator})?([{single}]){ANY}*{separator}\1)"));
    if choices.is_empty() {
        return none_twice.map(|none_twice| format!("{none_twice}{ANY}*"));
    }
    if !subfield.elements_judged {
        choices.push(format!("(?![{letters}]){free_text}"));
    }
    let (none_twice, one) = (none_twice.unwrap_or_default(), any_of(choices.into_iter()));
    Some(format!("{none_twice}{separator}?{one}(?:{separator}{one})*"))
}

/// What may follow the element's letter, if that is judged.
fn element_value(spec: &Spec, element: &Element, separator: char) -> Option<String> {
    let list = list_named(spec, element.list.as_deref()).filter(|list| !list.open);
    let codes = list.map(|list| any_of(list.codes.iter().map(|code| escape(&code.code))));
    let syntax = grammar_named(spec, element.grammar.as_deref())
        .map(|grammar| write_out(grammar, Some(separator)).within(Binding::Sequence));
    let separator = escape_in_class(separator);
    // The checks have seen to it that every code fits.
    let most = if codes.is_some() { None } else { element.max_length };
    all_of(
        [most.map(|most| length(most, &separator)), codes, syntax],
        &format!("(?![^{separator}])"),
    )
}

fn any_of(alternatives: impl Iterator<Item = String>) -> String {
    format!("(?:{})", alternatives.collect::<Vec<_>>().join("|"))
}

/// How tightly a part holds together, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Choice,
    Sequence,
    Atom,
}

struct Part {
    text: String,
    binding: Binding,
}

impl Part {
    /// Its text, in a group if the place needs a tighter binding.
    fn within(self, place: Binding) -> String {
        if self.binding < place { format!("(?:{})", self.text) } else { self.text }
    }
}

/// The grammar with every rule in its place. The checks have bounded its depth and size.
///
/// It matches no `separator`, so that an element's value cannot run on into the next element.
fn write_out(grammar: &Grammar, separator: Option<char>) -> Part {
    part(grammar, &grammar.productions[0].expr, separator)
}

fn part(grammar: &Grammar, expr: &Expr, separator: Option<char>) -> Part {
    let inner = |expr: &Expr| part(grammar, expr, separator);
    let join = |items: &[Expr], between: &str, binding: Binding| {
        let parts = items.iter().map(|item| inner(item).within(binding));
        Part { text: Vec::from_iter(parts).join(between), binding }
    };
    let repeat = |body: &Expr, times: &str| Part {
        text: inner(body).within(Binding::Atom) + times,
        binding: Binding::Sequence,
    };
    let literal = |text: &str| match separator {
        Some(c) if text.contains(c) => Part { text: NOTHING.to_owned(), binding: Binding::Atom },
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
        Expr::Sequence(items) => join(items, "", Binding::Sequence),
        Expr::Choice(items) => join(items, "|", Binding::Choice),
        Expr::Optional(body) => repeat(body, "?"),
        Expr::ZeroOrMore(body) => repeat(body, "*"),
        Expr::OneOrMore(body) => repeat(body, "+"),
        Expr::Times(count, body) => repeat(body, &format!("{{{count}}}")),
    }
}

fn literal(text: &str) -> Part {
    let binding = if text.chars().count() == 1 { Binding::Atom } else { Binding::Sequence };
    Part { text: escape(text), binding }
}

fn one_character(class: &Class, separator: Option<char>) -> Part {
    let members = in_brackets(&class.members);
    let except = in_brackets(&class.except) + &separator.map(escape_in_class).unwrap_or_default();
    let (text, binding) = match (class.members.contains(&Member::Any), except.is_empty()) {
        (true, true) => (ANY.to_owned(), Binding::Atom),
        (true, false) => (format!("[^{except}]"), Binding::Atom),
        (false, true) => (format!("[{members}]"), Binding::Atom),
        (false, false) => (format!("(?![{except}])[{members}]"), Binding::Sequence),
    };
    Part { text, binding }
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
