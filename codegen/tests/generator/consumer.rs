//! A program on top of the fixture's generated crate. `compiles.rs` builds and runs it.

use std::fmt;

use generated::grammars::batch::{self, Part};
use generated::wording::Phrase;
use generated::*;

fn main() {
    scalars_stay_as_typed();
    labels_and_languages();
    attributes();
    flags_of_any_code();
    retired_codes();
    former_names();
    imported_former_names();
    standard_traits();
    fields();
    grammar();
    typed_parts();
    messages();
}

fn scalars_stay_as_typed() {
    let codes: Vec<_> = Colour::ALL.iter().map(|colour| colour.code()).collect();
    assert_eq!(codes, ["r", "0", "01", "no", "\"\\"]);
    assert_eq!(Colour::Err.label(Language::En), "no");
    assert_eq!(Colour::Err.label(Language::Sl), "1.50");
    assert_eq!((EDITION, facts::TAG, facts::QUOTE), ("2.10", "001", '\''));
    assert!(Manual::Marks.label(Language::En).starts_with(r#"a "quote", a \ and */ /* | <b>"#));
    assert_eq!(
        Manual::Lines.label(Language::En),
        "one\n\n```\npanic!()\n```\r\n- two\t\u{202E}three\u{200B}\0"
    );
}

fn labels_and_languages() {
    let macedonian: Language = "mk_MK.UTF-8".parse().unwrap();
    let described =
        |colour: Colour, language| (colour.label(language), colour.label_source(language));
    assert_eq!(described(Colour::Red, macedonian), ("red", Source::Fallback));
    assert_eq!(described(Colour::Black, macedonian), ("црна", Source::Translator));
    assert_eq!(described(Colour::Red, Language::SrLatn), ("Ljubičasto crvena", Source::Model));
    assert_eq!(described(Colour::Red, Language::Bs), ("Ljubičasto crvena", Source::Fallback));
    assert_eq!(Type::LIST.label(Language::Sl), "type");
}

fn attributes() {
    let all = |it: Colour| (it.is_warm(), it.wavelength(), it.r#type(), it.initial());
    assert_eq!(all(Colour::DEFAULT), (true, Some(700), "primary", Some('R')));
    assert_eq!(all(Colour::Black), (false, None, "plain", None));
}

fn flags_of_any_code() {
    let is_warm = |list: List, code| list.get(code).unwrap().is_warm();
    let found = [is_warm(List::Colour, "r"), is_warm(List::Colour, "0"), is_warm(List::Type, "+")];
    assert_eq!(found, [Some(true), Some(false), None]);
}

fn retired_codes() {
    let scarlet: Colour = "no".parse().unwrap();
    assert!(scarlet.is_deprecated() && !Colour::Red.is_deprecated());
    assert_eq!(scarlet.replaced_by(), Some(Colour::Red));
    let code = List::Colour.get("no").unwrap();
    assert_eq!(code.deprecated_since(), Some("2027"));
    assert_eq!(code.replaced_by(), List::Colour.default_code());
    assert_eq!(List::Colour.get("\"\\").unwrap().replaced_by(), None);
}

/// `expect` fails the build unless each of these is marked deprecated.
fn former_names() {
    #[expect(deprecated)]
    let scarlet = Colour::Scarlet;
    #[expect(deprecated)]
    let is_red = matches!(Colour::Red, Colour::Crimson);
    let group: ColorGroup = Color::Red.group();
    #[expect(deprecated)]
    let token = grammars::lot::Token::Begin;
    #[expect(deprecated)]
    let others = (ColourGroup::Light, FieldKind::Can, SubfieldKind::Lot, Grammar::Lot);
    assert!(is_red && scarlet.code() == "no");
    assert_eq!((group, token), (ColourGroup::Bright, batch::Token::Start));
    assert_eq!(others, (group, FieldKind::Tin, SubfieldKind::Batch, Grammar::Batch));
    assert_eq!(Rule::from_name("strange-shape").map(Rule::name), Some("odd-shape"));
    assert_eq!(List::from_name("color"), Some(List::Colour));
}

#[expect(deprecated)]
fn imported_former_names() {
    use Color::*;
    use FieldKind::Can;
    let is_crimson = |colour| matches!(colour, Crimson);
    assert_eq!([Colour::Red, Black].map(is_crimson), [true, false]);
    assert_eq!(Can, FieldKind::Tin);
}

fn standard_traits() {
    let mut colours = Colour::ALL.to_vec();
    colours.sort();
    assert!(colours.iter().map(AsRef::as_ref).eq(["\"\\", "0", "01", "no", "r"]));
    assert_eq!(Colour::try_from("r"), Ok(Colour::default()));
    assert_eq!("strange-shape".parse(), Ok(Rule::OddShape));
    assert_eq!(List::try_from("type"), Ok(List::Type));
    assert_eq!("x".parse::<Source>().unwrap_err().to_string(), "no source has that name");
    assert!(Severity::Error > "warning".parse().unwrap());
    assert_eq!(Source::Manual.label(Language::Sl), "from the manual");
}

fn fields() {
    let (tin, brush) = (FieldKind::from_tag("010").unwrap(), FieldKind::Brush);
    assert_eq!((tin.indicator(0), tin.indicator(1)), (None, Some(List::Type)));
    let mixture = |field: FieldKind| field.subfield('a').map(|it| (it.repeatable(), it.hint()));
    assert_eq!(mixture(tin), Some((Some(false), None)));
    assert_eq!(mixture(brush), Some((Some(true), Some("Some \"hint\""))));
    assert_eq!(tin.subfield('a').unwrap().element('c').unwrap().label(Language::Sl), "barva");
    let blank = List::Type.get_indicator(' ').unwrap();
    assert_eq!((blank.code(), blank.as_indicator()), ("#", ' '));
    assert_eq!(List::Type.get_indicator('+').map(Code::as_indicator), Some('+'));
    let mixture = tin.subfield('a').unwrap();
    let limits = |it: &ElementSpec| (it.repeatable(), it.grammar(), it.syntax_rule());
    assert!(mixture.are_elements_judged());
    assert_eq!(limits(&mixture.elements()[0]), (Some(false), None, None));
    assert_eq!(
        limits(&mixture.elements()[1]),
        (Some(true), Some(Grammar::Batch), Some(Rule::OddShape))
    );
    let batch = brush.misplaced('b').unwrap();
    assert_eq!((batch.syntax_rule("→x"), batch.syntax_rule("x")), (Some(Rule::OddShape), None));
}

fn grammar() {
    let text = "→žb;1.5;`x & y`";
    let mut spans = SpanBuffer::<Part, 16>::new();
    batch::parse(text, &mut spans).unwrap();
    let parts: Vec<_> =
        spans.iter().map(|(part, range)| format!("{part:?} {}", &text[range])).collect();
    assert_eq!(
        parts,
        ["Begin →", "Match žb", "Match 1.5", "Quote `", "Words x", "And  & ", "Words y", "Quote `"]
    );
    let error = |text| Grammar::Batch.check(text).unwrap_err().to_string();
    assert_eq!(error("x"), r#"at byte 0: expected "→" (start)"#);
    assert_eq!(error("→ab"), r#"at byte 5: expected ";""#);
    assert_eq!(error("→ab;v"), "at byte 7: expected a digit");
}

fn typed_parts() {
    let parts = grammars::sum::Parts::try_from("1.234.567·05kg+7+99999999999999999999").unwrap();
    assert_eq!(parts.amount().whole(), Some(1_234_567));
    assert!(parts.amount().fraction().eq([0, 5]));
    assert_eq!(parts.r#type().map(|it| it.text()), Some("kg"));
    assert!(parts.minus().is_none());
    assert!(parts.next().map(|it| it.whole()).eq([Some(7), None]));

    let (text, mut spans) = ("→ab;cd;", SpanBuffer::<Part, 16>::new());
    batch::parse(text, &mut spans).unwrap();
    let spans: Vec<_> = spans.iter().collect();
    assert!(batch::Parts::from((text, &spans[..])).r#match().map(|it| it.text()).eq(["ab", "cd"]));
}

fn messages() {
    let text = |phrase: Phrase<u8>, language| {
        fmt::from_fn(|out| phrase.write(language, out, fmt::Display::fmt)).to_string()
    };
    assert_eq!(text(Phrase::Mixed { r#type: 1, out: 2 }, Language::En), "{1} with 2");
    assert_eq!(text(Phrase::Mixed { r#type: 1, out: 2 }, Language::SrLatn), "2 u 1");
    assert_eq!(text(Phrase::Plain, Language::Mk), "plain");
    let tins = |language| {
        [1, 2, 4, 12, 21, 102].map(|count: u8| text(Phrase::Tins { count: count.into() }, language))
    };
    assert_eq!(tins(Language::Sl), ["1 doza", "2 dozi", "4 doze", "12 doz", "21 doz", "102 dozi"]);
    // A fallback brings its own plural rule.
    assert_eq!(tins(Language::Bs).join(" "), "1 kanta 2 kante 4 kante 12 kanti 21 kanta 102 kante");
    assert_eq!(tins(Language::Mk).join(" "), "one tin 2 tins 4 tins 12 tins 21 tins 102 tins");
}
