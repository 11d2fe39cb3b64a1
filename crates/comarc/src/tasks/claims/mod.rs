//! What a title's run lacks: what its fields state, and what they only imply.

mod chart;
mod issues;
mod volumes;

use std::collections::BTreeMap;
use std::rc::Rc;

use comarc_codes::{FieldKind, Status, SubfieldKind, facts};
use comarc_record::Record;

pub use chart::{ChartLine, IssueState, Stretch, chart};

use crate::holdings::holdings;
use crate::holdings::run::{
    BibliographicUnit, Designation, TitleRun, Volume, VolumeCopy, YearSpan,
};
use crate::values::NumberSet;

/// What one copy of a volume lacks, or a volume that a sublocation lacks whole.
#[derive(Debug, Clone)]
pub struct Claim<'r, 'a> {
    unit: &'r BibliographicUnit<'a>,
    sublocation: Option<&'a str>,
    supplier: Option<&'a str>,
    status: Option<Status>,
    subject: Subject<'r, 'a>,
    missing: NumberSet,
    unexplained: NumberSet,
    inferred: NumberSet,
}

#[derive(Debug, Clone)]
enum Subject<'r, 'a> {
    Copy(&'r Volume<'a>, &'r VolumeCopy<'a>),
    Skipped(volumes::Skipped),
}

impl<'r, 'a> Claim<'r, 'a> {
    /// The serial itself, or the index or supplement that it is about.
    pub fn unit(&self) -> &'r BibliographicUnit<'a> {
        self.unit
    }

    /// The copy that lacks issues; `None` for a whole volume, which is always inferred.
    pub fn copy(&self) -> Option<&'r VolumeCopy<'a>> {
        match self.subject {
            Subject::Copy(_, copy) => Some(copy),
            Subject::Skipped(_) => None,
        }
    }

    /// The sublocation that lacks it.
    pub fn sublocation(&self) -> Option<&'a str> {
        self.sublocation
    }

    /// The copy's supplier, or for a whole volume that of the volumes beside it.
    pub fn supplier(&self) -> Option<&'a str> {
        self.supplier
    }

    /// Why a whole volume is not held, where it has a field: nobody claims what they wrote off.
    pub fn status(&self) -> Option<Status> {
        self.status
    }

    /// The volume's levels of numbering, for display: `Let. 3`.
    pub fn volume(&self) -> Option<String> {
        match &self.subject {
            Subject::Copy(volume, _) => volume.designation().levels(),
            Subject::Skipped(skipped) => skipped.levels.clone(),
        }
    }

    /// The volume's year, for display. That of a whole volume is given only where it is certain.
    pub fn year(&self) -> Option<String> {
        match &self.subject {
            Subject::Copy(volume, _) => volume.designation().year().map(str::to_owned),
            Subject::Skipped(skipped) => skipped.years.map(|years| years.to_string()),
        }
    }

    /// The calendar years that the volume may be of.
    pub fn years(&self) -> Option<YearSpan> {
        match &self.subject {
            Subject::Copy(volume, _) => volume.designation().years(),
            Subject::Skipped(skipped) => skipped.years.or(skipped.between),
        }
    }

    /// The numbers that the fields mark as not held.
    pub fn missing(&self) -> &NumberSet {
        &self.missing
    }

    /// The numbers skipped with no gap mark, but for those that another copy marks as unpublished.
    pub fn unexplained(&self) -> &NumberSet {
        &self.unexplained
    }

    /// The numbers that only the volumes beside it, or the count given, show to be lacking.
    pub fn inferred(&self) -> &NumberSet {
        &self.inferred
    }

    fn lacks_something(&self) -> bool {
        self.copy().is_none_or(|copy| copy.gaps().has_unnumbered_gap())
            || [&self.missing, &self.unexplained, &self.inferred].iter().any(|set| !set.is_empty())
    }
}

