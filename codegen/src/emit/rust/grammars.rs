//! The grammars' modules: tokens, parts, parsers and tests.

use proc_macro2::TokenStream;
use quote::quote;

use super::enums::{Enum, Variant};
use super::file::RustFile;
use super::parser::ParserWriter;
use crate::Spec;
use crate::emit::markdown::{code, escape};
use crate::model::{Grammar, Meaning, Production};
use crate::names::{camel, snake};

/// `grammars/mod.rs`: the modules.
pub(super) fn modules(spec: &Spec) -> RustFile {
    let mut file =
        RustFile::new("A parser for each grammar. None allocates, and all take linear time.");
    file.lines(spec.grammars.iter().map(|grammar| format!("pub mod {};", snake(&grammar.name))));
    for grammar in &spec.grammars {
        let module = snake(&grammar.name);
        let aliases = grammar.name.aliases.iter().map(|alias| snake(alias));
        let note = format!("renamed to `{module}`");
        file.items(quote! {#(
            /// A former name.
            #[deprecated(note = #note)]
            pub mod #aliases { pub use super::#module::*; }
        )*});
    }
    file
}

/// `grammar.rs`: the grammars as values.
pub(super) fn index(spec: &Spec) -> RustFile {
    let mut file = RustFile::with_support("The grammars as values.");
    let all = &spec.grammars;
    if !all.is_empty() {
        file.items(quote! { use crate::generated::grammars; });
    }
    let grammars = Enum::new(
        "grammar",
        all.iter().map(|grammar| Variant::labelled(&grammar.name, &grammar.title)),
    );
    let in_module = |item: TokenStream| {
        let modules = all.iter().map(|grammar| snake(&grammar.name));
        grammars.select(modules.map(|module| quote!(grammars::#module::#item)))
    };
    let check = in_module(quote!(parse(text, &mut ())));
    let (tokens, examples) = (in_module(quote!(TOKENS)), in_module(quote!(GOOD_EXAMPLES)));
    let meanings = in_module(quote!(MEANINGS));
    let (names, labels) = (grammars.name_methods(), grammars.label_methods());
    let methods = quote! {
        #names
        #labels
        /// Checks that `text` follows the grammar.
        ///
        /// # Errors
        ///
        /// Where it does not, and what was expected there.
        pub fn check(self, text: &str) -> Result<(), SyntaxError> { #check }
        /// The grammar's punctuation; each item has a [`text`](Expected::text).
        pub const fn tokens(self) -> &'static [Expected] { #tokens }
        /// Values that follow the grammar.
        pub const fn examples(self) -> &'static [&'static str] { #examples }
        /// What the spec says of some values: each with a part's name, and what that is read as.
        #[doc(hidden)]
        pub const fn meanings(self) -> &'static [(&'static str, &'static str, &'static str)] { #meanings }
    };
    let doc = "The syntax of a value, for choosing one at run time.\n\n\
               To take a value apart, use its module in [`grammars`](super::grammars).";
    grammars.write(&mut file, doc, methods);
    grammars.write_labels(&mut file, all.iter().map(|grammar| &grammar.title));
    file
}

/// One grammar's module.
pub(super) fn grammar(spec: &Spec, grammar: &Grammar) -> RustFile {
    let mut doc =
        format!("The grammar {}: {}.\n\n", code(&grammar.name), escape(&grammar.title.english));
    doc.extend(grammar.productions.iter().map(|rule| format!("- {}\n", describe(rule))));
    let mut file = RustFile::with_support(&doc);
    write_tokens(&mut file, grammar);
    write_parts(&mut file, grammar);
    super::parts::write(&mut file, spec, grammar);
    ParserWriter::new(spec, grammar).write(&mut file);
    let examples = grammar.examples.good.iter().map(|example| format!("{example:?}"));
    file.table("pub(crate) const GOOD_EXAMPLES: &[&str]", examples);
    let meanings = grammar.examples.meanings.iter().flat_map(|Meaning { value, parts }| {
        let original = |name| grammar.production(name).map_or("", |rule| rule.name.original());
        parts.iter().map(move |(name, text)| format!("({value:?}, {:?}, {text:?})", original(name)))
    });
    file.table("pub(crate) const MEANINGS: &[(&str, &str, &str)]", meanings);
    file.items(tests(grammar));
    file
}

/// The production as inline code.
pub(super) fn describe(production: &Production) -> String {
    code(&format!("{} = {}", production.name, production.definition()))
}

fn token_variants(grammar: &Grammar) -> impl Iterator<Item = Variant<'_>> {
    grammar.tokens.iter().map(|token| Variant::coded(&token.name, &token.text, &token.labels))
}

fn write_tokens(file: &mut RustFile, grammar: &Grammar) {
    if grammar.tokens.is_empty() {
        return file.items(quote! { no_tokens!(); });
    }
    let tokens = Enum::new("token", token_variants(grammar));
    let text =
        tokens.select(grammar.tokens.iter().map(|token| &token.text).map(|text| quote!(#text)));
    let variants = grammar.tokens.iter().map(|token| camel(&token.name));
    let part = tokens.select(variants.map(|variant| quote!(Part::#variant)));
    let labels = tokens.label_methods();
    let methods = quote! {
        /// The token's characters.
        #[inline(always)]
        pub const fn text(self) -> &'static str { #text }
        /// The part that the parser reports it as.
        #[inline(always)]
        pub const fn part(self) -> Part { #part }
        #labels
    };
    tokens.write(file, "A mark with a meaning.", methods);
    tokens.write_labels(file, grammar.tokens.iter().map(|token| &token.labels));
    file.items(quote! {
        impl Terminal<Part> for Token {
            #[inline(always)]
            fn describe(self) -> (&'static str, Part, usize) {
                (self.text(), self.part(), self as usize)
            }
        }
    });
}

fn write_parts(file: &mut RustFile, grammar: &Grammar) {
    let reported = grammar.productions.iter().filter(|production| production.report);
    let rules = reported.map(|production| Variant::new(&production.name, describe(production)));
    let variants: Vec<_> = token_variants(grammar).chain(rules).collect();
    if variants.is_empty() {
        return file.items(quote! { no_parts!(); });
    }
    let parts = Enum::new("part", variants);
    parts.write(file, "What [`parse`] reports: every token, and some of the rules.", quote!());
}

fn tests(grammar: &Grammar) -> TokenStream {
    let bad = &grammar.examples.bad;
    let accepts = (!grammar.examples.good.is_empty()).then(|| {
        quote! {
            #[test]
            fn accepts_the_good_examples() {
                for example in super::GOOD_EXAMPLES {
                    let parsed = super::parse(example, &mut ());
                    assert_eq!(parsed, Ok(()), "{example}");
                }
            }
        }
    });
    let rejects = (!bad.is_empty()).then(|| {
        quote! {
            #[test]
            fn rejects_the_bad_examples() {
                let examples = [#(#bad),*];
                for example in examples {
                    let parsed = super::parse(example, &mut ());
                    assert!(parsed.is_err(), "{example}");
                }
            }
        }
    });
    if accepts.is_none() && rejects.is_none() {
        return TokenStream::new();
    }
    quote! { #[cfg(test)] mod tests { #accepts #rejects } }
}
