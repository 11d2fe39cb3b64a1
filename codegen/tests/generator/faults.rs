//! Each kind of fault is reported at its place, and together with the others.

use crate::{LIST, ROOT, Workshop, fixture};

fn list(text: &str) -> Workshop {
    Workshop::new().with("codes/a.yaml", text)
}

#[test]
fn one_run_reports_all_faults_of_a_list() {
    list(
        "\
name: form
colour: red
open: maybe
groups: [{ name: text, labels: { en: text } }]
codes:
  - { code: a, name: self, group: text, labels: { en: one, en: again } }
  - { code: a, name: 3d, group: txet, labels: { sl: čšž, xx: two } }
  - { code: kаs, name: film-reel, group: text, lables: { en: three } }
  - { code: d, name: film_reel, group: text, labels: { en: four, five } }
  - { code: e, name: film-reel, labels: { en: six, sr-Latn: šest } }
",
    )
    .has_faults(&[
        "a.yaml:2:1: unknown key `colour`",
        "a.yaml:3:7: expected `true` or `false`, found `maybe`",
        "a.yaml:6:22: `self` cannot be a name",
        "a.yaml:6:60: the key `en` is repeated",
        "a.yaml:7:13: the code `a` is repeated; it is first used at codes/a.yaml:6",
        "a.yaml:7:22: `3d` cannot be a name",
        "a.yaml:7:33: there is no group `txet`; did you mean `text`?",
        "a.yaml:7:47: the English label (`en`) is missing",
        "a.yaml:7:58: there is no language `xx`",
        "a.yaml:8:5: the key `labels` is missing",
        "a.yaml:8:13: the code `kаs` holds the Cyrillic `а` (U+0430), a look-alike of Latin `a`",
        "a.yaml:8:48: unknown key `lables`; did you mean `labels`?",
        "a.yaml:9:22: the names `film_reel` and `film-reel` (codes/a.yaml:8) both become `FilmReel`",
        "a.yaml:9:66: `five` is not a language; between `{ }`, a label with a comma needs quotes",
        "a.yaml:10:5: the key `group` is missing",
        "a.yaml:10:22: the name `film-reel` is repeated",
        "a.yaml:10:52: `sr-Latn` is transliterated",
    ]);
}

#[test]
fn a_file_that_is_not_yaml_hides_no_other_and_has_no_echoes() {
    let fields = "fields: [{ tag: '100', name: a, labels: { en: a }, first_indicator: broken }]";
    list("name: broken\ncodes: [\n")
        .with("codes/b.yaml", "name: option\ncodes: []\n")
        .with("fields/f.yaml", fields)
        .has_faults(&[
            "a.yaml:2:8: this `[` is never closed",
            "b.yaml:1:7: `option` cannot be a name",
            "b.yaml:2:8: the list has no codes",
        ]);
}

#[test]
fn a_file_of_the_wrong_shape_is_one_fault() {
    list("").has_faults(&["a.yaml:1:1: expected the keys"]);
    list("- a\n").has_faults(&["a.yaml:1:1: expected the keys"]);
    list(&format!("{LIST}---\n{LIST}")).has_faults(&["a.yaml:10:1: a spec file holds one YAML"]);
}

#[test]
fn deprecations_aliases_and_attributes_are_checked() {
    list(
        "\
name: form
default: z
attributes: [{ name: code, type: flag, description: x }, { name: n, type: size, description: x }]
codes:
  - { code: a, name: a, labels: { en: a }, deprecated: { since: 1, replaced_by: b } }
  - { code: b, name: b, labels: { en: b }, deprecated: { since: 1, replaced_by: q } }
  - { code: c, name: c, labels: { en: c }, aliases: [a], attributes: { n: -1, m: 1 } }
",
    )
    .has_faults(&[
        "a.yaml:2:10: there is no code `z`",
        "a.yaml:3:22: `code` cannot be a name",
        "a.yaml:5:81: the code `b` is itself deprecated",
        "a.yaml:6:81: there is no code `q`",
        "a.yaml:7:54: the name `a` is repeated",
        "a.yaml:7:75: expected a whole number",
        "a.yaml:7:79: there is no attribute `m`",
    ]);
}

