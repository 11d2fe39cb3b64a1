//! Shows each inventory book's count, and its next and free numbers, or lists its entries.

mod choice;
mod currency;
mod list;
mod numbers;
mod price;
mod sorted_rows;

use self::list::EntryRow;
use self::numbers::{BookRow, LengthRow};
use super::Product;
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::outcome::Outcome;
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "inventory",
    about: || say!(AboutInventory),
    example: "export.mrc --scheme 1+4+4",
    reads_records: true,
    picks_titles: true,
    has_formats: true,
    options: Options::DECLARED,
    reports: &[
        ("inventory", LengthRow::COLUMNS),
        ("inventory --list", EntryRow::COLUMNS),
        ("inventory --scheme", BookRow::COLUMNS),
    ],
};

options! {
    /// `running`, or the widths of book, year and running number, such as `1+8` or `1+4+6`.
    #[help(FlagScheme)]
    #[arg(long)]
    pub scheme: Option<String>,

    /// Each book's last number given out, which may since have been deleted.
    #[help(FlagLastIssued)]
    #[arg(long, value_name = "N")]
    pub last_issued: Vec<String>,

    /// List every inventory number in order, with its title, acquisition, price and status.
    #[help(FlagList)]
    #[arg(long)]
    pub list: bool,

    /// List only the units with these statuses, as in `8,9`. 9 gives the write-off list.
    #[help(FlagStatus)]
    #[arg(long, value_name = "CODE")]
    #[serde(deserialize_with = "super::filter::text_or_number")]
    pub status: Option<String>,

    /// Only this sublocation, which is element l of the shelf mark.
    #[help(FlagSublocation)]
    #[arg(long, value_name = "L")]
    pub sublocation: Option<String>,

    /// Only the units that were accessioned in this year, or in these years.
    #[help(FlagInventoryYears)]
    #[arg(long, value_name = "FIRST[-LAST]")]
    #[serde(deserialize_with = "super::filter::text_or_number")]
    pub years: Option<String>,

    /// Only the units that got their status in this year, or in these years.
    #[help(FlagStatusYears)]
    #[arg(long, value_name = "FIRST[-LAST]")]
    #[serde(deserialize_with = "super::filter::text_or_number")]
    pub status_years: Option<String>,
}

impl Options {
    pub(super) fn product(&self) -> Product {
        Product::Report
    }
}

/// Writes the list, or else the books, or with no scheme the schemes that would fit.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    if options.list {
        if !options.last_issued.is_empty() {
            let clash = say!(OptionsExcludeEachOther { option: "--last-issued", other: "--list" });
            return Err(clash.into());
        }
        return list::run(job, options);
    }
    // The next number of a part of a book would be one that is in use.
    let Options { status, status_years, sublocation, years, .. } = options;
    let is_narrowed = [status, status_years, sublocation, years].iter().any(|it| it.is_some());
    if is_narrowed || job.options.titles.is_given() {
        return Err(say!(OptionNeeded { option: "--list" }).into());
    }
    let scheme = options.scheme.as_deref().map(str::parse).transpose()?;
    match scheme.or(job.options.settings.scheme()) {
        Some(scheme) => numbers::report_books(job, scheme, &options.last_issued),
        None if options.last_issued.is_empty() => numbers::report_lengths(job),
        None => Err(say!(OptionNeeded { option: "--scheme" }).into()),
    }
}
