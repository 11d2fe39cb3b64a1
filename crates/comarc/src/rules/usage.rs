//! Whether the codes of general holdings data suit the kind of publication.

use comarc_codes::{Code, FieldKind, List, Retention, Rule, SubfieldKind};

use super::engine::{Checker, Value};
use crate::diagnostic::Error;
use crate::holdings::Site;
use crate::say;
use crate::values::Element;

/// Reports a code that is not used for monographs, or not for serials that are kept permanently.
#[inline]
pub(super) fn check_suits_publication(checker: &mut Checker<'_>, value: Value<'_>, code: Code) {
    let message = if code.for_monographs() == Some(false) && !checker.is_serial() {
        say!(NotForMonographs {
            list: code.list().labels(),
            code: code.code(),
            label: code.labels()
        })
    } else if code.for_permanent_serials() == Some(false)
        && checker.is_serial()
        && !value.is_repeat
        && is_kept_permanently(value.subfield)
    {
        say!(NotForPermanentSerials {
            list: code.list().labels(),
            code: code.code(),
            label: code.labels()
        })
    } else {
        return;
    };
    checker.report(value, Error::new(Rule::UnusualCode, None, message));
}

/// Whether general holdings data has a permanent retention. With none stated, the default holds.
fn is_kept_permanently(general_data: Site<'_>) -> bool {
    let stated = Element::split(general_data.spec, general_data.value)
        .find(|element| element.spec().is_some_and(|spec| spec.list() == Some(List::Retention)));
    let retention = match stated {
        Some(element) => Retention::from_code(element.value()),
        None => Some(Retention::DEFAULT),
    };
    retention.is_some_and(Retention::is_permanent)
}

/// Reports the volume of an index or a supplement that does not give that unit's title.
#[inline]
pub(super) fn check_unit_has_title(checker: &mut Checker<'_>, value: Value<'_>, code: Code) {
    if code.needs_title() == Some(true)
        && checker.holding.kind() == FieldKind::Serial
        && !checker.has_unit_title()
    {
        let subfield = checker.holding.code_of(SubfieldKind::UnitTitle);
        let message = say!(MissingUnitTitle { code: code.code(), label: code.labels(), subfield });
        checker.report(value, Error::new(Rule::MissingUnitTitle, None, message));
    }
}
