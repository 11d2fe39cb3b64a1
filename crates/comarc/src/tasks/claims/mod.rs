//! What a title's run lacks, copy by copy, and what of that a supplier owes.

mod chart;

use std::borrow::Cow;

use comarc_codes::{FieldKind, Status, SubfieldKind, facts};
use comarc_record::Record;

pub use chart::{ChartLine, Stretch, chart};

use crate::holdings::run::{BibliographicUnit, BranchVolume, TitleRun, VolumeCopy, YearSpan};
use crate::holdings::{SerialVolume, holdings};
pub use crate::values::numbering::IssueState;
use crate::values::numbering::{Gaps, Numbering};
use crate::values::{Date, Element, NumberSet};

/// What one copy of a volume lacks, or a volume that a branch lacks whole.
#[derive(Debug, Clone)]
pub struct Claim<'r, 'a> {
    unit: &'r BibliographicUnit<'a>,
    branch_number: usize,
    /// The place of its volume among the branch's.
    volume_number: usize,
    volume: BranchVolume<'r, 'a>,
    copy: Option<&'r VolumeCopy<'a>>,
    supplier: Option<&'a str>,
    gaps: Cow<'r, Gaps>,
}

impl<'r, 'a> Claim<'r, 'a> {
    /// The serial itself, or the index or supplement that it is about.
    pub fn unit(&self) -> &'r BibliographicUnit<'a> {
        self.unit
    }

    /// Whether both are whole volumes of one branch, and this is the next after `earlier`.
    pub fn continues_break(&self, earlier: &Self) -> bool {
        self.copy.is_none()
            && earlier.copy.is_none()
            && std::ptr::eq(self.unit, earlier.unit)
            && self.branch_number == earlier.branch_number
            && self.volume_number == earlier.volume_number + 1
    }

    /// What its branch has of the volume.
    pub fn branch_volume(&self) -> BranchVolume<'r, 'a> {
        self.volume
    }

    /// The copy that lacks issues; `None` for a whole volume.
    pub fn copy(&self) -> Option<&'r VolumeCopy<'a>> {
        self.copy
    }

