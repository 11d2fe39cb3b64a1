//! What standards other than COMARC/H need: fixed positions, and names of their own.

use crate::Workshop;

const LANGUAGES: &str = r#"name: language
rust_name: LanguageCode
title: { labels: { en: a language } }
codes:
  - { code: fre, name: french, group: named, labels: { en: French } }
  - { code: fin, name: finnish, group: named, labels: { en: Finnish } }
  - { code: "   ", name: not-given, group: other, labels: { en: not given } }
"#;

const CODED: &str = r#"name: coded
rules:
  - { name: coded, is: "year tongue [ 2 * other-tongue ]" }
  - { name: year, is: "4 * digit", report: true }
  - { name: tongue, list: language, report: true }
  - { name: other-tongue, list: language, report: true }
examples: { good: ["1990fre", "1990   finfre"], bad: ["1990zzz", "1990fr"] }
"#;

pub(crate) fn fixed_positions() -> Workshop {
    Workshop::new().with("codes/language.yaml", LANGUAGES).with("grammars/coded.yaml", CODED)
}

/// A list of these codes, named `sign`, and a grammar whose first rule is `definition`.
fn signs(codes: &[&str], definition: &str) -> Workshop {
    let mut list = "name: sign\ncodes:\n".to_owned();
    for (index, code) in codes.iter().enumerate() {
        list += &format!("  - {{ code: '{code}', name: n{index}, labels: {{ en: x }} }}\n");
    }
    let grammar = format!(
        "name: g\nrules:\n  - {{ name: g, is: '{definition}' }}\n  - {{ name: sign, list: sign }}\n"
    );
    Workshop::new().with("codes/sign.yaml", list).with("grammars/g.yaml", grammar)
}

#[test]
fn a_rule_takes_the_codes_of_its_list_and_an_error_names_the_list() {
    assert_eq!(fixed_positions().warnings(), [""; 0]);
    fixed_positions().generate().runs(
        r#"let parts = grammars::coded::Parts::try_from("1990   finfre").unwrap();
           assert_eq!(parts.year().whole(), Some(1990));
           assert_eq!(parts.tongue(), LanguageCode::NotGiven);
           assert!(parts.other_tongue().eq([LanguageCode::Finnish, LanguageCode::French]));
           assert_eq!(LanguageCode::LIST, List::Language);
           assert_eq!(LanguageCode::French.group(), LanguageCodeGroup::Named);
           for wrong in ["1990zzz", "1990fr", "1990frž", "1990"] {
               let error = Grammar::Coded.check(wrong).unwrap_err();
               assert_eq!(error.position(), 4);
               assert_eq!(error.message(Language::En).to_string(), "expected a language");
           }"#,
    );
}

#[test]
fn the_longest_code_is_taken() {
    signs(&["a", "abc", "abd", "b"], r#"sign "." sign"#).generate().runs(
        r#"for good in ["a.abc", "abd.b"] { assert_eq!(Grammar::G.check(good), Ok(())); }
           for bad in ["ab.a", "a.ab", ".a"] { assert!(Grammar::G.check(bad).is_err()); }"#,
    );
}

#[test]
fn a_code_that_could_run_into_what_follows_is_a_fault() {
    signs(&["a", "a1"], "sign digit")
        .has_faults(&["g.yaml:4:13: a code of `sign` may go on with `1`"]);
}

#[test]
fn a_list_of_thousands_of_codes_may_be_a_rule() {
    let codes: Vec<String> = (0..3000).map(|number| format!("{:04}", number * 3)).collect();
    signs(&Vec::from_iter(codes.iter().map(String::as_str)), "sign sign").has_faults(&[]);
}

#[test]
fn a_rule_has_one_definition_and_a_list_that_is_closed() {
    let with_rule = |keys: &str| {
        let grammar = format!("name: coded\nrules:\n  - {{ name: coded, {keys} }}\n");
        fixed_positions().with("grammars/coded.yaml", grammar)
    };
    with_rule("list: langauge").has_faults(&["coded.yaml:3:26: there is no list `langauge`; did"]);
    with_rule("list: language, is: digit").has_faults(&["coded.yaml:3:20: a rule has `is` or"]);
    with_rule("report: true").has_faults(&["coded.yaml:3:5: the key `is` is missing"]);
    with_rule("list: language")
        .with("codes/language.yaml", format!("{LANGUAGES}open: true\n"))
        .has_faults(&["coded.yaml:3:26: this list is open"]);
}

#[test]
fn a_blank_in_a_list_without_a_fixed_length_is_named() {
    let warnings = signs(&["a ", "b"], "sign").warnings();
    assert!(warnings.concat().starts_with("sign.yaml:3:13: the code `a ` holds a"), "{warnings:?}");
}

#[test]
fn a_taken_name_asks_for_a_rust_name() {
    let with = |line: &str| {
        let list = LANGUAGES.replace("rust_name: LanguageCode", line);
        Workshop::new().with("codes/language.yaml", list).faults().concat()
    };
    assert!(with("").ends_with("give the list another `rust_name`"), "{}", with(""));
    assert!(with("rust_name: Source").contains("`Source` is reserved"));
    assert!(with("rust_name: language_code").ends_with("write the Rust name as `LanguageCode`"));
    assert!(with("rust_name: Žargon").contains("cannot be a name"));
}

#[test]
fn the_crate_is_named_for_the_spec_or_else_for_its_folder() {
    for (title, name) in [("UNIMARC/B", "unimarc-codes"), ("COMARC/H", "comarc-codes"), ("", "out")]
    {
        let root = format!("title: '{title}'\nlanguages: [{{ tag: en, name: English }}]");
        let manifest = Workshop::new().with("comarc.yaml", root).generate().read("out/Cargo.toml");
        assert!(manifest.contains(&format!("name = \"{name}\"")), "{manifest}");
    }
}
