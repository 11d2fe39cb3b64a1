//! The real spec limits each value that the program writes into a fixed place.

use std::fs;
use std::path::Path;

use comarc_codegen::Spec;

use crate::{REAL, items, text};

/// What the generator says of a copy of the list `name` in which the first `old` is `new`.
fn remarks_after(name: &str, old: &str, new: &str) -> String {
    let real = Path::new(env!("CARGO_MANIFEST_DIR")).join("../spec");
    let list = fs::read_to_string(real.join(format!("codes/{name}.yaml"))).unwrap();
    assert!(list.contains(old), "the list {name} no longer has `{old}`; choose another edit");
    let copy = tempfile::tempdir().unwrap();
    fs::copy(real.join("comarc.yaml"), copy.path().join("comarc.yaml")).unwrap();
    fs::create_dir(copy.path().join("codes")).unwrap();
    fs::write(copy.path().join("codes/list.yaml"), list.replacen(old, new, 1)).unwrap();
    match Spec::load(copy.path()) {
        Ok(spec) => spec.warnings().map(ToString::to_string).collect(),
        Err(faults) => faults.to_string(),
    }
}

#[test]
fn a_mistyped_marc21_counterpart_is_refused() {
    for (list, right, wrong) in [("unit-type", "868", "886"), ("retention", "3", "33")] {
        let [old, new] = [right, wrong].map(|value| format!("marc21: \"{value}\""));
        let faults = remarks_after(list, &old, &new);
        assert!(faults.contains(&format!("`marc21` cannot be `{wrong}`")), "{faults}");
    }
}

#[test]
fn written_off_copies_cannot_be_fixed_into_held_ones() {
    let retired = "name: written-off\n    deprecated: { since: 2027, replaced_by: \"2\" }";
    let warnings = remarks_after("status", "name: written-off", retired);
    let wanted = "`held` is false for `9` and true for `2`, so `9` is never replaced automatically";
    assert!(warnings.contains(wanted), "{warnings}");
}

#[test]
fn every_counterpart_and_every_tag_says_what_it_allows() {
    let lists = items(&REAL.document["lists"]);
    let attributes = lists.iter().flat_map(|list| items(&list["attributes"]));
    let counterparts = attributes.filter(|attribute| attribute["name"] == "marc21");
    let facts = items(&REAL.document["facts"]).iter();
    let facts = facts.filter(|fact| text(&fact["name"]).ends_with("-tag"));
    for declared in counterparts.chain(facts) {
        let is_limited = !declared["values"].is_null() || !declared["pattern"].is_null();
        assert!(is_limited, "give it `values` or a `pattern`: {}", text(&declared["description"]));
    }
}

#[test]
fn every_export_states_the_edition_and_comes_with_the_notice() {
    let edition = comarc_codes::EDITION;
    assert_eq!(REAL.files["EDITION"], format!("{edition}\n"));
    assert!(
        REAL.files["NOTICE"].lines().eq(include_str!("../../NOTICE").lines()),
        "copy NOTICE to spec/"
    );
    for (name, contents) in &REAL.files {
        // A map of labels has no room for another key, so `EDITION` speaks for it.
        let is_map_of_labels = name.starts_with("labels.") && name.ends_with(".json");
        if is_map_of_labels || !name.contains('.') || name.starts_with('.') {
            continue;
        }
        let forms = [r#"edition {}"#, r#""edition": "{}""#, r#""edition":"{}""#];
        let states_it = forms.iter().any(|form| contents.contains(&form.replace("{}", edition)));
        assert!(states_it, "{name} does not state the edition");
    }
}
