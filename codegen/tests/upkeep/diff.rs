//! `comarc-codegen diff`.

use std::fs;

use serde_json::{Value, json};

use crate::{Desk, FACTS, LIST, data};

fn report(old: &Desk, new: &Desk) -> Value {
    serde_json::from_str(&new.spec().changes_since(&old.spec()).to_json()).unwrap()
}

/// Each change as its class, action, key and property.
fn changes(old: &Desk, new: &Desk) -> Vec<String> {
    let line = |change: &Value| {
        let parts = ["class", "action", "key", "property", "language"];
        parts.iter().filter_map(|part| change[part].as_str()).collect::<Vec<_>>().join(" ")
    };
    report(old, new)["changes"].as_array().unwrap().iter().map(line).collect()
}

fn edited(edits: &[(&str, &str)]) -> Desk {
    edits.iter().fold(Desk::new(), |desk, (old, new)| desk.edit(old, new))
}

/// Asserts how an edit is classed, and how taking it back is.
#[track_caller]
fn classes(edits: &[(&str, &str)], forward: &[&str], back: &[&str]) {
    let (old, new) = (Desk::new(), edited(edits));
    assert_eq!(changes(&old, &new), forward);
    assert_eq!(changes(&new, &old), back);
}

#[test]
fn adding_is_additive_and_removing_breaks() {
    let additions = [
        (
            "\ncodes:\n",
            "  - { code: g, name: green, group: plain, labels: { en: green } }",
            "code/colour/g",
        ),
        ("groups:\n", "  - { name: shiny, labels: { en: shiny } }", "group/colour/shiny"),
        ("languages:\n", "  - { tag: sq, name: shqip }", "language/sq"),
        (
            "elements:\n",
            "      - { code: t, name: tint, labels: { en: tint } }",
            "element/mixture/t",
        ),
        (
            "model }\nrules:\n",
            "  - { name: dry, severity: warning, right: x, labels: { en: dry } }",
            "rule/dry",
        ),
        ("facts:\n", "  - { name: size, type: size, value: 1, description: Size. }", "fact/size"),
        (
            "attributes:\n",
            "  - { name: hue, type: text, default: x, description: Hue. }",
            "attribute/colour/hue",
        ),
    ];
    for (place, entry, key) in additions {
        let (added, removed) = (format!("additive added {key}"), format!("breaking removed {key}"));
        classes(&[(place, &format!("{place}{entry}\n"))], &[&added], &[&removed]);
    }
}

