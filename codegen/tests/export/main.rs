//! `comarc-codegen export` on small specs. The workspace's `tests/exports` tries the real one.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use comarc_codegen::{IriBase, Spec};
use serde_json::{Value, json};

const MARKUP: &str =
    "\"q\" 'a' \\ </script><!--<script> <b>bold</b> &amp; $& {x}\nsecond\u{2028}line";
const ENGLISH_ONLY: &str = "languages: [{ tag: en, name: English }]\n";

fn awkward() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/export/awkward")
}

fn run(spec: &Path, out: &Path) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_comarc-codegen"));
    command.args(["export", "--spec"]).arg(spec).arg("--out").arg(out).output().unwrap()
}

/// The text of each exported file, by its name.
fn export(spec: &Path) -> BTreeMap<String, String> {
    let out = tempfile::tempdir().unwrap();
    let ran = run(spec, out.path());
    assert!(ran.status.success(), "{}", String::from_utf8_lossy(&ran.stderr));
    let read = |file: fs::DirEntry| {
        (file.file_name().into_string().unwrap(), fs::read_to_string(file.path()).unwrap())
    };
    let files = fs::read_dir(out.path()).unwrap().map(Result::unwrap);
    files.filter(|file| !file.file_name().to_string_lossy().starts_with('.')).map(read).collect()
}

fn awkward_json(name: &str) -> Value {
    serde_json::from_str(&export(&awkward())[name]).unwrap()
}

fn spec_with_root(root: &str) -> tempfile::TempDir {
    let spec = tempfile::tempdir().unwrap();
    fs::write(spec.path().join("comarc.yaml"), root).unwrap();
    spec
}

#[test]
fn files_are_named_for_the_title_the_languages_and_the_grammars() {
    let names: Vec<_> = export(&awkward()).into_keys().collect();
    let wanted = "a-title-b-amp-b.json a-title-b-amp-b.ttl avram.en.json avram.mk.json index.html \
        knot.abnf labels.en.json labels.mk.json labels.properties labels_en.properties \
        labels_mk.properties tie.abnf";
    assert_eq!(names.join(" "), wanted);
}

#[test]
fn a_spec_needs_only_a_language() {
    let files = export(spec_with_root(ENGLISH_ONLY).path());
    assert_eq!(files["labels.en.json"], "{}\n");
    assert!(files.contains_key("spec.json") && files.contains_key("spec.ttl"));
}

#[test]
fn a_long_title_still_gives_a_file_name() {
    let files = export(spec_with_root(&format!("{ENGLISH_ONLY}title: {}", "𝒜".repeat(999))).path());
    assert_eq!(files.len(), 7);
}

#[test]
fn two_runs_give_the_same_bytes() {
    assert_eq!(export(&awkward()), export(&awkward()));
}

#[test]
fn a_faulty_spec_writes_nothing() {
    let spec = spec_with_root("languages: []");
    let out = spec.path().join("out");
    assert_eq!(run(spec.path(), &out).status.code(), Some(1));
    assert!(!out.exists());
}

#[test]
fn a_folder_that_cannot_be_written_is_named() {
    let spec = spec_with_root(ENGLISH_ONLY);
    let ran = run(spec.path(), &spec.path().join("comarc.yaml"));
    assert_eq!(ran.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&ran.stderr).contains("comarc.yaml"));
}

#[test]
fn a_former_grammar_is_removed_and_a_hand_written_one_stays() {
    let out = tempfile::tempdir().unwrap();
    let (former, own) = (out.path().join("former.abnf"), out.path().join("own.abnf"));
    fs::write(&former, &export(&awkward())["knot.abnf"]).unwrap();
    fs::write(&own, "own = DIGIT\n").unwrap();
    assert!(run(&awkward(), out.path()).status.success());
    assert_eq!((former.exists(), own.exists()), (false, true));
}

#[test]
fn json_has_each_label_in_every_language_with_its_source() {
    let document = awkward_json("a-title-b-amp-b.json");
    let codes = &document["lists"][1]["codes"];
    let wanted = json!({
        "code": "%#+",
        "name": "markup",
        "aliases": [],
        "group": null,
        "labels": { "en": MARKUP, "mk": MARKUP },
        "sources": { "en": "translator", "mk": "fallback" },
        "note": null,
        "attributes": {},
        "deprecated": null,
    });
    assert_eq!(codes[0], wanted);
    assert_eq!(codes[1]["labels"]["mk"], "точка");
    assert_eq!(
        codes[2]["deprecated"],
        json!({ "since": "2027", "replaced_by": ".", "replacements": ["."] })
    );
}

