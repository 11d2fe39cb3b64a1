//! Classes of characters as Rust predicates.

use crate::model::{Class, Expr, Member};

/// `expr` as one class, if it matches single characters and reports nothing.
pub(super) fn as_class(expr: &Expr) -> Option<Class> {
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

/// The Rust text of a function that says whether a character is in `class`.
pub(super) fn predicate(class: &Class) -> String {
    let members = tests(&class.members, true);
    let any_of = members.join(" || ");
    let none_of = tests(&class.except, false).join(" && ");
    match (class.members.contains(&Member::Any), class.except.is_empty()) {
        (true, true) => "|_| true".to_owned(),
        (true, false) => format!("|c| {none_of}"),
        (false, true) if class.members == [Member::Letter] => "is_letter".to_owned(),
        (false, true) => format!("|c| {any_of}"),
        (false, false) if members.len() == 1 => format!("|c| {any_of} && {none_of}"),
        (false, false) => format!("|c| ({any_of}) && {none_of}"),
    }
}

/// Rust expressions about a character `c`. With `is_member`, one of them holds if `c` is among
/// `members`. Without it, all of them hold if it is not.
fn tests(members: &[Member], is_member: bool) -> Vec<String> {
    let (not, equals) = if is_member { ("", "==") } else { ("!", "!=") };
    let mut characters = Vec::new();
    for member in members {
        if let Member::Character(c) | Member::Token(_, c) = member
            && !characters.contains(&format!("{c:?}"))
        {
            characters.push(format!("{c:?}"));
        }
    }
    let listed = match characters.as_slice() {
        [] => None,
        [only] => Some(format!("c {equals} {only}")),
        several => Some(format!("{not}matches!(c, {})", several.join(" | "))),
    };
    let digit = members.contains(&Member::Digit).then(|| format!("{not}c.is_ascii_digit()"));
    let letter = members.contains(&Member::Letter).then(|| format!("{not}is_letter(c)"));
    [digit, listed, letter].into_iter().flatten().collect()
}
