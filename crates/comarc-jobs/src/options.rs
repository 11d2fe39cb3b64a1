//! The options that all commands share.

use std::fmt::Display;
use std::num::NonZeroUsize;
use std::str::FromStr;

use comarc::codes::Language;
use comarc::record::{Carrier, Encoding, ReadOptions};
use comarc::values::Date;
use comarc::{Settings, Text};
use serde::{Deserialize, Deserializer};

use crate::titles::TitleFilter;

/// The options that all commands share.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct JobOptions {
    /// The language of labels and messages.
    pub lang: Language,
    /// The sources' carrier, in place of the one that is detected.
    pub from: Option<CarrierName>,
    /// The sources' encoding, in place of the one that is declared or detected.
    #[serde(deserialize_with = "parsed")]
    pub encoding: Option<Encoding>,
    /// How many threads to use: by default one for each core, up to 8.
    pub jobs: Option<NonZeroUsize>,
    /// The date, as `2024-01-03`, for a command whose default is today or this year.
    #[serde(deserialize_with = "date")]
    pub today: Option<Date>,
    /// The library's own settings and codes; see [`read_settings`](Self::read_settings).
    #[serde(skip)]
    pub settings: Settings,
    /// The titles that a report is about. A command that rewrites records takes all of them.
    #[serde(skip)]
    pub titles: TitleFilter,
}

impl JobOptions {
    pub(crate) const KEYS: [&str; 5] = ["lang", "from", "encoding", "jobs", "today"];

    /// Takes the settings from the bytes of a `comarc.toml`. A fault is placed as `name:line`.
    pub fn read_settings(&mut self, name: &str, bytes: &[u8]) -> crate::Result {
        self.settings = Settings::from_bytes(bytes).map_err(|fault| {
            let words = [Some(fault.diagnostic().message()), fault.diagnostic().help()];
            let words = Text::join(words.into_iter().flatten().cloned(), "; ");
            Text::join([format!("{name}:{}", fault.line()).into(), words], ": ")
        })?;
        Ok(())
    }

    pub(crate) fn reading(&self) -> ReadOptions {
        ReadOptions::new().carrier(self.from.map(Into::into)).encoding(self.encoding)
    }

    pub(crate) fn threads(&self) -> usize {
        /// Beyond this many threads, reading the file in order is the limit.
        const USUAL: usize = 8;
        const MOST: usize = 64;
        if !cfg!(feature = "threads") {
            return 1;
        }
        let cores = || std::thread::available_parallelism().map_or(1, NonZeroUsize::get).min(USUAL);
        self.jobs.map_or_else(cores, NonZeroUsize::get).min(MOST)
    }
}

fn parsed<'de, D: Deserializer<'de>, T: FromStr<Err: Display>>(
    deserializer: D,
) -> Result<Option<T>, D::Error> {
    let text = Option::<String>::deserialize(deserializer)?;
    text.map(|text| text.parse()).transpose().map_err(serde::de::Error::custom)
}

fn date<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Date>, D::Error> {
    let text = Option::<String>::deserialize(deserializer)?;
    text.map(|text| text.replace('-', "").parse()).transpose().map_err(serde::de::Error::custom)
}

/// A carrier as an option names it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum CarrierName {
    /// A field a line.
    Text,
    /// The binary exchange format.
    #[serde(alias = "marc", alias = "mrc")]
    #[cfg_attr(feature = "clap", value(alias = "marc", alias = "mrc"))]
    Iso2709,
    /// MARCXML and its relatives.
    #[serde(alias = "marcxml")]
    #[cfg_attr(feature = "clap", value(alias = "marcxml"))]
    Xml,
    /// MARC-in-JSON.
    Json,
    /// CSV, TSV or a workbook, which can only be read.
    #[serde(alias = "csv", alias = "xlsx")]
    #[cfg_attr(feature = "clap", value(alias = "csv", alias = "xlsx"))]
    Table,
}

impl From<CarrierName> for Carrier {
    fn from(name: CarrierName) -> Self {
        match name {
            CarrierName::Text => Self::Text,
            CarrierName::Iso2709 => Self::Iso2709,
            CarrierName::Xml => Self::Xml,
            CarrierName::Json => Self::Json,
            CarrierName::Table => Self::Table,
        }
    }
}
