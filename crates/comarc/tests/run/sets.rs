//! One volume against a plain model, which lists every issue in a set and tries every copy in turn.

use std::collections::{BTreeMap, BTreeSet};

use comarc::numbering::Gaps;
use comarc::run::TitleRun;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::seeded;

type Numbers = BTreeSet<u64>;

#[derive(Debug, Clone)]
struct Field {
    /// Its place in the record, which is also its inventory number.
    index: usize,
    sublocation: &'static str,
    is_held: bool,
    /// Ascending, each with the mark before it.
    runs: Vec<(&'static str, u64, u64)>,
    name: &'static str,
}

impl Field {
    fn text(&self) -> String {
        let status = if self.is_held { 6 } else { 8 };
        let mut text =
            format!("$f {:03} $d l{} $k 2000 $q {status} $m ", self.index, self.sublocation);
        for (mark, first, last) in &self.runs {
            let end = if first < last { format!("-{last}") } else { String::new() };
            text += &format!("{mark}{first}{end}");
        }
        text + self.name
    }

    fn first(&self) -> u64 {
        self.runs[0].1
    }

    fn numbers(&self) -> Numbers {
        self.runs.iter().flat_map(|&(_, first, last)| first..=last).collect()
    }

    fn shares_an_issue_with(&self, other: &Self) -> bool {
        !self.numbers().is_disjoint(&other.numbers())
            || !self.name.is_empty() && self.name == other.name
    }
}

fn fields(count: std::ops::Range<usize>) -> impl Strategy<Value = Vec<Field>> {
    let sublocation = select(&["P", "P", "P", "S", "T"][..]);
    let runs = vec((select(&[",", ",", ";", "+", "_"][..]), 0..4_u64, 0..3_u64), 1..4);
    let name = select(&["", "", "", "+a", "+b"][..]);
    vec((sublocation, 0..6, 1..20_u64, runs, name), count).prop_map(|drawn| {
        let mut fields = Vec::new();
        for (index, (sublocation, status, mut next, shapes, name)) in drawn.into_iter().enumerate()
        {
            let mut runs = Vec::new();
            for (mark, skipped, length) in shapes {
                let mark = if runs.is_empty() && matches!(mark, "+" | "_") { "" } else { mark };
                runs.push((mark, next + skipped, next + skipped + length));
                next += skipped + length + 1;
            }
            fields.push(Field { index, sublocation, is_held: status > 0, runs, name });
        }
        fields
    })
}

fn numbers_of<'f>(fields: impl IntoIterator<Item = &'f &'f Field>) -> Numbers {
    fields.into_iter().flat_map(|field| field.numbers()).collect()
}

fn branches(fields: &[Field]) -> Vec<Vec<&Field>> {
    let mut sublocations: BTreeMap<_, Vec<&Field>> = BTreeMap::new();
    for field in fields {
        sublocations.entry(field.sublocation).or_default().push(field);
    }
    let mut sublocations: Vec<_> = sublocations.into_values().collect();
    sublocations.sort_by_key(|fields| fields.iter().map(|field| field.first()).min());
    let mut branches: Vec<Vec<&Field>> = Vec::new();
    for own in sublocations {
        let clashes = |other: &&Field| {
            own.iter()
                .any(|field| field.is_held && other.is_held && field.shares_an_issue_with(other))
        };
        match branches.iter_mut().find(|branch| !branch.iter().any(clashes)) {
            Some(branch) => branch.extend(own),
            None => branches.push(own),
        }
    }
    branches
}

fn copies<'f>(branch: &[&'f Field]) -> Vec<Vec<&'f Field>> {
    let mut held: Vec<_> = branch.iter().copied().filter(|field| field.is_held).collect();
    held.sort_by_key(|field| (field.first(), field.index));
    let mut copies: Vec<Vec<&Field>> = Vec::new();
    for field in held {
        let fitting =
            copies.iter_mut().filter(|copy| !copy.iter().any(|it| it.shares_an_issue_with(field)));
        match fitting.max_by_key(|copy| numbers_of(copy.iter()).pop_last()) {
            Some(copy) => copy.push(field),
            None => copies.push(vec![field]),
        }
    }
    copies
}

/// What the marks of a copy skip.
#[derive(Default)]
struct Skipped {
    missing: Numbers,
    unpublished: Numbers,
    unexplained: Numbers,
    has_comma_that_skips_nothing: bool,
}

