//! The code lists.

use std::collections::HashMap;

use quote::quote;

use super::enums::{Enum, Variant, renamed};
use super::file::RustFile;
use super::values::{self, label};
use crate::Spec;
use crate::emit::markdown::{code, escape};
use crate::model::{Code, List};
use crate::names::{camel, snake};

/// `lists/mod.rs`: the lists as values.
pub(super) fn index(spec: &Spec) -> RustFile {
    let mut file = RustFile::with_support("The code lists.");
    let modules: Vec<_> = spec.lists.iter().map(|list| snake(&list.name)).collect();
    file.lines(modules.iter().map(|module| format!("mod {module};")));
    file.lines(spec.lists.iter().map(re_export));
    let lists =
        Enum::new("list", spec.lists.iter().map(|it| Variant::labelled(&it.name, &it.title)));
    let (names, labels) = (lists.name_methods(), lists.label_methods());
    let table = lists.select(modules.iter().map(|module| quote!(&#module::TABLE)));
    let get = lists.select(spec.lists.iter().map(|list| {
        let list = camel(&list.name);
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
    file
}

/// Names each of the list's types, since a glob would clash with the support code's names.
fn re_export(list: &List) -> String {
    let suffixes: &[&str] = if list.groups.is_empty() { &[""] } else { &["", "-group"] };
    let names = [&list.name.current].into_iter().chain(&list.name.aliases);
    let types: Vec<String> = names
        .flat_map(|name| suffixes.iter().map(move |it| camel(&format!("{name}{it}")).to_string()))
        .collect();
    match types.as_slice() {
        [only] => format!("pub use {}::{only};", snake(&list.name)),
        _ => format!("pub use {}::{{{}}};", snake(&list.name), types.join(", ")),
    }
}

/// One list's enum and table.
pub(super) fn list(list: &List) -> RustFile {
    let mut file = RustFile::with_support(&format!("The list {}.", code(&list.name)));
    let places: HashMap<&str, usize> =
        list.codes.iter().enumerate().map(|(index, entry)| (&*entry.code, index)).collect();
    let variant_of = |code: &str| camel(&list.codes[places[code]].name);
    let codes = Enum::new(
        &list.name,
        list.codes.iter().map(|entry| {
            let note = entry.deprecated.as_ref().map(|deprecation| {
                let advice = deprecation.replaced_by.as_ref().map(|it| variant_of(it));
                let advice = advice.map(|it| format!("; use `{it}`")).unwrap_or_default();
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
    let methods = quote! {
        #(
            /// The code that holds where none is given.
            pub const DEFAULT: Self = Self::#default;
        )*
        /// The value that has exactly this code.
        #[inline]
        pub const fn from_code(code: &str) -> Option<Self> { #from_code }
        #attributes
    };
    codes.write(&mut file, &describe(list), methods);
    file.items(quote! { code_list!(#ident); });
    file.items(type_aliases(list, ""));
    if !list.groups.is_empty() {
        write_groups(&mut file, list);
    }
    write_table(&mut file, list, &places);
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

fn type_aliases(list: &List, suffix: &str) -> proc_macro2::TokenStream {
    let current = camel(&format!("{}{suffix}", list.name));
    let aliases = list.name.aliases.iter().map(|alias| camel(&format!("{alias}{suffix}")));
    let renamed = renamed(&current);
    quote! { #(#renamed pub type #aliases = #current;)* }
}

fn write_groups(file: &mut RustFile, list: &List) {
    let variants = list.groups.iter().map(|group| Variant::labelled(&group.name, &group.labels));
    let groups = Enum::new(&format!("{}-group", list.name), variants);
    let (list_type, group_type, names) = (camel(&list.name), &groups.ident, groups.name_methods());
    let methods = quote! {
        #names
        /// The label in every language.
        pub const fn labels(self) -> Label { TABLE.groups[self as usize].1 }
        label_methods!(self: Self);
        /// The codes in the group.
        pub fn codes(self) -> impl DoubleEndedIterator<Item = #list_type> + Clone {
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
    file.items(type_aliases(list, "-group"));
}

fn write_table(file: &mut RustFile, list: &List, places: &HashMap<&str, usize>) {
    let place = |code: Option<&String>| values::option(code.map(|code| places[code.as_str()]));
    let keys = [
        format!("open: {}", list.open),
        format!("note: {}", values::option(list.note.as_ref().map(label))),
        format!("default: {}", place(list.default.as_ref())),
        format!("groups: {}", if list.groups.is_empty() { "&[]" } else { "GROUPS" }),
        "codes: CODES".to_owned(),
    ];
    file.list("pub(super) static TABLE: ListTable = ListTable {", keys, "};");
    if !list.groups.is_empty() {
        let rows = list.groups.iter().map(|it| format!("({:?}, {})", &*it.name, label(&it.labels)));
        file.table("static GROUPS: &[(&str, Label)]", rows);
    }
    let row = |entry: &Code| {
        let mut row = format!("CodeRow::new({:?}, {})", entry.code, label(&entry.labels));
        if let Some(group) = &entry.group {
            row += &format!(
                ".group({}::{} as usize)",
                camel(&format!("{}-group", list.name)),
                camel(group)
            );
        }
        if let Some(note) = &entry.note {
            row += &format!(".note({})", label(note));
        }
        if let Some(it) = &entry.deprecated {
            row += &format!(".deprecated({:?}, {})", it.since, place(it.replaced_by.as_ref()));
        }
        row
    };
    file.table("static CODES: &[CodeRow]", list.codes.iter().map(row));
}
