//! Changing values in YAML text, so that everything around them stays as it was typed.
//!
//! The tree tells where keys are. Where values end is found here, since the parser's spans may take
//! in a comment or leave out a block scalar's header.

use std::fmt::Write;
use std::ops::Range;

use super::{Document, Node, Value};
use crate::unicode::is_unseen;

/// A key of a mapping, and its value.
pub(crate) type Entry = (Node, Node);

/// Collects changes to one file. A method gives `None` for YAML that it cannot edit.
pub(crate) struct Editor<'a> {
    document: &'a Document,
    text: &'a str,
    /// Each range of `text` that is to be replaced, with its replacement.
    splices: Vec<(Range<usize>, String)>,
}

impl<'a> Editor<'a> {
    pub(crate) fn new(document: &'a Document) -> Self {
        Self { document, text: &document.text, splices: Vec::new() }
    }

    /// The edited text; `None` if two changes fall on one value that an alias repeats.
    pub(crate) fn finish(mut self) -> Option<String> {
        self.splices.sort_by_key(|(range, _)| range.start);
        self.splices.dedup();
        let mut result = String::new();
        let mut copied_up_to = 0;
        for (range, replacement) in &self.splices {
            result.push_str(self.text.get(copied_up_to..range.start)?);
            result.push_str(replacement);
            copied_up_to = range.end;
        }
        Some(result + self.text.get(copied_up_to..)?)
    }

    /// Replaces the value of `entry` with `value`, which is YAML.
    pub(crate) fn replace(&mut self, entry: &Entry, mut value: String) -> Option<()> {
        let range = self.value_range(entry)?;
        let old = self.text.get(range.clone())?;
        if old.is_empty() {
            let has_colon = self.text[..range.start].ends_with(':');
            value.insert_str(0, if has_colon { " " } else { ": " });
        } else if old.starts_with(['|', '>']) {
            // A block scalar may have a comment on its first line, which is kept.
            let header = old.split(['\r', '\n']).next()?;
            value.extend(header.find(" #").map(|comment| &header[comment..]));
        }
        self.splices.push((range, value));
        Some(())
    }

    /// Adds `new_entry` to `mapping` after `entry`, between braces or on a line of its own, as
    /// the mapping is written.
    pub(crate) fn insert_after(
        &mut self,
        mapping: &Node,
        entry: &Entry,
        new_entry: &str,
    ) -> Option<()> {
        let end = self.value_range(entry)?.end;
        if self.is_flow(mapping) {
            self.splices.push((end..end, format!(", {new_entry}")));
            return Some(());
        }
        let key_start = entry.0.span.start;
        let indent = " ".repeat(key_start - self.document.line_at(key_start).1.start);
        let line_end = self.document.line_at(end).1.end;
        self.splices
            .push((line_end..line_end, format!("{}{indent}{new_entry}", self.line_break())));
        Some(())
    }

    /// Adds a mapping with these `entries`, which are YAML, to a sequence of mappings, so that it
    /// gets the position `index`. It is laid out like the item beside it.
    pub(crate) fn insert_item(
        &mut self,
        sequence: &Node,
        index: usize,
        entries: &[String],
    ) -> Option<()> {
        let neighbour = sequence.items().get(index.saturating_sub(1))?;
        let in_braces = format!("{{ {} }}", entries.join(", "));
        if self.text[self.skip_properties(sequence.span.start)..].starts_with('[') {
            let (at, text) = match index {
                0 => (neighbour.span.start, format!("{in_braces}, ")),
                _ => (neighbour.span.end, format!(", {in_braces}")),
            };
            self.splices.push((at..at, text));
            return Some(());
        }

        let line_break = self.line_break();
        let dash = self.text[..neighbour.span.start].rfind('-')?;
        let line_start = self.document.line_at(dash).1.start;
        let indent = &self.text[line_start..dash];
        let (item, neighbour_end) = if self.is_flow(neighbour) {
            (format!("{indent}- {in_braces}"), neighbour.span.end)
        } else {
            let lines = entries.join(&format!("{line_break}{indent}  "));
            (format!("{indent}- {lines}"), self.value_range(neighbour.entries().last()?)?.end)
        };
        let (at, text) = match index {
            0 => (line_start, format!("{item}{line_break}")),
            _ => (self.document.line_at(neighbour_end).1.end, format!("{line_break}{item}")),
        };
        self.splices.push((at..at, text));
        Some(())
    }

