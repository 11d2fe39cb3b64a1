//! Formatting generated Rust, and comparing it where the toolchain has no rustfmt.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::emit::Files;

/// The Rust `files` as `cargo fmt` would leave them in `folder`; `None` if rustfmt cannot be run.
pub(crate) fn format(folder: &Path, files: &Files) -> Option<Files> {
    let copy = tempfile::tempdir().ok()?;
    for (name, text) in files {
        let path = copy.path().join(name);
        fs::create_dir_all(path.parent()?).ok()?;
        fs::write(path, text).ok()?;
    }
    // One run serves all, since rustfmt follows `mod` from the topmost module.
    let (root, _) = files
        .iter()
        .min_by_key(|(name, _)| (name.matches('/').count(), !name.ends_with("mod.rs")))?;
    let mut rustfmt = Command::new(env::var_os("RUSTFMT").unwrap_or("rustfmt".into()));
    rustfmt.args(["--edition=2024", "--config=newline_style=Unix"]).arg(copy.path().join(root));
    if let Some(settings) = settings(folder) {
        rustfmt.arg("--config-path").arg(settings);
    }
    if !rustfmt.output().ok()?.status.success() {
        return None;
    }
    let read =
        |name: &String| Some((name.clone(), fs::read_to_string(copy.path().join(name)).ok()?));
    files.iter().map(|(name, _)| read(name)).collect()
}

fn settings(folder: &Path) -> Option<PathBuf> {
    let folder = std::path::absolute(folder).ok()?;
    let in_folder = |parent: &Path| [".rustfmt.toml", "rustfmt.toml"].map(|name| parent.join(name));
    folder.ancestors().flat_map(in_folder).find(|path| path.is_file())
}

/// Whether two Rust files differ only in what rustfmt changes.
pub(crate) fn differ_only_in_layout(one: &str, other: &str) -> bool {
    let statements = |text: &str| {
        let mut statements = vec![Vec::new()];
        split(text.parse().ok()?, &mut statements);
        // rustfmt sorts imports and modules, and the names inside an import.
        let declares =
            |tokens: &Vec<String>| tokens.iter().any(|token| token == "use" || token == "mod");
        let (declarations, others): (Vec<_>, Vec<_>) = statements.into_iter().partition(declares);
        let mut sorted = declarations.concat();
        sorted.sort();
        Some((sorted, others.concat()))
    };
    statements(one).is_some_and(|own| Some(own) == statements(other))
}

/// Cuts `tokens` at each `;`, without the commas and braces that rustfmt adds and drops.
fn split(tokens: TokenStream, statements: &mut Vec<Vec<String>>) {
    for token in tokens {
        let (text, inner) = match token {
            TokenTree::Group(group) => {
                let is_kept = group.delimiter() != Delimiter::Brace;
                (is_kept.then(|| "(".to_owned()), Some(group.stream()))
            }
            TokenTree::Punct(mark) if mark.as_char() == ',' => (None, None),
            TokenTree::Punct(mark) if mark.as_char() == ';' => {
                statements.push(Vec::new());
                (None, None)
            }
            other => (Some(other.to_string()), None),
        };
        if let Some(statement) = statements.last_mut() {
            statement.extend(text);
        }
        if let Some(inner) = inner {
            split(inner, statements);
        }
    }
}
