//! A finding with all that its report needs, so that it can outlive its record.

use std::fmt::Write;

use comarc::codes::Language;
use comarc::record::{Damage, Field, Position, Record};
use comarc::{Finding, Text};

use super::snippet::Snippet;
use crate::place::Place;

/// How much a report shows of a finding.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Detail {
    Count,
    Words,
    Snippet,
}

#[derive(Debug)]
pub(super) struct Entry {
    pub(super) finding: Finding,
    /// The record's place in its chunk, from 0.
    pub(super) record: usize,
    id: Option<String>,
    position: Option<Position>,
    line: Option<u64>,
    pub(super) message: String,
    pub(super) help: Option<String>,
    pub(super) snippet: Option<Snippet>,
}

impl Entry {
    pub(super) fn place<'a>(&'a self, file: &'a str, records_before: u64) -> Place<'a> {
        let record = Place::at(file, records_before + self.record as u64 + 1, self.position);
        let record = Place { id: self.id.as_deref(), ..record };
        self.finding.field_index().map_or(record, |index| record.in_field(index, self.line))
    }
}

/// Makes entries on the thread that found them, which keeps that work out of the ordered part.
#[derive(Debug, Clone, Copy)]
pub(super) struct EntryMaker {
    pub(super) detail: Detail,
    pub(super) language: Language,
}

impl EntryMaker {
    pub(super) fn of_damage(self, record: usize, damage: &Damage) -> Entry {
        self.entry(damage.into(), record, Some(damage.position()))
    }

    /// The findings come in the order of the record's fields.
    pub(super) fn of_record(
        self,
        index: usize,
        record: &Record,
        findings: impl Iterator<Item = Finding>,
    ) -> impl Iterator<Item = Entry> {
        let (id, mut fields) = (record.id(), record.fields().peekable());
        findings.map(move |finding| {
            let is_earlier = |field: &Field<'_>| Some(field.index()) < finding.field_index();
            while fields.next_if(is_earlier).is_some() {}
            let field = fields.peek().copied();
            let snippet = field
                .filter(|_| self.detail == Detail::Snippet)
                .map(|field| Snippet::new(field, &finding));
            Entry {
                id: id.map(str::to_owned),
                line: field.and_then(|field| field.line()),
                snippet,
                ..self.entry(finding, index, record.position())
            }
        })
    }

    fn entry(self, finding: Finding, record: usize, position: Option<Position>) -> Entry {
        let words = |text: &Text| {
            let mut words = String::new();
            if self.detail != Detail::Count {
                words.reserve(128);
                let _ = write!(words, "{}", text.localize(self.language));
            }
            words
        };
        let (message, help) = (words(finding.message()), finding.help().map(words));
        Entry { finding, record, id: None, position, line: None, message, help, snippet: None }
    }
}
