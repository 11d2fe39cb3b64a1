//! A title's run: what a library holds of a serial, over all its fields 997.
//!
//! There is a 997 for each inventory number, so one year may stand in several fields, and a field
//! cannot be judged alone. A [`TitleRun`] sorts them:
//!
//! | Level | Is |
//! |---|---|
//! | [`BibliographicUnit`] | the serial itself, or one index or supplement |
//! | [`Volume`] | the unit's fields with the same l, j and k |
//! | [`VolumeCopy`] | the volume's fields with the same sublocation, physical form and copy mark, whose issues do not overlap |
//! | [`Part`] | one field of a copy |
//!
//! ```
//! use comarc::run::TitleRun;
//!
//! let record = "997 21 $k 2021 $m 1-6\n997 21 $k 2021 $m ,8-12\n997 21 $k 2021 $m 1-12 $q 9".parse()?;
//! let run = TitleRun::of(&record);
//! let [copy] = run.units()[0].volumes()[0].copies() else { unreachable!() };
//! assert_eq!(copy.parts().len(), 2);
//! assert_eq!(copy.gaps().held().to_string(), "1–6, 8–12");
//! assert_eq!(copy.gaps().missing().to_string(), "7");
//! assert_eq!(run.not_held().len(), 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Issues are kept as intervals, so a range costs the same whatever its length.

mod copy;
mod description;
mod designation;
mod first_fit;
mod volume;

use comarc_codes::UnitType;
use comarc_record::Record;

pub use copy::{Part, VolumeCopy};
use description::Description;
pub use designation::{Designation, YearSpan};
pub use volume::Volume;
pub(crate) use volume::runs_on;

use super::{Holding, SerialVolume, holdings};

/// The fields 997 of a record, as units, volumes, copies and parts.
#[derive(Debug, Clone, Default)]
pub struct TitleRun<'a> {
    units: Vec<BibliographicUnit<'a>>,
    not_held: Vec<SerialVolume<'a>>,
}

impl<'a> TitleRun<'a> {
    /// The run of a record. That of a monograph is empty.
    pub fn of(record: &'a Record) -> Self {
        Self::of_fields(holdings(record).filter_map(Holding::as_serial_volume))
    }

    /// The run that some fields of one record make.
    pub fn of_fields(fields: impl IntoIterator<Item = SerialVolume<'a>>) -> Self {
        let (mut held, mut not_held) = (Vec::new(), Vec::new());
        for field in fields {
            if !field.holding().is_held() {
                not_held.push(field);
            } else if field.holding().ensure_readable().is_ok() {
                held.push(Description::of(field));
            }
        }
        held.sort_by_key(|field| field.unit);
        let units = held.chunk_by_mut(|one, next| one.unit == next.unit).map(|fields| {
            BibliographicUnit { secondary: fields[0].unit, volumes: Volume::all(fields) }
        });
        Self { units: units.collect(), not_held }
    }

    /// The primary unit, if any of it is held, and then the secondary units by type and title.
    pub fn units(&self) -> &[BibliographicUnit<'a>] {
        &self.units
    }

    /// The serial itself, without its indexes and supplements.
    pub fn primary(&self) -> Option<&BibliographicUnit<'a>> {
        self.units.first().filter(|unit| unit.is_primary())
    }

    /// The fields that are left out because they are [not held](Holding::is_held).
    pub fn not_held(&self) -> &[SerialVolume<'a>] {
        &self.not_held
    }

    /// Every part with its copy, in the order of the record's fields.
    pub fn parts(&self) -> Vec<(&VolumeCopy<'a>, &Part<'a>)> {
        let volumes = self.units.iter().flat_map(BibliographicUnit::volumes);
        let copies = volumes.flat_map(Volume::copies);
        let mut parts: Vec<_> =
            copies.flat_map(|copy| copy.parts().iter().map(move |part| (copy, part))).collect();
        parts.sort_unstable_by_key(|(_, part)| part.place());
        parts
    }

    pub(crate) fn into_parts(self) -> Vec<Part<'a>> {
        let volumes = self.units.into_iter().flat_map(|unit| unit.volumes);
        let copies = volumes.flat_map(|volume| volume.copies);
        let mut parts: Vec<_> = copies.flat_map(|copy| copy.parts).collect();
        parts.sort_unstable_by_key(Part::place);
        parts
    }
}

/// The serial itself, or one of its indexes and supplements, which are numbered apart.
#[derive(Debug, Clone)]
pub struct BibliographicUnit<'a> {
    secondary: Option<(&'static str, Option<&'a str>)>,
    volumes: Vec<Volume<'a>>,
}

impl<'a> BibliographicUnit<'a> {
    /// Whether it is the serial itself, in any medium.
    pub fn is_primary(&self) -> bool {
        self.secondary.is_none()
    }

    /// The type of a secondary unit.
    pub fn secondary_type(&self) -> Option<UnitType> {
        UnitType::from_code(self.secondary?.0)
    }

    /// The title of a secondary unit.
    pub fn title(&self) -> Option<&'a str> {
        self.secondary?.1
    }

    /// Its volumes, in order of publication. There is at least one.
    pub fn volumes(&self) -> &[Volume<'a>] {
        &self.volumes
    }
}
