//! The generated code as one file, which `include!` takes in any module of any crate.
//!
//! The modules are nested into one. Their paths from `crate::generated` would lead nowhere, so each
//! module imports the topmost one as `__root`, and the paths start from that.

use std::collections::HashMap;

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::{Item, parse_quote};

use super::file;
use super::modules::Omitted;
use crate::Spec;

const COMMAND: &str = "cargo build";

pub(crate) fn single_file(spec: &Spec) -> String {
    let messages: Vec<_> = spec.all_messages().collect();
    let files = super::modules(spec, &messages, COMMAND, &Omitted::from_single_file(spec));
    let files: HashMap<String, String> = files.into_iter().collect();
    let syn::File { attrs, items, .. } = nested(&files, "mod.rs");
    // The including crate's lints are its own business, and it cannot mend this code.
    let whole = parse_quote! {
        #[allow(warnings, unexpected_cfgs, unreachable_pub, missing_docs, unused)]
        #[allow(clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction)]
        mod __generated {
            #(#attrs)*
            use super::__generated as __root;
            #(#items)*
        }
        #[allow(unused_imports, unreachable_pub)]
        pub use __generated::*;
    };
    file::header("a spec", COMMAND) + &prettyplease::unparse(&whole)
}

/// The file at `path` without its tests, and with each module that it declares written into it.
fn nested(files: &HashMap<String, String>, path: &str) -> syn::File {
    let tokens = files[path].parse().expect("the generator writes valid Rust");
    let mut file: syn::File =
        syn::parse2(rerooted(tokens)).expect("the generator writes valid Rust");
    let is_tests = |item: &Item| {
        let Item::Mod(module) = item else { return false };
        module.attrs.iter().any(|attribute| attribute.path().is_ident("cfg"))
    };
    file.items.retain(|item| !is_tests(item));
    let folder = path.trim_end_matches("mod.rs");
    for item in &mut file.items {
        let Item::Mod(module) = item else { continue };
        if module.content.is_some() {
            continue;
        }
        let name = module.ident.unraw();
        let mut path = format!("{folder}{name}.rs");
        if !files.contains_key(&path) {
            path = format!("{folder}{name}/mod.rs");
        }
        let mut child = nested(files, &path);
        child.items.insert(0, parse_quote! { use super::__root; });
        module.attrs.extend(child.attrs);
        module.content = Some((Default::default(), child.items));
        module.semi = None;
    }
    file
}

/// `tokens` with `__root` for each `crate::generated` and `$crate::generated`.
///
/// It works on tokens, since a label may hold the same text.
fn rerooted(tokens: TokenStream) -> TokenStream {
    let mut result: Vec<TokenTree> = Vec::new();
    for token in tokens {
        match token {
            TokenTree::Group(group) => {
                result.push(Group::new(group.delimiter(), rerooted(group.stream())).into());
            }
            TokenTree::Ident(name) if name == "generated" && ends_with_crate(&result) => {
                result.truncate(result.len() - 3);
                result
                    .pop_if(|last| matches!(last, TokenTree::Punct(mark) if mark.as_char() == '$'));
                result.push(format_ident!("__root").into());
            }
            other => result.push(other),
        }
    }
    quote!(#(#result)*)
}

/// Whether the last three tokens are `crate::`.
fn ends_with_crate(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [.., TokenTree::Ident(name), TokenTree::Punct(_), TokenTree::Punct(_)] if name == "crate")
}
