//! A module for each command, with its `DECLARATION`, its `Options` and its `run`.

mod cells;
mod filter;
mod list_places;
mod local_codes;
mod title_runs;

use serde::Deserialize;

pub(crate) use self::filter::text_or_number;
use crate::declaration::Declaration;
use crate::error::Result;
use crate::job::Job;
use crate::outcome::Outcome;
use crate::report::row::Column;

/// What a command makes, which a front end needs to know before it opens the output.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Product {
    /// Rows in any [`Format`](crate::Format).
    Report,
    /// Text for people. Some commands give rows in its place where a format asks for them.
    Text,
    /// Records, with all that the sources hold.
    Records,
    /// Records with less than the sources hold, which must not replace one.
    Extract,
}

macro_rules! commands {
    ($($variant:ident => $module:ident,)*) => {
        /// A command with its own options. [`Request`](crate::Request) makes one from its name.
        #[derive(Debug, Clone, Deserialize)]
        #[cfg_attr(feature = "clap", derive(clap::Subcommand))]
        #[serde(rename_all = "lowercase")]
        #[non_exhaustive]
        pub enum Command {
            $(
                #[doc = concat!("See [`", stringify!($module), "`].")]
                $variant($module::Options),
            )*
        }

        /// What each command says of itself.
        pub const DECLARATIONS: &[Declaration] = &[$($module::DECLARATION),*];

        impl Command {
            /// The name of each command.
            pub const NAMES: &[&str] = &[$($module::DECLARATION.name),*];

            /// Runs the job.
            pub fn run(&self, job: Job<'_>) -> Result<Outcome> {
                match self {
                    $(Self::$variant(options) => $module::run(job, options),)*
                }
            }

            /// What it makes with these options.
            pub fn product(&self) -> Product {
                match self {
                    $(Self::$variant(options) => options.product(),)*
                }
            }
        }

        $(impl From<$module::Options> for Command {
            fn from(options: $module::Options) -> Self {
                Self::$variant(options)
            }
        })*
    };
}

pub mod bind;
pub mod check;
pub mod claims;
pub mod codes;
pub mod convert;
pub mod explain;
pub mod fix;
pub mod gaps;
pub mod inventory;
pub mod marc21;
pub mod rules;
pub mod settings;
pub mod shared;
pub mod statement;
pub mod summarize;
pub mod units;

// In the order of the help.
commands! {
    Check => check,
    Explain => explain,
    Codes => codes,
    Rules => rules,
    Units => units,
    Gaps => gaps,
    Claims => claims,
    Statement => statement,
    Bind => bind,
    Fix => fix,
    Convert => convert,
    Summarize => summarize,
    Shared => shared,
    Marc21 => marc21,
    Inventory => inventory,
    Settings => settings,
}

/// Each kind of row: the command and the flag that give it, and its columns.
pub const REPORTS: &[(&str, &[Column])] = &all_reports();

const REPORT_COUNT: usize = {
    let mut count = 0;
    let mut remaining = DECLARATIONS;
    while let [declaration, rest @ ..] = remaining {
        count += declaration.reports.len();
        remaining = rest;
    }
    count
};

/// The reports of every declaration in one list. A constant cannot use iterators.
const fn all_reports() -> [(&'static str, &'static [Column]); REPORT_COUNT] {
    let mut all: [(&str, &[Column]); REPORT_COUNT] = [("", &[]); REPORT_COUNT];
    let mut unfilled = all.as_mut_slice();
    let mut remaining = DECLARATIONS;
    while let [declaration, rest @ ..] = remaining {
        let (own, after) = unfilled.split_at_mut(declaration.reports.len());
        own.copy_from_slice(declaration.reports);
        unfilled = after;
        remaining = rest;
    }
    all
}
