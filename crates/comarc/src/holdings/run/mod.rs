//! A title's run: what was published of a serial, and what each branch of the library has of it.
//!
//! There is a 997 for each inventory number, so one year may stand in several fields, and a field
//! cannot be judged alone. A [`TitleRun`] sorts them, and gives each issue one verdict, which every
//! task reads. The order of the fields changes nothing.
//!
//! | Level | Is |
//! |---|---|
//! | [`BibliographicUnit`] | the serial itself, or one index or supplement |
//! | [`Volume`] | the unit's fields with the same l, j and k |
//! | [`Branch`] | sublocations that have no issue in common, such as a reading room and the stacks |
//! | [`BranchVolume`] | what one branch has of one volume, which may be nothing |
//! | [`VolumeCopy`] | the volume's fields with the same branch, physical form and copy mark, whose issues do not overlap |
//! | [`Part`] | one field of a copy |
//!
//! ```
//! use comarc::run::TitleRun;
//!
//! let record = "997 21 $k 2021 $m 1-6\n997 21 $k 2021 $m ,8-10\n997 21 $k 2021 $m 11-12 $q 8".parse()?;
//! let run = TitleRun::of(&record);
//! let [copy] = run.units()[0].volumes()[0].copies() else { unreachable!() };
//! assert_eq!(copy.parts().len(), 2);
//! assert_eq!(copy.gaps().held().to_string(), "1–6, 8–10");
//! assert_eq!(copy.gaps().missing().to_string(), "7");
//! assert_eq!(copy.gaps().not_held().to_string(), "11–12");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Issues are kept as intervals, so a range costs the same whatever its length.

mod branch;
mod copy;
mod description;
mod designation;
mod grouping;
mod lacking;
mod published;
mod sequence;
mod unit;
mod volume;

use comarc_codes::UnitType;
use comarc_record::Record;

pub use branch::{Branch, BranchVolume};
pub use copy::{Part, VolumeCopy};
use description::Description;
pub use designation::{Designation, YearSpan};
use lacking::Supplements;
pub(crate) use sequence::out_of_step_volumes;
pub use unit::BibliographicUnit;
pub use volume::Volume;

use super::{Holding, SerialVolume, holdings};
pub use crate::values::numbering::IssueState;

/// What is known of a title beyond its fields.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct RunOptions {
    issues_per_volume: Option<u64>,
    current_year: Option<u16>,
}

impl RunOptions {
    /// Nothing is known but the fields.
    pub fn new() -> Self {
        Self::default()
    }

    /// How many issues a whole volume has, from which a volume's last issues are inferred.
    #[must_use]
    pub fn with_issues_per_volume(self, count: Option<u64>) -> Self {
        Self { issues_per_volume: count.filter(|&count| count > 0), ..self }
    }

    /// This year. A volume dated after next year is then taken for a slip, and implies nothing.
    #[must_use]
    pub fn with_current_year(self, current_year: Option<u16>) -> Self {
        Self { current_year, ..self }
    }

    /// How many issues a whole volume has, where that is given.
    pub fn issues_per_volume(self) -> Option<u64> {
        self.issues_per_volume
    }
}

/// The fields 997 of a record, as units, volumes, copies and parts.
#[derive(Debug, Clone, Default)]
pub struct TitleRun<'a> {
    /// Those of which something is held come first.
    units: Vec<BibliographicUnit<'a>>,
    not_held: Vec<SerialVolume<'a>>,
    options: RunOptions,
}

impl<'a> TitleRun<'a> {
    /// The run of a record. That of a monograph is empty.
    pub fn of(record: &'a Record) -> Self {
        Self::of_with(record, RunOptions::new())
    }

    /// Like [`of`](Self::of), with what else is known of the title.
    pub fn of_with(record: &'a Record, options: RunOptions) -> Self {
        Self::judge(holdings(record).filter_map(Holding::as_serial_volume), options)
    }

