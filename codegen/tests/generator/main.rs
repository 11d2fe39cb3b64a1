//! The generator, used as a library and as a program on small specs of its own.

mod build_script;
mod compiles;
mod editions;
mod faults;
mod faulty_grammars;
mod layout;
mod limits;
mod other_standards;
mod plurals;
mod program;
mod saved_files;
mod warnings;

/// Only for `cargo fmt`; it is compiled against generated code.
#[cfg(false)]
mod consumer;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use comarc_codegen::{Error, Fault, Spec, Target};
use tempfile::TempDir;

const ROOT: &str = "\
languages:
  - { tag: sl, name: slovenščina }
  - { tag: bg, name: български }
  - { tag: sr-Cyrl, name: српски }
  - { tag: sr-Latn, name: srpski }
  - { tag: en, name: English }
";

/// A list in its shortest form: no title, and a group that is not declared.
const LIST: &str = r#"name: physical-form
sources: { sl: manual, bg: manual, sr: model, en: model }   # где je napisano
codes:
  - code: "lz"
    name: other-computer-file
    group: computer-file
    labels: { sl: drugo, bg: друго, sr: друго, en: other }
    sources: { bg: model }
"#;

fn fixture() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/generator/fixture")
}

fn one_line(fault: &Fault) -> String {
    let file = fault.path().file_name().unwrap().display();
    format!("{file}:{}:{}: {}", fault.line(), fault.column(), fault.message())
}

/// A temporary folder with a spec in `spec`, which starts as only a root file.
struct Workshop(TempDir);

impl Workshop {
    fn new() -> Self {
        Self(TempDir::new().unwrap()).with("comarc.yaml", ROOT)
    }

    fn with(self, name: &str, contents: impl AsRef<[u8]>) -> Self {
        let path = self.path("spec").join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
        self
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The generated Rust, by its path inside `src/generated`.
    fn rust_files(&self) -> BTreeMap<String, String> {
        let folders = ["", "grammars/", "lists/", "support/"].into_iter();
        let names = folders.flat_map(|folder| {
            let entries = fs::read_dir(self.path("out/src/generated").join(folder)).unwrap();
            entries.map(move |it| format!("{folder}{}", it.unwrap().file_name().display()))
        });
        let read = |name: String| (name.clone(), self.read(&format!("out/src/generated/{name}")));
        names.filter(|name| name.ends_with(".rs")).map(read).collect()
    }

    /// Generates the spec in `folder` into `out`.
    fn generate_from(&self, folder: &Path) {
        let spec = Spec::load(folder).unwrap_or_else(|error| panic!("{error}"));
        spec.generate(&Target::new(self.path("out"))).write().unwrap();
    }

    fn generate(self) -> Self {
        self.generate_from(&self.path("spec"));
        self
    }

    /// Each fault as `file:line:column: message`.
    fn faults(&self) -> Vec<String> {
        let faults = match Spec::load(self.path("spec")) {
            Ok(_) => return Vec::new(),
            Err(Error::Faults(faults)) => faults,
            Err(other) => panic!("{other}"),
        };
        assert!(faults.to_string().contains("the spec has"));
        faults.iter().map(one_line).collect()
    }

    /// Each warning in the same form. The spec must have no fault.
    #[track_caller]
    fn warnings(&self) -> Vec<String> {
        let spec = Spec::load(self.path("spec")).unwrap_or_else(|error| panic!("{error}"));
        spec.warnings().map(one_line).collect()
    }

    /// Asserts that the faults are exactly those that start so, in this order.
    #[track_caller]
    fn has_faults(&self, starts: &[&str]) {
        let faults = self.faults();
        let agree = faults.iter().zip(starts).all(|(fault, start)| fault.starts_with(start));
        assert!(agree && faults.len() == starts.len(), "the faults are:\n{}", faults.join("\n"));
    }
}