#[test]
fn an_addition_that_may_reject_or_reinterpret_a_valid_record_is_to_be_reviewed() {
    classes(
        &[(r#"batch, fields: ["010"]"#, r#"batch, fields: ["010", "020"]"#)],
        &["review added subfield/020/b"],
        &["breaking removed subfield/020/b"],
    );
    let additions = [
        ("\nfields:\n", "  - { tag: 030, name: lid, labels: { en: lid } }", "field/030"),
        (
            "model }\nrules:\n",
            "  - { name: dry, severity: error, right: x, labels: { en: dry } }",
            "rule/dry",
        ),
    ];
    for (place, entry, key) in additions {
        let (added, removed) = (format!("review added {key}"), format!("breaking removed {key}"));
        classes(&[(place, &format!("{place}{entry}\n"))], &[&added], &[&removed]);
    }
    let open = ("title:", "open: true\ntitle:");
    let green = "\ncodes:\n  - { code: g, name: green, group: plain, labels: { en: green } }\n";
    let with_green = edited(&[open, ("\ncodes:\n", green)]);
    assert_eq!(changes(&edited(&[open]), &with_green), ["review added code/colour/g"]);
}

#[test]
fn a_new_replacement_and_a_code_that_returns_are_to_be_reviewed() {
    let retired =
        |keys| edited(&[("name: red", &format!("name: red\n    deprecated: {{ {keys} }}"))]);
    assert_eq!(
        changes(&retired("since: 2"), &retired("since: 2, replaced_by: k")),
        ["review added code/colour/r replaced_by"]
    );
    assert_eq!(
        changes(&retired("since: 2"), &Desk::new()),
        ["review removed code/colour/r deprecated since"]
    );
}

#[test]
fn a_code_with_a_new_name_and_a_new_label_is_to_be_reviewed() {
    let rust = edited(&[("name: red", "name: rust\n    aliases: [red]"), ("en: red", "en: rust")]);
    assert_eq!(changes(&Desk::new(), &rust)[0], "review changed code/colour/r meaning");
}

#[test]
fn a_translation_left_behind_is_named() {
    let corrected = edited(&[("sl: rdeča", "sl: rožnata")]);
    let notes = corrected.spec().changes_since(&Desk::new().spec()).to_string();
    assert!(notes.contains("`rožnata`; check it in sr-Cyrl, en\n"), "{notes}");
    assert!(notes.ends_with("patch"), "{notes}");

    let reworded = corrected.edit("en: red", "en: pink");
    assert_eq!(
        changes(&Desk::new(), &reworded),
        [
            "review changed code/colour/r label sr-Cyrl",
            "wording changed code/colour/r label en",
            "wording changed code/colour/r label sl",
        ]
    );
}

#[test]
fn a_removed_list_or_token_breaks() {
    let with_list = Desk::new();
    let list = "{ name: size, codes: [{ code: s, name: small, labels: { en: small } }] }";
    fs::write(with_list.file("codes/size.yaml"), list).unwrap();
    assert_eq!(changes(&with_list, &Desk::new()), ["breaking removed list/size"]);

    let token = "  - { name: dash, text: \"-\", labels: { en: dash } }\n";
    assert_eq!(
        changes(&Desk::new(), &edited(&[(token, ""), (" [ dash number ]", "")])),
        ["breaking removed token/batch/dash", "review changed production/batch/batch definition"]
    );
}

#[test]
fn a_tighter_limit_breaks_and_a_looser_one_does_not() {
    let limits = [
        ("max_length: 9", "max_length: 8", "subfield/010/b max_length"),
        ("max_length: 3", "max_length: 2", "element/mixture/s max_length"),
        ("severity: warning", "severity: error", "rule/odd-shape severity"),
        ("report: true", "report: false", "production/batch/number report"),
        (
            "repeatable: true",
            "repeatable: true, overrides: { 020: { repeatable: false } }",
            "subfield/020/a repeatable",
        ),
    ];
    for (loose, tight, what) in limits {
        let [tighter, looser] = ["breaking", "additive"].map(|it| format!("{it} changed {what}"));
        classes(&[(loose, tight)], &[&tighter], &[&looser]);
    }
    classes(
        &[(", max_length: 9", "")],
        &["additive removed subfield/010/b max_length"],
        &["breaking added subfield/010/b max_length"],
    );
    classes(
        &[("title:", "open: true\ntitle:")],
        &["additive changed list/colour open"],
        &["breaking changed list/colour open"],
    );
    classes(
        &[("grammar: batch", "grammar: batch, misplaced_in: [020]")],
        &["breaking added misplaced-subfield/020/batch"],
        &["additive removed misplaced-subfield/020/batch"],
    );
}

#[test]
fn a_new_name_needs_an_alias() {
    let broken = ["breaking renamed code/colour/r name"];
    classes(&[("name: red", "name: ruby")], &broken, &broken);
    classes(
        &[("name: red", "name: ruby\n    aliases: [red]")],
        &["additive renamed code/colour/r name"],
        &broken,
    );
    classes(
        &[("name: red", "name: red\n    aliases: [ruby]")],
        &["breaking changed code/colour/r oldest name", "additive added code/colour/r alias"],
        &["breaking removed code/colour/r alias"],
    );
    let hue = edited(&[("name: colour", "name: hue"), ("list: colour", "list: hue")]);
    assert_eq!(changes(&Desk::new(), &hue)[0], "breaking renamed list/hue name");
}

#[test]
fn codes_that_trade_names_break() {
    let traded = edited(&[(r#""r""#, "@"), (r#""k""#, r#""r""#), ("@", r#""k""#)]);
    assert_eq!(
        changes(&Desk::new(), &traded)[..2],
        ["breaking renamed code/colour/k name", "breaking renamed code/colour/r name"]
    );
}

#[test]
fn mentions_of_a_renamed_thing_are_no_further_change() {
    let renamed = edited(&[
        ("name: colour", "name: hue\naliases: [colour]"),
        ("list: colour", "list: hue"),
        ("name: plain", "name: matt, aliases: [plain]"),
        ("group: plain", "group: matt"),
        ("name: batch\n", "name: lot\naliases: [batch]\n"),
        ("grammar: batch", "grammar: lot"),
        ("name: dash", "name: hyphen, aliases: [dash]"),
        ("[ dash", "[ hyphen"),
        ("name: odd-shape", "name: odd\n    aliases: [odd-shape]"),
        ("rule: odd-shape", "rule: odd"),
        ("name: paint", "name: coat, aliases: [paint]"),
    ]);
    let keys = [
        "grammar/lot",
        "group/hue/matt",
        "list/hue",
        "rule/odd",
        "subfield/coat",
        "token/lot/hyphen",
    ];
    assert_eq!(
        changes(&Desk::new(), &renamed),
        keys.map(|key| format!("additive renamed {key} name"))
    );
}

#[test]
fn other_edits_are_classed_by_what_they_can_harm() {
    let edits = [
        (
            "digit+",
            "( digit | letter )+",
            "review changed production/batch/number definition",
            "minor",
        ),
        (r#"text: "-""#, r#"text: "+""#, "breaking changed token/batch/dash text", "major"),
        ("value: 3", "value: 4", "breaking changed fact/most-coats value", "major"),
        ("type: number", "type: size", "breaking changed fact/most-coats type", "major"),
        ("sl: barva", "sl: odtenek", "wording changed list/colour title sl", "patch"),
        (
            "sr: secondary",
            "sr: manual",
            "wording changed code/colour/k label source sr-Cyrl",
            "patch",
        ),
        ("en: tin", "en: tin, mk: лименка", "wording added field/010 label mk", "patch"),
        (r#"["1"]"#, r#"["1", "2"]"#, "wording added good-example/batch/2", "patch"),
        (
            "name: red",
            "name: red\n    attributes: { is-warm: true }",
            "breaking changed code/colour/r attribute is-warm",
            "major",
        ),
        (
            "name: red",
            "name: red\n    deprecated: { since: 2 }",
            "additive added code/colour/r deprecated since",
            "minor",
        ),
    ];
    for (old, new, change, bump) in edits {
        let (old, new) = (Desk::new(), edited(&[(old, new)]));
        assert_eq!(changes(&old, &new), [change]);
        assert_eq!(report(&old, &new)["bump"], bump);
    }
}

#[test]
fn a_narrowed_grammar_names_a_value_that_it_lost() {
    let notes =
        edited(&[("digit+", "digit")]).spec().changes_since(&Desk::new().spec()).to_string();
    assert!(
        notes.starts_with("### Breaking\n\n- grammar `batch`: `11` is no longer valid"),
        "{notes}"
    );
}

#[test]
fn order_layout_and_file_names_are_no_change() {
    let english = "  - { tag: en, name: English }\n";
    let desk = edited(&[
        (english, ""),
        ("languages:\n", &format!("languages: # English first\n{english}")),
        (r#"["010", "020"]"#, "[020, 010]"),
        ("number [ dash number ]", "number [dash  number]"),
    ]);
    let list = desk.text(LIST);
    let [head, red, black] = list.split("  - code:").collect::<Vec<_>>()[..] else { panic!() };
    fs::write(desk.file("codes/z.yaml"), [head, black, red].join("  - code:")).unwrap();
    fs::remove_file(desk.file(LIST)).unwrap();
    assert_eq!(
        report(&Desk::new(), &desk),
        json!({ "bump": "none", "breaking": false, "changes": [] })
    );
}

#[test]
fn the_program_prints_release_notes_or_json() {
    let desk = edited(&[("max_length: 9", "max_length: 8"), ("sr: црвена", "sr: румена")]);
    fs::rename(Desk::new().path("spec"), desk.path("old")).unwrap();
    let notes = "\
### Breaking

- subfield `010/b`: max_length changed from `9` to `8`

### Wording only

- code `colour/r`: label in sr-Cyrl changed from `црвена` to `румена`

Version bump needed: major
";
    assert_eq!(desk.run("diff old spec"), (1, notes.to_owned()));

    let (status, printed) = desk.run("diff spec old --format json");
    let label = json!({
        "class": "wording", "key": "code/colour/r", "property": "label", "language": "sr-Cyrl",
        "action": "changed", "old": "румена", "new": "црвена",
        "message": "label in sr-Cyrl changed from `румена` to `црвена`",
    });
    assert_eq!(
        (status, &serde_json::from_str::<Value>(&printed).unwrap()["changes"][1]),
        (0, &label)
    );

    assert_eq!(desk.run("diff nowhere spec").0, 2);
    fs::copy(data("stored/v1.csv"), desk.file(FACTS)).unwrap();
    assert!(desk.run("diff old spec").1.contains("facts.yaml:"));
}
