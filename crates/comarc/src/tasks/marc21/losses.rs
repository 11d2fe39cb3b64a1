//! What MARC 21 holdings cannot hold.

use std::ops::AddAssign;

use crate::diagnostic::Text;
use crate::say;

macro_rules! losses {
    ($($(#[$doc:meta])* $kind:ident $name:literal $message:ident,)*) => {
        /// A kind of thing that does not reach MARC 21, or not with all its meaning.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Loss {
            $($(#[$doc])* $kind,)*
        }

        impl Loss {
            /// Every kind.
            pub const ALL: &[Self] = &[$(Self::$kind),*];

            /// Its name for programs, such as `leading-gap`.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$kind => $name,)*
                }
            }

            /// What is counted and what became of it, in any language.
            pub fn description(self) -> Text {
                match self {
                    $(Self::$kind => say!($message),)*
                }
            }
        }
    };
}

losses! {
    /// A 996 or 997 that is not held, and is left out.
    NotHeld "not-held" LossNotHeld,
    /// A field that cannot be read in whole, which stands in a staff note.
    Unread "unread" LossUnread,
    /// A 996 or 997 with no inventory number, which gives no item.
    NoItem "no-item" LossNoItem,
    /// A 997 that is bound or partly bound. Only its items show that.
    Binding "binding" LossBinding,
    /// A unit's place in a set.
    Set "set" LossSet,
    /// A funder, which stands only in a staff note.
    Funder "funder" LossFunder,
    /// The mark that more issues are expected.
    MoreExpected "more-expected" LossMoreExpected,
    /// A gap before the first issue of a numbering.
    LeadingGap "leading-gap" LossLeadingGap,
    /// A numbering with dates of single issues, which stand only in a note.
    IssueDates "issue-dates" LossIssueDates,
    /// A numbering with a supplied number inside a range, which loses its brackets.
    SuppliedNumber "supplied-number" LossSuppliedNumber,
    /// An alternative numbering whose runs do not match the main ones. It stands only in a note.
    AlternativeNumbering "alternative-numbering" LossAlternativeNumbering,
    /// A completeness of 100% or from 95%, which have one code.
    FullCompleteness "full-completeness" LossFullCompleteness,
    /// A 998 whose ranges of years differ in completeness.
    CompletenessByYears "completeness-by-years" LossCompletenessByYears,
    /// A 998 whose years stand in several records, since it does not say where each is kept.
    YearsByLocation "years-by-location" LossYearsByLocation,
    /// A physical form that MARC 21 has no code for.
    FormWithoutCode "form-without-code" LossFormWithoutCode,
    /// Another code whose counterpart is not exact.
    InexactCode "inexact-code" LossInexactCode,
    /// A position of 008 for which the fields of a record give different values.
    DifferingValues "differing-values" LossDifferingValues,
    /// A subfield that has no place of its own, and stands only in a staff note.
    SubfieldInNote "subfield-in-note" LossSubfieldInNote,
    /// A value with control characters, which became spaces.
    ControlCharacter "control-character" LossControlCharacter,
}

/// How often each kind of [`Loss`] was met.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Losses([u64; Loss::ALL.len()]);

impl Losses {
    /// How often one kind was met.
    pub fn count(&self, loss: Loss) -> u64 {
        self.0[loss as usize]
    }

    /// The kinds that were met, with their counts.
    pub fn iter(&self) -> impl Iterator<Item = (Loss, u64)> {
        Loss::ALL.iter().copied().zip(self.0).filter(|(_, count)| *count > 0)
    }

    pub(super) fn add(&mut self, loss: Loss) {
        self.0[loss as usize] += 1;
    }
}

impl AddAssign<&Self> for Losses {
    fn add_assign(&mut self, more: &Self) {
        self.0.iter_mut().zip(more.0).for_each(|(count, more)| *count += more);
    }
}
