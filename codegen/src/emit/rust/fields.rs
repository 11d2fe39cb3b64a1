//! The field tables.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::enums::{Enum, Variant};
use super::file::{RustFile, doc};
use super::values::{self, literal_option, variant_option};
use crate::Spec;
use crate::emit::markdown::escape;
use crate::model::{Attribute, Attributes, Field, Subfield, ValueSpec};
use crate::names::{camel, shouty, snake};

pub(super) fn fields(spec: &Spec) -> RustFile {
    let mut file = RustFile::with_support("Fields, subfields and elements.");
    write_field_kind(&mut file, spec);
    let subfields = spec.subfield_kinds();
    let doc = "What a subfield means. One letter may mean different things in different fields.";
    write_kind(&mut file, "subfield-kind", doc, subfields.iter().map(|subfield| &subfield.value));
    let elements = subfields.iter().flat_map(|subfield| &subfield.elements);
    write_kind(&mut file, "element-kind", "What an element of a subfield means.", elements);
    write_attributes(&mut file, "subfield", &spec.subfield_attributes);
    write_attributes(&mut file, "element", &spec.element_attributes);
    for field in &spec.fields {
        let rows: Vec<_> =
            field.subfields.iter().map(|subfield| subfield_constant(field, subfield)).collect();
        for (name, subfield) in rows.iter().zip(&field.subfields) {
            file.lines([format!("const {name}: SubfieldSpec = {};", subfield_row(subfield))]);
        }
        file.table(&format!("static {}: &[SubfieldSpec]", subfield_table(field)), rows);
    }
    for subfield in subfields.iter().filter(|subfield| !subfield.elements.is_empty()) {
        let rows = subfield.elements.iter().map(|element| row("Element", element, &[]));
        file.table(&format!("static {}: &[ElementSpec]", element_table(subfield)), rows);
    }
    file
}

fn subfield_table(field: &Field) -> Ident {
    shouty(&format!("subfields-of-{}", field.name))
}

/// The constant that holds a subfield's row. An index would change whenever a subfield is added.
fn subfield_constant(field: &Field, subfield: &Subfield) -> Ident {
    // Two underscores, which no name of the spec gives, keep every pair of names apart.
    format_ident!("{}__{}", shouty(&field.name), shouty(&subfield.name))
}

fn element_table(subfield: &Subfield) -> Ident {
    shouty(&format!("elements-of-{}", subfield.name))
}

