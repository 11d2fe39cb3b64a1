//! The spec loader and the generator. The first byte picks the kind of file that the rest is.

#![no_main]

use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use comarc_codegen::{Spec, Target};
use tempfile::TempDir;

const ROOT: &str = "languages: [{ tag: en, name: English }, { tag: sl, name: s }, { tag: bg, name: b }, \
    { tag: sr-Cyrl, name: c }, { tag: sr-Latn, name: l }]";
const FILES: [&str; 7] = [
    "comarc",
    "codes/fuzzed",
    "grammars/fuzzed",
    "fields/fuzzed",
    "messages/fuzzed",
    "rules",
    "facts",
];

static FOLDER: LazyLock<TempDir> = LazyLock::new(|| tempfile::tempdir().unwrap());

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((&choice, content)) = input.split_first() else { return };
    let spec: &Path = FOLDER.path();
    let file = spec.join(FILES[usize::from(choice) % FILES.len()]).with_extension("yaml");
    fs::create_dir_all(file.parent().unwrap()).unwrap();
    fs::write(spec.join("comarc.yaml"), ROOT).unwrap();
    fs::write(&file, content).unwrap();
    match Spec::load(spec) {
        Ok(loaded) => {
            assert!(!loaded.generate(&Target::new(spec.join("out"))).stale().unwrap().is_empty())
        }
        Err(faults) => assert!(!faults.to_string().is_empty()),
    }
    fs::remove_file(file).unwrap();
});
