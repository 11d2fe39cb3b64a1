//! The hand-written Rust, as the names that it uses.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

use crate::Error;
use crate::emit::MARKER;
use crate::yaml::Document;

/// A file of Rust, without its tests.
pub(super) struct RustFile {
    pub(super) document: Document,
    pub(super) mentions: Vec<Mention>,
}

/// One use of a name.
pub(super) struct Mention {
    pub(super) name: String,
    /// The `Type` of `Type::name`.
    pub(super) owner: Option<String>,
    /// Whether it stands as `.name(…)`.
    pub(super) is_method_call: bool,
    pub(super) is_in_macro: bool,
    /// The `a` and `b` of `Name { a, b: … }`.
    pub(super) fields: BTreeSet<String>,
}

/// What `folder` holds, sorted; nothing if it is no folder.
pub(super) fn entries(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    if !folder.is_dir() {
        return Ok(Vec::new());
    }
    let entries = fs::read_dir(folder).map_err(Error::io(folder))?;
    let paths: Result<BTreeSet<_>, _> = entries.map(|entry| Ok(entry?.path())).collect();
    Ok(paths.map_err(Error::io(folder))?.into_iter().collect())
}

impl RustFile {
    pub(super) fn collect(folder: &Path, sources: &mut Vec<Self>) -> Result<(), Error> {
        for path in entries(folder)? {
            if path.ends_with("tests") || path.ends_with("tests.rs") {
                continue;
            }
            Self::collect(&path, sources)?;
            if path.extension().is_some_and(|extension| extension == "rs") {
                let text = fs::read_to_string(&path).map_err(Error::io(&path))?;
                if !text.lines().next().is_some_and(|line| line.contains(MARKER)) {
                    let mut mentions = Vec::new();
                    // What is not Rust at all is for the compiler to report.
                    scan(text.parse().unwrap_or_default(), false, &mut mentions);
                    sources.push(Self { document: Document::plain(path, text), mentions });
                }
            }
        }
        Ok(())
    }
}

fn is_mark(token: &TokenTree, wanted: char) -> bool {
    matches!(token, TokenTree::Punct(mark) if mark.as_char() == wanted)
}

fn group(token: Option<&TokenTree>, delimiter: Delimiter) -> Option<&Group> {
    match token {
        Some(TokenTree::Group(group)) if group.delimiter() == delimiter => Some(group),
        _ => None,
    }
}

fn scan(tokens: TokenStream, is_in_macro: bool, mentions: &mut Vec<Mention>) {
    let tokens = Vec::from_iter(tokens);
    let mut is_test = false;
    for (index, token) in tokens.iter().enumerate() {
        let (before, next) = (&tokens[..index], tokens.get(index + 1));
        let follows = |mark| before.last().is_some_and(|it| is_mark(it, mark));
        match token {
            _ if is_test => {
                is_test = !is_mark(token, ';') && group(Some(token), Delimiter::Brace).is_none();
            }
            TokenTree::Group(inner) if follows('#') => {
                is_test =
                    ["test", "cfg(test)"].contains(&&*inner.stream().to_string().replace(' ', ""));
            }
            TokenTree::Group(inner) => scan(inner.stream(), is_in_macro || follows('!'), mentions),
            TokenTree::Ident(name) => mentions.push(Mention {
                name: name.to_string(),
                owner: match before {
                    [.., TokenTree::Ident(owner), a, b] if is_mark(a, ':') && is_mark(b, ':') => {
                        Some(owner.to_string())
                    }
                    _ => None,
                },
                is_method_call: follows('.') && group(next, Delimiter::Parenthesis).is_some(),
                is_in_macro,
                fields: group(next, Delimiter::Brace).map(field_names).unwrap_or_default(),
            }),
            _ => {}
        }
    }
}

fn field_names(fields: &Group) -> BTreeSet<String> {
    let tokens = Vec::from_iter(fields.stream());
    let name = |field: &[TokenTree]| match field {
        [TokenTree::Ident(name)] => Some(name.to_string()),
        [TokenTree::Ident(name), colon, ..] if is_mark(colon, ':') => Some(name.to_string()),
        _ => None,
    };
    tokens.split(|token| is_mark(token, ',')).filter_map(name).collect()
}
