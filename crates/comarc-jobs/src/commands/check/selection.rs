//! `--select` and `--ignore`, over what the settings ignore.

use comarc::codes::Rule;
use comarc::settings::Selector;
use comarc::{Finding, Settings};

use super::Options;
use crate::error::Result;

#[derive(Debug)]
pub(super) struct Selection {
    selected: Vec<Selector>,
    ignored: Vec<Selector>,
}

impl Selection {
    /// A flag wins over the settings: what `--select` names is shown although they ignore it.
    pub(super) fn new(options: &Options, settings: &Settings) -> Result<Self> {
        let parse = |texts: &[String]| -> Result<Vec<Selector>> {
            texts.iter().map(|text| Ok(text.parse()?)).collect()
        };
        let (selected, mut ignored) = (parse(&options.select)?, parse(&options.ignore)?);
        if selected.is_empty() {
            ignored.extend(settings.ignore());
        }
        Ok(Self { selected, ignored })
    }

    pub(super) fn shows(&self, finding: &Finding) -> bool {
        self.admits(|selector| selector.matches(finding.diagnostic()))
    }

    /// What is never shown, so that the rules need not look for it.
    pub(super) fn certainly_hidden(&self) -> Vec<Selector> {
        let mut hidden = self.ignored.clone();
        if !self.selected.is_empty() {
            let is_selected = |rule: Rule| self.selected.iter().any(|it| it.rule() == rule);
            let unselected = Rule::ALL.iter().copied().filter(|&rule| !is_selected(rule));
            hidden.extend(unselected.map(Selector::from));
        }
        hidden
    }

    /// Whether a record that cannot be read would go unmentioned.
    pub(super) fn hides_damage(&self) -> bool {
        !self.admits(|selector| *selector == Rule::UnreadableRecord.into())
    }

    fn admits(&self, matches: impl Fn(&Selector) -> bool) -> bool {
        (self.selected.is_empty() || self.selected.iter().any(&matches))
            && !self.ignored.iter().any(matches)
    }
}
