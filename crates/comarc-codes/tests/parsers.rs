//! What the generated parsers report, and where they point when they fail.

use std::ops::Range;

use comarc_codes::grammars::numbering::{self, Part, Token};
use comarc_codes::{Grammar, Language, SpanBuffer, Spans};

#[derive(Default)]
struct Collected(Vec<(Part, Range<usize>)>);

impl Spans<Part> for Collected {
    fn push(&mut self, part: Part, range: Range<usize>) {
        self.0.push((part, range));
    }

    fn mark(&self) -> usize {
        self.0.len()
    }

    fn rewind(&mut self, mark: usize) {
        self.0.truncate(mark);
    }
}

fn parts(text: &str) -> String {
    let mut spans = Collected::default();
    numbering::parse(text, &mut spans).unwrap();
    let parts = spans.0.into_iter().map(|(part, bytes)| match part {
        _ if Token::ALL.iter().any(|token| token.part() == part) => text[bytes].to_owned(),
        _ => format!("{part:?}:{}", &text[bytes]),
    });
    parts.collect::<Vec<_>>().join(" ")
}

#[test]
fn parts_are_reported_inner_before_outer() {
    assert_eq!(
        parts(r"št.\ [1](jan)-2a"),
        r"Caption:št. \ [ Number:1 ] ( Chronology:jan ) Issue:[1](jan) - Name:2a Issue:2a"
    );
    assert_eq!(parts("c\u{30c}.|1"), "Name:c\u{30c}.|1 Issue:c\u{30c}.|1");
}

#[test]
fn a_backslash_in_a_note_ends_no_caption() {
    assert_eq!(parts(r"1<a\b>"), r"Number:1 < PublicNote:a\b > Issue:1<a\b>");
}

#[test]
fn internal_notes_are_reported_one_by_one() {
    assert_eq!(
        parts(",<<a;b; c>>1"),
        ", << InternalNote:a;b ;  InternalNote:c >> Number:1 Issue:1"
    );
}

#[test]
fn an_error_is_where_a_person_would_point() {
    for (grammar, before, after) in [
        (Grammar::Numbering, "1", " 2"),
        (Grammar::Numbering, r"št.\1-", ""),
        (Grammar::Numbering, r"no.\1+", "+2"),
        (Grammar::Numbering, r"no.\1#", "+2"),
        (Grammar::Numbering, r"no.\1-4,", " 6"),
        (Grammar::Numbering, r"no.\1", "–4"),
        (Grammar::Numbering, r"no.\1<damaged", ""),
        (Grammar::Numbering, r"no.\1<<a", ">b"),
        (Grammar::Years, "1990-", "95"),
        (Grammar::Date, "", "26.7.1995"),
        (Grammar::SetMark, "#100000001#1#", "#"),
    ] {
        let error = grammar.check(&format!("{before}{after}")).unwrap_err();
        assert_eq!(error.position(), before.len(), "{before}{after}");
    }
}

#[test]
fn an_error_says_what_was_expected() {
    let error = |text| Grammar::Numbering.check(text).unwrap_err();
    let labels =
        |text, language| Vec::from_iter(error(text).expected().map(|item| item.label(language)));
    let [closing] = labels("1(jan", Language::En)[..] else { panic!("only `)` can follow") };
    assert_eq!(error("1(jan").to_string(), format!(r#"at byte 5: expected ")" ({closing})"#));
    let [number, name] = labels("[]", Language::En)[..] else { panic!("two things can follow") };
    assert_eq!(
        error("[]").message(Language::En).to_string(),
        format!("expected {number} or {name}")
    );
    let bulgarian = error("1/").message(Language::Bg).to_string();
    assert!(bulgarian.ends_with(labels("1/", Language::Bg)[0]) && !bulgarian.contains("expected"));
    assert!(error("1 2").expected().any(|item| item.text() == Some(Token::Separate.text())));
    assert_eq!(error("1#2").expected().map(|item| item.text()).collect::<Vec<_>>(), [None]);
}

#[test]
fn a_full_buffer_says_so() {
    let mut spans = SpanBuffer::<Part, 2>::new();
    numbering::parse("1", &mut spans).unwrap();
    assert!(!spans.overflowed());
    spans.clear();
    numbering::parse("12-13", &mut spans).unwrap();
    assert!(spans.overflowed());
    assert!(spans.iter().eq([(Part::Number, 0..2), (Part::Issue, 0..2)]));
}

#[test]
fn a_long_value_needs_no_deep_stack() {
    assert_eq!(Grammar::Numbering.check(&format!("{}1", "1<a>+".repeat(100_000))), Ok(()));
}

#[test]
fn any_change_to_an_example_is_parsed_or_refused_cleanly() {
    let pieces: Vec<&str> =
        Token::ALL.iter().map(|token| token.text()).chain(["", "1", "ж", "📼"]).collect();
    let mut random = fastrand::Rng::with_seed(1);
    for &grammar in Grammar::ALL {
        for example in grammar.examples().iter().cycle().take(2000) {
            let start = example.floor_char_boundary(random.usize(..=example.len()));
            let end = example.floor_char_boundary(start + random.usize(..3));
            let text =
                [&example[..start], pieces[random.usize(..pieces.len())], &example[end..]].concat();
            if let Err(error) = grammar.check(&text) {
                assert!(text.is_char_boundary(error.position()), "{text}");
                assert_ne!(error.expected().count(), 0, "{text}");
            }
            let mut spans = Collected::default();
            let is_valid = numbering::parse(&text, &mut spans).is_ok();
            assert_eq!(spans.0.is_empty(), !is_valid, "{text}");
            assert!(spans.0.into_iter().all(|(_, bytes)| text.get(bytes).is_some()), "{text}");
        }
    }
}
