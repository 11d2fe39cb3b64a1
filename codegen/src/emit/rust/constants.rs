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

/// The table that the class `letter` of a grammar needs.
pub(super) fn letters() -> RustFile {
    let mut file = RustFile::new("The letters of all scripts, sorted for binary search.");
    let doc = "The ranges of the general categories L and M.";
    character_table(&mut file, doc, "LETTERS", "char", &ranges(&unicode::LETTERS));
    file
}

/// The tables for comparing labels and for counting a value's length.
pub(super) fn unicode() -> RustFile {
    let mut file = RustFile::new("Tables of characters, each sorted for binary search.");
    let doc = "The ranges of the general category M.";
    character_table(&mut file, doc, "MARKS", "char", &ranges(&unicode::MARKS));

    let mut base_letters = Vec::new();
    let latin_1_to_cyrillic_supplement = '\u{c0}'..='\u{52f}';
    for letter in latin_1_to_cyrillic_supplement.filter(|c| c.is_lowercase()) {
        if let Some(base) = letter.nfd().next().filter(|&base| base != letter) {
            base_letters.push(format!("{:?}", (letter, base)));
        }
    }
    let doc = "Small letters without their accents.";
    character_table(&mut file, doc, "BASE_LETTERS", "char", &base_letters);

    let romanized: Vec<_> = unicode::ROMANIZED.iter().map(|row| format!("{row:?}")).collect();
    let doc = "Serbian Cyrillic in the Latin script.";
    character_table(&mut file, doc, "ROMANIZED", "&str", &romanized);
    file
}

/// Adds a table of pairs, each a character and a value of `value_type`.
fn character_table(file: &mut RustFile, doc: &str, name: &str, value_type: &str, pairs: &[String]) {
    let declaration = format!("/// {doc}\npub(crate) static {name}: &[(char, {value_type})]");
    file.table(&declaration, pairs.chunks(4).map(|row| row.join(", ")));
}

fn ranges(class: &ClassUnicode) -> Vec<String> {
    let literal = |c: char| format!("'{}'", c.escape_unicode());
    let pair = |first, last| format!("({}, {})", literal(first), literal(last));
    class.iter().map(|range| pair(range.start(), range.end())).collect()
}
