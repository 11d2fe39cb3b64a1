//! Labels and typed values as Rust expressions.

use std::fmt::{Debug, Display};

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::model::{Attribute, ENGLISH, Text, Value, ValueType, Wording};
use crate::names::camel;

/// `text` as a `Label`. A string's `Debug` form is its Rust literal.
///
/// A language with no wording is left out, so that adding a language changes no label.
pub(super) fn label(text: &Text) -> String {
    let entry = |(tag, wording): (&String, &Option<Wording>)| {
        let (source, wording) = match wording {
            Some(wording) => (wording.source.as_str(), &wording.text),
            None if tag == ENGLISH => ("fallback", &text.english),
            None => return None,
        };
        Some(format!("(Language::{}, Source::{}, {wording:?})", camel(tag), camel(source)))
    };
    let entries: Vec<_> = text.tags.iter().zip(&text.wordings).filter_map(entry).collect();
    format!("Label(&[{}])", entries.join(", "))
}

/// A value of the struct `name`. Those of `keys` that are empty or `None` come from `base`.
pub(super) fn struct_literal(name: &str, keys: &[(&str, String)], base: &str) -> String {
    let given = keys.iter().filter(|(_, value)| !value.is_empty() && value != "None");
    let given: Vec<_> = given.map(|(key, value)| format!("{key}: {value}")).collect();
    if given.is_empty() {
        return base.to_owned();
    }
    format!("{name} {{ {}, ..{base} }}", given.join(", "))
}

/// An `Option` of something whose `Display` form is Rust.
pub(super) fn option(value: Option<impl Display>) -> String {
    value.map_or("None".to_owned(), |value| format!("Some({value})"))
}

/// An `Option` of a number, flag, character or string.
pub(super) fn literal_option(value: Option<impl Debug>) -> String {
    format!("{value:?}")
}

/// An `Option` of the variant of `enumeration` that has this name in the spec.
pub(super) fn variant_option(enumeration: &str, name: Option<&String>) -> String {
    option(name.map(|name| format!("{enumeration}::{}", camel(name))))
}

pub(super) fn value(value: &Value) -> TokenStream {
    match value {
        Value::Text(text) => quote!(#text),
        Value::Flag(flag) => quote!(#flag),
        Value::Character(character) => quote!(#character),
        Value::Fit(fit) => {
            let fit = camel(fit);
            quote!(CounterpartFit::#fit)
        }
        Value::Number(number) => {
            let number = Literal::u32_unsuffixed(*number);
            quote!(#number)
        }
    }
}

pub(super) fn value_type(value_type: ValueType) -> TokenStream {
    match value_type {
        ValueType::Text => quote!(&'static str),
        ValueType::Flag => quote!(bool),
        ValueType::Number => quote!(u32),
        ValueType::Size => quote!(usize),
        ValueType::Character => quote!(char),
        ValueType::Fit => quote!(CounterpartFit),
    }
}

/// The type of an attribute's function: an `Option` unless it has a default.
pub(super) fn attribute_type(attribute: &Attribute) -> TokenStream {
    let plain = value_type(attribute.domain.value_type);
    if attribute.default.is_some() { plain } else { quote!(Option<#plain>) }
}

/// `given`, or else the default, as a value of [`attribute_type`].
pub(super) fn attribute_value(attribute: &Attribute, given: Option<&Value>) -> TokenStream {
    match (given.map(value), &attribute.default) {
        (Some(given), Some(_)) => given,
        (Some(given), None) => quote!(Some(#given)),
        (None, Some(default)) => value(default),
        (None, None) => quote!(None),
    }
}

pub(super) fn index(index: usize) -> Literal {
    Literal::usize_unsuffixed(index)
}
