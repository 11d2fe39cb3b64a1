//! A branch of the library, and the volumes that it has and lacks.

use std::borrow::Cow;
use std::mem;

use comarc_codes::Status;

use super::sequence::{Sequence, SkippedVolume, Typed};
use super::volume::range_of_branch;
use super::{BibliographicUnit, Designation, Volume, VolumeCopy, YearSpan};
use crate::holdings::SerialVolume;
use crate::values::NumberSet;
use crate::values::numbering::{Gaps, Numbering};

/// What a [`Branch`] shows.
#[derive(Debug, Clone)]
pub(super) struct BranchData<'a> {
    /// Its place among the unit's branches.
    pub(super) number: usize,
    pub(super) sublocations: Vec<Option<&'a str>>,
    entries: Vec<Entry<'a>>,
}

#[derive(Debug, Clone)]
enum Entry<'a> {
    /// The branch has a field of the volume with this place among the unit's.
    Typed { index: usize, is_withdrawn: bool },
    /// It has none, and the volume before it stands in this sublocation.
    Skipped { volume: SkippedVolume, sublocation: Option<&'a str> },
}

impl<'a> BranchData<'a> {
    pub(super) fn new(number: usize, sublocation: Option<&'a str>) -> Self {
        Self { number, sublocations: vec![sublocation], entries: Vec::new() }
    }

    /// The places of the volumes that it has a field of.
    pub(super) fn typed_volumes(&self) -> impl Iterator<Item = usize> + Clone {
        self.entries.iter().filter_map(|entry| match entry {
            Entry::Typed { index, .. } => Some(*index),
            Entry::Skipped { .. } => None,
        })
    }

    /// Its copies of a volume, and then its fields of it that are not held.
    fn fields<'v>(
        &self,
        volume: &'v Volume<'a>,
    ) -> impl Iterator<Item = &'v VolumeCopy<'a>> + use<'v, 'a> {
        let copies = &volume.copies[range_of_branch(&volume.copies, self.number)];
        copies.iter().chain(&volume.not_held[range_of_branch(&volume.not_held, self.number)])
    }
}

/// Lists in each branch the volumes that it has a field of.
pub(super) fn list_typed_volumes<'a>(volumes: &[Volume<'a>], branches: &mut [BranchData<'a>]) {
    let mut of_branches = vec![Vec::new(); branches.len()];
    for (index, volume) in volumes.iter().enumerate() {
        for field in volume.copies_and_not_held() {
            of_branches[field.branch].push(index);
        }
    }
    for (branch, mut indexes) in branches.iter_mut().zip(of_branches) {
        indexes.dedup();
        let is_written_off = |index: usize| {
            branch.fields(&volumes[index]).all(|field| field.status() == Some(Status::WrittenOff))
        };
        let is_kept =
            |&index: &usize| !is_written_off(index) && volumes[index].place_in_sequence().is_some();
        let first_kept = indexes.iter().copied().find(is_kept);
        let last_kept = indexes.iter().copied().rfind(is_kept);
        let entry = |&index: &usize| {
            let kept = first_kept.zip(last_kept);
            let is_inside = kept.is_some_and(|(first, last)| (first..=last).contains(&index));
            Entry::Typed { index, is_withdrawn: !is_inside && is_written_off(index) }
        };
        branch.entries = indexes.iter().map(entry).collect();
    }
}

/// Adds to each branch the volumes that its numbers or years skip.
pub(super) fn insert_skipped_volumes<'a>(volumes: &[Volume<'a>], branches: &mut [BranchData<'a>]) {
    if volumes.len() < 2 {
        return;
    }
    let sequence = Sequence::of(volumes);
    for branch in branches {
        let typed = Typed::of(branch.typed_volumes().map(|index| &volumes[index]));
        let mut previous: Option<(Designation<'a>, Option<&'a str>)> = None;
        for entry in mem::take(&mut branch.entries) {
            if let Entry::Typed { index, is_withdrawn: false } = entry
                && let Some(designation) = volumes[index].place_in_sequence()
            {
                // A branch that keeps a volume only for a time has discarded those before it.
                let is_kept = !branch.fields(&volumes[index]).all(|it| it.has_limited_retention);
                if let Some((before, sublocation)) = previous.filter(|_| is_kept) {
                    for volume in sequence.skipped_between(&before, &designation, &typed) {
                        branch.entries.push(Entry::Skipped { volume, sublocation });
                    }
                }
                let first_field = branch.fields(&volumes[index]).next();
                previous = Some((designation, first_field.and_then(VolumeCopy::sublocation)));
            }
            branch.entries.push(entry);
        }
    }
}

