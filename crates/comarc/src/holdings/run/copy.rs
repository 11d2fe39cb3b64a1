//! A copy of a volume, and its parts.

use std::mem;

use comarc_codes::{Completeness, PhysicalForm, Severity, Status, SubfieldKind};

use super::description::Description;
use crate::diagnostic::{Error, Remark};
use crate::holdings::{SerialVolume, SubfieldRef};
use crate::values::NumberSet;
use crate::values::numbering::gaps::{fill_gaps, unknown_completeness, worst};
use crate::values::numbering::{Gaps, Numbering};

/// One field of a copy. A field that repeats subfield m has a part for each.
#[derive(Debug, Clone)]
pub struct Part<'a> {
    field: SerialVolume<'a>,
    /// Which of the field's numberings it is, from 0.
    repeat: usize,
    subfield: Option<SubfieldRef<'a>>,
    numbering: Option<Result<Numbering<'a>, Error>>,
    gaps: Gaps,
    /// What its numbering skips, where that counts carriers and so has no say in `gaps`.
    carrier_gaps: Option<Box<Gaps>>,
}

impl<'a> Part<'a> {
    fn all_of(field: SerialVolume<'a>) -> Vec<Self> {
        let mut parts = Vec::with_capacity(1);
        for subfield in field.holding().subfield_refs(SubfieldKind::Numbering) {
            parts.push(Self::new(field, parts.len(), Some(subfield)));
        }
        if parts.is_empty() {
            parts.push(Self::new(field, 0, None));
        }
        parts
    }

    fn new(field: SerialVolume<'a>, repeat: usize, subfield: Option<SubfieldRef<'a>>) -> Self {
        let numbering = subfield.map(|subfield| Numbering::parse(subfield.value));
        let gaps = match &numbering {
            Some(Ok(numbering)) => Gaps::held_in(numbering),
            _ => Gaps::default(),
        };
        Self { field, repeat, subfield, numbering, gaps, carrier_gaps: None }
    }

    /// The field.
    pub fn field(&self) -> SerialVolume<'a> {
        self.field
    }

    /// Its numbering or the reason why that cannot be read; `None` for a field with no m.
    pub fn numbering(&self) -> Option<Result<&Numbering<'a>, &Error>> {
        self.numbering.as_ref().map(Result::as_ref)
    }

    /// What it holds, and what its copy lacks within it and before it. The copy's last part also
    /// has what is lacking after it. The completeness is the copy's.
    pub fn gaps(&self) -> &Gaps {
        &self.gaps
    }

    /// Whether its numbers count [carriers](VolumeCopy::counts_carriers), and not issues.
    pub fn counts_carriers(&self) -> bool {
        self.carrier_gaps.is_some()
    }

    /// The error to report where its numbering cannot be read.
    pub fn fault(&self) -> Option<Remark> {
        let fault = self.subfield?.locate(self.numbering()?.err()?.clone());
        Some(self.field.holding().remark(Severity::Error, fault))
    }

    /// The gaps to show beside its numbering: for carriers, those that were typed.
    pub(crate) fn gaps_as_shown(&self) -> &Gaps {
        self.carrier_gaps.as_deref().unwrap_or(&self.gaps)
    }

    pub(crate) fn into_gaps(self) -> Gaps {
        self.gaps
    }

    /// Its numbering, if it has one that can be read.
    pub(crate) fn read(&self) -> Option<&Numbering<'a>> {
        self.numbering()?.ok()
    }

    /// The lowest and highest number in each of its bindings.
    pub(crate) fn bound_numbers(&self) -> Vec<(u64, u64)> {
        let read = self.read().zip(self.field.binding().ok());
        read.map(|(numbering, binding)| numbering.bound_numbers(binding)).unwrap_or_default()
    }

    pub(super) fn is_first_of_field(&self) -> bool {
        self.repeat == 0
    }

    /// Where it stands in the record.
    pub(super) fn position(&self) -> (usize, usize) {
        (self.field.holding().field().index(), self.repeat)
    }
}

/// One copy of a volume, in one or more parts.
#[derive(Debug, Clone)]
pub struct VolumeCopy<'a> {
    /// The number of its branch among the unit's.
    pub(super) branch: usize,
    sublocation: Option<&'a str>,
    form: Option<&'a str>,
    copy_mark: Option<&'a str>,
    status: Option<Status>,
    typed_completeness: Option<Completeness>,
    pub(super) has_limited_retention: bool,
    pub(super) counts_carriers: bool,
    pub(super) parts: Vec<Part<'a>>,
    /// The gaps of all parts together, where there are several.
    together: Option<Box<Gaps>>,
    /// What its numberings skip, where they count carriers.
    carrier_gaps: Option<Box<Gaps>>,
}

impl<'a> VolumeCopy<'a> {
    /// One field as a copy, which others may [join](Self::join). Its gaps are still to be found.
    pub(super) fn of_field(description: &Description<'a>) -> Self {
        Self {
            branch: 0,
            sublocation: description.sublocation,
            form: description.form,
            copy_mark: description.copy_mark,
            status: description.not_held,
            typed_completeness: description.completeness,
            has_limited_retention: description.has_limited_retention,
            counts_carriers: false,
            parts: Part::all_of(description.field),
            together: None,
            carrier_gaps: None,
        }
    }

