//! The cells that the reports on holdings share: bare values for programs, and words for people.

use std::borrow::Cow;

use comarc::codes::{Code, ElementKind, FieldKind, SubfieldKind};
use comarc::numbering::MAX_LISTED_ISSUES;
use comarc::run::Designation;
use comarc::{Holding, NumberSet, without_non_sorting_marks};

use crate::error::Result;
use crate::notice::Level;
use crate::output::Format;
use crate::pipeline::{Emitter, Entry};
use crate::place::Place;
use crate::report::row::{Cell, row};

row! {
    /// The columns that say which record a row is about.
    pub(super) RecordRow<'a>(entry: &'a Entry<'_>, out: &Emitter<'_>) {
        file: Text, ColumnFile = out.file_cell(&entry.place);
        record: Number, ColumnRecord = entry.place.record;
        id: Text | null, ColumnId = entry.place.id.as_deref();
        title: Text | null, ColumnTitle = entry.title();
    }
}

row! {
    /// The columns that say which title, copy and volume a row is about.
    pub(super) HoldingRow<'a>(entry: &'a Entry<'_>, holding: Holding<'a>, out: &Emitter<'_>) {
        ..RecordRow(entry, out);
        tag: Text, ColumnTag = holding.kind().tag();
        inventory_number: Text | null, ColumnInventoryNumber = holding.inventory_number();
        shelf_mark: Text | null, ColumnShelfMark = shelf_mark(holding, out);
        volume: Text | null, ColumnVolume =
            holding.as_serial_volume().and_then(|volume| Designation::of(volume).levels());
        year: Text | null, ColumnYear = holding.as_serial_volume().and_then(|volume| volume.year());
    }
}

/// For people as a spine shows it, with the library's name for the sublocation.
pub(super) fn shelf_mark<'a>(holding: Holding<'a>, out: &Emitter<'_>) -> Option<Cow<'a, str>> {
    if !out.has_labels() {
        return holding.shelf_mark().map(Into::into);
    }
    let mut label = holding.shelf_label()?;
    if let Some(own) = out
        .settings()
        .list(SUBLOCATION)
        .and_then(|_| local(SUBLOCATION, holding.sublocation()?, out))
    {
        label.extend([" (", &own, ")"]);
    }
    Some(label.into())
}

/// The field's own title. People get a secondary unit's type where it has none.
pub(super) fn unit_title<'a>(holding: Holding<'a>, out: &Emitter<'_>) -> Option<Cow<'a, str>> {
    let title = holding.filled(SubfieldKind::UnitTitle).map(without_non_sorting_marks);
    let is_secondary = || holding.as_serial_volume().is_some_and(|volume| !volume.is_primary());
    if title.is_some() || !out.has_labels() || !is_secondary() {
        return title;
    }
    let unit_type = holding
        .elements(SubfieldKind::GeneralData)
        .find(|element| element.spec().is_some_and(|spec| spec.kind() == ElementKind::UnitType));
    Some(unit_type?.code()?.label(out.language()).into())
}

/// A code, which for people stands beside its label.
pub(super) fn code(code: Option<impl Into<Code>>, out: &Emitter<'_>) -> Option<Cow<'static, str>> {
    let code: Code = code?.into();
    if !out.has_labels() {
        return Some(code.code().into());
    }
    Some(beside(code.label(out.language()), code.code()))
}

/// The value of a subfield, which for people has the library's label or else the standard's.
pub(super) fn labelled<'a>(
    kind: SubfieldKind,
    value: Option<&'a str>,
    out: &Emitter<'_>,
) -> Option<Cow<'a, str>> {
    let (value, spec) = value.zip(FieldKind::Serial.find(kind))?;
    let own = local(kind.name(), value, out).map(|label| beside(&label, value));
    own.or_else(|| code(spec.list().and_then(|list| list.get(value)), out)).or(Some(value.into()))
}

/// A sublocation, which for people has the library's label.
pub(super) fn sublocation<'a>(code: Option<&'a str>, out: &Emitter<'_>) -> Option<Cow<'a, str>> {
    code.map(|code| local(SUBLOCATION, code, out).map_or(code.into(), |label| beside(&label, code)))
}

const SUBLOCATION: &str = ElementKind::Sublocation.name();

fn local(list: &str, code: &str, out: &Emitter<'_>) -> Option<String> {
    let label = out.settings().label(list, code)?;
    out.has_labels().then(|| out.words(label))
}

fn beside(label: &str, code: &str) -> Cow<'static, str> {
    [label, " [", code, "]"].concat().into()
}

/// Each number for a program, and ranges for a person.
pub(super) fn numbers(set: &NumberSet, out: &Emitter<'_>) -> Cell<'static> {
    match out.format() {
        Format::Jsonl => Cell::List(set.numbers().map(|number| number.to_string()).collect()),
        _ if set.is_empty() => Cell::Empty,
        _ => set.to_string().into(),
    }
}

/// Whether the numbers fit in a row. Where they do not, that is reported.
pub(super) fn are_listable<const COUNT: usize>(
    sets: [&NumberSet; COUNT],
    place: &Place<'_>,
    out: &mut Emitter<'_>,
) -> Result<bool> {
    let (count, limit) = (sets.iter().map(|set| set.count()).sum::<u128>(), MAX_LISTED_ISSUES);
    if out.format() == Format::Jsonl && count > limit as u128 {
        out.notice_at(Level::Error, place, comarc::say!(TooManyIssues { count, limit }))?;
        return Ok(false);
    }
    Ok(true)
}
