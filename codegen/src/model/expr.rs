//! What a production matches. `Display` writes the spec's notation.

use std::fmt;

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use crate::unicode;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Expr {
    /// A token, by name.
    Token(String),
    /// Another production, by name.
    Rule(String),
    /// Text that is not reported; never empty.
    Literal(String),
    /// One character.
    Class(Class),
    Sequence(Vec<Expr>),
    Choice(Vec<Expr>),
    Optional(Box<Expr>),
    ZeroOrMore(Box<Expr>),
    OneOrMore(Box<Expr>),
    /// Exactly so many times, at least once.
    Times(u32, Box<Expr>),
}

/// The characters in `members` and not in `except`; never none.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Class {
    pub(crate) members: Vec<Member>,
    pub(crate) except: Vec<Member>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Member {
    Any,
    /// 0 to 9.
    Digit,
    /// Unicode's general categories L and M.
    Letter,
    Character(char),
    /// A token's name, and its first character, which it stands for.
    Token(String, char),
}

impl Expr {
    /// Matches the longest of `texts` that comes next. They are ASCII, sorted, and not empty.
    ///
    /// Texts that start alike share their start, as in `"a" [ "b" | "c" ]`, so that a long list
    /// gives no long choice.
    pub(crate) fn longest_of(texts: &[&str]) -> Self {
        let mut alternatives = Vec::new();
        for group in texts.chunk_by(|one, next| one[..1] == next[..1]) {
            let (first, last) = (group[0], group[group.len() - 1]);
            let shared = first.bytes().zip(last.bytes()).take_while(|(a, b)| a == b).count();
            let start = Self::Literal(first[..shared].to_owned());
            let mut rests: Vec<&str> = group.iter().map(|text| &text[shared..]).collect();
            rests.retain(|rest| !rest.is_empty());
            if rests.is_empty() {
                alternatives.push(start);
                continue;
            }
            let mut rest = Self::longest_of(&rests);
            if first.len() == shared {
                rest = Self::Optional(Box::new(rest));
            }
            alternatives.push(Self::Sequence(vec![start, rest]));
        }
        if alternatives.len() == 1 { alternatives.remove(0) } else { Self::Choice(alternatives) }
    }

    pub(crate) fn children(&self) -> &[Self] {
        match self {
            Self::Token(_) | Self::Rule(_) | Self::Literal(_) | Self::Class(_) => &[],
            Self::Sequence(items) | Self::Choice(items) => items,
            Self::Optional(body)
            | Self::ZeroOrMore(body)
            | Self::OneOrMore(body)
            | Self::Times(_, body) => std::slice::from_ref(body),
        }
    }

    /// Itself and all that it is made of, without following names.
    pub(crate) fn walk(&self) -> impl Iterator<Item = &Self> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(next.children().iter().rev());
            Some(next)
        })
    }

    /// The same structure, with `replace` applied to each name, text and class.
    pub(crate) fn map_leaves(&self, replace: &mut dyn FnMut(&Self) -> Self) -> Self {
        let mut one = |body: &Self| body.map_leaves(replace);
        match self {
            Self::Sequence(items) => Self::Sequence(items.iter().map(one).collect()),
            Self::Choice(items) => Self::Choice(items.iter().map(one).collect()),
            Self::Optional(body) => Self::Optional(one(body).into()),
            Self::ZeroOrMore(body) => Self::ZeroOrMore(one(body).into()),
            Self::OneOrMore(body) => Self::OneOrMore(one(body).into()),
            Self::Times(count, body) => Self::Times(*count, one(body).into()),
            Self::Token(_) | Self::Rule(_) | Self::Literal(_) | Self::Class(_) => replace(self),
        }
    }

    /// The names of the productions that it uses.
    pub(crate) fn rules(&self) -> impl Iterator<Item = &str> {
        self.walk().filter_map(|expr| match expr {
            Self::Rule(name) => Some(name.as_str()),
            _ => None,
        })
    }

    /// Whether it needs no brackets before a `+` or after a `*`.
    fn is_atom(&self) -> bool {
        match self {
            Self::Sequence(_) | Self::Choice(_) | Self::OneOrMore(_) | Self::Times(..) => false,
            Self::Class(class) => class.except.is_empty(),
            _ => true,
        }
    }
}