    /// Where its first part stands. Others may stand elsewhere in the branch.
    pub fn sublocation(&self) -> Option<&'a str> {
        self.sublocation
    }

    /// Its physical form, where the fields give one that the list has.
    pub fn physical_form(&self) -> Option<PhysicalForm> {
        PhysicalForm::from_code(self.form?)
    }

    /// Its copy mark.
    pub fn copy_mark(&self) -> Option<&'a str> {
        self.copy_mark
    }

    /// Its parts, by their lowest issue. There is at least one.
    pub fn parts(&self) -> &[Part<'a>] {
        &self.parts
    }

    /// The inventory numbers of its parts.
    pub fn inventory_numbers(&self) -> impl Iterator<Item = &'a str> {
        let fields = self.parts.iter().filter(|part| part.is_first_of_field());
        fields.filter_map(|part| part.field.holding().filled(SubfieldKind::InventoryNumber))
    }

    /// What all its parts hold and lack, and its completeness.
    pub fn gaps(&self) -> &Gaps {
        let only = || self.parts.iter().find(|part| part.read().is_some());
        self.together.as_deref().unwrap_or_else(|| &only().unwrap_or(&self.parts[0]).gaps)
    }

    /// Whether each of its parts has a numbering that can be read.
    pub fn lists_its_issues(&self) -> bool {
        self.parts.iter().all(|part| part.read().is_some())
    }

    /// Whether it is a reproduction or microform whose numbers count reels or discs. It holds its
    /// volume as a whole, and its [gaps](Self::gaps) name no issue.
    pub fn counts_carriers(&self) -> bool {
        self.counts_carriers
    }

    /// The completeness typed in its fields; the worst, where they differ.
    pub fn typed_completeness(&self) -> Option<Completeness> {
        self.typed_completeness
    }

    /// The gaps to show beside its numberings: for carriers, those that were typed.
    pub(crate) fn gaps_as_shown(&self) -> &Gaps {
        self.carrier_gaps.as_deref().unwrap_or_else(|| self.gaps())
    }

    /// Whether it may hold any issue, since a field has no numbering or one that is not understood.
    pub(crate) fn may_hold_any_issue(&self) -> bool {
        !self.counts_carriers && (!self.lists_its_issues() || self.has_year_as_issue())
    }

    /// The numbers that it holds, if it has any and they are those of issues.
    pub(crate) fn issue_numbers(&self) -> Option<&NumberSet> {
        let held = self.gaps().held();
        let are_issues = !self.counts_carriers && !self.has_year_as_issue();
        (are_issues && !held.is_empty()).then_some(held)
    }

    /// Why it is not held, where it stands for such a field.
    pub(super) fn status(&self) -> Option<Status> {
        self.status
    }

    pub(super) fn is_typed_as_complete(&self) -> bool {
        self.typed_completeness.is_some_and(|code| code.from_percent() == Some(100))
    }

    pub(super) fn numberings(&self) -> impl Iterator<Item = &Numbering<'a>> {
        self.parts.iter().filter_map(Part::read)
    }

    /// What fields must have in common to be parts of one copy.
    pub(super) fn kind(&self) -> (usize, bool, Option<&'a str>, Option<&'a str>) {
        (self.branch, self.counts_carriers, self.form, self.copy_mark)
    }

    /// Takes in the parts of another field.
    pub(super) fn join(&mut self, mut other: Self) {
        let typed = [self.typed_completeness, other.typed_completeness];
        self.typed_completeness = worst(typed.into_iter().flatten());
        self.has_limited_retention |= other.has_limited_retention;
        self.parts.append(&mut other.parts);
    }

    pub(super) fn sort_parts(&mut self) {
        self.parts.sort_by_key(|part| part.gaps.held().first().unwrap_or(u64::MAX));
    }

    /// Finds what its marks skip. `previous` is the last issue of the volume before, or 0 where
    /// numbering starts again.
    pub(super) fn find_typed_gaps(&mut self, previous: u64) {
        let mut read = Vec::with_capacity(self.parts.len());
        for part in &mut self.parts {
            if let Some(Ok(numbering)) = &part.numbering {
                read.push((numbering, &mut part.gaps));
            }
        }
        self.together = fill_gaps(&mut read, previous).map(Box::new);
    }

    /// Puts the gaps among its carriers aside, so that they are not taken for issues.
    pub(super) fn set_carrier_gaps_aside(&mut self) {
        let no_issues = Gaps {
            more_expected: self.gaps().more_expected,
            completeness: unknown_completeness(),
            ..Gaps::default()
        };
        self.carrier_gaps = Some(Box::new(self.gaps().clone()));
        self.together = None;
        for part in &mut self.parts {
            part.carrier_gaps = Some(Box::new(mem::replace(&mut part.gaps, no_issues.clone())));
        }
    }

    /// Makes the same change to the gaps of the copy and to those of each part.
    pub(super) fn change_gaps(&mut self, mut change: impl FnMut(&mut Gaps)) {
        let of_parts = self.parts.iter_mut().map(|part| &mut part.gaps);
        of_parts.chain(self.together.as_deref_mut()).for_each(&mut change);
    }

    /// Adds numbers to one set of its gaps. Each also goes to the first part that ends above it,
    /// or else to the last part that has numbers.
    pub(super) fn add_to_gaps(
        &mut self,
        numbers: &NumberSet,
        set: fn(&mut Gaps) -> &mut NumberSet,
    ) {
        if numbers.is_empty() {
            return;
        }
        if let Some(together) = &mut self.together {
            set(together).add(numbers);
        }
        let numbered = self.parts.partition_point(|part| !part.gaps.held.is_empty());
        let mut low = 0;
        for (index, part) in self.parts[..numbered].iter_mut().enumerate() {
            let is_last = index + 1 == numbered;
            let high = part.gaps.held.last().filter(|_| !is_last).unwrap_or(u64::MAX);
            set(&mut part.gaps).add(&numbers.within(low, high));
            low = low.max(high);
        }
    }

    fn has_year_as_issue(&self) -> bool {
        self.numberings().any(Numbering::has_year_as_issue)
    }
}
