//! Setting values in YAML text, so that everything around them stays as it was typed.
//!
//! The tree tells where keys are. Where values end is found here, since the parser's spans may take
//! in a comment or leave out a block scalar's header.

use std::fmt::Write;
use std::ops::Range;

use crate::model::{Language, Source, Wording};
use crate::unicode::is_unseen;
use crate::yaml::{Document, Node, Value};

type Entry = (Node, Node);

/// Edits to one file in one language. A method gives `None` for YAML that it cannot edit.
pub(super) struct Patch<'a> {
    document: &'a Document,
    text: &'a str,
    language: &'a Language,
    splices: Vec<(Range<usize>, String)>,
}

impl<'a> Patch<'a> {
    pub(super) fn new(document: &'a Document, language: &'a Language) -> Self {
        Self { document, text: &document.text, language, splices: Vec::new() }
    }

    /// Gives the entry `owner` this wording, if any, and the source `translator`.
    pub(super) fn translate(&mut self, owner: &Node, wording: Option<&Wording>) -> Option<()> {
        let labels = owner.entry("labels")?;
        if let Some(wording) = wording {
            self.set_wording(labels, wording)?;
        }
        let translator = Source::Translator.as_str();
        let of_file = self.document.root.as_ref()?.entry("sources");
        let own = owner.entry("sources");
        let source = [own, of_file].into_iter().flatten().find_map(|it| self.own_entry(&it.1));
        match own {
            // That is what holds where no source is given.
            _ if source.is_none_or(|(_, source)| source.text() == translator) => Some(()),
            Some(sources) => self.set_in(sources, translator.to_owned()),
            None => {
                let entry = format!("sources: {{ {}: {translator} }}", self.language.key);
                self.insert_after(owner, labels, &entry)
            }
        }
    }

    /// The edited text; `None` if two edits fall on one value that an alias repeats.
    pub(super) fn finish(mut self) -> Option<String> {
        self.splices.sort_by_key(|(range, _)| range.start);
        self.splices.dedup();
        let (mut result, mut done) = (String::new(), 0);
        for (range, replacement) in &self.splices {
            result.extend([self.text.get(done..range.start)?, replacement]);
            done = range.end;
        }
        Some(result + self.text.get(done..)?)
    }

    fn is_own_key(&self, key: &Node) -> bool {
        key.text() == self.language.key || key.text() == self.language.tag
    }

    fn own_entry<'n>(&self, by_language: &'n Node) -> Option<&'n Entry> {
        by_language.entries().iter().find(|(key, _)| self.is_own_key(key))
    }

    fn set_wording(&mut self, labels: &Entry, wording: &Wording) -> Option<()> {
        if wording.forms.is_empty() {
            return self.set_in(labels, scalar(&wording.text));
        }
        let own = self.own_entry(&labels.1).filter(|own| !is_alias(labels) && !is_alias(own));
        let Some((_, written)) = own.filter(|(_, value)| !value.entries().is_empty()) else {
            let forms = wording.forms.iter().map(|(name, it)| format!("{name}: {}", scalar(it)));
            return self.set_in(labels, format!("{{ {} }}", Vec::from_iter(forms).join(", ")));
        };
        for (name, label) in &wording.forms {
            let form = written.entry(name)?;
            if form.1.text().trim_end_matches('\n') != label {
                self.replace(form, scalar(label))?;
            }
        }
        Some(())
    }

    /// Sets the language's value, which is YAML, in the mapping of `entry`.
    fn set_in(&mut self, entry: &Entry, value: String) -> Option<()> {
        let mapping = &entry.1;
        let new_entry = format!("{}: {value}", self.language.key);
        match (self.own_entry(mapping), mapping.entries().last()) {
            (Some(own), _) if !is_alias(entry) => self.replace(own, value),
            (None, Some(last)) if !is_alias(entry) => self.insert_after(mapping, last, &new_entry),
            // An alias is written out, so that the value which it repeats stays as it is.
            _ => {
                let others = mapping.entries().iter().filter(|(key, _)| !self.is_own_key(key));
                let others: String = others
                    .map(|(key, it)| format!("{}: {}, ", key.text(), scalar(it.text())))
                    .collect();
                self.replace(entry, format!("{{ {others}{new_entry} }}"))
            }
        }
    }

    fn replace(&mut self, entry: &Entry, mut value: String) -> Option<()> {
        let range = self.value_range(entry)?;
        let old = self.text.get(range.clone())?;
        if old.is_empty() {
            value.insert_str(0, if self.text[..range.start].ends_with(':') { " " } else { ": " });
        } else if old.starts_with(['|', '>']) {
            let header = old.split(['\r', '\n']).next()?;
            value.extend(header.find(" #").map(|comment| &header[comment..]));
        }
        self.splices.push((range, value));
        Some(())
    }

    /// Adds `new_entry` to `mapping`, in the style that it has.
    fn insert_after(&mut self, mapping: &Node, entry: &Entry, new_entry: &str) -> Option<()> {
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

    fn line_break(&self) -> &'static str {
        let after_first_line = &self.text[self.document.line_at(0).1.end..];
        ["\r\n", "\r"].into_iter().find(|it| after_first_line.starts_with(it)).unwrap_or("\n")
    }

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
                let last =
                    entries.last().map_or(Some(start + 1), |it| Some(self.value_range(it)?.end))?;
                if self.is_flow(value) { self.closing_brace(last)? + 1 } else { last }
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

/// A value that an alias repeats has the place of its anchor, which comes earlier.
fn is_alias((key, value): &Entry) -> bool {
    value.span.start < key.span.start
}

/// `text` as a scalar of one line that any YAML reader takes for text, between braces too.
fn scalar(text: &str) -> String {
    const KEYWORDS: [&str; 9] = ["true", "false", "null", "yes", "no", "on", "off", "y", "n"];
    let is_special =
        |c: char| is_unseen(c) || matches!(c, '\u{2028}' | '\u{2029}' | '\u{FFFE}' | '\u{FFFF}');
    let is_plain = text.starts_with(char::is_alphabetic)
        && !text.ends_with([' ', '-'])
        && !text.contains(|c| is_special(c) || ":#,?[]{}".contains(c))
        && !KEYWORDS.contains(&&*text.to_lowercase());
    if is_plain {
        return text.to_owned();
    }
    let mut quoted = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            '\n' => quoted.push_str("\\n"),
            _ if is_special(c) && c <= '\u{FFFF}' => _ = write!(quoted, "\\u{:04X}", c as u32),
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}
