//! One bibliographic unit, and the steps in which it is judged.

use comarc_codes::UnitType;

use super::branch::{Branch, BranchData};
use super::description::{Description, UnitKey};
use super::lacking::Supplements;
use super::{RunOptions, Volume, branch, grouping, lacking, published, sequence};

/// The serial itself, or one of its indexes and supplements, which are numbered apart.
#[derive(Debug, Clone)]
pub struct BibliographicUnit<'a> {
    key: UnitKey<'a>,
    /// Those that have a copy come first, and each group is in order of publication.
    pub(super) volumes: Vec<Volume<'a>>,
    branches: Vec<BranchData<'a>>,
}

impl<'a> BibliographicUnit<'a> {
    /// Judges the fields of one unit, of which there is at least one.
    pub(super) fn judge(
        fields: &mut [Description<'a>],
        supplements: &Supplements<'a>,
        options: RunOptions,
    ) -> Self {
        let key = fields[0].unit;
        let is_primary = key.is_none();

        let (mut volumes, mut branches) = grouping::volumes_and_branches(fields);
        sequence::mark_slips(&mut volumes, options.current_year);
        published::find_typed_gaps(&mut volumes);
        published::find_stated(&mut volumes);
        if is_primary {
            published::infer(&mut volumes, options.issues_per_volume);
        }
        branch::list_typed_volumes(&volumes, &mut branches);
        for branch in &branches {
            lacking::judge_branch(branch, &mut volumes, is_primary.then_some(supplements));
        }
        if is_primary {
            branch::insert_skipped_volumes(&volumes, &mut branches);
        }
        branch::move_held_volumes_first(&mut volumes, &mut branches);
        Self { key, volumes, branches }
    }

    /// Whether it is the serial itself, in any medium.
    pub fn is_primary(&self) -> bool {
        self.key.is_none()
    }

    /// The type of a secondary unit.
    pub fn secondary_type(&self) -> Option<UnitType> {
        UnitType::from_code(self.key?.0)
    }

    /// The title of a secondary unit.
    pub fn title(&self) -> Option<&'a str> {
        self.key?.1
    }

    /// The volumes of which something is held, in order of publication. Each of a run's
    /// [`units`](super::TitleRun::units) has at least one.
    pub fn volumes(&self) -> &[Volume<'a>] {
        &self.volumes[..self.held_count()]
    }

    /// The volumes that have fields, none of which is held.
    pub(crate) fn volumes_not_held(&self) -> &[Volume<'a>] {
        &self.volumes[self.held_count()..]
    }

    /// Its branches, in the order of their first volumes. There is at least one.
    pub fn branches(&self) -> impl ExactSizeIterator<Item = Branch<'_, 'a>> + Clone {
        self.branches.iter().map(|data| Branch::new(self, data))
    }

    fn held_count(&self) -> usize {
        self.volumes.partition_point(Volume::is_held)
    }
}
