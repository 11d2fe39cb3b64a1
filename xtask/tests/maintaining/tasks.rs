//! What the tasks add to the generator: git, versions, and the schemas' place.

use std::fs;

use crate::{Checkout, original};

#[test]
#[ignore = "needs git"]
fn diff_compares_with_any_revision() {
    let folder = tempfile::tempdir().unwrap();
    let checkout = Checkout::new(folder.path(), &[]);
    let root = |more: &str| format!("languages: [{{ tag: en, name: English }}{more}]");
    checkout.write("spec/comarc.yaml", &root(", { tag: sq, name: shqip }"));
    checkout.commit();
    checkout.write("spec/comarc.yaml", &root(""));
    checkout.commit();

    let same = checkout.xtask("diff");
    assert_eq!((same.status, &*same.text), (Some(0), "No changes.\n\nVersion bump needed: none\n"));

    let earlier = checkout.xtask("diff HEAD~1 --format json");
    let report: serde_json::Value = serde_json::from_str(&earlier.text).unwrap();
    assert_eq!((earlier.status, &report["changes"][0]["key"]), (Some(1), &"language/sq".into()));

    let unknown = checkout.xtask("diff v9");
    assert_eq!(unknown.status, Some(2));
    assert!(unknown.text.starts_with("error: cannot read spec/ at `v9`"), "{}", unknown.text);
}

#[test]
#[ignore = "needs git"]
fn a_release_takes_one_step_from_the_last_one() {
    let folder = tempfile::tempdir().unwrap();
    let checkout = Checkout::new(folder.path(), &[]);
    let root =
        |more: &str| format!("edition: '2027'\nlanguages: [{{ tag: en, name: English }}{more}]");
    checkout.write("spec/comarc.yaml", &root(""));
    checkout.write("Cargo.toml", "[workspace.package]\nversion = \"1.4.2\"\n");
    checkout.commit();
    checkout.xtask("release --dry-run").assert(1, &["the spec is the same", "--bump"]);
    checkout.xtask("release --dry-run --bump patch").assert(0, &["## 1.4.3\n"]);

    // The edit counts although it is committed.
    checkout.write("spec/comarc.yaml", &root(", { tag: sq, name: shqip }"));
    checkout.commit();
    let expected = ["## 1.5.0\n", "the 2027 edition", "#### Additive", "`sq`"];
    checkout.xtask("release --dry-run --bump patch").assert(0, &expected);

    // A second run, before the first is committed, goes no further.
    checkout.replace("Cargo.toml", "1.4.2", "1.5.0");
    checkout.xtask("release --dry-run").assert(0, &["## 1.5.0\n"]);

    checkout.commit();
    checkout.write("spec/comarc.yaml", &root(""));
    checkout.xtask("release --dry-run").assert(0, &["## 2.0.0\n", "breaks programs"]);
}

#[test]
fn impact_names_a_missing_file_before_it_builds() {
    let folder = tempfile::tempdir().unwrap();
    Checkout::new(folder.path(), &[]).xtask("impact lost.mrc").assert(2, &["error: lost.mrc: "]);
}

#[test]
fn a_stale_schema_is_found_and_mended() {
    let folder = tempfile::tempdir().unwrap();
    let checkout = Checkout::of_spec(folder.path());
    checkout.xtask("codegen").assert(0, &["no program is built"]);
    checkout.replace("spec/schema/codes.schema.json", "\"replaced_by\"", "\"successor\"");

    checkout.xtask("codegen --check").assert(1, &["codes.schema.json"]);
    checkout.xtask("codegen").assert(0, &["updated spec/schema/codes.schema.json"]);
    checkout.xtask("codegen --check").assert(0, &[]);
}

#[test]
fn editors_are_told_of_a_schema_for_every_spec_file() {
    let settings = fs::read(original().join(".vscode/settings.json")).unwrap();
    let settings: serde_json::Value = serde_json::from_slice(&settings).unwrap();
    for entry in fs::read_dir(original().join("spec")).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        let files = match path.extension() {
            None if path.is_dir() && name != "schema" => format!("/spec/{name}/*.yaml"),
            Some(extension) if extension == "yaml" => format!("/spec/{name}.yaml"),
            _ => continue,
        };
        let schema = format!("./spec/schema/{name}.schema.json");
        assert_eq!(settings["yaml.schemas"][&schema], files);
        assert!(original().join(schema).is_file());
    }
}

#[test]
fn every_label_of_the_spec_can_go_out_and_come_back() {
    let folder = tempfile::tempdir().unwrap();
    let checkout = Checkout::of_spec(folder.path());
    checkout.replace(
        "spec/comarc.yaml",
        "languages:\n",
        "languages:\n  - { tag: qaa, name: Trial }\n",
    );
    for file in ["sr.csv", "sr.xlsx"] {
        checkout.xtask(&format!("labels export --lang sr {file}"));
        let report = checkout.xtask(&format!("labels import {file}")).text;
        assert_eq!(report, "labels changed: 0, confirmed: 0\n");
    }

    checkout.write("qaa.csv", &checkout.read("sr.csv").replace(",sr,", ",qaa,"));
    let imported = checkout.xtask("labels import qaa.csv");
    assert_eq!(imported.status, Some(0), "{}", imported.text);
    let status = checkout.xtask("labels status").text;
    let counts = |tag: &str| -> Vec<usize> {
        let row = status.lines().find_map(|line| line.strip_prefix(tag)).unwrap();
        row.split_whitespace().map(|count| count.parse().unwrap()).collect()
    };
    let translated = counts("sr-Cyrl");
    assert_eq!(counts("qaa"), [0, 0, translated[..4].iter().sum(), 0, translated[4]]);
}
