//! What there is to check in each subfield, worked out once from the spec. Most subfields of a
//! catalogue need nothing, and this tells so with one lookup.

use std::sync::LazyLock;

use comarc_codes::{FieldKind, Grammar, List, SubfieldKind, SubfieldSpec};

use crate::values::elements;

/// The spec allows only ASCII in subfield codes.
const CODES: usize = 128;

#[derive(Debug, Clone, Copy)]
pub(super) struct Plan {
    pub(super) spec: &'static SubfieldSpec,
    pub(super) is_misplaced: bool,
    /// Its bit among the subfields that may stand only once, or zero.
    pub(super) once: u128,
    pub(super) max_length: usize,
    /// Its list, unless that is open and has nothing deprecated.
    pub(super) list: Option<List>,
    pub(super) has_coded_elements: bool,
    pub(super) grammar: Option<Grammar>,
}

pub(super) struct Plans([Option<Plan>; CODES]);

impl Plans {
    #[inline]
    pub(super) fn of(kind: FieldKind) -> &'static Self {
        static ALL: LazyLock<Vec<Plans>> =
            LazyLock::new(|| FieldKind::ALL.iter().copied().map(Plans::new).collect());
        &ALL[kind as usize]
    }

    #[inline]
    pub(super) fn get(&self, code: char) -> Option<&Plan> {
        self.0.get(code as usize)?.as_ref()
    }

    fn new(kind: FieldKind) -> Self {
        Self(std::array::from_fn(|code| {
            let code = char::from(code as u8);
            let spec = kind.subfield(code).or(kind.misplaced(code))?;
            let plan = Plan {
                spec,
                is_misplaced: kind.subfield(code).is_none(),
                once: u128::from(spec.repeatable() == Some(false)) << u32::from(code),
                max_length: spec.max_length().unwrap_or(usize::MAX),
                list: spec.list().filter(|list| {
                    !list.is_open() || list.codes().any(|code| code.is_deprecated())
                }),
                has_coded_elements: elements::are_coded(spec),
                grammar: spec.grammar().filter(|_| spec.is_grammar_judged()),
            };
            plan.has_work().then_some(plan)
        }))
    }
}

impl Plan {
    fn has_work(&self) -> bool {
        self.is_misplaced
            || self.once != 0
            || self.max_length < usize::MAX
            || self.list.is_some()
            || self.has_coded_elements
            || self.grammar.is_some()
            || matches!(self.spec.kind(), SubfieldKind::InventoryNumber | SubfieldKind::Numbering)
    }
}
