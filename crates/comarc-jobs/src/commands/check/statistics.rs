//! Findings, counted by rule and subfield.

use std::cmp::Reverse;
use std::collections::HashMap;

use comarc::Finding;
use comarc::codes::Rule;

use crate::error::Result;
use crate::pipeline::Emitter;
use crate::report::row::{Column, columns};

pub(crate) const COLUMNS: &[Column] = columns![
    findings: Number => ColumnFindings,
    records: Number => ColumnRecords,
    severity: Severity => ColumnSeverity,
    rule: Rule => ColumnRule,
    tag: Text | null => ColumnTag,
    subfield: Text | null => ColumnSubfield,
];

#[derive(Debug, Default)]
pub(super) struct Statistics {
    counts: HashMap<(Rule, Option<&'static str>, Option<char>), Count>,
    records: u64,
}

#[derive(Debug, Default)]
struct Count {
    findings: u64,
    records: u64,
    last_record: u64,
}

impl Statistics {
    pub(super) fn add(&mut self, findings: &[(usize, Finding)]) {
        for of_record in findings.chunk_by(|one, next| one.0 == next.0) {
            self.records += 1;
            for (_, finding) in of_record {
                let kind = (finding.rule(), finding.tag(), finding.subfield());
                let count = self.counts.entry(kind).or_default();
                count.findings += 1;
                count.records += u64::from(count.last_record != self.records);
                count.last_record = self.records;
            }
        }
    }

    /// The most frequent first.
    pub(super) fn write(self, out: &mut Emitter<'_>) -> Result {
        let mut counts: Vec<_> = self.counts.into_iter().collect();
        counts.sort_by_key(|&((rule, tag, subfield), ref count)| {
            (Reverse(count.findings), rule.name(), tag, subfield)
        });
        counts.into_iter().try_for_each(|((rule, tag, subfield), count)| {
            out.row(&[
                count.findings.into(),
                count.records.into(),
                out.severity_cell(rule.severity()),
                rule.name().into(),
                tag.into(),
                subfield.map(String::from).into(),
            ])
        })
    }
}