    /// The fields that it is about: the copy's, or those of a whole volume that is not held.
    pub fn fields(&self) -> Vec<SerialVolume<'a>> {
        let Some(copy) = self.copy else { return self.volume.not_held_fields().collect() };
        let mut fields: Vec<_> = copy.parts().iter().map(|part| part.field()).collect();
        fields.dedup_by_key(|field| field.holding().field().index());
        fields
    }

    /// The sublocation that lacks it.
    pub fn sublocation(&self) -> Option<&'a str> {
        self.copy.map_or_else(|| self.volume.sublocation(), VolumeCopy::sublocation)
    }

    /// The sublocations of all its [fields](Self::fields), or the one that lacks an inferred volume.
    pub fn sublocations(&self) -> Vec<Option<&'a str>> {
        let mut sublocations = vec![self.sublocation()];
        sublocations.extend(self.fields().iter().map(|field| field.holding().sublocation()));
        sublocations.sort_unstable();
        sublocations.dedup();
        sublocations
    }

    /// The supplier that its fields name, or for a whole volume that of a volume beside it.
    pub fn supplier(&self) -> Option<&'a str> {
        self.supplier
    }

    /// Why a whole volume or the first of the issues [not held](Self::not_held) is not there.
    pub fn status(&self) -> Option<Status> {
        match self.copy {
            Some(_) => self.volume.status_of(self.not_held().first()?),
            None => self.volume.status(),
        }
    }

    /// The volume's levels of numbering, for display: `Let. 3`.
    pub fn volume(&self) -> Option<String> {
        self.volume.levels()
    }

    /// The volume's year, for display. That of a whole volume is given only where it is certain.
    pub fn year(&self) -> Option<String> {
        self.volume.year()
    }

    /// The calendar years that the volume may be of.
    pub fn years(&self) -> Option<YearSpan> {
        self.volume.years()
    }

    /// The numbers that a gap mark calls missing.
    pub fn missing(&self) -> &NumberSet {
        self.gaps.missing()
    }

    /// The numbers skipped with no gap mark, for which no other field accounts.
    pub fn unexplained(&self) -> &NumberSet {
        self.gaps.unexplained()
    }

    /// The numbers that are only in a field that is ordered, lost, written off or wanted.
    pub fn not_held(&self) -> &NumberSet {
        self.gaps.not_held()
    }

    /// The numbers that only other volumes, another branch or the count given show to be lacking.
    pub fn inferred(&self) -> &NumberSet {
        self.gaps.inferred()
    }

    /// What its fields say of earlier claims: their claim numbers and dates, and the internal notes
    /// in their numbering. This is for the library's staff alone.
    pub fn earlier_claims(&self) -> Vec<String> {
        let mut found = Vec::new();
        for field in self.fields() {
            let holding = field.holding();
            for value in holding.get_all(SubfieldKind::Claim) {
                found.push(claim_in_words(value));
            }
            let numberings = holding.get_all(SubfieldKind::Numbering).map(Numbering::parse);
            for numbering in numberings.flatten() {
                let internal = numbering.notes().filter(|note| note.is_internal());
                found.extend(internal.map(|note| note.text().to_owned()));
            }
        }
        found.retain(|text| !text.trim().is_empty());
        found.dedup();
        found
    }

    /// What of it a supplier owes; `None` where all was lost, written off or is on order.
    pub fn owed(&self) -> Option<Owed> {
        let wanted = self.volume.numbers_with(Status::is_owed).shared_with(self.not_held());
        let is_wanted = |field: SerialVolume<'_>| {
            let status = field.holding().filled(SubfieldKind::Status).and_then(Status::from_code);
            status.is_some_and(Status::is_owed)
        };
        let is_wanted_whole = self.copy.is_none()
            && wanted.is_empty()
            && self.volume.not_held_fields().any(is_wanted);
        let owed = Owed {
            certain: NumberSet::union([self.missing(), self.unexplained(), &wanted]),
            inferred: self.inferred().clone(),
            has_unnumbered_gap: self.gaps.has_unnumbered_gap(),
            is_wanted_whole,
            is_inferred_whole: self.volume.is_inferred(),
        };
        (owed != Owed::default()).then_some(owed)
    }
}

/// What a supplier owes of one copy or volume.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Owed {
    /// The issues that are missing, unexplained or wanted.
    pub certain: NumberSet,
    /// The issues that are only inferred, and may never have appeared.
    pub inferred: NumberSet,
    /// Whether issues are missing whose numbers cannot be told.
    pub has_unnumbered_gap: bool,
    /// Whether the whole volume is wanted.
    pub is_wanted_whole: bool,
    /// Whether the whole volume is inferred, and may never have appeared.
    pub is_inferred_whole: bool,
}

/// What a run lacks, by unit, branch and volume. `issues_per_volume` is how many a whole volume
/// has, in place of the number that the run was [judged with](crate::run::RunOptions).
///
/// ```
/// use comarc::run::TitleRun;
///
/// let record = "997 01 $k 2020 $m 1-12\n997 01 $k 2021 $m 1-4,6-10\n997 01 $k 2022 $m 1-12".parse()?;
/// let run = TitleRun::of(&record);
/// let [claim] = &comarc::claims::claims(&run, None)[..] else { unreachable!() };
/// assert_eq!(claim.missing().to_string(), "5");
/// assert_eq!(claim.inferred().to_string(), "11–12");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn claims<'r, 'a>(run: &'r TitleRun<'a>, issues_per_volume: Option<u64>) -> Vec<Claim<'r, 'a>> {
    let mut claims = counted_rows(run, issues_per_volume);
    claims.retain(|claim| claim.copy.is_none() || claim.gaps.lacks_something());
    claims
}

/// The [`rows`] of a run, with the gaps that another number of issues per volume gives.
fn counted_rows<'r, 'a>(run: &'r TitleRun<'a>, count: Option<u64>) -> Vec<Claim<'r, 'a>> {
    let mut claims = rows(run);
    if let Some(count) = count.filter(|&count| run.options().issues_per_volume() != Some(count)) {
        let recounted = run.recounted(count);
        for (claim, recounted) in claims.iter_mut().zip(rows(&recounted)) {
            claim.gaps = Cow::Owned(recounted.gaps.into_owned());
        }
    }
    claims
}

