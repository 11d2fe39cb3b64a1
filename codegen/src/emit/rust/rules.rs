//! The rule catalogue and the messages.

use proc_macro2::TokenStream;
use quote::quote;

use super::enums::{Enum, Variant};
use super::file::{RustFile, doc};
use super::values::{self, label};
use crate::Spec;
use crate::emit::markdown::escape;
use crate::model::{Message, Rule, Severity};
use crate::names::{camel, ident, shouty};

pub(super) fn rules(spec: &Spec) -> RustFile {
    let mut file = RustFile::with_support("What a validator reports.");
    let rules =
        Enum::new("rule", spec.rules.iter().map(|it| Variant::labelled(&it.name, &it.labels)));
    let severity = rules.select(spec.rules.iter().map(|rule| match rule.severity {
        Severity::Error => quote!(Severity::Error),
        Severity::Warning => quote!(Severity::Warning),
    }));
    let wrong = rules.select(spec.rules.iter().map(|rule| match &rule.wrong {
        Some(wrong) => quote!(Some(#wrong)),
        None => quote!(None),
    }));
    let right = rules.select(spec.rules.iter().map(|Rule { right, .. }| quote!(#right)));
    let (names, labels) = (rules.name_methods(), rules.label_methods());
    let methods = quote! {
        #names
        #labels
        /// How much a finding weighs.
        pub const fn severity(self) -> Severity { #severity }
        /// Records in text form that break the rule, where the spec can give any.
        pub const fn wrong_example(self) -> Option<&'static str> { #wrong }
        /// Records in text form that keep the rule.
        pub const fn right_example(self) -> &'static str { #right }
    };
    let doc = "A rule of validation. Its label says what it means, and `Display` writes its name.";
    rules.write(&mut file, doc, methods);
    rules.write_labels(&mut file, spec.rules.iter().map(|rule| &rule.labels));
    file
}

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
