//! What the first release offered is still offered, and what was stored with it opens whole.

use std::collections::BTreeMap;

use comarc_codes as codes;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::support::{comarc, feed, program, root};

fn stored(name: &str) -> String {
    std::fs::read_to_string(root().join("tests/released/30ea436").join(name)).unwrap()
}

#[derive(Deserialize)]
struct Interface {
    flags: BTreeMap<String, Vec<String>>,
    keys: BTreeMap<String, Vec<String>>,
    rules: Vec<String>,
}

fn interface() -> Interface {
    serde_json::from_str(&stored("interface.json")).unwrap()
}

#[test]
fn every_command_has_its_flags() {
    let mut commands = interface().flags;
    commands.retain(|command, _| command.split(' ').next() == Some("comarc"));
    assert_eq!(commands.len(), 14);
    for (command, flags) in commands {
        let help = comarc(&format!("{} --help", &command["comarc".len()..]), "").exits(0).out;
        for flag in flags {
            assert!(help.split([' ', ',', '\n']).any(|word| word == flag), "{command} {flag}");
        }
    }
}

#[test]
fn every_report_has_its_keys_and_its_columns() {
    for (arguments, keys) in interface().keys {
        let report = |format| {
            feed(program(&format!("{arguments} --format {format}")).current_dir(root()), "")
        };
        let (rows, table) = (report("jsonl").rows(), report("csv").out);
        let header = table.trim_start_matches('\u{feff}').lines().next().unwrap();
        for key in keys {
            assert!(rows[0].get(&key).is_some(), "{arguments}: the key {key}");
            assert!(header.split(',').any(|column| column == key), "{arguments}: the column {key}");
        }
    }
}

#[test]
fn every_rule_can_be_selected() {
    for rule in interface().rules {
        comarc(&format!("check --select {rule} -"), "996 #1 $f 100000001").exits(0);
    }
}

#[test]
fn stored_records_mean_what_they_meant() {
    let meaning: Vec<Value> =
        stored("records.json").lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let text = stored("records.txt");
    assert_eq!(comarc("convert --to json -", &text).exits(0).rows(), meaning);
    comarc("convert --to text -", stored("records.json")).exits(0).prints(&text);
}

#[test]
fn serialized_values_open() {
    fn opens<T: Serialize + DeserializeOwned>(name: &str) {
        let values: Value = serde_json::from_str(&stored("values.json")).unwrap();
        let read: Vec<T> = serde_json::from_value(values[name].clone()).unwrap();
        assert_eq!(serde_json::to_value(read).unwrap(), values[name]);
    }
    opens::<codes::AcquisitionMethod>("acquisition-method");
    opens::<codes::AcquisitionRegularity>("acquisition-regularity");
    opens::<codes::Availability>("availability");
    opens::<codes::Binding>("binding");
    opens::<codes::Completeness>("completeness");
    opens::<codes::InventoryScheme>("inventory-scheme");
    opens::<codes::PhysicalForm>("physical-form");
    opens::<codes::ReportingLevel>("reporting-level");
    opens::<codes::Retention>("retention");
    opens::<codes::Status>("status");
    opens::<codes::UnitType>("unit-type");
    opens::<codes::Language>("language");
}
