//! The enums, and the methods that several of them have.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::file::{RustFile, doc};
use super::values;
use crate::emit::markdown;
use crate::model::{Attribute, Attributes, Name, Text};
use crate::names::{camel, shouty, snake};

/// An enum with more variants than this looks its values up in tables. For a `match`, rustc would
/// need memory that grows with the square of their number.
const LONGEST_MATCH: usize = 500;

pub(super) struct Variant<'a> {
    name: &'a Name,
    ident: Ident,
    /// Markdown.
    doc: String,
    deprecation: Option<String>,
}

impl<'a> Variant<'a> {
    pub(super) fn new(name: &'a Name, doc: String) -> Self {
        Self { name, ident: camel(name.original()), doc, deprecation: None }
    }

    /// A variant documented by its English label.
    pub(super) fn labelled(name: &'a Name, labels: &Text) -> Self {
        Self::coded(name, name, labels)
    }

    /// A variant documented by what stands for it in a record, and its English label.
    pub(super) fn coded(name: &'a Name, code: &str, labels: &Text) -> Self {
        Self::new(name, format!("{}: {}", markdown::code(code), markdown::escape(&labels.english)))
    }

    pub(super) fn deprecated(self, deprecation: Option<String>) -> Self {
        Self { deprecation, ..self }
    }

    /// The documentation and deprecation of the item for one of its names.
    fn attributes(&self, name: &str) -> TokenStream {
        let (doc, deprecation) = (doc(&self.doc), self.deprecation.iter());
        if *name == **self.name {
            return quote! { #doc #(#[deprecated(note = #deprecation)])* };
        }
        let note = format!("renamed to `{}`", camel(self.name));
        quote! { #doc #[deprecated(note = #note)] }
    }

    /// A constant for each name that it got after its first.
    fn later_names(&self) -> TokenStream {
        let constant = |name| {
            let attributes = self.attributes(name);
            let (name, variant) = (camel(name), &self.ident);
            quote! {
                #attributes
                #[allow(non_upper_case_globals)]
                pub const #name: Self = Self::#variant;
            }
        };
        self.name.all().skip(1).map(constant).collect()
    }
}

/// An enum that is being generated.
pub(super) struct Enum<'a> {
    pub(super) ident: Ident,
    variants: Vec<Variant<'a>>,
}

impl<'a> Enum<'a> {
    pub(super) fn new(name: &str, variants: impl IntoIterator<Item = Variant<'a>>) -> Self {
        Self { ident: camel(name), variants: variants.into_iter().collect() }
    }

    /// Adds the enum, with `ALL`, the constants of renamed variants and `methods`.
    pub(super) fn write(&self, file: &mut RustFile, markdown: &str, methods: TokenStream) {
        let (ident, doc) = (&self.ident, doc(markdown));
        let definitions = self.variants.iter().map(|variant| {
            let (attributes, ident) = (variant.attributes(variant.name.original()), &variant.ident);
            quote! { #attributes #ident, }
        });
        let all = self.variants.iter().map(|variant| &variant.ident);
        let aliases = self.variants.iter().map(Variant::later_names);
        let is_long = self.variants.len() > LONGEST_MATCH;
        let debug = (!is_long).then(|| quote!(Debug,));
        file.items(quote! {
            #doc
            #[derive(#debug Clone, Copy, PartialEq, Eq, Hash)]
            #[non_exhaustive]
            pub enum #ident { #(#definitions)* }

            impl #ident {
                /// Every value, in the order of the spec.
                pub const ALL: &'static [Self] = &[#(Self::#all),*];
                #(#aliases)*
                #methods
            }
        });
        if is_long {
            let names = self.variants.iter().map(|variant| variant.ident.to_string());
            file.items(quote! {
                impl core::fmt::Debug for #ident {
                    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                        static NAMES: &[&str] = &[#(#names),*];
                        out.write_str(NAMES[*self as usize])
                    }
                }
            });
        }
    }

