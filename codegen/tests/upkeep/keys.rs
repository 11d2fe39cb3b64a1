//! No key is accepted and ignored: a change to any key of the schemas changes the generated Rust.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};

/// The keys that are for loading, the reference or translators' sheets, and are tested there.
const ELSEWHERE: [&str; 15] = [
    "comarc.format",
    "comarc.title",
    "comarc.retired_messages",
    "comarc.credit",
    "messages.sources",
    "messages.uses",
    "messages.retired",
    "messages.used_by",
    "MessageEntry.formerly",
    // These only refuse values.
    "AttributeEntry.pattern",
    "AttributeEntry.values",
    "FactEntry.pattern",
    "FactEntry.values",
    // These are for other standards, whose tests compile the code that they give.
    "ProductionEntry.list",
    "codes.rust_name",
];

/// A file of each kind with every key, and in each list an entry that nothing refers to.
fn files() -> Vec<(&'static str, Value)> {
    let (labels, sources) = (json!({ "en": "a" }), json!({ "en": "manual" }));
    let entry = |name: &str, mut keys: Value| {
        keys["name"] = name.into();
        keys["aliases"] = json!([format!("old-{name}")]);
        (keys["labels"], keys["sources"]) = (labels.clone(), sources.clone());
        keys
    };
    let text = json!({ "labels": labels, "sources": sources });
    let plain = |name: &str| json!({ "name": name, "labels": labels });
    let with = |mut entry: Value, keys: Value| {
        entry.as_object_mut().unwrap().extend(keys.as_object().unwrap().clone());
        entry
    };
    let declared =
        |name| json!({ "name": name, "type": "number", "default": 1, "description": "a" });
    let (attributes, set) = (json!([declared("unused"), declared("size")]), json!({ "size": 2 }));
    let model = json!({ "en": "model" });
    let judged =
        json!({ "grammar": "sum", "syntax_rule": "own", "max_length": 9, "repeatable": true });
    let placed = |code: &str, keys| with(json!({ "code": code, "fields": ["100", "200"] }), keys);
    let rule = |name: &str| with(plain(name), json!({ "severity": "error", "right": "a" }));
    let message = |name: &str| json!({ "name": name, "plural": "n", "labels": { "en": "{n}" }, "sources": sources });
    vec![
        (
            "comarc.yaml",
            json!({ "edition": "1", "languages": [
            { "tag": "en", "name": "English" },
            { "tag": "sl", "name": "slovenščina" },
            { "tag": "hr", "name": "hrvatski", "codes": ["hrv"], "fallback": "sl" },
        ] }),
        ),
        (
            "codes/a.yaml",
            json!({
                "name": "kind", "aliases": ["sort"], "sources": model, "title": text, "note": text,
                "open": true, "default": "b", "attributes": attributes,
                "groups": [entry("empty", json!({})), plain("all")],
                "codes": [
                    entry("one", json!({
                        "code": "a", "group": "all", "note": text, "attributes": set,
                        "deprecated": { "since": "1", "replaced_by": "b" },
                    })),
                    with(plain("two"), json!({ "code": "b", "group": "all" })),
                ],
            }),
        ),
        (
            "codes/b.yaml",
            json!({ "name": "unused", "codes": [with(plain("one"), json!({ "code": "a" }))] }),
        ),
        (
            "fields/a.yaml",
            json!({
                "sources": model, "syntax_rule": "usual", "field_attributes": attributes,
                "subfield_attributes": attributes, "element_attributes": attributes,
                "fields": [
                    with(plain("first"), json!({ "tag": "100" })),
                    with(plain("second"), json!({ "tag": "200" })),
                    with(plain("third"), json!({ "tag": "300" })),
                    entry("last", json!({ "tag": "400", "first_indicator": "kind", "second_indicator": "kind", "attributes": set })),
                ],
                "subfields": [
                    with(entry("whole", judged.clone()), placed("a", json!({
                        "misplaced_in": ["300"], "judged_if_starts_with": "plus", "attributes": set, "list": "kind",
                        "overrides": { "200": { "repeatable": false, "max_length": 5, "judged": false, "attributes": { "size": 3 } } },
                    }))),
                    with(plain("split"), placed("b", json!({
                        "grammar": "sum", "judged": true, "element_separator": "/", "elements_judged": true,
                        "elements": [with(entry("part", judged), json!({ "code": "a", "list": "kind", "attributes": set })), with(plain("rest"), json!({ "code": "b" }))],
                    }))),
                ],
            }),
        ),
        (
            "grammars/a.yaml",
            json!({
                "name": "sum", "aliases": ["total"], "sources": model, "title": text,
                "tokens": [
                    entry("plus", json!({ "text": "+" })),
                    with(plain("comma"), json!({ "text": "," })),
                    with(plain("dot"), json!({ "text": "." })),
                ],
                "rules": [
                    { "name": "sum", "is": "[ plus ] amount [ plus weight ] [ words ]" },
                    entry("amount", json!({ "is": "digit [ comma digit ]", "report": true, "decimal_mark": "comma" })),
                    { "name": "weight", "is": "digit { dot digit }", "report": true, "group_mark": "dot" },
                    { "name": "words", "is": "letter+", "report": true, "split_at": "dot" },
                ],
                "examples": { "good": ["1"], "bad": ["+"], "means": { "2": { "amount": "2" } } },
            }),
        ),
        (
            "grammars/b.yaml",
            json!({
                "name": "unused", "rules": [{ "name": "all", "is": "digit", "report": true }],
            }),
        ),
        (
            "rules.yaml",
            json!({ "sources": model, "rules": [
            entry("unused", json!({ "severity": "error", "wrong": "a", "right": "b", "messages": [message("found")] })),
            rule("usual"),
            rule("own"),
        ] }),
        ),
        ("messages/a.yaml", json!({ "sources": model, "messages": [message("said")] })),
        (
            "phrases.yaml",
            json!({ "sources": model, "phrases": [plain("or"), with(plain("end"), text.clone())] }),
        ),
        (
            "facts.yaml",
            json!({ "facts": [{ "name": "most", "type": "number", "value": "1", "description": "a" }] }),
        ),
    ]
}

