//! The messages, and the words of the generated errors.

use proc_macro2::TokenStream;
use quote::quote;

use super::file::{RustFile, doc};
use super::values::{self, label};
use crate::Spec;
use crate::emit::markdown::escape;
use crate::model::Message;
use crate::names::{camel, ident, shouty};

/// The messages as one enum, so that the compiler checks each use against its placeholders.
pub(super) fn wording(spec: &Spec) -> RustFile {
    let doc = "The messages of the crates built on this one. No part of the stable API.";
    let mut file = RustFile::with_support(doc);
    let messages: Vec<&Message> = spec.all_messages().collect();
    let (mut variants, mut arms): (Vec<_>, Vec<_>) =
        messages.iter().enumerate().map(phrase).unzip();
    if messages.iter().all(|it| it.labels.placeholders.iter().flatten().next().is_none()) {
        variants.push(quote! { #[doc(hidden)] _Unused(core::convert::Infallible, A), });
        arms.push(quote! { Self::_Unused(never, _) => match *never {}, });
    }
    file.items(quote! {
        /// A message, with a value of type `A` for each of its placeholders.
        #[derive(Debug, Clone, PartialEq, Eq)]
        pub enum Phrase<A> { #(#variants)* }

        impl<A> Phrase<A> {
            /// Writes the message in `language`, calling `argument` for each placeholder.
            pub fn write(
                &self,
                language: Language,
                out: &mut core::fmt::Formatter<'_>,
                argument: impl FnMut(&A, &mut core::fmt::Formatter<'_>) -> core::fmt::Result,
            ) -> core::fmt::Result {
                let (template, arguments): (usize, &[(&str, &A)]) = match self { #(#arms)* };
                fill(TEMPLATES[template].get(language), out, arguments, argument)
            }
        }
    });
    file.table("static TEMPLATES: &[Label]", messages.iter().map(|message| label(&message.labels)));
    file
}

/// A message's variant, and its arm in `Phrase::write`.
fn phrase((index, message): (usize, &&Message)) -> (TokenStream, TokenStream) {
    let (name, index) = (camel(&message.name), values::index(index));
    let doc = doc(&escape(&message.labels.english));
    // Sorted, so that rewording a message does not reorder its fields.
    let mut placeholders: Vec<_> = message.labels.placeholders.iter().flatten().collect();
    placeholders.sort();
    if placeholders.is_empty() {
        return (quote! { #doc #name, }, quote! { Self::#name => (#index, &[]), });
    }
    let fields: Vec<_> = placeholders.iter().map(|placeholder| ident(placeholder)).collect();
    (
        quote! { #doc #name { #(#fields: A),* }, },
        quote! { Self::#name { #(#fields),* } => (#index, &[#((#placeholders, #fields)),*]), },
    )
}

pub(super) fn phrases(spec: &Spec) -> RustFile {
    let mut file = RustFile::with_support("The words that this crate's errors are made of.");
    file.lines(spec.phrases.iter().map(|phrase| {
        format!("pub(crate) const {}: Label = {};", shouty(&phrase.name), label(&phrase.labels))
    }));
    file
}
