//! From the spec's names to Rust's.

use heck::{ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};
use proc_macro2::{Ident, Span};

/// The kind of Rust item that a name becomes.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Case {
    /// A type or a variant.
    Camel,
    /// A function, a field or a module.
    Snake,
    /// A constant.
    Shouty,
}

impl Case {
    pub(crate) fn apply(self, name: &str) -> String {
        match self {
            Self::Camel => name.to_upper_camel_case(),
            Self::Snake => name.to_snake_case(),
            Self::Shouty => name.to_shouty_snake_case(),
        }
    }
}

pub(crate) fn camel(name: &str) -> Ident {
    ident(&Case::Camel.apply(name))
}

pub(crate) fn snake(name: &str) -> Ident {
    ident(&Case::Snake.apply(name))
}

pub(crate) fn shouty(name: &str) -> Ident {
    ident(&Case::Shouty.apply(name))
}

/// `text`, which has passed the checks, as an identifier; a raw one if it is a keyword.
pub(crate) fn ident(text: &str) -> Ident {
    let is_keyword = text.starts_with(|c: char| c.is_ascii_lowercase())
        && (text == "gen" || syn::parse_str::<Ident>(text).is_err());
    if is_keyword {
        Ident::new_raw(text, Span::call_site())
    } else {
        Ident::new(text, Span::call_site())
    }
}
