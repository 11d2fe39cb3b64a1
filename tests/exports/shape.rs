//! The JSON document and the Avram schemas say what `comarc-codes` says, and the keys stay.

use std::collections::BTreeSet;

use comarc_codes::{Language, List};
use serde_json::{Value, json};

use crate::{REAL, items, named};

#[test]
fn every_code_is_there_in_every_language() {
    assert_eq!(items(&REAL.document["lists"]).len(), List::ALL.len());
    for &language in Language::ALL {
        let (tag, avram) = (language.tag(), REAL.avram(language.tag()));
        for list in List::ALL {
            let exported = items(&named(&REAL.document["lists"], list.name())["codes"]);
            assert_eq!(exported.len(), list.codes().len());
            for (code, exported) in list.codes().zip(exported) {
                let label = code.label(language);
                assert_eq!(exported["code"], code.code());
                assert_eq!(exported["labels"][tag], label);
                assert_eq!(exported["sources"][tag], code.label_source(language).as_str());
                assert_eq!(avram["codelists"][list.name()]["codes"][code.code()]["label"], label);
            }
        }
    }
}

#[test]
fn attributes_are_typed_and_have_their_defaults() {
    let completeness = named(&REAL.document["lists"], "completeness");
    let attributes = &named(&completeness["codes"], "incomplete")["attributes"];
    assert_eq!(attributes["from-percent"], 50);
    assert_eq!(attributes["for-permanent-serials"], true);
}

#[test]
fn avram_fields_have_both_indicators_and_reject_only_what_is_judged() {
    let fields = &REAL.avram("en")["fields"];
    for tag in ["996", "997", "998"] {
        let field = &fields[tag];
        assert!(field["indicator1"]["codes"]["0"].is_object());
        assert!(field["indicator2"]["codes"][" "].is_object());
        assert_eq!(field["subfields"]["v"]["codes"], Value::Null);
        assert_eq!(field["subfields"]["g"]["repeatable"], tag == "998");
        let undescribed = json!({ "code": "9", "label": "not described", "repeatable": true });
        assert_eq!(field["subfields"]["9"], undescribed);
    }
    assert_eq!(fields["997"]["indicator1"]["codes"]["3"], Value::Null);
    assert_eq!(fields["996"]["subfields"]["m"], Value::Null);
}

#[test]
fn each_word_of_the_page_is_translated() {
    let (_, data) = REAL.files["index.html"].split_once(r#"type="application/json">"#).unwrap();
    let data: Value = serde_json::from_str(data.split_once("</script>").unwrap().0).unwrap();
    let words = data["words"].as_object().unwrap();
    assert!(words.contains_key("page-credit") && words.contains_key("source-manual"));
    for (name, word) in words {
        assert_ne!(word["bg"], word["en"], "{name} is not translated");
    }
}

/// Adds the path of each key in `value`, but not of those that the spec names.
fn collect_keys(value: &Value, path: &str, keys: &mut BTreeSet<String>) {
    let is_open =
        ["labels", "sources", "plural_forms", ".attributes"].iter().any(|end| path.ends_with(end));
    match value {
        Value::Array(all) => all.iter().for_each(|it| collect_keys(it, &format!("{path}[]"), keys)),
        Value::Object(entries) if !is_open => {
            let names: Vec<&str> = entries.keys().map(String::as_str).collect();
            keys.insert(format!("{path}: {}\n", names.join(" ")));
            entries.iter().for_each(|(key, it)| collect_keys(it, &format!("{path}.{key}"), keys));
        }
        _ => {}
    }
}

#[test]
fn the_keys_are_those_that_programs_rely_on() {
    let mut keys = BTreeSet::new();
    collect_keys(&REAL.document, "$", &mut keys);
    keys.retain(|line| !line.ends_with(": labels sources\n") && !line.contains(".deprecated:"));
    let found: String = keys.into_iter().collect();
    assert!(found.lines().eq(include_str!("keys.txt").lines()), "keys.txt would be:\n{found}");
}
