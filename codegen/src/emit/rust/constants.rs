//! The languages, the facts and the tables of characters.

use quote::quote;
use regex_syntax::hir::ClassUnicode;
use unicode_normalization::UnicodeNormalization;

use super::file::{RustFile, doc};
use super::values;
use crate::emit::markdown::{code, escape};
use crate::names::{camel, shouty};
use crate::{Spec, unicode};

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
            "LanguageRow {{ tag: {:?}, name: {:?}, codes: &{:?}, original: {} }}",
            language.tag,
            language.name,
            language.codes,
            values::variant_option("Language", original),
        )
    });
    file.table("pub(crate) static LANGUAGES: &[LanguageRow]", rows);
    file
}

pub(super) fn facts(spec: &Spec) -> RustFile {
    let mut file = RustFile::new("Single values of the standard that belong to no list or field.");
    for fact in &spec.facts {
        let (name, doc) = (shouty(&fact.name), doc(&escape(&fact.description)));
        let value = values::value(&fact.value);
        let value_type = match fact.value_type {
            crate::model::ValueType::Text => quote!(&str),
            other => values::value_type(other),
        };
        file.items(quote! { #doc pub const #name: #value_type = #value; });
    }
    file
}

pub(super) fn unicode() -> RustFile {
    let mut file = RustFile::new("Tables of characters, each sorted for binary search.");
    let mut table = |doc: &str, name: &str, second: &str, entries: Vec<String>| {
        let declaration = format!("/// {doc}\npub(crate) static {name}: &[(char, {second})]");
        file.table(&declaration, entries.chunks(4).map(|row| row.join(", ")));
    };
    let ranges = |class: &ClassUnicode| {
        let literal = |c: char| format!("'{}'", c.escape_unicode());
        class.iter().map(|it| format!("({}, {})", literal(it.start()), literal(it.end()))).collect()
    };
    table(
        "The ranges of the general categories L and M.",
        "LETTERS",
        "char",
        ranges(&unicode::LETTERS),
    );
    table("The ranges of the general category M.", "MARKS", "char", ranges(&unicode::MARKS));
    // Latin-1 to Cyrillic Supplement.
    let small = ('\u{c0}'..='\u{52f}').filter(|c| c.is_lowercase());
    let bases =
        small.filter_map(|c| c.nfd().next().filter(|&base| base != c).map(|base| (c, base)));
    table(
        "Small letters without their accents.",
        "BASE_LETTERS",
        "char",
        bases.map(|it| format!("{it:?}")).collect(),
    );
    let romanized = unicode::ROMANIZED.iter().map(|row| format!("{row:?}")).collect();
    table("Serbian Cyrillic in the Latin script.", "ROMANIZED", "&str", romanized);
    file
}
