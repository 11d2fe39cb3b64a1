//! The command line. A command's own flags are the fields of its options in `comarc-jobs`.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
use clap_complete::Shell;
use comarc::codes::{EDITION, Language};
use comarc_jobs::commands as own;
use comarc_jobs::{Command, Format};

use crate::input::Input;

/// Checks, explains, repairs and converts COMARC/H holdings: fields 996, 997 and 998.
#[derive(Debug, Parser)]
#[command(
    name = "comarc",
    bin_name = "comarc",
    version = format!("{} (COMARC/H, edition {EDITION})", env!("CARGO_PKG_VERSION")),
    after_help = "Example:\n  comarc check export.mrc --lang sl\n\n\
        Exit status: 0 done and no error found, 1 errors in the data, 2 could not run."
)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) action: Action,

    #[arg(long, global = true, value_name = "LANGUAGE", help = language_help(), display_order = 100)]
    pub(crate) lang: Option<Language>,

    /// Write to this file, which is replaced only once the result is complete
    #[arg(short, long, global = true, value_name = "FILE", display_order = 101)]
    pub(crate) output: Option<PathBuf>,

    /// The library's settings and own codes [default: comarc.toml in the current folder]
    #[arg(long, global = true, value_name = "FILE", display_order = 102)]
    pub(crate) settings: Option<PathBuf>,
}

fn language_help() -> String {
    let tags: Vec<_> = Language::ALL.iter().map(|language| language.tag()).collect();
    format!("Language of labels and messages: {} [default: the locale's, else en]", tags.join(", "))
}

#[derive(Debug, Subcommand)]
pub(crate) enum Action {
    #[command(flatten)]
    Job(Box<JobArguments>),
    /// Write a script that completes commands in a shell
    #[command(after_help = "Example:\n  comarc completions bash -o comarc.bash")]
    Completions {
        /// The shell to write the script for
        shell: Shell,
    },
}

/// A command of `comarc-jobs`, with what the program adds to it.
pub(crate) struct Call {
    pub(crate) command: Command,
    pub(crate) input: Option<Input>,
    pub(crate) format: Option<Format>,
}

/// The flags that the program adds to a command's own.
trait Flags {
    fn into_parts(self) -> (Option<Input>, Option<Format>);
}

/// For a command that reads no records and has no formats.
#[derive(Debug, Args)]
pub(crate) struct Bare {}

/// For a command that reads no records and writes rows.
#[derive(Debug, Args)]
pub(crate) struct Listing {
    /// The report's format [default: as the name after -o ends, else text]
    #[arg(long, display_order = 80)]
    format: Option<Format>,
}

/// For a command that reads records and writes rows.
#[derive(Debug, Args)]
pub(crate) struct Report {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    listing: Listing,
}

impl Flags for Bare {
    fn into_parts(self) -> (Option<Input>, Option<Format>) {
        (None, None)
    }
}

impl Flags for Listing {
    fn into_parts(self) -> (Option<Input>, Option<Format>) {
        (None, self.format)
    }
}

impl Flags for Input {
    fn into_parts(self) -> (Option<Input>, Option<Format>) {
        (Some(self), None)
    }
}

impl Flags for Report {
    fn into_parts(self) -> (Option<Input>, Option<Format>) {
        (Some(self.input), self.listing.format)
    }
}

macro_rules! commands {
    ($($(#[$about:meta])* $variant:ident($module:ident, $flags:ident) $example:literal)*) => {
        #[derive(Debug, Subcommand)]
        pub(crate) enum JobArguments {$(
            $(#[$about])*
            #[command(after_help = concat!("Example:\n  comarc ", stringify!($module), " ", $example))]
            $variant {
                #[command(flatten)]
                options: own::$module::Options,
                #[command(flatten)]
                flags: $flags,
            },
        )*}

        impl From<JobArguments> for Call {
            fn from(arguments: JobArguments) -> Self {
                let (command, (input, format)) = match arguments {$(
                    JobArguments::$variant { options, flags } => (options.into(), flags.into_parts()),
                )*};
                Self { command, input, format }
            }
        }
    };
}

commands! {
    /// Report every fault in the holdings fields
    Check(check, Report) "export.mrc --ignore unusual-syntax:996o -o faults.xlsx"
    /// Put each holdings field in words
    Explain(explain, Input) "--field '997 11 $m no.\\1-4+6-10' --lang sl"
    /// Show the code lists, and where each label comes from
    Codes(codes, Listing) "physical-form --find dvd"
    /// Show what a rule means, with a wrong and a right example
    Rules(rules, Bare) "binding-mismatch"
    /// List what can be lent, a unit a row
    Units(units, Report) "export.mrc -o units.xlsx"
    /// List the issues that each volume lacks, and its completeness
    Gaps(gaps, Report) "export.mrc --chart --years 2015-2024"
    /// List what each title lacks over its whole run, to claim it from the supplier
    Claims(claims, Report) "export.mrc --years 2024 -o claims.xlsx"
    /// Rewrite a 997 after its issues were bound
    Bind(bind, Input) "--field '997 01 $m no.\\1-24' --volume 1-13 --volume 14-24"
    /// Make the fixes that are certain, and leave every other byte as it is
    Fix(fix, Input) "export.mrc -o fixed.mrc"
    /// Write the same records in another carrier, as UTF-8
    Convert(convert, Input) "export.mrc --to xml -o export.xml"
    /// Add or update a library's 998 from the 996 and 997 fields
    Summarize(summarize, Input) "export.mrc --sigla 50300 --years --diff"
    /// Write the records as the union catalogue gets them
    Shared(shared, Input) "export.mrc -o union.mrc"
    /// Write the holdings as MARC 21 holdings records
    Marc21(marc21, Input) "export.mrc --sigla 50001 --to xml -o holdings.xml"
    /// Show each inventory book's count, and its next and free numbers, or list its entries
    Inventory(inventory, Report) "export.mrc --scheme 1+4+4"
    /// Draft a comarc.toml from the values that the records use
    Settings(settings, Input) "export.mrc -o comarc.toml"
}
