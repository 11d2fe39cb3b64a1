//! `comarc-codegen labels`: what a sheet's rows do to a spec.

use std::fs;

use crate::{Desk, LIST, NOTHING, RULES, data};

#[test]
fn status_counts_by_source() {
    let table = "\
language      manual   secondary  translator       model     missing
sl                 3           0           0           0          11
sr-Cyrl            0           1           0           3          10
sr-Latn            0           1           0           3          10  transliterated from sr-Cyrl
en                 0           0          10           4           0
mk                 0           0           0           0          14
";
    assert_eq!(Desk::new().run("labels status --spec spec"), (0, table.to_owned()));
}

#[test]
fn export_then_import_changes_nothing() {
    let desk = Desk::new().with_plural();
    let before = desk.files();
    for file in [
        "sl.po",
        "sr.PO",
        "en.po",
        "mk.po",
        "sl.csv",
        "sr.csv",
        "en.csv",
        "mk.csv",
        "slv.xlsx",
        "sr-cyrl.XLSX",
        "en.xlsx",
    ] {
        let (language, _) = file.split_once('.').unwrap();
        assert_eq!(desk.run(&format!("labels export --lang {language} {file}")).0, 0);
        assert_eq!(desk.run(&format!("labels import {file}")), (0, NOTHING.to_owned()));
    }
    assert!(desk.files() == before);
}

#[test]
fn a_row_shows_the_manual_beside_the_label() {
    let sheet = Desk::new().export("sr");
    assert!(sheet.starts_with("\u{FEFF}key,language,label,reviewed,source,English,manual (sl),"));
    assert!(sheet.contains("\r\ncode/colour/r,sr,црвена,,model,red,rdeča,v1-"), "{sheet}");
    assert!(sheet.contains("\r\nfield/010,sr,,,missing,tin,,v1-"), "{sheet}");
}

#[test]
fn a_neighbour_language_can_stand_beside_the_label() {
    let desk = Desk::new();
    let sheet = desk.export("mk --beside sr-Latn");
    assert!(sheet.contains(",English,beside (sr-Latn),manual (sl),"), "{sheet}");
    assert!(sheet.contains("\ncode/colour/r,mk,,,missing,red,crvena,rdeča,"), "{sheet}");
    assert_eq!(desk.import(sheet), NOTHING);
    assert_eq!(desk.run("labels export --lang mk --beside hr out.csv").0, 2);
}

#[test]
fn import_touches_only_the_labels_and_their_sources() {
    let desk = Desk::new();
    let mut expected = desk.files();
    let list = desk
        .text(LIST)
        .replace(
            "црвена, en: red } # as on the tin",
            "румена, en: red } # as on the tin\n    sources: { sr: translator }",
        )
        .replace("sr: црна", "sr: тамна")
        .replace("secondary", "translator");
    expected.insert(LIST, list.into());
    let sheet = desk.export("sr").replace("црвена", "румена").replace("црна", "тамна");
    let report = "\
code/colour/r: црвена (model) → румена
code/colour/k: црна (secondary) → тамна
note: row 5: the new label gets the source `translator`, not `secondary`
labels changed: 2, confirmed: 0
";
    assert_eq!(desk.import(&sheet), report);
    assert!(desk.files() == expected, "{}", desk.text(LIST));
    assert_eq!(desk.import(&sheet), NOTHING);
}

#[test]
fn a_model_label_can_be_confirmed() {
    let desk = Desk::new();
    let sheet = desk.export("sr").replace("црвена,", "црвена,Да").replace("црна,", "црна,x");
    let report = desk.import(sheet.replace("боја,,model", "боја,,translator"));
    assert!(report.ends_with("labels changed: 0, confirmed: 2\n"), "{report}");
    let after = desk.export("sr");
    for row in ["боја,,translator", "црвена,,translator", "црна,,secondary"] {
        assert!(after.contains(row), "{after}");
    }
}

