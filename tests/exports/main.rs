//! What `comarc-codegen export` writes for the real spec, held against the crates made from it.

mod grammars;
mod patterns;
mod samples;
mod shape;
mod spec_limits;

use std::collections::HashMap;
use std::path::Path;
use std::sync::LazyLock;

use comarc_codegen::Spec;
use serde_json::Value;

static REAL: LazyLock<Export> = LazyLock::new(|| Export::of("../spec", "comarc-h.json"));
/// Has what the real spec lacks, such as an open list in an element.
static AWKWARD: LazyLock<Export> =
    LazyLock::new(|| Export::of("../codegen/tests/export/awkward", "a-title-b-amp-b.json"));

struct Export {
    files: HashMap<String, String>,
    document: Value,
}

impl Export {
    fn of(spec: &str, document: &str) -> Self {
        let out = tempfile::tempdir().unwrap();
        let spec = Spec::load(Path::new(env!("CARGO_MANIFEST_DIR")).join(spec)).unwrap();
        let written = spec.export(out.path()).write().unwrap();
        let read = |path: &Path| {
            let name = path.file_name().unwrap().display().to_string();
            (name, std::fs::read_to_string(path).unwrap())
        };
        let files: HashMap<_, _> = written.iter().map(|file| read(file.path())).collect();
        Self { document: serde_json::from_str(&files[document]).unwrap(), files }
    }

    fn avram(&self, language: &str) -> Value {
        serde_json::from_str(&self.files[&format!("avram.{language}.json")]).unwrap()
    }
}

fn items(array: &Value) -> &[Value] {
    array.as_array().unwrap()
}

fn text(string: &Value) -> &str {
    string.as_str().unwrap()
}

/// The entry of `array` with this name.
fn named<'a>(array: &'a Value, name: &str) -> &'a Value {
    items(array).iter().find(|entry| entry["name"] == name).unwrap()
}
