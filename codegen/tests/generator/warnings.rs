//! What `lint` catches beyond a spec's shape: false examples, likely slips, and broken YAML.

use comarc_codegen::Spec;

use crate::{LIST, ROOT, Workshop};

/// Asserts that the spec loads, with exactly the warnings that start so.
#[track_caller]
fn warns(workshop: Workshop, starts: &[&str]) {
    let spec = Spec::load(workshop.path("spec")).unwrap_or_else(|error| panic!("{error}"));
    let line = |it: &comarc_codegen::Fault| {
        assert!(it.to_string().starts_with("warning: "));
        format!("{}:{}: {}", it.path().file_name().unwrap().display(), it.line(), it.message())
    };
    let warnings: Vec<_> = spec.warnings().map(line).collect();
    let agree = warnings.iter().zip(starts).all(|(warning, start)| warning.starts_with(start));
    assert!(agree && warnings.len() == starts.len(), "the warnings are {warnings:#?}");
}

fn list(text: impl AsRef<[u8]>) -> Workshop {
    Workshop::new().with("codes/a.yaml", text)
}

#[test]
fn a_file_that_is_not_read() {
    for name in ["codes/b.yaml.txt", "codes/b", "facts.yaml.txt", "rule.yaml", "b.yml"] {
        let file = name.rsplit('/').next().unwrap();
        warns(Workshop::new().with(name, LIST), &[&format!("{file}:1: `{file}` is not read")]);
    }
    warns(Workshop::new().with("code/b.yaml", LIST), &["code:1: `code` is not read"]);
    warns(Workshop::new().with("codes/old/b.yaml", LIST), &["old:1: `old` is not read"]);
    for name in ["README.md", "codes/README.md", "codes/.b.yaml.swp", "schema/codes.schema.json"] {
        warns(Workshop::new().with(name, ""), &[]);
    }
}

#[test]
fn a_label_in_the_wrong_script() {
    let with = |old, new| list(LIST.replace(old, new));
    warns(with("sr: друго", "sr: drugo"), &["a.yaml:7: the label in `sr` is in Latin letters"]);
    warns(with("sl: drugo", "sl: друго"), &["a.yaml:7: the label in `sl` is in Cyrillic"]);
    warns(with("bg: друго", "bg: дpуго"), &["a.yaml:7: the label in `bg` has Cyrillic and Latin"]);
    warns(with("sr: друго, en: other", "sr: Blu-ray DVD, en: Blu-ray disc"), &[]);
    warns(with("sr: друго", "sr: USB-меморија"), &[]);
}

#[test]
fn a_label_cut_off_by_a_comment() {
    let with =
        |label| list(format!("name: a\ncodes:\n- code: a\n  name: a\n  labels:\n    en: {label}"));
    warns(with("issue #1"), &["a.yaml:6: the label ends at ` #`"]);
    warns(with("'issue #1' # checked"), &[]);
    warns(with("C#"), &[]);
}

#[test]
fn a_code_that_two_languages_claim() {
    let root =
        |codes| ROOT.replace("name: български", &format!("name: български, codes: [{codes}]"));
    let claimed = "comarc.yaml:3: the code `SL` is claimed by both `sl` and `bg`";
    warns(Workshop::new().with("comarc.yaml", root("SL")), &[claimed]);
    let shared = root("x").replace("srpski", "srpski, codes: [x, srp]");
    let shared = shared.replace("српски", "српски, codes: [srp]");
    warns(Workshop::new().with("comarc.yaml", shared), &["comarc.yaml:5: the code `x` is claimed"]);
}

#[test]
fn a_code_without_the_attribute_of_its_neighbours() {
    let with = |setting: usize, all: usize| {
        let code = |n| {
            let attributes = if n < setting { "size: 1" } else { "" };
            format!(
                "- {{ code: {n}, name: n{n}, labels: {{ en: n }}, attributes: {{ {attributes} }} }}\n"
            )
        };
        let head =
            "name: a\nattributes: [{ name: size, type: size, description: Size. }]\ncodes:\n";
        list(head.to_owned() + &(0..all).map(code).collect::<String>())
    };
    warns(with(2, 3), &["a.yaml:6: the code `2` lacks the attribute `size`"]);
    warns(with(6, 8), &["a.yaml:10: the code `6` lacks", "a.yaml:11: the code `7` lacks"]);
    warns(with(3, 6), &[]);
}

