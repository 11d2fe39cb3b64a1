//! Finds the records in JSON: alone, one after another, or anywhere inside arrays and objects.

use serde::de::IgnoredAny;

use super::recognise::{is_empty_fields, is_record_key, record_keys};
use crate::damage::excerpt;
use crate::read::{BYTE_ORDER_MARK, Frame};
use crate::{Cause, MAX_NESTING};

/// Cuts JSON into records. It remembers which arrays and objects are open from chunk to chunk.
#[derive(Clone, Debug, Default)]
pub(crate) struct Framer {
    open: Vec<Container>,
}

/// An array or an object that is not closed yet.
#[derive(Clone, Debug)]
struct Container {
    is_array: bool,
    /// Where it starts, and how many frames came before it, if that was in this chunk.
    start: Option<(usize, usize)>,
    has_records: bool,
    has_empty_fields: bool,
    /// Damage inside it may have taken its closing bracket.
    is_damaged: bool,
    /// Where an array's items that are no records start. They become damage if it has a record too.
    foreign_items: Vec<usize>,
}

impl Framer {
    /// Adds the frames from `from` on, and says where the next chunk starts.
    pub(crate) fn frame(
        &mut self,
        bytes: &[u8],
        from: usize,
        has_ended: bool,
        frames: &mut Vec<Frame>,
    ) -> usize {
        let mut search =
            FrameSearch { bytes, at: from, has_ended, open: self.open.clone(), frames };
        // The best place so far to end the chunk, and how many frames come before it.
        let mut cut = 0;
        let mut count = 0;
        while search.step().is_some() {
            // The chunk ends only after an outermost record: what looks like a record at a greater
            // depth may turn out to be a value inside a real one.
            let has_just_ended =
                search.frames.last().is_some_and(|last| last.range.end == search.at);
            let is_outermost = count == 0 || search.open.len() <= self.open.len();
            if has_just_ended && is_outermost && search.at < bytes.len() {
                cut = search.at;
                count = search.frames.len();
                self.open.clone_from(&search.open);
            }
        }
        if has_ended {
            if search.open.iter().any(|open| !open.is_damaged) {
                frames.push(Frame::damaged(bytes.len()..bytes.len(), Cause::CutOff));
            }
            return bytes.len();
        }
        frames.truncate(count);
        for container in &mut self.open {
            container.start = None;
            container.foreign_items.clear();
        }
        cut
    }
}

struct FrameSearch<'a> {
    bytes: &'a [u8],
    at: usize,
    has_ended: bool,
    open: Vec<Container>,
    frames: &'a mut Vec<Frame>,
}

