//! The code lists.

use std::collections::{BTreeMap, HashMap};

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::enums::{Enum, Variant};
use super::file::RustFile;
use super::values::{self, label};
use crate::Spec;
use crate::emit::markdown::{code, escape};
use crate::model::{Code, List, Name, ValueType};
use crate::names::{camel, snake};

/// `lists/mod.rs`: the lists as values.
pub(super) fn index(spec: &Spec) -> RustFile {
    let mut file = RustFile::with_support("The code lists.");
    let modules: Vec<_> = spec.lists.iter().map(|list| snake(&list.name)).collect();
    file.lines(modules.iter().map(|module| format!("mod {module};")));
    file.lines(spec.lists.iter().map(re_export));
    let lists =
        Enum::new("list", spec.lists.iter().map(|list| Variant::labelled(&list.name, &list.title)));
    let (names, labels) = (lists.name_methods(), lists.label_methods());
    let table = lists.select(modules.iter().map(|module| quote!(&#module::TABLE)));
    let get = lists.select(spec.lists.iter().map(|list| {
        let list = camel(list.type_name());
        quote!(#list::from_code(code).map(Code::from))
    }));
    let methods = quote! {
        #names
        #labels
        /// The list's entry for exactly this code.
        #[inline]
        pub fn get(self, code: &str) -> Option<Code> { #get }
        pub(crate) const fn table(self) -> &'static ListTable { #table }
    };
    let doc = "A code list, for choosing one at run time. Each list has an enum of its own too.";
    lists.write(&mut file, doc, methods);
    lists.write_labels(&mut file, spec.lists.iter().map(|list| &list.title));
    file.items(flags_of_any_code(spec));
    file
}

/// For each flag that lists declare, a method of `Code` that asks whichever list it is in.
fn flags_of_any_code(spec: &Spec) -> TokenStream {
    const OWN_METHODS: [&str; 4] = ["as_indicator", "deprecated_since", "downcast", "replacements"];
    let mut flags: BTreeMap<Ident, Vec<TokenStream>> = BTreeMap::new();
    for list in &spec.lists {
        for flag in list
            .attributes
            .iter()
            .filter(|attribute| attribute.domain.value_type == ValueType::Flag)
        {
            let (name, variant) = (snake(&flag.name), camel(&list.name));
            let list = camel(list.type_name());
            let apply = if flag.default.is_some() { quote!(map) } else { quote!(and_then) };
            let arm = quote!(List::#variant => self.downcast().#apply(#list::#name),);
            flags.entry(name).or_default().push(arm);
        }
    }
    flags.retain(|name, _| OWN_METHODS.iter().all(|own| name != own));
    if flags.is_empty() {
        return TokenStream::new();
    }
    let methods = flags.iter().map(|(name, arms)| {
        let rest = (arms.len() < spec.lists.len()).then(|| quote!(_ => None,));
        quote! { pub fn #name(self) -> Option<bool> { match self.list() { #(#arms)* #rest } } }
    });
    quote! {
        /// Each flag of the lists; `None` for a code whose list lacks it.
        #[doc(hidden)]
        impl Code { #(#methods)* }
    }
}

/// The `pub use` line for a list's types. It names each, since a glob would also export the support
/// code that the list's module imports.
fn re_export(list: &List) -> String {
    let suffixes: &[&str] = if list.groups.is_empty() { &[""] } else { &["", "-group"] };
    let mut types = Vec::new();
    for suffix in suffixes {
        let current = camel(&format!("{}{suffix}", list.type_name()));
        // Not a type alias, through which a variant could not be imported.
        let former = list.name.aliases.iter().map(|alias| camel(&format!("{alias}{suffix}")));
        types.push(current.to_string());
        types.extend(former.map(|former| format!("{current} as {former}")));
    }
    match types.as_slice() {
        [only] => format!("pub use {}::{only};", snake(&list.name)),
        _ => format!("pub use {}::{{{}}};", snake(&list.name), types.join(", ")),
    }
}

/// One list's enum and table.
pub(super) fn list(list: &List) -> RustFile {
    let mut file = RustFile::with_support(&format!("The list {}.", code(&list.name)));
    let names: HashMap<&str, &Name> =
        list.codes.iter().map(|entry| (&*entry.code, &entry.name)).collect();
    let variant_of = |code: &str| camel(names[code]);
    let codes = Enum::new(
        list.type_name(),
        list.codes.iter().map(|entry| {
            let note = entry.deprecated.as_ref().map(|deprecation| {
                let advice = deprecation.advice(|code| format!("`{}`", variant_of(code)));
                format!("retired in the edition {}{advice}", escape(&deprecation.since))
            });
            Variant::coded(&entry.name, &entry.code, &entry.labels).deprecated(note)
        }),
    );
    let ident = &codes.ident;
    let default = list.default.iter().map(|code| variant_of(code));
    let from_code = codes.look_up("code", list.codes.iter().map(|entry| vec![&*entry.code]));
    let values: Vec<_> = list.codes.iter().map(|entry| &entry.attributes).collect();
    let attributes = codes.attribute_methods(&list.attributes, &values);
    // An attribute of this name was allowed before the method came, and keeps its place.
    let is_name_free =
        list.attributes.iter().all(|attribute| snake(&attribute.name) != "replacements");
    let replacements = is_name_free.then(|| {
        quote! {
            /// The codes that take the place of a deprecated one: several if it was split.
            pub fn replacements(self) -> impl core::iter::ExactSizeIterator<Item = Self> + Clone {
                CODES[self as usize].replacements.iter().map(|&index| Self::ALL[index])
            }
        }
    });
    let methods = quote! {
        #(
            /// The code that holds where none is given.
            pub const DEFAULT: Self = Self::#default;
        )*
        /// The value that has exactly this code.
        #[inline]
        pub const fn from_code(code: &str) -> Option<Self> { #from_code }
        #replacements
        #attributes
    };
    codes.write(&mut file, &describe(list), methods);
    let variant = camel(&list.name);
    file.items(quote! { code_list!(#ident, #variant); });
    if list.default.is_some() {
        file.items(quote! { impl Default for #ident { fn default() -> Self { Self::DEFAULT } } });
    }
    if !list.groups.is_empty() {
        write_groups(&mut file, list);
    }
    write_table(&mut file, list, &names);
    file
}

fn describe(list: &List) -> String {
    let mut doc = format!("The list {}: {}.", code(&list.name), escape(&list.title.english));
    if let Some(note) = &list.note {
        doc += &format!("\n\n{}", escape(&note.english));
    }
    if list.open {
        doc += "\n\nThe list is open: a record may hold codes that it lacks.";
    }
    doc
}

fn write_groups(file: &mut RustFile, list: &List) {
    let variants = list.groups.iter().map(|group| Variant::labelled(&group.name, &group.labels));
    let groups = Enum::new(&format!("{}-group", list.type_name()), variants);
    let (list_type, group_type, names) =
        (camel(list.type_name()), &groups.ident, groups.name_methods());
    let methods = quote! {
        #names
        /// The label in every language.
        pub const fn labels(self) -> Label { TABLE.groups[self as usize].1 }
        label_methods!();
        /// The codes in the group.
        pub fn codes(self) -> impl core::iter::DoubleEndedIterator<Item = #list_type> + Clone {
            #list_type::ALL.iter().copied().filter(move |code| code.group() == self)
        }
    };
    groups.write(file, &format!("A heading that codes of [`{list_type}`] stand under."), methods);
    file.items(quote! {
        impl #list_type {
            /// The group that the code is in.
            pub const fn group(self) -> #group_type {
                #group_type::ALL[CODES[self as usize].group.expect("every code has a group")]
            }
        }

        impl From<#group_type> for Group {
            fn from(group: #group_type) -> Self { Self::new(#list_type::LIST, group as usize) }
        }
    });
}

fn write_table(file: &mut RustFile, list: &List, names: &HashMap<&str, &Name>) {
    let index =
        |enumeration: &str, name: &str| format!("{}::{} as usize", camel(enumeration), camel(name));
    let index_of_code = |code: &String| index(list.type_name(), names[code.as_str()]);
    let keys = [
        format!("open: {}", list.open),
        format!("note: {}", values::option(list.note.as_ref().map(label))),
        format!("default: {}", values::option(list.default.as_ref().map(index_of_code))),
        format!("groups: {}", if list.groups.is_empty() { "&[]" } else { "GROUPS" }),
        "codes: CODES".to_owned(),
    ];
    file.list("pub(super) static TABLE: ListTable = ListTable {", keys, "};");
    if !list.groups.is_empty() {
        let rows = list
            .groups
            .iter()
            .map(|group| format!("({:?}, {})", &*group.name, label(&group.labels)));
        file.table("static GROUPS: &[(&str, Label)]", rows);
    }
    let row = |entry: &Code| {
        let group =
            entry.group.as_ref().map(|group| index(&format!("{}-group", list.type_name()), group));
        let deprecated = entry.deprecated.as_ref();
        let replaced_by = deprecated.and_then(|deprecation| deprecation.replaced_by.as_ref());
        let replacements = deprecated.map_or(&[][..], |deprecation| &deprecation.replacements);
        let replacements = match Vec::from_iter(replacements.iter().map(index_of_code)) {
            indices if indices.is_empty() => "None".to_owned(),
            indices => format!("&[{}]", indices.join(", ")),
        };
        let keys = [
            ("code", format!("{:?}", entry.code)),
            ("labels", label(&entry.labels)),
            ("group", values::option(group)),
            ("note", values::option(entry.note.as_ref().map(label))),
            (
                "deprecated_since",
                values::literal_option(deprecated.map(|deprecation| &deprecation.since)),
            ),
            ("replaced_by", values::option(replaced_by.map(index_of_code))),
            ("replacements", replacements),
        ];
        let row = values::struct_literal("CodeRow", &keys, "CodeRow::DEFAULT");
        // Where a row gives every key, Clippy objects to `..CodeRow::DEFAULT`.
        match row.strip_suffix(", ..CodeRow::DEFAULT }") {
            Some(keys_only) if keys.iter().all(|(_, value)| value != "None") => {
                format!("{keys_only} }}")
            }
            _ => row,
        }
    };
    file.table("static CODES: &[CodeRow]", list.codes.iter().map(row));
}
