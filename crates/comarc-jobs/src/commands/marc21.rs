//! Writes the holdings as MARC 21 holdings records.

use std::sync::{Mutex, PoisonError};

use comarc::Text;
use comarc::codes::Rule;
use comarc::marc21::{Converter, Losses, Mapped};
use comarc::record::Record;
use comarc::values::Date;

use super::Product;
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::notice::Level;
use crate::options::CarrierName;
use crate::outcome::Outcome;
use crate::pipeline::{Emitter, Entry, Pipeline, Scope};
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

    /// The location (852 `$b`) of the records whose shelf mark names no sublocation.
    #[help(FlagLocation)]
    #[arg(long, value_name = "CODE")]
    pub location: Option<String>,

    /// Carry over the units that are not held too, as items with their status.
    #[help(FlagMarc21All)]
    #[arg(long)]
    pub all: bool,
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
    let mut converter = Converter::new(sigla, date?)?
        .coded(options.coded)
        .with_not_held(options.all)
        .with_settings(job.options.settings.clone());
    if let Some(location) = &options.location {
        if location.trim().is_empty() {
            return Err(say!(OptionIsEmpty { option: "--location" }).into());
        }
        converter = converter.with_default_location(location);
    }
    export(job, converter, options.to)
}

/// What is counted over the whole export.
#[derive(Default)]
struct Counts {
    losses: Losses,
    forms_from_record: usize,
    without_location: usize,
}

fn export(job: Job<'_>, mut converter: Converter, to: Option<CarrierName>) -> Result<Outcome> {
    let mapper = converter.mapper();
    let counts = Mutex::new(Counts::default());
    let lock_counts = || counts.lock().unwrap_or_else(PoisonError::into_inner);
    let start = |record: &Record| {
        let mapped = mapper.map(record);
        let size = mapped.size();
        (mapped, size)
    };
    let in_order = |record: &Record, mapped: &mut Mapped| converter.identify(record, mapped);
    let finish = |mapped: Mapped, entry: &Entry<'_>, out: &mut Emitter<'_>| {
        let conversion = mapped.finish();
        for diagnostic in &conversion.diagnostics {
            // The pipeline has reported the fields that have no subfields.
            if diagnostic.rule() != Some(Rule::UnreadableRecord) {
                out.remark(&entry.place, diagnostic)?;
            }
        }
        if conversion.too_long > 0 {
            out.left_record_out();
        }
        let mut counts = lock_counts();
        counts.losses += &conversion.losses;
        counts.forms_from_record += conversion.forms_from_record;
        Ok(conversion.records)
    };
    let count_location = |record: &Record| {
        if !has_location(record) {
            lock_counts().without_location += 1;
        }
    };
    let mut pipeline = Pipeline::plain(job)?;
    let scope = Scope::holdings_and(comarc::record_form_tags());
    let written = pipeline.derive(&scope, to, start, in_order, finish, count_location)?;

    let counts = std::mem::take(&mut *lock_counts());
    pipeline.closing(Level::Note, &say!(Marc21Written { count: written }));
    report_counts(&counts, &mut pipeline);
    let losses = counts.losses.iter().map(|(loss, count)| (loss.name(), count)).collect();
    Ok(Outcome { losses, ..pipeline.finish()? })
}

fn has_location(record: &Record) -> bool {
    record.fields().any(|field| field.tag() == "852" && field.subfield('b').is_some())
}

fn report_counts(counts: &Counts, pipeline: &mut Pipeline<'_>) {
    if let count @ 1.. = counts.forms_from_record {
        pipeline.closing(Level::Note, &say!(Marc21FormsFromRecord { count }));
    }
    if let Some(highest) = counts.losses.iter().map(|(_, count)| count).max() {
        pipeline.closing(Level::Note, &say!(Marc21Losses));
        let width = highest.to_string().len();
        for (loss, count) in counts.losses.iter() {
            let count = Text::from(format!("  {count:width$}"));
            pipeline.closing(Level::Note, &Text::join([count, loss.description()], "  "));
        }
    }
    if let count @ 1.. = counts.without_location {
        pipeline.closing(Level::Warning, &say!(Marc21WithoutLocation { count }));
    }
}

/// Reads `YYYY-MM-DD`.
pub(super) fn day(text: &str) -> Option<Date> {
    let is_shaped = text.split('-').map(str::len).eq([4, 2, 2]);
    text.replace('-', "").parse().ok().filter(|_| is_shaped)
}
