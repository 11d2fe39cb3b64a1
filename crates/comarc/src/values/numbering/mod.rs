//! Subfield 997 m: which issues of a volume are held, and how they are bound.
//!
//! ```
//! use comarc::codes::Binding;
//! use comarc::numbering::Numbering;
//!
//! let numbering = Numbering::parse(r"št.\1-4,6+7-10#")?;
//! assert_eq!(numbering.caption(), Some("št."));
//! assert_eq!(numbering.gaps().missing().to_string(), "5");
//! assert_eq!(numbering.units(Binding::PartlyBound)?.len(), 2);
//! # Ok::<(), comarc::Error>(())
//! ```

mod bind;
pub(crate) mod faults;
pub(crate) mod gaps;
pub(crate) mod outline;
mod ranges;
mod run;
mod series;
mod units;

use std::fmt;

use comarc_codes::grammars::numbering::{Part, Token};

/// The earlier name of [`IssueRange`].
pub use bind::IssueRange as Volume;
pub use bind::{Bound, IssueRange};
pub use gaps::{Gaps, IssueState};
pub use outline::Link;
use outline::{Outline, RunOutline};
pub use run::{Issue, Note, Run};
pub use series::Mark;
pub(crate) use units::limit_listing;
pub use units::{MAX_LISTED_ISSUES, ensure_listable};

use crate::diagnostic::Error;

/// The first level of a volume's numbering. It prints back exactly what was parsed.
#[derive(Debug, Clone)]
pub struct Numbering<'a> {
    text: &'a str,
    outline: Outline,
}

impl<'a> Numbering<'a> {
    /// Reads a numbering. It fails where the issues meant are unknown: at a fault of syntax, or a
    /// range that is none. Other faults, such as a repeated issue, are for [`check`](crate::check).
    pub fn parse(text: &'a str) -> Result<Self, Error> {
        let mut outline = Outline::default();
        let mut first_fault = None;
        outline.read(text, |fault| {
            first_fault.get_or_insert(fault);
        })?;
        first_fault.map_or(Ok(Self { text, outline }), Err)
    }

    /// What an issue is called, such as `št.` or `no.`.
    pub fn caption(&self) -> Option<&'a str> {
        let (part, span) = self.outline.spans.0.first()?;
        (*part == Part::Caption && !span.is_empty()).then(|| &self.text[span.clone()])
    }

    /// The runs of the main numbering. There is at least one.
    pub fn runs(&self) -> impl ExactSizeIterator<Item = Run<'_, 'a>> + DoubleEndedIterator {
        self.view(self.outline.main())
    }

    /// The runs of the alternative numbering, which is for information only.
    pub fn alternative_runs(
        &self,
    ) -> impl ExactSizeIterator<Item = Run<'_, 'a>> + DoubleEndedIterator {
        self.view(self.outline.alternative())
    }

    /// Every note, public and internal, in order.
    pub fn notes(&self) -> impl Iterator<Item = Note<'a>> {
        run::notes_in(self, 0..self.text.len())
    }

    /// Whether it ends in the mark that more issues are expected.
    pub fn more_expected(&self) -> bool {
        self.outline.spans.0.last().is_some_and(|(part, _)| *part == Part::MoreExpected)
    }

    /// How many issues are held. A combined issue is one.
    pub fn issue_count(&self) -> u128 {
        self.runs().map(Run::issue_count).sum()
    }

    fn view<'n>(
        &'n self,
        runs: &'n [RunOutline],
    ) -> impl ExactSizeIterator<Item = Run<'n, 'a>> + DoubleEndedIterator {
        runs.iter().map(move |outline| Run { numbering: self, outline })
    }

    /// The caption with its closing mark and the spaces after that.
    fn head(&self) -> &'a str {
        let start = |run: &RunOutline| run.link.map_or(run.first.whole.start, |(_, at)| at);
        &self.text[..self.outline.main().first().map_or(0, start)]
    }

    /// All that follows the main numbering.
    fn tail(&self) -> impl fmt::Display {
        fmt::from_fn(|out| {
            for (index, run) in self.alternative_runs().enumerate() {
                let opening = if index == 0 { Token::Alternative.text() } else { "" };
                write!(out, "{opening}{run}")?;
            }
            out.write_str(if self.more_expected() { Token::MoreExpected.text() } else { "" })
        })
    }
}

impl fmt::Display for Numbering<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.head())?;
        self.runs().try_for_each(|run| run.fmt(out))?;
        self.tail().fmt(out)
    }
}

impl PartialEq for Numbering<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Eq for Numbering<'_> {}
