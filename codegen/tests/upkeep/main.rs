//! The commands that keep a spec up over the years: `diff`, `labels` and `schema`.

mod compiler;
mod diff;
mod gettext;
mod keys;
mod labels;
mod labels_review;
mod plural_forms;
mod saved_sheets;
mod schema;
mod sync;
mod wrong_column;
mod yaml_styles;

/// Only for `cargo fmt`; it is compiled against generated code.
#[cfg(false)]
mod old_program;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use comarc_codegen::Spec;
use tempfile::TempDir;

const NOTHING: &str = "labels changed: 0, confirmed: 0\n";
const ROOT: &str = "comarc.yaml";
const LIST: &str = "codes/colour.yaml";
const FIELDS: &str = "fields/fields.yaml";
const GRAMMAR: &str = "grammars/batch.yaml";
const RULES: &str = "rules.yaml";
const FACTS: &str = "facts.yaml";
const FILES: [&str; 6] = [ROOT, LIST, FIELDS, GRAMMAR, RULES, FACTS];

fn data(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/upkeep").join(name)
}

/// A temporary folder with a copy of the fixture in `spec`.
struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        let desk = Self(TempDir::new().unwrap());
        for name in FILES {
            let text = fs::read_to_string(data("fixture").join(name)).unwrap();
            fs::create_dir_all(desk.file(name).parent().unwrap()).unwrap();
            fs::write(desk.file(name), text.replace("\r\n", "\n")).unwrap();
        }
        desk
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn file(&self, name: &str) -> PathBuf {
        self.path("spec").join(name)
    }

    fn text(&self, name: &str) -> String {
        fs::read_to_string(self.file(name)).unwrap()
    }

    fn files(&self) -> BTreeMap<&str, Vec<u8>> {
        FILES.into_iter().map(|name| (name, fs::read(self.file(name)).unwrap())).collect()
    }

    /// Replaces `old` wherever a spec file has it.
    #[track_caller]
    fn edit(self, old: &str, new: &str) -> Self {
        assert!(FILES.iter().any(|name| self.text(name).contains(old)), "no file has `{old}`");
        for name in FILES {
            fs::write(self.file(name), self.text(name).replace(old, new)).unwrap();
        }
        self
    }

    /// Adds a message with plural forms, which only Slovenian and English have yet.
    fn with_plural(self) -> Self {
        let message = "
      - name: tins
        plural: n
        formerly: { one: tin }
        sources: { sl: model }
        labels:
          en: { one: a tin, other: '{n} tins' }
          sl:
            one: '{n} doza'
            two: '{n} dozi' # the dual
            few: '{n} doze'
            other: '{n} doz'
      - name: comma";
        self.edit("\n      - name: comma", message)
    }

    #[track_caller]
    fn spec(&self) -> Spec {
        Spec::load(self.path("spec")).unwrap_or_else(|error| panic!("{error}"))
    }

    /// The exit status, and all that the program printed.
    fn run(&self, arguments: &str) -> (i32, String) {
        let output = Command::new(env!("CARGO_BIN_EXE_comarc-codegen"))
            .current_dir(self.0.path())
            .args(arguments.split(' '))
            .output()
            .unwrap();
        let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        (output.status.code().unwrap(), printed)
    }

    /// The CSV sheet of a language.
    fn export(&self, language: &str) -> String {
        self.export_as("out.csv", language)
    }

    fn export_as(&self, name: &str, language: &str) -> String {
        assert_eq!(self.run(&format!("labels export --lang {language} {name} --force")).0, 0);
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn try_import(&self, sheet: impl AsRef<[u8]>) -> (i32, String) {
        fs::write(self.path("in.csv"), sheet).unwrap();
        self.run("labels import in.csv")
    }

    #[track_caller]
    fn import(&self, sheet: impl AsRef<[u8]>) -> String {
        let (status, printed) = self.try_import(sheet);
        assert_eq!(status, 0, "{printed}");
        printed
    }

    /// Asserts that the import fails with `problem`, and writes nothing.
    #[track_caller]
    fn refuses(&self, sheet: impl AsRef<[u8]>, problem: &str) {
        let before = self.files();
        let (status, printed) = self.try_import(sheet);
        assert!(status == 1 && printed.contains(problem), "{printed}");
        assert!(self.files() == before);
    }
}
