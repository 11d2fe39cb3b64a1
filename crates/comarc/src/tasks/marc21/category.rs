//! The three categories of material, for each of which MARC 21 has the same four fields.

use comarc_codes::UnitType;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Category {
    /// The publication itself.
    #[default]
    Basic,
    Supplement,
    Index,
}

impl Category {
    /// In the order of their tags.
    pub(super) const ALL: [Self; 3] = [Self::Basic, Self::Supplement, Self::Index];

    /// The spec names a unit type's category by the tag of its textual statement.
    pub(super) fn of(unit_type: Option<UnitType>) -> Self {
        let unit_type = unit_type.unwrap_or(UnitType::DEFAULT);
        for category in Self::ALL {
            if unit_type.marc21() == Some(category.textual_tag()) {
                return category;
            }
        }
        if unit_type.is_primary() { Self::Basic } else { Self::Supplement }
    }

    pub(super) fn captions_tag(self) -> &'static str {
        ["853", "854", "855"][self as usize]
    }

    pub(super) fn coded_tag(self) -> &'static str {
        ["863", "864", "865"][self as usize]
    }

    pub(super) fn textual_tag(self) -> &'static str {
        ["866", "867", "868"][self as usize]
    }

    pub(super) fn item_tag(self) -> &'static str {
        ["876", "877", "878"][self as usize]
    }
}