fn skipped(copy: &[&Field]) -> Skipped {
    let held = numbers_of(copy);
    let mut skipped = Skipped::default();
    for field in copy {
        for (index, &(mark, first, _)) in field.runs.iter().enumerate() {
            let part_before = held.range(..first).next_back().copied();
            let before = match index.checked_sub(1) {
                Some(earlier) => field.runs[earlier].2,
                None if mark.is_empty() => part_before.unwrap_or(first),
                None => part_before.unwrap_or(0),
            };
            let follows_a_part = index == 0 && part_before.is_some();
            skipped.has_comma_that_skips_nothing |=
                mark == "," && before + 1 == first && !follows_a_part;
            let set = match mark {
                "," => &mut skipped.missing,
                ";" => &mut skipped.unpublished,
                _ => &mut skipped.unexplained,
            };
            set.extend((before + 1..first).filter(|number| !held.contains(number)));
        }
    }
    skipped.unpublished = &skipped.unpublished - &skipped.missing;
    skipped.unexplained = &(&skipped.unexplained - &skipped.missing) - &skipped.unpublished;
    skipped
}

/// Every number from the first to the last that some copies hold or skip.
fn span(copies: &[Vec<&Field>]) -> Numbers {
    let mut all = Numbers::new();
    for copy in copies {
        let skipped = skipped(copy);
        all.extend(numbers_of(copy).into_iter().chain(skipped.missing).chain(skipped.unpublished));
    }
    all.first().zip(all.last()).map(|(&first, &last)| (first..=last).collect()).unwrap_or_default()
}

#[derive(Debug, PartialEq)]
struct Verdict {
    fields: Vec<usize>,
    missing: Numbers,
    unexplained: Numbers,
    not_held: Numbers,
    inferred: Numbers,
    completeness: &'static str,
}

fn plain_model(fields: &[Field]) -> Vec<Verdict> {
    let branches = branches(fields);
    let with_lost = |branch: &[&'_ Field]| -> Vec<Vec<&Field>> {
        let branch: Vec<_> = branch.iter().map(|field| &fields[field.index]).collect();
        let lost = branch.iter().filter(|field| !field.is_held).map(|&field| vec![field]);
        copies(&branch).into_iter().chain(lost).collect()
    };
    let all: Vec<_> = branches.iter().flat_map(|branch| with_lost(branch)).collect();
    let marked: Numbers = all.iter().flat_map(|copy| skipped(copy).unpublished).collect();
    let unpublished = &marked - &numbers_of(all.iter().flatten());
    let published = &span(&all) - &unpublished;

    let mut verdicts = Vec::new();
    for branch in &branches {
        let held = numbers_of(branch.iter().filter(|field| field.is_held));
        let not_held = &numbers_of(branch) - &held;
        let holds_half = 2 * held.len() >= published.len();
        let expected =
            if holds_half { published.clone() } else { &span(&with_lost(branch)) - &unpublished };
        for (place, copy) in copies(branch).iter().enumerate() {
            let skipped = skipped(copy);
            let mut verdict = Verdict {
                fields: copy.iter().map(|field| field.index).collect(),
                missing: &skipped.missing - &unpublished,
                unexplained: &(&skipped.unexplained - &unpublished) - &not_held,
                not_held: Numbers::new(),
                inferred: Numbers::new(),
                completeness: match 100 * numbers_of(copy).len() / published.len() {
                    _ if skipped.has_comma_that_skips_nothing => "0",
                    100 => "9",
                    95.. => "1",
                    50.. => "2",
                    _ => "3",
                },
            };
            if place == 0 {
                verdict.missing = &verdict.missing - &not_held;
                verdict.not_held = not_held.clone();
                let accounted = &(&held | &not_held) | &(&verdict.missing | &verdict.unexplained);
                verdict.inferred = &expected - &accounted;
            }
            verdicts.push(verdict);
        }
    }
    verdicts
}

fn agrees(fields: &[Field]) -> Result<(), TestCaseError> {
    let texts: Vec<_> = fields.iter().map(Field::text).collect();
    let record = crate::serial(&texts.iter().map(String::as_str).collect::<Vec<_>>());
    let run = TitleRun::of(&record);
    let volumes = run.units().iter().flat_map(|unit| unit.volumes());
    let mut verdicts = Vec::new();
    for copy in volumes.flat_map(|volume| volume.copies()) {
        let listed = |set: fn(&Gaps) -> &comarc::NumberSet| set(copy.gaps()).numbers().collect();
        verdicts.push(Verdict {
            fields: copy
                .parts()
                .iter()
                .map(|part| part.field().holding().field().index())
                .collect(),
            missing: listed(Gaps::missing),
            unexplained: listed(Gaps::unexplained),
            not_held: listed(Gaps::not_held),
            inferred: listed(Gaps::inferred),
            completeness: copy.gaps().completeness().unwrap().code(),
        });
    }
    prop_assert_eq!(verdicts, plain_model(fields), "{:#?}", texts);
    prop_assert_eq!(run.not_held().len(), fields.iter().filter(|field| !field.is_held).count());
    Ok(())
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_few_fields(fields in fields(1..7)) {
        agrees(&fields)?;
    }
}

proptest! {
    #![proptest_config(seeded(10))]

    #[test]
    fn many_copies(fields in fields(100..200)) {
        agrees(&fields)?;
    }
}