#[test]
fn a_separator_keeps_its_space() {
    let desk = Desk::new();
    desk.import("key,language,label\nmessage/comma,mk,;");
    assert!(desk.text(RULES).contains(r#"{ en: ", ", mk: "; " }"#));
}

#[test]
fn every_problem_is_reported_with_its_row() {
    let sheet = "\
Labels

key,language,label,reviewed
code/colour/r,sr,\"two
lines\"
code/color/k,sr,тамна

message/too-long,sr,дужина {duzina}
message/too-long,sr,дужина
code/colour/r,sr,румена
,sr,без кључа
field/010,sl,pločevinka
field/010,sr,лименка,maybe
field/020,sr,,x
field/020,sr,#NAME?
field/020,sr,четка,,велика
";
    let problems = [
        "row 5: unknown key `code/color/k`; did you mean `code/colour/k`?",
        "row 7: the placeholder `{duzina}` is not in the English text",
        "row 8: the placeholder `{length}` of the English text is missing",
        "row 9: row 4 gives `code/colour/r` another label",
        "row 10: the key is missing",
        "row 11: the language is `sl`, and this import is of `sr`",
        "row 12: `maybe` under `reviewed` is neither yes nor no; write x, or nothing",
        "row 13: the row is marked as reviewed, but has no label",
        "row 14: the label `#NAME?` was taken for a formula; type `'` before it",
        "row 15: the row has more cells than the header; a label with a separator needs quotes",
    ];
    let report: String = problems.iter().map(|it| format!("error: in.csv: {it}\n")).collect();
    Desk::new().refuses(sheet, &(report + "nothing was written\n"));
}

#[test]
fn the_language_must_have_labels_of_its_own() {
    let desk = Desk::new();
    for (language, problem) in [("sr-Latn", "in Cyrillic, as `sr`"), ("de", "no language `de`")] {
        let (status, printed) = desk.run(&format!("labels export --lang {language} out.csv"));
        assert!(status == 2 && printed.contains(problem), "{printed}");
    }
    desk.refuses("key,label\nfield/010,лименка", "give it with --lang");
    assert_eq!(desk.run("labels import in.csv --lang mk").0, 0);
    assert!(desk.export("mk").contains("лименка,,translator"));
}

#[test]
fn an_old_sheet_undoes_nothing() {
    let desk = Desk::new();
    let sheet = desk.export("sr").replace("црна", "тамна").replace("црвена,", "црвена,x");
    let desk =
        desk.edit("црвена", "рујна").edit("црна", "врана").edit("name: comma", "name: pause");
    let report = "\
code/colour/k: врана (secondary) → тамна
note: row 4: the spec keeps its newer label, `рујна`
note: row 5: this replaces `врана`, which is newer than the sheet
note: row 5: the new label gets the source `translator`, not `secondary`
note: row 15: `message/comma` has left the spec; skipped
labels changed: 1, confirmed: 0
";
    assert_eq!(desk.import(&sheet), report);
    assert!(desk.export("sr").contains("рујна,,model"));
    desk.refuses(sheet.replace("message/comma,sr,", "message/comma,sr,и"), "row 15: unknown key");
}

#[test]
fn keys_follow_aliases() {
    let desk = Desk::new()
        .edit("name: colour", "name: hue\naliases: [colour]")
        .edit("list: colour", "list: hue")
        .edit("name: plain", "name: matt, aliases: [plain]")
        .edit("group: plain", "group: matt");
    let report = desk.import("key,language,label\ngroup/colour/plain,mk,мат\ncode/colour/r,mk,ал");
    assert_eq!(report, "group/hue/matt: мат\ncode/hue/r: ал\nlabels changed: 2, confirmed: 0\n");
}

#[test]
fn sheets_of_the_first_release_still_open() {
    for (name, confirmed) in [("v1.csv", 1), ("v1.xlsx", 0)] {
        // Only a fingerprint that is still understood keeps this newer label.
        let desk = Desk::new().edit("црна", "врана");
        let report = desk.import(fs::read(data("stored").join(name)).unwrap());
        assert!(report.contains("code/colour/r: црвена (model) → румена"), "{report}");
        assert!(report.ends_with(&format!("changed: 1, confirmed: {confirmed}\n")), "{report}");
    }
}

#[test]
fn a_dry_run_writes_nothing_and_export_spares_unimported_work() {
    let desk = Desk::new();
    let (before, sheet) = (desk.files(), desk.export("sr").replace("црвена", "румена"));
    fs::write(desk.path("sr.csv"), &sheet).unwrap();
    assert!(desk.run("labels import sr.csv --dry-run").1.contains("→ румена"));
    assert!(desk.files() == before);

    assert_eq!(desk.run("labels export --lang sr sr.csv").0, 2);
    assert_eq!(fs::read_to_string(desk.path("sr.csv")).unwrap(), sheet);
    desk.run("labels import sr.csv");
    assert_eq!(desk.run("labels export --lang sr sr.csv").0, 0);
}

#[test]
fn one_read_only_file_keeps_all_from_being_written() {
    let desk = Desk::new();
    let mut permissions = fs::metadata(desk.file(RULES)).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(desk.file(RULES), permissions).unwrap();
    let before = desk.files();
    let (status, printed) =
        desk.try_import("key,language,label\ncode/colour/r,mk,ал\nmessage/comma,mk,и");
    assert!(status == 2 && printed.contains("read-only"), "{printed}");
    assert!(desk.files() == before);
    assert_eq!(fs::read_dir(desk.file("codes")).unwrap().count(), 1);
}