impl Class {
    pub(crate) fn of(member: Member) -> Self {
        Self { members: vec![member], except: Vec::new() }
    }

    /// Exactly the characters that the generated parser accepts.
    pub(crate) fn characters(&self) -> ClassUnicode {
        let union = |members: &[Member]| {
            let mut all = ClassUnicode::empty();
            members.iter().for_each(|member| all.union(&member.characters()));
            all
        };
        let mut characters = union(&self.members);
        characters.difference(&union(&self.except));
        characters
    }
}

impl Member {
    /// The name of the token that it stands for.
    pub(crate) fn token(&self) -> Option<&str> {
        match self {
            Self::Token(name, _) => Some(name),
            _ => None,
        }
    }

    fn characters(&self) -> ClassUnicode {
        let range = |first, last| ClassUnicode::new([ClassUnicodeRange::new(first, last)]);
        match *self {
            Self::Any => range(char::MIN, char::MAX),
            Self::Digit => range('0', '9'),
            Self::Letter => unicode::LETTERS.clone(),
            Self::Character(c) | Self::Token(_, c) => range(c, c),
        }
    }
}

fn write_quoted(text: &str, out: &mut fmt::Formatter<'_>) -> fmt::Result {
    let quote = if text.contains('"') { '\'' } else { '"' };
    write!(out, "{quote}{text}{quote}")
}

/// Writes `items` with `separator` between them, and round brackets about those that need them.
fn write_all<T: fmt::Display>(
    items: &[T],
    separator: &str,
    needs_brackets: impl Fn(&T) -> bool,
    out: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    for (index, item) in items.iter().enumerate() {
        out.write_str(if index == 0 { "" } else { separator })?;
        if needs_brackets(item) { write!(out, "( {item} )") } else { item.fmt(out) }?;
    }
    Ok(())
}

impl fmt::Display for Expr {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_choice = |expr: &Self| matches!(expr, Self::Choice(_));
        match self {
            Self::Token(name) | Self::Rule(name) => out.write_str(name),
            Self::Literal(text) => write_quoted(text, out),
            Self::Class(class) => class.fmt(out),
            Self::Sequence(items) => write_all(items, " ", is_choice, out),
            Self::Choice(items) => write_all(items, " | ", is_choice, out),
            Self::Optional(body) => write!(out, "[ {body} ]"),
            Self::ZeroOrMore(body) => write!(out, "{{ {body} }}"),
            Self::OneOrMore(body) if body.is_atom() => write!(out, "{body}+"),
            Self::OneOrMore(body) => write!(out, "( {body} )+"),
            Self::Times(count, body) if body.is_atom() => write!(out, "{count} * {body}"),
            Self::Times(count, body) => write!(out, "{count} * ( {body} )"),
        }
    }
}

impl serde::Serialize for Expr {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl fmt::Display for Class {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (prefix, members) in [("", &self.members), (" - ", &self.except)] {
            match members.as_slice() {
                [] => {}
                [only] => write!(out, "{prefix}{only}")?,
                several => {
                    write!(out, "{prefix}( ")?;
                    write_all(several, " | ", |_| false, out)?;
                    out.write_str(" )")?;
                }
            }
        }
        Ok(())
    }
}

impl fmt::Display for Member {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Any => out.write_str("any"),
            Self::Digit => out.write_str("digit"),
            Self::Letter => out.write_str("letter"),
            Self::Character(c) => write_quoted(&c.to_string(), out),
            Self::Token(name, _) => out.write_str(name),
        }
    }
}
