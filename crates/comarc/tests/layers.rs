//! Each folder of the crate uses only those before it, and names them, never the crate's root.

use std::fs;
use std::path::{Path, PathBuf};

const LAYERS: [&str; 8] =
    ["generated", "diagnostic", "values", "holdings", "settings", "rules", "tasks", "compat"];

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
}

fn files(path: PathBuf) -> Vec<PathBuf> {
    if path.is_dir() { entries(&path).flat_map(files).collect() } else { vec![path] }
}

/// What a file names at the crate's root, `depth` modules above it. Comments and macros may link anywhere.
fn roots(source: &str, depth: usize) -> Vec<&str> {
    let upwards = "super::".repeat(depth);
    let code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
    code.filter(|line| !line.contains("$crate"))
        .flat_map(|line| {
            let paths = line.split("crate::").skip(1);
            let outside = line.strip_prefix("use ").and_then(|path| path.strip_prefix(&upwards));
            paths.chain(outside)
        })
        .filter_map(|path| path.split(|c: char| !c.is_alphanumeric() && c != '_').next())
        .collect()
}

#[test]
fn a_folder_uses_only_those_before_it() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut faults = Vec::new();
    // The files at the top only gather what the folders define.
    for folder in entries(&src).filter(|path| path.is_dir()) {
        let place = LAYERS.iter().position(|layer| folder.ends_with(layer));
        let allowed = &LAYERS[..=place.unwrap_or_else(|| panic!("{folder:?} is no layer"))];
        for file in files(folder) {
            let name = file.strip_prefix(&src).unwrap();
            let depth = name.iter().count() - usize::from(name.ends_with("mod.rs"));
            for root in roots(&fs::read_to_string(&file).unwrap(), depth) {
                if root != "say" && !allowed.contains(&root) {
                    faults.push(format!("{} uses crate::{root}", name.display()));
                }
            }
        }
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn every_way_of_naming_another_folder_is_seen() {
    let source =
        "use crate::{Text, say};\nuse super::super::tasks;\nuse super::near;\ncrate::rules::f()";
    assert_eq!(roots(source, 2), ["", "tasks", "rules"]);
}
