//! Spec files as editors save them.

use crate::{LIST, Workshop};

fn utf_16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

/// `text` in each way of saving it.
fn savings(text: &str) -> Vec<Vec<u8>> {
    let (marked, windows) = (format!("\u{feff}{text}"), text.replace('\n', "\r\n"));
    vec![
        utf_16(&marked, u16::to_le_bytes),
        utf_16(&marked, u16::to_be_bytes),
        utf_16(&windows, u16::to_le_bytes),
        text.replace('\n', "\r").into(),
        format!("{text}...\n").into(),
        marked.into(),
        windows.into(),
    ]
}

#[test]
fn every_way_of_saving_gives_the_same_code() {
    let generated = |bytes: &[u8]| {
        let workshop = Workshop::new().with("codes/a.yaml", bytes).generate();
        workshop.read("out/src/generated/lists/physical_form.rs")
    };
    let plain = generated(LIST.as_bytes());
    assert!(plain.contains(r#"(Language::SrLatn, Source::Model, "drugo")"#));
    for bytes in savings(LIST) {
        assert_eq!(generated(&bytes), plain);
    }
}

#[test]
fn every_way_of_saving_gives_the_same_place_for_a_fault() {
    for bytes in savings(&LIST.replace("en: other", "en: 📼, xx: other")) {
        Workshop::new()
            .with("codes/a.yaml", bytes)
            .has_faults(&["a.yaml:7:55: there is no language"]);
    }
}

#[test]
fn a_legacy_code_page_is_refused_at_its_first_letter() {
    let bytes = encoding_rs::WINDOWS_1251.encode(LIST).0;
    Workshop::new()
        .with("codes/a.yaml", bytes)
        .has_faults(&["a.yaml:2:63: this is not UTF-8; save the file as UTF-8"]);
}

#[test]
fn a_no_break_space_that_breaks_the_yaml_is_named() {
    for (plain, pasted, place) in
        [("name: ", "name:\u{A0}", "1:6"), ("\n  - ", "\n  -\u{A0}", "4:4")]
    {
        Workshop::new()
            .with("codes/a.yaml", LIST.replacen(plain, pasted, 1))
            .has_faults(&[&format!("a.yaml:{place}: this is a no-break space")]);
    }
}

#[test]
fn a_nul_does_not_cut_a_file_short() {
    Workshop::new()
        .with("codes/a.yaml", format!("{LIST}\0more"))
        .has_faults(&["a.yaml:9:1: control character U+0000"]);
}

#[test]
fn files_that_editors_leave_behind_are_ignored() {
    let workshop = Workshop::new().with("codes/a.yml", LIST);
    let workshop =
        workshop.with("codes/._a.yaml", [0, 5, 22]).with("codes/a.yaml~", LIST).generate();
    assert!(workshop.path("out/src/generated/lists/physical_form.rs").exists());
}
