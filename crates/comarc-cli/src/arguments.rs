//! The command line. A command's own flags are the fields of its options in `comarc-jobs`, and
//! all words are in `help.rs`.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
use clap_complete::Shell;
use comarc::codes::Language;
use comarc_jobs::commands as own;
use comarc_jobs::{Command, Format};

use crate::input::Input;

#[derive(Debug, Parser)]
#[command(name = "comarc", bin_name = "comarc", after_help = "comarc check export.mrc --lang sl")]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) action: Action,

    #[arg(long, global = true, value_name = "LANGUAGE", display_order = 100)]
    pub(crate) lang: Option<Language>,

    #[arg(short, long, global = true, value_name = "FILE", display_order = 101)]
    pub(crate) output: Option<PathBuf>,

    #[arg(long, global = true, value_name = "FILE", display_order = 102)]
    pub(crate) settings: Option<PathBuf>,
}

#[derive(Debug, Subcommand)]
pub(crate) enum Action {
    #[command(flatten)]
    Job(Box<JobArguments>),
    #[command(after_help = "comarc completions bash -o comarc.bash")]
    Completions { shell: Shell },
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
    ($($variant:ident($module:ident, $flags:ident) $example:literal)*) => {
        #[derive(Debug, Subcommand)]
        pub(crate) enum JobArguments {$(
            #[command(after_help = concat!("comarc ", stringify!($module), " ", $example))]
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
    Check(check, Report) "export.mrc --ignore unusual-syntax:996o -o faults.xlsx"
    Explain(explain, Input) "--field '997 11 $m no.\\1-4+6-10' --lang sl"
    Codes(codes, Listing) "physical-form --find dvd"
    Rules(rules, Bare) "binding-mismatch"
    Units(units, Report) "export.mrc -o units.xlsx"
    Gaps(gaps, Report) "export.mrc --chart --years 2015-2024"
    Claims(claims, Report) "export.mrc --years 2024 -o claims.xlsx"
    Bind(bind, Input) "--field '997 01 $m no.\\1-24' --volume 1-13 --volume 14-24"
    Fix(fix, Input) "export.mrc -o fixed.mrc"
    Convert(convert, Input) "export.mrc --to xml -o export.xml"
    Summarize(summarize, Input) "export.mrc --sigla 50300 --years --diff"
    Shared(shared, Input) "export.mrc -o union.mrc"
    Marc21(marc21, Input) "export.mrc --sigla 50001 --to xml -o holdings.xml"
    Inventory(inventory, Report) "export.mrc --scheme 1+4+4"
    Settings(settings, Input) "export.mrc -o comarc.toml"
}
