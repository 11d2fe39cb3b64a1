//! The order of the fields changes nothing, and no two tasks disagree about an issue.

use std::collections::{BTreeMap, BTreeSet};

use comarc::claims::{IssueState, chart, claims};
use comarc::codes::{Completeness, Language};
use comarc::marc21::Converter;
use comarc::record::Record;
use comarc::run::{RunOptions, TitleRun};
use comarc::{Audience, NumberSet, Summarizer};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::seeded;

fn numbering(offset: u64) -> impl Strategy<Value = String> {
    let runs = vec((select(&[",", ",", ";", "+", "_"][..]), 0..3_u64, 0..5_u64), 1..4);
    let lead = select(&["", "", "", ",", ";"][..]);
    let end = select(&["", "", "", "", "#", "+pril"][..]);
    (lead, select(&[0, 0, 0, 2, 6][..]), runs, end).prop_map(move |(lead, start, runs, end)| {
        let mut text = lead.to_owned();
        let mut first = offset + start + 1;
        for (index, (mark, skipped, length)) in runs.into_iter().enumerate() {
            if index > 0 {
                text += mark;
                first += skipped;
            }
            text += &if length == 0 {
                first.to_string()
            } else {
                format!("{first}-{}", first + length)
            };
            first += length + 1;
        }
        text + end
    })
}

/// A field's subfields after its inventory number. With a `step`, numbering runs on.
fn field(step: u64, has_volumes: bool) -> impl Strategy<Value = String> {
    let sublocation = select(&["S", "S", "S", "Č", "F"][..]);
    let general = select(&["", "", "", "", "", "", " $g r6", " $g ts $h A", " $g oagd"][..]);
    let status = select(&["", "", "", "", "", "", " $q 8", " $q 9", " $q -", " $q 1"][..]);
    (0..6_u64, sublocation, general, status, 0..12).prop_flat_map(
        move |(year, sublocation, general, status, kind)| {
            numbering(year * step).prop_map(move |issues| {
                let volume = if has_volumes { format!(" $j {}", year + 1) } else { String::new() };
                let issues = match kind {
                    0 => String::new(),
                    1 => format!(r" $m kol.\{issues}"),
                    _ => format!(" $m {issues}"),
                };
                format!("$d l{sublocation}{general}{volume} $k {}{issues}{status}", 2000 + year)
            })
        },
    )
}

fn fields() -> impl Strategy<Value = Vec<String>> {
    let fields = (select(&[0, 0, 25][..]), any::<bool>())
        .prop_flat_map(|(step, has_volumes)| vec(field(step, has_volumes), 1..12));
    let numbered = |(index, field)| format!("$f {index} {field} $n {index}");
    fields.prop_map(move |fields| fields.into_iter().enumerate().map(numbered).collect())
}

fn record(fields: &[String]) -> Record {
    crate::serial(&fields.iter().map(String::as_str).collect::<Vec<_>>())
}

fn summary(record: &Record) -> Record {
    Summarizer::new("50300").unwrap().with_years(true).summarize(record).record
}

/// All that the tasks say of a record. What they say field by field is sorted.
fn everything(record: &Record) -> Vec<String> {
    let run = TitleRun::of(record);
    let mut said: Vec<_> = comarc::explain(record, Audience::Staff)
        .map(|explanation| explanation.to_string())
        .collect();
    for (field, gaps) in comarc::gaps(record).into_iter().flatten() {
        said.push(format!("{} {gaps:?}", field.holding().field()));
    }
    said.sort();
    said.extend(chart(&run, None).iter().map(|line| format!("{line:?}")));
    said.extend(claims(&run, None).iter().map(|claim| format!("{:?}", claim.owed())));
    said.extend(comarc::statement(record).map(|it| it.localize(Language::En).to_string()));
    said.extend(summary(record).fields().filter(|it| it.tag() == "998").map(|it| it.to_string()));
    said
}

type Lacking = BTreeMap<u64, IssueState>;

/// Panics if a number is lacking for two reasons.
fn lacking<'s>(rows: impl IntoIterator<Item = [&'s NumberSet; 4]>) -> Lacking {
    use IssueState::{Inferred, Missing, NotHeld, Unexplained};
    let mut states = Lacking::new();
    for sets in rows {
        for (numbers, state) in sets.into_iter().zip([Missing, Unexplained, NotHeld, Inferred]) {
            for number in numbers.numbers() {
                assert_eq!(states.insert(number, state), None, "{number} has two verdicts");
            }
        }
    }
    states
}

