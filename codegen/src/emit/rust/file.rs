//! Putting a Rust file together.

use std::fmt::{Display, Write};

use proc_macro2::TokenStream;
use quote::quote;

use crate::emit::{MARKER, markdown};

const DOC_WIDTH: usize = 92;

/// The comment that opens a file made from `source`.
pub(super) fn header(source: &str, command: &str) -> String {
    let (source, command) = (markdown::one_line(source), markdown::one_line(command));
    format!(
        "// {MARKER} from {source}.\n// Do not edit: change the source and run `{command}`.\n\n"
    )
}

/// The text of a Rust file that is being built.
pub(super) struct RustFile(String);

impl RustFile {
    /// A module with `doc`, which is Markdown, as its documentation.
    pub(super) fn new(doc: &str) -> Self {
        Self(wrap(doc).map(|line| format!("//!{line}\n")).collect())
    }

    /// As [`new`](Self::new), with the support code imported.
    pub(super) fn with_support(doc: &str) -> Self {
        let mut file = Self::new(doc);
        file.items(quote! { use crate::generated::support::*; });
        file
    }

    /// Adds items, pretty-printed.
    pub(super) fn items(&mut self, items: TokenStream) {
        if items.is_empty() {
            return;
        }
        let syntax = syn::parse2(items).expect("the generator writes valid Rust");
        self.0.push('\n');
        let mut previous = "";
        for line in prettyplease::unparse(&syntax).lines() {
            if needs_empty_line(previous, line) {
                self.0.push('\n');
            }
            let _ = writeln!(self.0, "{line}");
            previous = line;
        }
    }

    /// Adds `{declaration} = &[…];`.
    pub(super) fn table(
        &mut self,
        declaration: &str,
        rows: impl IntoIterator<Item = impl Display>,
    ) {
        self.list(&format!("{declaration} = &["), rows, "];");
    }

    /// Adds `rows`, one a line, between the lines `open` and `close`.
    pub(super) fn list(
        &mut self,
        open: &str,
        rows: impl IntoIterator<Item = impl Display>,
        close: &str,
    ) {
        let _ = write!(self.0, "\n{open}");
        let mut is_empty = true;
        for row in rows {
            let _ = write!(self.0, "\n    {row},");
            is_empty = false;
        }
        let _ = writeln!(self.0, "{}{close}", if is_empty { "" } else { "\n" });
    }

    /// Adds lines that are laid out already.
    pub(super) fn lines(&mut self, lines: impl IntoIterator<Item = String>) {
        let lines: String = lines.into_iter().map(|line| line + "\n").collect();
        if !lines.is_empty() {
            let _ = write!(self.0, "\n{lines}");
        }
    }

    pub(super) fn finish(self) -> String {
        self.0
    }
}

/// The printer leaves no empty lines. This says where one belongs: before an item of a module or
/// an `impl` that follows a body, or that has a comment.
fn needs_empty_line(previous: &str, line: &str) -> bool {
    const ITEM_STARTS: [&str; 6] = ["///", "#[", "fn ", "impl", "pub ", "label_methods!"];
    let code = line.trim_start();
    let indent = line.len() - code.len();
    let starts_item = ITEM_STARTS.iter().any(|start| code.starts_with(start));
    let follows_body = previous.trim_start() == "}" && starts_item;
    let starts_comment = previous.ends_with(';') && code.starts_with("///");
    indent <= 4 && (follows_body || starts_comment)
}

/// A documentation comment from Markdown in which each line is a paragraph's line or empty.
pub(super) fn doc(markdown: &str) -> TokenStream {
    let lines = wrap(markdown);
    quote! { #(#[doc = #lines])* }
}

/// The lines of a comment, each with its leading space.
///
/// A line is broken only before a word that starts with a letter, where no Markdown block can start.
pub(super) fn wrap(markdown: &str) -> impl Iterator<Item = String> {
    markdown.lines().flat_map(|paragraph| {
        let indent = if paragraph.starts_with("- ") { "  " } else { "" };
        let words: Vec<&str> = paragraph.split(' ').collect();
        let mut lines = Vec::new();
        let mut line = String::new();
        for unbroken in words.chunk_by(|_, next| !next.starts_with(char::is_alphabetic)) {
            let unbroken = unbroken.join(" ");
            if !line.is_empty() && line.chars().count() + unbroken.chars().count() >= DOC_WIDTH {
                lines.push(std::mem::replace(&mut line, indent.to_owned()));
            }
            if !unbroken.is_empty() {
                let _ = write!(line, " {unbroken}");
            }
        }
        lines.push(line);
        lines
    })
}