#[test]
fn avram_enforces_closed_lists_only() {
    let schema = awkward_json("avram.mk.json");
    let field = &schema["fields"]["900"];
    assert_eq!(field["subfields"]["a"]["codes"], "sign");
    let open = json!({ "code": "b", "label": "mood", "repeatable": true, "_open_codes": "mood" });
    assert_eq!(field["subfields"]["b"], open);
    assert_eq!(field["indicator1"]["codes"]["+"], json!({ "label": "glad" }));
    assert_eq!(field["indicator1"]["codes"]["7"], json!({}));
    assert_eq!(
        field["indicator2"]["codes"],
        json!({ " ": { "label": "off" }, "#": { "label": "off" } })
    );
    let signs = json!({
        "%#+": { "label": MARKUP },
        ".": { "label": "точка" },
        "(": { "label": "bracket", "deprecated": true },
    });
    assert_eq!(schema["codelists"]["sign"]["codes"], signs);
}

#[test]
fn a_label_stays_a_comment_in_abnf() {
    let abnf = &export(&awkward())["knot.abnf"];
    assert!(abnf.contains("; two\n; lines = \"<U+0436>\"<U+000D>x\n"), "{abnf}");
    assert!(
        abnf.contains("; one\n; fake = \"rule\" </script>\nopening-word = %x61.42\n"),
        "{abnf}"
    );
}

#[test]
fn a_label_is_never_markup_in_the_page() {
    let page = &export(&awkward())["index.html"];
    assert!(!page.contains("<b>"));
    assert_eq!(["<script", "</script", "</title"].map(|tag| page.matches(tag).count()), [2, 2, 1]);
    let (_, data) = page.split_once(r#"<script type="application/json">"#).unwrap();
    let data: Value = serde_json::from_str(data.split_once("</script>").unwrap().0).unwrap();
    assert_eq!(data["spec"]["lists"][1]["codes"][0]["labels"]["en"], MARKUP);
}

#[test]
fn a_map_of_labels_falls_back_to_english() {
    let signs = json!({ "%#+": MARKUP, ".": "точка", "(": "bracket" });
    assert_eq!(awkward_json("labels.mk.json")["sign"], signs);
}

#[test]
fn properties_are_ascii_with_their_separators_escaped() {
    let text = &export(&awkward())["labels_mk.properties"];
    assert!(text.is_ascii());
    assert!(text.contains("\nmood.\\:=shy\nmood.\\==\\ \\uD83D\\uDE10 =\n"), "{text}");
}

#[test]
fn skos_claims_no_address_unless_it_is_given_one() {
    let turtle = &export(&awkward())["a-title-b-amp-b.ttl"];
    assert!(turtle.contains("\n<#sign/%28> a skos:Concept ;"), "{turtle}");
    assert!(turtle.contains("dct:isReplacedBy <#sign/%2E> ."), "{turtle}");

    let (spec, out) = (Spec::load(awkward()).unwrap(), tempfile::tempdir().unwrap());
    spec.export_with_base(out.path(), &"https://example.org/h".parse().unwrap()).write().unwrap();
    let based = fs::read_to_string(out.path().join("a-title-b-amp-b.ttl")).unwrap();
    assert_eq!(based, turtle.replace("<#", "<https://example.org/h/"));
    for wrong in ["", "example.org/h/", "https://example.org/a b/", "urn:x> <y", "a:#b#"] {
        assert!(wrong.parse::<IriBase>().is_err(), "{wrong}");
    }
}

#[test]
fn a_control_field_has_no_indicators_and_no_subfields_in_avram() {
    let spec = spec_with_root(ENGLISH_ONLY);
    let fields = "
fields:
  - { tag: '008', name: fixed-data, labels: { en: fixed data } }
  - { tag: '001', name: header, labels: { en: header } }
subfields: [{ code: c, name: level, fields: ['001'], labels: { en: level } }]";
    fs::create_dir(spec.path().join("fields")).unwrap();
    fs::write(spec.path().join("fields/fields.yaml"), fields).unwrap();
    let schema: Value = serde_json::from_str(&export(spec.path())["avram.en.json"]).unwrap();
    let control_field = json!({ "tag": "008", "label": "fixed data", "repeatable": true });
    assert_eq!(schema["fields"]["008"], control_field);
    assert_eq!(schema["fields"]["001"]["subfields"]["c"]["label"], "level");
}