#[test]
fn fields_are_checked_against_lists_grammars_and_rules() {
    let fields = "\
fields:
  - { tag: '100', name: a, labels: { en: a }, first_indicator: nowhere }
  - { tag: '10', name: b, labels: { en: b } }
subfields:
  - code: g
    name: general
    fields: ['100', '200']
    labels: { en: g }
    element_separator: /
    elements: [{ code: o, name: form, list: physical-form, max_length: 1 }]
  - { code: g, name: again, fields: ['100'], grammar: none, syntax_rule: nothing }
";
    list(LIST).with("fields/f.yaml", fields).has_faults(&[
        "a.yaml:4:11: the code `lz` is longer than element o, whose length is 1 (fields/f.yaml:10)",
        "f.yaml:2:64: there is no list `nowhere`",
        "f.yaml:3:12: a tag is three letters or digits",
        "f.yaml:7:21: there is no field `200`",
        "f.yaml:11:5: the key `labels` is missing",
        "f.yaml:11:13: the 100 subfield code `g` is repeated",
        "f.yaml:11:55: there is no grammar `none`",
        "f.yaml:11:74: there is no rule `nothing`",
    ]);
}

#[test]
fn placeholders_must_agree_between_languages() {
    let messages = "\
messages:
  - name: a
    labels:
      en: '{code} in {list}'
      sl: '{koda} v {list}'
      bg: '{code}'
      sr: '{code} у {list'
  - { name: a, labels: { en: '{self}' } }
";
    Workshop::new().with("messages/m.yaml", messages).has_faults(&[
        "m.yaml:5:11: the placeholder `{koda}` is not in the English text",
        "m.yaml:6:11: the placeholder `{list}` of the English text is missing",
        "m.yaml:7:11: a `{` is never closed",
        "m.yaml:8:13: the name `a` is repeated",
        "m.yaml:8:30: `{self}` cannot be a placeholder",
    ]);
}

#[test]
fn languages_are_checked() {
    let root = |text: &str| list(LIST).with("comarc.yaml", text);
    root("languages: [{ tag: sl, name: x }]")
        .has_faults(&["comarc.yaml:1:12: English (`en`) must"]);
    root(&format!("{ROOT}  - {{ tag: sl, name: x }}\n  - {{ tag: M K, name: x }}\n")).has_faults(
        &[
            "comarc.yaml:7:12: the tag `sl` is repeated",
            "comarc.yaml:8:12: `M K` is not a language tag",
        ],
    );
}

#[test]
fn a_newer_format_is_the_only_fault() {
    list("new-key: 1")
        .with("comarc.yaml", "format: 2\nother: 1\n")
        .has_faults(&["comarc.yaml:1:9: the spec is in format 2, and this generator reads 1"]);
}

/// Whatever a slip of the hand does to a file, it is either refused or generated from.
#[test]
fn no_damage_to_the_fixture_makes_the_generator_panic() {
    const FILES: [&str; 7] = [
        "comarc.yaml",
        "codes/colour.yaml",
        "codes/keyword.yaml",
        "fields/fields.yaml",
        "grammars/batch.yaml",
        "messages/all.yaml",
        "rules.yaml",
    ];
    const SLIPS: [&str; 14] =
        ["", " ", "\n", "-", ":", ",", "[", "}", "'", "ж", "*a", "&a ", "self", "0"];
    let read = |name: &str| std::fs::read_to_string(fixture().join(name)).unwrap();
    let mut workshop = FILES.iter().fold(Workshop::new(), |it, name| it.with(name, read(name)));
    let mut random = fastrand::Rng::with_seed(1);
    let mut refused = 0;
    for _ in 0..200 {
        let name = FILES[random.usize(..FILES.len())];
        let mut text = read(name);
        let start = text.floor_char_boundary(random.usize(..text.len()));
        let end = text.floor_char_boundary(start + random.usize(..4));
        text.replace_range(start..end, SLIPS[random.usize(..SLIPS.len())]);
        workshop = workshop.with(name, text);
        match comarc_codegen::Spec::load(workshop.path("spec")) {
            Ok(spec) => drop(spec.generate(&comarc_codegen::Target::new("out"))),
            Err(error) => refused += usize::from(error.to_string().contains(".yaml:")),
        }
        workshop = workshop.with(name, read(name));
    }
    assert!((100..200).contains(&refused), "{refused} of 200 were refused");
}

#[test]
fn a_fit_is_one_of_four_words() {
    list(
        "\
name: form
attributes: [{ name: marc21-fit, type: fit, description: How close. }]
codes: [{ code: a, name: one, labels: { en: one }, attributes: { marc21-fit: near } }]
",
    )
    .has_faults(&["a.yaml:3:78: expected `exact`, `close`, `broader` or `none`, found `near`"]);
}
