//! Binding a volume of a record.

use comarc_codes::SubfieldKind;
use comarc_record::Record;

use crate::diagnostic::{Error, Remark};
use crate::holdings::{FieldDraft, Rewritten, SerialVolume};
use crate::say;
use crate::values::codes::successor;
use crate::values::numbering::{Bound, IssueRange, Numbering};

/// The record after the issues of one of its 997 fields were bound, as [`Numbering::bind`] has it.
pub fn bind(
    record: &Record,
    field: SerialVolume<'_>,
    volumes: &[IssueRange],
) -> Result<Rewritten, Remark> {
    let holding = field.holding();
    let bound =
        bind_numbering(field, volumes).map_err(|refusal| Remark::error(holding, &refusal))?;
    let mut draft = FieldDraft::of(holding);
    draft.set_indicator_code(successor(bound.binding().into()));
    draft.set(SubfieldKind::Numbering, bound.numbering().to_owned());
    let remarks =
        bound.warnings().iter().map(|warning| Remark::warning(holding, warning.clone())).collect();
    Ok(Rewritten { record: draft.applied_to(record), remarks })
}

fn bind_numbering(field: SerialVolume<'_>, volumes: &[IssueRange]) -> Result<Bound, Error> {
    let mut values = field.holding().get_all(SubfieldKind::Numbering);
    let (Some(value), None) = (values.next(), values.next()) else {
        let subfield = field.holding().code_of(SubfieldKind::Numbering);
        return Err(Error::refusal(say!(NothingToBind { subfield })));
    };
    Numbering::parse(value)?.bind(field.binding()?, volumes)
}
