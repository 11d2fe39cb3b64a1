//! The gaps of a record's volumes, with numbering that runs on from one volume to the next.

use std::collections::{BTreeMap, HashMap};
use std::ops::Bound::{Excluded, Unbounded};

use comarc_codes::{ElementKind, SubfieldKind, UnitType};
use comarc_record::Record;

use crate::diagnostic::Remark;
use crate::holdings::{SerialVolume, holdings};
use crate::values::numbering::{Gaps, Numbering};
use crate::values::{CaptionNumber, Years};

/// The gaps of each 997 that has a numbering, or the reason why that cannot be read.
///
/// A leading gap counts from 1. It counts from the last issue of the volume before where the
/// numbering runs on: it ascends from that volume to this one, and starts again neither in that
/// volume nor in the next.
///
/// ```
/// let record = "997 01 $k 1990 $m 1-12\n997 01 $k 1991 $m ,15-24".parse()?;
/// let (volume, gaps) = comarc::gaps(&record).pop().unwrap()?;
/// assert_eq!(volume.year(), Some("1991"));
/// assert_eq!(gaps.missing().to_string(), "13–14");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn gaps(record: &Record) -> Vec<Result<(SerialVolume<'_>, Gaps), Remark>> {
    let mut numbered = Vec::new();
    let mut extents = Extents::new();
    for volume in holdings(record).filter_map(|holding| holding.as_serial_volume()) {
        let key = VolumeKey::of(volume);
        for value in volume.holding().get_all(SubfieldKind::Numbering) {
            let numbering = Numbering::parse(value);
            if let Some((low, high)) =
                numbering.as_ref().ok().and_then(|read| read.gaps().held().bounds())
            {
                let extent = extents.entry(key).or_insert((low, high));
                *extent = (extent.0.min(low), extent.1.max(high));
            }
            numbered.push((volume, key, numbering));
        }
    }
    numbered
        .into_iter()
        .map(|(volume, key, numbering)| match numbering {
            Ok(read) => Ok((volume, read.gaps_after(runs_on_from(&extents, key).unwrap_or(0)))),
            Err(fault) => Err(Remark::error(volume.holding(), &fault)),
        })
        .collect()
}

/// The gaps of each numbering that can be read, by the place of its field in the record.
pub(crate) fn by_field(record: &Record) -> HashMap<usize, Vec<Gaps>> {
    let mut by_field: HashMap<_, Vec<_>> = HashMap::new();
    for (volume, gaps) in gaps(record).into_iter().flatten() {
        by_field.entry(volume.holding().field().index()).or_default().push(gaps);
    }
    by_field
}

/// The lowest and highest number held of each volume, over all its copies.
type Extents<'a> = BTreeMap<VolumeKey<'a>, (u64, u64)>;

fn runs_on_from(extents: &Extents<'_>, key: VolumeKey<'_>) -> Option<u64> {
    let same_unit = |(other, extent): (&VolumeKey<'_>, &(u64, u64))| {
        (other.unit == key.unit).then_some(*extent)
    };
    let mut earlier = extents.range(..key).rev().map_while(same_unit);
    let (previous, before_that) = (earlier.next()?, earlier.next());
    let next = extents.range((Excluded(key), Unbounded)).map_while(same_unit).next();
    let neighbours = [before_that, Some(previous), extents.get(&key).copied(), next];
    neighbours.iter().flatten().is_sorted_by(|one, next| one.1 < next.0).then_some(previous.1)
}

/// Which volume a field describes. Copies of a volume share it, and it sorts in order of publication.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct VolumeKey<'a> {
    /// For an index or a supplement, which are numbered apart: its type and title.
    unit: Option<(&'a str, Option<&'a str>)>,
    year: Level<'a>,
    third_level: Level<'a>,
    second_level: Level<'a>,
}

/// A number where it can be read as one, so that volume 10 follows volume 9, and its text.
type Level<'a> = (Option<u64>, &'a str);

impl<'a> VolumeKey<'a> {
    pub(crate) fn of(volume: SerialVolume<'a>) -> Self {
        let holding = volume.holding();
        let unit_type = holding.general_element(ElementKind::UnitType);
        let unit_type = unit_type.map_or(UnitType::DEFAULT.code(), |element| element.value());
        let level = |level: Option<CaptionNumber<'a>>| {
            let number = level.map_or("", CaptionNumber::number);
            (number.parse().ok(), number)
        };
        let year = volume.year().unwrap_or_default();
        Self {
            unit: (!volume.is_primary()).then(|| (unit_type, holding.get(SubfieldKind::UnitTitle))),
            year: (year.parse::<Years>().ok().map(|years| years.first().start().into()), year),
            third_level: level(volume.third_level()),
            second_level: level(volume.second_level()),
        }
    }
}
