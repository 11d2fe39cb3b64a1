//! The columns that say which title, copy and volume a row of `units` or `gaps` is about.

use comarc::codes::SubfieldKind;
use comarc::{Element, Holding};

use crate::pipeline::{Emitter, Entry};
use crate::report::row::Cell;

/// These columns, and a report's own after them.
macro_rules! holding_columns {
    ($($own:tt)*) => {
        $crate::report::row::columns![
            file: Text => ColumnFile,
            record: Number => ColumnRecord,
            id: Text | null => ColumnId,
            title: Text | null => ColumnTitle,
            tag: Text => ColumnTag,
            inventory_number: Text | null => ColumnInventoryNumber,
            shelf_mark: Text | null => ColumnShelfMark,
            volume: Text | null => ColumnVolume,
            year: Text | null => ColumnYear,
            $($own)*
        ]
    };
}
pub(super) use holding_columns;

pub(super) fn cells<'a>(
    entry: &'a Entry<'_>,
    holding: Holding<'a>,
    out: &Emitter<'_>,
) -> Vec<Cell<'a>> {
    let (place, volume) = (&entry.place, holding.as_serial_volume());
    let levels =
        volume.into_iter().flat_map(|volume| [volume.third_level(), volume.second_level()]);
    let levels: Vec<_> = levels.flatten().map(|level| level.to_string()).collect();
    let is_text = out.format() == crate::Format::Text;
    vec![
        out.file_cell(place),
        place.record.into(),
        place.id.as_deref().into(),
        entry.title().into(),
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
