//! Whose work a label is, and which translations a rewording leaves behind.

use std::fs;

use super::{Desk, LIST, NOTHING};

const LOCK: &str = "translations.lock";

fn locked() -> Desk {
    let desk = Desk::new();
    assert_eq!(desk.run("labels lock"), (0, "files changed: 1\n".to_owned()));
    desk
}

/// The lines of `labels status` that name a label to review.
fn to_review(desk: &Desk) -> Vec<String> {
    let (status, printed) = desk.run("labels status");
    assert_eq!(status, 0, "{printed}");
    printed.lines().filter_map(|line| line.strip_prefix("to review: ")).map(String::from).collect()
}

/// The entry of a gettext file whose context is `key`.
fn entry<'a>(po: &'a str, key: &str) -> &'a str {
    po.split("\n\n").find(|entry| entry.contains(&format!("msgctxt \"{key}\""))).unwrap()
}

#[test]
fn a_label_reworded_in_english_and_slovenian_is_fuzzy_in_the_others_until_confirmed() {
    let desk = locked();
    let earlier = desk.export_as("out.po", "sr");
    assert!(!entry(&earlier, "code/colour/k").contains("fuzzy"));
    let desk = desk.edit("sl: črna", "sl: siva").edit("en: black", "en: grey");
    assert_eq!(to_review(&desk), ["code/colour/k in sr"]);
    desk.run("labels lock");
    assert_eq!(to_review(&desk), ["code/colour/k in sr"], "the mark outlives a new lock");

    let po = desk.export_as("out.po", "sr");
    let marked = entry(&po, "code/colour/k");
    assert!(marked.contains("#, fuzzy") && marked.contains("#. to review: "), "{marked}");
    assert_eq!(desk.import(&po), NOTHING);
    assert!(desk.import(&earlier).contains("confirm it in a newer sheet"));
    assert_eq!(to_review(&desk).len(), 1);

    let before = desk.text(LIST);
    let printed = desk.import(po.replace(marked, &marked.replace("#, fuzzy\n", "")));
    assert!(printed.ends_with("confirmed: 1\n"), "{printed}");
    assert_eq!(to_review(&desk), [""; 0]);
    assert_eq!(desk.text(LIST), before, "a published label keeps its source");
}

#[test]
fn a_sheet_shows_the_mark_and_a_new_label_clears_it() {
    let desk = locked().edit("sl: črna", "sl: siva");
    assert_eq!(to_review(&desk), ["code/colour/k in sr, en"]);
    let sheet = desk.export("sr");
    let row = sheet.lines().find(|row| row.starts_with("code/colour/k,")).unwrap();
    assert!(sheet.contains(",to review,") && row.contains("still right?"), "{sheet}");
    assert_eq!(desk.import(&sheet), NOTHING);

    desk.import(sheet.replace(",црна,", ",сива,"));
    assert_eq!(to_review(&desk), ["code/colour/k in en"]);
    let desk = desk.edit("en: black", "en: grey");
    assert_eq!(to_review(&desk), [""; 0], "catching up leaves nothing behind");
}

#[test]
fn only_a_change_that_may_change_the_meaning_marks_others() {
    for (old, new, expected) in [
        ("en: black", "en: grey", &["code/colour/k in sr"][..]),
        ("en: black", "en: Black.", &[]),
        ("sr: црна", "sr: сива", &[]),
    ] {
        assert_eq!(to_review(&locked().edit(old, new)), expected, "{new}");
    }
}

#[test]
fn a_merge_conflict_is_named_in_the_lock_and_in_yaml() {
    let desk = locked();
    fs::write(desk.file(LOCK), desk.text(LOCK) + "=======\n").unwrap();
    let (status, printed) = desk.run("labels status");
    assert!(status == 1 && printed.contains("merge conflict"), "{printed}");

    let desk = Desk::new().edit("  - code: \"k\"", "<<<<<<< HEAD\n  - code: \"k\"");
    let (status, printed) = desk.run("lint --spec spec");
    assert!(status == 1 && printed.contains("merge conflict"), "{printed}");
}

#[test]
fn a_source_that_a_person_wrote_is_honoured_or_named() {
    let sheet = |row: &str| format!("key;language;label;source\ncode/colour/{row}\n");
    let desk = Desk::new();
    desk.import(sheet("r;sl;škrlatna;manual"));
    assert!(desk.text(LIST).contains("sl: škrlatna") && !desk.text(LIST).contains("translator"));
    desk.import(sheet("r;mk;црвена;model"));
    assert!(desk.text(LIST).contains("sources: { mk: model }"));
    desk.import(sheet("r;sr;црвена;secondary"));
    assert!(desk.text(LIST).contains("mk: model, sr: secondary }"));
    assert!(desk.import(sheet("k;sl;črna;model")).contains("keeps the source `manual`"));

    // In an exported sheet, `manual` is only what export wrote about the old label.
    let printed = desk.import(desk.export("sl").replacen(",črna,", ",siva,", 1));
    assert!(printed.contains("gets the source `translator`, not `manual`"), "{printed}");
}

#[test]
fn a_fuzzy_guess_is_not_imported_and_not_overwritten() {
    let desk = Desk::new();
    let po = desk.export_as("out.po", "sr").replace("msgstr \"црвена\"", "msgstr \"црна\"");
    let printed = desk.import(&po);
    assert!(printed.contains("still marked fuzzy") && printed.ends_with(NOTHING), "{printed}");
    fs::write(desk.path("out.po"), po).unwrap();
    assert_eq!(desk.run("labels export --lang sr out.po").0, 2);
}

#[test]
fn a_plural_form_that_the_language_lacks_is_named() {
    let desk = Desk::new().with_plural();
    let po = desk.export_as("out.po", "sr");
    let tins = entry(&po, "message/tins");
    let filled = |fourth: &str| {
        let forms = ["{n} лименка", "{n} лименке", "{n} лименки", fourth];
        let forms = forms.iter().enumerate().map(|(at, form)| format!("msgstr[{at}] \"{form}\"\n"));
        let start = &tins[..tins.find("msgstr[0]").unwrap()];
        po.replace(tins, &forms.fold(start.to_owned(), |entry, form| entry + &form))
    };
    assert!(!desk.import(filled("{n} лименка")).contains("msgstr[3]"));
    assert!(desk.import(filled("једна лименка")).contains("msgstr[3], `једна лименка`; skipped"));
}

#[test]
fn indented_and_escaped_gettext_files_are_read() {
    let escaped = |bytes: &[u8]| -> String { bytes.iter().map(|it| format!("\\{it:o}")).collect() };
    let in_code_page = encoding_rs::WINDOWS_1251.encode("сива").0;
    for (charset, label) in
        [("UTF-8", escaped("сива".as_bytes())), ("CP1251", escaped(&in_code_page))]
    {
        let desk = Desk::new();
        desk.import(format!(
            "msgid   \"\"\nmsgstr  \"Language: sr\\n\"\n        \
             \"Content-Type: text/plain; charset={charset}\\n\"\n\n\
             msgctxt \"code/colour/k\"\nmsgid   \"black\"\nmsgstr  \"{label}\"\n"
        ));
        assert!(desk.text(LIST).contains("sr: сива"), "{charset}");
    }
}
