//! The files of a new crate that are its owner's from then on.

use std::path::Path;

use heck::ToKebabCase;

use crate::Spec;
use crate::emit::Files;
use crate::load::NOTICE_FILE;

/// Cargo refuses these as a package's name, or the crate could not be used under them.
const TAKEN_NAMES: &[&str] = &[
    "alloc",
    "build",
    "core",
    "deps",
    "examples",
    "gen",
    "incremental",
    "proc-macro",
    "serde",
    "std",
    "test",
];

pub(crate) fn scaffold(spec: &Spec, crate_folder: &Path) -> Files {
    let manifest = include_str!("../../../scaffold/manifest.toml")
        .replace("{name}", &package_name(&spec.title, crate_folder));
    let library = include_str!("../../../scaffold/lib.rs").to_owned();
    let mut files = vec![("Cargo.toml".to_owned(), manifest), ("src/lib.rs".to_owned(), library)];
    files.extend(spec.notice.clone().map(|text| (NOTICE_FILE.to_owned(), text)));
    files
}

/// The first word of the spec's title with `-codes`, such as `comarc-codes`; or else the folder's
/// name.
fn package_name(title: &str, crate_folder: &Path) -> String {
    let is_usable = |name: &str| name.is_ascii() && name.starts_with(char::is_alphabetic);
    let first_word = title.split(|c: char| !c.is_alphanumeric()).next().unwrap_or_default();
    if is_usable(first_word) {
        return format!("{}-codes", first_word.to_lowercase());
    }
    let folder = std::path::absolute(crate_folder).unwrap_or_default();
    let name = folder.file_name().unwrap_or_default().to_string_lossy().to_kebab_case();
    if !is_usable(&name) {
        return "generated-codes".to_owned();
    }
    let is_keyword = syn::parse_str::<syn::Ident>(&name.replace('-', "_")).is_err();
    if is_keyword || TAKEN_NAMES.contains(&&*name) { format!("{name}-codes") } else { name }
}
