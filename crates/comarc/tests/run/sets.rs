//! The run against a plain model, which lists every issue in a set and tries every copy in turn.

use std::collections::{BTreeMap, BTreeSet};

use comarc::NumberSet;
use comarc::run::TitleRun;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

type Numbers = BTreeSet<u64>;

#[derive(Debug, Clone)]
struct Field {
    /// Its supplement's title, if it has one, and its year.
    volume: (&'static str, u64),
    sublocation: &'static str,
    is_held: bool,
    /// Ascending, each with the mark before it. None makes a field with no m.
    runs: Vec<(&'static str, u64, u64)>,
    name: &'static str,
}

impl Field {
    fn text(&self) -> String {
        let (title, year) = self.volume;
        let unit = if title.is_empty() { String::new() } else { format!(" $g ts $h {title}") };
        let status = if self.is_held { 6 } else { 9 };
        let mut text = format!("$d l{} $k {year} $q {status}{unit}", self.sublocation);
        for (index, (mark, first, last)) in self.runs.iter().enumerate() {
            let opening = if index == 0 { " $m " } else { "" };
            let end = if first < last { format!("-{last}") } else { String::new() };
            text += &format!("{opening}{mark}{first}{end}");
        }
        text + if self.runs.is_empty() { "" } else { self.name }
    }

    fn numbers(&self) -> Numbers {
        self.runs.iter().flat_map(|&(_, first, last)| first..=last).collect()
    }

    fn fits(&self, other: &Self) -> bool {
        self.sublocation == other.sublocation
            && !(self.runs.is_empty() || other.runs.is_empty())
            && self.numbers().is_disjoint(&other.numbers())
            && (self.name.is_empty() || self.name != other.name)
    }
}

fn field(years: u64, step: u64) -> impl Strategy<Value = Field> {
    let place = (select(&["", "", "", "A"][..]), 0..years, select(&["P", "P", "P", "S"][..]));
    let runs = vec((select(&[",", ",", ";", "+", "_"][..]), 0..4_u64, 0..3_u64), 0..4);
    let name = select(&["", "", "", "+a", "+b"][..]);
    (place, 0..8, 0..20_u64, runs, name).prop_map(
        move |((title, year, sublocation), status, start, shapes, name)| {
            let (mut next, mut runs) = (1 + year * step + start, Vec::new());
            for (mark, skipped, length) in shapes {
                let mark = if runs.is_empty() && matches!(mark, "+" | "_") { "" } else { mark };
                runs.push((mark, next + skipped, next + skipped + length));
                next += skipped + length + 1;
            }
            Field { volume: (title, 2000 + year), sublocation, is_held: status > 0, runs, name }
        },
    )
}

/// Each field's missing, unpublished and unexplained numbers, by its place, and the completeness.
type Judged = (BTreeMap<usize, [Numbers; 3]>, Option<&'static str>);

fn judge(copy: &[(usize, &Field)], volume_before: u64) -> Judged {
    let held: Numbers = copy.iter().flat_map(|(_, field)| field.numbers()).collect();
    let mut parts = copy.to_vec();
    parts.sort_by_key(|(_, field)| std::cmp::Reverse(field.numbers().first().copied()));
    let mut skipped: BTreeMap<_, [Numbers; 3]> =
        parts.iter().map(|&(place, _)| (place, Default::default())).collect();
    let (mut taken, mut is_told) = (held.clone(), true);
    for (reason, marks) in [&[","][..], &[";"], &["+", "_", ""]].into_iter().enumerate() {
        for &(place, field) in &parts {
            for (index, &(mark, first, _)) in field.runs.iter().enumerate() {
                let part_before = held.range(..first).next_back().copied();
                let before = match index.checked_sub(1) {
                    Some(earlier) => field.runs[earlier].2,
                    None if mark.is_empty() => part_before.unwrap_or(first),
                    None => part_before.unwrap_or(volume_before),
                };
                let follows_a_part = index == 0 && part_before.is_some();
                is_told &= mark != "," || before + 1 < first || follows_a_part;
                let free =
                    (before + 1..first).filter(|&n| marks.contains(&mark) && taken.insert(n));
                skipped.get_mut(&place).unwrap()[reason].extend(free);
            }
        }
    }
    let lacking: usize = skipped.values().map(|sets| sets[0].len() + sets[2].len()).sum();
    let code = (100 * held.len()).checked_div(held.len() + lacking).map(|percent| match percent {
        _ if !is_told => "0",
        100 => "9",
        95.. => "1",
        50.. => "2",
        _ => "3",
    });
    (skipped, code)
}

fn plain_model(fields: &[Field]) -> Vec<Judged> {
    let mut volumes: BTreeMap<_, Vec<Vec<(usize, &Field)>>> = BTreeMap::new();
    for (place, field) in fields.iter().enumerate().filter(|(_, field)| field.is_held) {
        let copies = volumes.entry(field.volume).or_default();
        match copies.iter_mut().find(|copy| copy.iter().all(|(_, part)| field.fits(part))) {
            Some(copy) => copy.push((place, field)),
            None => copies.push(vec![(place, field)]),
        }
    }
    let numbers = |copies: &[Vec<(usize, &Field)>]| -> Numbers {
        copies.iter().flatten().flat_map(|(_, field)| field.numbers()).collect()
    };
    let (mut judged, mut starts_at_one) = (Vec::new(), false);
    for (key, copies) in &volumes {
        let numbered = |(other, copies): (&(&str, u64), &Vec<_>)| {
            Some(numbers(copies)).filter(|numbers| other.0 == key.0 && !numbers.is_empty())
        };
        let mut near: Vec<_> = volumes.range(..key).rev().filter_map(numbered).take(2).collect();
        let last = near.first().map_or(0, |numbers| *numbers.last().unwrap());
        near.reverse();
        near.extend(volumes.range(key..).filter_map(numbered).take(2));
        let ascends = near.windows(2).all(|pair| pair[0].last() < pair[1].first());
        let mut openings = copies.iter().flatten().filter_map(|(_, field)| field.runs.first());
        let is_empty = openings.any(|&(mark, first, _)| !mark.is_empty() && first == last + 1);
        let before = if ascends && !(starts_at_one && is_empty) { last } else { 0 };
        let own: Vec<_> = copies.iter().map(|copy| judge(copy, before)).collect();
        if !numbers(copies).is_empty() {
            let mut skipped = own.iter().flat_map(|(parts, _)| parts.values().flatten());
            starts_at_one = numbers(copies).contains(&1) || skipped.any(|set| set.contains(&1));
        }
        judged.extend(own);
    }
    judged
}

fn agrees(fields: &[Field]) -> Result<(), TestCaseError> {
    let texts: Vec<_> = fields.iter().map(Field::text).collect();
    let record = crate::serial(&texts.iter().map(String::as_str).collect::<Vec<_>>());
    let run = TitleRun::of(&record);
    let listed = |gaps: &comarc::numbering::Gaps| {
        [gaps.missing(), gaps.unpublished(), gaps.unexplained()]
            .map(|set: &NumberSet| set.numbers().collect::<Numbers>())
    };
    let mut judged: Vec<Judged> = Vec::new();
    let volumes = run.units().iter().flat_map(|unit| unit.volumes());
    for copy in volumes.flat_map(|volume| volume.copies()) {
        let parts = copy.parts().iter();
        let parts: BTreeMap<_, _> = parts
            .map(|part| (part.field().holding().field().index(), listed(part.gaps())))
            .collect();
        let all = [0, 1, 2].map(|at| parts.values().flat_map(|sets| &sets[at]).copied().collect());
        prop_assert_eq!(listed(copy.gaps()), all);
        judged.push((parts, copy.gaps().completeness().map(|code| code.code())));
    }
    prop_assert_eq!(judged, plain_model(fields), "{:#?}", texts);
    prop_assert_eq!(run.not_held().len(), fields.iter().filter(|field| !field.is_held).count());
    Ok(())
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(997), failure_persistence: None, ..Config::default() }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn volumes_that_start_again(fields in vec(field(3, 0), 1..10)) {
        agrees(&fields)?;
    }

    #[test]
    fn volumes_that_run_on(fields in vec(field(5, 22), 1..8)) {
        agrees(&fields)?;
    }
}

proptest! {
    #![proptest_config(seeded(15))]

    #[test]
    fn many_copies_of_one_volume(fields in vec(field(1, 0), 100..250)) {
        agrees(&fields)?;
    }
}
