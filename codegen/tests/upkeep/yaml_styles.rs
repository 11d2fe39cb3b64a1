//! Import into YAML as maintainers write it.

use std::fs;

use crate::{Desk, FILES, LIST};

const HEAD: &str = "name: colour\nsources: { sr: model }\ncodes:\n  - code: r\n    name: red\n";
const SHEET: &str = "key,language,label\ncode/colour/r,sr,нова";

fn with_entry(entry: &str) -> Desk {
    let desk = Desk::new();
    fs::write(desk.file(LIST), format!("{HEAD}    {entry}")).unwrap();
    desk
}

/// The end of a code's entry, before and after [`SHEET`]. `§` stands for a new line of sources.
#[rustfmt::skip]
const STYLES: &[(&str, &str)] = &[
    ("labels: {en: red}", "labels: {en: red, sr: нова}§"),
    ("labels: { en: red, }  # c\n", "labels: { en: red, sr: нова, }  # c§\n"),
    ("labels: { sr: 'a''}' , en: red }", "labels: { sr: нова , en: red }§"),
    ("labels: { sr: , en: red }", "labels: { sr: нова , en: red }§"),
    (r#"labels: {"sr-Cyrl":"a\"", "en":"red"}"#, r#"labels: {"sr-Cyrl":нова, "en":"red"}§"#),
    ("labels: {\n      en: red # }\n      }", "labels: {\n      en: red, sr: нова # }\n      }§"),
    ("labels:\n      en: red # c\n    # d\n", "labels:\n      en: red # c\n      sr: нова§\n    # d\n"),
    ("labels:\n      sr: \"a\" # c\n      en: red", "labels:\n      sr: нова # c\n      en: red§"),
    ("labels:\n      en: red\n      sr: # c\n", "labels:\n      en: red\n      sr: нова # c§\n"),
    ("labels:\n      sr: a\n        b\n      en: red", "labels:\n      sr: нова\n      en: red§"),
    ("labels:\n      sr: # c\n        a\n      en: red", "labels:\n      sr: # c\n        нова\n      en: red§"),
    ("labels:\n      sr: >- # c\n        a\n\n      en: red", "labels:\n      sr: нова # c\n\n      en: red§"),
    ("labels:\n      en: |\n        red\n\n# d\n", "labels:\n      en: |\n        red\n      sr: нова§\n\n# d\n"),
    ("labels: &x { en: red }", "labels: &x { en: red, sr: нова }§"),
    ("labels: &x\n      en: red", "labels: &x\n      en: red\n      sr: нова§"),
    ("labels: { sr: !!str a, en: red }", "labels: { sr: !!str нова, en: red }§"),
    ("labels: { en: &x red, sr: *x }", "labels: { en: &x red, sr: нова }§"),
    ("sources:\n    labels: { en: red }", "sources: { sr: translator }\n    labels: { en: red, sr: нова }"),
    ("sources: {}\n    labels: { en: red }", "sources: { sr: translator }\n    labels: { en: red, sr: нова }"),
    (
        "labels: { en: red }\n    sources:\n      en: manual",
        "labels: { en: red, sr: нова }\n    sources:\n      en: manual\n      sr: translator",
    ),
    (
        "note: { labels: { en: n }, sources: &s { en: model } }\n    labels: { en: red }\n    sources: *s",
        "note: { labels: { en: n }, sources: &s { en: model } }\n    labels: { en: red, sr: нова }\n    sources: { en: model, sr: translator }",
    ),
];

#[test]
fn each_style_is_kept() {
    for (before, after) in STYLES {
        let desk = with_entry(before);
        let (status, printed) = desk.try_import(SHEET);
        let after = after.replace('§', "\n    sources: { sr: translator }");
        assert_eq!((status, desk.text(LIST)), (0, format!("{HEAD}    {after}")), "{printed}");
    }
}

#[test]
fn an_entry_between_braces_stays_on_its_line() {
    let desk = Desk::new();
    desk.import("key,language,label\ngroup/colour/plain,sr,обична");
    let entry = "{ name: plain, labels: { en: plain, sr: обична }, sources: { sr: translator } }";
    assert!(desk.text(LIST).contains(entry), "{}", desk.text(LIST));
}

#[test]
fn a_label_that_others_share_is_refused() {
    with_entry("labels: { sr: &x a, en: *x }").refuses(SHEET, "cannot be changed alone");
    with_entry("labels: &x { en: red }\n    note: { labels: *x }")
        .refuses(SHEET, "cannot be changed alone");
}

#[test]
fn encoding_and_line_ends_are_kept() {
    let savers: [fn(String) -> Vec<u8>; 5] = [
        |text| text.replace('\n', "\r\n").into(),
        |text| text.replace('\n', "\r").into(),
        |text| format!("\u{FEFF}{text}").into(),
        |text| format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.replace('\n', "\r\n").encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    let sheet = "key,language,label\ncode/colour/r,sr,румена\ncode/colour/k,sr,тамна 🎨";
    let plain = Desk::new();
    plain.import(sheet);
    for save in savers {
        let desk = Desk::new();
        FILES.iter().for_each(|name| fs::write(desk.file(name), save(desk.text(name))).unwrap());
        desk.import(sheet);
        assert!(FILES.iter().all(|name| desk.files()[name] == save(plain.text(name))));
    }
}

/// The label that the spec has for each key that `diff` names.
fn added_labels(desk: &Desk) -> Vec<(String, String)> {
    let report = desk.spec().changes_since(&Desk::new().spec()).to_json();
    let report: serde_json::Value = serde_json::from_str(&report).unwrap();
    let text = |value: &serde_json::Value| value.as_str().unwrap().to_owned();
    report["changes"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| (text(&it["key"]), text(&it["new"])))
        .collect()
}

#[test]
fn any_label_stays_text_both_ways() {
    #[rustfmt::skip]
    const PIECES: &[&str] = &[
        "a", "ш", "\"", "'", ": ", ":", " #", "#", ",", ";", "\n", "\t", "\\", "=", "+", "-", "- ", "@", "{",
        "}", "[", "]", "*", "&", "!", "|", ">", "%", "`", "~", "null", "no", "1.50", "_x000D_", "'=", "🎨",
        "a\u{2028}b", "a\u{A0}b",
    ];
    const KEYS: [&str; 5] =
        ["code/colour/k", "code/colour/r", "field/010", "rule/odd-shape", "subfield/mixture"];
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..16 {
        let mut label = || {
            let pieces: String = (0..random.usize(1..5))
                .map(|_| random.choice(PIECES).unwrap().to_owned())
                .collect();
            Some(pieces.trim().to_owned()).filter(|it| !it.is_empty()).unwrap_or("x".to_owned())
        };
        let labels = KEYS.map(|key| (key.to_owned(), label()));
        // The spec gets the labels as JSON strings, which are YAML too, and gives them out as a sheet.
        let source =
            ["      en: black", "en: red", "en: tin", "en: The value is odd.", "en: mixture"];
        let source = source.iter().zip(&labels).fold(Desk::new(), |desk, (english, (_, label))| {
            let (comma, label) = (
                if english.starts_with(' ') { "\n      " } else { ", " },
                serde_json::json!(label),
            );
            desk.edit(english, &format!("{english}{comma}mk: {label}"))
        });
        for file in ["mk.csv", "mk.xlsx", "mk.po"] {
            assert_eq!(source.run(&format!("labels export --lang mk {file}")).0, 0);
            assert!(
                source.run(&format!("labels import {file}")).1.starts_with("labels changed: 0")
            );
            // With no fingerprints, the rows count as a translator's work.
            let desk = Desk::new();
            desk.import(without_fingerprints(&fs::read(source.path(file)).unwrap()));
            assert_eq!(added_labels(&desk), labels, "through {file}");
        }
    }
}

/// The sheet in the same format, with no fingerprints that import can find.
fn without_fingerprints(sheet: &[u8]) -> Vec<u8> {
    use calamine::Reader;

    let Ok(mut workbook) = calamine::Xlsx::new(std::io::Cursor::new(sheet)) else {
        return str::from_utf8(sheet).unwrap().replace("fingerprint", "remark").into();
    };
    let mut copy = rust_xlsxwriter::Workbook::new();
    let cells = workbook.worksheet_range("labels").unwrap();
    let rows = cells.rows().map(|row| row[..row.len() - 1].iter().map(ToString::to_string));
    copy.add_worksheet().write_row_matrix(0, 0, rows).unwrap();
    copy.save_to_buffer().unwrap()
}
