//! A grammar's `Parts`: an accessor for each part, typed by the grammar's shape.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::file::{RustFile, doc};
use super::grammars::describe;
use super::values;
use crate::Spec;
use crate::emit::markdown::escape;
use crate::model::{Grammar, Name, Production};
use crate::names::{camel, snake};
use crate::shape::Count;

/// A value with more parts than this is not held on the stack.
const MOST_ON_STACK: u64 = 64;

pub(super) fn write(file: &mut RustFile, spec: &Spec, grammar: &Grammar) {
    let reported = || grammar.productions.iter().filter(|production| production.report);
    // A token gets an accessor only where its presence tells something: it is optional, and is
    // not just a mark inside a number.
    let tokens = grammar.tokens.iter().filter(|token| {
        grammar.occurrences(&token.name) == Count { least: 0, most: 1 }
            && !reported().any(|rule| rule.has_mark(&token.name))
    });
    let tokens: Vec<_> = tokens.collect();
    let rules = reported().map(|rule| {
        accessor(grammar, &rule.name, &describe(rule), PartType::of(spec, grammar, rule))
    });
    let marks = tokens.iter().map(|token| {
        accessor(grammar, &token.name, &escape(&token.labels.english), PartType::Piece)
    });
    let accessors: TokenStream = rules.chain(marks).collect();
    if accessors.is_empty() {
        return;
    }
    let kept: Vec<_> =
        reported().map(|part| &part.name).chain(tokens.iter().map(|part| &part.name)).collect();
    let most =
        grammar.count_reports(&|name| kept.iter().any(|kept_name| ***kept_name == *name)).most;
    let kept = kept.iter().map(|name| camel(name));
    let (store, conversion) = storage(most, quote!(#(Part::#kept),*));
    file.items(quote! {
        /// A value's parts, each typed by what it holds and by how often it occurs.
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
                let mut kept = parts::FilteredSpans { spans: SpanBuffer::new(), is_kept };
                parse(value, &mut kept)?;
                Ok(Self(parts::Parsed { value, store: kept.spans }))
            }
        }
    };
    (quote!(SpanBuffer<Part, #most>), conversion)
}

/// What an accessor gives for each match of its part.
enum PartType {
    Piece,
    /// With the Rust expression for its decimal mark.
    Number(TokenStream),
    /// With the list's enum.
    Code(Ident),
}

impl PartType {
    fn of(spec: &Spec, grammar: &Grammar, rule: &Production) -> Self {
        if let Some(list) = rule.list.as_ref().and_then(|name| spec.list(name)) {
            return Self::Code(camel(list.type_name()));
        }
        if grammar.number_shape(rule).is_err() {
            return Self::Piece;
        }
        match rule.decimal_mark.as_deref().map(camel) {
            Some(mark) => Self::Number(quote!(Some(Token::#mark.text()))),
            None => Self::Number(quote!(None)),
        }
    }

    fn rust_type(&self) -> TokenStream {
        match self {
            Self::Piece => quote!(parts::Piece<'a>),
            Self::Number(_) => quote!(parts::Number<'a>),
            Self::Code(list) => quote!(crate::generated::#list),
        }
    }

    /// Turns `piece`, an expression of the type `Piece`, into a value of this type.
    fn convert(&self, piece: TokenStream) -> TokenStream {
        match self {
            Self::Piece => piece,
            Self::Number(mark) => quote!(parts::Number::new(#piece, #mark)),
            Self::Code(_) => quote!(#piece.text().parse().expect("the parser found this code")),
        }
    }

    /// Converts each piece in `pieces`, an `Option` or an iterator.
    fn convert_each(&self, pieces: TokenStream) -> TokenStream {
        let converted = self.convert(quote!(piece));
        match self {
            Self::Piece => pieces,
            _ => quote!(#pieces.map(|piece| #converted)),
        }
    }
}

fn accessor(grammar: &Grammar, name: &Name, about: &str, part_type: PartType) -> TokenStream {
    // The method keeps the part's first name, so that renaming the part breaks no Rust.
    let original = name.original();
    if ["crate", "super"].contains(&&*original.to_lowercase()) {
        return TokenStream::new();
    }
    let (method, part, doc) = (snake(original), camel(name), doc(about));
    let item = part_type.rust_type();
    let (result, body) = match grammar.occurrences(name) {
        Count { least: 1, most: 1 } => (item, part_type.convert(quote!(self.0.one(Part::#part)))),
        Count { most: ..=1, .. } => {
            (quote!(Option<#item>), part_type.convert_each(quote!(self.0.optional(Part::#part))))
        }
        _ => {
            let body = part_type.convert_each(quote!(self.0.many(Part::#part)));
            (quote!(impl Iterator<Item = #item> + use<'a, '_>), body)
        }
    };
    quote! { #doc #[inline] pub fn #method(&self) -> #result { #body } }
}
