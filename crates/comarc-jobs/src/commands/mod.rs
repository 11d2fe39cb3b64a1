//! A module for each command, with its `Options` and its `run`.

mod cells;
mod list_places;
mod local_codes;
mod narrowing;

use serde::Deserialize;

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
        #[serde(rename_all = "lowercase")]
        #[non_exhaustive]
        pub enum Command {
            $(
                #[doc = concat!("See [`", stringify!($module), "`].")]
                $variant($module::Options),
            )*
        }

        impl Command {
            /// The name of each command.
            pub const NAMES: &[&str] = &[$(stringify!($module)),*];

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
pub mod summarize;
pub mod units;

commands! {
    Bind => bind,
    Check => check,
    Claims => claims,
    Codes => codes,
    Convert => convert,
    Explain => explain,
    Fix => fix,
    Gaps => gaps,
    Inventory => inventory,
    Marc21 => marc21,
    Rules => rules,
    Settings => settings,
    Shared => shared,
    Summarize => summarize,
    Units => units,
}

/// Each kind of row: the command and the flag that give it, and its columns.
pub const REPORTS: &[(&str, &[Column])] = &[
    ("check", check::COLUMNS),
    ("check --statistics", check::STATISTICS_COLUMNS),
    ("claims", claims::COLUMNS),
    ("codes", codes::COLUMNS),
    ("explain", explain::COLUMNS),
    ("fix --diff", fix::COLUMNS),
    ("gaps", gaps::COLUMNS),
    ("gaps --chart", gaps::CHART_COLUMNS),
    ("inventory", inventory::LENGTH_COLUMNS),
    ("inventory --list", inventory::LIST_COLUMNS),
    ("inventory --scheme", inventory::BOOK_COLUMNS),
    ("rules", rules::COLUMNS),
    ("units", units::COLUMNS),
];
