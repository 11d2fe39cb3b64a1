//! The generated tables against a transcription of the manual that the generator never sees.

use comarc_codes::{Language, List, Source};

const CODES: &str = include_str!("../../../tests/data/codes.tsv");

const HOW_TO_UPDATE: &str = "If a new edition of the manual changed this, make the same change in \
    tests/data/codes.tsv, whose columns are the list, the code, the group, and the Slovenian and \
    Bulgarian labels. Otherwise correct the list in spec/codes.";

/// The list may have grown, and a librarian may have mended a label, since the transcription.
#[test]
fn every_code_of_the_manual_has_its_group_and_labels() {
    let mut differences = Vec::new();
    let mut labels_compared = 0;
    for (index, line) in CODES.lines().enumerate().skip(1) {
        let cells: Vec<&str> = line.split('\t').collect();
        let [list, code, group, slovenian, bulgarian, ..] = cells[..] else {
            panic!("line {} of codes.tsv has fewer than five columns", index + 1)
        };
        let mut differ = |what: String| {
            differences.push(format!("codes.tsv:{}: {list} `{code}` {what}", index + 1));
        };
        let Some(found) = List::from_name(list).and_then(|list| list.get(code)) else {
            differ("is not in the spec".to_owned());
            continue;
        };
        let found_group = found.group().map_or("", |group| group.name());
        if found_group != group {
            differ(format!("is in the group `{group}`, and in the spec in `{found_group}`"));
        }
        for (language, label) in [(Language::Sl, slovenian), (Language::Bg, bulgarian)] {
            let (found_label, source) = (found.label(language), found.label_source(language));
            if source == Source::Manual {
                labels_compared += 1;
                if found_label != label {
                    differ(format!("is `{label}` in {language}, and in the spec `{found_label}`"));
                }
            } else if !label.is_empty() && source != Source::Translator {
                differ(format!("has a label in {language}, and the spec's source is `{source}`"));
            }
        }
    }
    assert!(differences.is_empty(), "{}\n\n{HOW_TO_UPDATE}", differences.join("\n"));
    assert!(labels_compared > 151, "only {labels_compared} labels were compared");
}
