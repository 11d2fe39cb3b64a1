//! The rule catalogue.

use quote::quote;

use super::enums::{Enum, Variant};
use super::file::RustFile;
use crate::Spec;
use crate::model::{Rule, Severity};

pub(super) fn rules(spec: &Spec) -> RustFile {
    let mut file = RustFile::with_support("What a validator reports.");
    let rules = Enum::new(
        "rule",
        spec.rules.iter().map(|rule| Variant::labelled(&rule.name, &rule.labels)),
    );
    let severity = rules.select(spec.rules.iter().map(|rule| match rule.severity {
        Severity::Error => quote!(Severity::Error),
        Severity::Warning => quote!(Severity::Warning),
    }));
    let wrong = rules.select(spec.rules.iter().map(|rule| match &rule.wrong {
        Some(wrong) => quote!(Some(#wrong)),
        None => quote!(None),
    }));
    let right = rules.select(spec.rules.iter().map(|Rule { right, .. }| quote!(#right)));
    let (names, labels) = (rules.name_methods(), rules.label_methods());
    let methods = quote! {
        #names
        #labels
        /// How much a finding weighs.
        pub const fn severity(self) -> Severity { #severity }
        /// Records in text form that break the rule, where the spec can give any.
        pub const fn wrong_example(self) -> Option<&'static str> { #wrong }
        /// Records in text form that keep the rule.
        pub const fn right_example(self) -> &'static str { #right }
    };
    let doc = "A rule of validation. Its label says what it means, and `Display` writes its name.";
    rules.write(&mut file, doc, methods);
    rules.write_labels(&mut file, spec.rules.iter().map(|rule| &rule.labels));
    file
}