fn check_agreement(record: &Record) -> Result<(), TestCaseError> {
    let run = TitleRun::of(record);
    let claims = claims(&run, None);
    let gaps: Vec<_> = comarc::gaps(record).into_iter().flatten().collect();
    let explanations: Vec<_> = comarc::explain(record, Audience::Staff).collect();
    for line in chart(&run, None).iter().filter(|line| !line.whole_volume) {
        let mut drawn = Lacking::new();
        for stretch in &line.stretches {
            for number in stretch.first..=stretch.last {
                prop_assert_eq!(
                    drawn.insert(number, stretch.state),
                    None,
                    "{} is drawn twice",
                    number
                );
            }
        }
        drawn.retain(|_, state| !matches!(state, IssueState::Held | IssueState::Unpublished));
        let is_of_line = |number: &str| line.inventory_numbers.iter().any(|own| own == number);

        let claimed = claims
            .iter()
            .filter(|claim| {
                claim.copy().is_some_and(|copy| copy.inventory_numbers().any(is_of_line))
            })
            .map(|it| [it.missing(), it.unexplained(), it.not_held(), it.inferred()]);
        prop_assert_eq!(&lacking(claimed), &drawn, "claims against the chart");

        let of_parts = gaps
            .iter()
            .filter(|(field, _)| field.holding().inventory_number().is_some_and(is_of_line));
        let listed = of_parts
            .clone()
            .map(|(_, it)| [it.missing(), it.unexplained(), it.not_held(), it.inferred()]);
        prop_assert_eq!(&lacking(listed), &drawn, "gaps against the chart");

        for (field, gaps) in of_parts {
            prop_assert_eq!(gaps.completeness().map(Completeness::code), line.completeness);
            prop_assert!(line.completeness != Some("9") || drawn.is_empty());
            let explanation = &explanations[field.holding().field().index()];
            let words = explanation.localize(Language::En).to_string();
            for range in gaps.lacking().ranges() {
                prop_assert!(
                    words.contains(&range.start().to_string()),
                    "{} lacks {:?}",
                    words,
                    range
                );
            }
        }
    }
    check_summary(record, &run)?;
    check_marc21(record, &run)
}

/// A comma in a MARC 21 statement stands just where the copy lacks an issue.
fn check_marc21(record: &Record, run: &TitleRun<'_>) -> Result<(), TestCaseError> {
    let with_id = format!("000 ## $x 1\n{record}").parse().unwrap();
    let mut converter = Converter::new("50300", "20261224".parse().unwrap()).unwrap();
    let converted = converter.convert(&with_id).records;
    let fields = || converted.iter().flat_map(Record::fields).filter(|field| field.tag() == "866");
    for (copy, part) in run.parts() {
        let has_only_numbers = matches!(part.numbering(), Some(Ok(it)) if it.names().count() == 0);
        if !has_only_numbers || copy.counts_carriers() || !part.field().is_primary() {
            continue;
        }
        // Each field's note is its inventory number, and goes into its statement.
        let number = part.field().holding().inventory_number();
        let statement = fields().find(|field| field.subfield('z') == number);
        let text = statement.and_then(|field| field.subfield('a')).unwrap();
        // In `3:1-4(2002),3:6(2002)`, each range ends before its year.
        let ranges: Vec<_> =
            text.split_terminator(')').map(|it| it.split('(').next().unwrap()).collect();
        for pair in ranges.windows(2) {
            let issues = |range: &str| -> Vec<u64> {
                let issues = range.rsplit([':', '.', ',', ';']).next().unwrap();
                issues.split('-').map(|number| number.parse().unwrap()).collect()
            };
            let skipped = issues(pair[0]).last().unwrap() + 1..issues(pair[1])[0];
            let lacking = copy.gaps().lacking();
            let lacks_some = skipped.clone().any(|number| lacking.contains(number));
            prop_assert!(skipped.is_empty() || pair[1].starts_with(',') == lacks_some, "{}", text);
        }
    }
    Ok(())
}

/// A year that the 998 calls complete has some copy of every issue that any copy lacks.
fn check_summary(record: &Record, run: &TitleRun<'_>) -> Result<(), TestCaseError> {
    let summarized = summary(record);
    let summary = comarc::holdings(&summarized).find_map(|field| field.as_summary()).unwrap();
    for volume in run.primary().into_iter().flat_map(|unit| unit.volumes()) {
        let year = *volume.designation().years().unwrap().calendar_years().start();
        let stated = summary.years().find(|held| held.years().unwrap().contains(year)).unwrap();
        let code = stated.general_data().unwrap().unwrap().completeness().unwrap();
        let gaps = || volume.copies().iter().map(|copy| copy.gaps());
        let held = gaps().flat_map(|it| it.held().numbers().chain(it.in_supplement().numbers()));
        let held: BTreeSet<_> = held.collect();
        let lacks = gaps().any(|it| it.lacking().numbers().any(|number| !held.contains(&number)));
        prop_assert!(!(lacks && code.code() == "9"), "{} is called complete", year);
    }
    Ok(())
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_order_of_the_fields_changes_nothing(
        (fields, shuffled) in fields().prop_flat_map(|it| (Just(it.clone()), Just(it).prop_shuffle()))
    ) {
        prop_assert_eq!(everything(&record(&fields)), everything(&record(&shuffled)));
    }

    #[test]
    fn no_two_tasks_disagree_about_an_issue(fields in fields()) {
        check_agreement(&record(&fields))?;
    }

    #[test]
    fn a_count_gives_the_same_whenever_it_is_given(fields in fields(), count in 1..30_u64) {
        let record = record(&fields);
        let counted = TitleRun::of_with(&record, RunOptions::new().with_issues_per_volume(Some(count)));
        prop_assert_eq!(chart(&TitleRun::of(&record), Some(count)), chart(&counted, None));
    }
}
