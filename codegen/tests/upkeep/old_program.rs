//! A program that uses all that the fixture offers, in every way. `compiler.rs` builds it.

#[rustfmt::skip]
mod generated;

use generated::grammars::batch::{Part, Token, parse};
use generated::*;

fn main() {
    lists();
    fields();
    grammars();
    assert_eq!(facts::MOST_COATS, 3_u32);
    assert_eq!(("slv".parse(), Language::Mk.tag()), (Ok(Language::Sl), "mk"));
}

fn lists() {
    use Colour::*;
    use ColourGroup::{Plain, Shiny};
    let name = |code: &str| match code.parse().unwrap() {
        Red => "red",
        Black => "black",
        _ => "another",
    };
    assert_eq!(["r", "k"].map(name), ["red", "black"]);
    assert!(matches!(Black, Colour::Ink));
    assert_eq!((Colour::DEFAULT, Colour::default()), (Red, Red));
    assert!(Red.group() == Plain && Black.group() != Shiny && !Red.is_warm());
    assert!(List::Colour.is_open() && List::from_name("colour") == Some(Colour::LIST));
}

fn fields() {
    use ElementKind::Share;
    use FieldKind::{Brush, Tin};
    use Rule::OddShape;
    use SubfieldKind::{Batch, Mixture, Paint};
    let [paint, batch, mixture] = ['a', 'b', 'c'].map(|code| Tin.subfield(code).unwrap());
    assert_eq!([paint, batch, mixture].map(SubfieldSpec::kind), [Paint, Batch, Mixture]);
    assert_eq!((Tin.tag(), Tin.indicator(0)), ("010", Some(List::Colour)));
    assert!(Brush.subfield('a').is_some() && Brush.misplaced('b').is_none());
    assert!(paint.repeatable() != Some(false) && paint.list() == Some(List::Colour));
    assert!(batch.max_length().is_none_or(|most| most >= 9));
    assert_eq!((batch.grammar(), batch.syntax_rule("1")), (Some(Grammar::Batch), Some(OddShape)));
    assert!(mixture.element_separator() == Some('/') && !mixture.are_elements_judged());
    let share = mixture.element('s').unwrap();
    assert!(share.kind() == Share && share.repeatable() != Some(false));
    assert_eq!(share.grammar(), Some(Grammar::Batch));
    assert_eq!("odd-shape".parse().map(Rule::severity), Ok(Severity::Warning));
}

fn grammars() {
    use Part::{Dash, Number};
    let mut spans = SpanBuffer::<Part, 3>::new();
    parse("12-3", &mut spans).unwrap();
    assert!(spans.iter().eq([(Number, 0..2), (Dash, 2..3), (Number, 3..4)]));
    assert_eq!(Token::Dash.part(), Dash);
}
