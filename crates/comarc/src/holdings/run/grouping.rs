//! Sorts the fields of a unit into volumes, branches and copies.

use std::collections::{BTreeMap, BTreeSet};
use std::mem;

use unicode_normalization::UnicodeNormalization;

use super::branch::BranchData;
use super::description::Description;
use super::{Volume, VolumeCopy, sequence};
use crate::values::NumberSet;
use crate::values::numbering::Numbering;

/// How many branches a sublocation tries to join, and how many copies a field does. No library
/// comes near it, and it keeps the time linear for a record with thousands of fields.
const MOST_TRIED: usize = 200;

/// The volumes in order of publication, with their copies; and the branches, still without volumes.
pub(super) fn volumes_and_branches<'a>(
    fields: &mut [Description<'a>],
) -> (Vec<Volume<'a>>, Vec<BranchData<'a>>) {
    let mut volumes = volumes_with_a_copy_per_field(fields);
    let branches = assign_branches(&mut volumes);
    for volume in &mut volumes {
        volume.not_held.sort_by_key(|field| (field.branch, first_number(field)));
        if volume.copies.len() > 1 {
            volume.copies = join_into_copies(mem::take(&mut volume.copies));
        }
        volume.copies.iter_mut().chain(&mut volume.not_held).for_each(VolumeCopy::sort_parts);
    }
    (volumes, branches)
}

fn volumes_with_a_copy_per_field<'a>(fields: &mut [Description<'a>]) -> Vec<Volume<'a>> {
    sequence::sort(fields);
    let mut copies: Vec<_> = fields.iter().map(VolumeCopy::of_field).collect();
    if fields.iter().any(|field| field.is_reproduction) {
        mark_carriers(fields, &mut copies);
    }

    let mut copies = copies.into_iter();
    let mut volumes = Vec::with_capacity(fields.len());
    for same in fields.chunk_by(sequence::are_of_one_volume) {
        let mut volume = Volume::new(same[0].designation);
        volume.copies.reserve_exact(same.len());
        for copy in copies.by_ref().take(same.len()) {
            match copy.status() {
                Some(_) => volume.not_held.push(copy),
                None => volume.copies.push(copy),
            }
        }
        volumes.push(volume);
    }
    volumes
}

/// A reproduction counts carriers, unless its caption is also that of a field that is none.
fn mark_carriers(fields: &[Description<'_>], copies: &mut [VolumeCopy<'_>]) {
    let caption =
        |numbering: &Numbering<'_>| numbering.caption().map(|it| it.trim().to_lowercase());
    let originals = copies.iter().zip(fields).filter(|(_, field)| !field.is_reproduction);
    let captions_of_issues: BTreeSet<_> =
        originals.flat_map(|(copy, _)| copy.numberings()).map(caption).collect();
    for (copy, field) in copies.iter_mut().zip(fields) {
        let counts_other_things =
            copy.numberings().any(|numbering| !captions_of_issues.contains(&caption(numbering)));
        copy.counts_carriers = field.is_reproduction && counts_other_things;
    }
}

/// The issues that some fields hold of one volume.
#[derive(Debug, Default)]
struct Issues {
    numbers: NumberSet,
    names: BTreeSet<String>,
    /// Whether a field counts no issues, and so stands for all of them.
    is_whole_volume: bool,
}

impl Issues {
    fn of(field: &VolumeCopy<'_>) -> Self {
        let names = field.numberings().flat_map(Numbering::names);
        Self {
            numbers: NumberSet::union(field.parts.iter().map(|part| part.gaps().held())),
            names: names.map(|name| name.nfc().collect()).collect(),
            is_whole_volume: field.numberings().next().is_none(),
        }
    }

    fn overlaps(&self, other: &Self) -> bool {
        self.is_whole_volume
            || other.is_whole_volume
            || self.numbers.overlaps(&other.numbers)
            || !self.names.is_disjoint(&other.names)
    }

    fn add(&mut self, other: Self) {
        self.numbers.add(&other.numbers);
        self.names.extend(other.names);
        self.is_whole_volume |= other.is_whole_volume;
    }

    /// The highest number, or 0 where there is none.
    fn end(&self) -> u64 {
        self.numbers.last().unwrap_or(0)
    }
}

/// What a sublocation or a branch holds, by the number of the volume.
type Shelf = BTreeMap<usize, Issues>;

