//! The messages, and the words of the generated errors.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::file::{self, RustFile};
use super::values::label;
use crate::Spec;
use crate::model::{Language, Message, PluralForm, Test, Text, Wording};
use crate::names::{camel, ident, shouty, snake};

/// The generated crate's own messages, and what every module of messages needs.
pub(super) fn wording(spec: &Spec, own: &[&Message]) -> RustFile {
    let mut file = RustFile::new(
        "Filling in messages, in each language's plural forms. No part of the stable API.",
    );
    file.items(quote! {
        use crate::generated::Language;
        pub use crate::generated::support::message::{Count, Counted, Shown};
        pub use crate::generated::support::template::fill;
    });
    messages(&mut file, spec, own);
    let rules =
        spec.languages.iter().filter(|language| language.plural_forms.len() > 1).map(plural_rule);
    let forms = PluralForm::NAMES.map(camel);
    file.items(quote! {
        /// The plural form that each language gives a count, by CLDR.
        pub mod plural {
            #[derive(Debug, Clone, Copy, PartialEq, Eq)]
            pub enum Form { #(#forms,)* }

            #(#rules)*
        }
    });
    file
}

/// The messages of another crate, as a module of it. It reaches the generated crate as `codes`.
pub(crate) fn message_module(spec: &Spec, own: &[&Message], codes: &str, command: &str) -> String {
    let mut file = RustFile::new("This crate's own messages.");
    file.lines([format!("use {codes}::Language;"), format!("use {codes}::wording::*;")]);
    messages(&mut file, spec, own);
    file::header("this crate's messages folder", command) + &file.finish()
}

/// One enum, so that the compiler checks each use of a message against its placeholders.
fn messages(file: &mut RustFile, spec: &Spec, messages: &[&Message]) {
    if messages.is_empty() {
        return;
    }
    let variants = messages.iter().map(|message| variant(message));
    let templates = messages.iter().map(|message| template_arm(spec, message));
    let arms: Vec<_> = messages.iter().filter_map(|message| arguments_arm(message)).collect();
    let rest = (arms.len() < messages.len()).then(|| quote!(_ => &[],));
    let is_translated = |text: &Text| text.wordings.iter().flatten().count() > 1;
    let language = if messages.iter().any(|message| is_translated(&message.labels)) {
        quote!(language)
    } else {
        quote!(_)
    };
    // If no message has a placeholder, the enum needs a variant that uses `A` and cannot be made.
    let (never, never_arm, arguments) = if arms.is_empty() {
        let never = quote!(
            #[doc(hidden)]
            _Never(core::convert::Infallible, A),
        );
        (never, quote!(Self::_Never(never, _) => match *never {},), quote!(&[]))
    } else {
        (quote!(), quote!(), quote!(match self { #(#arms)* #rest }))
    };
    file.items(quote! {
        /// A message, with a value of type `A` for each of its placeholders.
        #[derive(Debug, Clone, PartialEq, Eq)]
        pub enum Phrase<A> { #(#variants,)* #never }

        impl<A> Phrase<A> {
            /// Writes the message in `language`, calling `argument` for each placeholder.
            pub fn write(
                &self,
                language: Language,
                out: &mut core::fmt::Formatter<'_>,
                argument: impl FnMut(&A, &mut core::fmt::Formatter<'_>) -> core::fmt::Result,
            ) -> core::fmt::Result {
                let arguments: &[(&str, &A)] = #arguments;
                fill(self.template(language), out, arguments, argument)
            }

            fn template(&self, #language: Language) -> &'static str {
                match self { #(#templates)* #never_arm }
            }
        }
    });
}

/// The placeholders, each with whether it chooses the plural form. They are sorted, so that
/// rewording a message does not reorder its fields.
fn placeholders(text: &Text) -> Vec<(&str, bool)> {
    let names = text.placeholders.iter().flatten();
    let mut names: Vec<_> =
        names.map(|name| (&**name, text.plural.as_ref() == Some(name))).collect();
    names.sort_unstable();
    names
}

fn variant(message: &Message) -> TokenStream {
    let name = camel(&message.name);
    let field = |(name, counts)| {
        let name = ident(name);
        if counts { quote!(#name: Counted<A>) } else { quote!(#name: A) }
    };
    let fields: Vec<_> = placeholders(&message.labels).into_iter().map(field).collect();
    if fields.is_empty() { quote!(#name) } else { quote!(#name { #(#fields),* }) }
}

fn arguments_arm(message: &Message) -> Option<TokenStream> {
    let (name, placeholders) = (camel(&message.name), placeholders(&message.labels));
    let fields = placeholders.iter().map(|(name, _)| ident(name));
    let arguments = placeholders.iter().map(|&(name, counts)| {
        let field = ident(name);
        if counts { quote!((#name, &#field.value)) } else { quote!((#name, #field)) }
    });
    (!placeholders.is_empty()).then(|| quote!(Self::#name { #(#fields),* } => &[#(#arguments),*],))
}

/// Each text has a line of its own, so that a change to it is a diff of that line.
fn template_arm(spec: &Spec, message: &Message) -> TokenStream {
    let (name, text) = (camel(&message.name), &message.labels);
    let mut arms = Vec::new();
    let mut english = quote!();
    for (index, (language, wording)) in spec.languages.iter().zip(&text.wordings).enumerate() {
        let Some(wording) = wording else { continue };
        let template = template(language, wording);
        if language.is_english() {
            english = template;
        } else {
            let readers = spec.languages.iter().enumerate();
            let readers = readers.filter(|&(reader, _)| text.language_shown(reader) == Some(index));
            let readers = readers.map(|(_, reader)| camel(&reader.tag));
            arms.push(quote!(#(Language::#readers)|* => #template,));
        }
    }
    let has_forms = text.wordings.iter().flatten().any(|wording| wording.forms.len() > 1);
    let fields = match (text.plural.as_deref().filter(|_| has_forms), placeholders(text).len()) {
        (Some(counted), length) => {
            let (counted, rest) = (ident(counted), (length > 1).then(|| quote!(..)));
            quote!({ #counted: Counted { count, .. }, #rest })
        }
        (None, 0) => quote!(),
        (None, _) => quote!({ .. }),
    };
    if arms.is_empty() {
        quote!(Self::#name #fields => #english,)
    } else {
        quote!(Self::#name #fields => match language { #(#arms)* _ => #english, },)
    }
}

fn template(language: &Language, Wording { text, forms, .. }: &Wording) -> TokenStream {
    if forms.len() < 2 {
        return quote!(#text);
    }
    let arms = forms[..forms.len() - 1].iter().map(|(form, text)| {
        let form = camel(form);
        quote!(plural::Form::#form => #text,)
    });
    let rule = snake(&language.tag);
    quote!(match plural::#rule(*count) { #(#arms)* _ => #text, })
}

fn plural_rule(language: &Language) -> TokenStream {
    let mut forms = language.plural_forms.iter().peekable();
    let mut branches = Vec::new();
    while let Some(PluralForm { name, condition, .. }) = forms.next() {
        let alternatives = condition.iter().map(|tests| {
            let tests = tests.iter().map(test);
            quote!(#(#tests)&&*)
        });
        let guard = forms.peek().map(|_| quote!(if #(#alternatives)||*));
        let name = camel(name);
        branches.push(quote!(#guard { Form::#name }));
    }
    let name = snake(&language.tag);
    quote! { pub const fn #name(count: u128) -> Form { #(#branches)else* } }
}

fn test(Test { modulus, ranges, is_negated }: &Test) -> TokenStream {
    let modulus = modulus.map(Literal::u64_unsuffixed).into_iter();
    let ranges = ranges.iter().map(|range| {
        let [first, last] = [*range.start(), *range.end()].map(Literal::u64_unsuffixed);
        if range.start() == range.end() { quote!(#first) } else { quote!(#first..=#last) }
    });
    let not = is_negated.then(|| quote!(!));
    quote!(#not matches!(count #(% #modulus)*, #(#ranges)|*))
}

pub(super) fn phrases(spec: &Spec) -> RustFile {
    let mut file = RustFile::with_support("The words that this crate's errors are made of.");
    file.lines(spec.phrases.iter().map(|phrase| {
        format!("pub(crate) const {}: Label = {};", shouty(&phrase.name), label(&phrase.labels))
    }));
    file
}