/// A row for every copy, whether it lacks anything or not, and for every volume that is lacking.
fn rows<'r, 'a>(run: &'r TitleRun<'a>) -> Vec<Claim<'r, 'a>> {
    let mut rows = Vec::new();
    for unit in run.all_units() {
        for (branch_number, branch) in unit.branches().enumerate() {
            let volumes: Vec<_> = branch.volumes().collect();
            let is_neighbour = |&at: &usize| volumes[at].is_held() && has_designation(volumes[at]);
            let neighbours: Vec<_> = (0..volumes.len()).filter(is_neighbour).collect();
            for (volume_number, &volume) in volumes.iter().enumerate() {
                let row = |copy, supplier, gaps| Claim {
                    unit,
                    branch_number,
                    volume_number,
                    volume,
                    copy,
                    supplier,
                    gaps,
                };
                for copy in volume.copies() {
                    rows.push(row(Some(copy), supplier_of(copy), Cow::Borrowed(copy.gaps())));
                }
                if !volume.is_held() && !volume.is_withdrawn() {
                    let (before, after) =
                        neighbours.split_at(neighbours.partition_point(|&at| at < volume_number));
                    let beside = after.first().into_iter().chain(before.last());
                    let mut copies_beside = beside.flat_map(|&at| volumes[at].copies());
                    let own = volume.not_held_fields().find_map(supplier_in);
                    rows.push(row(
                        None,
                        own.or_else(|| copies_beside.find_map(supplier_of)),
                        volume.gaps(),
                    ));
                }
            }
        }
    }
    rows
}

fn has_designation(volume: BranchVolume<'_, '_>) -> bool {
    volume.designation().is_some_and(|designation| !designation.is_empty())
}

/// A claim's number and date without their element letters, where it has only those.
fn claim_in_words(value: &str) -> String {
    let spec = FieldKind::Serial.find(SubfieldKind::Claim);
    let elements: Vec<_> = spec.into_iter().flat_map(|spec| Element::split(spec, value)).collect();
    let is_structured = |element: &Element<'_>| {
        element.spec().is_some() && element.value().contains(|it: char| it.is_ascii_digit())
    };
    if !elements.iter().all(is_structured) {
        return value.to_owned();
    }
    let in_words = |element: &Element<'_>| match element.value().parse::<Date>() {
        Ok(date) => format!("{:04}-{:02}-{:02}", date.year(), date.month(), date.day()),
        Err(_) => element.value().to_owned(),
    };
    elements.iter().map(in_words).collect::<Vec<_>>().join(" ")
}

/// The supplier of the latest part that names one.
fn supplier_of<'a>(copy: &VolumeCopy<'a>) -> Option<&'a str> {
    copy.parts().iter().rev().find_map(|part| supplier_in(part.field()))
}

fn supplier_in(field: SerialVolume<'_>) -> Option<&str> {
    field.holding().filled(SubfieldKind::Supplier)
}

/// The ISSN by which a supplier knows the title: the valid one, else the one that is not verified.
pub fn issn(record: &Record) -> Option<&str> {
    [facts::ISSN_SUBFIELD, facts::UNVERIFIED_ISSN_SUBFIELD].into_iter().find_map(|code| {
        let fields = record.fields().filter(|field| field.tag() == facts::ISSN_TAG);
        fields.filter_map(|field| field.subfield(code)).map(str::trim).find(|issn| !issn.is_empty())
    })
}

/// The supplier in the library's summary, for a claim whose own fields name none. Without its
/// `sigla`, the library's summary is known only where the record has no other.
pub fn supplier_in_summary<'a>(record: &'a Record, sigla: Option<&str>) -> Option<&'a str> {
    let mut summaries = holdings(record).filter(|holding| holding.kind() == FieldKind::Summary);
    let own = match sigla {
        Some(_) => summaries.find(|summary| summary.filled(SubfieldKind::Sigla) == sigla),
        None => summaries.next().xor(summaries.next()),
    };
    own?.filled(SubfieldKind::Supplier)
}