    /// The run that some fields of one record make.
    pub fn of_fields(fields: impl IntoIterator<Item = SerialVolume<'a>>) -> Self {
        Self::judge(fields, RunOptions::new())
    }

    fn judge(fields: impl IntoIterator<Item = SerialVolume<'a>>, options: RunOptions) -> Self {
        let readable = fields.into_iter().filter(|it| it.holding().ensure_readable().is_ok());
        let mut fields: Vec<_> = readable.map(Description::of).collect();
        let not_held = fields.iter().filter(|it| it.not_held.is_some()).map(|it| it.field);
        let not_held = not_held.collect();
        fields.sort_by_key(|field| field.unit);

        // The primary unit is judged last, since its supplements may fill its gaps.
        let mut supplements = Supplements::default();
        let mut units = Vec::new();
        for fields in fields.chunk_by_mut(|one, next| one.unit == next.unit).rev() {
            let unit = BibliographicUnit::judge(fields, &supplements, options);
            if unit.secondary_type() == Some(UnitType::Supplement) {
                supplements.add(unit.volumes());
            }
            units.push(unit);
        }
        units.reverse();
        units.sort_by_key(|unit| unit.volumes().is_empty());
        Self { units, not_held, options }
    }

    /// The same fields, judged with another number of issues per volume. The units, branches,
    /// volumes and copies are the same, and only their gaps differ.
    pub(crate) fn recounted(&self, issues_per_volume: u64) -> Self {
        let held = self.parts().into_iter().filter(|(_, part)| part.is_first_of_field());
        let fields = held.map(|(_, part)| part.field()).chain(self.not_held.iter().copied());
        Self::judge(fields, self.options.with_issues_per_volume(Some(issues_per_volume)))
    }

    /// What it was judged with.
    pub fn options(&self) -> RunOptions {
        self.options
    }

    /// The primary unit, if any of it is held, and then the secondary units by type and title.
    pub fn units(&self) -> &[BibliographicUnit<'a>] {
        &self.units[..self.units.partition_point(|unit| !unit.volumes().is_empty())]
    }

    /// The [units](Self::units), and after them those of which no field is held.
    pub fn all_units(&self) -> &[BibliographicUnit<'a>] {
        &self.units
    }

    /// The serial itself, without its indexes and supplements, if any of it is held.
    pub fn primary(&self) -> Option<&BibliographicUnit<'a>> {
        self.units().first().filter(|unit| unit.is_primary())
    }

    /// The fields that are in no copy because they are [not held](Holding::is_held).
    pub fn not_held(&self) -> &[SerialVolume<'a>] {
        &self.not_held
    }

    /// Every part with its copy, in the order of the record's fields.
    pub fn parts(&self) -> Vec<(&VolumeCopy<'a>, &Part<'a>)> {
        let volumes = self.units.iter().flat_map(BibliographicUnit::volumes);
        let copies = volumes.flat_map(Volume::copies);
        let mut parts: Vec<_> =
            copies.flat_map(|copy| copy.parts().iter().map(move |part| (copy, part))).collect();
        parts.sort_unstable_by_key(|(_, part)| part.position());
        parts
    }

    /// Whether the number of issues per volume is most likely another title's: at least two
    /// finished volumes count their issues, and none of them has that many.
    pub fn contradicts_issues_per_volume(&self) -> bool {
        let Some((unit, count)) = self.primary().zip(self.options.issues_per_volume) else {
            return false;
        };
        published::contradict(unit.volumes(), count)
    }

    pub(crate) fn into_parts(self) -> Vec<Part<'a>> {
        let volumes = self.units.into_iter().flat_map(|unit| unit.volumes);
        let copies = volumes.flat_map(|volume| volume.copies);
        let mut parts: Vec<_> = copies.flat_map(|copy| copy.parts).collect();
        parts.sort_unstable_by_key(Part::position);
        parts
    }
}
