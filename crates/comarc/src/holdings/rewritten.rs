//! Records that an operation has rewritten.

use comarc_record::{Field, Record};

use crate::diagnostic::Remark;

/// A record after a rewrite, with what there is to say about it.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Rewritten {
    /// The new record, which equals the old one where there was nothing to change.
    pub record: Record,
    /// What could not be used, what was lost, and what was left although it looks wrong.
    pub remarks: Vec<Remark>,
}

/// A record with the same leader, to which `write` adds what it makes of each field.
pub(crate) fn rebuild<'a>(
    record: &'a Record,
    mut write: impl FnMut(Field<'a>, &mut Record),
) -> Record {
    let mut rebuilt = Record::new();
    rebuilt.set_leader(record.leader());
    record.fields().for_each(|field| write(field, &mut rebuilt));
    rebuilt
}
