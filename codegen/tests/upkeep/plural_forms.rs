//! Plural forms in a sheet.

use crate::{Desk, RULES};

#[test]
fn each_form_has_a_row_and_only_its_line_changes() {
    let desk = Desk::new().with_plural();
    let (sheet, before) = (desk.export("sl"), desk.text(RULES));
    let row = "\nmessage/tins/two,sl,{n} dozi,,model,{n} tins,,\"2, 102, …\",v1-";
    assert!(sheet.contains(row), "{sheet}");
    desk.import(sheet.replace("dozi", "konzervi"));
    let after =
        before.replace("'{n} dozi'", "\"{n} konzervi\"").replace("sl: model", "sl: translator");
    assert_eq!(desk.text(RULES), after);
}

#[test]
fn a_new_language_gives_all_its_forms_or_one_text() {
    let desk = Desk::new().with_plural();
    let one = "key,language,label\nmessage/tins/one,mk,{n} кутија\n";
    desk.refuses(one, "row 2: `message/tins` also needs the plural form other (0, 2,");
    desk.refuses(one.replace("{n} ", ""), "the form one (1, 21, 31, 41, 51, …) serves several");
    assert!(
        desk.import(one.replace("one", "two")).contains("`mk` has no plural form `two`; skipped")
    );
    desk.import("key,language,label\nmessage/tins,mk,{n} кутии");
    assert!(desk.text(RULES).contains("  mk: \"{n} кутии\"\n"));
    desk.import(one);
    assert!(desk.text(RULES).contains(r#"mk: { one: "{n} кутија", other: "{n} кутии" }"#));
}

#[test]
fn rows_from_before_the_forms_go_to_the_right_ones() {
    let desk = Desk::new().with_plural();
    let report = desk.import("key,language,label,reviewed\nmessage/tins,sl,{n} doz,x");
    assert!(report.contains("confirm it in a newer sheet") && report.ends_with("confirmed: 0\n"));
    let report = desk.import("key,language,label\nmessage/tin,sl,{n} a\nmessage/tins,sl,{n} b");
    assert!(report.contains("→ one: {n} a | two: {n} dozi | few: {n} doze | other: {n} b\n"));
}
