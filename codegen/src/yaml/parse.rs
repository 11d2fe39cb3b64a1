//! From the YAML parser's events to a tree, within limits.

use std::cell::Cell;
use std::collections::{HashMap, HashSet};
use std::ops::Range;

use saphyr_parser::{Event, Marker, Parser, ScalarStyle};

use super::{Document, MAX_FILE_SIZE, Node, Value, syntax};
use crate::Faults;

const MAX_DEPTH: usize = 64;
const MAX_VALUES: usize = 1_000_000;
const MAX_KEYS: usize = 1000;
/// How many punctuation marks the parser may take in without reporting an event.
const MAX_PENDING_MARKS: usize = 400_000;

/// The place and the message of a fault that ends the reading of a file.
type Refusal = (Range<usize>, String);

fn too_deep(span: Range<usize>) -> Refusal {
    (span, format!("values are nested deeper than {MAX_DEPTH}, the limit"))
}

pub(super) fn parse(document: &Document, faults: &mut Faults) -> Option<Node> {
    // Depending on where it stands, the parser takes a marker for text or for bad indentation.
    if let Some((span, message)) = syntax::conflict_marker(&document.text) {
        faults.add_span(document, span, message);
        return None;
    }
    let offsets = document.text.char_indices().map(|(offset, _)| offset as u32).collect();
    let mut builder = Builder {
        document,
        faults,
        offsets,
        open: Vec::new(),
        anchors: HashMap::new(),
        size: Size::default(),
        root: None,
    };
    match builder.read() {
        Ok(()) => Some(builder.root.unwrap_or(Node { span: 0..0, value: Value::Empty })),
        Err((span, message)) => {
            faults.add_span(document, span, message);
            None
        }
    }
}

/// How much has been read, with aliases counted as if they were written out.
#[derive(Clone, Copy, Default)]
struct Size {
    values: usize,
    bytes: usize,
}

/// A sequence or mapping whose end is still to come.
struct OpenCollection {
    start: usize,
    anchor: usize,
    size_before: Size,
    /// How many levels its deepest value has.
    height: usize,
    children: Vec<Node>,
}

struct Builder<'a> {
    document: &'a Document,
    faults: &'a mut Faults,
    /// The parser counts characters; this gives each one's byte offset.
    offsets: Vec<u32>,
    open: Vec<OpenCollection>,
    /// Each anchor's value, with its size and height.
    anchors: HashMap<usize, (Node, Size, usize)>,
    size: Size,
    root: Option<Node>,
}

