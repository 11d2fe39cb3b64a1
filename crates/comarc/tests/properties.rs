//! Seeded properties of numbering and of everything that reads a record.

use comarc::codes::{Binding, Language};
use comarc::numbering::{IssueRange, Numbering};
use comarc::record::Record;
use comarc::{Audience, SharedLevel, Summarizer, check_record};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

/// A sound numbering, and its units worked out by listing every issue.
#[derive(Debug, Clone)]
struct Shelf {
    binding: Binding,
    text: String,
    units: Vec<Vec<String>>,
}

fn shelf() -> impl Strategy<Value = Shelf> {
    let after = select(&["", "", "(jan.-feb.)", r"<a\b-c>", "<<x; y>>", "(1)<a><<b>>"][..]);
    let run = (select(&["+", "_", ",", ";", ",<n>"][..]), 0..4_u64, 1..5_u64, 0..3_u64, after);
    let head = select(&["", r"\", r"št.\", r"бр. 1\  ", r"no.\,"][..]);
    (select(&["0", "1", "2"][..]), head, vec(run, 1..7), select(&["", "#"][..])).prop_map(
        |(indicator, head, runs, tail)| {
            let (mut text, mut units, mut next) = (head.to_owned(), Vec::<Vec<String>>::new(), 1);
            for (index, (link, width, length, skipped, after)) in runs.into_iter().enumerate() {
                let link = match (indicator, link) {
                    _ if index == 0 => "",
                    ("0", "_") => "+",
                    ("2", "+") => "_",
                    _ => link,
                };
                next += skipped + u64::from(link.starts_with(','));
                let issues: Vec<_> = (0..if matches!(width, 1 | 2) { length } else { 1 })
                    .map(|_| {
                        next += width;
                        match width {
                            0 => format!("pril.{index}"),
                            1 => format!("{}", next - 1),
                            _ => format!("{}/{}", next - width, next - 1),
                        }
                    })
                    .collect();
                text += &match &issues[..] {
                    [first, .., last] => format!("{link}{first}{after}-[{last}]{after}"),
                    lone => format!("{link}{}{after}", lone[0]),
                };
                for (place, issue) in issues.into_iter().enumerate() {
                    match units
                        .last_mut()
                        .filter(|_| indicator != "0" && (place > 0 || link != "+"))
                    {
                        Some(unit) => unit.push(issue),
                        None => units.push(vec![issue]),
                    }
                }
            }
            Shelf { binding: indicator.parse().unwrap(), text: text + tail, units }
        },
    )
}

fn units(text: &str, binding: Binding) -> Vec<Vec<String>> {
    let units = Numbering::parse(text).unwrap().units(binding).unwrap();
    units.iter().map(|unit| unit.iter().map(ToString::to_string).collect()).collect()
}

fn notes(text: &str) -> Vec<String> {
    Numbering::parse(text).unwrap().notes().map(|note| format!("{note:?}")).collect()
}

fn volume_record(binding: Binding, numbering: &str) -> Record {
    let mut record = Record::new();
    record.push_data_field("997", [binding.code().parse().unwrap(), '1'], [('m', numbering)]);
    record
}

/// Values made of the pieces that the grammars and lists give a meaning to.
fn jumble() -> impl Strategy<Value = String> {
    let pieces = "1 2 10 1990 0 18446744073709551615 - + _ , ; / = # \\ ( ) [ ] < > << >> – a o c r t s р с О ar č \u{30C} . F P";
    let pieces: Vec<_> = pieces.split(' ').chain([" "]).collect();
    vec(select(pieces), 0..9).prop_map(|pieces| pieces.concat())
}

fn jumbled_record() -> impl Strategy<Value = Record> {
    let subfields = vec((select("abcdfgghjkkmmmo34".chars().collect::<Vec<_>>()), jumble()), 0..6);
    let field =
        (select(&["996", "997", "997", "998"][..]), select(&['0', '1', '2', ' '][..]), subfields);
    vec(field, 1..5).prop_map(|fields| {
        let mut record = Record::new();
        fields.into_iter().for_each(|(tag, indicator, subfields)| {
            record.push_data_field(tag, [indicator, '1'], subfields)
        });
        record
    })
}

proptest! {
    #![proptest_config(Config { cases: 600, rng_seed: RngSeed::Fixed(997), failure_persistence: None, ..Config::default() })]

    #[test]
    fn print_after_parse_is_the_identity(shelf in shelf(), alternative in select(&["7", ";<n>7-9(x)+a"][..]), jumble in jumble()) {
        let both = format!("{}={alternative}#", shelf.text.trim_end_matches('#'));
        for text in [&shelf.text, &both] {
            prop_assert_eq!(&Numbering::parse(text).unwrap().to_string(), text);
        }
        if let Ok(numbering) = Numbering::parse(&jumble) {
            prop_assert_eq!(&numbering.to_string(), &jumble);
        }
    }

    #[test]
    fn units_agree_with_a_naive_expansion(shelf in shelf()) {
        prop_assert_eq!(check_record(&volume_record(shelf.binding, &shelf.text)), []);
        prop_assert_eq!(units(&shelf.text, shelf.binding), shelf.units);
    }

    #[test]
    fn binding_keeps_the_issues_and_passes_check(shelf in shelf(), ends in any::<[Index; 2]>()) {
        let mut ends = ends.map(|end| end.index(shelf.units.len()));
        ends.sort_unstable();
        let taken = shelf.units[ends[0]..=ends[1]].concat();
        let volume: IssueRange = format!("{}-{}", taken[0], taken[taken.len() - 1]).parse().unwrap();
        let bound = Numbering::parse(&shelf.text).unwrap().bind(shelf.binding, &[volume]).unwrap();

        let wanted = [&shelf.units[..ends[0]], &[taken], &shelf.units[ends[1] + 1..]].concat();
        prop_assert_eq!(bound.binding().code(), if wanted.len() == 1 { "2" } else { "1" });
        prop_assert_eq!(units(bound.numbering(), bound.binding()), wanted);
        prop_assert_eq!(notes(bound.numbering()), notes(&shelf.text));
        prop_assert_eq!(check_record(&volume_record(bound.binding(), bound.numbering())), []);
    }

    #[test]
    fn no_record_panics_and_rewrites_settle(record in jumbled_record()) {
        for finding in check_record(&record) {
            prop_assert_eq!(finding.char_span().is_some(), finding.value().is_some());
            prop_assert!(!finding.message().localize(Language::Bg).to_string().is_empty());
        }
        let explained = |audience| comarc::explain(&record, audience).map(|field| field.to_string());
        prop_assert_eq!(explained(Audience::Staff).count(), record.fields().count());
        prop_assert!(explained(Audience::Public).all(|words| words.contains('\n')));
        let lent = comarc::holdings(&record).filter(|field| field.as_summary().is_none() && field.is_held());
        prop_assert!(comarc::units_by_field(&record).count() == lent.count());
        let run = comarc::run::TitleRun::of(&record);
        for line in comarc::claims::chart(&run, Some(12)) {
            prop_assert!(line.stretches.is_sorted_by(|one, next| one.last < next.first));
        }

        let fixed = comarc::fixed(&record);
        prop_assert_eq!(comarc::fixes(&fixed).count(), 0);
        let announced = check_record(&record);
        for fix in comarc::fixes(&record) {
            prop_assert!(announced.iter().any(|it| it.fix() == Some(fix.new_value())), "{fix:?}");
        }
        let summarizer = Summarizer::new("50300").unwrap().with_years(true);
        let summarized = summarizer.summarize(&record).record;
        prop_assert_eq!(&summarizer.summarize(&summarized).record, &summarized);
        prop_assert!(SharedLevel::new().share(&record).record.fields().all(|field| field.tag() == "998"));
    }
}
