//! `comarc bind`.

use clap::Args;
use comarc::codes::{FieldKind, Severity, SubfieldKind};
use comarc::numbering::Volume;
use comarc::record::Record;
use comarc::{Holding, SerialVolume, Text, holdings, say};

use crate::console::Console;
use crate::failure::Outcome;
use crate::input::Input;
use crate::output::Output;
use crate::rewrite::{Destination, Rewrite};

#[derive(Debug, Args)]
pub(crate) struct Options {
    #[command(flatten)]
    input: Input,

    #[command(flatten)]
    destination: Destination,

    /// The first and last issue of a bound volume; repeat it for each [default: all in one]
    #[arg(long, value_name = "FIRST-LAST")]
    volume: Vec<String>,

    /// The inventory number of the field to rewrite, where the input has several
    #[arg(long, value_name = "N")]
    inventory: Option<String>,
}

impl Options {
    fn picks(&self, volume: SerialVolume<'_>) -> bool {
        let holding = volume.holding();
        match &self.inventory {
            Some(number) => holding.inventory_number() == Some(number),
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

pub(super) fn run(options: &Options, console: &Console) -> Outcome {
    let volumes: Vec<Volume> =
        options.volume.iter().map(|volume| volume.parse()).collect::<Result<_, _>>()?;
    let output = Output::apart_from(None, console)?.held()?;

    // What there is to say waits until the field is known to be the only one.
    let (mut picked, mut warnings, mut refusal) = (0, Vec::new(), None);
    let rewrite =
        Rewrite::run(&options.input, options.destination.to, output, console, |place, record| {
            let mut rewritten: Option<Record> = None;
            for volume in
                holdings(record).filter_map(Holding::as_serial_volume).filter(|v| options.picks(*v))
            {
                picked += 1;
                if picked > 1 {
                    continue;
                }
                match comarc::bind(record, volume, &volumes) {
                    Ok(bound) => {
                        warnings
                            .extend(bound.remarks.iter().map(|remark| place.with_remark(remark)));
                        rewritten = Some(bound.record);
                    }
                    Err(remark) => refusal = Some(place.with_remark(&remark)),
                }
            }
            Ok(Some(rewritten.unwrap_or_else(|| record.clone())))
        })?;

    if console.has_failed() {
        return Ok(());
    }
    if let Some(message) = options.wrong_count(picked) {
        return Err(message.into());
    }
    if let Some(refusal) = refusal {
        console.report(Severity::Error, &refusal);
        return Ok(());
    }
    warnings.iter().for_each(|warning| console.report(Severity::Warning, warning));
    rewrite.finish(console)
}
