//! Rewrites a 997 after its issues were bound.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use comarc::codes::{FieldKind, SubfieldKind};
use comarc::numbering::IssueRange;
use comarc::{Holding, SerialVolume, Text, holdings};

use super::Product;
use crate::declaration::{Declaration, options};
use crate::error::Error;
use crate::error::Result;
use crate::job::Job;
use crate::options::CarrierName;
use crate::outcome::Outcome;
use crate::pipeline::rewrite::{Change, WriteMode};
use crate::pipeline::{Pipeline, Scope};
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "bind",
    about: || say!(AboutBind),
    example: "--field '997 01 $m no.\\1-24' --volume 1-13 --volume 14-24",
    reads_records: true,
    picks_titles: false,
    has_formats: false,
    options: Options::DECLARED,
    reports: &[],
};

options! {
    /// The carrier to write, in place of the first source's.
    #[help(FlagTo { values })]
    #[arg(long, value_name = "CARRIER")]
    pub to: Option<CarrierName>,

    /// The first and last issue of each bound volume; with none, all are bound in one.
    #[help(FlagVolume)]
    #[arg(long, value_name = "FIRST-LAST")]
    pub volume: Vec<String>,

    /// The inventory number of the field to rewrite, where the sources have several.
    #[help(FlagInventory)]
    #[arg(long, value_name = "N")]
    pub inventory: Option<String>,
}

impl Options {
    pub(super) fn product(&self) -> Product {
        Product::Records
    }

    fn picks(&self, volume: SerialVolume<'_>) -> bool {
        let holding = volume.holding();
        match &self.inventory {
            Some(number) => holding.inventory_number() == Some(number.trim()),
            None => holding.get(SubfieldKind::Numbering).is_some(),
        }
    }

    /// Why the fields picked are not exactly one.
    fn wrong_count(&self, count: usize) -> Option<Text> {
        let tag = FieldKind::Serial.tag();
        match (count, self.inventory.as_deref()) {
            (1, _) => None,
            (0, None) => Some(say!(NoFieldToBind { tag })),
            (0, Some(number)) => Some(say!(NoSuchInventoryNumber { tag, number })),
            (_, None) => Some(say!(SeveralFieldsToBind { tag })),
            (_, Some(number)) => Some(say!(InventoryNumberRepeats { tag, number })),
        }
    }
}

/// Writes the records. Only the last of them shows that the field was the only one to pick, so
/// hold the output back until this returns.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let volumes = options.volume.iter().map(|volume| volume.parse::<IssueRange>());
    let volumes = volumes.collect::<std::result::Result<Vec<_>, _>>()?;

    // The warnings or the refusal are held back until the field is known to be the only one picked.
    let picked = AtomicUsize::new(0);
    let first_result = OnceLock::new();
    let mut pipeline = Pipeline::plain(job)?;
    pipeline.rewrite(
        &Scope::whole_records(),
        options.to,
        WriteMode::PatchOrReserialize,
        |entry, _| {
            let mut change = Change::None;
            for volume in holdings(entry.record).filter_map(Holding::as_serial_volume) {
                if options.picks(volume) && picked.fetch_add(1, Ordering::Relaxed) == 0 {
                    let remarks = comarc::bind(entry.record, volume, &volumes).map(|bound| {
                        change = Change::To(bound.record);
                        bound.remarks
                    });
                    first_result.get_or_init(|| (entry.place.to_static(), remarks));
                }
            }
            Ok(change)
        },
    )?;

    if pipeline.has_failed() {
        return pipeline.finish();
    }
    if let Some(message) = options.wrong_count(picked.into_inner()) {
        return Err(message.into());
    }
    if let Some((place, remarks)) = first_result.into_inner() {
        let remarks = remarks.map_err(|refusal| {
            Error::Data(place.of_diagnostic(refusal.diagnostic()).with(refusal.message().clone()))
        })?;
        pipeline
            .emit(|out| remarks.iter().try_for_each(|it| out.remark(&place, it.diagnostic())))?;
    }
    pipeline.finish()
}
