//! A chunk's findings with all that their report needs, so that they can outlive their records.
//!
//! They are put in words on the thread that found them, which keeps that work out of the ordered
//! part. All the words share one buffer, since allocating each took longer than finding the fault.

use std::fmt::{Display, Write};
use std::ops::{Index, Range};

use comarc::Finding;
use comarc::codes::{Language, Rule};
use comarc::record::{Damage, Field, Position, Record};

use super::snippet::Snippet;
use crate::place::Place;

/// How much a report shows of a finding.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Detail {
    Count,
    Row(Language),
    Snippet(Language),
}

/// A piece of the buffer of [`Entries`], which gives the text when indexed with it.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Words(usize, usize);

#[derive(Debug)]
pub(super) struct Entry {
    /// The record's place in its chunk, from 0.
    record: usize,
    id: Option<Words>,
    position: Option<Position>,
    line: Option<u64>,
    field_index: Option<usize>,
    subfield_index: Option<usize>,
    pub(super) rule: Rule,
    pub(super) tag: Option<&'static str>,
    pub(super) subfield: Option<char>,
    pub(super) message: Words,
    pub(super) help: Option<Words>,
    pub(super) fix: Option<Words>,
    /// The subfield's value, and the characters at fault.
    pub(super) value: Option<(Words, Range<usize>)>,
    /// The field on one line, and the columns to underline.
    pub(super) snippet: Option<(Words, Range<usize>)>,
}

#[derive(Debug, Default)]
pub(super) struct Entries {
    list: Vec<Entry>,
    buffer: String,
}

/// What the findings of one subfield share, since a long value may have many.
#[derive(Default)]
struct Shared {
    subfield: (Option<usize>, Option<usize>),
    value: Option<Words>,
    fix: Option<Words>,
}

impl Entries {
    pub(super) fn clear(&mut self) {
        self.list.clear();
        self.buffer.clear();
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(self.list.as_slice()) + self.buffer.len()
    }

    pub(super) fn sort(&mut self) {
        self.list.sort_by_key(|entry| (entry.record, entry.field_index, entry.subfield_index));
    }

    pub(super) fn all(&self) -> &[Entry] {
        &self.list
    }

    pub(super) fn by_record(&self) -> impl Iterator<Item = &[Entry]> {
        self.list.chunk_by(|one, next| one.record == next.record)
    }

    pub(super) fn place<'a>(&'a self, entry: &Entry, file: &'a str, before: u64) -> Place<'a> {
        let record = Place::at(file, before + entry.record as u64 + 1, entry.position);
        let record = Place { id: entry.id.map(|id| &self[id]), ..record };
        entry.field_index.map_or(record, |index| record.in_field(index, entry.line))
    }

    pub(super) fn add_damage(&mut self, detail: Detail, index: usize, damage: &Damage) {
        let entry = self.entry(detail, index, &damage.into(), &mut Shared::default());
        self.list.push(Entry { position: Some(damage.position()), ..entry });
    }

    /// The findings come in the order of the record's fields.
    pub(super) fn add_findings(
        &mut self,
        detail: Detail,
        index: usize,
        record: &Record,
        findings: impl Iterator<Item = Finding>,
    ) {
        let (mut id, mut fields, mut shared) =
            (None, record.fields().peekable(), Shared::default());
        for finding in findings {
            let is_earlier = |field: &Field<'_>| Some(field.index()) < finding.field_index();
            while fields.next_if(is_earlier).is_some() {}
            let field = fields.peek().copied();
            let snippet = field.filter(|_| matches!(detail, Detail::Snippet(_)));
            let snippet = snippet.map(|field| Snippet::new(field, &finding));
            let entry = Entry {
                id: *id.get_or_insert_with(|| record.id().map(|id| self.keep(id))),
                position: record.position(),
                line: field.and_then(|field| field.line()),
                snippet: snippet.map(|snippet| (self.keep(snippet.line), snippet.columns)),
                ..self.entry(detail, index, &finding, &mut shared)
            };
            self.list.push(entry);
        }
    }

    fn entry(
        &mut self,
        detail: Detail,
        record: usize,
        finding: &Finding,
        shared: &mut Shared,
    ) -> Entry {
        let subfield @ (field_index, subfield_index) =
            (finding.field_index(), finding.subfield_index());
        // The two indicators have no index to tell them apart.
        if shared.subfield != subfield || subfield_index.is_none() {
            *shared = Shared { subfield, ..Shared::default() };
        }
        let (message, help) = match detail {
            Detail::Count => (Words::default(), None),
            Detail::Row(language) | Detail::Snippet(language) => (
                self.keep(finding.message().localize(language)),
                finding.help().map(|help| self.keep(help.localize(language))),
            ),
        };
        let value = finding.value().filter(|_| matches!(detail, Detail::Row(_)));
        let value = value.map(|value| *shared.value.get_or_insert_with(|| self.keep(value)));
        Entry {
            record,
            id: None,
            position: None,
            line: None,
            field_index,
            subfield_index,
            rule: finding.rule(),
            tag: finding.tag(),
            subfield: finding.subfield(),
            message,
            help,
            fix: finding.fix().map(|fix| *shared.fix.get_or_insert_with(|| self.keep(fix))),
            value: value.and_then(|value| Some((value, finding.char_span()?))),
            snippet: None,
        }
    }

    fn keep(&mut self, text: impl Display) -> Words {
        let start = self.buffer.len();
        let _ = write!(self.buffer, "{text}");
        Words(start, self.buffer.len())
    }
}

impl Index<Words> for Entries {
    type Output = str;

    fn index(&self, Words(start, end): Words) -> &str {
        &self.buffer[start..end]
    }
}
