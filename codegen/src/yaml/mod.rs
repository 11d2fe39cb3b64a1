//! YAML files as trees in which every value knows its place in the text.
//!
//! Scalars stay the text that was typed; what they mean is decided later, by the file's shape.

mod decode;
pub(crate) mod edit;
mod parse;
mod syntax;

use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

use crate::Faults;
pub(crate) use decode::{MAX_FILE_SIZE, detect_encoding, encode_like};

/// One file of a spec.
#[derive(Debug)]
pub(crate) struct Document {
    /// Where it was read from.
    pub(crate) path: PathBuf,
    /// Its path inside the spec folder, with `/` on every system.
    pub(crate) name: String,
    /// Its text without a byte-order mark, with the line endings that it had.
    pub(crate) text: String,
    /// `None` if the file is not YAML.
    pub(crate) root: Option<Node>,
    line_starts: Vec<u32>,
}

impl Document {
    /// Decodes and parses `bytes`, adding to `faults` what is wrong with them.
    pub(crate) fn new(path: PathBuf, name: String, bytes: &[u8], faults: &mut Faults) -> Self {
        let (text, problem) = decode::decode(bytes);
        let line_starts = line_starts(&text);
        let mut document = Self { path, name, text, root: None, line_starts };
        match problem {
            Some((offset, message)) => faults.add_span(&document, offset..offset, message),
            None => document.root = parse::parse(&document, faults),
        }
        document
    }

    /// A file that is not parsed as YAML, so that a fault can still point at a place in it.
    pub(crate) fn plain(path: PathBuf, text: String) -> Self {
        let (name, line_starts) = (path.display().to_string(), line_starts(&text));
        Self { path, name, text, root: None, line_starts }
    }

    pub(crate) fn at_root(&self) -> Option<At<'_>> {
        self.root.as_ref().map(|node| At { document: self, node })
    }

    /// The number of the line that holds byte `offset`, from 1, and its bytes without the line end.
    pub(crate) fn line_at(&self, offset: usize) -> (usize, Range<usize>) {
        let number = self.line_starts.partition_point(|&start| start as usize <= offset);
        let start = self.line_starts[number - 1] as usize;
        let end = self.line_starts.get(number).map_or(self.text.len(), |&next| next as usize);
        (number, start..start + self.text[start..end].trim_end_matches(['\r', '\n']).len())
    }
}

fn line_starts(text: &str) -> Vec<u32> {
    let ends = text.match_indices(['\r', '\n']).filter(|(at, _)| !text[*at..].starts_with("\r\n"));
    std::iter::once(0).chain(ends.map(|(at, _)| at as u32 + 1)).collect()
}

/// A value. Cloning one is cheap.
#[derive(Debug, Clone)]
pub(crate) struct Node {
    /// Bytes of [`Document::text`], quotes and brackets included. A value that an alias repeats
    /// has the span of its anchor.
    pub(crate) span: Range<usize>,
    pub(crate) value: Value,
}

#[derive(Debug, Clone)]
pub(crate) enum Value {
    /// Nothing after a key or a dash.
    Empty,
    Scalar(Arc<str>),
    Sequence(Arc<[Node]>),
    /// Keys are scalars, each there once.
    Mapping(Arc<[(Node, Node)]>),
}

impl Node {
    /// A scalar's text; empty for any other value.
    pub(crate) fn text(&self) -> &str {
        match &self.value {
            Value::Scalar(text) => text,
            _ => "",
        }
    }

    /// A mapping's keys and values; none for any other value.
    pub(crate) fn entries(&self) -> &[(Node, Node)] {
        match &self.value {
            Value::Mapping(entries) => entries,
            _ => &[],
        }
    }

    /// A sequence's items; none for any other value.
    pub(crate) fn items(&self) -> &[Node] {
        match &self.value {
            Value::Sequence(items) => items,
            _ => &[],
        }
    }

    /// The key `key` of a mapping, and its value.
    pub(crate) fn entry(&self, key: &str) -> Option<&(Node, Node)> {
        self.entries().iter().find(|(known, _)| known.text() == key)
    }
}

/// A value together with its file, for reporting a fault at it. Asking for a key or an item that
/// is not there gives the same place again, so a fault about something missing points at the
/// mapping or sequence that should have held it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct At<'a> {
    pub(crate) document: &'a Document,
    pub(crate) node: &'a Node,
}

impl<'a> At<'a> {
    pub(crate) fn with(self, node: &'a Node) -> Self {
        Self { node, ..self }
    }

    /// The value of `key`.
    pub(crate) fn get(self, key: &str) -> Self {
        self.node.entry(key).map_or(self, |(_, value)| self.with(value))
    }

    /// The key `key` itself.
    pub(crate) fn key(self, key: &str) -> Self {
        self.node.entry(key).map_or(self, |(key, _)| self.with(key))
    }

    pub(crate) fn item(self, index: usize) -> Self {
        self.node.items().get(index).map_or(self, |item| self.with(item))
    }

    /// Pairs `items`, which were read from the sequence under `key`, with their places.
    pub(crate) fn each<T>(self, key: &str, items: &'a [T]) -> impl Iterator<Item = (&'a T, Self)> {
        let sequence = self.get(key);
        items.iter().enumerate().map(move |(index, item)| (item, sequence.item(index)))
    }

    /// `file:line`, to point from one fault to another place.
    pub(crate) fn place(self) -> String {
        format!("{}:{}", self.document.name, self.document.line_at(self.node.span.start).0)
    }
}
