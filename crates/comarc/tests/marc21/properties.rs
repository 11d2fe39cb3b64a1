//! Expanding what was written gives exactly the issues held.

use std::collections::HashMap;

use comarc::record::Record;
use comarc::run::TitleRun;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use crate::{coded, textual, values};

/// A run's link, the numbers skipped before it, its issues, and the numbers in each (0 for a name).
type Step = (&'static str, u64, u64, u64);

/// An issue with its volume, and whether a gap stands before it.
type Held = (String, String, bool);

fn issue(low: u64, width: u64) -> String {
    if width == 1 { low.to_string() } else { format!("{low}/{}", low + width - 1) }
}

/// A volume's numbering, and its issues one by one.
fn volume(number: usize, steps: &[Step], joint: &str) -> (String, Vec<Held>) {
    let (mut typed, mut held, mut next) = (String::new(), Vec::new(), 1);
    for (place, &(link, skipped, count, width)) in steps.iter().enumerate() {
        // No gap follows a name, since which side of the name it lies on could not be told.
        let is_plain = place == 0 || width == 0 || steps[place - 1].3 == 0;
        let (link, skipped) = if is_plain { ("+", 0) } else { (link, skipped) };
        let skipped = if link == "+" { skipped } else { skipped.max(1) };
        typed += if place == 0 {
            ""
        } else if link == "+" {
            joint
        } else {
            link
        };
        next += skipped;
        let issues: Vec<_> = match width {
            0 => vec![format!("pril{place}")],
            3 => vec![issue(next, width)],
            _ => (0..count).map(|offset| issue(next + offset * width, width)).collect(),
        };
        next += width * issues.len() as u64;
        typed += &issues[0];
        typed.extend(issues[1..].last().map(|last| format!("-{last}")));
        let gaps = [skipped > 0 && link != ";"].into_iter().chain(std::iter::repeat(false));
        held.extend(issues.into_iter().zip(gaps).map(|(it, gap)| (number.to_string(), it, gap)));
    }
    (typed, held)
}

/// Between two combined issues all are double; otherwise all are single.
fn expand(volume: &str, range: &str, after_gap: bool, held: &mut Vec<Held>) {
    let mut push = |issue: &str, gap| held.push((volume.to_owned(), issue.to_owned(), gap));
    let Some((first, last)) = range.split_once('-') else { return push(range, after_gap) };
    let from = first.rsplit('/').next().unwrap().parse::<u64>().unwrap() + 1;
    let to: u64 = last.split('/').next().unwrap().parse().unwrap();
    let width = if first.contains('/') && last.contains('/') { 2 } else { 1 };
    push(first, after_gap);
    (from..to).step_by(width).for_each(|low| push(&issue(low, width as u64), false));
    push(last, false);
}

fn expand_text(statements: Vec<&str>) -> Vec<Held> {
    let mut held = Vec::new();
    for statement in statements {
        let mut after_gap = false;
        for run in statement.split_inclusive([',', ';']) {
            let (levels, mark) = run.split_once("(1990)").unwrap();
            let (volume, range) = levels.strip_prefix("v.").unwrap().split_once(":no.").unwrap();
            expand(volume, range, after_gap, &mut held);
            after_gap = mark == ",";
        }
    }
    held
}

/// Coded fields also mark the gap between two volumes, where the first is inferred to lack its end.
fn mark_inferred_gaps(record: &Record, held: &mut [Held]) {
    for (copy, part) in TitleRun::of(record).parts() {
        let volume = part.field().second_level().unwrap().number();
        let last_number = copy.gaps().held().numbers().last();
        let lacks_end = last_number.is_some_and(|last| copy.gaps().lacking().contains(last + 1));
        let last_issue = held.iter().rposition(|(own, ..)| own == volume).unwrap();
        if let Some((_, _, follows_gap)) = held.get_mut(last_issue + 1) {
            *follows_gap = lacks_end;
        }
    }
}

fn without_gaps(held: &[Held]) -> Vec<(&str, &str)> {
    held.iter().map(|(volume, issue, _)| (&**volume, &**issue)).collect()
}

#[test]
fn statements_and_items_expand_to_exactly_the_issues_held() {
    let links = prop::sample::select(vec!["+", "+", "+", ",", ";"]);
    let skipped = prop::sample::select(vec![0, 0, 0, 1, 3]);
    let steps = prop::collection::vec((links, skipped, 1..4_u64, 0..4_u64), 1..8);
    let bindings = prop::sample::select(vec![("0", "+"), ("1", "+"), ("1", "_"), ("2", "_")]);
    let titles = prop::collection::vec((steps, bindings, prop::bool::weighted(0.9)), 1..4);

    let config = Config { cases: 500, failure_persistence: None, ..Config::default() };
    let mut runner =
        TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let outcome = runner.run(&titles, |title| {
        let (mut fields, mut held) = (String::new(), Vec::new());
        for (number, (steps, (binding, joint), is_held)) in (1..).zip(&title) {
            let (typed, issues) = volume(number, steps, joint);
            let status = if *is_held { "" } else { " $q 8" };
            fields += &format!(
                "997 {binding}1 $f {number} $j v.\\{number} $k 1990 $m no.\\{typed}{status}\n"
            );
            held.extend(issues.into_iter().filter(|_| *is_held));
        }

        let text = textual(&fields);
        prop_assert_eq!(&text.diagnostics, &[]);
        prop_assert_eq!(&expand_text(values(&text, "866", 'a')), &held, "{}", fields);
        let of_items = expand_text(values(&text, "876", '3'));
        prop_assert_eq!(without_gaps(&of_items), without_gaps(&held), "{}", fields);
        let record = fields.parse().unwrap();
        let units: usize = comarc::units_by_field(&record).map(|it| it.units.unwrap().len()).sum();
        prop_assert_eq!(values(&text, "876", 'a').len(), units);

        let (conversion, mut expanded, mut after_gap) = (coded(&fields), Vec::new(), false);
        let all = conversion.records.iter().flat_map(|record| record.fields());
        let mut links = HashMap::new();
        for field in all.clone().filter(|field| field.tag() == "863") {
            let before = expanded.len();
            let (volume, range) = field.subfield('a').zip(field.subfield('b')).unwrap();
            expand(volume, range, after_gap, &mut expanded);
            after_gap = field.subfield('w') == Some("g");
            for (volume, issue, _) in &expanded[before..] {
                links.insert((volume.clone(), issue.clone()), field.subfield('8'));
            }
        }
        mark_inferred_gaps(&record, &mut held);
        prop_assert_eq!(&expanded, &held, "{}", fields);

        for item in all.filter(|field| field.tag() == "876") {
            let (volume, first_issue, _) = expand_text(vec![item.subfield('3').unwrap()]).remove(0);
            prop_assert_eq!(item.subfield('8'), links[&(volume, first_issue)], "{}", item);
        }
        Ok(())
    });
    outcome.unwrap();
}
