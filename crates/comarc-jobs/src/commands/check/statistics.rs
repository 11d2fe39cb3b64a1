//! Findings, counted by rule and subfield.

use std::cmp::Reverse;
use std::collections::HashMap;

use comarc::Finding;
use comarc::codes::Rule;

use crate::error::Result;
use crate::pipeline::Emitter;
use crate::report::row::row;

row! {
    /// How often one rule is broken in one subfield.
    pub(super) StatisticsRow<'a>(kind: FindingKind, count: &Count, out: &Emitter<'_>) {
        findings: Number, ColumnFindings = count.findings;
        records: Number, ColumnRecords = count.records;
        severity: Severity, ColumnSeverity = out.severity_cell(kind.rule.severity());
        rule: Rule, ColumnRule = kind.rule.name();
        tag: Text | null, ColumnTag = kind.tag;
        subfield: Text | null, ColumnSubfield = kind.subfield.map(String::from);
    }
}

#[derive(Debug, Default)]
pub(super) struct Statistics {
    counts: HashMap<FindingKind, Count>,
    /// How many records with findings there have been, which also numbers them.
    record_count: u64,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct FindingKind {
    rule: Rule,
    tag: Option<&'static str>,
    subfield: Option<char>,
}

#[derive(Debug, Default)]
pub(super) struct Count {
    findings: u64,
    records: u64,
    /// The record that was counted last, so that none is counted twice.
    last_record: u64,
}

impl Statistics {
    /// Each finding comes with the index of its record in a batch.
    pub(super) fn add(&mut self, findings: &[(usize, Finding)]) {
        for of_record in findings.chunk_by(|(one, _), (next, _)| one == next) {
            self.record_count += 1;
            for (_, finding) in of_record {
                let kind = FindingKind {
                    rule: finding.rule(),
                    tag: finding.tag(),
                    subfield: finding.subfield(),
                };
                let count = self.counts.entry(kind).or_default();
                count.findings += 1;
                if count.last_record != self.record_count {
                    count.records += 1;
                    count.last_record = self.record_count;
                }
            }
        }
    }

    /// Writes the most frequent first.
    pub(super) fn write(self, out: &mut Emitter<'_>) -> Result {
        let mut counts: Vec<_> = self.counts.into_iter().collect();
        counts.sort_by_key(|(kind, count)| {
            (Reverse(count.findings), kind.rule.name(), kind.tag, kind.subfield)
        });
        for (kind, count) in counts {
            out.row(&StatisticsRow::cells(kind, &count, out))?;
        }
        Ok(())
    }
}