/// Each key in `value`: as `Definition.key`, and as a pointer.
fn keys(
    schemas: &Value,
    (owner, schema): (&str, &Value),
    value: &Value,
    at: &str,
) -> Vec<(String, String)> {
    let mut found = Vec::new();
    if let Some(name) = schema["$ref"].as_str().and_then(|it| it.rsplit('/').next()) {
        return keys(schemas, (name, &schemas["definitions"][name]), value, at);
    }
    for inner in ["allOf", "anyOf"].iter().flat_map(|it| schema[it].as_array()).flatten() {
        found.extend(keys(schemas, (owner, inner), value, at));
    }
    for (index, item) in value.as_array().into_iter().flatten().enumerate() {
        found.extend(keys(schemas, (owner, &schema["items"]), item, &format!("{at}/{index}")));
    }
    for (key, inner) in value.as_object().into_iter().flatten() {
        let (property, at) = (schema["properties"].get(key), format!("{at}/{key}"));
        found.extend(property.map(|_| (format!("{owner}.{key}"), at.clone())));
        let schema = property.unwrap_or(&schema["additionalProperties"]);
        found.extend(keys(schemas, (owner, schema), inner, &at));
    }
    found
}

/// Other values, of which one should be valid. `null` leaves the key out.
fn alternatives(value: &Value) -> Vec<Value> {
    match value {
        Value::Bool(flag) => vec![(!flag).into()],
        Value::Number(number) => vec![(number.as_u64().unwrap() + 1).into()],
        Value::String(text) => {
            let others =
                ["q", "500", "own", "empty", "size", "warning", "page", "letter", "sq", "unused"];
            [format!("{text}1").into(), Value::Null]
                .into_iter()
                .chain(others.map(Value::from))
                .collect()
        }
        Value::Array(items) => {
            let without = |index| [&items[..index], &items[index + 1..]].concat().into();
            let mut reordered = items.clone();
            reordered[1.min(items.len() - 1)..].reverse();
            (0..items.len()).rev().map(without).chain([reordered.into()]).collect()
        }
        _ => vec![Value::Null, json!({ "en": "b" })],
    }
}

/// Runs the generator without rustfmt, and gives what it printed.
fn generate(folder: &Path, more: &[&str]) -> String {
    let mut generator = Command::new(env!("CARGO_BIN_EXE_comarc-codegen"));
    generator.args(["generate", "--spec", "spec", "--out", "out"]).args(more);
    let output = generator.env("RUSTFMT", folder.join("absent")).current_dir(folder).output();
    String::from_utf8(output.unwrap().stderr).unwrap()
}

#[test]
#[ignore = "runs the generator some hundred times"]
fn every_key_changes_the_generated_code() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let write = |name: &str, file: &Value| {
        let path = folder.join("spec").join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, file.to_string().replace(":null", ": ")).unwrap();
    };
    files().iter().for_each(|(name, file)| write(name, file));
    let printed = generate(folder, &[]);
    assert!(printed.contains("files changed"), "{printed}");
    comarc_codegen::Spec::schemas(folder.join("schema")).write().unwrap();

    let (mut all, mut effective) = (BTreeSet::new(), BTreeSet::from(ELSEWHERE.map(String::from)));
    for (name, file) in files() {
        let kind = name.split(['/', '.']).next().unwrap();
        let schema = fs::read(folder.join(format!("schema/{kind}.schema.json"))).unwrap();
        let schema: Value = serde_json::from_slice(&schema).unwrap();
        let definitions = schema["definitions"].as_object().into_iter().flatten();
        for (owner, definition) in
            definitions.map(|(name, it)| (&**name, it)).chain([(kind, &schema)])
        {
            let properties = definition["properties"].as_object().into_iter().flatten();
            all.extend(properties.map(|(key, _)| format!("{owner}.{key}")));
        }
        for (key, pointer) in keys(&schema, (kind, &schema), &file, "") {
            let changes_the_code = |value: Value| {
                let mut changed = file.clone();
                let old = std::mem::replace(changed.pointer_mut(&pointer).unwrap(), value);
                if key == "TokenEntry.name" {
                    // It cannot change without the rules that use it.
                    let renamed = file.to_string().replace(old.as_str().unwrap(), "other");
                    changed = serde_json::from_str(&renamed).unwrap();
                }
                write(name, &changed);
                generate(folder, &["--check"]).contains(".rs (on disk)")
            };
            let values = alternatives(file.pointer(&pointer).unwrap());
            if !effective.contains(&key) && values.into_iter().any(changes_the_code) {
                effective.insert(key);
            }
        }
        write(name, &file);
    }
    let ignored: Vec<_> = all.difference(&effective).collect();
    assert!(all.len() > 100 && ignored.is_empty(), "untried, or without effect: {ignored:?}");
}
