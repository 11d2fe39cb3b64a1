//! Regular expressions that mean the same in Perl and, with the flag `u`, in ECMAScript.
//!
//! They avoid `.`, `\d`, `\w` and a bare `$`, on which the two disagree.

use std::collections::BTreeSet;

use super::{grammar_named, list_named};
use crate::Spec;
use crate::model::{Class, Element, Expr, Grammar, Member, Subfield};

const ANY: &str = r"[\s\S]";
/// Perl's `$` would also match before a last line feed.
const END: &str = r"(?!\n)$";

/// Matches the values that the grammar's parser accepts.
pub(super) fn of_grammar(grammar: &Grammar) -> String {
    format!("^{}{END}", write_out(grammar).within(Binding::Sequence))
}

/// Matches the values that have the subfield's length, elements and syntax, if it judges any.
pub(super) fn of_subfield(spec: &Spec, subfield: &Subfield) -> Option<String> {
    // A combining mark adds nothing to a length.
    let length =
        subfield.max_length.map(|most| format!(r"\p{{M}}*(?:\P{{M}}\p{{M}}*){{0,{most}}}"));
    let mut shapes: Vec<String> =
        [length, elements(spec, subfield), syntax(spec, subfield)].into_iter().flatten().collect();
    let last = shapes.pop()?;
    let others: String = shapes.iter().map(|shape| format!("(?={shape}{END})")).collect();
    Some(format!("^{others}{last}{END}"))
}

fn syntax(spec: &Spec, subfield: &Subfield) -> Option<String> {
    subfield.syntax_rule.as_ref()?;
    let judged = write_out(grammar_named(spec, subfield.grammar.as_deref())?);
    Some(match &subfield.judged_prefix {
        Some(prefix) => format!("(?:(?!{}){ANY}*|{})", escape(prefix), judged.text),
        None => judged.within(Binding::Sequence),
    })
}

/// Elements in any order and none twice. They are judged only where one of them holds a code.
fn elements(spec: &Spec, subfield: &Subfield) -> Option<String> {
    subfield.elements.iter().find(|element| element.list.is_some())?;
    let separator = subfield.element_separator?;
    let free_text = format!("[^{}]*", escape_in_class(separator));
    let separator = escape(&separator.to_string());
    let element = |element: &Element| {
        let value = match list_named(spec, element.list.as_deref()).filter(|list| !list.open) {
            Some(list) => any_of(list.codes.iter().map(|code| escape(&code.code))),
            None => free_text.clone(),
        };
        escape(&element.code.to_string()) + &value
    };
    let one = any_of(subfield.elements.iter().map(element));
    let letters: String = subfield.elements.iter().map(|it| escape_in_class(it.code)).collect();
    let repeated = format!(r"(?:{ANY}*{separator})?([{letters}]){ANY}*{separator}\1");
    Some(format!("(?!{repeated}){separator}?{one}(?:{separator}{one})*"))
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
fn write_out(grammar: &Grammar) -> Part {
    part(grammar, &grammar.productions[0].expr)
}

fn part(grammar: &Grammar, expr: &Expr) -> Part {
    let join = |items: &[Expr], between: &str, binding: Binding| {
        let parts: Vec<_> = items.iter().map(|item| part(grammar, item).within(binding)).collect();
        Part { text: parts.join(between), binding }
    };
    let repeat = |body: &Expr, times: &str| Part {
        text: part(grammar, body).within(Binding::Atom) + times,
        binding: Binding::Sequence,
    };
    match expr {
        Expr::Token(name) => literal(grammar.token(name).map_or("", |token| &token.text)),
        Expr::Rule(name) => match grammar.production(name) {
            Some(production) => part(grammar, &production.expr),
            None => literal(""),
        },
        Expr::Literal(text) => literal(text),
        Expr::Class(class) => one_character(class),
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

fn one_character(class: &Class) -> Part {
    let (members, except) = (in_brackets(&class.members), in_brackets(&class.except));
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
