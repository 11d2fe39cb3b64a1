//! The copies of a volume, and their parts.

use std::collections::HashMap;

use comarc_codes::{Completeness, ElementKind, PhysicalForm, Severity, SubfieldKind};
use unicode_normalization::UnicodeNormalization;

use super::description::{CopyKey, Description};
use super::first_fit::{FirstFit, Interval};
use crate::diagnostic::{Error, Remark};
use crate::holdings::{SerialVolume, Site};
use crate::values::numbering::gaps::{fill_gaps, worst};
use crate::values::numbering::{Gaps, Numbering};

/// One field of a copy. A field that repeats subfield m has a part for each.
#[derive(Debug, Clone)]
pub struct Part<'a> {
    field: SerialVolume<'a>,
    repeat: usize,
    site: Option<Site<'a>>,
    numbering: Option<Result<Numbering<'a>, Error>>,
    gaps: Gaps,
}

impl<'a> Part<'a> {
    fn all_of(field: SerialVolume<'a>) -> impl Iterator<Item = Self> {
        let mut sites = field.holding().sites(SubfieldKind::Numbering);
        let sites = [sites.next()].into_iter().chain(sites.map(Some));
        sites.enumerate().map(move |(repeat, site)| {
            let numbering = site.map(|site| Numbering::parse(site.value));
            let read = numbering.as_ref().and_then(|numbering| numbering.as_ref().ok());
            let gaps = read.map(Gaps::held_in).unwrap_or_default();
            Self { field, repeat, site, numbering, gaps }
        })
    }

    /// The field.
    pub fn field(&self) -> SerialVolume<'a> {
        self.field
    }

    /// Its numbering or the reason why that cannot be read; `None` for a field with no m.
    pub fn numbering(&self) -> Option<Result<&Numbering<'a>, &Error>> {
        self.numbering.as_ref().map(Result::as_ref)
    }

    /// What it holds, and the gaps within it and before it. Their completeness is the copy's.
    pub fn gaps(&self) -> &Gaps {
        &self.gaps
    }

    /// The error to report where its numbering cannot be read.
    pub fn fault(&self) -> Option<Remark> {
        let fault = self.site?.locate(self.numbering()?.err()?.clone());
        Some(self.field.holding().remark(Severity::Error, fault))
    }

    pub(crate) fn into_gaps(self) -> Gaps {
        self.gaps
    }

    pub(crate) fn read(&self) -> Option<&Numbering<'a>> {
        self.numbering()?.ok()
    }

    /// The lowest and highest number in each of its bindings.
    pub(crate) fn bound_numbers(&self) -> Vec<(u64, u64)> {
        let read = self.read().zip(self.field.binding().ok());
        read.map(|(numbering, binding)| numbering.bound_numbers(binding)).unwrap_or_default()
    }

    pub(super) fn place(&self) -> (usize, usize) {
        (self.field.holding().field().index(), self.repeat)
    }
}

/// One copy of a volume, in one or more parts.
#[derive(Debug, Clone)]
pub struct VolumeCopy<'a> {
    key: CopyKey<'a>,
    pub(super) parts: Vec<Part<'a>>,
    /// The gaps of all parts together, where there are several.
    together: Option<Box<Gaps>>,
}

impl<'a> VolumeCopy<'a> {
    /// Sorts a volume's fields into copies. Their gaps are still to be [found](Self::find_gaps).
    pub(super) fn all(fields: &mut [Description<'a>]) -> Vec<Self> {
        fields.sort_by_key(|field| field.copy);
        let mut copies: Vec<Self> = Vec::with_capacity(1);
        for alike in fields.chunk_by(|one, next| one.copy == next.copy) {
            let (mut first_fit, mut names) = (FirstFit::default(), HashMap::new());
            // Where the copies that have issues stand among all.
            let mut places = Vec::new();
            for field in alike {
                let mut parts = Vec::with_capacity(1);
                parts.extend(Part::all_of(field.field));
                if alike.len() > 1 && parts.iter().any(|part| part.read().is_some()) {
                    match places.get(first_fit.place(intervals(&parts, &mut names))) {
                        Some(&place) => {
                            let copy: &mut Self = &mut copies[place];
                            copy.parts.append(&mut parts);
                            continue;
                        }
                        None => places.push(copies.len()),
                    }
                }
                copies.push(Self { key: field.copy, parts, together: None });
            }
        }
        copies.sort_unstable_by_key(|copy| copy.parts[0].place());
        for copy in &mut copies {
            copy.parts.sort_by_key(|part| part.gaps.held().first().unwrap_or(u64::MAX));
        }
        copies
    }

    /// `previous` is the last issue of the volume before, or 0 where numbering starts again.
    pub(super) fn find_gaps(&mut self, previous: u64) {
        let parts = self.parts.iter_mut();
        let mut read: Vec<_> = parts
            .filter_map(|part| Some((part.numbering.as_ref()?.as_ref().ok()?, &mut part.gaps)))
            .collect();
        self.together = fill_gaps(&mut read, previous).map(Box::new);
    }

    /// Where it stands.
    pub fn sublocation(&self) -> Option<&'a str> {
        self.key.sublocation
    }

    /// Its physical form, where the fields give one that the list has.
    pub fn physical_form(&self) -> Option<PhysicalForm> {
        self.key.physical_form()
    }

    /// Its copy mark.
    pub fn copy_mark(&self) -> Option<&'a str> {
        self.key.mark
    }

    /// Its parts, by their lowest issue. There is at least one.
    pub fn parts(&self) -> &[Part<'a>] {
        &self.parts
    }

    /// The inventory numbers of its parts.
    pub fn inventory_numbers(&self) -> impl Iterator<Item = &'a str> {
        let fields = self.parts.iter().filter(|part| part.repeat == 0);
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

    /// The completeness typed in its fields; the worst, where they differ.
    pub fn typed_completeness(&self) -> Option<Completeness> {
        worst(self.parts.iter().filter_map(|part| {
            let element = part.field.holding().general_element(ElementKind::Completeness)?;
            Completeness::from_code(element.value().trim())
        }))
    }
}

/// The issues of one field.
fn intervals(parts: &[Part<'_>], names: &mut HashMap<String, u128>) -> Vec<Interval> {
    let numbers = parts.iter().flat_map(|part| part.gaps.held().ranges());
    let mut intervals: Vec<_> =
        numbers.map(|range| ((*range.start()).into(), (*range.end()).into())).collect();
    for name in parts.iter().filter_map(Part::read).flat_map(Numbering::names) {
        let unused = (1 << u64::BITS) + names.len() as u128;
        let number = *names.entry(name.nfc().collect()).or_insert(unused);
        intervals.push((number, number));
    }
    intervals
}
