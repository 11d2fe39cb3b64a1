//! Work that a translator typed outside the column `label`.

use crate::{Desk, NOTHING, data};

#[test]
fn text_typed_over_what_export_wrote_is_refused() {
    let desk = Desk::new();
    let sheet = desk.export("mk --beside sr");
    for (cells, heading) in [
        ("aleno,red,црвена,rdeča", "source"),
        ("missing,aleno,црвена,rdeča", "English"),
        ("missing,red,aleno,rdeča", "beside (sr)"),
        ("missing,red,црвена,aleno", "manual (sl)"),
    ] {
        let problem = format!("row 4: `aleno` stands under `{heading}`, which is not imported");
        desk.refuses(sheet.replace("missing,red,црвена,rdeča", cells), &problem);
    }
    desk.refuses(sheet.replace("tin,,,", "tin,,кутија,"), "`кутија` stands under `manual (sl)`");
    desk.refuses("key,language,label,mk\nfield/010,mk,,кутија", "`кутија` stands under `mk`");
}

#[test]
fn a_spec_that_moved_on_is_no_fault_of_the_sheet() {
    let desk = Desk::new();
    let sheet = desk.export("mk --beside sr");
    let desk = desk.edit("en: red", "en: ruby").edit("rdeča", "rujna").edit("црвена", "рујна");
    assert_eq!(desk.import(sheet.replace(",black,", ",Black.,")), NOTHING);
}

#[test]
fn a_sheet_without_checksums_is_refused_only_for_what_cannot_be_old_english() {
    let sheet = std::fs::read_to_string(data("stored/v1.csv")).unwrap();
    Desk::new().refuses(sheet.replace(",black,", ",тамна,"), "`тамна` stands under `English`");
    let report = Desk::new().edit("en: black", "en: dark").import(sheet);
    assert!(report.contains("note: row 5: `black` stands under `English`"), "{report}");
}

#[test]
fn a_column_of_the_translators_own_is_mentioned_once() {
    let sheet = "key,language,label,prevod\nfield/010,mk,,кутија\nfield/020,mk,,четка";
    let note = "note: row 2 and 1 more: the text under `prevod` is not imported\n";
    assert_eq!(Desk::new().import(sheet), format!("{note}{NOTHING}"));
}