    fn line_break(&self) -> &'static str {
        let after_first_line = &self.text[self.document.line_at(0).1.end..];
        ["\r\n", "\r"].into_iter().find(|it| after_first_line.starts_with(it)).unwrap_or("\n")
    }

    /// Whether the mapping is written between braces.
    fn is_flow(&self, mapping: &Node) -> bool {
        self.text[self.skip_properties(mapping.span.start)..].starts_with('{')
    }

    /// The value as it is typed, without an anchor, tag or comment. Empty if there is none.
    fn value_range(&self, entry @ (key, value): &Entry) -> Option<Range<usize>> {
        let key_end = self.quoted_end(key.span.start).unwrap_or(key.span.end);
        let colon = self.skip_blanks(key_end);
        let after_colon = if self.text[colon..].starts_with(':') { colon + 1 } else { key_end };
        let start = self.skip_blanks(after_colon);
        if is_alias(entry) {
            return Some(start..self.word_end(start));
        }
        if matches!(value.value, Value::Empty) {
            return Some(after_colon..after_colon);
        }
        let start = self.skip_properties(start);
        let end = match &value.value {
            Value::Mapping(entries) => {
                let last_end = match entries.last() {
                    Some(last) => self.value_range(last)?.end,
                    None => start + 1,
                };
                if self.is_flow(value) { self.closing_brace(last_end)? + 1 } else { last_end }
            }
            _ => match self.quoted_end(start) {
                Some(end) => end,
                None => {
                    start + self.text.get(start..value.span.end)?.trim_end_matches(BLANKS).len()
                }
            },
        };
        Some(start..end)
    }

    fn closing_brace(&self, after_last_entry: usize) -> Option<usize> {
        let mut at = self.skip_blanks(after_last_entry);
        if self.text.get(at..)?.starts_with(',') {
            at = self.skip_blanks(at + 1);
        }
        self.text.get(at..)?.starts_with('}').then_some(at)
    }

    /// The end of the quoted scalar at `start`, if one starts there.
    fn quoted_end(&self, start: usize) -> Option<usize> {
        let mut bytes = self.text.bytes().enumerate().skip(start).peekable();
        let (_, quote) = bytes.next().filter(|(_, byte)| b"'\"".contains(byte))?;
        while let Some((at, byte)) = bytes.next() {
            let is_escape = match quote {
                b'"' => byte == b'\\',
                _ => byte == quote && bytes.peek().is_some_and(|next| next.1 == quote),
            };
            if is_escape {
                bytes.next();
            } else if byte == quote {
                return Some(at + 1);
            }
        }
        None
    }

    fn word_end(&self, start: usize) -> usize {
        let is_end = |c: char| BLANKS.contains(&c) || matches!(c, ',' | '}' | ']');
        self.text[start..].find(is_end).map_or(self.text.len(), |length| start + length)
    }

    /// The place after any anchor or tag at `start`.
    fn skip_properties(&self, mut start: usize) -> usize {
        while self.text[start..].starts_with(['&', '!']) {
            start = self.skip_blanks(self.word_end(start));
        }
        start
    }

    /// The first place from `start` that is neither white space nor a comment.
    fn skip_blanks(&self, start: usize) -> usize {
        let mut rest = self.text.get(start..).unwrap_or_default().trim_start_matches(BLANKS);
        while rest.starts_with('#') {
            rest =
                rest.trim_start_matches(|c| !matches!(c, '\r' | '\n')).trim_start_matches(BLANKS);
        }
        self.text.len() - rest.len()
    }
}

const BLANKS: [char; 4] = [' ', '\t', '\r', '\n'];

/// Whether the value is written as an alias (`*name`). Its node is then that of the anchor, which
/// stands earlier in the file than the key.
pub(crate) fn is_alias((key, value): &Entry) -> bool {
    value.span.start < key.span.start
}

/// `text` as a scalar of one line that any YAML reader takes for text, between braces too.
pub(crate) fn scalar(text: &str) -> String {
    const KEYWORDS: [&str; 9] = ["true", "false", "null", "yes", "no", "on", "off", "y", "n"];
    let is_plain = text.starts_with(char::is_alphabetic)
        && !text.ends_with([' ', '-'])
        && !text.contains(|c| needs_escape(c) || ":#,?[]{}".contains(c))
        && !KEYWORDS.contains(&&*text.to_lowercase());
    if is_plain { text.to_owned() } else { quoted(text) }
}

/// `text` as a scalar of one line in double quotes.
pub(crate) fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            '\n' => quoted.push_str("\\n"),
            _ if needs_escape(c) && c <= '\u{FFFF}' => _ = write!(quoted, "\\u{:04X}", c as u32),
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}

fn needs_escape(c: char) -> bool {
    is_unseen(c) || matches!(c, '\u{2028}' | '\u{2029}' | '\u{FFFE}' | '\u{FFFF}')
}
