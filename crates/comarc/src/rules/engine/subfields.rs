//! A table of each field's subfields by code, which says whether any rule looks at them.
//!
//! A third of a catalogue's subfields, such as its shelf marks, can break no rule. The table lets
//! them be passed over unread.

use std::sync::LazyLock;

use comarc_codes::{FieldKind, SubfieldSpec};

use crate::rules::dispatch;

/// The spec allows only ASCII in the codes of subfields.
const CODES: usize = 128;

pub(in crate::rules) struct SubfieldTable([Option<KnownSubfield>; CODES]);

#[derive(Clone, Copy)]
pub(in crate::rules) struct KnownSubfield {
    pub(in crate::rules) spec: &'static SubfieldSpec,
    /// Whether a rule looks at its value, or at any of its elements.
    pub(in crate::rules) is_checked: bool,
    pub(in crate::rules) has_checked_elements: bool,
}

impl SubfieldTable {
    #[inline]
    pub(in crate::rules) fn of(field: FieldKind) -> &'static Self {
        static ALL: LazyLock<Vec<SubfieldTable>> =
            LazyLock::new(|| FieldKind::ALL.iter().copied().map(SubfieldTable::new).collect());
        &ALL[field as usize]
    }

    fn new(field: FieldKind) -> Self {
        let mut table = [None; CODES];
        for spec in field.subfields() {
            let has_checked_elements = dispatch::has_checked_elements(spec);
            let is_checked = has_checked_elements || dispatch::is_checked(spec);
            table[spec.code() as usize] =
                Some(KnownSubfield { spec, is_checked, has_checked_elements });
        }
        Self(table)
    }

    /// `None` for a code that the spec does not give this field.
    #[inline]
    pub(in crate::rules) fn get(&self, code: char) -> Option<&KnownSubfield> {
        self.0.get(code as usize)?.as_ref()
    }
}
