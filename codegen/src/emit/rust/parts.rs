//! A grammar's `Parts`: an accessor for each part, typed by the grammar's shape.

use proc_macro2::TokenStream;
use quote::quote;

use super::file::{RustFile, doc};
use super::grammars::describe;
use super::values;
use crate::emit::markdown::escape;
use crate::model::{Grammar, Name, Production};
use crate::names::{camel, snake};
use crate::shape::Count;

/// A value with more parts than this is not held on the stack.
const MOST_ON_STACK: u64 = 64;

pub(super) fn write(file: &mut RustFile, grammar: &Grammar) {
    let reported = || grammar.productions.iter().filter(|production| production.report);
    // A token says something by being there only if it is optional, and is no number's mark.
    let tokens = grammar.tokens.iter().filter(|token| {
        grammar.occurrences(&token.name) == Count { least: 0, most: 1 }
            && !reported().any(|it| it.has_mark(&token.name))
    });
    let tokens: Vec<_> = tokens.collect();
    let rules = reported().map(|rule| {
        let number = grammar.number_shape(rule).is_ok().then_some(rule);
        accessor(grammar, &rule.name, &describe(rule), number)
    });
    let marks =
        tokens.iter().map(|it| accessor(grammar, &it.name, &escape(&it.labels.english), None));
    let accessors: TokenStream = rules.chain(marks).collect();
    if accessors.is_empty() {
        return;
    }
    let kept: Vec<_> =
        reported().map(|it| &it.name).chain(tokens.iter().map(|it| &it.name)).collect();
    let most = grammar.count_reports(&|name| kept.iter().any(|it| ***it == *name)).most;
    let kept = kept.iter().map(|name| camel(name));
    let (store, conversion) = storage(most, quote!(#(Part::#kept),*));
    file.items(quote! {
        /// A value's parts, each typed by how often it occurs. No part of the stable API.
        #[doc(hidden)]
        #[derive(Debug, Clone)]
        pub struct Parts<'a>(parts::Parsed<'a, #store>);

        #conversion

        impl<'a> Parts<'a> { #accessors }
    });
}

/// What holds the `most` spans of the parts `kept`, and how `Parts` is made.
fn storage(most: u64, kept: TokenStream) -> (TokenStream, TokenStream) {
    if most > MOST_ON_STACK {
        let spans = quote!(&'a [(Part, core::ops::Range<usize>)]);
        let conversion = quote! {
            /// From a value, and all that [`parse`] has reported of it.
            impl<'a> From<(&'a str, #spans)> for Parts<'a> {
                fn from((value, store): (&'a str, #spans)) -> Self {
                    Self(parts::Parsed { value, store })
                }
            }
        };
        return (spans, conversion);
    }
    let most = values::index(most as usize);
    let conversion = quote! {
        impl<'a> TryFrom<&'a str> for Parts<'a> {
            type Error = SyntaxError;

            #[inline]
            fn try_from(value: &'a str) -> Result<Self, SyntaxError> {
                let is_kept = |part: Part| [#kept].contains(&part);
                let mut kept = parts::Kept { spans: SpanBuffer::new(), is_kept };
                parse(value, &mut kept)?;
                Ok(Self(parts::Parsed { value, store: kept.spans }))
            }
        }
    };
    (quote!(SpanBuffer<Part, #most>), conversion)
}

fn accessor(
    grammar: &Grammar,
    name: &Name,
    about: &str,
    number: Option<&Production>,
) -> TokenStream {
    // Under its first name, so that Rust need not follow a new one.
    let original = name.original();
    if ["crate", "super"].contains(&&*original.to_lowercase()) {
        return TokenStream::new();
    }
    let (method, part, doc) = (snake(original), camel(name), doc(about));
    let mark = number.map(|rule| match rule.decimal_mark.as_deref().map(camel) {
        Some(mark) => quote!(Some(Token::#mark.text())),
        None => quote!(None),
    });
    let item = if number.is_some() { quote!(parts::Number<'a>) } else { quote!(parts::Piece<'a>) };
    let each = |found: TokenStream| match &mark {
        Some(mark) => quote!(#found.map(|piece| parts::Number::new(piece, #mark))),
        None => found,
    };
    let (result, body) = match grammar.occurrences(name) {
        Count { least: 1, most: 1 } => {
            let piece = quote!(self.0.one(Part::#part));
            (
                item,
                mark.as_ref().map_or(piece.clone(), |it| quote!(parts::Number::new(#piece, #it))),
            )
        }
        Count { most: ..=1, .. } => {
            (quote!(Option<#item>), each(quote!(self.0.optional(Part::#part))))
        }
        _ => (quote!(impl Iterator<Item = #item>), each(quote!(self.0.many(Part::#part)))),
    };
    quote! { #doc #[inline] pub fn #method(&self) -> #result { #body } }
}
