//! Whether the codes of general holdings data suit the kind of publication.

use std::ops::Range;

use comarc_codes::{
    AcquisitionRegularity, Code, Completeness, List, Retention, Rule, SubfieldSpec, UnitType,
};

use crate::diagnostic::Error;
use crate::say;
use crate::values::Element;

/// Lists that say nothing of monographs suit them.
#[inline]
pub(super) fn is_for_monographs(code: Code) -> bool {
    code.downcast().is_none_or(Completeness::for_monographs)
        && code.downcast().is_none_or(AcquisitionRegularity::for_monographs)
        && code.downcast().is_none_or(Retention::for_monographs)
}

#[inline]
pub(super) fn is_for_permanent_serials(code: Code) -> bool {
    code.downcast().is_none_or(Completeness::for_permanent_serials)
}

#[inline]
pub(super) fn needs_title(code: Code) -> bool {
    code.downcast().is_some_and(UnitType::needs_title)
}

/// Whether general holdings data says, or by its silence means, that the serial is kept for good.
pub(super) fn is_kept_for_good(subfield: &'static SubfieldSpec, value: &str) -> bool {
    let is_retention = |element: &Element<'_>| {
        element.spec().is_some_and(|spec| spec.list() == Some(List::Retention))
    };
    let stated = Element::split(subfield, value).find(is_retention);
    let retention =
        stated.map_or(Some(Retention::DEFAULT), |stated| Retention::from_code(stated.value()));
    retention.is_some_and(Retention::is_permanent)
}

#[cold]
pub(super) fn unusual(code: Code, span: Range<usize>, is_serial: bool) -> Error {
    let (list, label, code) = (code.list().labels(), code.labels(), code.code());
    let message = if is_serial {
        say!(NotForPermanentSerials { list, code, label })
    } else {
        say!(NotForMonographs { list, code, label })
    };
    Error::new(Rule::UnusualCode, span, message)
}