/// Moves the volumes that have no copy to the end, so that the others can be lent out as a slice.
pub(super) fn move_held_volumes_first(volumes: &mut [Volume<'_>], branches: &mut [BranchData<'_>]) {
    if volumes.iter().all(Volume::is_held) {
        return;
    }
    let mut old_places: Vec<_> = (0..volumes.len()).collect();
    old_places.sort_by_key(|&index| !volumes[index].is_held());
    let mut new_places = vec![0; volumes.len()];
    for (new, old) in old_places.into_iter().enumerate() {
        new_places[old] = new;
    }
    volumes.sort_by_key(|volume| !volume.is_held());
    for entry in branches.iter_mut().flat_map(|branch| &mut branch.entries) {
        if let Entry::Typed { index, .. } = entry {
            *index = new_places[*index];
        }
    }
}

/// Sublocations that have no issue in common, and so keep one run between them: libraries move
/// older years from the reading room to the stacks.
#[derive(Debug, Clone, Copy)]
pub struct Branch<'r, 'a> {
    unit: &'r BibliographicUnit<'a>,
    data: &'r BranchData<'a>,
}

impl<'r, 'a> Branch<'r, 'a> {
    pub(super) fn new(unit: &'r BibliographicUnit<'a>, data: &'r BranchData<'a>) -> Self {
        Self { unit, data }
    }

    /// Its sublocations, that of the oldest volumes first. `None` stands for fields that name none.
    pub fn sublocations(self) -> &'r [Option<&'a str>] {
        &self.data.sublocations
    }

    /// The volumes that it has and those that it lacks, in order of publication.
    pub fn volumes(
        self,
    ) -> impl ExactSizeIterator<Item = BranchVolume<'r, 'a>> + DoubleEndedIterator + Clone {
        self.data.entries.iter().map(move |entry| BranchVolume { branch: self, entry })
    }
}

/// What one branch has of one volume: copies, or fields that are not held, or nothing.
#[derive(Debug, Clone, Copy)]
pub struct BranchVolume<'r, 'a> {
    branch: Branch<'r, 'a>,
    entry: &'r Entry<'a>,
}

impl<'r, 'a> BranchVolume<'r, 'a> {
    /// The volume over all branches; `None` where it is only [inferred](Self::is_inferred).
    pub fn volume(self) -> Option<&'r Volume<'a>> {
        match self.entry {
            Entry::Typed { index, .. } => Some(&self.branch.unit.volumes[*index]),
            Entry::Skipped { .. } => None,
        }
    }

    /// Its l, j and k; `None` where it is only [inferred](Self::is_inferred).
    pub fn designation(self) -> Option<&'r Designation<'a>> {
        self.volume().map(Volume::designation)
    }

    /// Its levels of numbering, for display: `Let. 3`.
    pub fn levels(self) -> Option<String> {
        match self.entry {
            Entry::Typed { .. } => self.designation()?.levels(),
            Entry::Skipped { volume, .. } => volume.levels.clone(),
        }
    }

    /// Its year, for display. That of an inferred volume is given only where it is certain.
    pub fn year(self) -> Option<String> {
        match self.entry {
            Entry::Typed { .. } => self.designation()?.year().map(str::to_owned),
            Entry::Skipped { volume, .. } => volume.years.map(|years| years.to_string()),
        }
    }

    /// The calendar years that it may be of.
    pub fn years(self) -> Option<YearSpan> {
        match self.entry {
            Entry::Typed { .. } => self.designation()?.years(),
            Entry::Skipped { volume, .. } => volume.years.or(volume.possible_years),
        }
    }