#[test]
fn a_key_that_has_no_effect() {
    let fields = "\
fields: [{ tag: 100, name: a, labels: { en: a }, sources: { sl: manual } }]
subfields:
  - { code: a, name: a, fields: [100], list: physical-form, sources: { en: manual } }
  - { code: b, name: b, fields: [100], labels: { en: b }, element_separator: / }
  - { code: c, name: c, fields: [100], labels: { en: c }, grammar: g, judged: false, syntax_rule: r }";
    let workshop = list(LIST)
        .with("fields/f.yaml", fields)
        .with("grammars/g.yaml", "{ name: g, rules: [{ name: g, is: digit }] }")
        .with("rules.yaml", "rules: [{ name: r, severity: error, labels: { en: r }, right: x }]");
    warns(
        workshop,
        &[
            "f.yaml:1: there is no label in `sl`",
            "f.yaml:3: `sources` has no effect",
            "f.yaml:4: `element_separator` has no effect",
            "f.yaml:5: `syntax_rule` has no effect",
        ],
    );
}

fn sum(rule: &str, examples: &str) -> Workshop {
    let grammar = format!(
        "name: sum\nrules:\n  - {{ name: sum, is: 'n {{ \"+\" n }} [ comma dot ]' }}\n  \
         - {{ name: n, report: true, {rule} }}\nexamples: {{ {examples} }}\ntokens:\n  \
         - {{ name: comma, text: ',', labels: {{ en: comma }} }}\n  \
         - {{ name: dot, text: '.', labels: {{ en: dot }} }}"
    );
    Workshop::new().with("grammars/g.yaml", grammar)
}

#[track_caller]
fn has_fault(workshop: Workshop, line: usize, message: &str) {
    let faults = workshop.faults();
    let is_it = |it: &String| it.contains(&format!(".yaml:{line}:")) && it.contains(message);
    assert!(matches!(&faults[..], [only] if is_it(only)), "{faults:#?}");
}

const NUMBER: &str =
    "is: 'digit+ { dot digit+ } [ comma digit+ ]', decimal_mark: comma, group_mark: dot";

#[test]
fn a_false_example() {
    sum(NUMBER, "good: [1+2], bad: [1+], means: { '1.234,50+07': { n: '1234.50, 7' } }")
        .has_faults(&[]);
    for (examples, message) in [
        ("good: [1+x]", "the good example `1+x` fails the grammar `sum` after `1+`"),
        ("good: [1+]", "as it ends too soon"),
        ("bad: [1+2]", "the bad example `1+2` follows the grammar `sum`"),
        ("means: { x: { n: 1 } }", "the good example `x` fails"),
        ("means: { 1.234: { n: 1.234 } }", "in `1.234`, `n` is read as `1234`, not `1.234`"),
        ("means: { 1: { m: 1 } }", "there is no reported rule `m`"),
    ] {
        has_fault(sum(NUMBER, examples), 5, message);
    }
}

#[test]
fn a_number_that_is_none() {
    for (rule, message) in [
        ("is: 'digit+ { dot digit+ } [ comma digit ]', decimal_mark: comma", "it may hold `dot`"),
        ("is: 'digit { comma digit }', decimal_mark: comma", "its decimal mark twice"),
        ("is: '[ \"-\" ] digit [ comma digit ]', decimal_mark: comma", "it may hold `\"-\"`"),
        ("is: 'dot { digit }', decimal_mark: dot", "it may have no digit"),
        ("is: digit, group_mark: dot", "never holds `dot`"),
        ("is: digit, group_mark: point", "there is no token `point`"),
        ("is: 'digit [ dot digit ]', decimal_mark: dot, group_mark: dot", "cannot be told from"),
    ] {
        has_fault(sum(rule, ""), 4, message);
    }
}

#[test]
fn broken_yaml_is_explained_where_it_starts() {
    for (old, new, line, message) in [
        ("    name: other", "   name: other", 5, "not indented like its neighbours"),
        ("    name: other", "     name: other", 5, "not indented like its neighbours"),
        ("    group:", "      group:", 6, "indented more than the key above it"),
        ("    name: other", "\tname: other", 5, "this line has a tab"),
        ("en: other }", "en: other", 7, "this `{` is never closed"),
        ("en: other }", "en: no #1 }", 7, "this `{` is never closed"),
        ("en: other }", "en: other } }", 7, "a bracket too many"),
        ("en: other }", "en: \"other }", 7, "this quote is never closed"),
        ("code: \"lz\"", "code: \"lz", 4, "this quote is never closed"),
        ("code: \"lz\"", "code: \"\\z\"", 4, "a backslash is special"),
        ("drugo, bg", "drugo bg", 7, "a comma is missing"),
        ("computer-file\n    labels", "files: all\n    labels", 6, "needs quotes"),
        ("group: computer", "group:computer", 7, "lacks its colon, or the space after"),
    ] {
        has_fault(list(LIST.replace(old, new)), line, message);
    }
}