/// In the order of their first volumes, each sublocation joins the first branch with which it
/// shares no issue.
fn assign_branches<'a>(volumes: &mut [Volume<'a>]) -> Vec<BranchData<'a>> {
    let fields = || volumes.iter().flat_map(Volume::copies_and_not_held);
    let some_sublocation = fields().next().and_then(VolumeCopy::sublocation);
    if fields().all(|field| field.sublocation() == some_sublocation) {
        return vec![BranchData::new(0, some_sublocation)];
    }

    let mut branches: Vec<BranchData<'a>> = Vec::new();
    let mut branch_shelves: Vec<Shelf> = Vec::new();
    let mut branch_of = BTreeMap::new();
    for (sublocation, shelf) in shelves_by_first_volume(volumes) {
        let shares_no_issue = |branch: &Shelf| {
            let overlaps =
                |(volume, issues)| branch.get(volume).is_some_and(|it| it.overlaps(issues));
            !shelf.iter().any(overlaps)
        };
        let fitting = branch_shelves.iter().take(MOST_TRIED).position(shares_no_issue);
        branch_of.insert(sublocation, fitting.unwrap_or(branches.len()));
        if let Some(branch) = fitting {
            branches[branch].sublocations.push(sublocation);
            for (volume, issues) in shelf {
                branch_shelves[branch].entry(volume).or_default().add(issues);
            }
        } else {
            branches.push(BranchData::new(branches.len(), sublocation));
            branch_shelves.push(shelf);
        }
    }
    for volume in volumes {
        for field in volume.copies.iter_mut().chain(&mut volume.not_held) {
            field.branch = branch_of[&field.sublocation()];
        }
    }
    branches
}

/// What each sublocation holds. A field that is not held shares nothing: a copy in the stacks may
/// have replaced the issues that the reading room wrote off.
fn shelves_by_first_volume<'a>(volumes: &[Volume<'a>]) -> Vec<(Option<&'a str>, Shelf)> {
    let mut starts = BTreeMap::new();
    let mut shelves: BTreeMap<_, Shelf> = BTreeMap::new();
    for (index, volume) in volumes.iter().enumerate() {
        let has_designation = !volume.designation().is_empty();
        for field in volume.copies_and_not_held() {
            let start = (has_designation.then_some(index), first_number(field));
            let earliest = starts.entry(field.sublocation()).or_insert(start);
            *earliest = start.min(*earliest);
            let shelf = shelves.entry(field.sublocation()).or_default();
            if field.status().is_none() {
                let mut issues = Issues::of(field);
                issues.is_whole_volume |= field.counts_carriers;
                shelf.entry(index).or_default().add(issues);
            }
        }
    }
    let mut shelves: Vec<_> = shelves.into_iter().collect();
    shelves.sort_by_key(|(sublocation, _)| starts[sublocation]);
    shelves
}

/// The lowest number of a field. One that has none sorts last.
fn first_number(field: &VolumeCopy<'_>) -> u64 {
    field.parts.iter().filter_map(|part| part.gaps().held().first()).min().unwrap_or(u64::MAX)
}

/// In the order of their first issues, each field joins the copy that it fits and that ends highest.
fn join_into_copies(mut fields: Vec<VolumeCopy<'_>>) -> Vec<VolumeCopy<'_>> {
    fields.sort_by_key(|field| (field.kind(), first_number(field)));
    let mut copies: Vec<VolumeCopy<'_>> = Vec::new();
    let mut candidates = Candidates::default();
    for field in fields {
        if copies.last().is_some_and(|copy| copy.kind() != field.kind()) {
            candidates = Candidates::default();
        }
        let issues = Issues::of(&field);
        if issues.is_whole_volume {
            copies.push(field);
            continue;
        }
        let fitting = candidates.take_fitting(&issues, first_number(&field));
        candidates.add(fitting.unwrap_or(copies.len()), issues);
        match fitting {
            Some(copy) => copies[copy].join(field),
            None => copies.push(field),
        }
    }
    copies
}

/// The copies that a field may join, each known by its place among the volume's.
#[derive(Debug, Default)]
struct Candidates {
    issues: BTreeMap<usize, Issues>,
    /// Each copy's highest number and its place.
    by_end: BTreeSet<(u64, usize)>,
    /// Copies that hold the first number of a recent field, with the end of that range. Fields come
    /// by their first numbers, so none can join such a copy until one starts above that end.
    blocked: BTreeSet<(u64, usize)>,
}

impl Candidates {
    /// Takes out the copy that ends highest among those that hold none of the issues.
    fn take_fitting(&mut self, issues: &Issues, first_number: u64) -> Option<usize> {
        while let Some(&(until, copy)) = self.blocked.first()
            && until < first_number
        {
            self.blocked.pop_first();
            self.by_end.insert((self.issues[&copy].end(), copy));
        }

        let mut passed_over = Vec::new();
        let mut fitting = None;
        while passed_over.len() < MOST_TRIED
            && let Some((end, copy)) = self.by_end.pop_last()
        {
            let held = &self.issues[&copy];
            if let Some(until) = held.numbers.end_of_range_with(first_number) {
                self.blocked.insert((until, copy));
            } else if held.overlaps(issues) {
                passed_over.push((end, copy));
            } else {
                fitting = Some(copy);
                break;
            }
        }
        self.by_end.extend(passed_over);
        fitting
    }

    fn add(&mut self, copy: usize, issues: Issues) {
        let held = self.issues.entry(copy).or_default();
        held.add(issues);
        self.by_end.insert((held.end(), copy));
    }
}
