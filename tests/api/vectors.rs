//! `tests/data/vectors.json`, which the tests of the Python and npm packages run too.

use std::collections::BTreeMap;

use comarc::codes::{Language, List, Status};
use comarc::{GeneralData, OpenCode};
use serde_json::{Value, json};

fn vectors(kind: &str) -> Vec<Value> {
    let all: Value = serde_json::from_str(include_str!("../data/vectors.json")).unwrap();
    let vectors = all[kind].as_array().unwrap().clone();
    assert!(!vectors.is_empty());
    vectors
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

fn from_elements(elements: &Value) -> Result<GeneralData, comarc::Error> {
    let elements = elements.as_object().unwrap().iter();
    GeneralData::from_elements(elements.map(|(name, code)| (name.as_str(), text(code))))
}

#[test]
fn languages() {
    for vector in vectors("languages") {
        let language = text(&vector["given"]).parse::<Language>().ok();
        assert_eq!(json!(language.map(Language::tag)), vector["tag"], "{vector}");
    }
}

#[test]
fn entries() {
    for vector in vectors("entries") {
        let code = List::from_name(text(&vector["list"])).unwrap().get(text(&vector["code"]));
        assert_eq!(json!(code.unwrap().group().map(|group| group.name())), vector["group"]);
    }
}

#[test]
fn general_data() {
    for vector in vectors("general_data") {
        let data: GeneralData = text(&vector["text"]).parse().unwrap();
        let elements: BTreeMap<_, _> =
            data.elements().map(|(element, code)| (element.name(), code.code())).collect();
        assert_eq!(json!(elements), vector["elements"]);
        let written = vector.get("written").unwrap_or(&vector["text"]);
        assert_eq!(from_elements(&vector["elements"]).unwrap().to_string(), text(written));
    }
    for faulty in vectors("faulty_general_data") {
        assert!(text(&faulty).parse::<GeneralData>().is_err(), "{faulty}");
    }
    for faulty in vectors("faulty_elements") {
        assert!(from_elements(&faulty).is_err(), "{faulty}");
    }
}

#[test]
fn general_data_is_edited_by_list() {
    let data: GeneralData = r"oagd\c9".parse().unwrap();
    let edited = data.without(List::PhysicalForm).with(List::Completeness.get("2").unwrap());
    assert_eq!(edited.to_string(), "c2");
}

#[test]
fn open_codes() {
    for vector in vectors("open_codes") {
        let status: OpenCode<Status> = text(&vector["code"]).parse().unwrap();
        assert_eq!(status.code(), vector["code"]);
        assert_eq!(status.known().is_some(), vector["is_known"]);
    }
}

#[test]
fn statements() {
    for vector in vectors("statements") {
        let record = text(&vector["record"]).parse().unwrap();
        let language = text(&vector["lang"]).parse().unwrap();
        let statement = comarc::statement(&record).next().unwrap();
        assert_eq!(statement.localize(language).to_string(), vector["statement"]);
    }
}
