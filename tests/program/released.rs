//! What each release offered is still offered, and what was stored with it opens whole.

use std::collections::BTreeMap;
use std::path::PathBuf;

use comarc_codes as codes;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::support::{comarc, feed, program, root};

const RELEASES: [&str; 2] = ["30ea436", "ae2782d"];

fn path(release: &str, name: &str) -> PathBuf {
    root().join("tests/released").join(release).join(name)
}

fn stored(release: &str, name: &str) -> String {
    std::fs::read_to_string(path(release, name)).unwrap()
}

#[derive(Deserialize)]
struct Interface {
    flags: BTreeMap<String, Vec<String>>,
    keys: BTreeMap<String, Vec<String>>,
    rules: Vec<String>,
}

fn interfaces() -> [Interface; RELEASES.len()] {
    RELEASES.map(|release| serde_json::from_str(&stored(release, "interface.json")).unwrap())
}

#[test]
fn every_stored_release_is_tested() {
    let entries = root().join("tests/released").read_dir().unwrap().map(Result::unwrap);
    let folders = entries.filter(|entry| entry.path().is_dir());
    let mut names: Vec<_> = folders.map(|folder| folder.file_name()).collect();
    names.sort();
    assert_eq!(names, RELEASES);
}

#[test]
fn every_command_has_its_flags() {
    let command_counts = [14, 17];
    for (interface, count) in interfaces().into_iter().zip(command_counts) {
        let mut commands = interface.flags;
        commands.retain(|command, _| command.split(' ').next() == Some("comarc"));
        assert_eq!(commands.len(), count);
        for (command, flags) in commands {
            let help = comarc(&format!("{} --help", &command["comarc".len()..]), "").exits(0).out;
            for flag in flags {
                assert!(help.split([' ', ',', '\n']).any(|word| word == flag), "{command} {flag}");
            }
        }
    }
}

#[test]
fn every_report_has_its_keys_and_its_columns() {
    for (arguments, keys) in interfaces().into_iter().flat_map(|interface| interface.keys) {
        let report = |format| {
            feed(program(&format!("{arguments} --format {format}")).current_dir(root()), "")
        };
        let (rows, table) = (report("jsonl").rows(), report("csv").out);
        assert!(!rows.is_empty(), "{arguments} gives no row");
        let header = table.trim_start_matches('\u{feff}').lines().next().unwrap();
        for key in keys {
            assert!(rows[0].get(&key).is_some(), "{arguments}: the key {key}");
            assert!(header.split(',').any(|column| column == key), "{arguments}: the column {key}");
        }
    }
}

#[test]
fn every_rule_can_be_selected() {
    for rule in interfaces().into_iter().flat_map(|interface| interface.rules) {
        comarc(&format!("check --select {rule} -"), "996 #1 $f 100000001").exits(0);
    }
}

#[test]
fn stored_records_mean_what_they_meant() {
    for release in RELEASES {
        let (text, json) = (stored(release, "records.txt"), stored(release, "records.json"));
        let meaning: Vec<Value> =
            json.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
        assert_eq!(comarc("convert --to json -", &text).exits(0).rows(), meaning);
        comarc("convert --to text -", json).exits(0).prints(&text);
    }
}

#[test]
fn stored_settings_say_what_they_said() {
    let with = |name: &str, arguments: &str, input: &str| {
        feed(program(arguments).arg("--settings").arg(path("ae2782d", name)), input)
    };
    with("comarc.toml", "codes sublocation --lang sl", "").exits(0).shows("čitalnica");
    with("comarc.toml", "summarize -", "996 #1 $f 100000001").exits(0).shows("$b 50300");
    with("comarc.toml", "inventory --format jsonl -", "996 #1 $f 100000001").shows("100000002");
    let odd_date = "996 #1 $f 100000001 $o 2024";
    comarc("check -", odd_date).shows("unusual-syntax");
    with("comarc.toml", "check -", odd_date).exits(0).hides("unusual-syntax");

    let drafted: toml::Table = stored("ae2782d", "drafted.toml").parse().unwrap();
    let lists = drafted["codes"].as_table().unwrap();
    assert!(!lists.is_empty());
    for (list, codes) in lists {
        let rows =
            with("drafted.toml", &format!("codes {list} --format jsonl"), "").exits(0).rows();
        for code in codes.as_table().unwrap().keys() {
            assert!(rows.iter().any(|row| row["code"] == **code), "{list} {code}");
        }
    }
}

#[test]
fn serialized_values_open() {
    fn opens<T: Serialize + DeserializeOwned>(name: &str) {
        let values: Value = serde_json::from_str(&stored("30ea436", "values.json")).unwrap();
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