    /// Where its first field stands, or else the volume before it.
    pub fn sublocation(self) -> Option<&'a str> {
        match self.entry {
            Entry::Typed { .. } => {
                self.copies().iter().chain(self.not_held()).next()?.sublocation()
            }
            Entry::Skipped { sublocation, .. } => *sublocation,
        }
    }

    /// Whether the branch has a copy of it.
    pub fn is_held(self) -> bool {
        !self.copies().is_empty()
    }

    /// Whether the branch has no field of it, and only the volumes beside it show that it exists.
    pub fn is_inferred(self) -> bool {
        matches!(self.entry, Entry::Skipped { .. })
    }

    /// Whether it was written off at either end of the run, which so became shorter. Reports do not
    /// list it as lacking.
    pub fn is_withdrawn(self) -> bool {
        matches!(self.entry, Entry::Typed { is_withdrawn: true, .. })
    }

    /// The branch's copies of it. What is inferred or not held stands in the first that has issues.
    pub fn copies(self) -> &'r [VolumeCopy<'a>] {
        self.volume().map_or(&[], |volume| self.own(&volume.copies))
    }

    /// The branch's fields of it that are ordered, lost, written off or wanted.
    pub fn not_held_fields(self) -> impl Iterator<Item = SerialVolume<'a>> + use<'r, 'a> {
        self.not_held().iter().map(|field| field.parts[0].field())
    }

    /// The status of its first field that is not held.
    pub fn status(self) -> Option<Status> {
        self.not_held().first()?.status()
    }

    /// The status of the first field that has this issue and is not held.
    pub fn status_of(self, number: u64) -> Option<Status> {
        let has_it =
            |field: &&VolumeCopy<'_>| field.issue_numbers().is_some_and(|it| it.contains(number));
        self.not_held().iter().find(has_it)?.status()
    }

    /// What an issue is called, such as `št.`.
    pub fn caption(self) -> Option<&'a str> {
        let fields = self.copies().iter().chain(self.not_held());
        let of_issues = fields.filter(|field| !field.counts_carriers());
        of_issues.flat_map(VolumeCopy::numberings).find_map(Numbering::caption)
    }

    /// What the branch holds and lacks in all its copies together: an issue that one copy has is
    /// not lacking. Where it has no copy, the issues of its fields are not held.
    pub fn gaps(self) -> Cow<'r, Gaps> {
        match self.copies() {
            [] => Cow::Owned(Gaps { not_held: self.numbers_with(|_| true), ..Gaps::default() }),
            [only] => Cow::Borrowed(only.gaps()),
            copies => Cow::Owned(gaps_together(copies)),
        }
    }

    /// The issues in its fields that are not held and have a certain status.
    pub(crate) fn numbers_with(self, is_wanted: impl Fn(Status) -> bool) -> NumberSet {
        let fields = self.not_held().iter().filter(|it| it.status().is_some_and(&is_wanted));
        NumberSet::union(fields.filter_map(VolumeCopy::issue_numbers))
    }

    /// The year of an inferred volume of which no branch has a field, where that year is certain.
    pub(crate) fn year_lacking_everywhere(self) -> Option<YearSpan> {
        match self.entry {
            Entry::Skipped { volume, .. } if !volume.is_typed_elsewhere => volume.years,
            _ => None,
        }
    }

    fn not_held(self) -> &'r [VolumeCopy<'a>] {
        self.volume().map_or(&[], |volume| self.own(&volume.not_held))
    }

    fn own(self, copies: &'r [VolumeCopy<'a>]) -> &'r [VolumeCopy<'a>] {
        &copies[range_of_branch(copies, self.branch.data.number)]
    }
}

/// Each number gets the first state that any copy gives it. The completeness is the best copy's.
fn gaps_together(copies: &[VolumeCopy<'_>]) -> Gaps {
    let all = || copies.iter().map(VolumeCopy::gaps);
    let mut together = Gaps {
        more_expected: all().any(Gaps::more_expected),
        completeness: all().filter_map(Gaps::completeness).max_by_key(|code| code.from_percent()),
        held: NumberSet::union(copies.iter().filter_map(VolumeCopy::issue_numbers)),
        ..Gaps::default()
    };
    // A copy that lists no issues holds its volume whole.
    if copies.iter().any(|copy| copy.parts[0].numbering().is_none()) {
        return together;
    }
    let mut known = together.held.clone();
    let mut take = |numbers: fn(&Gaps) -> &NumberSet| {
        let new = NumberSet::union(all().map(numbers)).without(&known);
        known.add(&new);
        new
    };
    together.in_supplement = take(Gaps::in_supplement);
    together.unpublished = take(Gaps::unpublished);
    together.not_held = take(Gaps::not_held);
    together.missing = take(Gaps::missing);
    together.unexplained = take(Gaps::unexplained);
    together.inferred = take(Gaps::inferred);
    let mut of_issues = copies.iter().filter(|copy| !copy.counts_carriers()).peekable();
    together.has_unnumbered_gap =
        of_issues.peek().is_some() && of_issues.all(|copy| copy.gaps().has_unnumbered_gap());
    together
}
