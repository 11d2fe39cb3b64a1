//! The claims that make one row of the report.

use std::borrow::Cow;

use comarc::claims::Claim;

use crate::commands::cells;
use crate::pipeline::Emitter;
use crate::report::row::Cell;

/// One claim, or for people a break of several whole volumes.
pub(super) struct ClaimLine<'c, 'r, 'a>(&'c [Claim<'r, 'a>]);

impl<'c, 'r, 'a> ClaimLine<'c, 'r, 'a> {
    /// Programs get a row for each claim. For people, whole volumes that follow each other are one
    /// row, where they are lacking for the same reason and from the same supplier.
    pub(super) fn all(
        claims: &'c [Claim<'r, 'a>],
        is_for_people: bool,
    ) -> impl Iterator<Item = Self> {
        let share_a_row = move |earlier: &Claim<'r, 'a>, next: &Claim<'r, 'a>| {
            is_for_people
                && next.continues_break(earlier)
                && next.status() == earlier.status()
                && next.supplier() == earlier.supplier()
                && next.sublocation() == earlier.sublocation()
                && next.owed() == earlier.owed()
                && next.year().is_some() == earlier.year().is_some()
                && next.volume().is_some() == earlier.volume().is_some()
                && (next.year().is_some() || next.volume().is_some())
        };
        claims.chunk_by(share_a_row).map(Self)
    }

    pub(super) fn first(&self) -> &'c Claim<'r, 'a> {
        &self.0[0]
    }

    pub(super) fn has_several_volumes(&self) -> bool {
        self.0.len() > 1
    }

    pub(super) fn unit_title(&self, out: &Emitter<'_>) -> Option<Cow<'a, str>> {
        cells::unit_title(self.first().fields().first()?.holding(), out)
    }

    pub(super) fn volume(&self) -> Option<String> {
        self.first_to_last(Claim::volume)
    }

    pub(super) fn year(&self) -> Option<String> {
        self.first_to_last(Claim::year)
    }

    /// The numbers of one volume would say nothing of a break of several.
    pub(super) fn not_held(&self, out: &Emitter<'_>) -> Cell<'static> {
        if self.has_several_volumes() {
            return Cell::Empty;
        }
        cells::numbers(self.first().not_held(), out)
    }

    pub(super) fn inventory_numbers(&self) -> Vec<String> {
        let fields = self.0.iter().flat_map(Claim::fields);
        let numbers = fields.filter_map(|field| field.holding().inventory_number());
        numbers.filter(|number| !number.is_empty()).map(str::to_owned).collect()
    }

    pub(super) fn earlier_claims(&self) -> Vec<String> {
        self.0.iter().flat_map(Claim::earlier_claims).collect()
    }

    fn first_to_last(&self, name: fn(&Claim<'r, 'a>) -> Option<String>) -> Option<String> {
        Some(comarc::values::from_to(name(self.first())?, name(self.0.last()?)?))
    }
}
