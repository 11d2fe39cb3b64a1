//! The columns that say which title, copy and volume a row of `units` or `gaps` is about.

use comarc::codes::SubfieldKind;
use comarc::{Element, Holding};

use crate::input::Input;
use crate::place::Place;
use crate::report::{Cell, Column, Format, columns};

/// These columns, and a report's own after them.
pub(super) fn columns(own: Vec<Column>) -> Vec<Column> {
    let mut all = columns![
        "file": ColumnFile,
        "record": ColumnRecord,
        "id": ColumnId,
        "title": ColumnTitle,
        "tag": ColumnTag,
        "inventory_number": ColumnInventoryNumber,
        "shelf_mark": ColumnShelfMark,
        "volume": ColumnVolume,
        "year": ColumnYear,
    ];
    all.extend(own);
    all
}

pub(super) fn cells<'a>(
    input: &Input,
    format: Format,
    place: Place<'a>,
    title: Option<&'a str>,
    holding: Holding<'a>,
) -> Vec<Cell<'a>> {
    let volume = holding.as_serial_volume();
    let levels =
        volume.into_iter().flat_map(|volume| [volume.third_level(), volume.second_level()]);
    let levels: Vec<_> = levels.flatten().map(|level| level.to_string()).collect();
    let is_text = format == Format::Text;
    vec![
        (!is_text || input.is_several()).then_some(place.file).into(),
        place.record.into(),
        place.id.into(),
        title.into(),
        holding.kind().tag().into(),
        holding.inventory_number().into(),
        if is_text { shelf_label(holding).into() } else { holding.shelf_mark().into() },
        (!levels.is_empty()).then(|| levels.join(", ")).into(),
        volume.and_then(|volume| volume.year()).into(),
    ]
}

/// The shelf mark as a spine shows it, without its element letters, where all of them are known.
fn shelf_label(holding: Holding<'_>) -> Option<String> {
    let value = |element: Element<'_>| element.spec().map(|_| element.value().to_owned());
    let values: Option<Vec<_>> = holding.elements(SubfieldKind::ShelfMark).map(value).collect();
    values.map(|values| values.join(" ")).or_else(|| holding.shelf_mark().map(str::to_owned))
}