fn write_field_kind(file: &mut RustFile, spec: &Spec) {
    let fields = &spec.fields;
    let kinds = Enum::new(
        "field-kind",
        fields.iter().map(|field| Variant::coded(&field.name, &field.tag, &field.labels)),
    );
    let from_tag = kinds.look_up("tag", fields.iter().map(|field| vec![&*field.tag]));
    let tag = kinds.select(fields.iter().map(|Field { tag, .. }| quote!(#tag)));
    let subfields = kinds.select(fields.iter().map(subfield_table).map(|table| quote!(#table)));
    // The arms of the `match` in each of four methods.
    let mut indicators = Vec::new();
    let mut by_code = Vec::new();
    let mut by_kind = Vec::new();
    let mut misplaced = Vec::new();
    for field in fields {
        let kind = camel(&field.name);
        for (position, list) in field.indicators.iter().enumerate() {
            let (position, list) = (values::index(position), list.iter().map(|list| camel(list)));
            indicators
                .extend(list.map(|list| quote! { (Self::#kind, #position) => Some(List::#list), }));
        }
        for subfield in &field.subfields {
            let row = subfield_constant(field, subfield);
            let (code, name) = (subfield.code, camel(&subfield.name));
            by_code.push(quote! { (Self::#kind, #code) => Some(&#row), });
            by_kind.push(quote! { (Self::#kind, SubfieldKind::#name) => Some(&#row), });
        }
        for (home, subfield) in field.misplaced.iter().filter_map(|name| spec.subfield_named(name))
        {
            let (home, code) = (camel(&home.name), subfield.code);
            misplaced.push(quote! { (Self::#kind, #code) => Self::#home.subfield(#code), });
        }
    }
    let indicators = find(quote!(position), &indicators);
    let (by_code, misplaced) = (find(quote!(code), &by_code), find(quote!(code), &misplaced));
    let by_kind = find(quote!(kind), &by_kind);
    let (names, labels) = (kinds.name_methods(), kinds.label_methods());
    let values: Vec<_> = fields.iter().map(|field| &field.attributes).collect();
    let attributes = kinds.attribute_methods(&spec.field_attributes, &values);
    let methods = quote! {
        /// The field that has this tag.
        #[inline]
        pub const fn from_tag(tag: &str) -> Option<Self> { #from_tag }
        /// The field's tag.
        pub const fn tag(self) -> &'static str { #tag }
        #names
        #labels
        /// The list of the indicator at `position`, 0 or 1; `None` where it is not judged.
        pub const fn indicator(self, position: usize) -> Option<List> { #indicators }
        /// The subfields that the spec describes. A record may hold others.
        pub const fn subfields(self) -> &'static [SubfieldSpec] { #subfields }
        /// The subfield that has this letter or digit.
        #[inline]
        pub const fn subfield(self, code: char) -> Option<&'static SubfieldSpec> { #by_code }
        /// The subfield that has this meaning.
        #[inline]
        #[allow(unreachable_patterns)]
        pub const fn find(self, kind: SubfieldKind) -> Option<&'static SubfieldSpec> { #by_kind }
        /// Another field's subfield with this code, if it is an error to use it in this field.
        pub const fn misplaced(self, code: char) -> Option<&'static SubfieldSpec> { #misplaced }
        #attributes
    };
    kinds.write(file, "A field of the standard.", methods);
    kinds.write_labels(file, fields.iter().map(|field| &field.labels));
}

/// A `match` on the field and `argument` that gives `None` where no arm does.
fn find(argument: TokenStream, arms: &[TokenStream]) -> TokenStream {
    if arms.is_empty() {
        return quote! { let _ = #argument; None };
    }
    quote! { match (self, #argument) { #(#arms)* _ => None } }
}

/// The enum that names every subfield, or every element.
fn write_kind<'a>(
    file: &mut RustFile,
    name: &str,
    doc: &str,
    values: impl Iterator<Item = &'a ValueSpec> + Clone,
) {
    let variant =
        |value: &'a ValueSpec| Variant::coded(&value.name, &value.code.to_string(), &value.labels);
    let variants = values.clone().map(variant);
    let enumeration = Enum::new(name, variants);
    let (names, labels) = (enumeration.name_methods(), enumeration.label_methods());
    enumeration.write(file, doc, quote! { #names #labels });
    enumeration.write_labels(file, values.map(|value| &value.labels));
}

/// The struct that holds the attributes of a `SubfieldSpec` or `ElementSpec`, and their methods.
fn write_attributes(file: &mut RustFile, owner: &str, declared: &[Attribute]) {
    let (holder, owner) = (camel(&format!("{owner}-attributes")), camel(&format!("{owner}-spec")));
    let names: Vec<_> = declared.iter().map(|attribute| snake(&attribute.name)).collect();
    let types: Vec<_> = declared.iter().map(values::attribute_type).collect();
    let defaults = declared.iter().map(|attribute| values::attribute_value(attribute, None));
    let docs = declared.iter().map(|attribute| doc(&escape(&attribute.description)));
    file.items(quote! {
        #[derive(Debug, PartialEq, Eq, Hash)]
        pub(crate) struct #holder { #(#names: #types,)* }

        impl #holder {
            pub(crate) const DEFAULT: Self = Self { #(#names: #defaults,)* };
        }
    });
    if !declared.is_empty() {
        file.items(quote! {
            impl #owner { #(#docs pub const fn #names(&self) -> #types { self.attributes.#names })* }
        });
    }
}

fn subfield_row(subfield: &Subfield) -> String {
    let has_elements = !subfield.elements.is_empty();
    let keys = [
        (
            "elements",
            if has_elements { element_table(subfield).to_string() } else { String::new() },
        ),
        ("element_separator", literal_option(subfield.element_separator)),
        ("elements_judged", if subfield.elements_judged { "true" } else { "" }.to_owned()),
        ("judged_prefix", literal_option(subfield.judged_prefix.as_ref())),
    ];
    row("Subfield", subfield, &keys)
}

/// A `SubfieldSpec` or `ElementSpec` with the keys that both have, and with `more_keys`.
fn row(owner: &str, value: &ValueSpec, more_keys: &[(&str, String)]) -> String {
    let keys = [
        ("repeatable", literal_option(value.repeatable)),
        ("max_length", literal_option(value.max_length)),
        ("list", variant_option("List", value.list.as_ref())),
        ("grammar", variant_option("Grammar", value.grammar.as_ref())),
        ("syntax_rule", variant_option("Rule", value.syntax_rule.as_ref())),
        ("attributes", attributes(owner, &value.attributes)),
    ];
    let base = format!("{owner}Spec::new({:?}, {owner}Kind::{})", value.code, camel(&value.name));
    values::struct_literal(&format!("{owner}Spec"), &[&keys, more_keys].concat(), &base)
}

/// The attributes that differ from their defaults; empty if none does.
fn attributes(owner: &str, attributes: &Attributes) -> String {
    let mut keys = Vec::new();
    for attribute in attributes.declared.iter() {
        let Some(value) = attributes.own.get(&attribute.name) else { continue };
        let (name, value) = (snake(&attribute.name), values::value(value));
        keys.push(match attribute.default {
            Some(_) => format!("{name}: {value}"),
            None => format!("{name}: Some({value})"),
        });
    }
    if keys.is_empty() {
        return String::new();
    }
    if keys.len() < attributes.declared.len() {
        keys.push(format!("..{owner}Attributes::DEFAULT"));
    }
    format!("{owner}Attributes {{ {} }}", keys.join(", "))
}
