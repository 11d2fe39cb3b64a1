//! Looking up codes, labels and languages.

// The spec may deprecate any code that is named here.
#![allow(deprecated)]

use comarc_codes::{
    Code, Completeness, FieldKind, Language, List, PhysicalForm, PhysicalFormGroup, Retention,
    Rule, Status, SubfieldKind, UnitType, is_combining_mark, label_contains,
};

#[test]
fn a_code_is_read_exactly() {
    const FORM: Option<PhysicalForm> = PhysicalForm::from_code("gcbl");
    assert_eq!(FORM, Some(PhysicalForm::BluRay));
    assert_eq!("+".parse(), Ok(Status::FreeForExchange));
    assert_eq!(format!("{:>4}", PhysicalForm::RegularPrint), "  ar");
    for wrong in ["", "AR", "ar ", "аr", "gcbkk"] {
        let error = wrong.parse::<PhysicalForm>().unwrap_err();
        let title = List::PhysicalForm.label(Language::En);
        assert_eq!(error.to_string(), format!("no such code in the list \"{title}\""));
    }
}

#[test]
fn every_list_finds_each_of_its_codes() {
    for &list in List::ALL {
        assert_eq!(List::from_name(list.name()), Some(list));
        assert!(list.codes().all(|code| list.get(code.code()) == Some(code)), "{list:?}");
    }
    assert!(PhysicalForm::ALL.iter().map(|&form| Code::from(form)).eq(List::PhysicalForm.codes()));
}

#[test]
fn a_group_gives_its_codes() {
    let music = PhysicalFormGroup::PrintedMusic.codes();
    let music: Vec<&str> = music.map(PhysicalForm::code).collect();
    assert!(music.contains(&"c") && !music.contains(&"ar"), "{music:?}");
    let grouped: usize = List::PhysicalForm.groups().map(|group| group.codes().count()).sum();
    assert_eq!(grouped, PhysicalForm::ALL.len());
}

#[test]
fn a_label_may_name_several_codes_in_any_case_or_serbian_script() {
    let find = |label: &str, language| Vec::from_iter(PhysicalForm::with_label(label, language));
    for &form in PhysicalForm::ALL {
        let slovenian = form.label(Language::Sl).to_lowercase();
        let mut namesakes = PhysicalForm::ALL.to_vec();
        namesakes.retain(|other| other.label(Language::Sl).to_lowercase() == slovenian);
        assert_eq!(find(&slovenian.to_uppercase(), Language::Sl), namesakes);

        for (script, other) in
            [(Language::SrLatn, Language::SrCyrl), (Language::SrCyrl, Language::SrLatn)]
        {
            assert!(find(form.label(script), other).contains(&form), "{form} in {script}");
        }
    }
    assert_eq!(find(PhysicalForm::MicrofilmReel.label(Language::Sl), Language::Bg), []);
}

#[test]
fn a_search_ignores_case_script_and_accents() {
    for query in ["", "ГРАЂА", "građa", "grada", "gradja", "ZVUCNA", "zvuc\u{30c}na g", "љ", "lj"]
    {
        assert!(label_contains("звучна грађа, ваљак", query), "{query}");
        assert!(label_contains("Zvučna građa, valjak", query), "{query}");
    }
    assert!(!label_contains("građa", "građan") && !label_contains("", "a"));
    assert!(is_combining_mark('\u{30c}') && !is_combining_mark('č') && !is_combining_mark('c'));
}

#[test]
fn a_language_is_read_from_tags_locales_and_marc_codes() {
    for (language, texts) in [
        (Language::Sl, ["sl", "SL", "sl-SI", "sl_SI.UTF-8", "slv"]),
        (Language::Bg, ["bg", "Bg-bg", "bg_BG.CP1251", "BUL", " bg "]),
        (Language::SrCyrl, ["sr", "sr-Cyrl", "sr_RS", "sr_RS@cyrillic", "srp"]),
        (
            Language::SrLatn,
            ["sr-Latn", "SR-LATN-RS", "sr_RS@latin", "sr_RS.UTF-8@latin", "sr_Latn"],
        ),
        (Language::En, ["en", "en-GB", "en_US.UTF-8", "eng", "en-Latn"]),
    ] {
        assert_eq!(texts.map(str::parse), [Ok(language); 5]);
    }
    for text in ["", "C", "s", "slovak", "-sl", "Latn", "ѕl"] {
        assert!(text.parse::<Language>().is_err(), "{text}");
    }
}