/// What a run lacks, by unit, sublocation and volume. Each sublocation is judged apart, and only
/// the serial itself gets inferences. `issues_per_volume` is how many a whole volume has.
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
    let mut claims = Vec::new();
    review(run, issues_per_volume, |claim| {
        if claim.lacks_something() {
            claims.push(claim);
        }
    });
    claims
}

/// The copies that one sublocation has of one volume.
struct Shelved<'r, 'a> {
    volume: &'r Volume<'a>,
    copies: Vec<&'r VolumeCopy<'a>>,
    /// What any copy of the volume marks as never published, and none holds.
    unpublished: Rc<NumberSet>,
}

impl<'a> Shelved<'_, 'a> {
    fn supplier(&self) -> Option<&'a str> {
        self.copies.iter().find_map(|copy| supplier(copy))
    }
}

fn supplier<'a>(copy: &VolumeCopy<'a>) -> Option<&'a str> {
    let mut parts = copy.parts().iter().rev();
    parts.find_map(|part| part.field().holding().filled(SubfieldKind::Supplier))
}

/// Visits every copy, whether it lacks anything or not, and every volume that is skipped.
fn review<'r, 'a>(
    run: &'r TitleRun<'a>,
    issues_per_volume: Option<u64>,
    mut visit: impl FnMut(Claim<'r, 'a>),
) {
    let mut statuses = BTreeMap::new();
    for &field in run.not_held().iter().filter(|field| field.is_primary()) {
        let holding = field.holding();
        let status = holding.filled(SubfieldKind::Status).and_then(Status::from_code);
        let keys = volumes::Key::all_of(Designation::of(field));
        statuses.extend(keys.filter_map(|key| Some(((holding.sublocation(), key), status?))));
    }
    for unit in run.units() {
        for (sublocation, shelf) in shelves(unit) {
            let claim = |subject, supplier| {
                let [missing, unexplained, inferred] = Default::default();
                Claim {
                    unit,
                    sublocation,
                    supplier,
                    status: None,
                    subject,
                    missing,
                    unexplained,
                    inferred,
                }
            };
            let inferred = if unit.is_primary() { &shelf[..] } else { &[] };
            let mut skipped = volumes::skipped(inferred).into_iter().peekable();
            let mut issues = issues::inferred(inferred, issues_per_volume).into_iter();
            for (place, shelved) in shelf.iter().enumerate() {
                while let Some((_, volume)) = skipped.next_if(|(before, _)| *before == place) {
                    let supplier = shelved.supplier().or_else(|| shelf[place - 1].supplier());
                    let status = statuses.get(&(sublocation, volume.key)).copied();
                    visit(Claim { status, ..claim(Subject::Skipped(volume), supplier) });
                }
                let mut issues = issues.next().unwrap_or_default();
                for &copy in &shelved.copies {
                    visit(Claim {
                        missing: copy.gaps().missing().clone(),
                        unexplained: copy.gaps().unexplained().without(&shelved.unpublished),
                        inferred: issues.take_for(copy).without(&shelved.unpublished),
                        ..claim(Subject::Copy(shelved.volume, copy), supplier(copy))
                    });
                }
            }
        }
    }
}

/// Each sublocation's volumes, in order of publication.
fn shelves<'r, 'a>(
    unit: &'r BibliographicUnit<'a>,
) -> BTreeMap<Option<&'a str>, Vec<Shelved<'r, 'a>>> {
    let mut shelves: BTreeMap<_, Vec<Shelved<'_, '_>>> = BTreeMap::new();
    for volume in unit.volumes() {
        let unpublished = Rc::new(volume.unpublished());
        for copy in volume.copies() {
            let shelf = shelves.entry(copy.sublocation()).or_default();
            match shelf.last_mut() {
                Some(last) if std::ptr::eq(last.volume, volume) => last.copies.push(copy),
                _ => shelf.push(Shelved {
                    volume,
                    copies: vec![copy],
                    unpublished: unpublished.clone(),
                }),
            }
        }
    }
    shelves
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