    /// A `match` on `self` with one of `values` for each variant.
    pub(super) fn select(&self, values: impl IntoIterator<Item = TokenStream>) -> TokenStream {
        let arms = self.variants.iter().zip(values).map(|(Variant { ident, .. }, value)| {
            quote! { Self::#ident => #value, }
        });
        quote! { match self { #(#arms)* } }
    }

    /// The body of a function that finds a variant by the text in its parameter `argument`.
    /// `texts` gives, for each variant, the texts that select it.
    pub(super) fn look_up<'t>(
        &self,
        argument: &str,
        texts: impl IntoIterator<Item = Vec<&'t str>>,
    ) -> TokenStream {
        let argument = snake(argument);
        if self.variants.is_empty() {
            return quote! { let _ = #argument; None };
        }
        let entries = self.variants.iter().map(|variant| &variant.ident).zip(texts);
        if self.variants.len() > LONGEST_MATCH {
            let mut rows: Vec<_> = entries
                .flat_map(|(ident, texts)| texts.into_iter().map(move |text| (text, ident)))
                .collect();
            rows.sort_by_key(|row| row.0);
            let own = &self.ident;
            let rows = rows.into_iter().map(|(text, ident)| quote!((#text, #own::#ident)));
            return quote! {
                static SORTED: &[(&str, #own)] = &[#(#rows),*];
                find_sorted(SORTED, #argument)
            };
        }
        let arms = entries.map(|(ident, texts)| {
            let texts = texts.iter().map(|text| Literal::byte_string(text.as_bytes()));
            quote! { #(#texts)|* => Some(Self::#ident), }
        });
        quote! { match #argument.as_bytes() { #(#arms)* _ => None } }
    }

    /// `name` and `from_name`.
    pub(super) fn name_methods(&self) -> TokenStream {
        let names = || self.variants.iter().map(|variant| variant.name);
        let name = self.select(names().map(|name| &name.current).map(|name| quote!(#name)));
        let from_name = self.look_up("name", names().map(|name| name.all().collect()));
        quote! {
            /// Its name in the spec.
            pub const fn name(self) -> &'static str { #name }
            /// The value that has this name in the spec, or had it once.
            pub const fn from_name(name: &str) -> Option<Self> { #from_name }
        }
    }

    /// `labels`, `label` and `label_source`; they need [`write_labels`](Self::write_labels).
    pub(super) fn label_methods(&self) -> TokenStream {
        let table = self.label_table();
        let labels = if self.variants.is_empty() {
            quote!(match self {})
        } else {
            quote!(#table[self as usize])
        };
        quote! {
            /// The label in every language.
            pub const fn labels(self) -> Label { #labels }
            label_methods!();
        }
    }

    pub(super) fn write_labels(&self, file: &mut RustFile, labels: impl Iterator<Item = &'a Text>) {
        if !self.variants.is_empty() {
            file.table(
                &format!("static {}: &[Label]", self.label_table()),
                labels.map(values::label),
            );
        }
    }

    fn label_table(&self) -> Ident {
        shouty(&format!("{}-labels", self.ident))
    }

    /// One method for each attribute, given the values of each variant.
    pub(super) fn attribute_methods(
        &self,
        declared: &[Attribute],
        values: &[&Attributes],
    ) -> TokenStream {
        let method = |attribute: &Attribute| {
            // The variants whose value is not the default, and those values.
            let mut variants = Vec::new();
            let mut given = Vec::new();
            for (variant, attributes) in self.variants.iter().zip(values) {
                if let Some(value) = attributes.own.get(&attribute.name) {
                    variants.push(&variant.ident);
                    given.push(values::attribute_value(attribute, Some(value)));
                }
            }
            let default = values::attribute_value(attribute, None);
            let body = match default.to_string().as_str() {
                _ if variants.is_empty() => default,
                "false" => quote! { matches!(self, #(Self::#variants)|*) },
                "true" => quote! { !matches!(self, #(Self::#variants)|*) },
                _ => {
                    let rest = (variants.len() < values.len()).then(|| quote! { _ => #default, });
                    quote! { match self { #(Self::#variants => #given,)* #rest } }
                }
            };
            let (name, result) = (snake(&attribute.name), values::attribute_type(attribute));
            let doc = doc(&markdown::escape(&attribute.description));
            quote! { #doc pub const fn #name(self) -> #result { #body } }
        };
        declared.iter().map(method).collect()
    }
}
