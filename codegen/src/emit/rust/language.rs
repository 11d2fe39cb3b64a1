//! The languages of the labels.

use quote::quote;

use super::file::{RustFile, doc};
use super::values;
use crate::Spec;
use crate::emit::markdown::{code, escape};
use crate::model::ENGLISH;
use crate::names::camel;

pub(super) fn language(spec: &Spec) -> RustFile {
    let mut file = RustFile::with_support("The languages of the labels.");
    let variants: Vec<_> = spec.languages.iter().map(|language| camel(&language.tag)).collect();
    let attributes = spec.languages.iter().map(|language| {
        let doc = doc(&format!("{}: {}", code(&language.tag), escape(&language.name)));
        if language.tag == "en" { quote!(#doc #[default]) } else { doc }
    });
    file.items(quote! {
        /// A language that labels and messages are in. The default is English.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
        #[non_exhaustive]
        pub enum Language { #(#attributes #variants,)* }

        impl Language {
            /// Every language, in the order of the spec.
            pub const ALL: &'static [Self] = &[#(Self::#variants),*];
        }
    });
    let rows = spec.languages.iter().map(|language| {
        let original = language.original.map(|index| &spec.languages[index].tag);
        format!(
            "LanguageRow {{ tag: {:?}, name: {:?}, codes: &{:?}, original: {}, fallback: Language::{} }}",
            language.tag,
            language.name,
            language.codes,
            values::variant_option("Language", original),
            camel(language.fallback.as_deref().unwrap_or(ENGLISH)),
        )
    });
    file.table("pub(crate) static LANGUAGES: &[LanguageRow]", rows);
    file
}
