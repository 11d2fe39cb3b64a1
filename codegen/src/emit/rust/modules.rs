//! Which modules the generated code has, and the module that declares them all.

use quote::quote;

use super::file::RustFile;
use crate::Spec;
use crate::model::{Expr, Member, ValueType};

/// The modules that are left out of the generated code, by their paths inside it.
pub(super) struct Omitted(Vec<&'static str>);

impl Omitted {
    /// A crate has the same public items whatever its spec, so it loses only private code.
    pub(super) fn from_crate(spec: &Spec) -> Self {
        Self(if uses_letters(spec) { Vec::new() } else { vec!["letters", "support/letter"] })
    }

    /// The file of a build script has only what its spec uses.
    pub(super) fn from_single_file(spec: &Spec) -> Self {
        let has_fields = !spec.fields.is_empty();
        let groups: [(bool, &[&str]); 8] = [
            // An exported macro would land in the root of the including crate.
            (false, &["support/write_message", "support/look_alike"]),
            (has_fields, &["fields", "support/field"]),
            (!spec.facts.is_empty(), &["facts"]),
            // A subfield's type names those of rules and grammars.
            (has_fields || !spec.rules.is_empty(), &["rules", "support/severity"]),
            (has_fields || !spec.grammars.is_empty(), GRAMMAR_MODULES),
            (spec.all_messages().next().is_some(), &["wording", "support/message"]),
            // These serve a search across scripts and accents, and the length of a subfield.
            (has_fields || spec.languages.len() > 1, &["unicode", "support/search"]),
            (uses_fits(spec), &["support/fit"]),
        ];
        let mut omitted = Self::from_crate(spec);
        for (is_used, modules) in groups {
            if !is_used {
                omitted.0.extend(modules);
            }
        }
        omitted
    }

    pub(super) fn contains(&self, path: &str) -> bool {
        self.0.contains(&path.trim_end_matches("/mod"))
    }

    /// `code` without the lines that declare an omitted module or import from one. `folder` is the
    /// path of the module that `code` is, such as `support/`.
    pub(super) fn strip_from(&self, code: &str, folder: &str) -> String {
        let is_kept = |line: &&str| {
            let mut words = line.split([' ', ':', ';']).filter(|word| !word.is_empty());
            words.find(|word| matches!(*word, "mod" | "use"));
            match (words.next(), words.next()) {
                (Some("super"), Some(module)) => !self.contains(module),
                (Some(module), _) => !self.contains(&format!("{folder}{module}")),
                (None, _) => true,
            }
        };
        code.lines().filter(is_kept).map(|line| format!("{line}\n")).collect()
    }
}

const GRAMMAR_MODULES: &[&str] = &[
    "grammar",
    "grammars",
    "support/empty",
    "support/parser",
    "support/parts",
    "support/spans",
    "support/syntax_error",
];

/// The public items of the support code, by the module that defines them.
const SUPPORT_ITEMS: &[(&str, &[&str])] = &[
    ("code", &["Code", "Group"]),
    ("code_list", &["CodeList", "UnknownCode"]),
    ("field", &["ElementSpec", "SubfieldSpec"]),
    ("fit", &["CounterpartFit"]),
    ("label", &["Label", "Source"]),
    ("language", &["UnknownLanguage"]),
    ("look_alike", &["latin_twin", "latin_twins"]),
    ("parts", &["parts"]),
    ("search", &["is_combining_mark", "label_contains"]),
    ("severity", &["Severity"]),
    ("spans", &["SpanBuffer", "Spans"]),
    ("syntax_error", &["Expected", "SyntaxError"]),
    ("text_traits", &["UnknownName"]),
];

fn uses_letters(spec: &Spec) -> bool {
    let productions = spec.grammars.iter().flat_map(|grammar| &grammar.productions);
    productions.flat_map(|production| production.expr.walk()).any(|expr| match expr {
        Expr::Class(class) => {
            class.members.iter().chain(&class.except).any(|m| *m == Member::Letter)
        }
        _ => false,
    })
}

fn uses_fits(spec: &Spec) -> bool {
    let of_lists = spec.lists.iter().flat_map(|list| &list.attributes);
    let of_fields = [&spec.field_attributes, &spec.subfield_attributes, &spec.element_attributes];
    let attributes = of_lists.chain(of_fields.into_iter().flatten());
    let mut domains = attributes
        .map(|attribute| &attribute.domain)
        .chain(spec.facts.iter().map(|fact| &fact.domain));
    domains.any(|domain| domain.value_type == ValueType::Fit)
}

/// The module that holds all the others, and exports their items.
pub(super) fn root(spec: &Spec, omitted: &Omitted) -> RustFile {
    let mut file = RustFile::new("Everything that the spec defines.");
    let mut add = |code: &str| file.lines(omitted.strip_from(code, "").lines().map(String::from));
    add("// Which helpers are needed depends on the spec, and a retired code stays in the tables.
#![allow(dead_code, deprecated, unused_imports, unused_macros)]
// Names come from the spec, whatever these lints would prefer.
#![allow(clippy::enum_variant_names, clippy::module_inception, clippy::wrong_self_convention)]");
    let has_empty_enum = spec.lists.is_empty()
        || spec.grammars.is_empty()
        || spec.fields.is_empty()
        || spec.rules.is_empty()
        || spec.all_messages().next().is_none();
    if has_empty_enum {
        add("// Some enums of this spec have no variants.
#![allow(unreachable_code, unused_variables)]");
    }
    add("pub mod facts;
pub mod grammars;
#[doc(hidden)] #[allow(missing_docs)] pub mod wording;

mod fields;
mod grammar;
mod language;
mod letters;
mod lists;
pub(crate) mod phrases;
mod rules;
mod support;
mod unicode;

pub use fields::{ElementKind, FieldKind, SubfieldKind};
pub use grammar::Grammar;
pub use language::Language;
pub use lists::*;
pub use rules::Rule;");
    let mut support_items: Vec<&str> = Vec::new();
    for (module, items) in SUPPORT_ITEMS {
        if !omitted.contains(&format!("support/{module}")) {
            support_items.extend(*items);
        }
    }
    file.lines([format!("pub use support::{{{}}};", support_items.join(", "))]);
    let edition = &spec.edition;
    file.items(quote! {
        /// The edition of the standard that the spec follows; empty if it names none.
        pub const EDITION: &str = #edition;
    });
    file
}
