//! The generated tables against a transcription of the manual that the generator never sees.

use comarc_codes::{Language, List, Source};

const CODES: &str = include_str!("../../../tests/data/codes.tsv");

/// The list may have grown, and a librarian may have mended a label, since the transcription.
#[test]
fn every_code_of_the_manual_has_its_group_and_labels() {
    let mut from_the_manual = 0;
    for line in CODES.lines().skip(1) {
        let cells: Vec<&str> = line.split('\t').collect();
        let [list, code, group, slovenian, bulgarian, ..] = cells[..] else { panic!("{line}") };
        let found = List::from_name(list).and_then(|list| list.get(code)).expect(line);
        assert_eq!((found.code(), found.group().map_or("", |it| it.name())), (code, group));
        for (language, label) in [(Language::Sl, slovenian), (Language::Bg, bulgarian)] {
            if found.label_source(language) == Source::Manual {
                assert_eq!(found.label(language), label);
                from_the_manual += 1;
            } else if !label.is_empty() {
                assert_eq!(found.label_source(language), Source::Translator, "{line}");
            }
        }
        assert_ne!(found.label_source(Language::En), Source::Manual, "{line}");
    }
    assert!(from_the_manual > 151, "only {from_the_manual} labels were compared");
}