impl FrameSearch<'_> {
    /// Takes one bracket, key, value or record; `None` when the bytes run out.
    fn step(&mut self) -> Option<()> {
        let (start, rest) = (self.at, &self.bytes[self.at..]);
        match *rest.first()? {
            // With the separator of JSON text sequences, and the end-of-file mark of DOS.
            b',' | b' ' | b'\t' | b'\r' | b'\n' | 0x1E | 0x1A | 0 => self.at += 1,
            _ if rest.starts_with(BYTE_ORDER_MARK) => self.at += BYTE_ORDER_MARK.len(),
            b'[' | b'{' if self.open.len() == MAX_NESTING => {
                self.open.extract_if(1.., |open| open.is_damaged).for_each(drop);
                if self.open.len() == MAX_NESTING {
                    return self.skip_damage(start, Cause::TooDeep);
                }
            }
            bracket @ (b'[' | b'{') => {
                self.open.push(Container {
                    is_array: bracket == b'[',
                    start: Some((start, self.frames.len())),
                    has_records: false,
                    has_empty_fields: false,
                    is_damaged: false,
                    foreign_items: Vec::new(),
                });
                self.at += 1;
            }
            b']' | b'}' => return self.close(),
            _ if is_record_key(rest) => return self.record(),
            _ => return self.key_or_scalar(),
        }
        Some(())
    }

    fn close(&mut self) -> Option<()> {
        let is_array = self.bytes[self.at] == b']';
        while self.open.pop_if(|open| open.is_damaged && open.is_array != is_array).is_some() {}
        let Some(closed) = self.open.pop_if(|open| open.is_array == is_array) else {
            return self.skip_broken(self.at);
        };
        self.at += 1;
        match closed.start {
            Some((start, _)) if !closed.has_records && closed.has_empty_fields => {
                self.push(Frame::new(start..self.at));
            }
            Some((start, _)) if !closed.has_records && !is_array => self.note_foreign_item(start),
            _ => closed
                .foreign_items
                .into_iter()
                .take(1)
                .for_each(|other| self.note_foreign_item(other)),
        }
        Some(())
    }

    fn key_or_scalar(&mut self) -> Option<()> {
        let (start, rest) = (self.at, &self.bytes[self.at..]);
        let Ok(length) = value_length(rest) else { return self.skip_broken(start) };
        let after = rest[length..].trim_ascii_start();
        match (after, self.open.last_mut()) {
            ([b':', value @ ..], open) => {
                if let Some(open) = open {
                    open.has_empty_fields |= !open.is_array && is_empty_fields(rest);
                }
                self.at = self.bytes.len() - value.len();
            }
            _ => {
                self.at += length;
                if !rest.starts_with(b"null") {
                    self.note_foreign_item(start);
                }
            }
        }
        Some(())
    }

    /// Takes the innermost open object as a record, once one of its keys has shown it to be one.
    fn record(&mut self) -> Option<()> {
        let object = self.open.pop_if(|open| !open.is_array);
        let Some((start, earlier)) = object.and_then(|object| object.start) else {
            return self.skip_broken(self.at);
        };
        let Ok(length) = value_length(&self.bytes[start..]) else {
            self.frames.truncate(earlier);
            return self.skip_broken(start);
        };
        self.frames.truncate(earlier);
        self.at = start + length;
        self.push(Frame::new(start..self.at));
        Some(())
    }

    fn push(&mut self, frame: Frame) {
        for open in &mut self.open {
            open.has_records = true;
            self.frames.extend(open.foreign_items.drain(..).map(|at| foreign(self.bytes, at..at)));
        }
        self.frames.push(frame);
    }

    /// Notes a value that is no record. In a list of records it stands in the place of one.
    fn note_foreign_item(&mut self, start: usize) {
        match self.open.last_mut() {
            Some(open) if !open.is_array => {}
            Some(open) if !open.has_records => open.foreign_items.push(start),
            _ => self.frames.push(foreign(self.bytes, start..self.at)),
        }
    }

    fn skip_broken(&mut self, start: usize) -> Option<()> {
        let end = self.next_record(start).unwrap_or(self.bytes.len());
        let broken = self.bytes[start..end].trim_ascii_end();
        let fault = value_length(broken).err().unwrap_or(Some(0));
        let cause =
            fault.map_or(Cause::CutOff, |at| Cause::BadJson { near: excerpt(&broken[at..]) });
        self.skip_damage(start, cause)
    }

    /// Makes one damaged frame of everything up to the next record.
    fn skip_damage(&mut self, start: usize, cause: Cause) -> Option<()> {
        self.at = match self.next_record(start) {
            Some(next) => next,
            None if self.has_ended => {
                self.open.clear();
                self.bytes.len()
            }
            None => return None,
        };
        for open in self.open.iter_mut().filter(|open| !open.has_records) {
            open.is_damaged = true;
            open.foreign_items.clear();
        }
        self.push(Frame::damaged(start..self.at, cause));
        Some(())
    }

    /// The first object after the damage at `start` that has a record's key.
    fn next_record(&self, start: usize) -> Option<usize> {
        let from = start.max(self.at) + 1;
        let mut searched = from;
        record_keys(self.bytes.get(from..)?).find_map(|key| {
            let before = std::mem::replace(&mut searched, from + key);
            Some(before + object_start(&self.bytes[before..searched])?)
        })
    }
}

fn foreign(bytes: &[u8], range: std::ops::Range<usize>) -> Frame {
    let near = excerpt(&bytes[range.start..]);
    Frame::damaged(range, Cause::ForeignRecord { near })
}

/// The length of the value with which `bytes` start. The error is where it is broken, or `None`
/// where it is cut off.
pub(super) fn value_length(bytes: &[u8]) -> Result<usize, Option<usize>> {
    let mut values = serde_json::Deserializer::from_slice(bytes).into_iter::<IgnoredAny>();
    match values.next() {
        Some(Ok(_)) => Ok(values.byte_offset()),
        Some(Err(error)) if !error.is_eof() => Err(Some(error_offset(bytes, &error))),
        _ => Err(None),
    }
}

/// The start of the string or the sign at which `error` arose.
pub(super) fn error_offset(bytes: &[u8], error: &serde_json::Error) -> usize {
    let lines = bytes.split_inclusive(|&byte| byte == b'\n').take(error.line().saturating_sub(1));
    let at = (lines.map(<[u8]>::len).sum::<usize>() + error.column()).min(bytes.len());
    let before = &bytes[..at.saturating_sub(1)];
    before.iter().rposition(|byte| b"{[,".contains(byte)).map_or(0, |sign| sign + 1)
}

/// The brace that is open at the end of `bytes`, found backwards.
fn object_start(bytes: &[u8]) -> Option<usize> {
    let (mut depth, mut is_in_string) = (0_usize, false);
    for (at, &byte) in bytes.iter().enumerate().rev() {
        match byte {
            b'"' => {
                let backslashes = bytes[..at].iter().rev().take_while(|&&byte| byte == b'\\');
                is_in_string ^= backslashes.count() % 2 == 0;
            }
            _ if is_in_string => {}
            b'}' | b']' => depth += 1,
            b'{' if depth == 0 => return Some(at),
            b'{' | b'[' => depth = depth.checked_sub(1)?,
            _ => {}
        }
    }
    None
}
