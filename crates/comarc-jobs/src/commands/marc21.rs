//! Writes the holdings as MARC 21 holdings records.

use comarc::Text;
use comarc::codes::Rule;
use comarc::marc21::{Converter, Losses};
use comarc::values::Date;

use super::Product;
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::notice::Level;
use crate::options::CarrierName;
use crate::outcome::Outcome;
use crate::pipeline::{Pipeline, Scope};
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "marc21",
    about: || say!(AboutMarc21),
    example: "export.mrc --sigla 50001 --to xml -o holdings.xml",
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

    /// The library's code.
    #[help(FlagSigla)]
    #[arg(long, value_name = "N")]
    pub sigla: Option<String>,

    /// Write coded statements (853 to 865) in place of textual ones (866 to 868).
    #[help(FlagCoded)]
    #[arg(long)]
    pub coded: bool,

    /// The day of the export, in place of today.
    #[help(FlagDate)]
    #[arg(long, value_name = "YYYY-MM-DD")]
    pub date: Option<String>,
}

impl Options {
    pub(super) fn product(&self) -> Product {
        Product::Extract
    }
}

/// Writes the holdings records, and counts in [`Outcome::losses`] what they cannot hold.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let sigla = options.sigla.as_deref().or(job.options.settings.sigla());
    let sigla = sigla.ok_or_else(|| say!(OptionNeeded { option: "--sigla" }))?;
    let date = match &options.date {
        Some(date) => day(date).ok_or_else(|| say!(NotADay { option: "--date", value: &**date })),
        None => job.options.today.ok_or_else(|| say!(OptionNeeded { option: "--date" })),
    };
    let mut converter = Converter::new(sigla, date?)?.coded(options.coded);

    let (mut pipeline, mut losses) = (Pipeline::plain(job)?, Losses::default());
    let written = pipeline.derive(&Scope::holdings(), options.to, |entry, out| {
        let conversion = converter.convert(entry.record);
        losses += &conversion.losses;
        // The pipeline has reported the fields that have no subfields.
        for remark in
            conversion.diagnostics.iter().filter(|it| it.rule() != Some(Rule::UnreadableRecord))
        {
            out.remark(&entry.place, remark)?;
        }
        Ok(conversion.records)
    })?;

    pipeline.closing(Level::Note, &say!(Marc21Written { count: written }));
    if let Some(most) = losses.iter().map(|(_, count)| count).max() {
        pipeline.closing(Level::Note, &say!(Marc21Losses));
        let width = most.to_string().len();
        for (loss, count) in losses.iter() {
            let count = Text::from(format!("  {count:width$}"));
            pipeline.closing(Level::Note, &Text::join([count, loss.description()], "  "));
        }
    }
    let losses = losses.iter().map(|(loss, count)| (loss.name(), count)).collect();
    Ok(Outcome { losses, ..pipeline.finish()? })
}

fn day(text: &str) -> Option<Date> {
    let is_shaped = text.split('-').map(str::len).eq([4, 2, 2]);
    text.replace('-', "").parse().ok().filter(|_| is_shaped)
}
