//! The facts and the tables of characters.

use quote::quote;
use regex_syntax::hir::ClassUnicode;
use unicode_normalization::UnicodeNormalization;

use super::file::{RustFile, doc};
use super::values;
use crate::emit::markdown::escape;
use crate::model::ValueType;
use crate::names::shouty;
use crate::{Spec, unicode};

pub(super) fn facts(spec: &Spec) -> RustFile {
    let mut file = RustFile::new("Single values of the standard that belong to no list or field.");
    if spec.facts.iter().any(|fact| fact.domain.value_type == ValueType::Fit) {
        file.items(quote! { use super::CounterpartFit; });
    }
    for fact in &spec.facts {
        let (name, doc) = (shouty(&fact.name), doc(&escape(&fact.description)));
        let value = values::value(&fact.value);
        let value_type = match fact.domain.value_type {
            ValueType::Text => quote!(&str),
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
