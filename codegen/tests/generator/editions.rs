//! The edits of a new edition that would make a program silently wrong are refused or named.

use crate::{ROOT, Workshop};

const STATUS: &str = r#"name: status
attributes:
  - { name: held, type: flag, default: true, description: Held. }
  - { name: marc, type: text, values: ["866", "868"], description: A tag. }
  - { name: position, type: text, pattern: "[0-9]|u", description: One position. }
codes:
  - { code: a, name: here, labels: { en: here } }
  - { code: b, name: lost, labels: { en: lost }, attributes: { held: false, marc: "866" } }
"#;

/// The list of statuses with one more code, `c`, that has these further keys.
fn with_code(keys: &str) -> Workshop {
    let code = format!("  - {{ code: c, name: gone, labels: {{ en: gone }}, {keys} }}\n");
    Workshop::new().with("codes/status.yaml", format!("{STATUS}{code}"))
}

#[track_caller]
fn assert_one(found: Vec<String>, place: &str, words: &str) {
    let is_wanted = |line: &String| line.starts_with(place) && line.contains(words);
    assert!(found.len() == 1 && is_wanted(&found[0]), "wanted {place} {words}, found {found:#?}");
}

#[test]
fn an_attribute_takes_only_its_values() {
    with_code(r#"attributes: { marc: "868" }"#).has_faults(&[]);
    let faults = with_code(r#"attributes: { marc: "886" }"#).faults();
    assert_one(faults, "status.yaml:9:", "`marc` cannot be `886`; it must be one of `866`, `868`");
}

#[test]
fn a_pattern_must_match_the_whole_value() {
    with_code("attributes: { position: u }").has_faults(&[]);
    for wrong in ["33", "3u", "\"\"", r#""3\n""#] {
        let faults = with_code(&format!("attributes: {{ position: {wrong} }}")).faults();
        assert_one(faults, "status.yaml:9:", "it must be a match of the pattern `[0-9]|u`");
    }
}

#[test]
fn a_fact_keeps_to_its_values_and_pattern() {
    let faults = |keys: &str| {
        let facts = format!("facts:\n  - {{ name: level, description: Level., {keys} }}\n");
        Workshop::new().with("facts.yaml", facts).faults()
    };
    assert_eq!(faults("type: number, values: [1, 2], value: 02"), [""; 0]);
    for (keys, words) in [
        ("type: number, values: [1, 2], value: 3", "`level` cannot be `3`"),
        ("type: number, values: [1, x], value: 1", "expected a whole number"),
        ("type: number, values: [], value: 1", "`values` allows nothing"),
        ("type: text, pattern: '[0-9]{3}', value: 20", "`level` cannot be `20`"),
        ("type: text, pattern: 'a)|(b', value: a", "the pattern is no regular expression"),
    ] {
        assert_one(faults(keys), "facts.yaml:2:", words);
    }
}

#[test]
fn a_default_keeps_to_its_attributes_values() {
    let list = STATUS.replace("values:", "default: '999', values:");
    let faults = Workshop::new().with("codes/status.yaml", list).faults();
    assert_one(faults, "status.yaml:4:", "`marc` cannot be `999`");
}

#[test]
fn only_a_replacement_with_the_same_flags_is_certain_whatever_its_counterpart() {
    let retire = |by: &str| {
        let attributes = r#"attributes: { held: false, marc: "868" }"#;
        with_code(&format!("{attributes}, deprecated: {{ since: 2027, replaced_by: {by} }}"))
    };
    assert_eq!(retire("b").warnings(), [""; 0]);
    let lost = r#"assert_eq!(Status::from_code("c").unwrap().replaced_by(), Some(Status::Lost));"#;
    retire("b").generate().runs(lost);

    assert_one(
        retire("a").warnings(),
        "status.yaml:9:",
        "`held` is false for `c` and true for `a`",
    );
    retire("a").generate().runs(
        r#"let gone = Status::from_code("c").unwrap();
           assert_eq!((gone.replaced_by(), Code::from(gone).replaced_by()), (None, None));
           assert!(gone.replacements().eq([Status::Here]));"#,
    );
}

#[test]
fn a_code_is_split_into_codes_that_are_in_use() {
    let split = |by: &str| with_code(&format!("deprecated: {{ since: 2027, replaced_by: {by} }}"));
    for (by, words) in [
        ("[a, x]", "there is no code `x`"),
        ("[a, c]", "the code `c` is itself deprecated"),
        ("[a, a]", "the code `a` is repeated"),
    ] {
        assert_one(split(by).faults(), "status.yaml:9:", words);
    }
    let workshop = split("[a, b]").generate();
    let page = workshop.read("out/docs/reference/codes-status.md");
    assert!(page.contains("since 2027; use `a` or `b`."), "{page}");
    workshop.runs(
        r#"let gone = Status::from_code("c").unwrap();
           assert_eq!((gone.replaced_by(), Code::from(gone).replaced_by()), (None, None));
           assert!(gone.replacements().eq([Status::Here, Status::Lost]));
           assert!(Code::from(gone).replacements().map(Code::code).eq(["a", "b"]));
           assert_eq!(Status::Here.replacements().len(), 0);"#,
    );
}

#[test]
fn each_gap_that_sync_left_is_pointed_to() {
    let gap =
        |code| format!("  - {{ code: {code}, name: '???', labels: {{ sl: x, en: '???' }} }}\n");
    let list = format!("{STATUS}{}{}", gap("c"), gap("d"));
    Workshop::new().with("codes/status.yaml", list).has_faults(&[
        "status.yaml:9:22: `sync` left this gap; write a name",
        "status.yaml:9:50: `sync` left this gap; write the English label",
        "status.yaml:10:22: `sync` left this gap; write a name",
        "status.yaml:10:50: `sync` left this gap; write the English label",
    ]);
}

#[test]
fn a_mistyped_language_tag_is_summed_up_at_the_root_file() {
    let code = |n| format!("  - {{ code: {n}, name: n{n}, labels: {{ en: x, bg: ж }} }}\n");
    let list = format!("name: long\ncodes:\n{}", (0..50).map(code).collect::<String>());
    let workshop = Workshop::new().with("comarc.yaml", ROOT.replace("tag: bg", "tag: gb"));
    workshop.with("codes/long.yaml", list).has_faults(&[
        "long.yaml:3:",
        "long.yaml:4:",
        "long.yaml:5:",
        "comarc.yaml:1:1: the spec uses the language `bg` in 50 places",
    ]);
}

#[test]
fn pasted_html_is_named_and_a_standards_own_brackets_are_not() {
    let warnings = |label: &str| {
        let list =
            format!("name: x\ncodes:\n  - {{ code: a, name: a, labels: {{ en: '{label}' }} }}");
        Workshop::new().with("codes/x.yaml", list).warnings()
    };
    for (label, markup) in
        [("<i>large</i>", "<i>"), ("a&nbsp;b", "&nbsp;"), ("<span class=x>a", "<span class=x>")]
    {
        assert_one(warnings(label), "x.yaml:3:", &format!("holds `{markup}`"));
    }
    for label in ["<note>", "<a note>", "a < b > c", "R&D; more"] {
        assert_eq!(warnings(label), [""; 0], "{label}");
    }
}

#[test]
fn a_subfield_too_short_for_its_elements_is_named() {
    let warnings = |keys: &str| {
        let fields = format!(
            "fields: [{{ tag: 900, name: f, labels: {{ en: f }} }}]
subfields:
  - {{ code: g, name: g, fields: [900], labels: {{ en: g }}, element_separator: /, {keys},
      elements: [{{ code: s, name: s, list: status }}, {{ code: t, name: t, list: status }}] }}"
        );
        Workshop::new().with("codes/status.yaml", STATUS).with("fields/f.yaml", fields).warnings()
    };
    assert_eq!(warnings("max_length: 5"), [""; 0]);
    for keys in ["max_length: 4", "overrides: { 900: { max_length: 1 } }"] {
        assert_one(warnings(keys), "f.yaml:3:", "`sa/ta` has 5 characters");
    }
}

#[test]
fn a_generated_crate_states_the_edition_and_carries_the_notice() {
    let workshop = Workshop::new()
        .with("comarc.yaml", format!("{ROOT}edition: 2027\n"))
        .with("NOTICE", "The codes are the committee's.\r\n")
        .generate();
    assert_eq!(workshop.read("out/NOTICE"), "The codes are the committee's.\n");
    workshop.runs(r#"assert_eq!(EDITION, "2027");"#);
}