impl Builder<'_> {
    fn offset(&self, marker: &Marker) -> usize {
        self.offsets.get(marker.index()).map_or(self.document.text.len(), |&at| at as usize)
    }

    fn read(&mut self) -> Result<(), Refusal> {
        // Inside brackets the parser may buffer all its input until they close. To bound that
        // memory, the input ends when too much punctuation has gone in without an event coming out.
        let pending = Cell::new(0);
        let input = self.document.text.chars().take_while(|c| {
            if matches!(c, ',' | ':' | '?' | '[' | '{' | '&' | '*' | '!' | '"' | '\'') {
                pending.set(pending.get() + 1);
            }
            pending.get() <= MAX_PENDING_MARKS
        });
        let mut reached = 0;
        for event in Parser::new_from_iter(input.fuse()) {
            if pending.replace(0) > MAX_PENDING_MARKS {
                let limit = format!("{MAX_PENDING_MARKS} punctuation marks");
                return Err((reached..reached, format!("one value passes the limit of {limit}")));
            }
            let (event, span) = event.map_err(|error| {
                let at = self.offset(error.marker());
                match error.info() {
                    // The parser reads ahead, and so can meet its own, higher limit first.
                    "recursion limit exceeded" => too_deep(at..at),
                    cause => syntax::explain(&self.document.text, at, cause),
                }
            })?;
            reached = self.offset(&span.end);
            self.add_event(event, self.offset(&span.start)..reached)?;
        }
        Ok(())
    }

    fn add_event(&mut self, event: Event<'_>, span: Range<usize>) -> Result<(), Refusal> {
        let size_before = self.size;
        match event {
            Event::Scalar(text, style, anchor, _) => {
                self.add_size(Size { values: 1, bytes: text.len() }, &span)?;
                let is_empty = text.is_empty() && style == ScalarStyle::Plain;
                let value = if is_empty { Value::Empty } else { Value::Scalar(text.into()) };
                self.add_node(Node { span, value }, 0, anchor, size_before)
            }
            Event::Alias(anchor) => {
                let Some((node, size, height)) = self.anchors.get(&anchor).cloned() else {
                    return Err((span, "an alias cannot stand inside the value it repeats".into()));
                };
                self.check_depth(height, &span)?;
                self.add_size(size, &span)?;
                self.add_node(node, height, 0, size_before)
            }
            Event::SequenceStart(anchor, _) | Event::MappingStart(anchor, _) => {
                self.check_depth(1, &span)?;
                self.add_size(Size { values: 1, bytes: 0 }, &span)?;
                let start = span.start;
                self.open.push(OpenCollection {
                    start,
                    anchor,
                    size_before,
                    height: 0,
                    children: vec![],
                });
                Ok(())
            }
            Event::SequenceEnd | Event::MappingEnd => {
                let Some(open) = self.open.pop() else { return Ok(()) };
                // A block ends where the next thing starts, so take its last value's end instead.
                let last_end = open.children.last().map_or(span.end, |last| last.span.end);
                let end = if span.is_empty() { last_end } else { span.end };
                let value = match event {
                    Event::MappingEnd => self.mapping(open.children)?,
                    _ => Value::Sequence(open.children.into()),
                };
                let node = Node { span: open.start..end.max(open.start), value };
                self.add_node(node, open.height + 1, open.anchor, open.size_before)
            }
            _ => Ok(()),
        }
    }

    fn check_depth(&self, levels: usize, span: &Range<usize>) -> Result<(), Refusal> {
        if self.open.len() + levels > MAX_DEPTH { Err(too_deep(span.clone())) } else { Ok(()) }
    }

    /// Counts a value towards the limits of a file.
    fn add_size(&mut self, by: Size, span: &Range<usize>) -> Result<(), Refusal> {
        self.size =
            Size { values: self.size.values + by.values, bytes: self.size.bytes + by.bytes };
        let limit = if self.size.values > MAX_VALUES {
            format!("{MAX_VALUES} values")
        } else if self.size.bytes > MAX_FILE_SIZE {
            format!("{} MiB", MAX_FILE_SIZE >> 20)
        } else {
            return Ok(());
        };
        let message = format!("with any aliases written out, the file passes the limit of {limit}");
        Err((span.clone(), message))
    }

    /// Puts a finished value into its parent, and remembers it if it has an anchor (0 is none).
    fn add_node(
        &mut self,
        node: Node,
        height: usize,
        anchor: usize,
        before: Size,
    ) -> Result<(), Refusal> {
        if anchor != 0 {
            let Size { values, bytes } = self.size;
            let size = Size { values: values - before.values, bytes: bytes - before.bytes };
            self.anchors.insert(anchor, (node.clone(), size, height));
        }
        match (self.open.last_mut(), &self.root) {
            (Some(parent), _) => {
                parent.height = parent.height.max(height);
                parent.children.push(node);
            }
            (None, None) => self.root = Some(node),
            (None, Some(_)) if matches!(node.value, Value::Empty) => {}
            (None, Some(_)) => {
                return Err((node.span, "a spec file holds one YAML document, not two".into()));
            }
        }
        Ok(())
    }

    fn mapping(&mut self, children: Vec<Node>) -> Result<Value, Refusal> {
        if let Some(extra) = children.get(2 * MAX_KEYS) {
            let message = format!("a mapping has more than {MAX_KEYS} keys, the limit");
            return Err((extra.span.clone(), message));
        }
        let mut seen = HashSet::new();
        let mut entries = Vec::with_capacity(children.len() / 2);
        for [key, value] in children.as_chunks().0 {
            let message = match &key.value {
                Value::Scalar(text) if seen.insert(text) => {
                    let mut value = value.clone();
                    if matches!(value.value, Value::Empty) {
                        // It has no text of its own to point at.
                        value.span = key.span.clone();
                    }
                    entries.push((key.clone(), value));
                    continue;
                }
                Value::Scalar(text) => format!("the key `{text}` is repeated"),
                _ => "a key must be text; put quotes round a value that starts with `{`".to_owned(),
            };
            self.faults.add_span(self.document, key.span.clone(), message);
        }
        Ok(Value::Mapping(entries.into()))
    }
}