#[test]
fn usage_is_as_the_manual_says() {
    let monographs = Retention::ALL.iter().filter(|code| code.for_monographs());
    assert!(monographs.map(|code| code.code()).eq(["2", "4", "5", "8"]));
    let titled = UnitType::ALL.iter().filter(|code| code.needs_title());
    assert!(titled.map(|code| code.code()).eq(["d", "e", "s"]));
    assert_eq!(Completeness::Incomplete.from_percent(), Some(50));
    assert_eq!((UnitType::DEFAULT.code(), Retention::DEFAULT.code()), ("a", "8"));
}

#[test]
fn a_subfield_is_as_its_field_defines_it() {
    let [monograph, serial, summary] =
        ["996", "997", "998"].map(|tag| FieldKind::from_tag(tag).unwrap());
    let of = |field: FieldKind, code| field.subfield(code).unwrap();
    assert_eq!([serial, summary].map(|it| of(it, 'g').repeatable()), [Some(false), Some(true)]);
    assert_eq!(
        [serial, summary].map(|it| of(it, 'c').kind()),
        [SubfieldKind::CopyMark, SubfieldKind::Copies]
    );
    assert_eq!(
        [serial, summary].map(|it| of(it, '3').syntax_rule("x")),
        [None, Some(Rule::UnusualSyntax)]
    );
    assert_eq!(
        ["1", "#1"].map(|it| of(serial, 'c').syntax_rule(it)),
        [None, Some(Rule::UnusualSyntax)]
    );
    assert_eq!((monograph.subfield('m'), monograph.misplaced('m')), (None, serial.subfield('m')));
    assert_eq!((serial.indicator(0), serial.indicator(1)), (Some(List::Binding), None));
    for subfield in serial.subfields() {
        assert_eq!(
            (of(serial, subfield.code()), serial.find(subfield.kind())),
            (subfield, Some(subfield))
        );
    }
}

#[cfg(feature = "serde")]
#[test]
fn with_serde_a_value_is_its_code() {
    let value = (PhysicalForm::MicrofilmReel, Completeness::Unknown, Language::SrLatn);
    let json = r#"["agd","0","sr-Latn"]"#;
    assert_eq!(serde_json::to_string(&value).unwrap(), json);
    assert_eq!(serde_json::from_str(json).ok(), Some(value));
    let error = serde_json::from_str::<PhysicalForm>(r#""kas""#).unwrap_err();
    assert!(error.to_string().contains(r#""kas", expected a code of PhysicalForm"#), "{error}");
}

#[test]
fn severities_and_sources_have_labels() {
    use comarc_codes::{Severity, Source};
    let severities = Severity::ALL.iter().map(|severity| severity.labels());
    for labels in severities.chain(Source::ALL.iter().map(|source| source.labels())) {
        assert_ne!(labels.get(Language::Bg), labels.get(Language::En), "{labels:?}");
    }
}

#[cfg(feature = "serde")]
#[test]
fn named_values_serialize_as_their_names() {
    use comarc_codes::{Rule, Severity, Source};
    let values = (Rule::UnknownCode, Severity::Error, List::UnitType, Source::Manual);
    let json = r#"["unknown-code","error","unit-type","manual"]"#;
    assert_eq!(serde_json::to_string(&values).unwrap(), json);
    assert_eq!(serde_json::from_str::<(Rule, Severity, List, Source)>(json).unwrap(), values);
    assert!(serde_json::from_str::<Severity>(r#""fatal""#).is_err());
}
